"""Worker processes: kept between queries, and killed at the time limit."""

import atexit
import json
import os
import select
import signal
import subprocess
import sys
import threading
import weakref
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import msgspec

from railcause.common.errors import QueryError, QueryTimeout, RailcauseError, UsageError
from railcause.sparql.results import Answer

_MOST_WORKERS = 8
_PIPE_BYTES = 2**16
_MEMORY_SETTING = "RAILCAUSE_QUERY_MEMORY"
_LEAST_MEGABYTES = 256
_CLOSING = "the query was stopped: railcause is shutting down"


class QueryStopped(RailcauseError):
    """A query was stopped at its memory limit, or from outside."""


class DamagedIndex(Exception):
    """The engine could not read the generation's files."""


class _Reply(msgspec.Struct):
    result: Answer | None = None
    refused: str | None = None
    damaged: str | None = None


def memory_limit() -> int:
    """In megabytes, for each worker. By default, all of them together leave the machine a fifth of its memory."""
    if not (setting := os.environ.get(_MEMORY_SETTING)):
        return max(1024, os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2**20 // (_MOST_WORKERS + 2))
    if not setting.isdecimal() or int(setting) < _LEAST_MEGABYTES:
        raise UsageError(f"${_MEMORY_SETTING} must be a number of megabytes, at least {_LEAST_MEGABYTES}: {setting!r}")
    return int(setting)


class _Worker:
    def __init__(self) -> None:
        self._megabytes = memory_limit()
        # -P keeps the user's folder off the import path; a session of its own keeps Ctrl-C for the parent.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "railcause.sparql.worker", str(self._megabytes)],
            bufsize=_PIPE_BYTES,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
            env=os.environ | {"RUST_BACKTRACE": "0"},  # writing one with no memory left hangs the engine
        )

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: Mapping[str, object], timeout: float) -> bytes:
        assert self._process.stdin and self._process.stdout
        with suppress(BrokenPipeError):
            self._process.stdin.write(json.dumps({**request, "timeout": timeout}).encode() + b"\n")
            self._process.stdin.flush()
        waiting = select.poll()
        waiting.register(self._process.stdout, select.POLLIN)
        # An answer is whole before its first byte is sent.
        if not waiting.poll(timeout * 1000):
            raise QueryTimeout(f"the query was stopped at its time limit of {timeout:g} s")
        if (line := self._process.stdout.readline()).endswith(b"\n"):
            return line
        raise self._cause_of_death()

    def _cause_of_death(self) -> RailcauseError:
        status = self._process.wait()
        if _closed.is_set():
            return QueryStopped(_CLOSING)
        if status == -signal.SIGABRT:
            return QueryStopped(
                f"the query was stopped at its memory limit of {self._megabytes:,} MB (${_MEMORY_SETTING} sets it)"
            )
        if status in (-signal.SIGSEGV, -signal.SIGBUS):
            return QueryError("the query is too deeply nested, or chains too many parts, for the engine")
        return QueryStopped(f"the query engine stopped unexpectedly, with status {status}")

    def kill(self) -> None:
        """Safe from any thread; the one that is using the worker then calls `stop`."""
        self._process.kill()

    def stop(self) -> None:
        self.kill()
        with suppress(OSError, ValueError):
            self._process.communicate()


_idle: list[_Worker] = []
_workers: weakref.WeakSet[_Worker] = weakref.WeakSet()
_starting = threading.Lock()
_closed = threading.Event()
_places = threading.BoundedSemaphore(_MOST_WORKERS)


def run(query: str, generation: Path, timeout: float, limit: int | None, engine: str) -> Answer:
    request = {"query": query, "generation": str(generation.absolute()), "limit": limit, "engine": engine}
    result = _ask(request, timeout)
    assert result
    return result


def check(query: str, timeout: float) -> None:
    """Raise QueryError if the query would be refused."""
    _ask({"query": query, "generation": None, "limit": None, "engine": "oxigraph"}, timeout)


def _ask(request: Mapping[str, object], timeout: float) -> Answer | None:
    with _places:
        worker = _take_worker()
        try:
            answer = msgspec.json.decode(worker.ask(request, timeout), type=_Reply)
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
            return _start_worker()
        if worker.is_alive():
            return worker
        worker.stop()


def _start_worker() -> _Worker:
    with _starting:
        if _closed.is_set():
            raise QueryStopped(_CLOSING)
        _workers.add(worker := _Worker())
        return worker


@atexit.register
def close() -> None:
    """Stop every worker, busy or idle, and start no more."""
    with _starting:
        _closed.set()
        for worker in _workers:
            worker.kill()
    with suppress(IndexError):
        while True:
            _idle.pop().stop()
