"""Finds what recurs where pages meet: running heads, page numbers and side tabs.

Form feeds mark those places; in a copy that has lost them, a line that comes back a page apart does.
"""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from itertools import accumulate, compress, pairwise
from typing import NamedTuple

from railreports.patterns import pattern

_PAGE_NUMBER = pattern(
    r"""
    ^(?:[-–] ?)?(?:Page )?
    (?:\d{1,3}|[ivx]{1,5})
    (?: of \d{1,3})?(?: ?[-–])?$
    """,
    matches=["12", "- 12 -", "Page 3 of 40", "iv"],
    rejects=["12.", "1998", "3 of the cars"],
)
_NUMBERED_HEADING = pattern(
    r"""
    ^\W*\d+\W*$  # a paragraph's number, or a footnote's
    |^\D*(?<![Pp]age)(?<!PAGE) \d{1,3}[.:]?$  # a label and its number
    """,
    matches=["12", "12.", "Witness 3", "Statement of witness No. 3:"],
    rejects=["Page 3", "Report 14/2012 9 June 2012", "4 Safety Board"],
)
_SMALL_NUMBER = re.compile(r"(?<![\d/.:,])\d{1,3}(?![\d/]|[.:,]\d)")
_RUNS_ON = re.compile(r"[a-z]{2,}[ ,.]")
_EDGE_LINES = 5  # the most that a head or a foot has
_TAB_LINES = 12  # from the top of a page: tools that go by position put a side tab among the lines beside it
_RUNNING_SHARE = 0.25  # of the pages: odd and even pages may have different heads
_SPREAD = 0.5  # of the text: a running head goes through more of it than a table or a section does
PAGE_CHARACTERS = range(600, 8000)  # of a usual page, without its white space
_FEWEST_PAGES, _MANY_PAGES = 3, 6
_LONGEST_STEP = 3  # between page numbers: a head may be on every other page, and a plate has none
WIDEST_PRINT = 160  # characters; longer lines are paragraphs that were never wrapped
_LONGEST_TAB = 70
_LONG_HEAD = 30  # letters, of a line that does not recur by chance


