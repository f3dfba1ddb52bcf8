"""Finds the files behind the paths that a user names."""

import os
import stat
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from railreports.errors import PassedOver, Refused
from railreports.files import STORE_FILE
from railreports.files.addresses import address_of
from railreports.files.archives import list_contents
from railreports.files.found import (
    OTHER_TYPE,
    Found,
    InputFile,
    escape_controls,
    is_clutter,
    may_hold_reports,
    or_refusal,
)
from railreports.files.sources import InMemory, OnDisk


def find_files(paths: Iterable[str | os.PathLike[str] | tuple[str, bytes]]) -> Iterator[Found]:
    """A file that is named is judged by its content; one in a folder or archive needs a known extension too."""
    for given in paths:
        if isinstance(given, tuple):  # a name and the content, as from an upload
            name = escape_controls(given[0])
            yield from list_contents(InMemory(name, given[1]), f"upload:{name}")
            continue
        path = os.fspath(given)
        found = _visit(path, set(), named=True)
        yield from or_refusal(found, escape_controls(path), "folder") if os.path.isdir(path) else found


def _visit(path: str, seen: set[str], named: bool = False) -> Iterator[Found]:
    name = escape_controls(path)
    try:
        status = os.stat(path)
        real = os.path.realpath(path)
        source = OnDisk(name, str(Path(path).absolute()), status.st_size, (status.st_ino, status.st_ctime_ns))
        if stat.S_ISDIR(status.st_mode):
            if real in seen:
                yield PassedOver(name, "the same folder as one already read")
            else:
                seen.add(real)
                yield from _walk(path, seen)
        elif not named and not may_hold_reports(name):
            yield PassedOver(name, OTHER_TYPE)
        elif stat.S_ISREG(status.st_mode):
            url = address_of(real)
            for item in list_contents(source, escape_controls(real)):
                yield replace(item, url=url) if url and isinstance(item, InputFile) else item
        elif named and stat.S_ISFIFO(status.st_mode):  # a pipe can be read only once
            yield from list_contents(InMemory(name, source()), escape_controls(real))
        else:
            yield (Refused if named else PassedOver)(name, "not a regular file")
    except Refused as refusal:
        yield refusal
    except FileNotFoundError:
        yield Refused(
            name, "a link to a file that does not exist" if os.path.islink(path) else "no such file or folder"
        )
    except OSError as error:
        yield Refused(name, f"cannot be read: {error.strerror}")


def _walk(folder: str, seen: set[str]) -> Iterator[Found]:
    names = sorted(os.listdir(folder))
    if STORE_FILE in names:
        yield PassedOver(escape_controls(folder), "a railcause store")
        return
    for name in names:
        if not is_clutter(name):
            yield from _visit(os.path.join(folder, name), seen)
