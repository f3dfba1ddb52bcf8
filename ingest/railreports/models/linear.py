"""The learned model: a weight for each word, pair of words and cue, for each mode. docs/model.md is its card."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

CUE_PREFIX = "cue:"

_WORD = re.compile(r"[a-z]{2,}")
# One spelling for "noncompliance" and "non-compliance", and for "overspeed" and "over-speed".
_PREFIX = re.compile(r"\bnon(?=[a-z]{4})(?!ethe)|\b(over|under|mis|un|re|de|pre|sub|co)-")
_LEVELS = 127  # weights are stored as signed bytes, with a scale for each term
_TELLING_WORDS = 4
# Below 1, so that a mode is not drowned in a sentence that tells of several.
_LENGTH_POWER = 0.75
_USUAL_NORM = 20.0

Scores = NDArray[np.float32]


def terms_of(text: str) -> tuple[list[str], list[str]]:
    """The words, and the pairs of neighbouring words."""
    text = text.lower()
    if "-" in text or "non" in text:
        text = _PREFIX.sub(lambda prefix: prefix[1] or "non ", text)
    words = _WORD.findall(text)
    return words, list(map(" ".join, pairwise(words)))


class Vectorizer:
    """A text's vector: TF-IDF for the known words and pairs that it holds, and 1 for each known cue that matched."""

    def __init__(self, idf: dict[str, float]) -> None:
        self.terms, self._idf = list(idf), list(idf.values())
        self._places = {term: place for place, term in enumerate(idf)}

    def values(self, text: str, cues: Iterable[str]) -> dict[int, float]:
        """By each term's place in `terms`."""
        places = (self._places.get(f"{CUE_PREFIX}{cue}") for cue in sorted(cues))
        values, idf = {place: 1.0 for place in places if place is not None}, self._idf
        for terms in terms_of(text):
            counts: dict[int, int] = {}
            for place in map(self._places.get, terms):
                if place is not None:
                    counts[place] = counts.get(place, 0) + 1
            raw = [idf[place] if count == 1 else idf[place] * (1 + math.log(count)) for place, count in counts.items()]
            norm = _USUAL_NORM * (max(math.hypot(*raw), _USUAL_NORM / 2) / _USUAL_NORM) ** _LENGTH_POWER
            values.update(zip(counts, map(norm.__rtruediv__, raw), strict=True))
        return values


@dataclass(frozen=True, eq=False)
class LinearModel:
    modes: list[str]
    idf: dict[str, float]  # each term's inverse document frequency, in the order of the rows of `weights`
    weights: Scores  # terms by modes
    bias: Scores

    @cached_property
    def _vectorizer(self) -> Vectorizer:
        return Vectorizer(self.idf)

    def probabilities(self, text: str, cues: Iterable[str]) -> Scores:
        """For each mode, the probability that a careful reader would accept it for this text."""
        values = self._vectorizer.values(text, cues)
        rows = np.fromiter(values, np.intp, len(values))
        logits = np.fromiter(values.values(), np.float32, len(values)) @ self.weights.take(rows, 0)
        probabilities: Scores = 1 / (1 + np.exp(-np.minimum(np.maximum(logits + self.bias, -30), 30)))
        return probabilities

    def telling_words(self, text: str, mode: str) -> list[str]:
        """Those of the text that weigh most for the mode."""
        column = self.modes.index(mode)
        weights, terms = self.weights[:, column], self._vectorizer.terms
        shares = {terms[row]: value * weights.item(row) for row, value in self._vectorizer.values(text, ()).items()}
        best = sorted(shares, key=shares.__getitem__, reverse=True)[:_TELLING_WORDS]
        return [term for term in best if shares[term] > max(0, shares[best[0]] / 4)]

    def save(self, path: Path) -> None:
        """As plain arrays, which load without pickle."""
        scales = np.maximum(np.abs(self.weights).max(axis=1), 1e-6) / _LEVELS
        np.savez_compressed(
            path,
            modes=pack_names(self.modes),
            terms=pack_names(self.idf),
            idf=np.array(list(self.idf.values()), np.float16),
            scales=scales.astype(np.float32),
            weights=np.round(self.weights / scales[:, None]).astype(np.int8),
            bias=self.bias,
        )


def load_model(path: Path) -> LinearModel:
    with np.load(path, allow_pickle=False) as stored:
        idf = dict(zip(unpack_names(stored["terms"]), stored["idf"].tolist(), strict=True))
        return LinearModel(
            unpack_names(stored["modes"]), idf, stored["weights"] * stored["scales"][:, None], stored["bias"]
        )


def pack_names(names: Iterable[str]) -> NDArray[np.uint8]:
    return np.frombuffer("\n".join(names).encode(), np.uint8)


def unpack_names(packed: NDArray[np.uint8]) -> list[str]:
    return packed.tobytes().decode().split("\n")
