"""Reads many files, so that one bad file never stops the rest."""

import hashlib
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field

from railreports.errors import PassedOver, Refused
from railreports.files.decode import decode
from railreports.files.found import Found, InputFile, printable
from railreports.pipeline import read_text
from railreports.records import Report


@dataclass
class Reading:
    report: Report
    text: str


@dataclass
class FileReading:
    name: str
    origin: str
    digest: str
    readings: list[Reading] = field(default_factory=list)  # empty if the file was known, and so was not read


def read_files(found: Iterable[Found], known: Container[str] = ()) -> Iterator[FileReading | PassedOver | Refused]:
    """One outcome for each file, in order. Files whose digest is in `known` are not read again."""
    for item in found:
        yield _outcome(item, known) if isinstance(item, InputFile) else item


def _outcome(file: InputFile, known: Container[str]) -> FileReading | Refused:
    try:
        return _read_file(file, known)
    except Refused as refusal:
        return Refused(refusal.file, refusal.reason)  # a fresh one: the traceback would keep the file's bytes alive
    except Exception as error:
        fault = printable(f"{type(error).__name__}: {error}"[:300])
        return Refused(file.name, f"an unexpected fault stopped the reading ({fault})")


def _read_file(file: InputFile, known: Container[str]) -> FileReading:
    data = file.load()
    result = FileReading(file.name, file.origin, hashlib.sha256(data).hexdigest())
    if result.digest not in known:
        text = decode(file.name, data)
        result.readings.append(Reading(read_text(text, file.name), text))
    return result
