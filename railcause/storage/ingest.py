"""Adds the readings of files to the SQLite file, each file in one transaction."""

import sqlite3
from collections.abc import Iterable, Iterator

from railcause.outcomes import Outcome, Status
from railcause.storage import sources
from railcause.storage.database import transaction
from railreports.batch import FileReading, read_files
from railreports.errors import Refused
from railreports.files.discover import Found


def ingest_files(connection: sqlite3.Connection, found: Iterable[Found]) -> Iterator[Outcome]:
    with transaction(connection) as database:
        known = sources.known_files(database)
    for result in read_files(found, known):
        if isinstance(result, FileReading):
            yield _store(connection, result)
        else:
            yield Outcome(result.file, "refused" if isinstance(result, Refused) else "passed over", result.reason)


def _store(connection: sqlite3.Connection, file: FileReading) -> Outcome:
    added: list[str] = []
    updated: list[str] = []
    warnings: list[str] = []
    reason = ""
    with transaction(connection, write=True) as database:
        for reading in file.readings:
            report, change = sources.add(database, file, reading)
            if change != "unchanged":
                (added if change == "added" else updated).append(report.id)
                warnings += report.warnings
            elif report.file != file.name:
                reason = f"another copy of {report.id}, which is still read from {report.file}"
    status: Status = "added" if added else "updated" if updated else "unchanged"
    return Outcome(file.name, status, reason, (*added, *updated), tuple(warnings))
