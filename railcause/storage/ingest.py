"""Adds the readings of files to the SQLite file, each file in one transaction."""

import sqlite3
from collections.abc import Iterator, Sequence

from railcause.storage import fra_rows, sources, train_miles
from railcause.storage.database import transaction
from railcause.storage.outcomes import Change, Outcome, Status
from railreports.batch import FileReading, read_files
from railreports.errors import Refused
from railreports.files.found import Found
from railreports.parallel import Workers
from railreports.progress import Meter
from railreports.sources.fra.rows import Table


def ingest_files(connection: sqlite3.Connection, found: Sequence[Found], meter: Meter) -> Iterator[Outcome]:
    with transaction(connection, write=True) as database:
        if not database.count():
            database.note_todays_reader()
        known = sources.known_files(database) | fra_rows.known_files(database, found)
    with Workers() as workers:
        for result in read_files(workers, found, known, meter):
            if not isinstance(result, FileReading):
                yield Outcome(result.file, "refused" if isinstance(result, Refused) else "passed over", result.reason)
            elif result.table:
                yield _store_table(connection, result, result.table, workers, meter)
            else:
                yield _store(connection, result)


def _store(connection: sqlite3.Connection, file: FileReading) -> Outcome:
    if file.reading is None:
        return Outcome(file.name, "unchanged")
    with transaction(connection, write=True) as database:
        return sources.add(database, file, file.reading)


def _store_table(
    connection: sqlite3.Connection, file: FileReading, table: Table, workers: Workers, meter: Meter
) -> Outcome:
    try:
        with transaction(connection, write=True) as database:
            added, updated, warned = fra_rows.add(database, file, table, workers, meter)
            new_months, amended_months = train_miles.add(database, file.digest, table)
    except Refused as refusal:
        return Outcome(file.name, "refused", refusal.reason)
    summary = f"warnings on {len(warned):,} of its accidents, such as {min(warned, default='')}"
    warnings = (*table.warnings, *([f"{summary}; `railcause query warnings` lists them"] if warned else ()))
    accidents = (*sorted(added), *sorted(change.accident for change in updated))
    changes = tuple(sorted(updated, key=Change.rank))
    status: Status = "added" if added or new_months else "updated" if updated or amended_months else "unchanged"
    return Outcome(file.name, status, "", accidents, warnings, tuple(table.bad_rows), changes)
