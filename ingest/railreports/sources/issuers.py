"""Tells who issued a report, from the marks at its front. A body that the report merely cites comes later."""

import re
from collections.abc import Iterable, Iterator

from railreports.data_files import load_table
from railreports.errors import Refused
from railreports.sources import Source, declared_sources

_FRONT = 6000  # characters, once white space is collapsed
_COVER = 300


def identify(text: str, file: str) -> tuple[Source, bool]:
    """The source to read the text as, and whether its front names that source. Raises `Refused` for another body's.

    Scans lose their mastheads, so a text that names nobody is tried as the ICC's, and must then show that it is.
    """
    issuer, sources = _issuer(text), declared_sources().values()
    if isinstance(issuer, str):
        *others, last = (source.short for source in sources if source.form != "codes")
        raise Refused(file, f"a report of {issuer}; railcause reads those of the {', '.join(others)} and {last}")
    return issuer or next(source for source in sources if source.form == "prose"), issuer is not None


def _issuer(text: str) -> Source | str | None:
    """A declared source; or the name of a body that has no profile; or None if the front names nobody."""
    front = " ".join(text[: 10 * _FRONT].split(maxsplit=_FRONT // 4)[: _FRONT // 4])[:_FRONT]
    found: list[tuple[int, Source | str]] = []
    for source in declared_sources().values():
        on_cover = (f"(?<![Tt]he )(?:{mark})" for mark in source.cover_marks)  # with an article, it is only spoken of
        found += [(at, source) for at in (*_places(source.marks, front), *_places(on_cover, front[:_COVER]))]
    lowered = front.lower()  # many times faster than patterns that ignore case
    for name, marks in load_table("sources/other_bodies")["bodies"].items():
        found += [(at, name) for at in _places(map(str.lower, marks), lowered)]
    return min(found, key=lambda one: one[0])[1] if found else None


def _places(marks: Iterable[str], text: str) -> Iterator[int]:
    return (match.start() for mark in marks if (match := re.search(mark, text)))
