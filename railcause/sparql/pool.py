"""Queries run in worker processes, which are kept between them and die at the limits of time and memory."""

import atexit
import os
import resource
import signal
from contextlib import suppress
from contextvars import ContextVar
from pathlib import Path

import msgspec

from railcause.common.errors import QueryError, QueryTimeout, RailcauseError, UsageError
from railcause.sparql.results import Answer
from railreports.parallel import WALL_TIME, Cancellation, Cancelled, Closed, OutOfTime, WorkerDied, Workers, packed

_MOST_WORKERS = 8
_MEMORY_SETTING = "RAILCAUSE_QUERY_MEMORY"
_LEAST_MEGABYTES = 256

_workers = Workers(_MOST_WORKERS)
close = atexit.register(_workers.close)
# Set by a caller that may lose interest in the answers to the queries that it then runs.
cancellation: ContextVar[Cancellation | None] = ContextVar("cancellation", default=None)


class QueryStopped(RailcauseError):
    """A query was stopped at its memory limit, or from outside."""


class DamagedIndex(Exception):
    """The engine could not read the generation's files."""


class NoTranslation(Exception):
    """DuckDB cannot answer exactly. The message names what it is in the query that stands in the way."""


class _Reply(msgspec.Struct):
    result: Answer | None = None
    refused: str | None = None
    damaged: str | None = None
    unsupported: str | None = None


def memory_limit() -> int:
    """In megabytes, for each worker. By default, all of them together leave the machine a fifth of its memory."""
    if not (setting := os.environ.get(_MEMORY_SETTING)):
        return max(1024, os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2**20 // (_MOST_WORKERS + 2))
    if not setting.isdecimal() or int(setting) < _LEAST_MEGABYTES:
        raise UsageError(f"${_MEMORY_SETTING} must be a number of megabytes, at least {_LEAST_MEGABYTES}: {setting!r}")
    return int(setting)


def run(query: str, generation: Path, timeout: float, limit: int | None, spent: float = 0) -> Answer:
    """`spent` is the part of the time limit that another engine has used."""
    result = _ask(query, str(generation.absolute()), timeout, limit, spent)
    assert result
    return result


def check(query: str, timeout: float) -> None:
    """Raise QueryError if the query would be refused."""
    _ask(query, None, timeout, None, 0)


def _ask(query: str, generation: str | None, timeout: float, limit: int | None, spent: float) -> Answer | None:
    megabytes, seconds = memory_limit(), max(timeout - spent, timeout / 10)
    try:
        reply = _workers.call(
            _answer, query, generation, limit, megabytes, seconds=seconds, clock=WALL_TIME,
            cancellation=cancellation.get(),
        )  # fmt: skip
    except WorkerDied as death:
        raise _explained(death, timeout, megabytes) from None
    if reply.refused:
        raise QueryError(reply.refused)
    if reply.damaged:
        raise DamagedIndex(reply.damaged)
    if reply.unsupported:
        raise NoTranslation(reply.unsupported)
    return reply.result


def _explained(death: WorkerDied, timeout: float, megabytes: int) -> RailcauseError:
    if isinstance(death, OutOfTime):
        return QueryTimeout(f"the query was stopped at its time limit of {timeout:g} s")
    if isinstance(death, Closed):
        return QueryStopped("the query was stopped: railcause is shutting down")
    if isinstance(death, Cancelled):
        return QueryStopped("the query was stopped: its client has hung up")
    if death.status == -signal.SIGABRT:
        limit = f"{megabytes:,} MB (${_MEMORY_SETTING} sets it)"
        return QueryStopped(f"the query was stopped at its memory limit of {limit}")
    if death.status in (-signal.SIGSEGV, -signal.SIGBUS):
        return QueryError("the query is too deeply nested, or chains too many parts, for the engine")
    return QueryStopped(f"the query engine stopped unexpectedly, with status {death.status}")


def _answer(query: str, generation: str | None, limit: int | None, megabytes: int) -> _Reply:
    """Runs in the worker, which alone loads the engines."""
    from railcause.sparql import evaluation

    _bound_memory(megabytes)
    return packed(evaluation.answer(query, generation, limit, megabytes), _Reply, has_bytes=True)


def _bound_memory(megabytes: int) -> None:
    """Oxigraph aborts when it is refused memory. Unlike RLIMIT_AS, this leaves out space that is merely reserved."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError, OSError, OverflowError):  # a tighter bound is in force, or the system has none
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 2**20, resource.getrlimit(resource.RLIMIT_DATA)[1]))
