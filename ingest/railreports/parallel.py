"""Runs functions in other processes, with a time limit on each call. Reports are read so, and queries answered.

`multiprocessing` would either fork, which is unsafe under the explorer's threads, or import the user's script again.
These workers start afresh, never see Ctrl-C, and end when their parent does, however it ends. Both the limit and that
ending are signals whose default action is to die, so they work inside a pattern or a C library too.
"""

import atexit
import fcntl
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, TYPE_CHECKING, Any, Self, TypeVar, cast

import msgspec

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Answer = TypeVar("Answer")

PROCESSOR_TIME, WALL_TIME = signal.ITIMER_PROF, signal.ITIMER_REAL
_ALARMS = (signal.SIGPROF, signal.SIGALRM)  # which those two raise
_AHEAD = 8  # items in hand for each thread, so that one slow item does not idle the rest
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000  # records and rows make few cycles, and looking for some is slow
_PIPE_BYTES = 2**20  # so that a long answer comes in few turns
_ENVIRONMENT = {
    "ARROW_DEFAULT_MEMORY_POOL": "system",  # its own reserves a gigabyte, which counts against a query's limit
    "OPENBLAS_NUM_THREADS": "1",  # its idle threads would spend the time limit
    "RUST_BACKTRACE": "0",  # writing one with no memory left hangs Oxigraph
}


class WorkerDied(OSError):
    """The process crashed or was killed. One that runs out of memory ends with SIGABRT."""

    def __init__(self, status: int | None = None) -> None:
        super().__init__("the process that was reading it crashed")
        self.status = status


class OutOfTime(WorkerDied):
    """The call used up its time."""


class Closed(WorkerDied):
    """The pool was closed, before the call or during it."""


class Cancelled(WorkerDied):
    """The call was cancelled, before it began or while it ran."""


class Cancellation:
    """Lets another thread stop a call, and keeps any later one from starting."""

    def __init__(self) -> None:
        self.is_cancelled = False
        self._lock = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None

    def cancel(self) -> None:
        with self._lock:
            self.is_cancelled = True
            if self._process:
                self._process.kill()

    def check(self) -> None:
        if self.is_cancelled:
            raise Cancelled

    @contextmanager
    def watching(self, process: "subprocess.Popen[bytes]") -> Iterator[None]:
        with self._lock:
            self.check()
            self._process = process
        try:
            yield
        finally:
            with self._lock:
                self._process = None
            self.check()  # also after an answer, since the process may have been killed just then


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Packed:
    def __init__(self, value: object, kind: object, has_bytes: bool) -> None:
        self._value, self._kind, self._format = value, kind, msgspec.msgpack if has_bytes else msgspec.json

    def __reduce__(self) -> tuple[object, ...]:
        return partial(self._format.decode, type=self._kind), (self._format.encode(self._value),)


def packed(value: object, kind: type[Item], *, has_bytes: bool = False) -> Item:
    """An argument or answer that travels as JSON or MessagePack, many times quicker than pickled.

    It is a `kind` once it arrives.
    """
    return cast(Item, _Packed(value, kind, has_bytes))


class _Worker:
    def __init__(self) -> None:
        self.setting = _setting()
        lifeline, own_end = os.pipe()
        self._lifeline = os.fdopen(own_end, "wb")
        # -P keeps the user's folder off the import path; a session of its own keeps Ctrl-C for the parent.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(lifeline)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            pass_fds=[lifeline],
            start_new_session=True,
            env=os.environ | _ENVIRONMENT,
        )
        os.close(lifeline)
        with suppress(AttributeError, OSError):  # only Linux can widen a pipe
            fcntl.fcntl(cast(IO[bytes], self.process.stdout), fcntl.F_SETPIPE_SZ, _PIPE_BYTES)

    def ask(self, *question: object) -> Any:
        questions, answers = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)
        try:
            pickle.dump(question, questions)
            questions.flush()
            return pickle.load(answers)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            self.process.kill()
            status = self.process.wait()
            raise (OutOfTime if -status in _ALARMS else WorkerDied)(status) from error

    def close(self) -> None:
        """In a fork of the parent, which cannot see the process, this only lets go of the pipes."""
        with suppress(OSError), self._lifeline, self.process:
            self.process.kill()


def _setting() -> tuple[int, dict[str, str]]:
    return os.getpid(), dict(os.environ)


# One worker waits for the next small batch, which would otherwise spend most of its time on starting one.
_spares: list[_Worker] = []


@atexit.register
def _dismiss_spares() -> None:
    while _spares:
        _spares.pop().close()


