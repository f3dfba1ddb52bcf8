"""Keeps a slow pattern away from the places where it cannot match.

`re` skips ahead only if a pattern opens with plain characters; any other pattern is tried at every position.
"""

import re
import sys
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import groupby

_LETTERS_AND_DIGITS = re.compile(r"[^\W_]*")


class Hinted:
    """A pattern, each match of which contains one of the `hints`. It is compiled when a hint is first met."""

    def __init__(self, pattern: str, *, hints: Iterable[str]) -> None:
        self._source = pattern
        self._hints = tuple(hints)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile(self._source)

    def search(self, text: str) -> re.Match[str] | None:
        for hint in self._hints:
            if hint in text:
                return self._pattern.search(text)
        return None


class WordLed:
    """A pattern, each match of which starts a word with one of the `openings`: lower-case patterns that
    begin with a plain letter, and stand for either case."""

    def __init__(self, pattern: str, *, openings: Iterable[str]) -> None:
        self._pattern = re.compile(pattern)
        by_initial = groupby(sorted(set(openings)), key=lambda opening: opening[0])
        branches = (f"{initial}(?:{'|'.join(word[1:] for word in words)})" for initial, words in by_initial)
        self._gap_and_opening = re.compile(f"[^a-z](?={'|'.join(branches)})".encode())

    def matches(self, text: str, end: int = sys.maxsize) -> Iterator[re.Match[str]]:
        """The same matches as `finditer(text, 0, end)`."""
        lowered = b" " + text[:end].encode("ascii", "replace").lower()  # unlike str.lower, keeps every offset
        done = 0
        for gap in self._gap_and_opening.finditer(lowered):
            if gap.start() >= done and (match := self._pattern.match(text, gap.start(), end)):
                done = match.end()
                yield match


def last_word(text: str) -> str:
    """The letters and digits with which the text ends."""
    backwards = _LETTERS_AND_DIGITS.match(text[::-1])
    return backwards[0][::-1] if backwards else ""
