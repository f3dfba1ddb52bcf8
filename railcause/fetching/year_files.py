"""A downloaded table is kept as one file for each year, into which new and amended rows are merged.

So the rows of one accident always lie in one file, however they were paged or amended, and no file amends another.
Rows wait in a hidden SQLite file until their download is complete.
"""

import gzip
import sqlite3
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Self

import msgspec

from railcause.common.errors import RailcauseError
from railcause.common.safe_writing import replacing
from railcause.fetching.folder import DownloadFolder, Entry

Row = dict[str, Any]
_PENDING = ".pending.sqlite"
_SCHEMA = """
    CREATE TABLE IF NOT EXISTS progress (query TEXT, "offset" INTEGER, newest TEXT);
    CREATE TABLE IF NOT EXISTS rows (id TEXT UNIQUE, year INTEGER, line BLOB);
    CREATE INDEX IF NOT EXISTS rows_by_year ON rows (year);
"""
_FURTHER_TRAIN = "3"  # Form 54's joint code


@dataclass(frozen=True)
class Table:
    dataset: str
    stem: str  # of its files' names
    railroad: str  # the field that every row has
    key: str  # names a railroad's report
    spare_key: tuple[str, ...]  # the fields that do so where it is blank
    year: str  # a field that begins with the year
    from_year: str  # the condition for --from
    group: str = ""  # shared by the rows of one accident; it ends in a year and a month

    def year_of(self, row: Row) -> int:
        """0 if it has none."""
        years = (str(row.get(self.group, ""))[-6:-2], str(row.get(self.year, ""))[:4])
        return next((int(year) for year in years if year.isdecimal() and 1900 < int(year) < 2100), 0)

    def key_of(self, row: Row) -> str:
        return str(row.get(self.key) or [row.get(field) for field in self.spare_key])


class _Line(NamedTuple):
    """A row as it is written, and what merging needs of it. A dictionary would take many times the memory."""

    key: str
    id: str
    further_train: str | None
    content: int  # a hash of all but the id
    text: bytes


class PendingRows:
    """The rows of a download so far, and where it is to go on. It starts afresh for another query."""

    def __init__(self, folder: DownloadFolder, query: str, from_year: int, *, is_read_only: bool) -> None:
        self._path, self._query = folder.path / _PENDING, query
        self.offset, self.newest = 0, ""
        self._database = sqlite3.connect(self._path if self._path.exists() or not is_read_only else ":memory:")
        try:
            progress = self._database.execute("SELECT * FROM progress WHERE query = ?", (query,)).fetchone()
            has_rows = self._database.execute("SELECT 1 FROM rows").fetchone()
        except sqlite3.DatabaseError:  # new, or damaged
            progress = has_rows = None
        if progress and (has_rows or folder.is_whole_from(from_year)):
            _, self.offset, self.newest = progress
        elif not is_read_only:
            self.discard()
            self._database = sqlite3.connect(self._path)
            self._database.executescript(_SCHEMA)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._database.close()

    def add(self, table: Table, rows: Sequence[Row], received: int, newest: str) -> None:
        self.offset, self.newest = self.offset + received, max(self.newest, newest)
        values = ((str(row[":id"]) if ":id" in row else None, table.year_of(row), _packed(row)) for row in rows)
        with self._database:
            self._database.executemany("REPLACE INTO rows VALUES (?, ?, ?)", values)
            self._database.execute("DELETE FROM progress")
            self._database.execute("INSERT INTO progress VALUES (?, ?, ?)", (self._query, self.offset, self.newest))

    def years(self) -> set[int]:
        return {year for (year,) in self._database.execute("SELECT DISTINCT year FROM rows")}

    def lines(self, table: Table, year: int) -> list[_Line]:
        found = self._database.execute("SELECT line FROM rows WHERE year = ?", (year,))
        return [_line(table, zlib.decompress(packed)) for (packed,) in found]

    def clear_rows(self) -> None:
        with self._database:
            self._database.execute("DELETE FROM rows")

    def discard(self) -> None:
        self._database.close()
        self._path.unlink(missing_ok=True)


def _packed(row: Row) -> bytes:
    published = {name: value for name, value in row.items() if name == ":id" or not name.startswith(":")}
    return zlib.compress(msgspec.json.encode(published), 1)


def _line(table: Table, text: bytes) -> _Line:
    row = msgspec.json.decode(text, type=Row)
    row_id = str(row.pop(":id", ""))
    train = str(row.get("trainnumber", "")) if str(row.get("jointcd")) == _FURTHER_TRAIN else None
    return _Line(table.key_of(row), row_id, train, hash(msgspec.json.encode(row, order="sorted")), text)


def merge(table: Table, pending: PendingRows, folder: DownloadFolder, url: str) -> int:
    """Returns the number of rows that are new or differ. Doing it again after a kill does no harm."""
    new, years = 0, pending.years()
    came = {year: [line._replace(text=b"") for line in pending.lines(table, year)] for year in years}
    for year in sorted({year + step for year in years for step in (-1, 0, 1)}):  # a row may be amended across New Year
        name = f"{table.stem}-{year or 'undated'}.ndjson.gz"
        held, own = _read(table, folder.path / name), pending.lines(table, year)
        nearby = [line for step in (-1, 0, 1) for line in came.get(year + step, ())]
        lines = sorted([*_not_replaced(held, nearby), *own], key=lambda line: (line.key, line.text))
        contents = {line.content for line in held}
        new += sum(line.content not in contents for line in own)
        if lines != held:
            folder.note(Entry(name, url, name, year or None, "" if lines else None))
            _write(folder.path / name, lines)
    return new


def _not_replaced(held: list[_Line], came: list[_Line]) -> list[_Line]:
    """A report's key is not unique, since its further trains may share it, and a reload gives every row a new id.

    So a row with a known id replaces only that row. One with a new id replaces its whole report, or if it is of a
    further train, that train.
    """
    held_ids, ids = ({line.id for line in lines if line.id} for lines in (held, came))
    renewed = {(line.key, line.further_train) for line in came if line.id not in held_ids}
    return [
        line
        for line in held
        if line.id not in ids and renewed.isdisjoint({(line.key, None), (line.key, line.further_train)})
    ]


def _read(table: Table, path: Path) -> list[_Line]:
    try:
        with gzip.open(path) as file:
            return [_line(table, text.rstrip()) for text in file]
    except FileNotFoundError:
        return []
    except (gzip.BadGzipFile, EOFError, zlib.error, ValueError):
        raise RailcauseError(f"{path} is damaged; delete it, and fetch again") from None


def _write(path: Path, lines: list[_Line]) -> None:
    if not lines:
        path.unlink()
        return
    with replacing(path) as file, gzip.GzipFile("", "wb", 6, file, mtime=0) as packed:
        packed.writelines(line.text + b"\n" for line in lines)
