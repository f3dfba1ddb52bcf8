"""Tables on the terminal."""

import os
import shutil
import sys
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from railcause.common.wording import one_line
from railcause.frontends.cli.terminal import complain, printable

_PIPED_WIDTH = 160
_PROSE_WIDTH = 40  # a wider column holds prose
_NARROWEST_PROSE, _NARROWEST_NAME = 30, 16


def room() -> int:
    return (
        max(shutil.get_terminal_size().columns, 20) if sys.stdout.isatty() or "COLUMNS" in os.environ else _PIPED_WIDTH
    )


def print_table(columns: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Words are wrapped, and ids and numbers never. Where the columns cannot stand side by side, rows become blocks."""
    cells = [[_text(cell) for cell in row] for row in rows]
    numeric = [any(isinstance(row[i], int | float) for row in rows) for i in range(len(columns))]
    if not (widths := _widths(list(zip(columns, *cells, strict=True)), room())):
        _print_blocks(columns, cells, numeric, room())
    else:
        for row in (columns, ["─" * width for width in widths], *cells):
            _print_row(row, widths, numeric)
    if not rows:
        complain("No rows.")


def _widths(columns: Sequence[Sequence[str]], room: int) -> list[int] | None:
    """The widest columns give way first."""
    widths = [max(map(len, column)) for column in columns]
    if (excess := sum(widths) + 2 * (len(widths) - 1) - room) <= 0:
        return widths
    least = [
        max(min(width, _NARROWEST_PROSE if width > _PROSE_WIDTH else _NARROWEST_NAME), _longest_word(column))
        for width, column in zip(widths, columns, strict=True)
    ]
    if excess > sum(widths) - sum(least):
        return None
    for _ in range(excess):
        widths[max((i for i, width in enumerate(widths) if width > least[i]), key=widths.__getitem__)] -= 1
    return widths


def _longest_word(column: Sequence[str]) -> int:
    return max((len(word) for text in set(column) for word in text.split()), default=0)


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
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False)


def _print_blocks(columns: Sequence[str], cells: Sequence[Sequence[str]], numeric: Sequence[bool], room: int) -> None:
    """A line for each text, and then the numbers, as many to a line as fit."""
    named = (len(column) for column, is_number in zip(columns, numeric, strict=True) if not is_number)
    margin = min(max(named, default=0), room // 3)
    for row in cells:
        lines: list[str] = []
        for column, text, is_number in zip(columns, row, numeric, strict=True):
            if not text:
                continue
            if not is_number:
                _print_row((column, text), (margin, room - margin - 2), (False, False))
            elif lines and len(longer := f"{lines[-1]}  {column}: {text}") <= room:
                lines[-1] = longer
            else:
                lines.append(f"{column}: {text}")
        print("\n".join([*lines, ""]))
