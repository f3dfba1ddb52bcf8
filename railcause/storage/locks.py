"""Locks between processes and threads.

They are SQLite's own locks on an empty file: shared or exclusive, the same on every system, and gone when their
holder dies.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path


class Busy(Exception):
    """Someone else holds the lock."""


@contextmanager
def exclusive(path: Path) -> Iterator[None]:
    with closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as connection:
        _take(connection, "PRAGMA journal_mode = MEMORY", "BEGIN EXCLUSIVE")
        yield


@contextmanager
def shared(path: Path, wait: float = 5) -> Iterator[None]:
    """Raises sqlite3.OperationalError if the file is gone."""
    uri = f"{path.absolute().as_uri()}?mode=ro"
    with closing(sqlite3.connect(uri, uri=True, timeout=wait, isolation_level=None)) as connection:
        _take(connection, "BEGIN", "SELECT count(*) FROM sqlite_master")
        yield


def _take(connection: sqlite3.Connection, *statements: str) -> None:
    try:
        for statement in statements:
            connection.execute(statement).fetchall()
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise Busy from error
        raise
