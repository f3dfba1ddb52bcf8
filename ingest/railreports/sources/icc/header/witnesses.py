"""The parts of a report that each state its facts, and the weighing of one against another."""

import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from railreports.document.boundaries import sentence_ends
from railreports.records import Section
from railreports.sources.icc.document import Document
from railreports.sources.icc.header.summary import read_summary

T = TypeVar("T", bound=Hashable)

_FILE_HEADER = re.compile(
    r"File Number (?P<number>\d{1,4}) Railroad (?P<railroad>.{3,120}?) Date (?P<date>\S{6,10})"
    r" Location (?P<location>.{2,60}?) Accident Type (?P<kind>[A-Z.]{0,6})"
)
_LONGEST_TITLE, _LONGEST_SENTENCE, _OPENING_REACH, _NARRATIVE_REACH = 6000, 700, 1200, 40_000
_NARRATIVE: tuple[Section, ...] = ("opening", "location", "description")


@dataclass(frozen=True, slots=True)
class Witnesses:
    file_header: dict[str, str]  # the line that the library puts above its web copies
    title: str  # with the caption
    summary: dict[str, str]
    opening: str  # the opening sentence
    sequel: list[str]  # the next few sentences
    narrative: str  # the report's own account of the place and the event
    is_rough: bool  # so poor a scan that what stands only once may be misread


def find_witnesses(document: Document) -> Witnesses:
    text = document.text

    def joined(*names: Section) -> str:
        return " ".join(text[span.start : span.end] for span in document.sections if span.name in names)

    title, narrative = joined("title")[:_LONGEST_TITLE], joined(*_NARRATIVE)[:_NARRATIVE_REACH]
    header = _FILE_HEADER.search(title)
    sentences = [""]
    if opening := next((span for span in document.sections if span.name == "opening"), None):
        after = [span.end for span in document.sections if span.start == opening.end and span.name == "description"]
        ends = list(sentence_ends(text, opening.start, min(max([opening.end, *after]), opening.start + _OPENING_REACH)))
        sentences = [text[start:end].strip() for start, end in zip([opening.start, *ends], ends, strict=False)]
    return Witnesses(
        file_header=header.groupdict() if header else {},
        title=title.replace(header[0], "") if header else title,
        summary={label: entry.value for label, entry in read_summary(document).items()},
        opening=sentences[0][:_LONGEST_SENTENCE],
        sequel=sentences[1:4],
        narrative=narrative,
        is_rough=document.is_rough,
    )


def weigh(
    fact: str, votes: Iterable[tuple[T | None, float]], warnings: list[str], key: Callable[[T], Hashable] | None = None
) -> T | None:
    """The value with the most weight behind it, or None between equals. A disagreement adds a warning."""
    weights: dict[Hashable, float] = {}
    printed: dict[Hashable, T] = {}
    for value, weight in votes:
        if value is not None:
            same = key(value) if key else value
            weights[same] = weights.get(same, 0) + weight
            printed.setdefault(same, value)
    ranked = [printed[same] for same in sorted(weights, key=lambda same: -weights[same])]
    is_tie = list(weights.values()).count(max(weights.values(), default=0)) > 1
    if len(ranked) > 1:
        warnings.append(f"{fact} printed as both {ranked[0]} and {ranked[1]}{', so left unknown' * is_tie}")
    return ranked[0] if ranked and not is_tie else None


def doubt(fact: str, warnings: list[str]) -> None:
    warnings.append(f"{fact} could not be read with certainty, so left unknown")
