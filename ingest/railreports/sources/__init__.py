"""The sources of accidents. Each declares itself in a `[source]` table, from which all else about it is derived."""

import os
import re
import tomllib
import unicodedata
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import Annotated, Literal
from urllib.parse import quote

import msgspec

from railreports.data_files import load_table, table_names
from railreports.errors import Refused
from railreports.names.countries import known_countries, nations
from railreports.records import Report

GENERAL = "other"  # the source of every report whose issuer has no profile
PROFILES = "RAILCAUSE_PROFILES"  # the variable that names a user's folder of them

_STROKED = str.maketrans("łøđ", "lod")  # letters that have no form without their mark
_KEEP_OLD_IDS = ("icc", "ntsb", "tsb", "raib")  # released ids break a name at each accented letter


class Source(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    id: Annotated[str, msgspec.Meta(pattern="^[a-z]+$")]  # its accidents' ids begin with this and a hyphen
    issuer: str  # "Interstate Commerce Commission"
    short: str  # "ICC"
    label: str  # what its records are called: "ICC investigations"
    cited_as: str  # one record, to stand before its number: "ICC report"
    country: Annotated[str, msgspec.Meta(pattern="^(?:[A-Z]{2})?$")] = (
        ""  # ISO 3166 code, unless each text must show it
    )
    since: int = 2000  # the year of its first records
    selects: str = "chooses by rules of its own"  # how it selects accidents, to follow "the ICC"
    form: Literal["prose", "findings", "codes"] = "findings"  # how it tells causes
    terms: str = "Its terms of re-use are not known: ask the issuer."
    homepage: str = ""
    # Where it publishes a report: {reference} is its number in lower case, and {year} is read from that number.
    report_url: Annotated[str, msgspec.Meta(pattern=r"^(?:https?://\S+)?$")] = ""
    series: str = ""  # in a citation, after the issuer
    numbered_as: str = "Report"  # in a citation, before the number
    cannot_express: tuple[str, ...] = ("disputed-aspect",)  # modes that its records never give
    marks: tuple[str, ...] = ()  # patterns that, at the front of a text, show it to be this source's
    cover_marks: tuple[str, ...] = ()  # weaker ones, such as its name, which count only in the first lines
    table: str = ""  # the name of the file that declares it


@cache
def declared_sources() -> dict[str, Source]:
    """By id, the oldest first. Raises `Refused` for a user's profile that cannot be used."""
    sources = [_declared(name) for name in (*table_names("sources/*/source"), *table_names("sources/boards/*"))]
    for path in _users_profiles():
        sources.append(_users_source(path, [source.id for source in sources]))
    return {source.id: source for source in sorted(sources, key=lambda one: (one.id == GENERAL, one.since, one.id))}


def source_named(source_id: str) -> Source:
    """A store may hold reports that were read with a profile which is not there now."""
    return declared_sources().get(source_id) or _with_defaults({"id": source_id, "issuer": source_id.upper()})


def sources_among(ids: Collection[str]) -> list[Source]:
    """In the order of `declared_sources`."""
    return [source_named(one) for one in dict.fromkeys([*declared_sources(), *sorted(ids)]) if one in ids]


def issuer_of(report: Report) -> str | None:
    """As printed, where the report was read without a profile."""
    return report.issuer if report.source == GENERAL else report.issuer or source_named(report.source).issuer


def published_at(report: Report) -> str | None:
    """The address that follows from the report's number. A retelling did not come from there."""
    source = source_named(report.source)
    if not (source.report_url and report.reference) or report.retelling:
        return None
    reference, digits = report.reference.lower(), re.search(r"\d\d", report.reference)
    year = source.since + (int(digits[0]) - source.since) % 100 if digits else ""
    return source.report_url.replace("{reference}", quote(reference, safe="")).replace("{year}", str(year))


def _declared(name: str) -> Source:
    return _with_defaults({**msgspec.convert(load_table(name).get("source", {}), dict[str, object]), "table": name})


def _with_defaults(given: dict[str, object]) -> Source:
    short = given.get("short") or str(given.get("id")).upper()
    return msgspec.convert(
        {"short": short, "label": f"{short} investigations", "cited_as": f"{short} report"} | given, Source
    )


def _users_profiles() -> list[Path]:
    if not (folder := os.environ.get(PROFILES)):
        return []
    if not Path(folder).is_dir():
        raise Refused(folder, f"${PROFILES} names no folder")
    return sorted(Path(folder).absolute().glob("*.toml"))


def _users_source(path: Path, taken: list[str]) -> Source:
    from railreports.sources.profiles import check_profile

    try:
        source = _declared(str(path.with_suffix("")))
        if source.id in taken:
            raise ValueError(f"the id {source.id} is taken")
        check_profile(source)
    except (OSError, ValueError, msgspec.ValidationError, tomllib.TOMLDecodeError) as error:
        raise Refused(str(path), f"not a usable profile: {error}") from error
    return source


def unnumbered_id(source_id: str, date: str | None, place: str | None) -> str | None:
    """The id of an accident whose report has no number, or one that another accident holds."""
    name = (place or "").lower()
    if source_id not in _KEEP_OLD_IDS:
        name = unicodedata.normalize("NFKD", name.translate(_STROKED)).encode("ascii", "ignore").decode()
    slug = "-".join(re.findall(r"[a-z0-9]+", name))
    return f"{source_id}-{date}-{slug}" if date and slug else None


def countries() -> list[str]:
    """The codes of all that a filter may name, with the nations of the United Kingdom."""
    declared = (source.country for source in declared_sources().values() if source.country)
    return list(dict.fromkeys([*declared, *nations(), *known_countries()]))
