"""What each sentence of an argument is doing, judged along with its neighbours. docs/model.md is its card."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railreports.models.linear import pack_names, unpack_names

WEIGHTS = Path(__file__).with_name("stances.npz")

Features = dict[str, float]


class Stance(NamedTuple):
    """The probability of each thing that a sentence may be doing. They add up to 1."""

    cause: float  # says what caused this accident
    part: float  # gives something a further part in it
    fact: float  # tells what happened
    claim: float  # repeats a claim, rumor or theory
    cleared: float  # excludes, refutes or exonerates
    other: float  # tells of other accidents
    general: float  # a remark, a rule, praise or a supposition

    @property
    def causal(self) -> float:
        return self.cause + self.part

    @property
    def elsewhere(self) -> float:
        return self.other + self.general


@dataclass(frozen=True, eq=False)
class StanceModel:
    """A linear-chain conditional random field."""

    rows: dict[str, int]
    weights: NDArray[np.float32]  # features by stances
    transitions: NDArray[np.float32]  # from one sentence's stance to the next one's

    def stances(self, sentences: Sequence[Features], leanings: Iterable[Mapping[str, float]] = ()) -> list[Stance]:
        """`leanings` adds, for each sentence, to the log-odds of the stances that it names."""
        if not sentences:
            return []
        scores = np.array([self._score(features) for features in sentences], np.float64)
        for row, leaning in zip(scores, leanings, strict=False):
            row += [leaning.get(name, 0) for name in Stance._fields]
        own, steps = np.exp(scores - scores.max(axis=1, keepdims=True)), np.exp(self.transitions)
        forward, backward = own.copy(), np.ones_like(own)
        for at in range(1, len(own)):
            forward[at] *= forward[at - 1] @ steps / forward[at - 1].sum()
            following = own[-at] * backward[-at]
            backward[-at - 1] = steps @ following / following.sum()
        probabilities = forward * backward
        return [Stance(*row) for row in (probabilities / probabilities.sum(axis=1, keepdims=True)).tolist()]

    def _score(self, features: Features) -> NDArray[np.float64]:
        known = features.keys() & self.rows.keys()
        values = np.fromiter(map(features.__getitem__, known), np.float64, len(known))
        return values @ self.weights[np.fromiter(map(self.rows.__getitem__, known), np.intp, len(known))]

    def save(self, path: Path) -> None:
        names = pack_names(self.rows)
        np.savez_compressed(path, features=names, weights=self.weights.astype(np.float16), transitions=self.transitions)


@cache
def shipped_stances() -> StanceModel:
    with np.load(WEIGHTS, allow_pickle=False) as stored:
        rows = {name: row for row, name in enumerate(unpack_names(stored["features"]))}
        return StanceModel(rows, stored["weights"].astype(np.float32), stored["transitions"])
