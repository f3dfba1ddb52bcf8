"""Answers a query on the engine whose generation it is given. DuckDB declines what it cannot answer exactly."""

import os
from functools import lru_cache
from itertools import islice
from typing import Any

from msgspec.structs import replace
from pyoxigraph import BlankNode, Literal, NamedNode, QueryBoolean, QuerySolutions, QueryTriples, Store

from railcause.common.errors import QueryError
from railcause.graph.columnar.catalogue import FOLDER as COLUMNS
from railcause.graph.columnar.syntax import Unsupported
from railcause.graph.terms import PREFIXES, json_literal
from railcause.sparql import guard
from railcause.sparql.arithmetic import FUNCTION, Arithmetic
from railcause.sparql.products import with_exact_products
from railcause.sparql.results import Answer
from railcause.storage.generations import GRAPH


@lru_cache(maxsize=1)
def open_graph(generation: str) -> Store:
    return Store.read_only(os.path.join(generation, GRAPH))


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


def _started(store: Store, query: str) -> QueryBoolean | QuerySolutions | QueryTriples:
    try:
        return store.query(query, prefixes=PREFIXES)
    except SyntaxError as error:
        raise guard.explain(query, error) from None


def _started_exactly(store: Store, query: str, arithmetic: Arithmetic) -> QueryBoolean | QuerySolutions | QueryTriples:
    try:
        exact = with_exact_products(query)
    except RecursionError:
        _started(Store(), query)
        raise QueryError("the query is too deeply nested for the engine") from None
    if exact == query:
        return _started(store, query)
    _started(Store(), query)  # a syntax error points into the text as it was written
    if guard.mentions_service(exact):  # the guard takes no tokeniser's word for where a string ends
        guard.check(exact.replace(str(FUNCTION), "CONCAT"))  # it knows no custom function
    try:
        return store.query(exact, prefixes=PREFIXES, custom_functions={FUNCTION: arithmetic})
    except SyntaxError:
        raise QueryError("the query's arithmetic cannot be read: put spaces around its keywords and signs") from None


def _yes_or_no(is_so: bool) -> Answer:
    return Answer("ask", ["answer"], [{"answer": _term(Literal(is_so))}])


def from_oxigraph(store: Store, query: str, limit: int | None) -> Answer:
    arithmetic = Arithmetic()
    answer = _collected(_started_exactly(store, query, arithmetic), limit)
    arithmetic.check()
    return answer


def _collected(found: QueryBoolean | QuerySolutions | QueryTriples, limit: int | None) -> Answer:
    if isinstance(found, QueryBoolean):
        return _yes_or_no(bool(found))
    columns = ["subject", "predicate", "object"]
    if isinstance(found, QuerySolutions):
        columns = [variable.value for variable in found.variables]
    bindings = [
        {column: _term(term) for column, term in zip(columns, row, strict=True) if term is not None}
        for row in islice(found, limit)
    ]
    return Answer(
        "graph" if isinstance(found, QueryTriples) else "select", columns, bindings, next(found, None) is not None
    )


@lru_cache(maxsize=64)
def _selected(query: str) -> list[str] | None:
    """Oxigraph says what is well formed, and what the columns are. None unless it is a SELECT."""
    checked = _started(Store(), query)
    return [variable.value for variable in checked.variables] if isinstance(checked, QuerySolutions) else None


def from_duckdb(generation: str, query: str, limit: int | None, megabytes: int) -> Answer:
    from railcause.graph.columnar.engine import solutions

    columns = _selected(query)
    try:
        length, is_cut, cells = solutions(generation, query, 0 if columns is None else limit, megabytes)
    except RecursionError:
        raise Unsupported("parts nested so deeply") from None
    if columns is None:
        return _yes_or_no(is_cut)
    return Answer("select", columns, truncated=is_cut, length=length, cells=cells)


def _evaluate(query: str, generation: str, limit: int | None, megabytes: int) -> dict[str, Any]:
    if not os.path.isdir(os.path.join(generation, COLUMNS)):
        return {"result": replace(from_oxigraph(open_graph(generation), query, limit), engine="oxigraph")}
    try:
        return {"result": replace(from_duckdb(generation, query, limit, megabytes), engine="duckdb")}
    except Unsupported as unsupported:
        return {"unsupported": str(unsupported)}


def answer(query: str, generation: str | None, limit: int | None, megabytes: int) -> dict[str, Any]:
    """With no generation, the query is only checked."""
    try:
        if generation is None or guard.mentions_service(query):
            guard.check(query)
        return _evaluate(query, generation, limit, megabytes) if generation else {}
    except (QueryError, UnicodeError) as error:
        return {"refused": str(error)}
    except (OSError, RuntimeError) as error:
        return {"refused" if generation is None or _fails_without_data(query) else "damaged": str(error)}


def _fails_without_data(query: str) -> bool:
    """Tells a query's fault from the index's. A message cannot, as it may repeat whatever the query says."""
    try:
        from_oxigraph(Store(), query, 1)
    except (OSError, RuntimeError, QueryError):
        return True
    return False
