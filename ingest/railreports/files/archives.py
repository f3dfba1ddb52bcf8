"""Lists the files inside .gz and .zip files. Nothing is written to disk, so entry names are only ever labels."""

import zipfile
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from railreports.errors import PassedOver, Refused
from railreports.files import limits
from railreports.files.found import (
    OTHER_TYPE,
    Found,
    InputFile,
    escape_controls,
    is_clutter,
    may_hold_reports,
    or_refusal,
)
from railreports.files.sources import Gzipped, Source, ZipEntry, open_zip

GZIP_MAGIC = b"\x1f\x8b"
ZIP_MAGIC = (b"PK\x03\x04", b"PK\x05\x06")
OLD_OFFICE_MAGIC = b"\xd0\xcf\x11\xe0"
_OFFICE_PARTS = {"[Content_Types].xml", "META-INF/manifest.xml"}
_UTF8_FLAG = 0x800


class _OverLimit(Exception):
    """Refuses the outermost archive as a whole."""


@dataclass
class _Tally:
    entries: int = 0
    size: int = 0

    def add(self, entries: int, size: int) -> None:
        self.entries += entries
        self.size += size
        if self.entries > limits.ARCHIVE_ENTRIES:
            raise _OverLimit(limits.too_large("the archive", limits.ARCHIVE_ENTRIES, "entries"))
        if self.size > limits.ARCHIVE_BYTES:
            raise _OverLimit(limits.too_large("the unpacked archive", limits.ARCHIVE_BYTES, "bytes"))


def list_contents(source: Source, origin: str) -> list[Found]:
    """The file itself, or what it holds if its content shows it to be an archive."""
    try:
        return list(_contents(source, origin, 0, _Tally()))
    except _OverLimit as error:
        return [Refused(source.name, f"{error}; unpack it and name the folder")]


def _contents(source: Source, origin: str, depth: int, tally: _Tally) -> Iterator[Found]:
    try:
        head = source.head(4)
        is_zip = head.startswith(ZIP_MAGIC) and _OFFICE_PARTS.isdisjoint(open_zip(source).namelist())
        if not is_zip and not head.startswith(GZIP_MAGIC):
            yield InputFile(source.name, origin, source)
        elif depth == limits.ARCHIVE_DEPTH:
            yield Refused(source.name, limits.too_large("the nesting of archives", limits.ARCHIVE_DEPTH, "levels"))
        elif is_zip:
            yield from or_refusal(_entries(source, origin, depth + 1, tally), source.name, "archive")
        else:
            unpacked = Gzipped(source.name, source)
            if depth:  # a .gz tells its true size only by being unpacked
                for chunk in unpacked.chunks():
                    tally.add(0, len(chunk))
            yield from _contents(unpacked, origin, depth + 1, tally)
    except Refused as refusal:
        yield refusal


def _entries(archive: Source, origin: str, depth: int, tally: _Tally) -> Iterator[Found]:
    entries = open_zip(archive).infolist()
    tally.add(len(entries), sum(entry.file_size for entry in entries))
    seen: Counter[str] = Counter()
    for path, index in sorted((_entry_path(entry), index) for index, entry in enumerate(entries)):
        if path.endswith("/") or any(map(is_clutter, path.split("/"))):
            continue
        name = f"{archive.name}/{path}"
        seen[path] += 1
        if may_hold_reports(path):
            repeat = f" ({seen[path]})" if seen[path] > 1 else ""
            yield from _contents(ZipEntry(name, archive, index), f"{origin}/{path}{repeat}", depth, tally)
        else:
            yield PassedOver(name, OTHER_TYPE)


def _entry_path(entry: zipfile.ZipInfo) -> str:
    path = entry.filename
    if not entry.flag_bits & _UTF8_FLAG:
        with suppress(UnicodeError):  # macOS writes UTF-8 without saying so
            path = path.encode("cp437").decode()
    return escape_controls(path.replace("\\", "/"))
