"""An FRA file's rows, checked: those of Form 54 gathered by accident, and those of Form 55 by railroad and month."""

import csv
import time
from collections.abc import Iterator, Sequence
from functools import reduce

from msgspec.structs import replace

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.sheets import find_sheets
from railreports.files.sources import Source
from railreports.files.spool import Spool
from railreports.progress import Meter, no_meter
from railreports.sources.fra.columns import Columns, is_header
from railreports.sources.fra.rows import Row, Table, combine, lead_of
from railreports.sources.fra.train_miles import MilesColumns, is_miles_header
from railreports.sources.fra.values import BadRow, accident_id, amount, incident_key, report_key, without_padding


def read_table(source: Source, meter: Meter = no_meter, url: str | None = None) -> Table | None:
    """None if the file is no FRA table. Raises `Refused` for another form, a missing column or no sound row.

    `url`, from which the file came, serves for the rows that give no address of their own.
    """
    table = None
    deadline = time.thread_time() + limits.TABLE_SECONDS
    for sheet in find_sheets(source, lambda cells: is_header(cells) or is_miles_header(cells)):
        if table is None:
            table = Table(spool := Spool(Row, _lead_first))
        form = 55 if is_miles_header(sheet.header) else 54
        columns = MilesColumns(source.name, sheet.header) if form == 55 else Columns(source.name, sheet.header)
        for count, (where, cells) in enumerate(sheet.rows):
            if count % 1000 == 0:
                meter("Reading rows", count, max(count, sheet.expected_rows))
                if time.thread_time() > deadline:
                    raise Refused(source.name, limits.too_large("the time to read it", limits.TABLE_SECONDS, "seconds"))
            try:
                if isinstance(cells, csv.Error):
                    raise BadRow(f"a quotation mark may be unclosed ({cells})")
                if cells == sheet.header or not any(map(str.strip, cells)):
                    continue
                if isinstance(columns, MilesColumns):
                    columns.add(cells, table.miles)
                else:
                    row = _checked(columns.row(cells))
                    spool.add(incident_key(row), replace(row, url=url) if url and not row.url else row)
                table.rows += 1
            except BadRow as problem:
                table.bad_rows.append(f"{where}: {problem}")
        table.warnings += [warning for warning in columns.warnings() if warning not in table.warnings]
    if table is None:
        return None
    if not table.rows:
        first = f" that can be read ({table.bad_rows[0]})" if table.bad_rows else ""
        raise Refused(source.name, f"this Form {form} table has no row{first}")
    spool.regroup({key: _id_of(key, spool) for key in spool})
    return table


def latest_rows(tables: Sequence[Table]) -> Iterator[tuple[str, int, list[Row]]]:
    """Each accident's id, the last table to tell of it, and its rows, where each table amends those before it."""
    accidents: dict[str, tuple[int, ...]] = {}  # the tables that tell of each
    led_by: dict[str, str] = {}

    def rows_of(key: str) -> list[Row]:
        return reduce(combine, (tables[at].accidents[key] for at in accidents[key]))

    for at, table in enumerate(tables):
        later = (row for rows in table.accidents.values() for row in rows) if led_by else ()
        for rekeyed in {led_by.get(report_key(row), "") for row in later} - table.accidents.keys():
            accidents.pop(rekeyed, None)
        for key in table.accidents:
            accidents[key] = (*accidents.get(key, ()), at)
            if at + 1 < len(tables):
                led_by[report_key(lead_of(rows_of(key)))] = key
    return ((key, told_by[-1], rows_of(key)) for key, told_by in accidents.items())


def _lead_first(row: Row) -> tuple[object, ...]:
    return not row.is_lead, row.filing, row.train, row.speed


def _checked(row: Row) -> Row:
    amount(row.killed, "the number killed")
    amount(row.injured, "the number injured")
    amount(row.damage, "the damage")
    return row


def _id_of(key: str, by_key: Spool[Row]) -> str:
    """Leading zeros are dropped, unless they alone tell two accidents apart, each with its own lead row."""
    short = without_padding(key)
    if short != key and short in by_key:
        own, others = ({row.filing for row in by_key[name] if row.is_lead} for name in (key, short))
        short = key if own and others and own != others else short
    return accident_id(short)
