"""An ICC report's text, ready for extraction."""

from railreports.records import Evidence, Section
from railreports.sources.icc.sections import find_sections
from railreports.sources.icc.summary_block import find_summary
from railreports.text.clean import clean
from railreports.text.quotable import Quotable
from railreports.text.sentences import Sentence, split_sentences
from railreports.text.speakers import attribute_speakers


class Document(Quotable):
    def __init__(self, source: str) -> None:
        super().__init__(source, clean(source))
        self.summary_block = find_summary(self.text)
        self.sections = find_sections(self.text, self.summary_block)
        self.sentences = [sentence for span in self.sections for sentence in split_sentences(self.text, span)]
        attribute_speakers(self.sentences)

    def sentences_in(self, *sections: Section) -> list[Sentence]:
        return [sentence for sentence in self.sentences if sentence.section in sections]

    def quote(self, sentence: Sentence) -> Evidence:
        return self.evidence(sentence.start, sentence.end)

    def _section_at(self, position: int) -> Section | None:
        return next((span.name for span in self.sections if position < span.end), None)
