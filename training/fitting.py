"""Fits a logistic regression for each mode."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from joblib import Parallel, delayed
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from railreports.models.linear import CUE_PREFIX, LinearModel, Vectorizer, terms_of
from railreports.models.taxonomy import mode_entries
from training.examples import NOTED_MODES, Example
from training.word_features import cooccurrence_features, letter_features, vocabulary_of

_NOT_LEARNED = ("unclassified", "disputed-aspect", "impairment")  # the narrower modes stand for the last
_FEWEST_USES = 2
_REGULARISATION = 8.0  # scikit-learn's C
_CUES, _LETTERS, _CONTEXT = 0.32, 0.7, 0.8  # the scale of each kind of feature, beside 1 for a word or pair
_SLIGHT = 0.04  # a weight below this share of its term's largest is dropped, which halves the file


@dataclass(frozen=True)
class Lexicon:
    words: list[str]
    features: Any  # words by the features of `word_features`

    @classmethod
    def of(cls, texts: list[str], fewest_texts: int = 3) -> "Lexicon":
        words = vocabulary_of(texts, fewest_texts)
        parts = [_LETTERS * letter_features(words), _CONTEXT * sparse.csr_matrix(cooccurrence_features(words, texts))]
        return cls(words, sparse.hstack(parts, format="csr"))


def fit(examples: list[Example], lexicon: Lexicon) -> LinearModel:
    labelled = {mode for example in examples for mode in example.truth}.difference(_NOT_LEARNED)
    modes = [mode for mode in mode_entries() if mode in labelled]
    idf = _idf(examples, lexicon.words)
    rows = {term: row for row, term in enumerate(idf)}
    held = term_matrix(examples, idf)
    scales = sparse.diags([_CUES if term.startswith(CUE_PREFIX) else 1.0 for term in rows])
    beyond = sparse.csr_matrix((len(rows) - len(lexicon.words), lexicon.features.shape[1]))
    expansion = sparse.hstack([scales, sparse.vstack([lexicon.features, beyond])], format="csr")
    features = held @ expansion
    # In processes: threads would share liblinear's random numbers, and the weights would differ from run to run.
    fitted = Parallel(n_jobs=-1)(delayed(_fit_mode)(features, *_labels(examples, mode)) for mode in modes)
    weights = (expansion @ np.array([coefficients for coefficients, _ in fitted]).T).astype(np.float32)
    weights[np.abs(weights) < _SLIGHT * np.abs(weights).max(axis=1, keepdims=True)] = 0
    return LinearModel(modes, idf, weights, np.array([bias for _, bias in fitted], np.float32))


def term_matrix(examples: list[Example], idf: dict[str, float]) -> Any:
    """Examples by terms."""
    vectorizer = Vectorizer(idf)
    cells = [
        (value, at, column)
        for at, example in enumerate(examples)
        for column, value in vectorizer.values(example.text, example.cues).items()
    ]
    values, rows, places = zip(*cells, strict=True)
    return sparse.csr_matrix((values, (rows, places)), shape=(len(examples), len(idf)))


def _idf(examples: list[Example], words: list[str]) -> dict[str, float]:
    """The lexicon's words come first, in its order."""
    uses: Counter[str] = Counter()
    for example in examples:
        singles, pairs = terms_of(example.text)
        uses.update({*singles, *pairs, *(f"{CUE_PREFIX}{cue}" for cue in example.cues)})
    known = set(words)
    others = sorted(
        term
        for term, count in uses.items()
        if count >= _FEWEST_USES and (term.startswith(CUE_PREFIX) or known.issuperset(term.split()))
    )
    return {term: 1 + math.log((1 + len(examples)) / (2 + uses[term])) for term in (*words, *others)}


def _labels(examples: list[Example], mode: str) -> tuple[Any, Any]:
    """How true the mode is of each example, and how much that weighs."""
    truth = np.array([example.truth.get(mode, 0.0) for example in examples])
    weights = np.array([example.weight for example in examples])
    if mode in NOTED_MODES:  # where its cue matches, the want of a label may only be the want of the mode
        weights *= [bool(value) or f"any:{mode}" not in one.cues for value, one in zip(truth, examples, strict=True)]
    return truth, weights


def _fit_mode(features: Any, truth: Any, weights: Any) -> tuple[Any, float]:
    """A label that is partly true counts once as true and once as false, each with its share of the weight."""
    true, false = np.flatnonzero(truth * weights), np.flatnonzero((1 - truth) * weights)
    regression = LogisticRegression(
        C=_REGULARISATION, solver="liblinear", dual=True, intercept_scaling=3, random_state=0, max_iter=500, tol=1e-2
    )
    regression.fit(
        features[np.concatenate([true, false])],
        [True] * len(true) + [False] * len(false),
        sample_weight=np.concatenate([(truth * weights)[true], ((1 - truth) * weights)[false]]),
    )
    return regression.coef_[0], float(regression.intercept_[0])
