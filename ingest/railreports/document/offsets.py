"""A text that remembers, through every edit, where each character came from."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

Edit = tuple[int, int, str]  # start, end, replacement


@dataclass
class _Shifts:
    """The replacements of one pass, as spans in its output and in its input."""

    starts: list[int] = field(default_factory=list)
    spans: list[tuple[int, int, int]] = field(default_factory=list)  # output end, input start, input end

    def back(self, start: int, end: int) -> tuple[int, int]:
        """A span of the output as a span of the input. An end inside a replacement takes in all that it replaced."""
        if count := bisect_right(self.starts, start):
            output_end, input_start, input_end = self.spans[count - 1]
            start = input_start if start < output_end else input_end + start - output_end
        if count := bisect_left(self.starts, end):
            output_end, _, input_end = self.spans[count - 1]
            end = input_end if end < output_end else input_end + end - output_end
        return start, end


class CleanText:
    def __init__(self, source: str) -> None:
        self.text = source
        self._passes: list[_Shifts] = []

    def apply(self, edits: Iterable[Edit]) -> None:
        """Make edits, which come in order and do not overlap."""
        shifts, pieces, done, growth = _Shifts(), [], 0, 0
        for start, end, new in edits:
            pieces += [self.text[done:start], new]
            done = end
            if len(new) != end - start:
                shifts.starts.append(start + growth)
                shifts.spans.append((start + growth + len(new), start, end))
                growth += len(new) - (end - start)
        self.text = "".join([*pieces, self.text[done:]])
        if shifts.starts:
            self._passes.append(shifts)

    def replace(self, pattern: re.Pattern[str], new: str | Callable[[re.Match[str]], str]) -> None:
        self.apply(
            (*match.span(), new if isinstance(new, str) else new(match)) for match in pattern.finditer(self.text)
        )

    def swap(self, characters: str, new: str) -> None:
        """Put the one character `new` for each of `characters`, which moves nothing."""
        for character in characters:
            self.text = self.text.replace(character, new)

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        for shifts in reversed(self._passes):
            start, end = shifts.back(start, end)
        return start, max(start, end)
