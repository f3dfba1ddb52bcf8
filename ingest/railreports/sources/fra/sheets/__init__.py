"""The cells of a table in any format, row by row, from an FRA header on."""

import re
from collections.abc import Iterator

from railreports.errors import Refused
from railreports.files.archives import OLD_OFFICE_MAGIC, ZIP_MAGIC
from railreports.files.encoding import detect_encoding
from railreports.files.found import suffix
from railreports.files.sources import Source, open_zip
from railreports.sources.fra.sheets.delimited import delimited_sheets
from railreports.sources.fra.sheets.records import json_sheets, parquet_sheets
from railreports.sources.fra.sheets.sheet import HEAD_BYTES, Sheet
from railreports.sources.fra.sheets.workbooks import worksheets

_JSON = re.compile(r"\W?\s*\[?\s*\{\s*\"")
_DBASE = re.compile(rb"[\x03\x04\x05\x30\x31\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{28}\w[\w\0]{10}[CNDLF]", re.DOTALL)
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin"}


def find_sheets(source: Source) -> Iterator[Sheet]:
    head = source.head(HEAD_BYTES)
    if head.startswith(ZIP_MAGIC):
        if _WORKBOOK_PARTS & set(open_zip(source).namelist()) or b"opendocument.spreadsheet" in head[:100]:
            yield from worksheets(source)
    elif head.startswith(OLD_OFFICE_MAGIC):
        if suffix(source.name) == ".xls":
            yield from worksheets(source)
    elif head.startswith(b"PAR1"):
        yield from parquet_sheets(source)
    elif _DBASE.match(head):
        raise Refused(source.name, "a dBase table: open it in a spreadsheet and save it as CSV")
    elif encoding := detect_encoding(head):
        text = head.decode(encoding, "replace")
        yield from (
            json_sheets(source, encoding, text) if _JSON.match(text) else delimited_sheets(source, encoding, text)
        )
