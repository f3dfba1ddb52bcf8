"""What every format of table is read as."""

import csv
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from railreports.files.encoding import detect_encoding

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
    if isinstance(value, str):
        return value
    if isinstance(value, bytes):  # Impala, Hive and older Spark write text so; a fixed width is padded with NULs
        data = value.rstrip(b"\0")
        return data.decode("ascii" if data.isascii() else detect_encoding(data) or "utf-8", "replace")
    if isinstance(value, Decimal):
        digits = f"{value:f}"
        return digits.rstrip("0").removesuffix(".") if "." in digits else digits
    return str(int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value)
