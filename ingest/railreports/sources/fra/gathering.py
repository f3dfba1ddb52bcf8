"""Brings together the accidents of several tables without a store."""

from collections.abc import Iterator
from functools import reduce

from railreports.records import Report
from railreports.pipeline import read_accident
from railreports.sources.fra.rows import Row, Table, combine, lead_of
from railreports.sources.fra.values import report_key


def gather(tables: list[tuple[str, Table]]) -> Iterator[Report]:
    """One report for each accident. Each table, given with its file's name, amends those before it."""
    accidents: dict[str, tuple[int, ...]] = {}  # the tables that tell of each
    led_by: dict[str, str] = {}

    def rows_of(accident_id: str) -> list[Row]:
        return reduce(combine, (tables[at][1].accidents[accident_id] for at in accidents[accident_id]))

    for at, (_, table) in enumerate(tables):
        later = (row for rows in table.accidents.values() for row in rows) if led_by else ()
        earlier_ids = {led_by.get(report_key(row), "") for row in later}
        for rekeyed in earlier_ids - table.accidents.keys():
            accidents.pop(rekeyed, None)
        for accident_id in table.accidents:
            accidents[accident_id] = (*accidents.get(accident_id, ()), at)
            if at + 1 < len(tables):
                led_by[report_key(lead_of(rows_of(accident_id)))] = accident_id
    for accident_id, told_by in accidents.items():
        file, table = tables[told_by[-1]]
        report, _ = read_accident(accident_id, file, rows_of(accident_id))
        report.warnings += table.warnings  # there is no other way to tell of them here
        yield report