class PrintedLines:
    """The lines that are not blank, by index. A seam is the range of those that are furniture where two pages meet."""

    def __init__(self, source: str) -> None:
        lines = source.split("\n")
        texts = list(map(str.strip, lines))
        ends = accumulate(len(line) + 1 for line in lines)
        self.starts = [end - 1 - len(line.lstrip()) for line, end in compress(zip(lines, ends, strict=True), texts)]
        self.texts = list(filter(None, texts))
        # A shape is a line without its digits and spaces. Bytes, because `str.translate` is many times slower.
        shapes = source.encode(errors="replace").translate(None, b"0123456789 \t").split(b"\n")
        self._shapes = list(compress(shapes, texts))
        self._counts = Counter(self._shapes)
        self._offsets = [0, *accumulate(map(len, self._shapes))]
        self.size = self._offsets[-1]

    def seams_at(self, form_feeds: list[int]) -> list[range]:
        tops = (bisect_left(self.starts, position) for position in form_feeds)
        return self._widened([range(top, top) for top in tops])

    def seams_by_repetition(self) -> list[range]:
        """Around the line that is most like a running head; none if no line is like one."""
        places: dict[bytes, list[int]] = defaultdict(list)
        for index, shape in enumerate(self._shapes):
            if self._counts[shape] >= _FEWEST_PAGES and len(shape) <= WIDEST_PRINT:
                places[shape].append(index)
        recurring = [lines for lines in places.values() if self._is_spread(lines)]
        counted = [pages for pages in map(self._counting, recurring) if len(pages) >= _FEWEST_PAGES]
        # Words come before bare numbers, which paragraphs and footnotes have too.
        counted.sort(key=lambda pages: (self._shapes[min(pages.values())] == b"", -len(pages)))
        for pages in counted:
            unnumbered = self._unnumbered(pages, places[self._shapes[min(pages.values())]])
            heads = sorted({*_with_facing_pages(pages, counted), *unnumbered})
            if seams := self._seams_around(heads):
                is_heading = 2 * sum(bool(_NUMBERED_HEADING.match(self.texts[head])) for head in heads) > len(heads)
                if (len(heads) >= _MANY_PAGES and not is_heading) or self._cut_sentences(seams):
                    return seams
        for heads in sorted(recurring, key=len, reverse=True):
            is_constant = len({self.texts[head] for head in heads}) == 1 and self.texts[heads[0]][0].isupper()
            seams = self._seams_around(heads) if is_constant else []
            if self._cut_sentences(seams) >= max(2, _RUNNING_SHARE * len(seams)):
                return seams
        return []

    def side_tabs(self, seams: list[range]) -> set[int]:
        """A tab repeats its section's heading on each page: as the last line, or among the first."""
        if not seams:
            return set()
        printed = Counter(map(str.lower, self.texts))
        starts, stops = [0, *(seam.stop for seam in seams)], [*(seam.start for seam in seams), len(self.texts)]
        pages = [range(start, stop) for start, stop in zip(starts, stops, strict=True) if start < stop]

        def repeats(index: int) -> bool:
            text = self.texts[index]
            return len(text) <= _LONGEST_TAB and text[0].isupper() and text[-1].isalpha() and printed[text.lower()] > 1

        last = {page[-1] for page in pages if repeats(page[-1])}
        first: set[int] = set()
        before: dict[str, list[int]] = {}
        for page in pages:
            here = defaultdict(list)
            for index in filter(repeats, page[:_TAB_LINES]):
                here[self.texts[index].lower()].append(index)
            for text, lines in here.items():
                # The first in a run of pages is the heading itself.
                is_new = text not in before or (len(lines) > 1 and first.isdisjoint(before[text]))
                first.update(lines[is_new:])
            before = here
        return first | last if len(first - last) > max(len(last), _RUNNING_SHARE * len(pages)) else last

    def _is_spread(self, lines: list[int]) -> bool:
        return self._offsets[lines[-1]] - self._offsets[lines[0]] > _SPREAD * self.size * (1 - 1 / len(lines))

    def _counting(self, lines: list[int]) -> dict[int, int]:
        """The most of these lines that count upward, each by its number, which it holds or has on a line beside it."""
        runs: dict[int, _Run] = {}  # the longest that ends in each number
        for index in lines:
            beside = [near for near in (index - 1, index + 1) if 0 <= near < len(self.texts) and self._shapes[index]]
            texts = [self.texts[index], *filter(_PAGE_NUMBER.match, (self.texts[near] for near in beside))]
            for number in sorted(set(map(int, _SMALL_NUMBER.findall(" ".join(texts)))), reverse=True):
                earlier = (runs[number - step] for step in range(1, _LONGEST_STEP + 1) if number - step in runs)
                before = max(earlier, key=lambda run: run.length, default=None)
                run = _Run(before.length + 1 if before else 1, number, index, before)
                if number not in runs or run.length >= runs[number].length:
                    runs[number] = run
        pages: dict[int, int] = {}
        last = max(runs.values(), key=lambda run: run.length, default=None)
        while last:
            pages[last.number], last = last.line, last.before
        return pages

    def _unnumbered(self, pages: dict[int, int], alike: list[int]) -> list[int]:
        """The same head on pages whose number is not printed, or was lost."""
        heads = {
            " ".join(word for word in self.texts[line].split() if word != str(page)) for page, line in pages.items()
        }
        return [line for line in alike if " ".join(self.texts[line].split()) in heads]

    def _seams_around(self, heads: list[int]) -> list[range]:
        """Empty unless the lines stand a page apart, through most of the text."""
        gaps = sorted(self._offsets[after] - self._offsets[before] for before, after in pairwise(heads))
        usual = gaps[len(gaps) // 2]
        if usual not in PAGE_CHARACTERS or usual * (len(heads) + 1) < _SPREAD * self.size:
            return []
        return self._widened([range(head, head + 1) for head in heads])

    def _cut_sentences(self, seams: list[range]) -> int:
        """How many of the seams stand within a sentence, as no heading does."""
        within = [seam for seam in seams if seam.start > 0 and seam.stop < len(self.texts)]
        sides = ((self.texts[seam.start - 1], self.texts[seam.stop]) for seam in within)
        return sum(before[-1] not in ".:;?!" and bool(_RUNS_ON.match(after)) for before, after in sides)

    def _widened(self, seams: list[range]) -> list[range]:
        """Each takes in the lines on either side that many seams have there, whatever their numbers."""
        limits = [range(0), *seams, range(len(self.texts), len(self.texts))]
        above = self._running([range(seam.start - 1, before.stop - 1, -1) for before, seam in pairwise(limits[:-1])])
        below = self._running([range(seam.stop, after.start) for seam, after in pairwise(limits[1:])])
        widened = (range(seam.start - up, seam.stop + down) for seam, up, down in zip(seams, above, below, strict=True))
        return [self._with_one_number(seam) for seam in widened]

    def _with_one_number(self, seam: range) -> range:
        """A page has one number. A second, at the top of the next page, is a paragraph's."""
        numbers = [index for index in seam if self.texts[index].isdigit()]
        return range(seam.start, numbers[-1]) if len(numbers) > 1 and numbers[-1] == seam[-1] else seam

    def _running(self, edges: list[range]) -> list[int]:
        """For each page, how many lines from its edge inward are running lines."""
        pages: dict[tuple[int, bytes], list[int]] = defaultdict(list)
        for page, edge in enumerate(edges):
            for depth, index in enumerate(edge[:_EDGE_LINES]):
                pages[depth, self._shapes[index]].append(page)
        least = max(2, _RUNNING_SHARE * len(edges))
        running = {
            (depth, shape)
            for (depth, shape), found in pages.items()
            if len(found) >= least
            and found[-1] - found[0] + 1 >= _SPREAD * len(edges)  # a tab keeps to its section
            and self._counts[shape] <= 2 * (len(edges) + 1)  # a table's rows fill the page
        }

        # A head that wraps in several ways moves the lines under it.
        at_edges = Counter(shape for (_, shape), found in pages.items() for _ in found)
        long = {shape for shape, count in at_edges.items() if len(shape) >= _LONG_HEAD and count >= _FEWEST_PAGES}

        def is_running(depth: int, index: int) -> bool:
            shape = self._shapes[index]
            return (depth, shape) in running or shape in long or bool(_PAGE_NUMBER.match(self.texts[index]))

        nearest = [edge[:_EDGE_LINES] for edge in edges]
        return [next((at for at, index in enumerate(edge) if not is_running(at, index)), len(edge)) for edge in nearest]


class _Run(NamedTuple):
    """Lines that count upward, from the last one back."""

    length: int
    number: int
    line: int
    before: "_Run | None"


def _with_facing_pages(pages: dict[int, int], others: list[dict[int, int]]) -> list[int]:
    """The lines of a head, with those of another that carries the page numbers in between."""
    for other in others:
        both = [line for _, line in sorted((pages | other).items())]
        if pages.keys().isdisjoint(other) and both == sorted(both):
            return both
    return sorted(pages.values())
