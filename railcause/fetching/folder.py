"""One publisher's folder of downloads: its files, the ledger of their addresses, and how far earlier fetches got."""

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from sqlite3 import DatabaseError, OperationalError

import msgspec

from railcause.common.errors import RailcauseError
from railcause.common.safe_writing import remove_drafts, replacing, write_faults
from railcause.storage import locks

LEDGER = ".fetched.jsonl"
_STATE, _LOCK = ".state.json", ".lock"
_OWN_NAME = re.compile(r"[a-z0-9][a-z0-9.-]*")


@dataclass(frozen=True)
class Download:
    url: str  # what a citation should give
    suffix: str
    content: bytes


class Entry(msgspec.Struct, omit_defaults=True):
    """A line of the ledger. Ingest reads `file` and `url`; the last line for a file holds."""

    file: str
    url: str
    item: str = ""  # the report, which may have several files
    year: int | None = None
    version: str | None = None  # set once all of the item's files are in place


class Mark(msgspec.Struct, frozen=True):
    """A fetch that missed nothing."""

    newest: str = ""  # the publisher's time of the latest change that it saw
    stamp: int | None = None  # the table's own time of change


class State(msgspec.Struct):
    has_told_terms: bool = False
    marks: dict[int, Mark] = {}  # by the first year that was wanted; 0 for all
    closed_years: set[int] = set()  # in which no more reports are looked for


class DownloadFolder:
    """Nothing is written except inside `writing`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.state = State()
        self._entries: dict[str, Entry] = {}
        self._load()

    def _load(self) -> None:
        self._entries = {}
        with suppress(OSError):
            for line in (self.path / LEDGER).read_bytes().splitlines():
                with suppress(ValueError):
                    if _OWN_NAME.fullmatch((entry := msgspec.json.decode(line, type=Entry)).file):
                        self._entries[entry.file] = entry
        with suppress(OSError, ValueError):  # without it, the next fetch only looks at everything again
            self.state = msgspec.json.decode((self.path / _STATE).read_bytes(), type=State)
        self._lost_years = {
            entry.year or date.max.year
            for name, entry in self._entries.items()
            if entry.version is not None and not (self.path / name).is_file()
        }
        self.state.marks = {first: mark for first, mark in self.state.marks.items() if self.is_whole_from(first)}
        self.state.closed_years -= self._lost_years if self._entries else self.state.closed_years.copy()

    def is_whole_from(self, first_year: int) -> bool:
        """Whether the files that earlier fetches brought of that year and later ones are all still there."""
        return bool(self._entries) and all(year < first_year for year in self._lost_years)

    @contextmanager
    def writing(self) -> Iterator[None]:
        with write_faults(self.path), ExitStack() as stack:
            self.path.mkdir(parents=True, exist_ok=True)
            try:
                stack.enter_context(locks.exclusive(self.path / _LOCK))
                remove_drafts(self.path)
                self._load()
                yield
            except locks.Busy:
                raise RailcauseError(f"another fetch is using {self.path}; try again when it has finished") from None
            except OperationalError:  # `write_faults` tells whether the disk is full
                raise
            except DatabaseError as error:
                raise RailcauseError(f"cannot write {self.path}: {error}") from error

    def entries(self) -> list[Entry]:
        """Of the files that are there, by name."""
        return [entry for name, entry in sorted(self._entries.items()) if (self.path / name).is_file()]

    def holds(self, item: str, version: str = "") -> bool:
        own = [entry for entry in self._entries_of(item) if entry.version is not None]
        return bool(own) and all(entry.version == version and (self.path / entry.file).is_file() for entry in own)

    def _entries_of(self, item: str) -> list[Entry]:
        return [entry for entry in self._entries.values() if entry.item == item]

    def keep(self, item: str, version: str, year: int | None, downloads: Sequence[Download]) -> None:
        """Replaces the item's earlier files. A file's address is noted first, so that no kill leaves it without one."""
        named = {_file_name(item, at, download.suffix): download for at, download in enumerate(downloads)}
        dropped = [entry for entry in self._entries_of(item) if entry.file not in named]
        self.note(
            *(Entry(entry.file, entry.url, item, year) for entry in dropped),
            *(Entry(name, download.url, item, year) for name, download in named.items()),
        )
        for name, download in named.items():
            with replacing(self.path / name) as file:
                file.write(download.content)
        for entry in dropped:
            (self.path / entry.file).unlink(missing_ok=True)
        self.note(*(Entry(name, download.url, item, year, version) for name, download in named.items()))

    def note(self, *entries: Entry) -> None:
        with (self.path / LEDGER).open("a+b") as ledger:
            ledger.seek(max(0, ledger.tell() - 1))
            if ledger.read(1) not in (b"", b"\n"):  # a kill tore the last line
                ledger.seek(0)
                ledger.truncate(ledger.read().rfind(b"\n") + 1)
            ledger.write(msgspec.json.Encoder().encode_lines(entries))
            ledger.flush()
            os.fsync(ledger.fileno())
        self._entries |= {entry.file: entry for entry in entries}

    def mark_for(self, from_year: int) -> Mark | None:
        """The latest fetch that missed nothing from that year on."""
        covering = [mark for first, mark in self.state.marks.items() if first <= from_year]
        return max(covering, key=lambda mark: (mark.stamp or 0, mark.newest), default=None)

    def save_state(self) -> None:
        with replacing(self.path / _STATE) as file:
            file.write(msgspec.json.encode(self.state))


def _file_name(item: str, part: int, suffix: str) -> str:
    """Only letters and digits of a server's name are kept, as a hint for people. The digest tells files apart."""
    hint = "-".join(re.findall(r"[a-z0-9]+", item.rstrip("/").rpartition("/")[2].lower()))[:60].strip("-")
    digest = hashlib.sha256(item.encode(errors="replace")).hexdigest()[:10]
    return f"{hint or 'report'}-{digest}{f'-{part + 1}' if part else ''}{suffix}"
