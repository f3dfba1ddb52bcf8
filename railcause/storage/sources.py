"""Source texts, and the one accident that each belongs to. Every copy is kept; the best one is shown."""

from itertools import chain, count

from msgspec.structs import replace

from railcause.storage import fra_rows
from railcause.storage.changes import change
from railcause.storage.corrections import rows as correction_rows
from railcause.storage.database import Database, decode_report, packed_json
from railcause.storage.outcomes import Outcome
from railreports.batch import FileReading, Reading
from railreports.records import Report
from railreports.sources import published_at, unnumbered_id

# What compares copies is imported where it is used: it brings in the prose reader, which tables do not need.

# The view `copies` gives what was lent.
_LEND = """UPDATE sources SET shown_as = serial, text = '',
                             record = iif(unpacked(sources.record) = unpacked(shown.record), '', sources.record)
           FROM accidents AS shown
           WHERE id = ?1 AND accident = ?1 AND (shown_as = serial OR sources.text = shown.text)"""


def known_files(database: Database) -> set[str]:
    return {digest for (digest,) in database.execute("SELECT DISTINCT file_digest FROM sources")}


def add(database: Database, file: FileReading, reading: Reading) -> Outcome:
    report = reading.report
    accident_id = _find_accident(database, report) or _free_id(database, report, None)
    was = database.report(accident_id)
    if not (held := _record_of(database, accident_id, reading.text)):
        database.execute("DELETE FROM sources WHERE accident = ? AND origin = ?", (accident_id, file.origin))
        database.execute(
            "INSERT INTO sources (accident, origin, file_digest, number, date, text, record) VALUES (?,?,?,?,?,?,?)",
            (accident_id, file.origin, file.digest, report.number, report.date, reading.text, packed_json(report)),
        )
    elif report.url and (file.is_fetched or not held.url):
        database.execute(
            """UPDATE sources SET file_digest = ?, record = ?
               WHERE sequence IN (SELECT sequence FROM copies WHERE accident = ? AND text = ?)""",
            (file.digest, packed_json(replace(held, url=report.url)), accident_id, reading.text),
        )
    now, changed = settle(database, accident_id)
    reason = ""
    if was and (why := _why_not_shown(database, now, reading)):
        reason = f"another copy of {now.id}; the held copy, {now.file}, is kept because it {why}"
    if not changed:
        return Outcome(file.name, "unchanged", reason)
    changes = (change(was, now),) if was else ()
    return Outcome(file.name, "updated" if was else "added", reason, (now.id,), tuple(now.warnings), changes=changes)


def _why_not_shown(database: Database, shown: Report, reading: Reading) -> str | None:
    from railreports.copies import why_kept

    text = database.text(shown.id) or ""
    if text == reading.text:
        return None if shown.file == reading.report.file else "has the same text"
    held = _record_of(database, shown.id, text) or shown  # as it was read, without corrections
    return why_kept((held, text), (reading.report, reading.text)) or "came after this text was first ingested"


def _record_of(database: Database, accident_id: str, text: str) -> Report | None:
    row = database.execute("SELECT record FROM copies WHERE accident = ? AND text = ?", (accident_id, text)).fetchone()
    return decode_report(row[0]) if row else None


def remove(database: Database, accident_id: str) -> None:
    database.execute("DELETE FROM sources WHERE accident = ?", (accident_id,))
    fra_rows.remove(database, accident_id)
    database.delete(accident_id)
    _hand_on(database, accident_id)


def as_read(database: Database, accident_id: str) -> tuple[Report, str]:
    """The accident's record and text before any correction, under the id that its best copy gives it."""
    if coded := fra_rows.as_read(database, accident_id):
        return coded
    from railreports.copies import best_copy

    rows = database.execute("SELECT record, text FROM copies WHERE accident = ? ORDER BY sequence", (accident_id,))
    copies = [(decode_report(record), text) for record, text in rows]
    report, text = copies[best_copy(copies)]
    report.url = report.url or next((copy.url for copy, _ in reversed(copies) if copy.url), None)
    numbered = [copy for copy, _ in copies if _is_numbered(copy)]
    if numbered and not _is_numbered(report):
        report.id, report.number, report.reference = numbered[-1].id, numbered[-1].number, numbered[-1].reference
    if others := sorted({str(copy.number) for copy in numbered if copy.number != report.number}):
        report.warnings.append(f"another copy of this report gives its number as {' or '.join(others)}")
    return report, text


