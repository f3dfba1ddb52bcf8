"""A query's answer."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from railcause.graph.terms import XSD

if TYPE_CHECKING:
    import pandas

Term = dict[str, str]  # as in the W3C JSON results format
Cell = str | int | float | bool | None

_CONVERTERS: dict[str, Callable[[str], Cell]] = {
    **{f"{XSD}{name}": int for name in ("integer", "int", "long", "nonNegativeInteger")},
    **{f"{XSD}{name}": float for name in ("decimal", "double", "float")},
    f"{XSD}boolean": lambda text: text in ("true", "1"),
}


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
    bindings: list[dict[str, Term]]
    truncated: bool = False
    sparql: str = ""  # the query as it was run
    notes: list[str] = field(default_factory=list)  # what a reader must know: a row limit, pooled sources
    engine: str = ""  # "duckdb" or "oxigraph"; empty for another server's answer
    why: str = ""  # a sentence on why that engine answered

    @property
    def rows(self) -> list[dict[str, Cell]]:
        return [{column: to_cell(binding.get(column)) for column in self.columns} for binding in self.bindings]

    def to_json(self) -> dict[str, Any]:
        """The W3C SPARQL 1.1 results format."""
        if self.form == "ask":
            return {"head": {}, "boolean": self.rows[0]["answer"]}
        return {"head": {"vars": self.columns}, "results": {"bindings": self.bindings}}

    def to_csv(self) -> str:
        from railcause.spreadsheet import csv_text

        return csv_text(self.columns, (row.values() for row in self.rows))

    def to_dataframe(self) -> "pandas.DataFrame":
        import pandas

        rows = self.rows
        return pandas.DataFrame({name: _column([row[name] for row in rows]) for name in self.columns})


def _column(cells: list[Cell]) -> Any:
    """Whole numbers stay whole where some are missing."""
    import pandas

    kinds = {type(cell) for cell in cells}
    return pandas.Series(cells, dtype="Int64") if kinds == {int, type(None)} else cells
