"""Runs functions in other processes, one for each core, with a limit on the processor time of each call.

`multiprocessing` would either fork, which is unsafe under the explorer's threads, or import the user's script again.
These workers start afresh, never see Ctrl-C, and end when their parent does, however it ends. Both the limit and that
ending are signals whose default action is to die, so they work inside a pattern or a C library too.
"""

import atexit
import fcntl
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import IO, Any, Self, TypeVar, cast

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_AHEAD = 8  # items in hand for each worker, so that one slow item does not idle the rest


class WorkerDied(OSError):
    """The process crashed or was killed."""


class OutOfTime(WorkerDied):
    """The call used up its time."""


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Worker:
    def __init__(self) -> None:
        self.setting = _setting()
        self.is_busy = False
        lifeline, self._lifeline = os.pipe()
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(lifeline)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            pass_fds=[lifeline],
            start_new_session=True,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # its idle threads would spend the time limit
        )
        os.close(lifeline)

    @property
    def is_idle(self) -> bool:
        return not self.is_busy and self._process.poll() is None

    def call(self, function: Callable[..., Answer], arguments: tuple[Any, ...], seconds: float) -> Answer:
        questions, answers = cast(IO[bytes], self._process.stdin), cast(IO[bytes], self._process.stdout)
        self.is_busy = True
        try:
            pickle.dump((function, arguments, seconds), questions)
            questions.flush()
            answer: Answer = pickle.load(answers)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            self.kill()
            if self._process.wait() == -signal.SIGPROF:
                raise OutOfTime from error
            raise WorkerDied("the process that was reading it crashed") from error
        self.is_busy = False
        return answer

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        self.kill()
        with suppress(OSError, ValueError):
            self._process.communicate()
        os.close(self._lifeline)


def _setting() -> tuple[int, dict[str, str]]:
    return os.getpid(), dict(os.environ)


# One worker waits for the next small batch, which would otherwise spend most of its time on starting one.
_spares: list[_Worker] = []


def _take_worker() -> _Worker:
    with suppress(IndexError):
        spare = _spares.pop()
        if spare.setting == _setting() and spare.is_idle:
            return spare
        if spare.setting[0] == os.getpid():
            spare.close()
    return _Worker()


@atexit.register
def _dismiss_spares() -> None:
    while _spares:
        if (spare := _spares.pop()).setting[0] == os.getpid():
            spare.close()


class Workers:
    def __init__(self, count: int, seconds: float) -> None:
        self._count = count
        self._seconds = seconds
        self._threads = ThreadPoolExecutor(count)
        self._own = threading.local()
        self._workers: list[_Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        if self._count == 1 and self._workers and self._workers[-1].is_idle and not _spares:
            _spares.append(self._workers.pop())
        for worker in self._workers:
            worker.kill()
        self._threads.shutdown()
        for worker in self._workers:
            worker.close()

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        """In order. The function runs in a thread of this process, and hands its heavy part to `call`."""
        if self._count == 1:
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
        worker: _Worker | None = getattr(self._own, "worker", None)
        if worker is None or not worker.is_idle:
            worker = self._own.worker = _take_worker()
            self._workers.append(worker)
        return worker.call(function, arguments, self._seconds)


def renew_time_limit() -> None:
    """For work that comes in steps with limits of their own. Outside a worker it does nothing."""
    _, seconds = signal.getitimer(signal.ITIMER_PROF)
    if seconds and signal.getsignal(signal.SIGPROF) == signal.SIG_DFL:
        signal.setitimer(signal.ITIMER_PROF, seconds, seconds)


def _end_with_parent(lifeline: int) -> None:
    """The parent never writes to this pipe. When its end closes, SIGIO ends this process and what it has started."""
    for number in (signal.SIGIO, signal.SIGPROF):
        signal.signal(number, signal.SIG_DFL)
    fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpgrp())
    fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC | os.O_NONBLOCK)
    with suppress(BlockingIOError):
        if not os.read(lifeline, 1):
            sys.exit()


def _serve(lifeline: int) -> None:
    _end_with_parent(lifeline)
    # Answers get a pipe of their own, so that a library that prints cannot garble them.
    with os.fdopen(os.dup(1), "wb") as answers, suppress(EOFError):
        os.dup2(2, 1)
        while True:
            function, arguments, seconds = pickle.load(sys.stdin.buffer)
            signal.setitimer(signal.ITIMER_PROF, seconds, seconds)
            answer = function(*arguments)
            signal.setitimer(signal.ITIMER_PROF, 0)
            pickle.dump(answer, answers)
            answers.flush()


if __name__ == "__main__":
    _serve(int(sys.argv[1]))
