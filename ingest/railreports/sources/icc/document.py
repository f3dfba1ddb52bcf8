"""An ICC report's text, ready for extraction."""

from railreports.document.clean import clean
from railreports.document.quotable import Quotable
from railreports.document.sentences import Sentence, split_sentences
from railreports.document.speakers import attribute_speakers
from railreports.document.spelling import damaged_share
from railreports.records import Evidence, Section
from railreports.sources.icc.sections import find_sections
from railreports.sources.icc.set_phrases import mend_set_phrases
from railreports.sources.icc.summary_block import find_summary

_SAMPLE = 6000  # characters
_BLEMISHED, _ROUGH = 0.025, 0.13  # shares of damaged words; the second is about 3 characters in 100


class Document(Quotable):
    def __init__(self, source: str) -> None:
        cleaned = clean(source)
        damage = damaged_share(source[:_SAMPLE])
        if damage > _BLEMISHED:
            mend_set_phrases(cleaned)
        super().__init__(source, cleaned)
        self.is_rough = damage > _ROUGH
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
