"""The SQLite file: its creation, its format check, and reading and writing accidents."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import starmap
from pathlib import Path

import msgspec

from railcause.common.errors import StoreError
from railcause.storage import packing
from railcause.storage.packing import pack, unpack
from railreports.records import READER_EDITION, Report, TrainMiles

FORMAT = 4
MILES = "train-miles/"  # in `changes`, this and a railroad's code stand for all of its train-miles
_APPLICATION_ID = 0x5241494C  # "RAIL"
_OLDEST_SQLITE = (3, 35)  # RETURNING; and a trigger that every store has cannot be parsed by an older one
_CACHE_KIB = 64_000  # a table's transaction fits, so that no page is written twice
_SCHEMA = Path(__file__).with_name("schema.sql")
_MIGRATIONS = Path(__file__).with_name("migrations")
_PUT = """INSERT INTO accidents (id, source, record, text) {}
          ON CONFLICT (id) DO UPDATE SET record = excluded.record, text = excluded.text
          WHERE text != excluded.text OR unpacked(record) != unpacked(excluded.record)"""

_decode = msgspec.json.Decoder(Report).decode


def decode_report(record: str | bytes) -> Report:
    report = _decode(unpack(record))
    if report.country is None and report.source in (
        "icc",
        "fra",
    ):  # format 1 had only American sources, whose roads also ran into Canada
        from railreports.names.states import country_of

        report.country = country_of(report.state or "")
    return report


def encode(record: msgspec.Struct) -> str:
    return msgspec.json.encode(record).decode()


def packed_json(record: object) -> bytes:
    return pack(msgspec.json.encode(record))


class Database:
    """One transaction's view of the file."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.execute = connection.execute
        self.execute_many = connection.executemany

    def version(self) -> tuple[int, str]:
        revision, token = self.execute("SELECT max(revision), token FROM revisions").fetchone()
        return revision, token

    def revisions_since(self, revision: int, token: str) -> int | None:
        """None if the store was never in that state."""
        known = self.execute("SELECT 1 FROM revisions WHERE revision = ? AND token = ?", (revision, token)).fetchone()
        return self.version()[0] - revision if known else None

    def was_ever_used(self) -> bool:
        return self.version()[0] > 1 or self.corrections_made() > 0

    def corrections_made(self) -> int:
        return int(self.execute("SELECT count(*) FROM corrections").fetchone()[0])

    def count_by_source(self) -> dict[str, int]:
        return dict(self.execute("SELECT source, accidents FROM tallies WHERE accidents > 0"))

    def count(self) -> int:
        return sum(self.count_by_source().values())

    def has_older_readings(self) -> bool:
        edition = self.execute("SELECT edition FROM reader").fetchone()[0] if _format_of(self.execute) >= 3 else 1
        return bool(edition < READER_EDITION and self.count())

    def note_todays_reader(self) -> None:
        self.execute("UPDATE reader SET edition = ? WHERE edition != ?", (READER_EDITION, READER_EDITION))

    def current_id(self, accident_id: str) -> str:
        """The id itself, unless it is only the former id of an accident."""
        if self.has(accident_id) or _format_of(self.execute) < 2:
            return accident_id
        row = self.execute("SELECT accident FROM former_ids WHERE former = ?", (accident_id,)).fetchone()
        return str(row[0]) if row else accident_id

    def ids(self) -> list[str]:
        return [accident_id for (accident_id,) in self.execute("SELECT id FROM accidents ORDER BY id")]

    def has(self, accident_id: str) -> bool:
        return bool(self.execute("SELECT 1 FROM accidents WHERE id = ?", (accident_id,)).fetchone())

    def report(self, accident_id: str) -> Report | None:
        row = self.execute("SELECT record FROM accidents WHERE id = ?", (accident_id,)).fetchone()
        return decode_report(row[0]) if row else None

    def source_of(self, accident_id: str) -> str:
        return str(self.execute("SELECT source FROM accidents WHERE id = ?", (accident_id,)).fetchone()[0])

    def text(self, accident_id: str) -> str | None:
        row = self.execute("SELECT text FROM accidents WHERE id = ?", (accident_id,)).fetchone()
        return row[0] if row else None

    def reports(self) -> Iterator[Report]:
        return (decode_report(record) for (record,) in self.execute("SELECT record FROM accidents ORDER BY id"))

    def has_train_miles(self) -> bool:
        return _format_of(self.execute) >= 4 and bool(self.execute("SELECT 1 FROM train_miles LIMIT 1").fetchone())

    def train_miles(self, railroad: str | None = None) -> Iterator[TrainMiles]:
        if self.has_train_miles():
            only, values = ("WHERE railroad = ?", [railroad]) if railroad else ("", [])
            yield from starmap(TrainMiles, self.execute(f"SELECT * FROM train_miles {only} ORDER BY 1, 2, 3", values))

    def changed_since(self, revision: int) -> list[str]:
        return [row[0] for row in self.execute("SELECT accident FROM changes WHERE revision > ?", (revision,))]

    def put(self, report: Report, text: str) -> bool:
        """Store an accident; False if it was there already, just so."""
        cursor = self.execute(_PUT.format("VALUES (?, ?, ?, ?)"), (report.id, report.source, packed_json(report), text))
        if cursor.rowcount:
            self.note_changes([(report.id,)])
        return bool(cursor.rowcount)

    def put_many(self, accidents: Iterable[tuple[Report, str]]) -> set[str]:
        """Store accidents with their texts. Returns the ids of those that were not there already, just so."""
        # One statement for all: the search index writes itself out after each.
        self.execute("CREATE TEMP TABLE incoming (id, source, record, text)")
        self.execute_many(
            "INSERT INTO incoming VALUES (?, ?, ?, ?)",
            ((report.id, report.source, packed_json(report), text) for report, text in accidents),
        )
        changed = self.execute(f"{_PUT.format('SELECT * FROM incoming WHERE true')} RETURNING id").fetchall()
        self.execute("DROP TABLE incoming")
        self.note_changes(changed)
        return {accident_id for (accident_id,) in changed}

    def delete(self, accident_id: str) -> None:
        self.execute("DELETE FROM accidents WHERE id = ?", (accident_id,))
        self.note_changes([(accident_id,)])

    def note_changes(self, ids: list[tuple[str]]) -> None:
        if ids:
            revision = self.execute("INSERT INTO revisions DEFAULT VALUES").lastrowid
            self.execute_many("REPLACE INTO changes VALUES (?, ?)", ((changed, revision) for (changed,) in ids))


