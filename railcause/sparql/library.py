"""The query library: `.rq` files, each with its title and question in a header."""

import re
from dataclasses import dataclass
from pathlib import Path

from railcause.errors import UsageError
from railcause.resources import QUERIES

_HEADER_LINE = re.compile(r"^# *(title|question): *(.*)$", re.MULTILINE)


@dataclass(frozen=True)
class LibraryQuery:
    name: str
    title: str
    question: str
    text: str


def read_query(path: Path) -> LibraryQuery:
    try:
        text = path.read_text("utf-8-sig")
    except (OSError, UnicodeError) as error:
        raise UsageError(f"{path}: cannot be read: {error}") from error
    header = dict(_HEADER_LINE.findall(text))
    return LibraryQuery(path.stem, header.get("title", path.stem), header.get("question", ""), text)


def queries() -> dict[str, LibraryQuery]:
    return {path.stem: read_query(path) for path in sorted(QUERIES.glob("*.rq"))}


def find_query(name: str) -> LibraryQuery:
    if name.endswith(".rq"):
        return read_query(Path(name))
    if name not in (library := queries()):
        raise UsageError(f"no query is named {name!r}; `railcause query --list` shows them")
    return library[name]
