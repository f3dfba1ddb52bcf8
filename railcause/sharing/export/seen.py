"""Remembers what has been written, on disk: the number of places and railroads grows with the store."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager


@contextmanager
def first_sightings() -> Iterator[Callable[[str], bool]]:
    """Yields a function that is true the first time it is given a key."""
    with closing(sqlite3.connect("")) as scratch:  # SQLite's name for a temporary file
        scratch.execute("CREATE TABLE seen (key TEXT PRIMARY KEY) WITHOUT ROWID")
        yield lambda key: scratch.execute("INSERT OR IGNORE INTO seen VALUES (?)", (key,)).rowcount == 1
