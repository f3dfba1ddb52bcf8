"""The cells of a delimited text file or a workbook, row by row, from an FRA header on."""

import codecs
import csv
import io
import warnings
from collections.abc import Iterator
from itertools import chain, islice

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.archives import ZIP_MAGIC
from railreports.files.encoding import detect_encoding
from railreports.files.sources import Source, open_zip
from railreports.sources.fra.columns import is_header

_HEAD_BYTES = 65_536
_TITLE_ROWS = 30
_SEPARATORS = ",\t;|"

# Where the row is ("line 7"), and its cells or why it has none. A sheet's first row is its header.
Sheet = Iterator[tuple[str, list[str] | csv.Error]]


def find_sheets(source: Source) -> Iterator[Sheet]:
    head = source.head(_HEAD_BYTES)
    if head.startswith(ZIP_MAGIC):
        if "xl/workbook.xml" in open_zip(source).namelist():
            yield from _worksheets(source)
    elif encoding := detect_encoding(head):
        lines = io.StringIO(head.decode(encoding, "replace"), newline="")
        for titles, line in enumerate(islice(lines, _TITLE_ROWS)):
            for separator in _SEPARATORS:
                if is_header(line.split(separator)):
                    yield _delimited(source, encoding, separator, titles)
                    return


def _delimited(source: Source, encoding: str, separator: str, titles: int) -> Sheet:
    lines = islice(_lines(source, _whole_file_encoding(source, encoding)), titles, None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    while True:
        first = titles + reader.line_num + 1
        cells: list[str] | csv.Error
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            cells = error
        last = titles + reader.line_num
        yield f"line {first}" if first == last else f"lines {first}-{last}", cells


def _whole_file_encoding(source: Source, of_head: str) -> str:
    """The first character outside ASCII may come megabytes in, so judge by the lines that have one."""
    if of_head.startswith(("utf-16", "utf-32", "utf-8-sig")):
        return of_head
    sample = b""
    for chunk in source.chunks():
        if not chunk.isascii():
            sample += b"\n".join(line for line in chunk.splitlines() if not line.isascii())
            if len(sample) > _HEAD_BYTES:
                break
    return detect_encoding(sample[:_HEAD_BYTES]) or of_head if sample else "utf-8"


def _lines(source: Source, encoding: str) -> Iterator[str]:
    rest = ""
    for text in codecs.iterdecode(source.chunks(), encoding, "replace"):
        *lines, rest = io.StringIO(rest + text.replace("\0", ""), newline="").readlines() or [""]
        if len(rest) > limits.TEXT_CHARACTERS:
            raise Refused(source.name, limits.too_large("a line", limits.TEXT_CHARACTERS, "characters"))
        yield from lines
    yield rest.rstrip("\x1a")


def _worksheets(source: Source) -> Iterator[Sheet]:
    import openpyxl

    if sum(entry.file_size for entry in open_zip(source).infolist()) > limits.WORKBOOK_BYTES:
        raise Refused(source.name, limits.too_large("the unpacked workbook", limits.WORKBOOK_BYTES, "bytes"))
    with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
        book = openpyxl.load_workbook(io.BytesIO(source()), read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # the FRA's workbooks claim to be one cell large
        prefix = f"sheet {sheet.title}, " if len(book.worksheets) > 1 else ""
        rows = (
            (f"{prefix}row {number}", ["" if value is None else str(value) for value in values])
            for number, values in enumerate(sheet.iter_rows(values_only=True), 1)
        )
        if header := next((row for row in islice(rows, _TITLE_ROWS) if is_header(row[1])), None):
            yield chain([header], rows)
