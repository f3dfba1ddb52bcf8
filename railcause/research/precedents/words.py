"""The words by which an account and a report are compared."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from railcause.common.accents import MARKS, composed, without_accents
from railcause.research.questions import lexicon

_WORD = re.compile(rf"[^\W\d_](?:[^\W\d_]|[{MARKS}]){{2,}}")
# British words, and the American for each.
_AMERICAN = {
    "bogie": "truck", "carriage": "coach", "detonator": "torpedo", "driver": "engineer", "guard": "conductor",
    "points": "switch", "shunter": "switchman", "shunting": "switching", "signaller": "dispatcher", "sleeper": "tie",
    "tyre": "tire", "wagon": "car", "gauge": "gage",
}  # fmt: skip
_LINKING = """after again against all also around back because before being between both down even how just more off
once one only other out over own same since still such than then though through too two under until very while why yet
didn wasn couldn hadn"""


@lru_cache(maxsize=65536)
def _stem(word: str) -> str:
    """One for a British word and its American equivalent, and for a word with and without its accents."""
    stem = lexicon.stem(without_accents(word))
    return _american_stems().get(stem, stem)


@cache
def _american_stems() -> dict[str, str]:
    return {lexicon.stem(british): lexicon.stem(american) for british, american in _AMERICAN.items()}


@cache
def _stop_stems() -> frozenset[str]:
    return lexicon.harmless_stems() | {lexicon.NEGATION, *map(_stem, (*lexicon.small_words(), *_LINKING.split()))}


def stems_in(text: str) -> set[str]:
    return set(map(_stem, _WORD.findall(composed(text.lower()))))


def content_words(text: str) -> dict[str, str]:
    """By stem and in order, the words that are no stop words."""
    words: dict[str, str] = {}
    for word in _WORD.findall(composed(text.lower())):
        if (stem := _stem(word)) not in _stop_stems():
            words.setdefault(stem, word)
    return words


def in_both_dialects(words: Iterable[str]) -> list[str]:
    stems = {_stem(word): word for word in words}
    others = [word for pair in _AMERICAN.items() if _stem(pair[0]) in stems for word in pair]
    return list({lexicon.stem(word): word for word in (*others, *stems.values())}.values())
