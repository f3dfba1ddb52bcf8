"""Splits sections into sentences."""

from collections.abc import Iterator
from dataclasses import dataclass

from railreports.document.boundaries import sentence_ends, telegraphic_ends
from railreports.records import Section


@dataclass(frozen=True, slots=True)
class SectionSpan:
    name: Section
    start: int  # just after the heading
    end: int


@dataclass(slots=True)
class Sentence:
    text: str
    start: int  # offsets in the cleaned text
    end: int
    section: Section
    speaker: str | None = None  # the witness whose account this is, as printed; None for the report's own voice


def split_sentences(text: str, section: SectionSpan, *, telegraphic: bool = False) -> Iterator[Sentence]:
    start = section.start
    for end in (telegraphic_ends if telegraphic else sentence_ends)(text, section.start, section.end):
        piece = text[start:end]
        if stripped := piece.strip():
            first = start + len(piece) - len(piece.lstrip())
            yield Sentence(stripped, first, first + len(stripped), section.name)
        start = end
