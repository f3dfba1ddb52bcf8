"""Tells a write that failed for lack of room, whichever library met it."""

import errno
import os
import sqlite3
import sys
import tempfile
from pathlib import Path

_FULL = "the disk is full"
_REASONS = {
    errno.ENOSPC: _FULL,
    errno.EDQUOT: f"{_FULL} (your quota is used up)",
    errno.EFBIG: f"{_FULL} (a file has reached the limit on its size)",
}
_TRIAL_BYTES = 65_536


def lack_of_room(error: BaseException, folder: Path | None = None) -> str | None:
    """The reason in words, or None for any other fault. `folder` is where SQLite was writing."""
    if isinstance(error, sqlite3.Error):
        return _of_sqlite(getattr(error, "sqlite_errorname", ""), folder)
    if isinstance(error, OSError) and error.errno:
        return _REASONS.get(error.errno)
    if isinstance(error, OSError | RuntimeError):  # DuckDB and Oxigraph give the system's words, and not its number
        return next((reason for number, reason in _REASONS.items() if f": {os.strerror(number)}" in str(error)), None)
    return None


def _of_sqlite(code: str, folder: Path | None) -> str | None:
    """It has a code for a full disk, but not for a quota, a limit, or a file that there was no room to make."""
    if code == "SQLITE_FULL":
        return _FULL
    if not code.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN")):
        return None
    if code in ("SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE", "SQLITE_IOERR_SHMOPEN") and _is_file_size_limited():
        return _REASONS[errno.EFBIG]
    try:
        with tempfile.TemporaryFile(dir=folder) as trial:
            trial.write(os.urandom(_TRIAL_BYTES))
    except OSError as error:
        return lack_of_room(error)
    # Undoing the write may have given a quota its room back.
    return f"{_FULL} (a quota may be used up), or it is failing" if code == "SQLITE_IOERR_WRITE" else None


def _is_file_size_limited() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    return resource.getrlimit(resource.RLIMIT_FSIZE)[0] != resource.RLIM_INFINITY
