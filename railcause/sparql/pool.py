"""Worker processes: kept between queries, and killed at the time limit."""

import atexit
import json
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import msgspec

from railcause.errors import QueryError, QueryTimeout, RailcauseError
from railcause.sparql.results import Result

_MOST_WORKERS = 8


class DamagedIndex(Exception):
    """The engine could not read the generation's files."""


class _Answer(msgspec.Struct):
    result: Result | None = None
    refused: str | None = None
    damaged: str | None = None


class _Worker:
    def __init__(self) -> None:
        # -P keeps the user's folder off the import path; a session of its own keeps Ctrl-C for the parent.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "railcause.sparql.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: dict[str, object], timeout: float) -> bytes:
        assert self._process.stdin and self._process.stdout
        timer = threading.Timer(timeout, self._process.kill)
        timer.daemon = True
        timer.start()
        line = b""
        try:
            with suppress(BrokenPipeError):
                self._process.stdin.write(json.dumps({**request, "timeout": timeout}).encode() + b"\n")
                self._process.stdin.flush()
                line = self._process.stdout.readline()
            timer.join(0 if line.endswith(b"\n") else 0.1)
            timed_out = not timer.is_alive()
        finally:
            timer.cancel()
        if line.endswith(b"\n"):
            return line
        if timed_out:
            raise QueryTimeout(f"the query was stopped at its time limit of {timeout:g} s")
        raise RailcauseError("the query engine stopped: the query may be too deeply nested, or need too much memory")

    def stop(self) -> None:
        self._process.kill()
        with suppress(OSError, ValueError):
            self._process.communicate()


_idle: list[_Worker] = []
_places = threading.BoundedSemaphore(_MOST_WORKERS)


def run(query: str, generation: Path, timeout: float, limit: int | None) -> Result:
    result = _ask({"query": query, "generation": str(generation.absolute()), "limit": limit}, timeout)
    assert result
    return result


def check(query: str, timeout: float) -> None:
    """Raise QueryError if the query would be refused."""
    _ask({"query": query, "generation": None, "limit": None}, timeout)


def _ask(request: dict[str, object], timeout: float) -> Result | None:
    with _places:
        worker = _take_worker()
        try:
            answer = msgspec.json.decode(worker.ask(request, timeout), type=_Answer)
        except BaseException:
            worker.stop()
            raise
        _idle.append(worker)
    if answer.refused:
        raise QueryError(answer.refused)
    if answer.damaged:
        raise DamagedIndex(answer.damaged)
    return answer.result


def _take_worker() -> _Worker:
    while True:
        try:
            worker = _idle.pop()
        except IndexError:
            return _Worker()
        if worker.is_alive():
            return worker
        worker.stop()


@atexit.register
def _stop_idle_workers() -> None:
    while _idle:
        _idle.pop().stop()
