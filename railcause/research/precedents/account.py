"""Reads an account or a draft report for its causes, its kind and its equipment, by the reader's own means."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from railcause.common.accents import composed
from railcause.common.errors import UsageError
from railcause.common.wording import one_line
from railcause.graph.conditions import TRAFFIC
from railcause.graph.vocabulary import synonyms
from railcause.presentation.labels import label
from railcause.research.precedents.words import content_words
from railcause.research.questions import lexicon
from railreports.document.boundaries import sentences_of
from railreports.document.spelling import is_word
from railreports.extract.causes.listed import plain_text
from railreports.extract.findings.levels import excludes
from railreports.extract.header.kinds import kind_told
from railreports.extract.safeguards import safeguards_named
from railreports.files import limits
from railreports.models.classifier import shipped_classifier
from railreports.records import Factor, Report

_RECOGNISED, _SUREST = 0.4, 0.99  # the least probability of a cause, and the most
_BESIDE_THE_LIKELIEST = 0.5  # of its probability
_MOST_CAUSES, _MOST_WORDS = 5, 40
_SHORTEST_REPORT = 600  # characters
_MOST_SENTENCES, _MOST_ENCODED = 3000, 40
_SHORT_ACCOUNT = 6  # sentences: a longer text also tells of much that played no part
_NO_CAUSES = ("unclassified", "undetermined")
_CONTRAST = re.compile(r"(?i);|\b(?:but|however|instead)\b")
_NO_TRAIN = re.compile(r"(?i)\bdangerous goods|\bpassenger(?:s\b|(?! +(?:train|service|car|coach|unit)))")
_COLLISIONS = ("head-on collision", "rear-end collision", "side collision", "other collision")


@dataclass(frozen=True)
class Understanding:
    causes: dict[str, float]  # the probability of each failure mode, the likeliest first
    kinds: tuple[str, ...]  # any of which the accident may be
    equipment: tuple[str, ...]  # "passenger train", "automatic train control"
    words: dict[str, str]  # by their stems
    report: Report | None = None  # the record, if the text was read as a whole report

    def __str__(self) -> str:
        causes = ", ".join(f"{label('mode', mode).lower()} ({share:.0%})" for mode, share in self.causes.items())
        parts = {"Causes recognised": causes, "Kind": self.kind, "Equipment": ", ".join(self.equipment)}
        told = [f"{name}: {words}." for name, words in parts.items() if words]
        return " ".join(told if causes else ["No cause was recognised.", *told])

    @property
    def kind(self) -> str:
        return "collision" if self.kinds == _COLLISIONS else " or ".join(self.kinds)


def understand(text: str) -> Understanding:
    if not re.search(r"[^\W_]", text):
        raise UsageError("the account has no words: say in a sentence or two what happened")
    if len(text) > limits.TEXT_CHARACTERS:
        raise UsageError(f"the account is longer than the limit of {limits.TEXT_CHARACTERS:,} characters")
    text = composed(text)
    report = _as_report(text) if len(text) >= _SHORTEST_REPORT else None
    factors = [one for one in report.factors if one.is_counted and one.mode not in _NO_CAUSES] if report else []
    if report and factors:
        factors.sort(key=lambda factor: factor.role != "primary")
        causes = _likeliest((factor.mode, certainty(factor)) for factor in factors)
        told = " ".join(
            plain_text(one_line(quote.quote)) for one in factors if one.mode in causes for quote in one.evidence
        )
        kinds = (report.kind,) if report.kind else ()
        return Understanding(causes, kinds, tuple(sorted(equipment_of(report))), _words(told), report)
    sentences = [part for sentence in sentences_of(one_line(text))[:_MOST_SENTENCES] for part in _asserted(sentence)]
    opening = " ".join(sentences[:_SHORT_ACCOUNT])[: 2 * _SHORTEST_REPORT]
    causes, telling = _causes_in(sentences)
    told = opening if len(sentences) <= _SHORT_ACCOUNT else " ".join([*telling, opening])
    return Understanding(causes, _kinds_in(opening), _equipment_in(told), _words(told), report)


def certainty(factor: Factor) -> float:
    """The model's confidence is calibrated only on the boards' findings."""
    return factor.confidence if factor.finding and factor.confidence else 1


def equipment_of(report: Report) -> set[str]:
    trains = {f"{name} train" for train in report.trains if (name := TRAFFIC.get(train.service or ""))}
    return trains | {label("safeguard", safeguard.kind) for safeguard in report.safeguards}


def _as_report(text: str) -> Report | None:
    from railreports.batch import reread

    (report,) = reread([("<draft>", text)], 1)
    return report if isinstance(report, Report) else None


def _asserted(sentence: str) -> list[str]:
    """Without what it rules out."""
    if not excludes(sentence):
        return [sentence]
    return [clause for clause in _CONTRAST.split(sentence) if clause.strip() and not excludes(clause)]


def _causes_in(sentences: list[str]) -> tuple[dict[str, float], list[str]]:
    """With the sentences that tell of them."""
    classifier = shipped_classifier("findings")
    named = lexicon.meaning_of(lexicon.stems_of(sentences[0])) if len(sentences) == 1 else None
    if named and named.name == "mode":  # a bare name, such as "sun kink", gives a model too little to go on
        return {named.value: _SUREST}, sentences
    is_long = len(sentences) > _SHORT_ACCOUNT
    if is_long:
        sentences = sorted(sentences, key=lambda one: -max(classifier.probabilities(one).values(), default=0))
    found = []
    for sentence in sentences[:_MOST_ENCODED]:
        part = classifier.gives_part(sentence) if is_long else 1
        # A label says that the failure is asserted, and a subject that it is what the sentence is about.
        subjects = classifier.subjects(sentence)
        for one in classifier.labels(sentence, _RECOGNISED):
            found.append((one.mode, part * (one.probability + subjects.get(one.mode, 0)) / 2, sentence))
        found += [(mode, part, sentence) for mode in _named_by_jargon(sentence)]
    causes = _likeliest((mode, probability) for mode, probability, _ in found)
    found.sort(key=lambda one: -one[1])
    return causes, list(dict.fromkeys(one for mode, share, one in found if mode in causes and share >= _RECOGNISED))


def _named_by_jargon(sentence: str) -> list[str]:
    """The modes with a synonym that is in no dictionary, such as "SPAD", and so may be new to the models."""
    words = {word.removesuffix("s") for word in re.findall(r"[a-z]+", sentence.lower())}
    return [mode for name, mode in synonyms().items() if name.lower() in words and not is_word(name.lower())]


def _likeliest(found: Iterable[tuple[str, float]]) -> dict[str, float]:
    causes: dict[str, float] = {}
    for mode, probability in sorted(found, key=lambda pair: -pair[1]):
        least = max(_RECOGNISED, _BESIDE_THE_LIKELIEST * max(causes.values(), default=0))
        if probability >= least and mode not in _NO_CAUSES:
            causes.setdefault(mode, min(round(probability, 2), _SUREST))
    return dict(islice(causes.items(), _MOST_CAUSES))


def _words(text: str) -> dict[str, str]:
    return dict(islice(content_words(text).items(), _MOST_WORDS))


def _kinds_in(text: str) -> tuple[str, ...]:
    """By the reader's signs, and else by the everyday phrases of questions."""
    named = (kind for kind in _named_values("kind", text) if kind != "highway crossing")  # "crossing" is a verb too
    kind = told if (told := kind_told(text)) else next(named, "other")
    return () if kind == "other" else _COLLISIONS if kind == "other collision" else tuple(kind.split(","))


def _equipment_in(text: str) -> tuple[str, ...]:
    trains = [f"{name} train" for name in _named_values("service", _NO_TRAIN.sub("", text))]
    return (*trains, *(label("safeguard", kind) for kind in safeguards_named(text)))


def _named_values(name: str, text: str) -> list[str]:
    """The values of that filter whose phrases the text holds, word for word."""
    told = _stemmed(text)
    values = lexicon.table()["filters"][name]
    return [value for value, phrases in values.items() if any(_stemmed(one) in told for one in phrases.split("; "))]


def _stemmed(text: str) -> str:
    return f" {' '.join(map(lexicon.stem, re.findall('[a-z]+', text.lower())))} "
