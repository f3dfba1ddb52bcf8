"""Writes files so that a failure leaves the older ones intact."""

import os
import shutil
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from railcause.common.errors import RailcauseError, UsageError
from railreports.files import STORE_FILE
from railreports.files.disk import lack_of_room


@contextmanager
def write_faults(destination: object) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        full = lack_of_room(error, destination if isinstance(destination, Path) and destination.is_dir() else None)
        reason = f"{full}. Free some room, and try again" if full else getattr(error, "strerror", None) or error
        raise RailcauseError(f"cannot write {destination}: {reason}") from error


def refuse_store_files(target: Path, *folders: Path) -> None:
    """Nothing may be written over any store's SQLite file, or into one of the `folders`."""
    real = target.resolve()
    if real.name.lower().startswith(STORE_FILE) or any(map(real.is_relative_to, folders)):
        raise UsageError(f"{target} is part of a store; export to another name")


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    with write_faults(path):
        refuse_store_files(path)
        if path.exists() and not path.is_file():  # a pipe or a device is written to, never replaced
            with path.open("wb") as file:
                yield file
            return
        target = path.resolve()
        draft = target.with_name(_draft_name())
        try:
            with draft.open("wb") as file:
                yield file
            _settle(draft, target)
        finally:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def filling(folder: Path) -> Iterator[Path]:
    """Yields an empty folder. Once all its files are written they move into `folder`, beside whatever is there."""
    with write_faults(folder):
        if folder.exists() and not folder.is_dir():
            raise RailcauseError(f"cannot write {folder}: it is a file; name a folder, or a file ending in .zip")
        draft = (folder if folder.is_dir() else folder.parent) / _draft_name()
        draft.mkdir()
        try:
            yield draft
            names = sorted(file.name for file in draft.iterdir())
            if blocked := [name for name in names if (folder / name).is_dir()]:
                raise RailcauseError(f"cannot write {folder / blocked[0]}: it is a folder")
            folder.mkdir(exist_ok=True)
            for name in names:
                _settle(draft / name, folder / name)
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def remove_drafts(folder: Path) -> None:
    """Those that a killed process left. The caller must be the folder's only writer."""
    for draft in folder.glob(f".{'[0-9a-f]' * 12}.part"):
        draft.unlink()


def _draft_name() -> str:
    return f".{uuid.uuid4().hex[:12]}.part"


def _settle(draft: Path, target: Path) -> None:
    with draft.open("r+b") as file:
        os.fsync(file.fileno())
    if target.exists():
        shutil.copymode(target, draft)  # a private file stays private
    draft.replace(target)
