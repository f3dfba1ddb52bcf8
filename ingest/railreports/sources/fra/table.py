"""A Form 54 file's rows, checked and gathered by accident."""

import csv
import time
from collections import defaultdict

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.sources import Source
from railreports.sources.fra.columns import Columns
from railreports.sources.fra.rows import Row, Table
from railreports.sources.fra.sheets import find_sheets
from railreports.sources.fra.values import BadRow, accident_id, amount, incident_key, without_padding


def read_table(source: Source) -> Table | None:
    """None if the file is no FRA table. Raises `Refused` for another form, a missing column or no sound row."""
    table, is_table = Table(), False
    by_key: dict[str, list[Row]] = defaultdict(list)
    deadline = time.thread_time() + limits.TABLE_SECONDS
    for sheet in find_sheets(source):
        _, header = next(sheet)
        if isinstance(header, csv.Error):
            raise Refused(source.name, f"the header is damaged ({header})")
        is_table, columns = True, Columns(source.name, header)
        for count, (where, cells) in enumerate(sheet):
            if count % 1000 == 0 and time.thread_time() > deadline:
                raise Refused(source.name, limits.too_large("the time to read it", limits.TABLE_SECONDS, "seconds"))
            try:
                if isinstance(cells, csv.Error):
                    raise BadRow(f"a quotation mark may be unclosed ({cells})")
                if cells != header and any(map(str.strip, cells)):
                    row = _checked(columns.row(cells))
                    by_key[incident_key(row)].append(row)
                    table.rows += 1
            except BadRow as problem:
                table.bad_rows.append(f"{where}: {problem}")
    if not is_table:
        return None
    if not table.rows:
        first = f" that can be read ({table.bad_rows[0]})" if table.bad_rows else ""
        raise Refused(source.name, f"this Form 54 table has no row{first}")
    table.accidents = _by_id(by_key)
    return table


def _checked(row: Row) -> Row:
    amount(row.killed, "the number killed")
    amount(row.injured, "the number injured")
    amount(row.damage, "the damage")
    return row


def _by_id(by_key: dict[str, list[Row]]) -> dict[str, list[Row]]:
    """Leading zeros are dropped, unless they alone tell two accidents apart, each with its own lead row."""
    accidents: dict[str, list[Row]] = {}
    for key, rows in by_key.items():
        short = without_padding(key)
        if short != key and short in by_key:
            own, others = ({row.filing for row in group if row.is_lead} for group in (rows, by_key[short]))
            short = key if own and others and own != others else short
        accidents.setdefault(accident_id(short), []).extend(rows)
    for rows in accidents.values():
        if len(rows) > 1:
            rows[:] = sorted(dict.fromkeys(rows), key=lambda row: (not row.is_lead, row.filing, row.train, row.speed))
    return accidents
