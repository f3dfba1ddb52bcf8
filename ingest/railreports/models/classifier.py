"""The one interface to the cues and the learned models: a passage in, scored failure modes out."""

import math
import tomllib
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import compress
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from railreports.document.pages import Span
from railreports.document.style import Form
from railreports.models.clauses import clauses_of
from railreports.models.encoder import STANCES, Encoder, shipped_encoder
from railreports.models.linear import LinearModel, Scores, load_model
from railreports.models.segments import joined_segments, segments_of

# A model for each idiom. That for prose tells which modes a sentence speaks of, whether it asserts or denies them.
WEIGHTS: dict[Form, Path] = {
    "prose": Path(__file__).with_name("subjects.npz"),
    "findings": Path(__file__).with_name("findings.npz"),
    "codes": Path(__file__).with_name("narratives.npz"),
}
CALIBRATION = Path(__file__).with_name("calibration.toml")

Calibration = dict[str, dict[str, float]]  # for each kind of finding, the slope and offset of its logits

_MAY_LEAD, _MAY_TELL = 0.2, 0.12
_ENCODER_SHARE = 0.5
_BY_CONNECTIVE, _BESIDE_ENCODER = 0.9, 0.5  # what a connective alone counts for
_ABOUT = 0.6  # of the probability in the segment that tells of a mode best
_PART_DISCOUNT = 0.93  # a clause on its own can mislead
_FAULT_CUES = ("cues", "loose", "modern")
_TELLS_ALONE = 0.5
_SUREST = 0.99  # the held-out findings are too few to bear out more
_NEGLIGIBLE = 0.03
_LONGEST = 3000  # characters


@dataclass(frozen=True, slots=True)
class Label:
    mode: str
    probability: float
    cue: str | None  # the name of a cue that matched, if one did
    words: list[str]  # those that weighed most with the model
    passages: list[str]  # the segments or the sentence that tell of the mode


class Segmented(NamedTuple):
    spans: Sequence[Span]
    modes: list[dict[str, float]]  # of each segment, unless there is no link
    links: dict[tuple[int, int], float]  # that the first segment is said to have led to the second


@lru_cache(maxsize=2048)
def cue_features(text: str) -> dict[str, str]:
    """The kind and mode of each cue that matches, with the cue's name. The kind "any" is every kind of fault."""
    matches = [match for clause in clauses_of(text) for match in clause.matches][::-1]
    faults = {f"any:{match.mode}": match.cue for match in matches if match.kind in _FAULT_CUES}
    return {f"{match.kind}:{match.mode}": match.cue for match in matches} | faults


