"""A query's answer."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal

import msgspec

from railcause.graph.columns import Column, ColumnBindings, Term
from railcause.graph.terms import XSD, json_literal

if TYPE_CHECKING:
    import pandas

Cell = str | int | float | bool | None

_CONVERTERS: dict[str, Callable[[str], Cell]] = {
    **{f"{XSD}{name}": int for name in ("integer", "int", "long", "nonNegativeInteger")},
    **{f"{XSD}{name}": float for name in ("decimal", "double", "float")},
    f"{XSD}boolean": lambda text: text in ("true", "1"),
}
_ENGINE_NAMES = {"duckdb": "DuckDB", "oxigraph": "Oxigraph"}
_HELD_AS_CELLS = ("uri", *(f"{XSD}{name}" for name in ("string", "integer", "boolean")))


def to_cell(term: Term | None) -> Cell:
    if term is None:
        return None
    try:
        return _CONVERTERS.get(term.get("datatype", ""), str)(term["value"])
    except ValueError:
        return term["value"]


@dataclass
class Result:
    """A table. CONSTRUCT and DESCRIBE give the columns subject, predicate and object; ASK gives `answer`."""

    form: Literal["select", "ask", "graph"]
    columns: list[str]
    bindings: Sequence[dict[str, Term]]
    truncated: bool = False
    sparql: str = ""  # the query as it was run
    notes: list[str] = field(default_factory=list)  # what a reader must know: a row limit, pooled sources
    engine: str = field(default="", compare=False)  # "duckdb" or "oxigraph"; empty for another server's answer
    why: str = field(default="", compare=False)  # a sentence on why that engine answered
    summaries: dict[str, str] = field(default_factory=dict)  # of a comparison or a trend: a sentence for each source

    @property
    def summary(self) -> str:
        return " ".join(self.summaries.values())

    @property
    def answered_by(self) -> str:
        return f"Answered by {_ENGINE_NAMES.get(self.engine, 'the server')}."

    @property
    def rows(self) -> list[dict[str, Cell]]:
        if not self.columns:
            return [{} for _ in self.bindings]
        return [dict(zip(self.columns, row, strict=True)) for row in zip(*map(self._cells, self.columns), strict=True)]

    def _cells(self, name: str) -> list[Cell]:
        if isinstance(self.bindings, ColumnBindings):
            parts = [column for column in self.bindings.columns if column.name == name]
            if len(parts) == 1 and parts[0].mark in _HELD_AS_CELLS:
                return parts[0].cells
            if len(parts) == 1:
                return [None if cell is None else to_cell(parts[0].term(cell)) for cell in parts[0].cells]
        return [to_cell(binding.get(name)) for binding in self.bindings]

    def only(self, is_kept: Callable[[dict[str, Cell]], object]) -> "Result":
        """Some of its rows, with the same query and notes."""
        kept = [binding for binding, row in zip(self.bindings, self.rows, strict=True) if is_kept(row)]
        return replace(self, bindings=kept)

    def ordered(self, arrange: Callable[[list[dict[str, Any]]], Sequence[dict[str, Any]]]) -> "Result":
        """Its rows in the order in which `arrange` gives them back, with the same query and notes."""
        rows = self.rows
        if (arranged := arrange(rows)) is rows:
            return self
        bindings = dict(zip(map(id, rows), self.bindings, strict=True))
        return replace(self, bindings=[bindings[id(row)] for row in arranged])

    def to_json(self) -> dict[str, Any]:
        """The W3C SPARQL 1.1 results format."""
        if self.form == "ask":
            return {"head": {}, "boolean": self.rows[0]["answer"]}
        return {"head": {"vars": self.columns}, "results": {"bindings": list(self.bindings)}}

    def to_csv(self, *, for_excel: bool = False) -> str:
        from railcause.common.cells import csv_text

        return csv_text(self.columns, (row.values() for row in self.rows), for_excel=for_excel)

    def to_dataframe(self) -> "pandas.DataFrame":
        import pandas

        return pandas.DataFrame({name: _column(self._cells(name)) for name in self.columns})


def table_of(columns: Sequence[str], rows: Iterable[Mapping[str, Cell]]) -> Result:
    """A result that railcause worked out itself. A row may lack a column."""

    def term(cell: str | int | float) -> Term:
        kind = {bool: "boolean", int: "integer", float: "double", str: "string"}[type(cell)]
        return json_literal(str(cell).lower() if kind == "boolean" else str(cell), f"{XSD}{kind}")

    bindings = [{name: term(cell) for name in columns if (cell := row.get(name)) is not None} for row in rows]
    return Result("select", list(columns), bindings)


class Answer(msgspec.Struct):
    """A result as a worker sends it and the cache keeps it: with bindings, or with `length` rows of `cells`."""

    form: Literal["select", "ask", "graph"]
    columns: list[str]
    bindings: list[dict[str, Term]] = []
    truncated: bool = False
    length: int = 0
    cells: list[Column] = []
    engine: str = ""
    why: str = ""

    def result(self) -> Result:
        bindings = ColumnBindings(self.length, self.cells) if self.length else self.bindings
        return Result(self.form, self.columns, bindings, self.truncated, engine=self.engine, why=self.why)


def _column(cells: list[Cell]) -> Any:
    """Whole numbers stay whole where some are missing."""
    import pandas

    kinds = {type(cell) for cell in cells}
    return pandas.Series(cells, dtype="Int64") if kinds == {int, type(None)} else cells
