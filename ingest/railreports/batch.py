"""Reads many files and FRA accidents in one pool of processes, so that one bad file never stops the rest."""

import tempfile
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice, tee

from railreports.errors import PassedOver, Refused
from railreports.files import limits
from railreports.files.decode import decode
from railreports.files.disk import lack_of_room
from railreports.files.found import TABLE_SUFFIXES, Found, InputFile, escape_controls, suffix
from railreports.parallel import OutOfTime, WorkerDied, Workers, core_count, packed
from railreports.progress import Meter, no_meter
from railreports.records import Report
from railreports.sources.fra.rows import Row, Table
from railreports.sources.fra.table import latest_rows, read_table

# For fewer, starting more processes costs more than it saves.
_PARALLEL_FILES, _PARALLEL_ACCIDENTS = 32, 1500
_SHARE = 125  # accidents for each call
_MOST_SHARES_AT_ONCE = 4
_NO_FORM = "no header row of FRA Form 54 or 55 was found (tables are read as CSV, TSV, XLSX, XLS, ODS, JSON or Parquet)"


@dataclass
class Reading:
    report: Report
    text: str


@dataclass
class FileReading:
    name: str
    origin: str
    digest: str
    is_fetched: bool = False
    reading: Reading | None = None  # a prose report
    table: Table | None = None  # or FRA rows; neither if the file was known, and so was not read


FileResult = FileReading | PassedOver | Refused
_ReadProse = Callable[[str, bytes], Reading | Refused]
Accident = tuple[str, str, list[Row]]  # of the FRA: its id, its file and its rows


def read_files(
    workers: Workers, found: Iterable[Found], known: Container[str] = (), meter: Meter = no_meter
) -> Iterator[FileResult]:
    """One result for each file, in order. Files whose digest is in `known` are not read again."""
    found = list(found)
    prose = sum(isinstance(item, InputFile) and suffix(item.name) not in TABLE_SUFFIXES for item in found)
    read_prose = partial(workers.call, _read_prose, seconds=limits.file_seconds())
    return workers.map(partial(_result, known=known, read_prose=read_prose, meter=meter), found, _at_once(prose))


def reread(texts: Iterable[tuple[str, str]], count: int) -> Iterator[Report | Refused]:
    """The record of each (file name, stored text), in order."""
    with Workers() as workers:

        def read(named: tuple[str, str]) -> Report | Refused:
            try:
                return workers.call(_read_text, *named, seconds=limits.file_seconds())
            except WorkerDied as error:
                return _refusal(named[0], error)

        yield from workers.map(read, texts, _at_once(count))


def decode_file(file: InputFile) -> str | Refused:
    """A file's text, whether or not it is a report, under the same limits as a report's."""
    try:
        with Workers() as workers:
            return workers.call(_decode, file.name, file.load(), seconds=limits.file_seconds())
    except (Refused, WorkerDied) as error:
        return _refusal(file.name, error)


def read_accidents(workers: Workers, accidents: Iterable[Accident], at_most: int) -> Iterator[tuple[Report, str]]:
    """Each record with its text, in order. Raises `Refused` for a table whose reader crashes."""
    if (at_most < _PARALLEL_ACCIDENTS and not workers.are_at_work) or core_count() == 1:
        return map(read_rows, accidents)

    def read(share: list[Accident]) -> list[tuple[Report, str]]:
        try:
            return workers.call(_read_share, packed(share, list[Accident]), seconds=limits.TABLE_SECONDS)
        except WorkerDied as error:
            raise Refused(share[0][1], str(error)) from None

    remaining = iter(accidents)
    shares = iter(lambda: list(islice(remaining, _SHARE)), [])
    return chain.from_iterable(workers.map(read, shares, min(core_count(), _MOST_SHARES_AT_ONCE)))


def read_tables(workers: Workers, named: Sequence[tuple[str, Table]]) -> Iterator[Report | Refused]:
    """One report for each accident of these tables, given with their files' names, without a store."""
    tables = [table for _, table in named]
    to_read, to_warn = tee(latest_rows(tables))
    accidents = ((accident_id, named[at][0], rows) for accident_id, at, rows in to_read)
    readings = read_accidents(workers, accidents, sum(len(table.accidents) for table in tables))
    try:
        for (report, _), (_, at, _) in zip(readings, to_warn, strict=True):
            report.warnings += tables[at].warnings  # there is no other way to tell of them here
            yield report
    except Refused as refusal:
        yield refusal


def read_rows(accident: Accident) -> tuple[Report, str]:
    """One accident's record and text, in this process."""
    from railreports.pipeline import read_accident  # slow, and a table that is known does not need it

    return read_accident(*accident)


def _read_share(share: list[Accident]) -> list[tuple[Report, str]]:
    return packed(list(map(read_rows, share)), list[tuple[Report, str]])


def _at_once(reports: int) -> int:
    """Even one report is read in another process, since nothing else can be stopped at the time limit."""
    return min(core_count(), reports // 4) if reports >= _PARALLEL_FILES else 1


def _result(item: Found, known: Container[str], read_prose: _ReadProse, meter: Meter) -> FileResult:
    if not isinstance(item, InputFile):
        return item
    try:
        return _read_file(item, known, read_prose, meter)
    except Exception as error:
        return _refusal(item.name, error)


def _read_file(file: InputFile, known: Container[str], read_prose: _ReadProse, meter: Meter) -> FileResult:
    result = FileReading(file.name, file.origin, file.digest(), is_fetched=bool(file.url))
    if result.digest in known:
        return result
    result.table = read_table(file.load, meter, file.url)
    if result.table:
        return result
    is_other_table = suffix(file.name) in TABLE_SUFFIXES
    if is_other_table and not file.is_named:
        return PassedOver(file.name, _NO_FORM)
    reading = read_prose(file.name, file.load())
    if isinstance(reading, Refused):
        return Refused(file.name, _NO_FORM) if is_other_table else reading
    reading.report.url = file.url or reading.report.url
    result.reading = reading
    return result


def _decode(name: str, data: bytes) -> str | Refused:
    try:
        return decode(name, data)
    except Exception as error:
        return _refusal(name, error)


def _read_prose(name: str, data: bytes) -> Reading | Refused:
    if isinstance(text := _decode(name, data), Refused):
        return text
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
    if reason := lack_of_room(error):
        where = tempfile.tempdir or "the temporary folder"
        return Refused(name, f"{reason}: reading it needs room in {where}; free some, or name another in $TMPDIR")
    fault = escape_controls(f"{type(error).__name__}: {error}"[:300])
    return Refused(name, f"an unexpected fault stopped the reading ({fault})")
