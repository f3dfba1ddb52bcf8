"""Runs a query against a store's index."""

import hashlib
import os
import time
import uuid
from collections.abc import Callable
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import msgspec
from msgspec.structs import replace

from railcause.common.errors import StoreError, UsageError
from railcause.graph.columns import Column
from railcause.sparql import pool
from railcause.sparql.mistakes import likely_mistakes
from railcause.sparql.results import Answer, Result
from railcause.storage.generations import GRAPH, Generation
from railcause.storage.index import Index

DEFAULT_TIMEOUT = 60.0
DEFAULT_ROW_LIMIT = 100_000
ENGINES = ("auto", "oxigraph")
_LONGEST_TIMEOUT = 86_400

Done = TypeVar("Done")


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

    def answer_from(generation: Generation) -> tuple[Answer, list[str]]:
        run = partial(_run, index, generation, query, limits, engine)
        key = f"{limits.rows} {engine} {query}"
        return _cached(generation, key, run) if cache else run(), generation.manifest.sources

    answer, sources = _on_a_sound_generation(index.lease, answer_from)
    result = answer.result()
    result.sparql = query
    limits.apply(result)
    result.notes += [] if is_built_in else likely_mistakes(query)
    return result, sources


def _on_a_sound_generation(
    lease: Callable[[], AbstractContextManager[Generation]], work: Callable[[Generation], Done]
) -> Done:
    """One that proves damaged is rebuilt, once."""
    fault = None
    for _attempt in range(2):
        with lease() as generation:
            try:
                return work(generation)
            except pool.DamagedIndex as error:
                fault = error
                with suppress(OSError):
                    generation.condemn()
    raise StoreError(f"the index cannot be read, even when rebuilt: {fault}")


def _run(index: Index, generation: Generation, query: str, limits: Limits, engine: str) -> Answer:
    """On DuckDB if that gives exactly Oxigraph's answer, and else on Oxigraph."""
    why, began = "Oxigraph was asked for.", time.monotonic()
    if (generation.path / GRAPH).is_dir():
        why = why if engine == "oxigraph" else "The store is so small that Oxigraph answers sooner than DuckDB starts."
        return replace(pool.run(query, generation.path, limits.timeout, limits.rows), why=why)
    if engine == "oxigraph":
        pool.check(query, limits.timeout)  # so that no index is built for a query that is malformed
    else:
        try:
            answer = pool.run(query, generation.path, limits.timeout, limits.rows)
            return replace(answer, why="The query has an exact translation to SQL.")
        except pool.NoTranslation as obstacle:
            why = f"There is no exact translation to SQL for {obstacle}."
    spent = time.monotonic() - began
    answer = _on_a_sound_generation(
        partial(index.fallback.lease, not_before=generation.manifest.revision),
        lambda fallback: pool.run(query, fallback.path, limits.timeout, limits.rows, spent),
    )
    return replace(answer, why=why)


def _cached(generation: Generation, key: str, run: Callable[[], Answer]) -> Answer:
    """Answers are kept inside the generation, and so go when it does."""
    path = generation.path / "cache" / f"{hashlib.sha256(key.encode()).hexdigest()}.json"
    with suppress(OSError, msgspec.DecodeError, UnicodeError):
        return msgspec.json.decode(path.read_bytes(), type=Answer)
    result = run()
    result.cells = [Column(column.name, column.mark, column.cells) for column in result.cells]  # so it needs no Arrow
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        draft = path.with_suffix(f".{uuid.uuid4().hex}")
        draft.write_bytes(msgspec.json.encode(result))
        draft.replace(path)
    return result
