"""An issuer's house style: how its texts are printed, and its own words. docs/boards.md explains each key."""

import re
from collections.abc import Iterable
from functools import cache, cached_property
from typing import Literal

import msgspec

from railreports.names.dates import DATE
from railreports.patterns import fragment
from railreports.records import CrewRole, Level

Form = Literal["prose", "findings", "codes"]  # how a source tells causes
Heading = Level | Literal["list", "end"]

NEVER = "(?!)"


class Table(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A table of a TOML profile."""


class Findings(Table, frozen=True):
    headings: dict[Heading, list[str]] = {}
    opens: str = ""  # if not any of the headings
    nested: Literal["joined", "apart"] = "apart"
    threshold: float = 0.75
    statement: str = NEVER
    statement_heading: str = NEVER
    preamble: str = NEVER
    announcement: str = NEVER


class Recommendations(Table, frozen=True):
    lead_in: str = ""
    number: str = ""
    earlier: str = NEVER


class HouseStyle(Table, frozen=True, eq=False, dict=True):
    form: Form
    country: str  # empty where it is not known
    scanned: bool = False
    stray_spaces: bool = False  # of one copy, and no key of a profile
    set_phrases: dict[Literal["anywhere", "labels", "months"], list[str]] = {}
    telegraphic: bool = False
    short_forms: dict[str, str] = {}
    no_cause: list[str] = []
    furniture: list[str] = []
    running_head: str = ""
    footnote: str = NEVER
    footnote_mark: str = ""
    findings: Findings = Findings()
    recommendations: Recommendations = Recommendations()
    rule_books: dict[str, str] = {}
    title_names_operators: bool = False
    names_people: bool = False
    jobs: dict[CrewRole, list[str]] = {}
    not_jobs: list[str] = []

    @cached_property
    def headings(self) -> dict[Heading, re.Pattern[str]]:
        return {means: compiled(forms, re.IGNORECASE) for means, forms in self.findings.headings.items()}


def compiled(written: str | Iterable[str], flags: int = 0) -> re.Pattern[str]:
    """A profile's written-out pattern, or any of several, with `{date}` filled in."""
    return _compiled(written if isinstance(written, str) else "|".join(f"(?:{one})" for one in written), flags)


def across_lines(written: str) -> re.Pattern[str]:
    """As `compiled`, for the source text, in which any space may be a line break."""
    return compiled(fragment(written).replace("[ ]", " ").replace(" ", r"\s+"))


@cache
def _compiled(written: str, flags: int) -> re.Pattern[str]:
    return re.compile(fragment(written).replace("{date}", DATE) or NEVER, flags)
