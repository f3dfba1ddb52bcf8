"""Which columns of a result can be charted."""

from collections.abc import Mapping, Sequence

_AXES = ("year", "decade", "hour")  # numbers that name a bar and do not measure it


def measure_columns(rows: Sequence[Mapping[str, object]], columns: Sequence[str]) -> list[str]:
    """Those that hold numbers, and nothing else but gaps."""

    def is_numeric(column: str) -> bool:
        kinds = {type(row[column]) for row in rows if row[column] is not None}
        return bool(kinds) and kinds <= {int, float}

    return [column for column in columns if column not in _AXES and is_numeric(column)]
