"""A report's text, ready for extraction."""

import re
from bisect import bisect_left

from railreports.records import Evidence, Section
from railreports.text.clean import clean
from railreports.text.sections import find_sections
from railreports.text.sentences import Sentence, split_sentences
from railreports.text.speakers import attribute_speakers
from railreports.text.summary_block import find_summary

PAGE_BREAK = "\f"


class Document:
    """Extractors search `text`, and turn what they find into quotes of `source` with `evidence`."""

    def __init__(self, source: str) -> None:
        self.source = source
        self._cleaned = clean(source)
        self.text = self._cleaned.text
        self.summary_block = find_summary(self.text)
        self.sections = find_sections(self.text, self.summary_block)
        self.sentences = [sentence for span in self.sections for sentence in split_sentences(self.text, span)]
        attribute_speakers(self.sentences)
        self._page_breaks = [match.start() for match in re.finditer(PAGE_BREAK, source)]

    def sentences_in(self, *sections: Section) -> list[Sentence]:
        return [sentence for sentence in self.sentences if sentence.section in sections]

    def evidence(self, start: int, end: int) -> Evidence:
        """The passage of the source behind `text[start:end]`."""
        section = next((span.name for span in self.sections if start < span.end), None)
        start, end = self._cleaned.source_span(start, end)
        page = bisect_left(self._page_breaks, start) + 1 if self._page_breaks else None
        return Evidence(self.source[start:end], start, end, section, page)

    def quote(self, sentence: Sentence) -> Evidence:
        return self.evidence(sentence.start, sentence.end)
