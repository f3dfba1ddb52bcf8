"""Tables on the terminal."""

import shutil
import sys
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from railcause.cli.terminal import complain, printable
from railcause.wording import one_line

_PIPED_WIDTH = 160
_PROSE_WIDTH = 40
_NARROWEST_PROSE = 30


def print_table(columns: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Only prose is wrapped. Where the columns cannot stand side by side, each row becomes a block."""
    cells = [[_text(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(columns, *cells, strict=True)]
    room = shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH
    gaps = 2 * (len(columns) - 1)
    prose = [i for i, width in enumerate(widths) if width > _PROSE_WIDTH]
    if prose and sum(widths) + gaps > room:
        spare = room - gaps - sum(width for width in widths if width <= _PROSE_WIDTH)
        if spare < _NARROWEST_PROSE * len(prose):
            _print_blocks(columns, cells, room)
            return
        for i in prose:
            widths[i] = min(widths[i], spare // len(prose))
    numeric = [any(isinstance(row[i], int | float) for row in rows) for i in range(len(columns))]
    for row in (columns, ["─" * width for width in widths], *cells):
        _print_row(row, widths, numeric)
    if not rows:
        complain("No rows.")


def _text(cell: object) -> str:
    if cell is None:
        return ""
    return f"{cell:.4g}" if isinstance(cell, float) and abs(cell) < 1000 else one_line(printable(str(cell)))


def _print_row(row: Sequence[str], widths: Sequence[int], numeric: Sequence[bool]) -> None:
    wrapped = [_wrap(text, width) for text, width in zip(row, widths, strict=True)]
    for line in zip_longest(*wrapped, fillvalue=""):
        padded = (t.rjust(w) if right else t.ljust(w) for t, w, right in zip(line, widths, numeric, strict=True))
        print("  ".join(padded).rstrip())


def _wrap(text: str, width: int) -> list[str]:
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)


def _print_blocks(columns: Sequence[str], cells: Sequence[Sequence[str]], room: int) -> None:
    margin = max(map(len, columns))
    for row in cells:
        for column, text in zip(columns, row, strict=True):
            _print_row((column, text), (margin, max(room - margin - 2, _NARROWEST_PROSE)), (False, False))
        print()
