"""What a search for files gives, and which names it takes up."""

import hashlib
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

from railreports.errors import PassedOver, Refused
from railreports.files.sources import Source

TABLE_SUFFIXES = {
    ".csv",
    ".tsv",
    ".tab",
    ".xlsx",
    ".xlsm",
    ".xlsb",
    ".xls",
    ".ods",
    ".json",
    ".ndjson",
    ".parquet",
    ".dbf",
}
WEB_SUFFIXES = {".html", ".htm", ".xhtml", ".shtml"}
# .doc and .rtf are taken up so that the user learns how to convert them.
SUFFIXES = {".txt", ".text", ".md", ".markdown", ".mht", ".mhtml", ".pdf", ".docx", ".doc", ".rtf", ".zip"}
SUFFIXES |= WEB_SUFFIXES | TABLE_SUFFIXES
OTHER_TYPE = "not a type of file that holds reports"


@dataclass(frozen=True)
class InputFile:
    name: str  # as the user would know it
    origin: str  # the same for the same file, from whichever folder it is named
    load: Source  # calling it gives the unpacked bytes
    is_named: bool = True  # by the user, and not just met in a folder or archive
    url: str | None = None  # from which it was downloaded

    def digest(self) -> str:
        """Differs with the address too, so that a known file is read again when its address is learned."""
        content = self.load.digest()
        return hashlib.sha256(f"{content} {self.url}".encode()).hexdigest() if self.url else content


Found = InputFile | PassedOver | Refused


def suffix(name: str) -> str:
    """The extension that tells the type: ".txt" for "A.TXT.gz"."""
    return PurePosixPath(name.lower().removesuffix(".gz")).suffix


def may_hold_reports(name: str) -> bool:
    return suffix(name) in SUFFIXES or (name.lower().endswith(".gz") and not suffix(name))


def is_clutter(name: str) -> bool:
    """Hidden files, macOS resource forks and Word's lock files."""
    return name == "__MACOSX" or (name.startswith((".", "~$")) and name not in (".", ".."))


def escape_controls(name: str) -> str:
    """A name that JSON, SQLite and terminals accept: undecodable bytes and control characters become `\\xNN`."""
    return "".join(_escaped(char) if unicodedata.category(char) in ("Cc", "Cs") else char for char in name)


def _escaped(char: str) -> str:
    return f"\\x{ord(char) & 0xFF:02x}"


def or_refusal(found: Iterable[Found], name: str, container: str) -> Iterator[Found]:
    """All that was found in a folder or archive, and a refusal if there was nothing to read."""
    empty = True
    for item in found:
        empty &= isinstance(item, PassedOver)
        yield replace(item, is_named=False) if isinstance(item, InputFile) else item
    if empty:
        yield Refused(name, f"the {container} holds no text, Markdown, HTML, DOCX or PDF file, and no table")