def create(path: Path) -> None:
    """The file appears whole or not at all."""
    _check_sqlite()
    draft = path.with_name(f"{path.name}.new")
    draft.unlink(missing_ok=True)
    with closing(sqlite3.connect(draft, isolation_level=None)) as connection:
        connection.executescript(f"PRAGMA journal_mode = MEMORY; BEGIN; {_SCHEMA.read_text('utf-8')}")
        connection.execute("INSERT INTO revisions DEFAULT VALUES")
        connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
        connection.execute("PRAGMA user_version = 1")
        connection.execute("COMMIT")
        migrate(connection)
        connection.execute("PRAGMA journal_mode = WAL")
    draft.replace(path)


def migrate(connection: sqlite3.Connection) -> None:
    """Bring the file to today's format, each step in one transaction. Reading an older format needs none."""
    for number in range(_format_of(connection.execute) + 1, FORMAT + 1):
        script = (_MIGRATIONS / f"{number}.sql").read_text("utf-8")
        with connection:
            connection.executescript(f"BEGIN IMMEDIATE; {script} PRAGMA user_version = {number};")


def give_back_room(connection: sqlite3.Connection) -> None:
    """That takes room for a copy. Without it, the file only stays as large as it was."""
    with suppress(sqlite3.OperationalError):
        connection.execute("VACUUM")


def _format_of(execute: Callable[[str], sqlite3.Cursor]) -> int:
    return int(execute("PRAGMA user_version").fetchone()[0])


@contextmanager
def connect(path: Path, mode: str = "mode=rw") -> Iterator[sqlite3.Connection]:
    _check_sqlite()
    uri = f"{path.absolute().as_uri()}?{mode}"
    with closing(sqlite3.connect(uri, uri=True, timeout=30, isolation_level=None)) as connection:
        _check_format(connection, path)
        packing.offer_to(connection)
        yield connection


def _check_sqlite() -> None:
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise StoreError(
            f"railcause needs SQLite {'.'.join(map(str, _OLDEST_SQLITE))} or later, and this Python has "
            f"{sqlite3.sqlite_version}: use a Python from python.org, uv or conda, or update the system's SQLite"
        )


@contextmanager
def transaction(connection: sqlite3.Connection, *, write: bool = False) -> Iterator[Database]:
    if write:
        connection.execute(f"PRAGMA cache_size = -{_CACHE_KIB}")
    connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
    with connection:
        yield Database(connection)


def _check_format(connection: sqlite3.Connection, path: Path) -> None:
    (application,) = connection.execute("PRAGMA application_id").fetchone()
    found = _format_of(connection.execute)
    if application != _APPLICATION_ID:
        raise StoreError(f"{path} is not a railcause store")
    if found > FORMAT:
        raise StoreError(
            f"{path.parent} has store format {found}, and this railcause reads up to format {FORMAT}: upgrade railcause"
        )
