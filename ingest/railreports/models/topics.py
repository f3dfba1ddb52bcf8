"""Which modes a passage is about, by its cues and the learned model together."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from railreports.document.boundaries import sentences_of
from railreports.models.clauses import clauses_of
from railreports.models.linear import ModeModel, Scores
from railreports.records import Method

_SEAM = re.compile(
    r"[;,] (?:and |which |resulting |causing )|;| (?:because|due to|as a result of|caused by"
    r"|result(?:ing|ed) (?:in|from)"
    r"|led to|leading to|and the|while|when) "
)
_FEWEST_WORDS = 4
_PART_DISCOUNT = 0.93  # a clause on its own can mislead
_FAULT_CUES = ("cues", "loose", "modern")
_LONGEST = 3000  # characters


@dataclass(frozen=True, slots=True)
class Topic:
    mode: str
    confidence: float
    method: Method  # "cue" where a cue matched and the model agreed
    words: list[str]
    passages: list[str]  # the whole, its sentences or their clauses: those that are about the mode


@lru_cache(maxsize=2048)
def cues_in(text: str) -> frozenset[str]:
    """The kind and mode of each cue that matches, as the model's features. "any" stands for every kind of fault."""
    matches = {(match.kind, match.mode) for clause in clauses_of(text) for match in clause.matches}
    faults = {f"any:{mode}" for kind, mode in matches if kind in _FAULT_CUES}
    return frozenset({f"{kind}:{mode}" for kind, mode in matches} | faults)


def weigh(model: ModeModel, text: str) -> Scores:
    return model.confidences(text, cues_in(text))


def find_topics(model: ModeModel, text: str, least: float) -> list[Topic]:
    """The modes of at least that confidence, the surest first."""
    text = text[:_LONGEST]
    parts = [text, *dict.fromkeys(_parts(text))]
    scores = np.array([weigh(model, part) for part in parts])
    scores[1:] *= _PART_DISCOUNT
    topics = []
    for column in np.flatnonzero(scores.max(axis=0) >= least):
        mode, best = model.modes[column], parts[int(scores[:, column].argmax())]
        method: Method = "cue" if f"any:{mode}" in cues_in(text) else "model"
        about = [part for part, score in zip(parts, scores[:, column], strict=True) if score >= least]
        topics.append(
            Topic(mode, round(float(scores[:, column].max()), 2), method, model.telling_words(best, mode), about)
        )
    return sorted(topics, key=lambda topic: -topic.confidence)


def _parts(text: str) -> Iterator[str]:
    for sentence in sentences_of(text):
        clauses = _SEAM.split(sentence)
        for part in (sentence, *(clauses if len(clauses) > 1 else ())):
            if part != text and len(part.split()) >= _FEWEST_WORDS:
                yield part
