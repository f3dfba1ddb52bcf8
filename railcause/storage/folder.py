"""A store's folder: what may be in it, and safe access to it."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from railcause.common.errors import DiskFull, StoreError
from railcause.storage import database, locks
from railreports.files import STORE_FILE
from railreports.files.disk import lack_of_room

_WRITER_LOCK = "railcause.lock"
# All that an interrupted first ingest can leave before the SQLite file is in place.
_LEFTOVERS = {_WRITER_LOCK, *(f"{STORE_FILE}.new{end}" for end in ("", "-wal", "-shm", "-journal"))}
WAIT_SECONDS = 10.0
_GUEST_SECONDS = 30.0
_CLOCK_TICK_SECONDS = 3.0  # above the coarsest that a file system has: two changes within one may bear the same time


class StoreBusy(StoreError):
    """Another writer has the store."""


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.file = path / STORE_FILE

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
        with self.faults(), ExitStack() as stack:
            connection = stack.enter_context(database.connect(self.file) if self.is_writable() else self._as_guest())
            yield stack.enter_context(database.transaction(connection))

    def stamp(self) -> tuple[int, ...] | None:
        """While this stays the same, so do the records. None if only opening the file can tell."""
        if self._has_log():  # a change stays there until it is in the file, so the log is looked at first
            return None
        try:
            file = self.file.stat()
        except OSError:
            return None
        is_settled = time.time() - max(file.st_mtime, file.st_ctime) > _CLOCK_TICK_SECONDS
        return (file.st_ino, file.st_size, file.st_mtime_ns, file.st_ctime_ns) if is_settled else None

    def _has_log(self) -> bool:
        return os.path.exists(f"{self.file}-wal")

    def is_writable(self) -> bool:
        return os.access(self.path, os.W_OK)

    def is_being_written(self) -> bool:
        with ExitStack() as stack:
            return not self._keep_writers_out(stack)

    @contextmanager
    def _as_guest(self) -> Iterator[sqlite3.Connection]:
        """Reading in WAL mode needs two side files, which only someone who can write the folder can make.

        A guest uses those of the owner, or else keeps writers out and reads the file as one that cannot change.
        """
        deadline = time.monotonic() + _GUEST_SECONDS
        while True:
            with ExitStack() as stack:
                is_still = self._keep_writers_out(stack)
                has_log = self._has_log()
                if has_log or not is_still:
                    stack.close()
                try:
                    mode = "immutable=1" if is_still and not has_log else "mode=ro"
                    connection = stack.enter_context(database.connect(self.file, mode))
                except sqlite3.OperationalError:  # the side files are just coming or going
                    if time.monotonic() >= deadline:
                        raise
                else:
                    yield connection
                    return
            time.sleep(0.02)

    def _keep_writers_out(self, stack: ExitStack) -> bool:
        """Until the stack is closed. False if one is at work."""
        try:
            stack.enter_context(locks.shared(self.path / _WRITER_LOCK, wait=0))
        except locks.Busy:
            return False
        except sqlite3.OperationalError:  # a copy without the lock's file, which no writer has opened
            pass
        return True

    @contextmanager
    def writer(self, wait: float = WAIT_SECONDS) -> Iterator[None]:
        """Be the store's only writer."""
        if not self.is_writable():
            raise StoreError(f"cannot change the store {self.path}: the folder is read-only")
        deadline = time.monotonic() + wait
        with self.faults(), ExitStack() as stack:
            while True:
                try:
                    stack.enter_context(locks.exclusive(self.path / _WRITER_LOCK))
                    break
                except locks.Busy:
                    if time.monotonic() >= deadline:
                        raise StoreBusy(
                            f"{self.path} is being written by another command, or read by a user who cannot write "
                            "it; try again when that has finished"
                        ) from None
                    time.sleep(0.05)
            yield

    @contextmanager
    def faults(self) -> Iterator[None]:
        """Turn a failure of the disk or of SQLite into an error that names the store."""
        try:
            yield
        except (OSError, sqlite3.DatabaseError, RuntimeError) as error:
            if full := lack_of_room(error, self.path):
                raise DiskFull(f"cannot use the store {self.path}: {full}") from error
            if isinstance(error, RuntimeError):  # Oxigraph raises these too, but most are no fault of the store
                raise
            reason = getattr(error, "strerror", None) or error
            raise StoreError(f"cannot use the store {self.path}: {reason}") from error
