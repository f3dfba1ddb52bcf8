"""Runs functions in other processes, one for each core.

`multiprocessing` would either fork, which is unsafe under the explorer's threads, or import the user's script again.
These workers start afresh, never see Ctrl-C, and end when their parent does, however it ends.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Self, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_AHEAD = 8  # items in hand for each worker, so that one slow item does not idle the rest


class WorkerDied(OSError):
    """The process crashed or was killed."""


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """With a count of 0, everything runs in the caller's own thread."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._threads = ThreadPoolExecutor(count or 1)
        self._own = threading.local()
        self._processes: list[subprocess.Popen[bytes]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._processes:
            process.kill()
        self._threads.shutdown()
        for process in self._processes:
            _reap(process)

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        """In order. The function runs in a thread of this process, and hands its heavy part to `call`."""
        if not self._count:
            yield from map(function, items)
            return
        pending: deque[Future[Answer]] = deque()
        for item in items:
            pending.append(self._threads.submit(function, item))
            if len(pending) >= self._count * _AHEAD:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()

    def call(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        """Run a function that raises nothing in the calling thread's process, which starts on first use."""
        if not self._count:
            return function(*arguments)
        if getattr(self._own, "process", None) is None:
            self._own.process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
            self._processes.append(self._own.process)
        try:
            pickle.dump((function, arguments), self._own.process.stdin)
            self._own.process.stdin.flush()
            answer: Answer = pickle.load(self._own.process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            self._own.process = None
            raise WorkerDied("the process that was reading it crashed") from error
        return answer


def _reap(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    with suppress(OSError, ValueError):
        process.communicate()


def _serve() -> None:
    # Answers get a pipe of their own, so that a library that prints cannot garble them.
    with os.fdopen(os.dup(1), "wb") as answers, suppress(EOFError):
        os.dup2(2, 1)
        while True:  # until the parent's end of the pipe closes
            function, arguments = pickle.load(sys.stdin.buffer)
            pickle.dump(function(*arguments), answers)
            answers.flush()


if __name__ == "__main__":
    _serve()
