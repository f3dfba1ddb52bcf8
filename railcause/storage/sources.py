"""Source texts, and the one accident that each belongs to. Every copy is kept; the best one is shown."""

from itertools import chain, count
from typing import Literal

from msgspec.structs import replace

from railcause.storage.database import Database, decode_report, encode
from railreports.batch import FileReading, Reading
from railreports.copies import best_copy, same_accident
from railreports.header.identity import unnumbered_id
from railreports.records import Report

Change = Literal["added", "updated", "unchanged"]


def known_files(database: Database) -> set[str]:
    return {digest for (digest,) in database.execute("SELECT DISTINCT file_digest FROM sources")}


def add(database: Database, file: FileReading, reading: Reading) -> tuple[Report, Change]:
    """Returns the accident as it now stands."""
    stored = _find_accident(database, reading.report)
    accident_id = stored.id if stored else _free_id(database, reading.report, None)
    same_text = "SELECT 1 FROM sources WHERE accident = ? AND text = ?"
    if stored and database.execute(same_text, (accident_id, reading.text)).fetchone():
        return stored, "unchanged"
    database.execute("DELETE FROM sources WHERE accident = ? AND origin = ?", (accident_id, file.origin))
    database.execute(
        "INSERT INTO sources (accident, origin, file_digest, text, record) VALUES (?, ?, ?, ?, ?)",
        (accident_id, file.origin, file.digest, reading.text, encode(reading.report)),
    )
    report, changed = settle(database, accident_id)
    return report, "unchanged" if not changed else "updated" if stored else "added"


def settle(database: Database, accident_id: str) -> tuple[Report, bool]:
    """Derive an accident from its sources. Its id changes if a better copy corrects the report's number."""
    rows = database.execute("SELECT record, text FROM sources WHERE accident = ? ORDER BY sequence", (accident_id,))
    copies = [(decode_report(record), text) for record, text in rows]
    best, text = copies[best_copy(copies)]
    numbered = [copy for copy, _ in copies if copy.number is not None]
    if best.number is None and numbered:
        best = replace(best, id=numbered[-1].id, number=numbered[-1].number)
    report = replace(best, id=_free_id(database, best, accident_id), warnings=list(best.warnings))
    if others := sorted({str(copy.number) for copy in numbered if copy.number != report.number}):
        report.warnings.append(f"another copy of this report gives its number as {' or '.join(others)}")
    if report.number is not None and report.id != best.id:
        report.warnings.append(f"report number {report.number} is also that of a different accident: one is misread")
    if report.id == accident_id:
        return report, database.put(report, text)
    database.rename(accident_id, report.id)
    database.put(report, text)
    _hand_on(database, accident_id)
    return report, True


def _find_accident(database: Database, report: Report) -> Report | None:
    rows = database.execute(
        """SELECT record FROM accidents
           WHERE id = :id OR number = :number OR (source = :source AND date = :date)
           ORDER BY number IS :number DESC, id""",
        {"id": report.id, "number": report.number, "source": report.source, "date": report.date},
    )
    for (record,) in rows.fetchall():
        stored = decode_report(record)
        named_by_its_words = report.number is None and not (report.date and report.place)
        if same_accident(stored, report) or (named_by_its_words and stored.id == report.id):
            return stored
    return None


def _free_id(database: Database, report: Report, held: str | None) -> str:
    """The report's own id; or, if a different accident has that, one from its date and place."""
    spare = unnumbered_id(report.date, report.place) or report.id
    candidates = chain((report.id, spare), (f"{spare}-{n}" for n in count(2)))
    return next(candidate for candidate in candidates if candidate == held or not database.has(candidate))


def _hand_on(database: Database, freed_id: str) -> None:
    """An accident that had to do without its own id takes it once it is free."""
    number = freed_id.removeprefix("icc-")
    if waiting := database.execute("SELECT id FROM accidents WHERE number = ? ORDER BY id", (number,)).fetchone():
        settle(database, waiting[0])
