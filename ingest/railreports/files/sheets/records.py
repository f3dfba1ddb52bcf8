"""Tables whose rows name their fields: Parquet, and JSON."""

import codecs
import io
import json
import re
from collections.abc import Iterator
from typing import Any

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.sheets.sheet import IsHeader, Sheet, cell_text
from railreports.files.sources import Source

_KEY = re.compile(r'"([^"\\]{1,60})"\s*:')
_BETWEEN = re.compile(r"[\s\ufeff,\[\]]*")
_BATCH_ROWS = 2000


def json_sheets(source: Source, is_header: IsHeader, encoding: str, head: str) -> Iterator[Sheet]:
    """An array of objects, or one a line. Blank fields may be left out, so a first pass gathers their names."""
    if not is_header(list(dict.fromkeys(_KEY.findall(head)))):
        return
    names: dict[str, Any] = {}
    count = 0
    for record in _objects(source, encoding):
        names |= record
        count += 1
    if is_header(header := list(names)):
        records = enumerate(_objects(source, encoding), 1)
        rows = ((f"record {number}", [_json_cell(record.get(name)) for name in header]) for number, record in records)
        yield Sheet(header, rows, count)


def _json_cell(value: object) -> str:
    """The FRA's portal may give a link as an object."""
    return cell_text(value.get("url", value) if isinstance(value, dict) else value)


def _objects(source: Source, encoding: str) -> Iterator[dict[str, Any]]:
    decode, rest = json.JSONDecoder(parse_float=str, parse_int=str, strict=False).raw_decode, ""
    for text in codecs.iterdecode(source.chunks(), encoding, "replace"):
        rest, at = rest + text, 0
        while rest.startswith("{", at := _skip(rest, at)):
            try:
                record, at = decode(rest, at)
            except (json.JSONDecodeError, RecursionError):  # it may go on in the next chunk
                break
            yield record
        if len(rest := rest[at:]) > limits.TEXT_CHARACTERS:
            break
    if rest.strip():
        raise Refused(source.name, f"the JSON is damaged or cut short at {rest[:40]!r}; download it again")


def _skip(text: str, at: int) -> int:
    between = _BETWEEN.match(text, at)
    return between.end() if between else at


def parquet_sheets(source: Source, is_header: IsHeader) -> Iterator[Sheet]:
    import pyarrow as arrow
    from pyarrow import parquet

    def rows() -> Iterator[tuple[str, list[str]]]:
        batches = (batch.columns for batch in file.iter_batches(_BATCH_ROWS))
        values = (row for columns in batches for row in zip(*(one.to_pylist() for one in columns), strict=True))
        try:
            yield from ((f"row {number}", list(map(cell_text, row))) for number, row in enumerate(values, 1))
        except (arrow.ArrowException, OSError, UnicodeError) as error:
            raise Refused(source.name, f"the Parquet file is damaged ({error})") from error

    try:
        file = parquet.ParquetFile(io.BytesIO(source()))
    except (arrow.ArrowException, OSError, UnicodeError) as error:
        raise Refused(source.name, "the Parquet file is damaged or cut short; download or copy it again") from error
    if is_header(header := file.schema_arrow.names):
        yield Sheet(header, rows(), file.metadata.num_rows)
