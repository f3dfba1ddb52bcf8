"""Source texts, and the accident that each belongs to."""

from typing import Literal

from railcause.storage.database import Database, encode
from railreports.batch import FileReading, Reading
from railreports.records import Report

Change = Literal["added", "updated", "unchanged"]


def known_files(database: Database) -> set[str]:
    return {digest for (digest,) in database.execute("SELECT DISTINCT file_digest FROM sources")}


def add(database: Database, file: FileReading, reading: Reading) -> tuple[Report, Change]:
    report = reading.report
    stored = database.report(report.id)
    if stored and database.text(report.id) == reading.text:
        return stored, "unchanged"
    database.execute("DELETE FROM sources WHERE accident = ?", (report.id,))
    database.execute(
        "INSERT INTO sources (accident, origin, file_digest, text, record) VALUES (?, ?, ?, ?, ?)",
        (report.id, file.origin, file.digest, reading.text, encode(report)),
    )
    database.put(report, reading.text)
    return report, "updated" if stored else "added"
