"""What a source's TOML file holds beside its `[source]` table. docs/boards.md explains each key."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import msgspec

from railreports.data_files import load_table
from railreports.document.style import HouseStyle, Table, compiled
from railreports.sources import GENERAL, Source

_WHOLE_TABLES = ("jobs", "rule_books")  # one that is given replaces the general one, and is not merged with it
_NOT_PATTERNS = ("printed", "id", "jobs", "not_jobs")


class Reference(Table, frozen=True):
    patterns: list[str]
    printed: str
    id: str = ""  # without one, the report is known by its date and place


class Header(Table, frozen=True):
    summary: list[str]
    parties: str
    title: tuple[str, ...] = ()


class Body(Table, frozen=True):
    analysis: str
    end: str
    cited: str = ""


class Layout(msgspec.Struct, frozen=True):
    """Where a board's report has its number, its title, its summary and its analysis."""

    reference: Reference
    header: Header
    body: Body


@cache
def style_of(source: Source, country: str | None = None, *, stray_spaces: bool = False) -> HouseStyle:
    """`country` is the one that the text shows, for a source that has none of its own."""
    country = source.country or country or ""
    others = ("source", *Layout.__struct_fields__)
    table = {key: value for key, value in _profile(source, country).items() if key not in others}
    return msgspec.convert({**table, "form": source.form, "country": country, "stray_spaces": stray_spaces}, HouseStyle)


@cache
def layout_of(source: Source) -> Layout:
    return msgspec.convert(_profile(source, source.country), Layout)


def _profile(source: Source, country: str) -> dict[str, Any]:
    if source.form != "findings":
        return load_table(source.table)
    national = _overridden(
        load_table(f"sources/boards/{GENERAL}"), load_table("sources/national_words").get(country, {})
    )
    return national if source.id == GENERAL else _overridden(national, load_table(source.table))


def _overridden(general: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    merged = general | own
    for key in general.keys() & own.keys():
        if isinstance(general[key], dict) and isinstance(own[key], dict) and key not in _WHOLE_TABLES:
            merged[key] = _overridden(general[key], own[key])
    return merged


def check_profile(source: Source) -> None:
    """Raises ValueError or ValidationError for a user's mistake that would otherwise show only in reading a report."""
    if source.form != "findings":
        raise ValueError('its form must be "findings"')
    if not source.marks and not source.cover_marks:
        raise ValueError("[source] needs marks or cover_marks, by which its reports are known")
    style, layout = style_of(source), layout_of(source)
    own = {key: value for key, value in load_table(source.table).items() if key != "source"}
    for written in (*source.marks, *source.cover_marks, *_patterns(own)):
        try:
            compiled(written)
        except re.error as error:
            raise ValueError(f"{written!r} is no regular expression: {error}") from error
    groups = {name for written in layout.reference.patterns for name in compiled(written).groupindex}
    if unknown := set(re.findall(r"\{(\w*)", layout.reference.printed + layout.reference.id)) - groups:
        raise ValueError(f"[reference] has no pattern with the group {min(unknown)!r}")
    named = [*((one, "title") for one in layout.header.title), (style.recommendations.number, "number")]
    for written, group in named:
        if written and group not in compiled(written).groupindex:
            raise ValueError(f"{written!r} needs a group named {group}")


def _patterns(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        value = [item for key, item in value.items() if key not in _NOT_PATTERNS]
    if isinstance(value, list):
        yield from (written for item in value for written in _patterns(item))
    elif isinstance(value, str):
        yield value
