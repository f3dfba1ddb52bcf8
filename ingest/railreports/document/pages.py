"""The lines of a paged text, without the running heads, page numbers and side tabs that stand between its pages."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from railreports.records import Evidence, Section

Span = tuple[int, int]

PAGE_BREAK = "\f"

_LINE = re.compile(r"\S(?:[^\n\f]*\S)?")
_FIXED_SPACE = re.compile("[\xa0\u2000-\u200a\u202f]")
_DIGITS = re.compile(r"\d+|\s+")
_PAGE_NUMBER = re.compile(r"(?:[-–] ?)?(?:Page )?(?:\d{1,3}|[ivx]{1,5})(?: of \d{1,3})?(?: ?[-–])?")
_EDGE_LINES, _EDGE_CHARACTERS = 5, 500
_RUNNING_SHARE = 0.25  # of the pages: odd and even pages may have different heads
_WIDEST_PRINT = 160  # characters; longer lines are paragraphs that were never wrapped
_LONGEST_TAB = 70


class Line(NamedTuple):
    start: int
    end: int
    text: str
    page: int
    after_blank: bool  # an empty line stands before it, on the same page


def plain_spaces(text: str) -> str:
    """Web pages and word processors leave no-break and other fixed spaces. Every character stays in its place."""
    return _FIXED_SPACE.sub(" ", text)


class Pages:
    def __init__(self, source: str, furniture: re.Pattern[str]) -> None:
        """`furniture` matches whole lines that are never text, for copies that have lost their page breaks."""
        self.original = source
        # For patterns, to which the top of a page starts a line.
        self.source = plain_spaces(source).replace(PAGE_BREAK, "\n")
        self._furniture = furniture
        self._breaks = [match.start() for match in re.finditer(PAGE_BREAK, source)]
        self._edges = self._running_lines() if self._breaks else set()
        lengths = sorted(length for length in map(len, source.split("\n")) if length > 20) or [0]
        self.width = lengths[len(lengths) * 9 // 10]
        self.is_wrapped = self.width <= _WIDEST_PRINT and lengths[len(lengths) * 99 // 100] <= 2 * _WIDEST_PRINT

    def lines(self, start: int = 0, end: int | None = None) -> Iterator[Line]:
        last, interrupted = start, False
        for match in _LINE.finditer(self.source, start, len(self.source) if end is None else end):
            gap, last = self.original[last : match.start()], match.end()
            interrupted = interrupted or PAGE_BREAK in gap
            if match.start() in self._edges or self._furniture.fullmatch(match[0]):
                interrupted = True
                continue
            yield Line(*match.span(), match[0], self.page_at(match.start()), gap.count("\n") > 1 and not interrupted)
            interrupted = False

    @property
    def has_pages(self) -> bool:
        return bool(self._breaks)

    def quotes(self, spans: list[Span], section: Section) -> list[Evidence]:
        """One quote for each run of spans that only white space divides."""
        runs: list[Span] = []
        for start, end in spans:
            if runs and not self.source[runs[-1][1] : start].strip():
                runs[-1] = (runs[-1][0], end)
            else:
                runs.append((start, end))
        return [
            Evidence(self.original[start:end], start, end, section, self.page_at(start) if self._breaks else None)
            for start, end in runs
        ]

    def page_at(self, position: int) -> int:
        return bisect_left(self._breaks, position) + 1

    def last_lines(self, page: int) -> list[str]:
        """The page's last line, alone and with the one before it; none for a page that has no break after it."""
        if page > len(self._breaks):
            return []
        end = self._breaks[page - 1]
        lines = _LINE.findall(self.source, max(0, end - _EDGE_CHARACTERS), end)
        return [" ".join(lines[-1:]), " ".join(lines[-2:])]

    def _running_lines(self) -> set[int]:
        """Where each line starts that recurs at the top or the foot of the pages."""
        pages = list(zip([0, *self._breaks], [*self._breaks, len(self.source)], strict=True))
        tops = [list(_LINE.finditer(self.source, start, min(end, start + _EDGE_CHARACTERS))) for start, end in pages]
        feet = [
            list(_LINE.finditer(self.source, max(start, end - _EDGE_CHARACTERS), end))[::-1] for start, end in pages
        ]
        least = max(2, _RUNNING_SHARE * len(pages))
        return {*_peeled(tops[1:], least), *_peeled(feet[1:], least), *self._side_tabs(feet)}

    def _side_tabs(self, feet: list[list[re.Match[str]]]) -> Iterator[int]:
        """A page's last line that repeats a heading of the text."""
        printed = Counter(line.strip().lower() for line in self.source.split("\n") if len(line) <= _LONGEST_TAB)
        for lines in filter(None, feet):
            last = lines[0][0]
            if last[0].isupper() and last[-1].isalpha() and printed[last.lower()] > 1:
                yield lines[0].start()


def _peeled(edges: list[list[re.Match[str]]], least: float) -> Iterator[int]:
    """From each page's edge inward, the lines that many pages have there, whatever their numbers."""
    shapes = [[_DIGITS.sub("", line[0]) for line in lines[:_EDGE_LINES]] for lines in edges]
    counts = Counter(placed for page in shapes for placed in enumerate(page))
    for lines, page in zip(edges, shapes, strict=True):
        for line, placed in zip(lines, enumerate(page), strict=False):
            if counts[placed] < least and not _PAGE_NUMBER.fullmatch(line[0]):
                break
            yield line.start()
