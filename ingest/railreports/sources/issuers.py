"""Tells who issued a report, from the marks at its front. A body that the report merely cites comes later."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from railreports.data_files import load_table
from railreports.document.style import compiled
from railreports.names.countries import country_shown
from railreports.names.states import country_of, state_code
from railreports.patterns import pattern
from railreports.sources import GENERAL, Source, declared_sources

_FRONT, _ACCOUNT = 6000, 40_000  # characters, once white space is collapsed
_COVER, _IMPRINT = 300, 2500
_COVER_LINES = 40
_PROSE_LINE = 65  # characters; the line after one may only carry it on
_BODY = pattern(
    r"""
    (?i)^(?:published by:? |about the )?(?P<name>
        (?=.*\b(?:investigat|safety|inspect|accident|inquiry))
        (?:[^\W\d]+[,’' -]+){0,9}(?:board|bureau|commission|committee|authority|unit|body|agency|office|inspectorate
        |branch)
        (?:[, ]+[^\W\d]+){0,9}
        |(?:[\w&’']+ ){1,5}(?:railways?|railroad|rail(?:freight)?|metro|tramways?|transit)(?: company| ltd\.?| limited
        | inc\.?| pty ltd)?
    )$
    """,
    matches=["Tarnland Transport Safety Board", "STATE COMMISSION ON RAIL INVESTIGATION", "Alder Valley Railway Ltd"],
    rejects=["Railway Accident Report", "Adopted by the Board on 4 May 2011"],
)
_NO_NAME = pattern(
    r"(?i)\b(?:report|derail\w*|collision|an?|at|near|by|with|is|was|has|broken|(?:on|of) the)\b",
    matches=["Derailment of the Alder Railway"],
    rejects=["Office of Rail Safety"],
)
_WITH_STATE = pattern(
    r"\b[A-Z][A-Za-z]+,\s((?:New|North|South|West|British|Nova|Rhode)\s[A-Za-z]+|[A-Z][A-Za-z]{2,}|[A-Z]\w(?=\.))",
    matches=["Orrin, New York", "Orrin, Pa."],
    rejects=["Orrin, on the line"],
)


class Issuer(NamedTuple):
    source: Source
    name: str | None  # as printed, where the source is the general one
    country: str | None


def identify(text: str, *, with_profiles: bool = True) -> Issuer | None:
    """None if the front names no body that railcause knows."""
    front = " ".join(text[: 10 * _FRONT].split(maxsplit=_FRONT // 4)[: _FRONT // 4])[:_FRONT]
    found: list[tuple[int, Issuer]] = []
    for source in declared_sources().values() if with_profiles else ():
        on_cover = (f"(?<![Tt]he )(?:{mark})" for mark in source.cover_marks)  # with an article, it is only spoken of
        places = (*_places(source.marks, front), *_places(on_cover, front[:_COVER]))
        found += [(at, Issuer(source, source.issuer, source.country or None)) for at in places]
    lowered = front[:_IMPRINT].lower()  # many times faster than patterns that ignore case
    for country, names in load_table("sources/other_bodies")["bodies"].items():
        for match in filter(None, (re.search(name.lower(), lowered) for name in names)):
            found.append((match.start(), Issuer(declared_sources()[GENERAL], front[slice(*match.span())], country)))
    return min(found, key=lambda one: one[0])[1] if found else None


def unknown_issuer(text: str) -> Issuer:
    """From a line of the cover that names a body or a railway."""
    lines = [" ".join(line.split()) for line in text[:_FRONT].splitlines() if line.strip()][:_COVER_LINES]
    own = (line for before, line in pairwise(["", *lines]) if len(before) < _PROSE_LINE or before.endswith("."))
    names = (match["name"] for line in own if (match := _BODY.match(line)) and not _NO_NAME.search(match["name"]))
    return Issuer(
        declared_sources()[GENERAL], next((name for name in names if name[0].isupper()), None), country_in(text)
    )


def country_in(text: str) -> str | None:
    """A North American report gives each place its state, and has many a namesake of other countries' towns."""
    countries: list[str] = []

    def without_place(match: re.Match[str]) -> str:
        state = state_code(match[1], mends=False)
        countries.extend([country_of(state)] if state else [])
        return "" if state else match[0]

    rest = _WITH_STATE.sub(without_place, text[:_ACCOUNT])
    shown = country_shown(rest, fewest=2 + 8 * len(countries))
    return countries[0] if countries and shown in (None, "US", "CA") else shown


def _places(marks: Iterable[str], text: str) -> Iterator[int]:
    return (match.start() for mark in marks if (match := compiled(mark).search(text)))
