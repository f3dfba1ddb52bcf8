"""Text whose cells are separated by commas, tabs, semicolons or bars."""

import codecs
import csv
import io
from collections.abc import Iterator
from itertools import islice

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.encoding import detect_encoding
from railreports.files.sheets.sheet import HEAD_BYTES, TITLE_ROWS, IsHeader, Rows, Sheet
from railreports.files.sources import Source

_SEPARATORS = ",\t;|"


def delimited_sheets(source: Source, is_header: IsHeader, encoding: str, head: str) -> Iterator[Sheet]:
    for titles, line in enumerate(islice(io.StringIO(head, newline=""), TITLE_ROWS)):
        for separator in _SEPARATORS:
            if is_header(line.split(separator)):
                encoding, lines = _survey(source, encoding)
                rows = _rows(islice(_lines(source, encoding), titles, None), separator, titles)
                _, header = next(rows)
                if isinstance(header, csv.Error):
                    raise Refused(source.name, f"the header is damaged ({header})")
                yield Sheet(header, rows, lines)
                return


def _rows(lines: Iterator[str], separator: str, titles: int) -> Rows:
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


def _survey(source: Source, of_head: str) -> tuple[str, int]:
    """The encoding, and the number of lines. The first character outside ASCII may come megabytes in."""
    sample, lines = b"", 0
    for chunk in source.chunks():
        lines += chunk.count(b"\n") or chunk.count(b"\r")
        if len(sample) < HEAD_BYTES and not chunk.isascii():
            sample += b"\n".join(line for line in chunk.splitlines() if not line.isascii())
    if of_head.startswith(("utf-16", "utf-32", "utf-8-sig")):
        return of_head, lines
    return (detect_encoding(sample[:HEAD_BYTES]) or of_head if sample else "utf-8"), lines


def _lines(source: Source, encoding: str) -> Iterator[str]:
    rest = ""
    for text in codecs.iterdecode(source.chunks(), encoding, "replace"):
        *lines, rest = io.StringIO(rest + text.replace("\0", ""), newline="").readlines() or [""]
        if len(rest) > limits.TEXT_CHARACTERS:
            raise Refused(source.name, limits.too_large("a line", limits.TEXT_CHARACTERS, "characters"))
        yield from lines
    yield rest.rstrip("\x1a")
