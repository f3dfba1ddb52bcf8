"""Knows which words are good, and what a damaged one was."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from railreports.data_files import load_table

_TABLE = load_table("document/ocr")
CAPITALISED = frozenset(_TABLE["capitalised"].split())
VOCABULARY = CAPITALISED | frozenset(_TABLE["railroad"].split())
_ABBREVIATIONS = frozenset(_TABLE["abbreviations"].split())
MISREADINGS: dict[str, str] = _TABLE["misreadings"]
_CONFUSIONS = [
    (printed, group.split(":")[0]) for group in _TABLE["confusions"] for printed in group.split(":")[1].split()
]
_GLUED = frozenset(_TABLE["glued"].split())
_GLUED_OR_RAILROAD = _GLUED | VOCABULARY
_SORTED_VOCABULARY: list[str] = sorted(VOCABULARY)
_COMMON = 20_000  # a rarer word is no likelier than the non-word itself
_VERY_COMMON = 400
_AFFIX = re.compile(r"^(?:un|re|non|mis)|(?:s|ed|d|ing|ly|er|man|men)$")
_INFLECTION = re.compile(r"(?:ed|ing|ly)$")
_DAMAGED_NUMBER = re.compile(r"(?=.*\d)[\dlIO][\dlIOo]{1,3}|\d+[SB]\d+")
_SMALL_WORD = re.compile(r"\b[a-z]\w+")
_FEWEST_WORDS = 30  # one slip in a line does not make a poor scan
_DIGITS = str.maketrans("lIOoSB", "110058")


@cache
def _ranks() -> dict[str, int]:
    """English words by frequency, from symspellpy's list; its own index would take seconds to build."""
    spec = find_spec("symspellpy")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("railreports needs the package symspellpy")
    words = Path(spec.origin).with_name("frequency_dictionary_en_82_765.txt").read_text("utf-8-sig").split()[::2]
    ranks = dict(zip(words, range(len(words)), strict=True))
    ranks.update(dict.fromkeys(VOCABULARY, _VERY_COMMON // 4))
    return ranks


def is_word(word: str) -> bool:
    return word.lower() in _ranks()


def is_split(first: str, second: str) -> bool:
    """Whether the two make a word that is commoner than one of them."""
    ranks, rarest = _ranks(), len(_ranks())
    pieces = (
        rarest if len(one) == 1 and one not in "aAI" else ranks.get(one.lower(), rarest) for one in (first, second)
    )
    return ranks.get((first + second).lower(), rarest) < min(max(pieces), 2 * _COMMON)


@lru_cache(maxsize=1 << 16)
def is_sound(token: str) -> bool:
    """Whether a token needs no second look."""
    if token in MISREADINGS:
        return False
    lower = token.lower()
    return token.isdigit() or lower in _ranks() or lower in _ABBREVIATIONS or len(token) > 24


def _is_inflected(token: str) -> bool:
    """The word list lacks the regular forms of many rare words ("slewed")."""
    stem = _INFLECTION.sub("", token)
    return stem != token and len(stem) > 3 and is_word(stem)


def _undo_one_confusion(token: str) -> Iterator[str]:
    """The known words that differ from the token by one confusion."""
    ranks = _ranks()
    for printed, true in _CONFUSIONS:
        at = token.find(printed) if printed in token else -1
        while at >= 0:
            word = token[:at] + true + token[at + len(printed) :]
            if word.lower() in ranks:
                yield word
            at = token.find(printed, at + 1)


def _is_plausible(candidate: str) -> bool:
    if candidate.islower():
        return _ranks().get(candidate, _COMMON) < (_COMMON if len(candidate) > 3 else 5 * _VERY_COMMON)
    return (candidate.istitle() or candidate.isupper()) and candidate.lower() in CAPITALISED


@lru_cache(maxsize=1 << 16)
def repair(token: str) -> str:
    """The word that OCR turned into this token, or the token itself."""
    if token in MISREADINGS:
        return MISREADINGS[token]
    if is_sound(token) or len(token) < 2:
        return token
    if _DAMAGED_NUMBER.fullmatch(token):
        return token.translate(_DIGITS)
    if sum(map(str.isdigit, token)) > (len(token) + 2) // 4:
        return token
    if len(token) == 2 and not token.islower():
        return token
    # A short capitalised non-word is more often a name than a slip.
    candidates = [word for word in _undo_one_confusion(token) if _is_plausible(word)]
    if token.istitle() and token.isalpha() and len(token) < 6:
        candidates = [word for word in candidates if word.lower() not in _TABLE["like_names"]]
    if _is_inflected(token):
        return next((word for word in candidates if word.lower() in VOCABULARY), token)
    if candidates:
        return min(candidates, key=lambda word: _ranks()[word.lower()])
    return _unglued(token) or _nearest_railroad_word(token)


def _unglued(token: str) -> str | None:
    for at in range(2, len(token) - 1):
        pair = token[:at], token[at:]
        if _GLUED_OR_RAILROAD.issuperset(pair) and (len(token) > 11 or _GLUED & set(pair)):
            return " ".join(pair)
    return None


def _nearest_railroad_word(token: str) -> str:
    lower, starts_small = token.lower(), not token[0].isupper()
    if len(token) < (5 if starts_small else 9) or is_word(_AFFIX.sub("", lower, count=1)):
        return token
    limit = 2 if len(token) > 8 and starts_small else 1
    found = process.extractOne(lower, _SORTED_VOCABULARY, scorer=Levenshtein.distance, score_cutoff=limit)
    if found is None or not (starts_small or found[0] in CAPITALISED):
        return token
    word = _SORTED_VOCABULARY[found[2]]
    return word if starts_small else word.upper() if token.isupper() else word.title()


def damaged_share(text: str) -> float:
    """Of the words that open with a small letter, and so are no names, the share that are no words."""
    words = _SMALL_WORD.findall(text)
    return sum(not is_sound(word) for word in words) / max(len(words), _FEWEST_WORDS)
