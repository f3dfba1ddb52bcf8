"""The passage of a report that best shows why it is a precedent."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from railcause.common.wording import one_line
from railcause.research.precedents.words import stems_in
from railreports.document.boundaries import sentence_ends, telegraphic_ends
from railreports.records import Evidence, Factor, Report
from railreports.sources.fra.narratives import narratives_in

_LONGEST = 600  # characters: a longer "sentence" is a table or a list of contents


class Quote(NamedTuple):
    words: str  # on one line, and whole where a page's head or foot interrupts the passage
    evidence: Evidence


def quotes_of(report: Report, factor: Factor) -> list[Quote]:
    """An FRA code's line is in railcause's words, and so is no quote."""
    finding = next((finding for finding in report.findings if finding.id == factor.finding), None)
    if finding and finding.evidence:
        return [Quote(one_line(finding.text), finding.evidence[0])]
    return [Quote(one_line(one.quote), one) for one in factor.evidence if one.section != "coded"]


def closest(quotes: list[Quote], stems: Collection[str]) -> Quote | None:
    return max(quotes, key=lambda quote: len(stems_in(quote.words).intersection(stems)), default=None)


def sentences_in(text: str, *, is_coded: bool) -> list[Quote]:
    """Of a coded record, only those of its narratives."""
    flat, quotes = re.sub(r"\s", " ", text), []
    for start, end in _narrative_spans(text) if is_coded else _spans(0, sentence_ends(flat, 0, len(flat))):
        start, end = end - len(flat[start:end].lstrip()), start + len(flat[start:end].rstrip())
        if start < end:
            quotes.append(Quote(one_line(text[start:end]), Evidence(text[start:end], start, end)))
    return [quote for quote in quotes if len(quote.words) <= _LONGEST] or quotes


def _narrative_spans(text: str) -> Iterator[tuple[int, int]]:
    for _, narrative in narratives_in(text):
        start = text.index(f":\n{narrative}") + 2
        end = start + len(narrative)
        yield from [(start, end)] if len(narrative) <= _LONGEST else _spans(start, telegraphic_ends(text, start, end))


def _spans(start: int, ends: Iterator[int]) -> Iterator[tuple[int, int]]:
    for end in ends:
        yield start, end
        start = end
