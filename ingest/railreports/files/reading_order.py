"""Puts a PDF page's lines in the order in which they are read, where they were drawn in another.

The order of drawing is nearly always right, and knows more of columns, boxes and captions than positions tell. So it
stands unless the text keeps going back up its own column.
"""

import re
from collections.abc import Iterator
from ctypes import c_double
from itertools import combinations, groupby, pairwise
from typing import NamedTuple

import pypdfium2 as pdfium  # type: ignore[import-untyped]

_LINE = re.compile(r"\S[^\r\n\x02\ufffe]*[\x02\ufffe]?")  # pdfium's hyphen marker stands for a line end too
_SAMPLES, _SAMPLED_RISES = 10, 2  # a second column, or a foot that is drawn first, makes one rise
_SAME_ROW = 3  # points
_PROSE = 30  # characters in a line: labels of a figure are shorter, and come in any order
_COLUMN_LINES = 3
_INVERTED_SHARE = 0.3  # of the pairs of lines in a column; a random order has half
_MOST_LINES = 400  # a page with more is a map or a chart
_MANY_RISES = 4
_BOTTOM_FIRST_SHARE = 0.75  # of the steps from line to line


class Layer(NamedTuple):
    """A page's text."""

    drawn: str
    placed: str  # in the order of position, if the two differ much
    rises: int = 0  # how often its prose goes back up a column
    is_bottom_first: bool = False


class _Line(NamedTuple):
    text: str
    left: float
    right: float
    height: float

    def shares_column(self, other: "_Line") -> bool:
        return max(self.left, other.left) < min(self.right, other.right)

    def is_above(self, other: "_Line") -> bool:
        return self.height > other.height + _SAME_ROW


def in_reading_order(pages: list[Layer]) -> list[str]:
    """Figures and boxes disorder a page here and there in any report. A faulty program disorders most."""
    is_habit = 2 * sum(page.rises >= _MANY_RISES for page in pages) >= len(pages)
    return [(page.placed if is_habit or page.is_bottom_first else page.drawn).strip() for page in pages]


def read_layer(layer: pdfium.PdfTextPage, rotation: int) -> Layer:
    text = layer.get_text_range()
    # A few samples clear most pages, at a fraction of the cost of placing every line.
    samples = (len(text) * (2 * step + 1) // (2 * _SAMPLES) for step in range(_SAMPLES))
    heights = [_origin(layer, at, rotation)[1] for at in samples if text[at : at + 1].strip()]
    if sum(after > before + _SAME_ROW for before, after in pairwise(heights)) < _SAMPLED_RISES:
        return Layer(text, text)
    found = list(_LINE.finditer(text))
    prose = [_placed(layer, match, rotation) for match in found if len(match[0].rstrip()) >= _PROSE]
    if len(found) > _MOST_LINES or not _is_out_of_order(prose):
        return Layer(text, text)
    lines = [_placed(layer, match, rotation) for match in found]
    rises = sum(after.is_above(before) and after.shares_column(before) for before, after in pairwise(prose))
    return Layer(
        text, "\n".join(_as_read(lines)), rises, rises >= max(_MANY_RISES, _BOTTOM_FIRST_SHARE * (len(prose) - 1))
    )


def _origin(layer: pdfium.PdfTextPage, at: int, rotation: int) -> tuple[float, float]:
    """Of a character of the text: rightward and upward on the page as it is shown."""
    x, y = c_double(), c_double()
    pdfium.raw.FPDFText_GetCharOrigin(layer.raw, pdfium.raw.FPDFText_GetCharIndexFromTextIndex(layer.raw, at), x, y)
    right, up = x.value, y.value
    for _ in range(rotation // 90):
        right, up = up, -right
    return right, up


def _placed(layer: pdfium.PdfTextPage, match: re.Match[str], rotation: int) -> _Line:
    text = match[0].rstrip()
    left, height = _origin(layer, match.start(), rotation)
    return _Line(text, left, _origin(layer, match.start() + len(text) - 1, rotation)[0], height)


def _is_out_of_order(prose: list[_Line]) -> bool:
    inverted = [later.is_above(earlier) for earlier, later in combinations(prose, 2) if later.shares_column(earlier)]
    return sum(inverted) > _INVERTED_SHARE * len(inverted)


def _as_read(lines: list[_Line]) -> Iterator[str]:
    """From the top down. Between lines that cross the middle, two columns of prose are read one after the other."""
    prose = [line for line in lines if len(line.text) >= _PROSE]
    middle = (min(line.left for line in prose) + max(line.right for line in prose)) / 2
    downward = sorted(lines, key=lambda line: -line.height)
    sides: list[list[_Line]] = [[]]
    for _, group in groupby(downward, key=lambda line: line.left < middle < line.right):
        band = list(group)
        columns = [[line for line in band if line.left < middle], [line for line in band if line.left >= middle]]
        if all(sum(len(line.text) >= _PROSE for line in column) >= _COLUMN_LINES for column in columns):
            sides += [*columns, []]
        else:
            sides[-1] += band
    for side in sides:
        yield from _rows(side)


def _rows(downward: list[_Line]) -> Iterator[str]:
    rows: list[list[_Line]] = []
    for line in downward:
        if not rows or rows[-1][0].is_above(line):
            rows.append([])
        rows[-1].append(line)
    return (" ".join(line.text for line in sorted(row, key=lambda line: line.left)) for row in rows)
