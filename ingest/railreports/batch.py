"""Reads many files, so that one bad file never stops the rest."""

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field

from railreports.errors import PassedOver, Refused
from railreports.files.decode import decode
from railreports.files.found import TABLE_SUFFIXES, Found, InputFile, printable, suffix
from railreports.fra.rows import Table
from railreports.fra.table import read_table
from railreports.records import Report

_NO_FORM = "no header row of FRA Form 54 was found (tables are read as CSV, TSV or XLSX)"


@dataclass
class Reading:
    report: Report
    text: str


@dataclass
class FileReading:
    name: str
    origin: str
    digest: str
    readings: list[Reading] = field(default_factory=list)  # a prose report
    table: Table | None = None  # or FRA rows; neither if the file was known, and so was not read


def read_files(found: Iterable[Found], known: Container[str] = ()) -> Iterator[FileReading | PassedOver | Refused]:
    """One outcome for each file, in order. Files whose digest is in `known` are not read again."""
    for item in found:
        yield _outcome(item, known) if isinstance(item, InputFile) else item


def _outcome(file: InputFile, known: Container[str]) -> FileReading | PassedOver | Refused:
    try:
        return _read_file(file, known)
    except Refused as refusal:
        return Refused(refusal.file, refusal.reason)  # a fresh one: the traceback would keep the file's bytes alive
    except Exception as error:
        fault = printable(f"{type(error).__name__}: {error}"[:300])
        return Refused(file.name, f"an unexpected fault stopped the reading ({fault})")


def _read_file(file: InputFile, known: Container[str]) -> FileReading | PassedOver:
    result = FileReading(file.name, file.origin, file.load.digest())
    if result.digest in known:
        return result
    result.table = read_table(file.load)
    if result.table:
        return result
    is_other_table = suffix(file.name) in TABLE_SUFFIXES
    if is_other_table and not file.is_named:
        return PassedOver(file.name, _NO_FORM)
    from railreports.pipeline import read_text  # slow, and tables do not need it

    try:
        text = decode(file.name, file.load())
        result.readings.append(Reading(read_text(text, file.name), text))
    except Refused:
        if is_other_table:
            raise Refused(file.name, _NO_FORM) from None
        raise
    return result
