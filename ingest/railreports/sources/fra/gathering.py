"""Brings together the accidents of several tables without a store."""

from collections.abc import Iterator

from railreports.records import Report
from railreports.sources.fra.accident import read_accident
from railreports.sources.fra.rows import Row, Table, combine, lead_of
from railreports.sources.fra.values import report_key


def gather(tables: list[tuple[str, Table]]) -> Iterator[Report]:
    """One report for each accident. Each table, given with its file's name, amends those before it."""
    accidents: dict[str, tuple[str, list[Row]]] = {}
    led_by: dict[str, str] = {}
    for file, table in tables:
        earlier_ids = {led_by.get(report_key(row), "") for rows in table.accidents.values() for row in rows}
        for rekeyed in earlier_ids - table.accidents.keys():
            accidents.pop(rekeyed, None)
        for accident_id, later in table.accidents.items():
            rows = combine(accidents[accident_id][1] if accident_id in accidents else [], later)
            accidents[accident_id] = file, rows
            led_by[report_key(lead_of(rows))] = accident_id
    for accident_id, (file, rows) in accidents.items():
        yield read_accident(accident_id, file, rows)[0]
