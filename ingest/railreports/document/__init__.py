"""One report's text, ready for extraction, whoever issued it."""

import re
import sys
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property

from railreports.document.front import Front
from railreports.document.pages import PAGE_BREAK, Pages, Span
from railreports.document.passage import Passage
from railreports.document.sentences import SectionSpan, Sentence, split_sentences
from railreports.document.speakers import attribute_speakers
from railreports.document.spelling import damaged_share
from railreports.document.style import NEVER, HouseStyle, compiled
from railreports.patterns import fragment
from railreports.records import Evidence, Section

_SAMPLE = 6000  # characters
_ROUGH = 0.13  # the share of damaged words when about 3 characters in 100 are misread


class Document:
    """`text` is the tidy text of the passages that have been added. Extractors search it, and `evidence` turns what
    they find into exact quotes of `source`."""

    def __init__(self, source: str, style: HouseStyle) -> None:
        self.source = source
        self.style = style
        self.damage = damaged_share(source[:_SAMPLE]) if style.scanned else 0.0
        self.front = Front()
        self.text = ""
        self.sections: list[SectionSpan] = []
        self.sentences: list[Sentence] = []
        self._passages: list[Passage] = []
        self._passage_starts: list[int] = []
        self._has_page_breaks = PAGE_BREAK in source

    @property
    def is_rough(self) -> bool:
        """Whether it is so poor a scan that what stands only once may be misread."""
        return self.damage > _ROUGH

    @cached_property
    def pages(self) -> Pages:
        head = self.style.running_head
        return Pages(self.source, compiled(self.style.furniture), compiled(head) if head else None)

    def passage(self, start: int, end: int) -> Passage:
        """The lines between two offsets of the source, without running heads."""
        return Passage(self, [(line.start, line.end) for line in self.pages.lines(start, end)])

    def add(self, passage: Passage, sections: Section | Sequence[SectionSpan]) -> Span:
        """Append a passage to `text`, as one section or as several that lie in it. Returns its place in `text`."""
        offset = len(self.text) + bool(self.text)
        self.text = f"{self.text} {passage.text}" if self.text else passage.text
        self._passages.append(passage)
        self._passage_starts.append(offset)
        for span in [SectionSpan(sections, 0, len(passage.text))] if isinstance(sections, str) else sections:
            self.sections.append(SectionSpan(span.name, span.start + offset, span.end + offset))
        first = bisect_left(self.sections, offset, key=lambda span: span.start)
        sentences = [
            sentence
            for span in self.sections[first:]
            for sentence in split_sentences(self.text, span, telegraphic=self.style.telegraphic)
        ]
        if self.style.names_people:  # the others give no witness's account at length
            attribute_speakers(sentences)
        self.sentences += sentences
        return offset, len(self.text)

    def sentences_in(self, *sections: Section) -> list[Sentence]:
        return [sentence for sentence in self.sentences if sentence.section in sections]

    def find_line(self, written: str, start: int = 0, end: int = sys.maxsize) -> re.Match[str] | None:
        """In the source: the first match, in either case, that begins a line. Group 1 is what the pattern matched."""
        source, line = self.pages.source, f"({fragment(written) or NEVER})"
        first = compiled(line, re.M | re.I).match(source, 0, end) if start == 0 else None
        # After a plain line end, since `re` would try a pattern that opens with ^ at every character.
        return first or compiled(rf"\n{line}", re.M | re.I).search(source, max(0, start - 1), end)

    def evidence(self, start: int, end: int) -> Evidence:
        """The passage of the source behind `text[start:end]`."""
        section = self.section_at(start)
        at = bisect_right(self._passage_starts, start) - 1
        passage, offset = self._passages[at], self._passage_starts[at]
        return self.source_evidence(*passage.source_span(start - offset, min(end - offset, len(passage.text))), section)

    def section_at(self, position: int) -> Section | None:
        at = bisect_right(self.sections, position, key=lambda span: span.end)
        return self.sections[at].name if at < len(self.sections) else None

    def quote(self, sentence: Sentence) -> Evidence:
        return self.evidence(sentence.start, sentence.end)

    def quotes(self, first: Sentence, last: Sentence) -> list[Evidence]:
        """A run of sentences: one quote where they stand in one paragraph, and else one for each end."""
        run, end = self.evidence(first.start, last.end), self.quote(last)
        return [run] if run.end >= end.end else [run, end]

    def source_evidence(self, start: int, end: int, section: Section | None) -> Evidence:
        page = self.pages.number_at(start) if self._has_page_breaks else None
        return Evidence(self.source[start:end], start, end, section, page)
