"""The records as tidy tables. Each list of records is a table and each field a column, so new fields flow through."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from datetime import date
from functools import cache
from pathlib import Path, PurePath
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin

import msgspec

from railcause.graph.vocabulary import failure_modes
from railcause.sharing.export.csv_file import csv_file
from railreports.records import Evidence, Factor, Person, Report

Row = dict[str, Any]
Columns = dict[str, type]
_SCALARS = (str, int, float, bool)


class _Field(NamedTuple):
    name: str
    column: str
    kind: type  # of the value, or of a list's members
    is_list: bool

    @property
    def is_table(self) -> bool:
        return self.is_list and issubclass(self.kind, msgspec.Struct)

    @property
    def quote_column(self) -> str:
        """Of a list of passages: `evidence` gives "quote", and `awake_evidence` gives "awake_quote"."""
        return "statement_quote" if self.name == "statements" else self.name.replace("evidence", "quote")


def _bare(annotation: Any) -> type:
    """`Literal["a", "b"] | None` is `str`."""
    if get_origin(annotation) is Literal:
        return type(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType, list):
        return _bare(next(member for member in get_args(annotation) if member is not NoneType))
    kind: type = get_origin(annotation) or annotation
    return kind


@cache
def _fields(record: type) -> list[_Field]:
    return [
        _Field(field.name, field.encode_name, _bare(field.type), get_origin(field.type) is list)
        for field in msgspec.structs.fields(record)
    ]


def _layout(table: str, record: type, keys: Columns) -> Iterator[tuple[str, Columns]]:
    columns = dict(keys)
    for field in _fields(record):
        if field.kind is Evidence:
            columns[field.quote_column] = str
        elif field.is_table:
            parent: Columns = {} if record is Report else {"parent": int}
            yield from _layout(field.name, field.kind, {"accident": str, **parent, "position": int})
        else:
            columns[field.column] = field.kind if field.kind in _SCALARS and not field.is_list else str
    yield table, columns


@cache
def tables() -> dict[str, Columns]:
    layout = dict(_layout("accidents", Report, {}))
    layout |= _layout("evidence", Evidence, {"accident": str, "table": str, "position": int})
    layout["evidence"]["field"] = str
    layout["accidents"]["date"] = date
    layout["factors"] |= {"label": str, "family": str, "causal": bool}
    return layout


def _cell(value: object) -> object:
    if value is None or isinstance(value, _SCALARS):
        return value
    if isinstance(value, list):
        return "; ".join(map(str, value)) or None
    return msgspec.json.encode(value).decode()


def _rows(accident: str, table: str, record: msgspec.Struct, keys: Row) -> Iterator[tuple[str, Row]]:
    row = dict(keys)
    for field in _fields(type(record)):
        value = getattr(record, field.name)
        if field.kind is Evidence:
            row[field.quote_column] = value[0].quote if value else None
            owner = {"accident": accident, "table": table, "position": keys.get("position"), "field": field.name}
            for passage in value:
                yield from _rows(accident, "evidence", passage, owner)
        elif field.is_table:
            shared = {"accident": accident} | ({"parent": keys["position"]} if keys else {})
            for position, member in enumerate(value, 1):
                yield from _rows(accident, field.name, member, shared | {"position": position})
        else:
            row[field.column] = _cell(value)
    if isinstance(record, Report):
        row |= {"file": PurePath(record.file).name, "date": date.fromisoformat(record.date) if record.date else None}
    elif isinstance(record, Person):
        row["quote"] = row["quote"] or row["statement_quote"]
    elif isinstance(record, Factor):
        mode = failure_modes()[record.mode]
        row |= {"label": mode.label, "family": mode.family or None, "causal": record.is_counted}
    yield table, row


def table_rows(reports: Iterable[Report]) -> Iterator[tuple[str, list[Any]]]:
    """Each row's table, and its cells in the order of that table's columns."""
    for report in reports:
        for table, row in _rows(report.id, "accidents", report, {}):
            yield table, [row[column] for column in tables()[table]]


def write_csv(folder: Path, reports: Iterable[Report], *, for_excel: bool = False) -> None:
    with ExitStack() as stack:
        writers = {
            table: stack.enter_context(csv_file(folder / f"{table}.csv", list(columns), for_excel=for_excel))
            for table, columns in tables().items()
        }
        for table, cells in table_rows(reports):
            writers[table](cells)
