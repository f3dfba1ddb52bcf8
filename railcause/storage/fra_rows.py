"""The stored rows of FRA accidents. They are kept apart from `sources`, where copies of ICC reports are matched."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from itertools import islice

import msgspec

from railcause.storage.changes import change
from railcause.storage.corrections import rows as correction_rows
from railcause.storage.database import Database, packed_json
from railcause.storage.outcomes import Change
from railcause.storage.packing import unpack
from railreports.batch import Accident, FileReading, read_accidents, read_rows
from railreports.errors import Refused
from railreports.files.found import Found, InputFile
from railreports.parallel import Workers
from railreports.progress import Meter
from railreports.records import Report
from railreports.sources.fra.rows import Row, Table, combine, lead_of
from railreports.sources.fra.values import report_key

_decode_rows = msgspec.json.Decoder(list[Row]).decode
_SUPERSEDE = "INSERT OR IGNORE INTO fra_superseded VALUES (?, ?)"
_BATCH, _PUT_AT_ONCE = 250, 500  # accidents


def _decode(stored: bytes) -> list[Row]:
    return _decode_rows(unpack(stored))


def known_files(database: Database, found: Sequence[Found]) -> set[str]:
    """The tables that would change nothing: still whole, or superseded only by known ones later in this ingest."""
    known = {digest for (digest,) in database.execute("SELECT digest FROM fra_files")}
    successors: dict[str, list[str]] = defaultdict(list)
    for digest, successor in database.execute("SELECT digest, successor FROM fra_superseded"):
        successors[digest].append(successor)
    if not successors:
        return known
    order = {digest: position for position, digest in enumerate(_digests(found))}
    settled = (
        digest
        for digest in known & successors.keys() & order.keys()
        if all(order.get(successor, -1) > order[digest] for successor in successors[digest])
    )
    return (known - successors.keys()) | set(settled)


def _digests(found: Sequence[Found]) -> Iterator[str]:
    for file in found:
        if isinstance(file, InputFile):
            with suppress(Refused):  # reported when the file is read
                yield file.digest()


def add(
    database: Database, file: FileReading, table: Table, workers: Workers, meter: Meter
) -> tuple[set[str], list[Change], set[str]]:
    """Returns the ids that were added, what changed in those that were updated, and the ids with warnings."""
    held: set[str] = set()
    superseded: set[str] = set()  # the digests of earlier tables
    had_rows = bool(database.execute("SELECT 1 FROM fra_rows LIMIT 1").fetchone())

    def changed() -> Iterator[Accident]:
        ids, done = iter(table.accidents), 0
        while batch := {accident_id: table.accidents[accident_id] for accident_id in islice(ids, _BATCH)}:
            meter("Storing accidents", done, len(table.accidents))
            if had_rows:
                _drop_rekeyed(database, file, batch, table.accidents)
            yield from _store_rows(database, file, batch, held, superseded)
            done += len(batch)

    stored: set[str] = set()
    changes: list[Change] = []
    warned: set[str] = set()
    accidents = read_accidents(workers, changed(), len(table.accidents))
    while batch := list(islice(accidents, _PUT_AT_ONCE)):
        corrected = correction_rows.corrected_accidents(database)
        for report, text in batch:
            if report.id in corrected:
                correction_rows.lay_over(database, report, text)
        # Each earlier record is dropped as soon as it is compared: thousands in hand would keep the collector busy.
        amended = [change(was, now) for now, _ in batch if now.id in held and (was := database.report(now.id))]
        stored |= database.put_many(batch)
        changes += (one for one in amended if one.accident in stored)
        warned.update(report.id for report, _ in batch if report.warnings)
    database.execute_many(_SUPERSEDE, ((digest, file.digest) for digest in superseded))
    database.execute("DELETE FROM fra_superseded WHERE digest = ?", (file.digest,))
    if not table.bad_rows:  # otherwise they are to be reported every time
        database.execute("INSERT OR IGNORE INTO fra_files VALUES (?)", (file.digest,))
    return stored - held, changes, stored & warned


def _store_rows(
    database: Database, file: FileReading, batch: dict[str, list[Row]], held: set[str], superseded: set[str]
) -> list[Accident]:
    """Returns the accidents whose rows changed, and adds to `held` and `superseded`."""
    known = {
        accident_id: (name, digests.split(), _decode(rows))
        for accident_id, name, digests, rows in database.execute(
            "SELECT accident, file, digests, rows FROM fra_rows WHERE accident IN (SELECT value FROM json_each(?))",
            (msgspec.json.encode(list(batch)).decode(),),
        )
    }
    held.update(known)
    combined, changed = [], []
    for accident_id, later in batch.items():
        name, digests, earlier = known.get(accident_id, ("", [], []))
        if (rows := combine(earlier, later)) != earlier:
            name = file.name
            changed.append((accident_id, name, rows))
            superseded.update(digests)
        told_by = " ".join(sorted({*digests, file.digest}))
        combined.append((accident_id, report_key(lead_of(rows)), name, told_by, packed_json(rows)))
    database.execute_many("REPLACE INTO fra_rows VALUES (?, ?, ?, ?, ?)", combined)
    return changed


def _drop_rekeyed(database: Database, file: FileReading, batch: dict[str, list[Row]], table: Container[str]) -> None:
    """An accident whose lead report now stands under another key would count twice. Its corrections follow it."""
    ids = {report_key(row): accident_id for accident_id, rows in batch.items() for row in rows}
    for accident_id, lead in database.execute(
        "SELECT accident, lead FROM fra_rows WHERE lead IN (SELECT value FROM json_each(?))",
        (msgspec.json.encode(list(ids)).decode(),),
    ).fetchall():
        if accident_id not in table:
            remove(database, accident_id, file.digest)
            database.delete(accident_id)
            database.execute("UPDATE corrections SET accident = ? WHERE accident = ?", (ids[lead], accident_id))


def as_read(database: Database, accident_id: str) -> tuple[Report, str] | None:
    """What today's reader makes of the stored rows; None if this is no FRA accident."""
    stored = database.execute("SELECT file, rows FROM fra_rows WHERE accident = ?", (accident_id,)).fetchone()
    return read_rows((accident_id, stored[0], _decode(stored[1]))) if stored else None


def remove(database: Database, accident_id: str, successor: str = "") -> None:
    removed = database.execute("DELETE FROM fra_rows WHERE accident = ? RETURNING digests", (accident_id,)).fetchall()
    database.execute_many(_SUPERSEDE, ((digest, successor) for (digests,) in removed for digest in digests.split()))
