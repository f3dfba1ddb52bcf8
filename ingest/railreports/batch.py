"""Reads many files, so that one bad file never stops the rest."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from railreports.errors import PassedOver, Refused
from railreports.files import limits
from railreports.files.decode import decode
from railreports.files.found import TABLE_SUFFIXES, Found, InputFile, escape_controls, suffix
from railreports.parallel import OutOfTime, WorkerDied, Workers, core_count
from railreports.progress import Meter, no_meter
from railreports.records import Report
from railreports.sources.fra.rows import Table
from railreports.sources.fra.table import read_table

_PARALLEL_FROM = 32  # files; for fewer, starting more processes costs more than it saves
_NO_FORM = "no header row of FRA Form 54 was found (tables are read as CSV, TSV, XLSX, XLS, ODS, JSON or Parquet)"


@dataclass
class Reading:
    report: Report
    text: str


@dataclass
class FileReading:
    name: str
    origin: str
    digest: str
    reading: Reading | None = None  # a prose report
    table: Table | None = None  # or FRA rows; neither if the file was known, and so was not read


FileResult = FileReading | PassedOver | Refused
_ReadProse = Callable[[str, bytes], Reading | Refused]


def read_files(found: Iterable[Found], known: Container[str] = (), meter: Meter = no_meter) -> Iterator[FileResult]:
    """One result for each file, in order. Files whose digest is in `known` are not read again."""
    found = list(found)
    prose = sum(isinstance(item, InputFile) and suffix(item.name) not in TABLE_SUFFIXES for item in found)
    with _workers(prose) as workers:
        read_prose = partial(workers.call, _read_prose)
        yield from workers.map(partial(_result, known=known, read_prose=read_prose, meter=meter), found)


def reread(texts: Iterable[tuple[str, str]], count: int) -> Iterator[Report | Refused]:
    """The record of each (file name, stored text), in order."""
    with _workers(count) as workers:

        def read(named: tuple[str, str]) -> Report | Refused:
            try:
                return workers.call(_read_text, *named)
            except WorkerDied as error:
                return _refusal(named[0], error)

        yield from workers.map(read, texts)


def _workers(reports: int) -> Workers:
    """Even one report is read in another process, since nothing else can be stopped at the time limit."""
    return Workers(min(core_count(), reports // 4) if reports >= _PARALLEL_FROM else 1, limits.file_seconds())


def _result(item: Found, known: Container[str], read_prose: _ReadProse, meter: Meter) -> FileResult:
    if not isinstance(item, InputFile):
        return item
    try:
        return _read_file(item, known, read_prose, meter)
    except Exception as error:
        return _refusal(item.name, error)


def _read_file(file: InputFile, known: Container[str], read_prose: _ReadProse, meter: Meter) -> FileResult:
    result = FileReading(file.name, file.origin, file.load.digest())
    if result.digest in known:
        return result
    result.table = read_table(file.load, meter)
    if result.table:
        return result
    is_other_table = suffix(file.name) in TABLE_SUFFIXES
    if is_other_table and not file.is_named:
        return PassedOver(file.name, _NO_FORM)
    reading = read_prose(file.name, file.load())
    if isinstance(reading, Refused):
        return Refused(file.name, _NO_FORM) if is_other_table else reading
    result.reading = reading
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
    if isinstance(error, OutOfTime):
        limit = f"{limits.file_seconds():g} seconds"
        return Refused(name, f"reading it took more than the limit of {limit}; $RAILCAUSE_FILE_SECONDS sets another")
    fault = escape_controls(f"{type(error).__name__}: {error}"[:300])
    return Refused(name, f"an unexpected fault stopped the reading ({fault})")
