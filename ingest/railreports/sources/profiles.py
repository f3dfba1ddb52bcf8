"""What a source's TOML file holds beside its `[source]` table. docs/boards.md explains each key."""

from functools import cache

import msgspec

from railreports.data_files import load_table
from railreports.document.style import NEVER, HouseStyle, Table
from railreports.sources import Source


class Reference(Table, frozen=True):
    patterns: list[str]
    printed: str
    id: str


class Header(Table, frozen=True):
    title: list[str]
    summary: list[str]
    parties: str = NEVER


class Body(Table, frozen=True):
    analysis: str
    end: str
    cited: str = NEVER


class Layout(msgspec.Struct, frozen=True):
    """Where a board's report has its number, its title, its summary and its analysis."""

    reference: Reference
    header: Header
    body: Body


@cache
def style_of(source: Source) -> HouseStyle:
    others = ("source", *Layout.__struct_fields__)
    table = {key: value for key, value in load_table(source.table).items() if key not in others}
    return msgspec.convert({**table, "form": source.form, "country": source.country}, HouseStyle)


@cache
def layout_of(source: Source) -> Layout:
    return msgspec.convert(load_table(source.table), Layout)
