"""What every format of table is read as."""

import csv
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

HEAD_BYTES = 65_536
TITLE_ROWS = 30

Rows = Iterator[tuple[str, list[str] | csv.Error]]  # where the row is ("line 7"), and its cells or why it has none
IsHeader = Callable[[Sequence[str]], bool]  # whether these cells head a table that is wanted


class Sheet(NamedTuple):
    header: list[str]
    rows: Rows
    expected_rows: int  # for showing progress


def cell_text(value: object) -> str:
    """A typed cell as a text file would hold it."""
    if value is None:
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value)
