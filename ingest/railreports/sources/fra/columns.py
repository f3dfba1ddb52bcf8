"""Tells Form 54 by its header, and takes the fields that are used from each row."""

import re
from collections.abc import Sequence
from operator import itemgetter

from railreports.errors import Refused
from railreports.sources.fra.rows import Row
from railreports.sources.fra.values import BadRow
from railreports.tables import load_table

_FEWEST_KNOWN = 5
_NARRATIVE_PIECES = [f"narr{number}" for number in range(1, 16)]
_FIELDS = Row.__struct_fields__[:-1]  # all but the narrative
# Each need, and the sets of fields that can meet it.
_ESSENTIAL = {
    "RAILROAD (Reporting Railroad Code)": [{"railroad"}],
    "INCDTNO (Accident Number)": [{"number"}, {"incident_key"}],
    "RR3 (Maintenance Railroad Code)": [{"track_railroad"}, {"incident_key"}],
    "INCDTNO3 (Maintenance Accident Number)": [{"track_number"}, {"incident_key"}],
    "YEAR4 (Year)": [{"year"}, {"date"}],
    "MONTH (Accident Month)": [{"month"}, {"date"}],
    "DAY (Day)": [{"day"}, {"date"}],
    "ACCAUSE (Accident Cause Code)": [{"accident_cause"}, {"cause"}],
}
_NULLS = dict.fromkeys(("NULL", "null", "NaN", "nan", "#N/A", "\\N"), "")


def _names(header: Sequence[str]) -> list[str]:
    return [re.sub(r"[^a-z0-9]", "", cell.lower()) for cell in header]


def _positions(names: list[str]) -> dict[str, int]:
    spellings: dict[str, list[str]] = load_table("sources/fra/form")["columns"]
    found = {field: [names.index(name) for name in known if name in names] for field, known in spellings.items()}
    return {field: positions[0] for field, positions in found.items() if positions}


def _other_form(names: list[str]) -> str | None:
    forms: dict[str, list[str]] = load_table("sources/fra/form")["other_forms"]
    return next((form for form, own in forms.items() if len(set(own).intersection(names)) > 1), None)


def is_header(cells: Sequence[str]) -> bool:
    """Whether this heads an FRA table. Any table may have a date, a state and a cause, so those do not tell."""
    if len(cells) < _FEWEST_KNOWN:
        return False
    names = _names(cells)
    fields = _positions(names).keys()
    is_keyed = not fields.isdisjoint(("number", "track_number", "incident_key", "accident_cause"))
    return (is_keyed and len(fields) >= _FEWEST_KNOWN) or _other_form(names) is not None


class Columns:
    def __init__(self, file: str, header: Sequence[str]) -> None:
        names = _names(header)
        if form := _other_form(names):
            raise Refused(file, f"this is FRA {form}; railcause reads Form 54 (rail equipment accidents)")
        positions = _positions(names)
        if missing := [need for need, ways in _ESSENTIAL.items() if not any(way <= positions.keys() for way in ways)]:
            raise Refused(file, f"this Form 54 table has no column {', '.join(missing)}")
        self._width = len(header)
        totals = ("accident_cause", "cause", "killed", "injured")
        self._shortest = 1 + max(positions.get(field, 0) for field in totals)
        # A column that is absent is read from a blank cell put after the row's end.
        self._fields = itemgetter(*(positions.get(field, -1) for field in _FIELDS))
        pieces = ["narrative"] if "narrative" in names else _NARRATIVE_PIECES
        self._narrative = itemgetter(*(names.index(name) if name in names else -1 for name in pieces), -1)

    def row(self, cells: list[str]) -> Row:
        """Blank cells may be added to a row's end or dropped from it; any other change of length has moved values."""
        if len(cells) < self._shortest or "".join(cells[self._width :]).strip():
            raise BadRow(f"it has {len(cells)} fields where the header has {self._width}")
        cells += [""] * max(1, self._width + 1 - len(cells))
        values = list(map(str.strip, self._fields(cells)))
        pieces = list(self._narrative(cells))
        while pieces and (not pieces[-1] or pieces[-1] in _NULLS):
            pieces.pop()
        return Row(*map(_NULLS.get, values, values), tuple(pieces))  # type: ignore[arg-type, call-arg]
