"""Reads many files, so that one bad file never stops the rest."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial

from railreports.errors import PassedOver, Refused
from railreports.files.decode import decode
from railreports.files.found import TABLE_SUFFIXES, Found, InputFile, escape_controls, suffix
from railreports.parallel import Workers, core_count
from railreports.records import Report
from railreports.sources.fra.rows import Table
from railreports.sources.fra.table import read_table

_PARALLEL_FROM = 32  # files; for fewer, starting the processes costs more than it saves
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


FileResult = FileReading | PassedOver | Refused
_ReadProse = Callable[[str, bytes], Reading | Refused]


def read_files(found: Iterable[Found], known: Container[str] = ()) -> Iterator[FileResult]:
    """One result for each file, in order. Files whose digest is in `known` are not read again."""
    found = list(found)
    prose = sum(isinstance(item, InputFile) and suffix(item.name) not in TABLE_SUFFIXES for item in found)
    with Workers(_worker_count(prose)) as workers:
        read_prose = partial(workers.call, _read_prose)
        yield from workers.map(partial(_result, known=known, read_prose=read_prose), found)


def reread(texts: Iterable[tuple[str, str]], count: int) -> Iterator[Report | Refused]:
    """The record of each (file name, stored text), in order."""
    with Workers(_worker_count(count)) as workers:
        yield from workers.map(lambda named: workers.call(_read_text, *named), texts)


def _worker_count(reports: int) -> int:
    return min(core_count(), reports // 4) if reports >= _PARALLEL_FROM and core_count() > 1 else 0


def _result(item: Found, known: Container[str], read_prose: _ReadProse) -> FileResult:
    if not isinstance(item, InputFile):
        return item
    try:
        return _read_file(item, known, read_prose)
    except Exception as error:
        return _refusal(item.name, error)


def _read_file(file: InputFile, known: Container[str], read_prose: _ReadProse) -> FileResult:
    result = FileReading(file.name, file.origin, file.load.digest())
    if result.digest in known:
        return result
    result.table = read_table(file.load)
    if result.table:
        return result
    is_other_table = suffix(file.name) in TABLE_SUFFIXES
    if is_other_table and not file.is_named:
        return PassedOver(file.name, _NO_FORM)
    reading = read_prose(file.name, file.load())
    if isinstance(reading, Refused):
        return Refused(file.name, _NO_FORM) if is_other_table else reading
    result.readings.append(reading)
    return result


def _read_prose(name: str, data: bytes) -> Reading | Refused:
    try:
        text = decode(name, data)
    except Exception as error:
        return _refusal(name, error)
    report = _read_text(name, text)
    return report if isinstance(report, Refused) else Reading(report, text)


def _read_text(name: str, text: str) -> Report | Refused:
    from railreports.pipeline import read_text  # slow, and tables do not need it

    try:
        return read_text(text, name)
    except Exception as error:
        return _refusal(name, error)


def _refusal(name: str, error: Exception) -> Refused:
    if isinstance(error, Refused):
        return Refused(error.file, error.reason)  # a fresh one: the traceback would keep the file's bytes alive
    fault = escape_controls(f"{type(error).__name__}: {error}"[:300])
    return Refused(name, f"an unexpected fault stopped the reading ({fault})")
