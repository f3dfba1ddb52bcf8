"""Rows in named groups, kept in a temporary file, so that a table of any size takes little memory."""

import tempfile
import weakref
from array import array
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import IO, Any, TypeVar

import msgspec

Row = TypeVar("Row", bound=msgspec.Struct)

_encode = msgspec.msgpack.Encoder().encode
_IN_MEMORY = 16_000_000  # bytes


class Spool(Mapping[str, list[Row]]):
    """Each group's distinct rows, sorted by `order`."""

    def __init__(self, kind: type[Row], order: Callable[[Row], Any]) -> None:
        self._decode = msgspec.msgpack.Decoder(kind).decode
        self._order = order
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, _discard, self._file)
        self._ends = array("q", [0])  # of each row in the file
        self._groups: dict[str, tuple[int, ...]] = {}

    def add(self, group: str, row: Row) -> None:
        """All rows are added before any is read."""
        self._ends.append(self._ends[-1] + self._file.write(_encode(row)))
        self._groups[group] = (*self._groups.get(group, ()), len(self._ends) - 1)

    def regroup(self, new_names: Mapping[str, str]) -> None:
        self._file.flush()  # so that a full disk is met while the table is read, and not while it is stored
        groups, self._groups = self._groups, {}
        for name, rows in groups.items():
            self._groups[new_names[name]] = self._groups.get(new_names[name], ()) + rows

    def __getitem__(self, group: str) -> list[Row]:
        rows = []
        for number in self._groups[group]:
            self._file.seek(self._ends[number - 1])
            rows.append(self._decode(self._file.read(self._ends[number] - self._ends[number - 1])))
        return sorted(dict.fromkeys(rows), key=self._order) if len(rows) > 1 else rows

    def __contains__(self, group: object) -> bool:
        return group in self._groups

    def __iter__(self) -> Iterator[str]:
        return iter(self._groups)

    def __len__(self) -> int:
        return len(self._groups)


def _discard(file: IO[bytes]) -> None:
    with suppress(OSError):  # closing tries once more to write what a full disk refused
        file.close()
