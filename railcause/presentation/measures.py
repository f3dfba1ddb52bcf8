"""Which columns of a result can be charted, and the order in which its rows are shown."""

from collections.abc import Mapping, Sequence
from typing import Any

Row = dict[str, Any]
_UNORDERED = ("state", "railroad", "kind", "weather")
_AXES = ("year", "decade", "hour")  # numbers that name a bar and do not measure it


def measure_columns(rows: Sequence[Mapping[str, object]], columns: Sequence[str]) -> list[str]:
    """Those that hold numbers, and nothing else but gaps."""

    def is_numeric(column: str) -> bool:
        kinds = {type(row[column]) for row in rows if row[column] is not None}
        return bool(kinds) and kinds <= {int, float}

    return [column for column in columns if column not in _AXES and is_numeric(column)]


def largest_first(rows: list[Row], columns: Sequence[str]) -> list[Row]:
    """A breakdown by state, railroad or the like. One by time or by source keeps its order."""
    is_breakdown = "accidents" in columns and "mode" in columns and columns[0] in _UNORDERED
    return sorted(rows, key=lambda row: -row["accidents"]) if is_breakdown else rows
