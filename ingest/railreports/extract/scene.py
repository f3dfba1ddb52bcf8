"""What every extractor needs to know of a sentence: whether it is narrative, and which train it is about."""

import re
from bisect import bisect_right

from msgspec import Struct

from railreports.document.sentences import Sentence
from railreports.extract.railroad_mentions import full_name_pattern
from railreports.extract.trains.mentions import TrainMention, train_key, train_mentions
from railreports.records import Evidence, Report
from railreports.sources.icc.document import Document

_NOT_NARRATIVE = frozenset({"summary", "closing"})
_DIGIT = re.compile(r"[0-9]")


class Line(Struct, frozen=True):
    """A sentence of the narrative."""

    sentence: Sentence
    text: str
    trains: list[TrainMention]
    topic: str | None  # the train that this sentence, or else the last one to name a train, is about
    earlier_topic: str | None  # the same, before this sentence was read


class Scene:
    def __init__(self, document: Document, report: Report, quotations: list[tuple[int, int]]) -> None:
        """`quotations` are the spans, in order, of the rules that the report prints: they tell of no event."""
        self.document = document
        self.report = report
        self.lines: list[Line] = []
        self._railroads = [(road.name, full_name_pattern(road.name)) for road in report.railroads]
        self._quotes: dict[int, Evidence] = {}
        starts = [start for start, _ in quotations]
        topic = None
        for sentence in document.sentences:
            quotation = bisect_right(starts, sentence.start) - 1
            if sentence.section in _NOT_NARRATIVE or (quotation >= 0 and sentence.start < quotations[quotation][1]):
                continue
            trains = train_mentions(sentence.text) if _DIGIT.search(sentence.text) else []
            earlier, topic = topic, next((train.number for train in trains if not train.is_object), topic)
            self.lines.append(Line(sentence, sentence.text, trains, topic, earlier))

    def quote(self, line: Line) -> Evidence:
        start = line.sentence.start
        if start not in self._quotes:
            self._quotes[start] = self.document.quote(line.sentence)
        return self._quotes[start]

    def involved(self, number: str | None) -> str | None:
        """The `Train.number` of a train as the text names it, if it is one of the accident's."""
        if number is None:
            return None
        key = train_key(number)
        return next((t.number for t in self.report.trains if t.number and train_key(t.number) == key), None)

    def only_train(self) -> str | None:
        """The accident's train, if there was no second."""
        trains = self.report.trains
        return trains[0].number if len(trains) == 1 and "collision" not in (self.report.kind or "") else None

    def railroad_in(self, text: str) -> str | None:
        """The one railroad of the report that `text` names, or the report's only railroad."""
        return self._railroads[0][0] if len(self._railroads) == 1 else self.railroad_named(text)

    def railroad_named(self, text: str) -> str | None:
        named = [name for name, pattern in self._railroads if pattern.search(text)]
        return named[0] if len(named) == 1 else None

    def warn(self, warning: str) -> None:
        if warning not in self.report.warnings:
            self.report.warnings.append(warning)
