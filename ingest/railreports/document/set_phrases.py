"""Restores the labels and fixed wordings at the head of a poor scan, where mending word by word gives up."""

import re
from collections.abc import Iterator
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from railreports.document.offsets import CleanText, Edit
from railreports.document.spelling import is_sound
from railreports.document.style import HouseStyle

_FOLLOWED_BY = {"anywhere": re.compile(""), "labels": re.compile(r" ?[:;!*']|\. [A-Z\d]"), "months": re.compile(r" \d")}
_TOKEN = re.compile(r"[\w\]^~@§]+")
_SHORT_WORDS = {"a", "an", "as", "at", "be", "by", "he", "in", "is", "it", "no", "of", "on", "or", "to", "On", "No"}
_HEAD = 9000  # characters
_MOST_TOKENS = 9
_LETTERS_PER_SLIP = 5


@cache
def _phrases(style: HouseStyle) -> tuple[list[tuple[str, re.Pattern[str]]], list[str]]:
    """Each phrase with what must follow it, and each without its spaces."""
    phrases = [(phrase, _FOLLOWED_BY[group]) for group, listed in style.set_phrases.items() for phrase in listed]
    return phrases, [phrase.replace(" ", "") for phrase, _ in phrases]


def mend_set_phrases(cleaned: CleanText, style: HouseStyle) -> None:
    edits: list[Edit] = []
    for _, edit in sorted(_near_phrases(cleaned.text, style)):
        if all(edit[1] <= start or end <= edit[0] for start, end, _ in edits):
            edits.append(edit)
    cleaned.apply(sorted(edits))


def _near_phrases(text: str, style: HouseStyle) -> Iterator[tuple[int, Edit]]:
    """Each run of tokens with a damaged one that is nearest to one phrase, ranked by the letters that it explains."""
    tokens = list(_TOKEN.finditer(text, 0, _HEAD))
    damaged = [not is_sound(token[0]) or (len(token[0]) < 3 and token[0] not in _SHORT_WORDS) for token in tokens]
    for first, opening in enumerate(tokens):
        for last in range(first, min(len(tokens), first + _MOST_TOKENS)):
            printed = text[opening.start() : tokens[last].end()]
            if tokens[last][0].isdigit() and len(tokens[last][0]) > 1:
                break
            if any(damaged[first : last + 1]) and (near := _nearest(printed, text, tokens[last].end(), style)):
                phrase, slips = near
                yield 3 * slips - len(phrase), (opening.start(), tokens[last].end(), phrase)


def _nearest(printed: str, text: str, end: int, style: HouseStyle) -> tuple[str, int] | None:
    squeezed = printed.replace(" ", "")
    if len(squeezed) < 4:
        return None
    phrases, candidates = _phrases(style)
    most = max(1, len(squeezed) // _LETTERS_PER_SLIP)
    found = process.extract(squeezed, candidates, scorer=Levenshtein.distance, score_cutoff=most, limit=2)
    if not found or (len(found) > 1 and found[0][1] == found[1][1] and found[0][0].lower() != found[1][0].lower()):
        return None
    phrase, after = phrases[found[0][2]]
    # A slip must not be a whole neighbouring word or figure taken in.
    words = printed.split()
    rest = [" ".join(words[1:]), " ".join(words[:-1])] if len(words) > 1 else []
    if any(Levenshtein.distance(part.replace(" ", ""), found[0][0]) < found[0][1] for part in rest):
        return None
    return (phrase, int(found[0][1])) if after.match(text, end) else None
