"""A store's folder: what may be in it, and safe access to it."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from railcause.errors import StoreError
from railcause.storage import database, locks

_WRITER_LOCK = "railcause.lock"
# All that an interrupted first ingest can leave before the SQLite file is in place.
_LEFTOVERS = {_WRITER_LOCK, *(f"{database.FILE_NAME}.new{end}" for end in ("", "-wal", "-shm", "-journal"))}
WAIT_SECONDS = 10.0


class StoreBusy(StoreError):
    """Another writer has the store."""


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.file = path / database.FILE_NAME

    def is_store(self) -> bool:
        with self.faults():
            return self.file.is_file()

    def create(self) -> None:
        with self.faults():
            if self.path.exists() and not self.path.is_dir():
                raise StoreError(f"{self.path} is a file; a store is a folder")
            self.path.mkdir(parents=True, exist_ok=True)
            if {entry.name for entry in self.path.iterdir()} - _LEFTOVERS and not self.is_store():
                raise StoreError(f"{self.path} holds other files and is not a store: name a new or empty folder")
            with self.writer():
                if not self.is_store():
                    database.create(self.file)

    @contextmanager
    def reading(self) -> Iterator[database.Database]:
        with self.faults(), database.connect(self.file) as connection, database.transaction(connection) as snapshot:
            yield snapshot

    @contextmanager
    def writer(self, wait: float = WAIT_SECONDS) -> Iterator[None]:
        """Be the store's only writer."""
        if not os.access(self.path, os.W_OK):
            raise StoreError(f"cannot change the store {self.path}: the folder is read-only")
        deadline = time.monotonic() + wait
        with self.faults(), ExitStack() as stack:
            while True:
                try:
                    stack.enter_context(locks.exclusive(self.path / _WRITER_LOCK))
                    break
                except locks.Busy:
                    if time.monotonic() >= deadline:
                        message = f"{self.path} is being written by another command; try again when that has finished"
                        raise StoreBusy(message) from None
                    time.sleep(0.05)
            yield

    @contextmanager
    def faults(self) -> Iterator[None]:
        """Turn a failure of the disk or of SQLite into an error that names the store."""
        try:
            yield
        except (OSError, sqlite3.DatabaseError) as error:
            reason = getattr(error, "strerror", None) or error
            raise StoreError(f"cannot use the store {self.path}: {reason}") from error
