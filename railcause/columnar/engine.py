"""Answers a library query from the columnar files."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import duckdb
from rdflib.plugins.sparql import prepareQuery

from railcause.columnar.expressions import SLOT
from railcause.columnar.patterns import Translator, needed_patterns
from railcause.columnar.sql import Type, Unsupported, node, quoted
from railcause.columnar.tables import Tables
from railcause.graph.terms import ID, RC, XSD, json_literal

_COMMENT_LINE = re.compile(r"^[ \t]*#.*$", re.MULTILINE)
_CONSTANT = re.compile(rf'"(?:[^"\\\n]|\\.)*+"(?!\^\^|@)|<(?:{re.escape(ID)}|{re.escape(RC)}mode-)[^>]*>')
_LIST_OR_CONSTANT = re.compile(rf"(?<= IN \()(?:(?:{_CONSTANT.pattern})(?:, )?)++(?=\))|{_CONSTANT.pattern}")
_FILLED_LATER = re.compile(r"\0(\d+)\0")


@dataclass(frozen=True)
class _Plan:
    sql: str
    columns: dict[str, Type]
    tables: dict[str, Type]
    needs: set[tuple[str, str | None]]


def evaluate(generation: str, query: str, limit: int | None) -> dict[str, Any]:
    """Raises `Unsupported` for a query that Oxigraph must run, and OSError for files that cannot be read."""
    shape, constants = _take_out_constants(query)
    plan = _plan(shape)
    try:
        tables = _tables(generation)
        # FRA records have no signals, rules or crews, so many questions need neither tables nor a plan.
        if not all(tables.has(*pattern) for pattern in plan.needs):
            return {"form": "select", "columns": list(plan.columns), "bindings": []}
        for predicate, kind in plan.tables.items():
            tables.load(predicate, kind)
    except duckdb.Error as error:
        raise OSError(str(error)) from error
    sql = _FILLED_LATER.sub(lambda slot: constants[int(slot[1])], plan.sql)
    rows = tables.connection.execute(sql if limit is None else f"SELECT * FROM ({sql}) LIMIT {limit + 1}").fetchall()
    writers = [(name, _TERMS[kind]) for name, kind in plan.columns.items()]
    bindings = [
        {name: write(cell) for (name, write), cell in zip(writers, row, strict=True) if cell is not None}
        for row in rows[:limit]
    ]
    return {
        "form": "select",
        "columns": list(plan.columns),
        "bindings": bindings,
        "truncated": len(rows) > len(bindings),
    }


def _take_out_constants(query: str) -> tuple[str, list[str]]:
    """Parsing costs more than running, so queries that differ only in their values share one plan."""
    constants: list[str] = []

    def slot(match: re.Match[str]) -> str:
        terms = _CONSTANT.findall(match[0])
        constants.append(", ".join(node(t[1:-1]) if t[0] == "<" else quoted(json.loads(t)) for t in terms))
        return f"<{SLOT}{len(constants) - 1}>" if match[0][0] == "<" else f'"{SLOT}{len(constants) - 1}"'

    return _LIST_OR_CONSTANT.sub(slot, _COMMENT_LINE.sub("", query)), constants


@lru_cache(maxsize=512)
def _plan(shape: str) -> _Plan:
    algebra, translator = prepareQuery(shape).algebra, Translator()
    if algebra.name != "SelectQuery":
        raise Unsupported(algebra.name)
    sql, scope = translator.select(algebra.p)
    if any(value.type == "node" for value in scope.values()):
        raise Unsupported("an IRI in the results")
    return _Plan(
        sql, {name: value.type for name, value in scope.items()}, translator.tables, needed_patterns(algebra.p)
    )


@lru_cache(maxsize=1)
def _tables(generation: str) -> Tables:
    return Tables(Path(generation))


_TERMS: dict[Type, Callable[[Any], dict[str, str]]] = {
    "string": lambda cell: json_literal(cell, f"{XSD}string"),
    "integer": lambda cell: json_literal(str(cell), f"{XSD}integer"),
    "decimal": lambda cell: json_literal(f"{cell:.10f}".rstrip("0").rstrip("."), f"{XSD}decimal"),
    "boolean": lambda cell: json_literal(str(cell).lower(), f"{XSD}boolean"),
}
