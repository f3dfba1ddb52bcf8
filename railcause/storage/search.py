"""Full-text search of the stored texts."""

import re
from dataclasses import dataclass

from railcause.storage.database import Database
from railcause.wording import one_line

_TERM = re.compile(r'"([^"]+)"|(\S+)')


@dataclass(frozen=True)
class Hit:
    accident: str
    snippet: str


def search(database: Database, words: str, limit: int | None) -> list[Hit]:
    """Each word or quoted phrase is passed on as a string, so that none is read as an operator of FTS5."""
    terms = [" ".join(re.findall(r"[^\W_]+", phrase or word)) for phrase, word in _TERM.findall(words)]
    if not (match := " ".join(f'"{term}"' for term in terms if term)):
        return []
    rows = database.execute(
        """SELECT id, snippet(search, 0, '', '', '…', 24) FROM search JOIN accidents ON serial = search.rowid
           WHERE search MATCH ? ORDER BY rank LIMIT ?""",
        (match, -1 if limit is None else limit),
    )
    return [Hit(accident, one_line(snippet)) for accident, snippet in rows]
