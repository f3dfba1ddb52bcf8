"""A board's profile, with its patterns compiled. docs/boards.md explains each key."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Literal

import msgspec

from railreports.data_files import load_table
from railreports.document.idioms import MONTH
from railreports.names.states import state_names
from railreports.records import CrewRole, Level
from railreports.sources import Source, declared_sources

Witness = Literal["title", "summary", "front"]
Heading = Level | Literal["list", "end"]

DATE = rf"(?:\b\d\d?(?:st|nd|rd|th)? {MONTH},? \d{{4}}|\b{MONTH} \d\d?, ?\d{{4}}|\b\d\d?/\d\d?/\d{{4}})"
_NAME_WORD = r"(?:St\.|Ste\.|Mt\.|Ft\.|No\.? ?\d+|[A-ZÀ-Ý][\w'’/–-]*)"
_NAME = rf"{_NAME_WORD}(?: (?:(?:and|&|of|upon|on|the|de|du|la) ){{0,2}}{_NAME_WORD}){{0,5}}"
_NEVER = "(?!)"


class _Table(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    pass


class Reference(_Table, frozen=True):
    patterns: list[str]
    printed: str
    id: str


class Header(_Table, frozen=True):
    title: list[str]
    summary: list[str]
    date: dict[Witness, list[str]]
    place: dict[Witness, list[str]]
    state: dict[Witness, list[str]] = {}
    kind: list[str] = []
    not_place: str = _NEVER
    parties: str = _NEVER
    title_names_operators: bool = False
    not_operators: str = _NEVER
    operators: dict[str, list[str]] = {}


class Findings(_Table, frozen=True):
    headings: dict[Heading, list[str]]
    opens: str
    nested: Literal["joined", "apart"] = "joined"
    least_confidence: float = 0.7
    statement: str = _NEVER
    statement_heading: str = _NEVER
    preamble: str = _NEVER
    announcement: str = _NEVER


class Recommendations(_Table, frozen=True):
    lead_in: str
    number: str = ""
    earlier: str = _NEVER


class Profile(_Table, frozen=True):
    source: Source
    reference: Reference
    header: Header
    findings: Findings
    recommendations: Recommendations
    furniture: list[str] = []
    footnote: str = _NEVER
    footnote_mark: str = _NEVER
    rule_books: dict[str, str] = {}
    not_jobs: list[str] = []
    jobs: dict[CrewRole, list[str]] = {}

    def pattern(self, written: str | Iterable[str], flags: int = 0) -> re.Pattern[str]:
        """One pattern, or any of several, with `{date}`, `{name}` and `{state}` filled in."""
        either = written if isinstance(written, str) else "|".join(f"(?:{one})" for one in written) or _NEVER
        return _compiled(either, self.source.country, flags)


@cache
def _compiled(pattern: str, country: str, flags: int) -> re.Pattern[str]:
    states = "|".join(name.replace(" ", r"\.? ?") for name in state_names(country)) or _NEVER
    for name, part in (("date", DATE), ("name", _NAME), ("state", rf"(?i:{states})\b")):
        pattern = pattern.replace(f"{{{name}}}", part)
    return re.compile(pattern, flags)


@cache
def profile_of(source_id: str) -> Profile:
    return msgspec.convert(load_table(declared_sources()[source_id].table), Profile)
