"""Cleans a report's text while remembering where each character came from.

All white space becomes single spaces, so that no later step depends on how a copy was wrapped.
"""

import re
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field


@dataclass
class _Shifts:
    """The replacements of one pass, as spans in its output and in its input."""

    starts: list[int] = field(default_factory=list)
    spans: list[tuple[int, int, int]] = field(default_factory=list)  # output end, input start, input end

    def back(self, position: int, *, is_end: bool) -> int:
        index = bisect_right(self.starts, position - is_end) - 1
        if index < 0:
            return position
        output_end, input_start, input_end = self.spans[index]
        if position < output_end:
            return input_end if is_end else input_start
        return input_end + position - output_end


class CleanText:
    def __init__(self, source: str) -> None:
        self.text = source
        self._passes: list[_Shifts] = []

    def replace(self, pattern: re.Pattern[str], replacement: str | Callable[[re.Match[str]], str]) -> None:
        shifts, growth = _Shifts(), 0

        def record(match: re.Match[str]) -> str:
            nonlocal growth
            new = replacement if isinstance(replacement, str) else replacement(match)
            start, end = match.span()
            if len(new) != end - start:
                shifts.starts.append(start + growth)
                shifts.spans.append((start + growth + len(new), start, end))
                growth += len(new) - (end - start)
            return new

        self.text = pattern.sub(record, self.text)
        self._passes.append(shifts)

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        for shifts in reversed(self._passes):
            start, end = shifts.back(start, is_end=False), shifts.back(end, is_end=True)
        return start, end


_MARKUP = re.compile(r"<sup>\d</sup>|</?u>|(?<!\S)(?:#{1,6}|-{3,})(?!\S)|\\(?=\*)|[¹²³]")
_SPACE = re.compile(r"\s{2,}|[^\S ]")
_BROKEN_WORD = re.compile(r"(?<=[a-z])[-¬] (?=[a-z])")


def clean(source: str) -> CleanText:
    cleaned = CleanText(source)
    cleaned.replace(_MARKUP, "")
    cleaned.replace(_SPACE, " ")
    cleaned.replace(_BROKEN_WORD, "")
    return cleaned
