"""The lines of a paged text, without the running heads, page numbers and side tabs that stand between its pages."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from railreports.document.running_heads import PAGE_CHARACTERS, WIDEST_PRINT, PrintedLines
from railreports.files.encoding import HYPHEN_MARKER

Span = tuple[int, int]

PAGE_BREAK = "\f"

_LINE = re.compile(r"\S(?:[^\n\f]*\S)?")
# The fixed spaces of web pages and word processors, and what pdfium gives for hyphens and for unnamed glyphs.
_NOT_PLAIN = re.compile("[\xa0\u2000-\u200a\u202f\x00-\x08\x0e-\x1f\ufffe]")


class Line(NamedTuple):
    start: int
    end: int
    text: str
    page: int
    after_blank: bool  # an empty line stands before it, on the same page


class Pages:
    def __init__(self, source: str, furniture: re.Pattern[str], running_head: re.Pattern[str] | None = None) -> None:
        """`furniture` matches whole lines that are never text; a `running_head` may share its line with text."""
        self.original = source
        # For patterns: every line ends in "\n", the top of a page starts one, and every character keeps its place.
        plain = _NOT_PLAIN.sub(lambda odd: "-" if HYPHEN_MARKER.match(source, odd.start()) else " ", source)
        self.source = plain.replace("\r\n", " \n").replace("\r", "\n").replace(PAGE_BREAK, "\n")
        if running_head:
            self.source = running_head.sub(lambda head: " " * len(head[0]), self.source)
        self._furniture = furniture
        printed = PrintedLines(self.source)
        form_feeds = [match.start() for match in re.finditer(PAGE_BREAK, source)]
        # A stray form feed or two do not divide a long text into its pages.
        is_divided = form_feeds and printed.size < len(form_feeds) * PAGE_CHARACTERS.stop
        found = [] if is_divided else printed.seams_by_repetition()
        seams = found or printed.seams_at(form_feeds)
        self._breaks = [printed.starts[seam.start] - 1 for seam in found] or form_feeds
        # A copy may have lost whole pages, so only form feeds tell a page's place in the file.
        self._is_numbered = bool(form_feeds) and not found
        self._edges = {printed.starts[index] for seam in seams for index in seam}
        self._edges.update(printed.starts[index] for index in printed.side_tabs(seams))
        lengths = sorted(length for length in map(len, printed.texts) if length > 20) or [0]
        self.width = lengths[len(lengths) * 9 // 10]
        self.is_wrapped = self.width <= WIDEST_PRINT and lengths[len(lengths) * 99 // 100] <= 2 * WIDEST_PRINT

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
        """Whether it is known where the pages end, from form feeds or from running heads."""
        return bool(self._breaks)

    def number_at(self, position: int) -> int | None:
        """The page's place in the file, where that is known."""
        return self.page_at(position) if self._is_numbered else None

    def page_at(self, position: int) -> int:
        """Counts the known page ends. Without form feeds it tells pages apart, but is no number to cite."""
        return bisect_left(self._breaks, position) + 1

    def last_lines(self, page: int) -> list[str]:
        """The page's last line, alone and with the one before it; none for a page that has no break after it."""
        if page > len(self._breaks):
            return []
        end = self._breaks[page - 1]
        lines = _LINE.findall(self.source, max(0, end - 3 * WIDEST_PRINT), end)
        return [" ".join(lines[-1:]), " ".join(lines[-2:])]
