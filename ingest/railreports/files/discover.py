"""Finds the files behind the paths that a user names."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from railreports.errors import PassedOver, Refused

SUFFIXES = {".txt", ".text", ".md", ".markdown"}


@dataclass(frozen=True)
class InputFile:
    name: str  # as the user would know it
    origin: str  # the same for the same file, from whichever folder it is named
    load: Callable[[], bytes]  # may raise Refused


Found = InputFile | PassedOver | Refused


def find_files(paths: Iterable[str | os.PathLike[str]]) -> Iterator[Found]:
    for path in map(Path, paths):
        if path.is_dir():
            yield from _walk(path)
        elif path.exists():
            yield _on_disk(path)
        else:
            yield Refused(str(path), "no such file or folder")


def _walk(folder: Path) -> Iterator[Found]:
    for path in sorted(path for path in folder.rglob("*") if not path.is_dir()):
        if path.suffix.lower() in SUFFIXES:
            yield _on_disk(path)
        else:
            yield PassedOver(str(path), "not a type of file that holds reports")


def _on_disk(path: Path) -> InputFile:
    def load() -> bytes:
        try:
            return path.read_bytes()
        except OSError as error:
            raise Refused(str(path), f"cannot be read: {error.strerror}") from error

    return InputFile(str(path), str(path.resolve()), load)
