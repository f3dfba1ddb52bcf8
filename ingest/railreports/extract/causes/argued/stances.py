"""What each sentence of an argument is doing, by a learned chain: a sentence is judged along with its neighbours.

docs/model.md is its card.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.models.linear import pack_names, unpack_names

WEIGHTS = Path(__file__).parents[3] / "models/stances.npz"

_TOKEN = re.compile(r"[A-Za-z]+|\d[\d,.:]*\d|\d|[\"“”;:]")
_YEAR = re.compile(r"1[89]\d\d")
_PRESENT = frozenset({"is", "are", "has", "does", "must", "shall", "will", "may", "can"})
_PAST = frozenset({"was", "were", "had", "did"})
_MOST_TOKENS, _STEM, _USUAL_LENGTH = 120, 5, 16


class Stance(NamedTuple):
    """The chance of each thing that a sentence may be doing. They add up to 1."""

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


def _tokens(text: str) -> list[str]:
    """Names and figures differ from report to report, so each stands for its kind."""
    tokens = []
    for at, token in enumerate(_TOKEN.findall(text)[:_MOST_TOKENS]):
        if token[0].isdigit():
            tokens.append("YEAR" if _YEAR.fullmatch(token) else "0")
        elif at and token[0].isupper() and tokens[-1] not in '":':
            tokens += ["NAME"] if tokens[-1] != "NAME" else []
        else:
            tokens.append('"' if token in "“”" else token.lower())
    return tokens


def _signs(reading: SentenceReading, tokens: list[str]) -> set[str]:
    """What the rules make of a sentence, and its tense."""
    signs = {f"marker:{marker}" for marker in reading.markers}
    signs |= {f"rule:{one.role}:{one.weight.name}" for one in reading.mentions}
    signs |= {f"cue:{match.kind}" for clause in reading.clauses for match in clause.matches}
    is_past = not _PAST.isdisjoint(tokens) or any(token.endswith("ed") for token in tokens)
    signs.add(f"tense:{is_past:d}{not _PRESENT.isdisjoint(tokens):d}")
    flags = {"formula": reading.names_cause, "witness": reading.by_witness, "year": "YEAR" in tokens}
    return signs | {flag for flag, is_set in flags.items() if is_set} | ({"quote"} if '"' in tokens else set())


def features_of(readings: Sequence[SentenceReading]) -> Iterator[dict[str, float]]:
    tokens = [_tokens(reading.text) for reading in readings]
    signs = [{"start"}, *map(_signs, readings, tokens), {"end"}]
    formulas = sum(reading.names_cause for reading in readings)
    is_quoted = False
    for at, words in enumerate(tokens):
        wording = {
            *words,
            *(f"{word[:_STEM]}-" for word in words if len(word) > _STEM),
            *map(" ".join, pairwise(words)),
        }
        features = dict.fromkeys(wording, (_USUAL_LENGTH / max(len(words), _USUAL_LENGTH / 2)) ** 0.5)
        features |= {f"opens:{' '.join(words[:count])}": 1.0 for count in (1, 2, 3)}
        setting = (f"quoted:{is_quoted}", f"formula elsewhere:{formulas > readings[at].names_cause}")
        features |= dict.fromkeys((*signs[at + 1], "any", *setting), 1.0)
        features |= {f"after:{sign}": 0.5 for sign in signs[at]} | {f"before:{sign}": 0.5 for sign in signs[at + 2]}
        is_quoted = is_quoted ^ (words.count('"') % 2 == 1)
        yield features


@dataclass(frozen=True, eq=False)
class StanceModel:
    """A linear-chain conditional random field."""

    rows: dict[str, int]
    weights: NDArray[np.float32]  # features by stances
    transitions: NDArray[np.float32]  # from one sentence's stance to the next one's

    def stances(
        self, readings: Sequence[SentenceReading], leanings: Iterable[Mapping[str, float]] = ()
    ) -> list[Stance]:
        """`leanings` adds, for each sentence, to the log-odds of the stances that it names."""
        if not readings:
            return []
        scores = np.array([self._score(features) for features in features_of(readings)], np.float64)
        for row, leaning in zip(scores, leanings, strict=False):
            row += [leaning.get(name, 0) for name in Stance._fields]
        own, steps = np.exp(scores - scores.max(axis=1, keepdims=True)), np.exp(self.transitions)
        forward, backward = own.copy(), np.ones_like(own)
        for at in range(1, len(own)):
            forward[at] *= forward[at - 1] @ steps / forward[at - 1].sum()
            following = own[-at] * backward[-at]
            backward[-at - 1] = steps @ following / following.sum()
        chances = forward * backward
        return [Stance(*row) for row in (chances / chances.sum(axis=1, keepdims=True)).tolist()]

    def _score(self, features: dict[str, float]) -> NDArray[np.float64]:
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
