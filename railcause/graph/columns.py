"""Solutions held by columns, which pass between processes far sooner than a dictionary for each term."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import msgspec

from railcause.graph.terms import json_literal

if TYPE_CHECKING:
    import pyarrow

Term = dict[str, str]  # as in the W3C JSON results format


class Column(msgspec.Struct):
    """The terms of one sort that a variable has. A variable of several sorts has a column for each."""

    name: str
    mark: str  # "uri", "bnode", a datatype's IRI, or "@" and a language
    listed: list[Any] = []
    arrow: bytes = b""  # a long column may come as an Arrow stream instead, which is unpacked when it is first read

    @classmethod
    def of_arrow(cls, name: str, mark: str, one_column: "pyarrow.Table") -> "Column":
        import pyarrow

        with pyarrow.ipc.new_stream(stream := pyarrow.BufferOutputStream(), one_column.schema) as writer:
            writer.write_table(one_column)
        return cls(name, mark, arrow=stream.getvalue().to_pybytes())

    @property
    def cells(self) -> list[Any]:
        """Text, or an int or bool as itself; None where the variable has no such term."""
        if packed := self.arrow:
            import pyarrow

            self.listed, self.arrow = as_list(pyarrow.ipc.open_stream(packed).read_all().column(0)), b""
        return self.listed

    def term(self, cell: str | int | bool) -> Term:
        text = cell if isinstance(cell, str) else str(cell).lower()
        if self.mark in ("uri", "bnode"):
            return {"type": self.mark, "value": text}
        if self.mark.startswith("@"):
            return {"type": "literal", "value": text, "xml:lang": self.mark[1:]}
        return json_literal(text, self.mark)


def as_list(array: "pyarrow.ChunkedArray") -> list[Any]:
    """By way of NumPy it is ten times as quick, but NumPy would make floats of integers that have gaps."""
    is_exact = not array.null_count or array.type == "string"
    cells: list[Any] = array.to_numpy().tolist() if is_exact else array.to_pylist()
    return cells


class ColumnBindings(Sequence[dict[str, Term]]):
    """Stands for the list of bindings, which is made only when something looks into it."""

    def __init__(self, length: int, columns: list[Column]) -> None:
        self._length, self.columns = length, columns

    @cached_property
    def _bindings(self) -> list[dict[str, Term]]:
        bindings: list[dict[str, Term]] = [{} for _ in range(self._length)]
        for column in self.columns:
            for binding, cell in zip(bindings, column.cells, strict=True):
                if cell is not None:
                    binding[column.name] = column.term(cell)
        return bindings

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, place: Any) -> Any:
        return self._bindings[place]

    def __iter__(self) -> Iterator[dict[str, Term]]:
        return iter(self._bindings)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._bindings == list(other)
