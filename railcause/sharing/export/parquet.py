"""The tidy tables as Parquet files."""

from collections.abc import Iterable
from contextlib import ExitStack
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow
import pyarrow.parquet

from railcause.sharing.export.tidy_tables import table_rows, tables
from railreports.records import Report

_TYPES = {str: "string", int: "int64", float: "float64", bool: "bool", date: "date32"}
_ROWS_PER_GROUP = 4096


def write_parquet(folder: Path, reports: Iterable[Report]) -> None:
    with ExitStack() as stack:
        writers = {}
        for table, columns in tables().items():
            schema = pyarrow.schema([(name, _TYPES[kind]) for name, kind in columns.items()])
            file = stack.enter_context((folder / f"{table}.parquet").open("wb"))
            writers[table] = stack.enter_context(pyarrow.parquet.ParquetWriter(file, schema))
        waiting: dict[str, list[list[Any]]] = {table: [] for table in writers}

        def flush(table: str) -> None:
            if rows := waiting[table]:
                writers[table].write_table(pyarrow.table(list(zip(*rows, strict=True)), schema=writers[table].schema))
                rows.clear()

        for table, cells in table_rows(reports):
            waiting[table].append(cells)
            if len(waiting[table]) == _ROWS_PER_GROUP:
                flush(table)
        for table in waiting:
            flush(table)
