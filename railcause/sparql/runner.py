"""Runs a query against a store's index."""

import hashlib
import os
import uuid
from contextlib import suppress
from dataclasses import dataclass

import msgspec

from railcause.common.errors import StoreError, UsageError
from railcause.sparql import pool
from railcause.sparql.mistakes import likely_mistakes
from railcause.sparql.results import Answer, Result
from railcause.storage.generations import Generation
from railcause.storage.index import Index

DEFAULT_TIMEOUT = 60.0
DEFAULT_ROW_LIMIT = 100_000
ENGINES = ("auto", "oxigraph")
_LONGEST_TIMEOUT = 86_400


@dataclass(frozen=True)
class Limits:
    timeout: float = DEFAULT_TIMEOUT
    rows: int | None = DEFAULT_ROW_LIMIT

    def __post_init__(self) -> None:
        if not 0 < self.timeout <= _LONGEST_TIMEOUT:
            raise UsageError(f"the time limit must be above 0 and at most {_LONGEST_TIMEOUT} seconds")
        if self.rows is not None and self.rows < 1:
            raise UsageError("the row limit must be at least 1")

    def apply(self, result: Result) -> None:
        """Cut the result at the row limit, and say so if it has been cut."""
        if self.rows and len(result.bindings) > self.rows:
            result.bindings, result.truncated = result.bindings[: self.rows], True
        if result.truncated:
            result.notes.append(f"The result is truncated: only the first {self.rows:,} rows are given (row limit).")


def run_query(
    index: Index, query: str, limits: Limits, engine: str, *, is_built_in: bool = False
) -> tuple[Result, list[str]]:
    """The result, and the sources that the index held.

    Only built-in queries are cached: others may ask for the time or a random number.
    """
    if engine not in ENGINES:
        raise UsageError(f"the engine must be {' or '.join(ENGINES)}, not {engine!r}")
    cache = is_built_in and not os.environ.get("RAILCAUSE_NO_CACHE")
    fault = None
    for _attempt in range(2):
        with index.lease() as generation:
            try:
                result = (_run_cached if cache else _run)(generation, query, limits, engine).result()
            except pool.DamagedIndex as error:
                fault = error
                with suppress(OSError):
                    generation.condemn()
                continue
        result.sparql = query
        limits.apply(result)
        result.notes += [] if is_built_in else likely_mistakes(query)
        return result, generation.manifest.sources
    raise StoreError(f"the index cannot be read, even when rebuilt: {fault}")


def _run(generation: Generation, query: str, limits: Limits, engine: str) -> Answer:
    return pool.run(query, generation.path, limits.timeout, limits.rows, engine)


def _run_cached(generation: Generation, query: str, limits: Limits, engine: str) -> Answer:
    """Answers are kept inside the generation, and so go when it does."""
    key = hashlib.sha256(f"{limits.rows} {engine} {query}".encode()).hexdigest()
    path = generation.path / "cache" / f"{key}.json"
    with suppress(OSError, msgspec.DecodeError, UnicodeError):
        return msgspec.json.decode(path.read_bytes(), type=Answer)
    result = _run(generation, query, limits, engine)
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        draft = path.with_suffix(f".{uuid.uuid4().hex}")
        draft.write_bytes(msgspec.json.encode(result))
        draft.replace(path)
    return result
