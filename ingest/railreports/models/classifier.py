"""The one interface to the cues and the learned models: a passage in, scored failure modes out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from railreports.document.boundaries import sentences_of
from railreports.document.style import Form
from railreports.models.clauses import clauses_of
from railreports.models.linear import LinearModel, load_model
from railreports.patterns import pattern

# A model for each idiom. That for prose tells which modes a sentence speaks of, whether it asserts or denies them.
WEIGHTS: dict[Form, Path] = {
    "prose": Path(__file__).with_name("subjects.npz"),
    "findings": Path(__file__).with_name("findings.npz"),
    "codes": Path(__file__).with_name("narratives.npz"),
}

_SEAM = pattern(
    r"""
    [;,] (?:and |which |resulting |causing )|;
    |[ ](?:because|due to|as a result of|caused by|result(?:ing|ed) (?:in|from)|led to|leading to|and the|while|when)[ ]
    """,
    matches=["the rail broke because it was worn"],
    rejects=["a worn and broken rail"],
)
_FEWEST_WORDS = 4
_PART_DISCOUNT = 0.93  # a clause on its own can mislead
_FAULT_CUES = ("cues", "loose", "modern")
_NEGLIGIBLE = 0.03
_LONGEST = 3000  # characters


@dataclass(frozen=True, slots=True)
class Label:
    mode: str
    probability: float
    cue: str | None  # the name of a cue that matched, if one did
    words: list[str]  # those that weighed most with the model
    passages: list[str]  # the whole, its sentences or their clauses: those that are about the mode


@lru_cache(maxsize=2048)
def cue_features(text: str) -> dict[str, str]:
    """The kind and mode of each cue that matches, with the cue's name. The kind "any" is every kind of fault."""
    matches = [match for clause in clauses_of(text) for match in clause.matches][::-1]
    faults = {f"any:{match.mode}": match.cue for match in matches if match.kind in _FAULT_CUES}
    return {f"{match.kind}:{match.mode}": match.cue for match in matches} | faults


class Classifier:
    def __init__(self, model: LinearModel) -> None:
        self._model = model

    def probabilities(self, passage: str, signs: frozenset[str] = frozenset()) -> dict[str, float]:
        """Of each mode that the passage as a whole may tell of, the likeliest first. `signs` are further features."""
        scores = self._model.probabilities(passage, cue_features(passage).keys() | signs)
        columns = np.flatnonzero(scores >= _NEGLIGIBLE)
        ranked = sorted(zip(scores[columns].tolist(), columns.tolist(), strict=True), key=lambda pair: -pair[0])
        return {self._model.modes[column]: probability for probability, column in ranked}

    def labels(self, passage: str, threshold: float) -> list[Label]:
        """The modes that the passage, or any sentence or clause of it, tells of; the likeliest first."""
        passage = passage[:_LONGEST]
        parts = [passage, *dict.fromkeys(_parts(passage))]
        scores = np.array([self._model.probabilities(part, cue_features(part)) for part in parts])
        scores[1:] *= _PART_DISCOUNT
        labels = []
        for column in np.flatnonzero(scores.max(axis=0) >= threshold):
            mode, own = self._model.modes[column], scores[:, column]
            about = [part for part, score in zip(parts, own, strict=True) if score >= threshold]
            words = self.telling_words(parts[int(own.argmax())], mode)
            labels.append(Label(mode, round(float(own.max()), 2), self.cue(passage, mode), words, about))
        return sorted(labels, key=lambda label: -label.probability)

    def cue(self, passage: str, mode: str) -> str | None:
        """The name of the first cue of the mode that matches."""
        return cue_features(passage).get(f"any:{mode}")

    def telling_words(self, passage: str, mode: str) -> list[str]:
        return self._model.telling_words(passage, mode)

    def most_telling(self, passages: Sequence[str], mode: str) -> int:
        """Which of the passages says most for the mode."""
        if len(passages) == 1:
            return 0
        return max(range(len(passages)), key=lambda at: self._model.evidence_for(passages[at], mode))


@cache
def shipped_classifier(form: Form) -> Classifier:
    return Classifier(load_model(WEIGHTS[form]))


def _parts(text: str) -> Iterator[str]:
    for sentence in sentences_of(text):
        clauses = _SEAM.split(sentence)
        for part in (sentence, *(clauses if len(clauses) > 1 else ())):
            if part != text and len(part.split()) >= _FEWEST_WORDS:
                yield part
