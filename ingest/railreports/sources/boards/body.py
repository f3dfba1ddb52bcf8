"""Finds the paragraphs in which a board tells of this occurrence, from the summary to the end of the analysis.

Reports retell other accidents at length, under headings of their own or in passing. Those paragraphs are left out.
"""

import re
from collections.abc import Iterator

from railreports.document import Document
from railreports.document.boundaries import sentence_ends
from railreports.document.outline import heading_words
from railreports.document.pages import Line
from railreports.document.passage import Passage, clipped
from railreports.document.style import compiled
from railreports.names.dates import MONTH, dates_in, years_in
from railreports.patterns import pattern
from railreports.records import Section
from railreports.sources.profiles import Layout

_PARAGRAPH = re.compile(r"(?:\d{1,3}\.?|[a-z]\.|[l•●])\s+(?=\S)")
_CAPTION = re.compile(r"(?:Figure|Photo|Table) \d+[a-z]?\b[:. ]|©|Image$")
_OCCURRENCE = r"(?:accident|incident|occurrence|collision|derailment|event|investigation|SPAD)"
_OTHER_OCCURRENCES = pattern(
    rf"""
    (?i)\b(?:previous|similar|other|related|prior|earlier|past|history of) (?:\w+ ){{0,3}}{_OCCURRENCE}s
    |\b(?:previous|similar|related|prior|earlier) (?:\w+ )?{_OCCURRENCE}\b
    """,
    matches=["Previous occurrences of a similar character", "a similar accident"],
    rejects=["Events preceding the accident", "the other train in the collision"],
)
_MISHAP = re.compile(r"(?i)accident|incident|occurrence|colli[ds]|derail|struck|SPAD|passed|ran ")
_DATED = pattern(
    rf"\b(?:[Oo]n \d\d? |[Ii]n ){MONTH}|\b[Ii]n (?:19|20)\d\d",
    matches=["On 4 March 2009, a train", "a derailment in 1998"],
    rejects=["on 4 occasions", "in 2 minutes"],
)
_LONGEST_HEADING = 80  # characters
_EARLIEST_END = 0.35  # of the text: a summary has conclusions and recommendations too
_MONTH = len("2010-02")


def add_body(document: Document, layout: Layout, start: int, number: str | None) -> None:
    """`number` is the report's own, by which another's can be told."""
    ending, analysis = (compiled(written, re.IGNORECASE) for written in (layout.body.end, layout.body.analysis))
    retelling = _Retelling(document, layout, number)
    section: Section = "description"
    for lines, is_heading in _paragraphs(document, start):
        if is_heading:
            words = heading_words(lines[0].text)
            if lines[0].start > _EARLIEST_END * len(document.source) and ending.fullmatch(words):
                return
            section = "discussion" if analysis.fullmatch(words) else section
            retelling.note_heading(words)
        elif not _CAPTION.match(lines[0].text):
            mark = _PARAGRAPH.match(lines[0].text)
            spans = [(line.start, line.end) for line in lines]
            passage = retelling.own_part(
                Passage(document, clipped(spans, spans[0][0] + (mark.end() if mark else 0), spans[-1][1]))
            )
            if passage:
                document.add(passage, section)


def _paragraphs(document: Document, start: int) -> Iterator[tuple[list[Line], bool]]:
    """The lines of each, and whether it is a heading. Quicker than the outline, which also nests lists."""
    pages, lines = document.pages, list[Line]()
    for line in pages.lines(start):
        text = line.text
        is_finished = not lines or lines[-1].text[-1] in ".:;?!)”’" or lines[-1].text.endswith(("; and", "; or"))
        is_short = len(text) < (min(_LONGEST_HEADING, 0.8 * pages.width) if pages.is_wrapped else _LONGEST_HEADING)
        if (
            is_short
            and text[-1].isalpha()
            and (is_finished or not pages.is_wrapped)
            and text.lstrip("0123456789. ")[:1].isupper()
        ):
            yield from [(lines, False)] if lines else []
            yield [line], True
            lines = []
            continue
        opens = not pages.is_wrapped or (
            is_finished and (line.after_blank or _PARAGRAPH.match(text) or _CAPTION.match(text))
        )
        if lines and opens:
            yield lines, False
            lines = []
        lines.append(line)
    yield from [(lines, False)] if lines else []


class _Retelling:
    """Follows whether the report is telling of another accident."""

    def __init__(self, document: Document, layout: Layout, number: str | None) -> None:
        self._cited = compiled(layout.body.cited)
        self._number = re.sub(r"^0", "", (number or "").partition(" ")[0])
        self._date = next((date for _, date in dates_in(document.front.title.replace("\n", " "))), None)
        self._under_heading = self._in_list = False

    def note_heading(self, words: str) -> None:
        is_other = bool(_OTHER_OCCURRENCES.search(words)) or self._is_elsewhere(words)
        self._under_heading, self._in_list = is_other, False

    def own_part(self, passage: Passage) -> Passage | None:
        """Up to the sentence that turns to another accident."""
        text = passage.text
        if self._under_heading or (self._in_list and (text[:1].islower() or _DATED.match(text) or text[-1:] == ";")):
            return None
        self._in_list, start = False, 0
        may_turn = "19" in text or "20" in text or self._cited.search(text) or _OTHER_OCCURRENCES.search(text)
        for end in sentence_ends(text, 0, len(text)) if may_turn else ():
            if self._is_elsewhere(text[start:end]) or _OTHER_OCCURRENCES.search(text, start, end):
                self._in_list = text.endswith(":")
                kept = clipped(passage.spans, *passage.source_span(0, start - 1)) if start else None
                return Passage(passage.document, kept) if kept else None
            start = end
        return passage if text else None

    def _is_elsewhere(self, sentence: str) -> bool:
        if any(cited.lstrip("0") != self._number for cited in self._cited.findall(sentence)):
            return True
        if not (self._date and _DATED.search(sentence) and _MISHAP.search(sentence)):
            return False
        months = [date[:_MONTH] for _, date in dates_in(sentence)]
        if months:
            return self._date[:_MONTH] not in months and not re.search(r"\bthe (?:accident|incident)", sentence)
        return self._date[:4] not in years_in(sentence) and not re.search(
            r"\b(?:the|this) (?:accident|incident)", sentence
        )
