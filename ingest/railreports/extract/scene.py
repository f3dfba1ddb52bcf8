"""What every extractor is given: the document, the record so far, and which train each sentence is about."""

import re
from bisect import bisect_right
from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar, cast

from msgspec import Struct

from railreports.document import Document
from railreports.document.sentences import Sentence
from railreports.extract.railroads.mentions import full_name_pattern
from railreports.extract.rules.quoted import QuotedRule, quoted_rules
from railreports.extract.trains.mentions import TrainMention, is_same_train, train_mentions
from railreports.models.classifier import Classifier, shipped_classifier
from railreports.records import Evidence, Report

T = TypeVar("T")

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
    """One document being read: its record so far, and what several extractors share."""

    def __init__(self, document: Document, report: Report, classifier: Classifier | None = None) -> None:
        self.document = document
        self.report = report
        self._classifier = classifier
        self._shared: dict[Callable[[Scene], Any], Any] = {}
        self._quotes: dict[int, Evidence] = {}

    @property
    def classifier(self) -> Classifier:
        return self._classifier or shipped_classifier(self.document.style.form)

    def shared(self, build: "Callable[[Scene], T]") -> T:
        """What `build` makes of this scene, made once."""
        if build not in self._shared:
            self._shared[build] = build(self)
        return cast(T, self._shared[build])

    @cached_property
    def quoted_rules(self) -> list[QuotedRule]:
        return quoted_rules(self.document)

    @cached_property
    def lines(self) -> list[Line]:
        """The rules that the report prints are left out: they tell of no event."""
        starts = [rule.start for rule in self.quoted_rules]
        lines: list[Line] = []
        topic: str | None = None
        for sentence in self.document.sentences:
            at = bisect_right(starts, sentence.start) - 1
            if sentence.section in _NOT_NARRATIVE or (at >= 0 and sentence.start < self.quoted_rules[at].end):
                continue
            trains = train_mentions(sentence.text) if _DIGIT.search(sentence.text) else []
            earlier, topic = topic, next((train.number for train in trains if not train.is_object), topic)
            lines.append(Line(sentence, sentence.text, trains, topic, earlier))
        return lines

    @cached_property
    def _railroads(self) -> list[tuple[str, re.Pattern[str]]]:
        return [(road.name, full_name_pattern(road.name)) for road in self.report.railroads]

    def quote(self, line: Line) -> Evidence:
        start = line.sentence.start
        if start not in self._quotes:
            self._quotes[start] = self.document.quote(line.sentence)
        return self._quotes[start]

    def involved(self, number: str | None) -> str | None:
        """The `Train.number` of a train as the text names it, if it is one of the accident's."""
        if number is None:
            return None
        return next((t.number for t in self.report.trains if t.number and is_same_train(t.number, number)), None)

    def only_train(self) -> str | None:
        """The accident's train, if there was no second."""
        trains = self.report.trains
        return trains[0].number if len(trains) == 1 and "collision" not in (self.report.kind or "") else None

    def railroad_in(self, text: str) -> str | None:
        """The one railroad of the report that `text` names, or the report's only railroad."""
        if self.document.style.form == "findings":  # today rules and lines are shared: an operator need own neither
            return None
        return self._railroads[0][0] if len(self._railroads) == 1 else self.railroad_named(text)

    def railroad_named(self, text: str) -> str | None:
        named = [name for name, pattern in self._railroads if pattern.search(text)]
        return named[0] if len(named) == 1 else None

    def warn(self, warning: str) -> None:
        if warning not in self.report.warnings:
            self.report.warnings.append(warning)
