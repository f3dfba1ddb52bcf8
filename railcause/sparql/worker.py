"""The process in which queries run, so that one that runs away can be killed.

It reads one JSON request a line, and answers each with one JSON line.
"""

import faulthandler
import json
import os
import resource
import signal
import sys
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import Any

import msgspec
from pyoxigraph import BlankNode, Literal, NamedNode, QueryBoolean, QuerySolutions, Store

from railcause.columnar.files import FOLDER as COLUMNS
from railcause.errors import QueryError
from railcause.graph.terms import PREFIXES, json_literal
from railcause.sparql import guard

_GRACE_SECONDS = 5


@lru_cache(maxsize=1)
def _open(generation: str) -> Store:
    return Store.read_only(os.path.join(generation, "graph"))


def _term(term: object) -> dict[str, str]:
    if isinstance(term, NamedNode):
        return {"type": "uri", "value": term.value}
    if isinstance(term, BlankNode):
        return {"type": "bnode", "value": term.value}
    if not isinstance(term, Literal):
        raise QueryError("triple terms are not part of SPARQL 1.1")
    if term.language:
        return {"type": "literal", "value": term.value, "xml:lang": term.language}
    return json_literal(term.value, term.datatype.value)


def _evaluate(store: Store, query: str, limit: int | None) -> dict[str, Any]:
    try:
        answer = store.query(query, prefixes=PREFIXES)
    except SyntaxError as error:
        raise guard.explain(query, error) from None
    if isinstance(answer, QueryBoolean):
        return {"form": "ask", "columns": ["answer"], "bindings": [{"answer": _term(Literal(bool(answer)))}]}
    if isinstance(answer, QuerySolutions):
        form, columns = "select", [variable.value for variable in answer.variables]
    else:
        form, columns = "graph", ["subject", "predicate", "object"]
    bindings = [
        {column: _term(term) for column, term in zip(columns, row, strict=True) if term is not None}
        for row in islice(answer, limit)
    ]
    return {"form": form, "columns": columns, "bindings": bindings, "truncated": next(answer, None) is not None}


def _from_columns(generation: str, query: str, limit: int | None) -> dict[str, Any] | None:
    if not os.path.isdir(os.path.join(generation, COLUMNS)):
        return None
    from railcause.columnar import engine, sql

    try:
        return engine.evaluate(generation, query, limit)
    except sql.Unsupported:
        return None


def _answer(query: str, generation: str | None, limit: int | None, is_built_in: bool = False) -> dict[str, Any]:
    """With no generation, the query is only checked."""
    try:
        if generation and is_built_in and (result := _from_columns(generation, query, limit)):
            return {"result": result}
        if generation is None or guard.mentions_service(query):
            guard.check(query)
        return {"result": _evaluate(_open(generation), query, limit)} if generation else {}
    except (QueryError, UnicodeError) as error:
        return {"refused": str(error)}
    except (OSError, RuntimeError) as error:
        damaged = isinstance(error, OSError) or "corrupt" in str(error).lower()
        return {"damaged" if damaged else "refused": str(error)}


def _bound_memory(megabytes: int) -> None:
    """Oxigraph aborts when it is refused memory. Unlike RLIMIT_AS, this leaves out space that is merely reserved."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError, OSError, OverflowError):  # a tighter bound is in force, or the system has none
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 2**20, megabytes * 2**20))


def main() -> None:
    _bound_memory(int(sys.argv[1]))
    with open(os.devnull, "w") as nowhere:
        for line in sys.stdin.buffer:
            request = json.loads(line)
            # The parent enforces the limit. This ends a runaway whose parent has been killed.
            faulthandler.dump_traceback_later(request.pop("timeout") + _GRACE_SECONDS, exit=True, file=nowhere)
            answer = _answer(**request)
            faulthandler.cancel_dump_traceback_later()
            sys.stdout.buffer.write(msgspec.json.encode(answer) + b"\n")
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    try:
        main()
    except MemoryError:
        signal.raise_signal(signal.SIGABRT)  # as Oxigraph does, so that the parent has one sign to read
