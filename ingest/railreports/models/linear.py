"""The learned model: a weight for each word, pair of words and cue, for each mode. docs/model.md is its card."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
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


@lru_cache(maxsize=64)
def terms_of(text: str) -> tuple[Counter[str], Counter[str]]:
    """The words, and the pairs of neighbouring words. No caller may change them."""
    words = _WORD.findall(_PREFIX.sub(lambda prefix: prefix[1] or "non ", text.lower()))
    return Counter(words), Counter(map(" ".join, pairwise(words)))


def term_values(text: str, cues: Iterable[str], idf: dict[str, float]) -> dict[str, float]:
    """How much of each known term the text holds: TF-IDF for words and for pairs, and 1 for each cue that matched."""
    values = {f"{CUE_PREFIX}{cue}": 1.0 for cue in sorted(cues) if f"{CUE_PREFIX}{cue}" in idf}
    for counts in terms_of(text):
        raw = {
            term: idf[term] * (1 + math.log(count) if count > 1 else 1) for term, count in counts.items() if term in idf
        }
        norm = _USUAL_NORM * (max(math.hypot(*raw.values()), _USUAL_NORM / 2) / _USUAL_NORM) ** _LENGTH_POWER
        values |= {term: value / norm for term, value in raw.items()}
    return values


@dataclass(frozen=True, eq=False)
class LinearModel:
    modes: list[str]
    idf: dict[str, float]  # each term's inverse document frequency, in the order of the rows of `weights`
    weights: Scores  # terms by modes
    bias: Scores
    _rows: dict[str, int] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        self._rows.update((term, row) for row, term in enumerate(self.idf))

    def probabilities(self, text: str, cues: Iterable[str]) -> Scores:
        """For each mode, the probability that a careful reader would accept it for this text."""
        values = term_values(text, cues, self.idf)
        rows = np.fromiter(map(self._rows.__getitem__, values), np.intp, len(values))
        logits = np.fromiter(values.values(), np.float32, len(values)) @ self.weights.take(rows, 0)
        probabilities: Scores = 1 / (1 + np.exp(-np.minimum(np.maximum(logits + self.bias, -30), 30)))
        return probabilities

    def telling_words(self, text: str, mode: str) -> list[str]:
        """Those of the text that weigh most for the mode."""
        column = self.modes.index(mode)
        shares = {
            term: value * float(self.weights[self._rows[term], column])
            for term, value in term_values(text, (), self.idf).items()
        }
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
