"""The cells of a table in any format, row by row, from its header on."""

import re
from collections.abc import Iterator

from railreports.errors import Refused
from railreports.files.archives import OLD_OFFICE_MAGIC, ZIP_MAGIC
from railreports.files.encoding import detect_encoding
from railreports.files.found import suffix
from railreports.files.sheets.delimited import delimited_sheets
from railreports.files.sheets.records import json_sheets, parquet_sheets
from railreports.files.sheets.sheet import HEAD_BYTES, IsHeader, Sheet
from railreports.files.sheets.workbooks import worksheets
from railreports.files.sources import Source, open_zip
from railreports.patterns import pattern

_JSON = re.compile(r"\W?\s*\[?\s*\{\s*\"")
_DBASE = pattern(  # on the bytes as Latin-1
    r"""
    ^[\x03\x04\x05\x30\x31\x83\x8b\xf5]  # the version
    .[\x01-\x0c][\x01-\x1f]  # the year, month and day of the last change
    .{28}
    \w[\w\0]{10}[CNDLF]  # the first field's name and type
    """,
    re.DOTALL | re.ASCII,
    matches=["\x03\x7c\x05\x11" + "\0" * 28 + "RAILROAD\0\0\0C"],
    rejects=["0,RAILROAD,INCDTNO,YEAR,MONTH,DAY,ACCAUSE,CASKLD"],
)
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin"}


def find_sheets(source: Source, is_header: IsHeader) -> Iterator[Sheet]:
    head = source.head(HEAD_BYTES)
    if head.startswith(ZIP_MAGIC):
        if _WORKBOOK_PARTS & set(open_zip(source).namelist()) or b"opendocument.spreadsheet" in head[:100]:
            yield from worksheets(source, is_header)
    elif head.startswith(OLD_OFFICE_MAGIC):
        if suffix(source.name) == ".xls":
            yield from worksheets(source, is_header)
    elif head.startswith(b"PAR1"):
        yield from parquet_sheets(source, is_header)
    elif _DBASE.match(head.decode("latin-1")):
        raise Refused(source.name, "a dBase table: open it in a spreadsheet and save it as CSV")
    elif encoding := detect_encoding(head):
        text = head.decode(encoding, "replace")
        yield from (json_sheets if _JSON.match(text) else delimited_sheets)(source, is_header, encoding, text)
