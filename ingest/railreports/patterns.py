"""Regular expressions that a newcomer can change: written out, each with wordings that it must and must not match.

A written-out pattern is as under `re.VERBOSE`, except that a space within a line is a space, since these patterns are
mostly English. Line ends and indentation mean nothing, two spaces and `#` open a comment, and `[ ]` is a space at
either end of a line. tests/railreports/test_patterns.py runs every example.
"""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple, cast

_LAYOUT = re.compile(r"(?:(?:  +# .*)?\n|\A  )\s*(?:# .*\n\s*)*")  # TOML drops a string's first line end
_LETTERS_AND_DIGITS = re.compile(r"[^\W_]*")


class Examples(NamedTuple):
    pattern: re.Pattern[str]
    matches: Sequence[str]
    rejects: Sequence[str]


EXAMPLES: list[Examples] = []  # of the modules that have been imported


def fragment(written: str) -> str:
    """A written-out piece of a pattern, on one line."""
    return _LAYOUT.sub("", written)


def pattern(written: str, flags: int = 0, *, matches: Sequence[str], rejects: Sequence[str]) -> re.Pattern[str]:
    """A written-out pattern, which `search` finds in each of `matches` and in none of `rejects`."""
    compiled = cast(re.Pattern[str], _CompiledOnUse(written, flags))
    EXAMPLES.append(Examples(compiled, matches, rejects))
    return compiled


class _CompiledOnUse:
    """A report needs only some of the patterns, and compiling them all takes longer than reading it."""

    def __init__(self, written: str, flags: int) -> None:
        self._written = written
        self._flags = flags

    @cached_property
    def _compiled(self) -> re.Pattern[str]:
        return re.compile(fragment(self._written), self._flags)

    def __getattr__(self, name: str) -> Any:
        setattr(self, name, value := getattr(self._compiled, name))
        return value


class Hinted:
    """A pattern, each match of which contains one of the `hints`, so that most texts need not be searched.

    `re` skips ahead only if a pattern opens with plain characters; any other is tried at every position.
    """

    def __init__(self, slow: re.Pattern[str], *, hints: Iterable[str]) -> None:
        self._pattern = slow
        self._hints = tuple(hints)

    def search(self, text: str) -> re.Match[str] | None:
        for hint in self._hints:
            if hint in text:
                return self._pattern.search(text)
        return None


class WordLed:
    """A pattern, each match of which starts a word with one of the `openings`: lower-case patterns that
    begin with a plain letter, and stand for either case."""

    def __init__(self, slow: re.Pattern[str], *, openings: Iterable[str]) -> None:
        self._pattern = slow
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
