"""The corrections table."""

import msgspec

from railcause.corrections.model import Correction, Standing
from railcause.storage.database import Database, encode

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
        f"""SELECT correction, accident, CASE WHEN accident IN (SELECT id FROM accidents) THEN problem
                                              ELSE 'the accident is not in the store' END
            FROM corrections {"WHERE accident = :id" if accident_id else ""} ORDER BY time, sequence""",
        {"id": accident_id},
    )
    return [
        Standing(msgspec.structs.replace(_decode(row), accident=accident), problem) for row, accident, problem in rows
    ]


def in_force(database: Database, accident_id: str) -> list[Correction]:
    return [standing.correction for standing in standings(database, accident_id) if not standing.correction.undone]


def note_problems(database: Database, accident_id: str, problems: dict[str, str]) -> None:
    database.execute("UPDATE corrections SET problem = NULL WHERE accident = ?", (accident_id,))
    for correction_id, problem in problems.items():
        database.execute("UPDATE corrections SET problem = ? WHERE id = ?", (problem, correction_id))
