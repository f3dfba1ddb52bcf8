"""The corrections table."""

import msgspec

from railcause.storage.corrections.model import ABSENT, Correction, Standing
from railcause.storage.corrections.overlay import overlay
from railcause.storage.database import Database, encode
from railreports.records import Report

_decode = msgspec.json.Decoder(Correction).decode


def save(database: Database, correction: Correction) -> None:
    database.execute(
        """INSERT INTO corrections (id, accident, time, correction) VALUES (?, ?, ?, ?)
           ON CONFLICT (id) DO UPDATE SET correction = excluded.correction""",
        (correction.id, correction.accident, correction.time, encode(correction)),
    )


def move(database: Database, former_id: str, accident_id: str) -> None:
    """The date and place that tied them to the old record were misread with it, and are dropped."""
    for standing in standings(database, former_id):
        save(database, msgspec.structs.replace(standing.correction, date=None, place=None))
    database.execute("UPDATE corrections SET accident = ? WHERE accident = ?", (accident_id, former_id))


def standings(database: Database, accident_id: str | None = None) -> list[Standing]:
    """Oldest first."""
    rows = database.execute(
        f"""SELECT correction, accident, CASE WHEN accident IN (SELECT id FROM accidents) THEN problem ELSE :absent END
            FROM corrections {"WHERE accident = :id" if accident_id else ""} ORDER BY time, sequence""",
        {"id": accident_id, "absent": ABSENT},
    )
    return [
        Standing(msgspec.structs.replace(_decode(row), accident=accident), problem) for row, accident, problem in rows
    ]


def corrected_accidents(database: Database) -> set[str]:
    return {accident_id for (accident_id,) in database.execute("SELECT DISTINCT accident FROM corrections")}


def lay_over(database: Database, report: Report, text: str) -> None:
    """Change a record as it was read by the corrections in force, and note which of them no longer apply."""
    if in_force := [one.correction for one in standings(database, report.id) if not one.correction.undone]:
        problems = overlay(report, text, in_force)
        database.execute_many(
            "UPDATE corrections SET problem = ? WHERE id = ?", ((problems.get(one.id), one.id) for one in in_force)
        )
