"""Reads every stored text and FRA row again, with today's reader."""

from collections.abc import Callable, Iterator

from railcause.storage import changes, sources
from railcause.storage.database import Database, decode_report
from railcause.storage.outcomes import Change
from railreports.batch import reread
from railreports.errors import Refused
from railreports.sources import PROFILES, declared_sources


def rebuild(database: Database, progress: Callable[[int, int], None] | None) -> tuple[list[str], list[Change]]:
    """Returns a line for each text that the reader now refuses, and so keeps its earlier record; and what changed."""
    database.execute("UPDATE accidents SET record = repacked(record) WHERE typeof(record) = 'text'")
    changes.watch(database)
    database.execute("UPDATE fra_rows SET rows = repacked(rows)")
    stored = [
        (sequence, report.file, report.source)
        for sequence, record in database.execute("SELECT sequence, record FROM copies ORDER BY sequence")
        for report in [decode_report(record)]
    ]
    accidents, problems = database.ids(), []

    def texts() -> Iterator[tuple[str, str]]:
        for sequence, file, _ in stored:
            yield file, database.execute("SELECT text FROM copies WHERE sequence = ?", (sequence,)).fetchone()[0]

    def advance(done: int) -> None:
        if progress:
            progress(done, len(stored) + len(accidents))

    for done, ((sequence, _, source), reading) in enumerate(zip(stored, reread(texts(), len(stored)), strict=True), 1):
        if source not in declared_sources():
            problems.append(f"{reading.file}: ${PROFILES} has no profile {source}; its earlier record is kept")
        elif isinstance(reading, Refused):
            problems.append(f"{reading}; its earlier record is kept")
        elif reading.source != source:
            sources.refile(database, sequence, reading)
        else:
            sources.save_reading(database, sequence, reading)
        advance(done)
    for done, accident_id in enumerate(accidents, len(stored) + 1):
        if database.has(accident_id):  # one that was waiting for its id may have been settled already
            sources.settle(database, accident_id)
        advance(done)
    database.execute("INSERT INTO search (search) VALUES ('rebuild')")
    database.note_todays_reader()
    return problems, list(changes.changes(database))
