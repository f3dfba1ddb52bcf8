"""CSV that a spreadsheet shows as text and never runs."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import TextIO

EXCEL_MARK = "\ufeff"  # without it, Excel takes a file to be in the system's old code page
_FORMULA_STARTS = ("=", "+", "-", "@")


def inert(cell: object) -> object:
    if isinstance(cell, str) and (cell.lstrip().startswith(_FORMULA_STARTS) or cell.startswith(("\t", "\r"))):
        return f"'{cell}"
    return cell


class SafeWriter:
    def __init__(self, file: TextIO, columns: Sequence[str]) -> None:
        self._writer = csv.writer(file)
        self.write([columns])

    def write(self, rows: Iterable[Iterable[object]]) -> None:
        self._writer.writerows(map(inert, row) for row in rows)


def csv_text(columns: Sequence[str], rows: Iterable[Iterable[object]], *, for_excel: bool = False) -> str:
    text = io.StringIO()
    text.write(EXCEL_MARK if for_excel else "")
    SafeWriter(text, columns).write(rows)
    return text.getvalue()
