"""The generations of the RDF index: finished, unchanging folders, of which a pointer names the current one.

Oxigraph cannot be read while it is written. So a writer builds a new generation and then moves the pointer, and a
reader holds a shared lock on the generation that it uses, which keeps that one from being removed.
"""

import os
import re
import shutil
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import msgspec

from railcause.storage import locks

GRAPH = "graph"  # the folder of a generation that is Oxigraph's
_NAME = re.compile(r"generation-[0-9a-f]{12}")
_MANIFEST = "manifest.json"
_LOCK = "readers.lock"


class Manifest(msgspec.Struct):
    revision: int
    token: str
    recipe: str  # of all that shapes the index besides the records
    sources: list[str] = []  # that it holds accidents of
    file_sizes: dict[str, int] = {}


@dataclass(frozen=True)
class Generation:
    path: Path
    manifest: Manifest

    def is_intact(self) -> bool:
        try:
            return all(
                os.stat(f"{self.path}/{name}").st_size == size for name, size in self.manifest.file_sizes.items()
            )
        except OSError:
            return False

    def condemn(self) -> None:
        """Mark it as damaged, so that the next reader has it rebuilt."""
        (self.path / _MANIFEST).unlink(missing_ok=True)


class Generations:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._pointer = path / "CURRENT"

    @contextmanager
    def current(self) -> Iterator[Generation | None]:
        """The current generation, safe from removal for the while; None if there is none that is whole."""
        while True:
            name = self._current_name()
            with ExitStack() as stack:
                generation = self._hold(name, stack) if name else None
                if generation or name == self._current_name():
                    yield generation
                    return

    @contextmanager
    def draft(self) -> Iterator[Path]:
        """A folder in which the store's writer builds the next generation. Unless published, it is removed."""
        self._remove_unused()
        path = self._path / f"generation-{uuid.uuid4().hex[:12]}"
        path.mkdir(parents=True)
        try:
            yield path
        finally:
            self._remove_unused()

    def publish(self, draft: Path, manifest: Manifest) -> None:
        files = (path for path in draft.rglob("*") if path.is_file() and not path.name.startswith("LOG"))
        manifest.file_sizes = {path.relative_to(draft).as_posix(): path.stat().st_size for path in files}
        (draft / _LOCK).touch()
        (draft / _MANIFEST).write_bytes(msgspec.json.encode(manifest))
        (draft / "pointer").write_text(draft.name)
        (draft / "pointer").replace(self._pointer)

    def clear(self) -> None:
        """A generation that is being read goes with the next draft."""
        self._pointer.unlink(missing_ok=True)
        self._remove_unused()

    def _current_name(self) -> str | None:
        try:
            name = self._pointer.read_text("ascii")
        except (OSError, ValueError):
            return None
        return name if _NAME.fullmatch(name) else None

    def _hold(self, name: str, stack: ExitStack) -> Generation | None:
        path = self._path / name
        try:
            stack.enter_context(locks.shared(path / _LOCK))
            generation = Generation(path, msgspec.json.decode((path / _MANIFEST).read_bytes(), type=Manifest))
        except (OSError, sqlite3.DatabaseError, locks.Busy, msgspec.DecodeError, UnicodeError):
            return None
        return generation if generation.is_intact() else None

    def _remove_unused(self) -> None:
        current = self._current_name()
        for path in self._path.glob("generation-*"):
            if path.name == current or not _NAME.fullmatch(path.name):
                continue
            try:
                # Once its manifest has gone, no reader takes it up again.
                with suppress(sqlite3.DatabaseError, OSError), locks.exclusive(path / _LOCK):
                    (path / _MANIFEST).unlink(missing_ok=True)
            except locks.Busy:
                continue
            shutil.rmtree(path, ignore_errors=True)
