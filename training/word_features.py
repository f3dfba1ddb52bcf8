"""Further features of each word: its character n-grams, and its co-occurrences in whole reports.

Both let a word that no labelled finding uses share the weights of similar words. They are folded into
the word's own weight, so the shipped model needs neither.
"""

import re
from collections import Counter
from typing import Any

import numpy as np
from scipy import sparse
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.preprocessing import normalize
from sklearn.utils.extmath import randomized_svd

_COMMONEST = 25  # words such as "the", whose co-occurrences say nothing
_WINDOW = 8
_DIMENSIONS = 200
_CONTEXT_SMOOTHING = 0.75


def vocabulary_of(texts: list[str], fewest_texts: int) -> list[str]:
    """The commonest first. Names, and words of only a report or two, would overfit the model to those reports."""
    uses = Counter(word for text in texts for word in _words(text))
    spread = Counter(word for text in texts for word in set(_words(text)))
    no_names = {word.lower() for text in texts for word in re.findall(r"\b(?:[a-z]{2,}|[A-Z]{2,5})\b", text)}
    known = (word for word, count in spread.items() if count >= fewest_texts and word in no_names)
    return sorted(known, key=lambda word: (-uses[word], word))


def letter_features(words: list[str]) -> Any:
    return TfidfVectorizer(analyzer="char_wb", ngram_range=(4, 5), min_df=2).fit_transform(words)


def cooccurrence_features(words: list[str], texts: list[str]) -> Any:
    """A truncated SVD of the words' positive pointwise mutual information."""
    rows = {word: row for row, word in enumerate(words) if row >= _COMMONEST}
    stream = np.array([rows[word] for text in texts for word in _words(text) if word in rows])
    shape = (len(words), len(words))
    counts: Any = sum(
        sparse.csr_matrix((np.full(len(stream) - gap, gap**-0.5), (stream[:-gap], stream[gap:])), shape=shape)
        for gap in range(1, _WINDOW + 1)
    )
    together = sparse.coo_matrix(counts + counts.T)
    totals = np.asarray(together.sum(axis=1)).ravel()
    context = totals**_CONTEXT_SMOOTHING / (totals**_CONTEXT_SMOOTHING).sum()
    information = np.maximum(np.log(together.data / totals[together.row] / context[together.col]), 0)
    matrix = sparse.csr_matrix((information, (together.row, together.col)), shape=shape)
    vectors, strengths, _ = randomized_svd(matrix, min(_DIMENSIONS, len(words) - 1), random_state=0)
    return normalize(np.where(totals[:, None] > 0, vectors * np.sqrt(strengths), 0))


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]{2,}", text.lower())
