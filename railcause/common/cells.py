"""Cells that any format can carry, and CSV that a spreadsheet shows as text and never runs."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import TextIO

EXCEL_MARK = "\ufeff"  # without it, Excel takes a file to be in the system's old code page
_FORMULA_STARTS = ("=", "+", "-", "@")
# XML cannot carry these, and a NUL ends a CSV cell in pandas. A space keeps a quote as long as its span.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def plain(value: object) -> object:
    if isinstance(value, str):
        return _UNSAFE.sub(" ", value)
    return str(value).lower() if isinstance(value, bool) else value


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
