"""The stored train-miles. A later table's figure for a month replaces an earlier table's."""

from railcause.storage.database import MILES, Database
from railreports.sources.fra.rows import Table

_SUPERSEDE = "INSERT OR IGNORE INTO fra_superseded SELECT digest, ?1 FROM train_mile_files WHERE digest != ?1"


def add(database: Database, digest: str, table: Table) -> tuple[int, int]:
    """Returns the numbers of months that were added and that were amended."""
    if not table.miles:
        return 0, 0
    held = {
        (code, one.year, one.month): one.miles
        for code in {code for code, _, _ in table.miles}
        for one in database.train_miles(code)
    }
    changed = {month: miles for month, miles in table.miles.items() if held.get(month) != miles}
    database.execute_many("REPLACE INTO train_miles VALUES (?, ?, ?, ?)", ((*key, n) for key, n in changed.items()))
    database.note_changes([(MILES + code,) for code in {code for code, _, _ in changed}])
    if amended := len(changed.keys() & held.keys()):
        database.execute(_SUPERSEDE, (digest,))
    database.execute("INSERT OR IGNORE INTO train_mile_files VALUES (?)", (digest,))
    return len(changed) - amended, amended
