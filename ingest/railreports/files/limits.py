"""How much is read. Each limit lies far above real files, and is stated in docs/reports.md."""

import os
import re

FILE_BYTES = 1_000_000_000  # one file, on disk or unpacked from a .gz or .zip
ARCHIVE_BYTES = 50_000_000_000  # all that one .zip unpacks to, with the archives inside it
ARCHIVE_ENTRIES = 100_000
ARCHIVE_DEPTH = 3  # .zip and .gz inside one another
WORKBOOK_BYTES = 3_000_000_000  # an unpacked .xlsx
MARKUP_BYTES = 50_000_000  # a web page, or the unpacked body of a Word file
TEXT_CHARACTERS = 2_000_000  # one report
PDF_PAGES = 500
PAGE_PIXELS = 200_000_000  # the images of one scanned page
OCR_SECONDS = 120  # one page
FILE_SECONDS = 30  # of processor time for one report, anew after each page of OCR
TABLE_SECONDS = 1800  # of processor time for one table


def file_seconds() -> float:
    """$RAILCAUSE_FILE_SECONDS, where it holds a number above 0."""
    given = os.environ.get("RAILCAUSE_FILE_SECONDS", "")
    return (re.fullmatch(r"[0-9]{1,6}(?:\.[0-9]+)?", given) and float(given)) or FILE_SECONDS


def too_large(what: str, limit: int, unit: str) -> str:
    """The reason for a refusal."""
    return f"{what} is over the limit of {limit:,} {unit}"