class Workers:
    """Up to `most` processes, one for each core by default, which threads share. Each starts when it is first needed.

    A `with` block takes over the process that the last one left, and leaves its own if it needed only one.
    """

    def __init__(self, most: int | None = None) -> None:
        self._places = threading.BoundedSemaphore(most or core_count())
        self._lock = threading.Lock()
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._threads: list[Executor] = []
        self._is_closed = False

    def __enter__(self) -> Self:
        with suppress(IndexError):
            spare = _spares.pop()
            if spare.setting == _setting():
                self._idle.append(spare)
            else:
                spare.close()
        return self

    def __exit__(self, *_: object) -> None:
        with self._lock:
            if len(self._idle) == 1 and not self._threads and not _spares:
                _spares.append(self._idle.pop())
        self.close()

    @property
    def are_at_work(self) -> bool:
        """Whether several have been started, so that using them costs nothing more."""
        return len(self._idle) + len(self._busy) > 1

    def close(self) -> None:
        """Stop every process, busy or idle, and start no more. Safe from any thread but those of `map`."""
        with self._lock:
            self._is_closed = True
            idle, self._idle = self._idle, []
            for worker in (*idle, *self._busy):  # a busy one is closed by the thread that waits for it
                worker.process.kill()
        for threads in self._threads:
            threads.shutdown(cancel_futures=True)
        for worker in idle:
            worker.close()

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item], at_once: int) -> Iterator[Answer]:
        """In order. The function runs in a thread of this process, and hands its heavy part to `call`."""
        if at_once == 1:
            yield from map(function, items)
            return
        from concurrent.futures import ThreadPoolExecutor  # slow, and neither a query nor a worker needs it

        self._threads.append(threads := ThreadPoolExecutor(at_once))
        pending: deque[Future[Answer]] = deque()
        for item in items:
            pending.append(threads.submit(function, item))
            if len(pending) >= at_once * _AHEAD:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
        threads.shutdown()

    def call(
        self,
        function: Callable[..., Answer],
        *arguments: object,
        seconds: float,
        clock: int = PROCESSOR_TIME,
        cancellation: Cancellation | None = None,
    ) -> Answer:
        """Run a function that raises nothing in one of the processes. The wait for a free one is not timed."""
        cancellation = cancellation or Cancellation()
        with self._places:
            cancellation.check()
            worker, is_sound = self._take(), False
            try:
                with cancellation.watching(worker.process):
                    answer: Answer = worker.ask(function, arguments, clock, seconds)
                is_sound = True
            except WorkerDied as error:
                if self._is_closed:
                    raise Closed from error
                raise
            finally:
                self._give_back(worker, is_sound)
        return answer

    def _take(self) -> _Worker:
        with self._lock:
            if self._is_closed:
                raise Closed
            while self._idle and self._idle[-1].process.poll() is not None:
                self._idle.pop().close()
            worker = self._idle.pop() if self._idle else _Worker()
            self._busy.add(worker)
            return worker

    def _give_back(self, worker: _Worker, is_sound: bool) -> None:
        with self._lock:
            self._busy.remove(worker)
            if is_sound and not self._is_closed:
                self._idle.append(worker)
                return
        worker.close()


def renew_time_limit() -> None:
    """For work that comes in steps with limits of their own. Outside a worker it does nothing."""
    _, seconds = signal.getitimer(PROCESSOR_TIME)
    if seconds and signal.getsignal(signal.SIGPROF) == signal.SIG_DFL:
        signal.setitimer(PROCESSOR_TIME, seconds, seconds)


def _end_with_parent(lifeline: int) -> None:
    """The parent never writes to this pipe. When its end closes, SIGIO ends this process and what it has started."""
    fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpgrp())
    fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC | os.O_NONBLOCK)
    with suppress(BlockingIOError):
        if not os.read(lifeline, 1):
            sys.exit()


def _serve(lifeline: int) -> None:
    for number in (signal.SIGIO, *_ALARMS):  # the parent may have ignored or blocked them
        signal.signal(number, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [number])
    _end_with_parent(lifeline)
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    # Answers get a pipe of their own, so that a library that prints cannot garble them.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    while True:
        function, arguments, clock, seconds = pickle.load(sys.stdin.buffer)
        signal.setitimer(clock, seconds, seconds)
        message = pickle.dumps(answer := function(*arguments))
        signal.setitimer(clock, 0)
        answers.write(message)
        answers.flush()
        del arguments, answer, message  # while the parent reads it, and not in the next call's time


if __name__ == "__main__":
    try:
        _serve(int(sys.argv[1]))
    except MemoryError:
        os.abort()  # as Oxigraph does, so that the parent has one sign to read
