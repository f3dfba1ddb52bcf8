"""The sources of accidents. Each declares itself in a `[source]` table, from which all else about it is derived."""

import re
from functools import cache
from typing import Literal

import msgspec

from railreports.data_files import load_table, table_names


class Source(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    id: str  # its accidents' ids begin with this and a hyphen
    short: str  # "ICC"
    issuer: str  # "Interstate Commerce Commission"
    label: str  # what its records are called: "ICC investigations"
    country: str  # ISO 3166 code
    since: int  # the year of its first records
    selects: str  # how it selects accidents, to follow "the ICC"
    form: Literal["prose", "findings", "codes"]  # how it tells causes
    cited_as: str  # one record, to stand before its number: "ICC report"
    terms: str = "Its terms of re-use are not known: ask the issuer."
    homepage: str = ""
    series: str = ""  # in a citation, after the issuer
    numbered_as: str = "Report"  # in a citation, before the number
    cannot_express: tuple[str, ...] = ()  # modes that its records never give
    marks: tuple[str, ...] = ()  # patterns that, at the front of a text, show it to be this source's
    cover_marks: tuple[str, ...] = ()  # weaker ones, such as its name, which count only in the first lines
    table: str = ""  # the name of the file that declares it


@cache
def declared_sources() -> dict[str, Source]:
    """By id, the oldest first."""
    names = [*table_names("sources/*/source"), *table_names("sources/boards/*")]
    sources = [msgspec.convert({**load_table(name)["source"], "table": name}, Source) for name in names]
    return {source.id: source for source in sorted(sources, key=lambda source: (source.since, source.id))}


def unnumbered_id(source_id: str, date: str | None, place: str | None) -> str | None:
    """The id of an accident whose report has no number, or one that another accident holds."""
    slug = "-".join(re.findall(r"[a-z0-9]+", (place or "").lower()))
    return f"{source_id}-{date}-{slug}" if date and slug else None


def countries() -> list[str]:
    return list(dict.fromkeys(source.country for source in declared_sources().values()))
