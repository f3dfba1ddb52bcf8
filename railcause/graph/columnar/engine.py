"""Answers a query from a generation's DuckDB file."""

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from railcause.graph.columnar.catalogue import BLANK
from railcause.graph.columnar.file import LONG, open_file
from railcause.graph.columnar.syntax import Type
from railcause.graph.columnar.values import ONE
from railcause.graph.columns import Column, as_list
from railcause.graph.terms import XSD

_AS_THEY_ARE = ("string", "integer", "boolean")


def solutions(generation: str, query: str, limit: int | None, megabytes: int) -> tuple[int, bool, list[Column]]:
    """The number of rows, whether the limit left any out, and their columns.

    Raises `Unsupported` if Oxigraph must answer, OSError if the file is damaged, and MemoryError at the limit.
    """
    file = open_file(generation, megabytes)
    sql, scope, own_iris, may_be_long = file.translation(query)
    sql = sql if limit is None else f"FROM ({sql}) LIMIT {limit + 1}"
    table = file.fetch_arrow(sql) if file.uses_arrow and may_be_long else None
    fetched = file.fetch(sql) if table is None else []
    found = len(fetched[0] if table is None else table)
    length = found if limit is None else min(found, limit)
    columns: list[Column] = []
    for place, (name, value, kind) in enumerate((n, v, kind) for n, v in scope.items() for kind in v.sql):
        if table is not None and length > LONG and kind in _AS_THEY_ARE:
            columns.append(Column.of_arrow(name, f"{XSD}{kind}", table.select([place]).slice(0, length)))
            continue
        cells = (fetched[place] if table is None else as_list(table.column(place)))[:length]
        if kind == "node":
            texts = own_iris | file.texts(set(cells) - {None}, value.kinds)
            marked = {key: ("bnode", text[1:]) if text[0] == BLANK else ("uri", text) for key, text in texts.items()}
            columns += _by_mark(name, cells, marked)
        elif kind == "other":
            columns += _by_mark(name, cells, {cell: cell.partition(" ")[::2] for cell in cells if cell})
        else:
            if kind in _WRITERS:
                cells = list(map({cell: _WRITERS[kind](cell) for cell in set(cells) - {None}}.get, cells))
            columns.append(Column(name, f"{XSD}{kind}", cells))
    return length, found > length, columns


def _by_mark(name: str, cells: list[Any], marked: Mapping[Any, tuple[str, str]]) -> Iterator[Column]:
    for mark in {mark for mark, _ in marked.values()}:
        texts = {cell: text for cell, (own, text) in marked.items() if own == mark}
        yield Column(name, mark, list(map(texts.get, cells)))


def _decimal(scaled: int | Decimal) -> str:
    whole, fraction = divmod(abs(int(scaled)), ONE)
    return f"{'-' * (scaled < 0)}{whole}.{fraction:018}".rstrip("0").rstrip(".")


def _floating(width: str, number: float) -> str:
    """With the fewest digits that tell the number from its neighbours, and no exponent."""
    import numpy

    return numpy.format_float_positional(numpy.dtype(width).type(number), trim="-")


_WRITERS: dict[Type, Callable[[Any], str]] = {
    "decimal": _decimal, "float": partial(_floating, "float32"), "double": partial(_floating, "float64"),
}  # fmt: skip
