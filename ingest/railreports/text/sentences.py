"""Splits sections into sentences."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from railreports.records import Section
from railreports.text.sections import SectionSpan


@dataclass(slots=True)
class Sentence:
    text: str
    start: int  # offsets in the cleaned text
    end: int
    section: Section
    speaker: str | None = None  # the witness whose account this is, as printed; None for the report's own voice


_END = re.compile(r"[.?!][\"”]? (?=[A-Z\"“*]|\d+[a-z]?\. )")
_ABBREVIATION = re.compile(r"(?:\b[A-Z]|\b(?:Nos?|St|Mr|Jct|Co))$")


def split_sentences(text: str, section: SectionSpan) -> Iterator[Sentence]:
    start = section.start
    ends = (
        match.end()
        for match in _END.finditer(text, section.start, section.end)
        if not _ABBREVIATION.search(text, max(0, match.start() - 5), match.start())
    )
    for end in (*ends, section.end):
        piece = text[start:end]
        if stripped := piece.strip():
            first = start + len(piece) - len(piece.lstrip())
            yield Sentence(stripped, first, first + len(stripped), section.name)
        start = end