def settle(database: Database, accident_id: str) -> tuple[Report, bool]:
    """Derive an accident anew, and say whether it changed. Its id changes if a better copy corrects its number."""
    report, text = as_read(database, accident_id)
    own_id, report.id = report.id, _free_id(database, report, accident_id)
    if report.number is not None and report.id != own_id:
        report.warnings.append(f"report number {report.number} is also that of a different accident: one is misread")
    if report.id != accident_id:
        for table in ("sources", "corrections", "former_ids"):
            database.execute(f"UPDATE {table} SET accident = ? WHERE accident = ?", (report.id, accident_id))
        database.delete(accident_id)
    correction_rows.lay_over(database, report, text)
    changed = database.put(report, text)
    database.execute(_LEND, (report.id,))
    if report.id != accident_id:
        _hand_on(database, accident_id)
    return report, changed


def refile(database: Database, sequence: int, report: Report) -> None:
    """Move a text that was taken for another source's to the accident that it tells of.

    Once the last text has left the old accident, its corrections follow, and its id becomes a former id.
    """
    (former,) = database.execute("SELECT accident FROM sources WHERE sequence = ?", (sequence,)).fetchone()
    accident_id = _find_accident(database, report) or _free_id(database, report, None)
    database.execute("UPDATE sources SET accident = ? WHERE sequence = ?", (accident_id, sequence))
    save_reading(database, sequence, report)
    is_empty = not database.execute("SELECT 1 FROM sources WHERE accident = ?", (former,)).fetchone()
    if is_empty:
        correction_rows.move(database, former, accident_id)
        database.execute("UPDATE former_ids SET accident = ? WHERE accident = ?", (accident_id, former))
        database.execute("REPLACE INTO former_ids VALUES (?, ?)", (former, accident_id))
        database.delete(former)
    settle(database, accident_id)
    if is_empty:
        _hand_on(database, former)


def save_reading(database: Database, sequence: int, report: Report) -> None:
    """A text does not tell where it was downloaded, so that address is kept."""
    (was,) = database.execute("SELECT record FROM copies WHERE sequence = ?", (sequence,)).fetchone()
    if (earlier := decode_report(was)).url != published_at(earlier):
        report.url = earlier.url or report.url
    database.execute(
        "UPDATE sources SET number = ?, date = ?, record = ? WHERE sequence = ?",
        (report.number, report.date, packed_json(report), sequence),
    )


def _is_numbered(report: Report) -> bool:
    return report.number is not None or report.reference is not None


def _find_accident(database: Database, report: Report) -> str | None:
    from railreports.copies import same_accident

    rows = database.execute(
        """SELECT accident, record FROM copies WHERE accident = :id OR number = :number OR date = :date
           ORDER BY number IS :number DESC, accident""",
        {"id": report.id, "number": report.number, "date": report.date},
    )
    named_by_its_words = not _is_numbered(report) and not (report.date and report.place)
    for accident_id, record in rows.fetchall():
        if (named_by_its_words and accident_id == report.id) or same_accident(decode_report(record), report):
            return str(accident_id)
    return None


def _free_id(database: Database, report: Report, held: str | None) -> str:
    """The report's own id; or, if a different accident has that, one from its date and place."""
    spare = unnumbered_id(report.source, report.date, report.place) or report.id
    candidates = chain((report.id, spare), (f"{spare}-{n}" for n in count(2)))
    return next(candidate for candidate in candidates if candidate == held or not database.has(candidate))


def _hand_on(database: Database, freed_id: str) -> None:
    """An accident that had to do without its own id takes it once it is free."""
    claimants = "SELECT DISTINCT accident FROM sources WHERE number = ? ORDER BY accident"
    for (accident_id,) in database.execute(claimants, (freed_id.partition("-")[2],)).fetchall():
        if database.has(accident_id):
            settle(database, accident_id)