class Classifier:
    """A linear model, and the encoder beside it where there is time for one."""

    def __init__(
        self, model: LinearModel, encoder: Encoder | None = None, calibration: Calibration | None = None
    ) -> None:
        self._model = model
        self._encoder = encoder
        self._calibration = calibration or {}

    def probabilities(self, passage: str) -> dict[str, float]:
        """By the linear model alone, which is quick: each mode that the passage may tell of, the likeliest first."""
        return self._ranked(self._linear(passage))

    def labels(self, passage: str, threshold: float, kind: Literal["cause", "hazard"] = "cause") -> list[Label]:
        """The modes that a finding of that kind, or any segment of it, tells of; the likeliest first."""
        scores = self._linear(passage := passage[:_LONGEST])
        if self._calibrated(_mixed(scores, np.ones_like(scores)), kind).max() < threshold:
            return []  # whatever the encoder would say
        spans = tuple(segments_of(passage))
        by_segment = np.ones((len(spans), len(scores)), np.float32)
        if self._encoder:
            encoded = self._encoder.encode(passage, spans).modes[:, self._encoder_columns]
            by_segment = encoded[1:]
            scores = _mixed(scores, np.maximum(encoded[0], _PART_DISCOUNT * encoded.max(axis=0)))
        scores = self._calibrated(scores, kind)
        labels = []
        for column in np.flatnonzero(scores >= threshold):
            mode, own = self._model.modes[column], by_segment[:, column]
            about = [passage[start:end].strip() for start, end in compress(spans, own >= _ABOUT * own.max())]
            words = self.telling_words(passage, mode)
            labels.append(Label(mode, round(float(scores[column]), 2), self.cue(passage, mode), words, about))
        return sorted(labels, key=lambda label: -label.probability)

    def segmented(self, passage: str, modes: Collection[str]) -> Segmented:
        """Which segment is said to have led to which, and which of the `modes` each tells of."""
        spans = tuple(segments_of(passage := passage[:_LONGEST]))
        encoding = self._encoder.encode(passage, spans) if self._encoder and len(spans) > 1 else None
        links = dict.fromkeys(joined_segments(passage, spans), _BESIDE_ENCODER if encoding else _BY_CONNECTIVE)
        if encoding:
            for first, second in np.argwhere(encoding.links >= _MAY_LEAD).tolist():
                links[first, second] = max(links.get((first, second), 0), float(encoding.links[first, second]))
        columns = [column for column, mode in enumerate(self._model.modes) if mode in modes]
        encoded = encoding.modes[1:, self._encoder_columns] if encoding else None
        if links and encoded is not None:  # most findings tell of one mode, and need no closer look
            whole = _mixed(self._linear(passage), encoded.max(axis=0))
            links = links if np.count_nonzero(whole[columns] >= _MAY_TELL) > 1 else {}
        if not links:
            return Segmented(spans, [], {})
        scores = np.array([self._linear(passage[start:end]) for start, end in spans])
        scores = scores if encoded is None else _mixed(scores, encoded)
        told = [{self._model.modes[column]: float(row[column]) for column in columns} for row in scores]
        return Segmented(spans, told, links)

    def gives_part(self, passage: str) -> float:
        """The encoder's probability that the passage gives something a part in the accident."""
        return float(self._encoder.encode(passage[:_LONGEST]).stances[STANCES.index("causal")]) if self._encoder else 0

    def subjects(self, passage: str) -> dict[str, float]:
        """The modes that the passage speaks of, by both models."""
        scores = self._linear(passage := passage[:_LONGEST])
        if self._encoder:
            scores = _mixed(scores, self._encoder.encode(passage).subjects[self._encoder_columns])
        return self._ranked(scores)

    @cached_property
    def _encoder_columns(self) -> list[int]:
        return [self._encoder.modes.index(mode) for mode in self._model.modes] if self._encoder else []

    def _calibrated(self, scores: Scores, kind: str) -> Scores:
        if not (line := self._calibration.get(kind)):
            return scores
        odds = (scores / (1.001 - scores)) ** line["slope"] * math.exp(line["offset"])
        return np.minimum(odds / (1 + odds), _SUREST).astype(np.float32)

    def _linear(self, passage: str) -> Scores:
        return self._model.probabilities(passage, cue_features(passage))

    def _ranked(self, scores: Scores) -> dict[str, float]:
        columns = np.flatnonzero(scores >= _NEGLIGIBLE)
        ranked = sorted(zip(scores[columns].tolist(), columns.tolist(), strict=True), key=lambda pair: -pair[0])
        return {self._model.modes[column]: probability for probability, column in ranked}

    def cue(self, passage: str, mode: str) -> str | None:
        """The name of the first cue of the mode that matches."""
        return cue_features(passage).get(f"any:{mode}")

    def telling_words(self, passage: str, mode: str) -> list[str]:
        return self._model.telling_words(passage, mode)

    def sentence_labels(
        self, sentences: Sequence[str], signs: frozenset[str], threshold: float, may_tell: Callable[[str, str], bool]
    ) -> list[Label]:
        """The modes that the sentences tell of together, each with the one that tells it best, if it does so alone."""
        cues = [cue_features(sentence) for sentence in sentences]
        whole = self._model.probabilities(" ".join(sentences), signs.union(*cues))
        columns = sorted(np.flatnonzero(whole >= threshold), key=lambda column: -whole[column])
        if len(sentences) == 1 or not columns:
            alone = whole[None]
        else:
            alone = np.array(
                [self._model.probabilities(*one) for one in zip(sentences, map(signs.union, cues), strict=True)]
            )
        labels = []
        for column in columns:
            mode = self._model.modes[column]
            own = alone[:, column] * [may_tell(sentence, mode) for sentence in sentences]
            if own.max() >= _TELLS_ALONE:
                best = sentences[int(own.argmax())]
                words = self.telling_words(best, mode)
                labels.append(Label(mode, round(float(own.max()), 2), self.cue(best, mode), words, [best]))
        return labels

    def most_telling(self, passages: Sequence[str], mode: str) -> str:
        return max(passages, key=lambda passage: self.probabilities(passage).get(mode, 0))


def _mixed(linear: Scores, encoded: Scores) -> Scores:
    return linear + _ENCODER_SHARE * (encoded - linear)


@cache
def shipped_classifier(form: Form) -> Classifier:
    """A table's many thousand narratives leave no time for the encoder."""
    calibration = tomllib.loads(CALIBRATION.read_text("utf-8")) if form == "findings" else None
    return Classifier(load_model(WEIGHTS[form]), None if form == "codes" else shipped_encoder(), calibration)
