"""Which columns of a result can be charted, and the order in which its rows are shown."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

Row = dict[str, Any]
_UNORDERED = ("state", "railroad", "kind", "weather")
# Numbers that name a bar and do not measure it.
_AXES = ("year", "decade", "month", "hour", "latitude", "longitude", "south", "west", "first", "last", "position")
_NO_CODE = re.compile(r"""(<[^<>\s]*>)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|#[^\n]*""")
_VARIABLE = re.compile(r"[?$](\w+)")
_GROUPING = re.compile(r"\bGROUP\s+BY\b(.*?)(?=\b(?:HAVING|ORDER|LIMIT|OFFSET|VALUES)\b|\}|\Z)", re.I | re.S)
_AXIS_OBJECT = re.compile(rf"[:#](?:{'|'.join(_AXES)})>?\s*[?$](\w+)")
_AGGREGATE = re.compile(r"\b(?:COUNT|SUM|AVG)\s*\(", re.I)
_DATE_PART = re.compile(r"\b(?:YEAR|MONTH|DAY|HOURS)\s*\(", re.I)
_ALIAS = re.compile(r"\bAS\s+[?$](\w+)", re.I)


def measure_columns(rows: Sequence[Mapping[str, object]], columns: Sequence[str], sparql: str = "") -> list[str]:
    """Those that hold numbers and gaps, less those by which the query groups or places its rows. Accidents first."""

    def is_numeric(column: str) -> bool:
        kinds = {type(row[column]) for row in rows if row[column] is not None}
        return bool(kinds) and kinds <= {int, float}

    code = _NO_CODE.sub(lambda found: found[1] or " ", sparql)
    aliases = list(_aliases(code))
    grouped = {name for clause in _GROUPING.findall(code) for name in _VARIABLE.findall(clause)}
    # An outer query may group by a count only to carry it along.
    counts = {name for name, expression in aliases if _AGGREGATE.search(expression)}
    axes = {*_AXES, *_AXIS_OBJECT.findall(code), *grouped} - counts
    for name, expression in aliases:
        used = set(_VARIABLE.findall(expression))
        if name not in counts and (_DATE_PART.search(expression) or (used and used <= axes)):
            axes.add(name)
    measures = [column for column in columns if column not in axes and is_numeric(column)]
    return sorted(measures, key=lambda column: column != "accidents")


def _aliases(code: str) -> Iterator[tuple[str, str]]:
    """The variable and the expression of each `(expression AS ?variable)`."""
    for alias in _ALIAS.finditer(code):
        start, depth = alias.start(), 1
        while start and depth:
            start -= 1
            depth += {")": 1, "(": -1}.get(code[start], 0)
        yield alias[1], code[start : alias.start()]


def largest_first(rows: list[Row], columns: Sequence[str]) -> list[Row]:
    """A breakdown by state, railroad or the like. One by time or by source keeps its order."""
    is_breakdown = "accidents" in columns and "mode" in columns and columns[0] in _UNORDERED
    return sorted(rows, key=lambda row: -row["accidents"]) if is_breakdown else rows
