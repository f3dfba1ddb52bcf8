"""Tells Form 54 by its header, and takes the fields that are used from each row."""

import re
from collections.abc import Sequence
from operator import itemgetter

from railreports.data_files import load_table
from railreports.errors import Refused
from railreports.sources.fra.coded import CODED_FIELDS, is_understood
from railreports.sources.fra.rows import Row
from railreports.sources.fra.values import BadRow

_TABLE = load_table("sources/fra/columns")
_FEWEST_KNOWN = 5
_NARRATIVE_PIECES = [f"narr{number}" for number in range(1, 16)]
_FIELDS = Row.__struct_fields__[:-1]  # all but the narrative
_TOLLS = ("killed", "injured")
_OWN_TOLLS = [_FIELDS.index(f"own_{toll}") for toll in _TOLLS]
# Each need, and the sets of fields that can meet it.
_ESSENTIAL = {
    "RAILROAD (Reporting Railroad Code)": [{"railroad"}],
    "INCDTNO (Accident Number)": [{"number"}, {"incident_key"}],
    "YEAR4 (Year)": [{"year"}, {"date"}],
    "MONTH (Accident Month)": [{"month"}, {"date"}],
    "DAY (Day)": [{"day"}, {"date"}],
    "ACCAUSE (Accident Cause Code)": [{"accident_cause"}, {"cause"}],
}
_EXPECTED = {
    "kind": "TYPE (Accident Type Code)",
    "state": "STATE (State Code)",
    "weather": "WEATHER (Weather Condition Code)",
    "killed": "CASKLD (Total Persons Killed)",
    "injured": "CASINJ (Total Persons Injured)",
    "damage": "ACCDMG (Total Damage Cost)",
}
_NO_TRACK_OWNER = (
    "the table has no columns RR3 and INCDTNO3 (Maintenance Railroad Code and Accident Number) and no Incident Key, "
    "so an accident that two railroads reported may count twice"
)
# What R, pandas, Stata, SAS, Excel and SQL dumps write for a blank.
BLANKS = dict.fromkeys(
    ("NA", "<NA>", "NaN", "nan", "NaT", "None", ".", ".a", "#N/A", "#NULL!", "N/A", "n/a", "NULL", "null", "\\N"), ""
)
_FULL_PIECE = 98  # characters of a narrative's piece, after which a lone full stop is the narrative's own


def plain_names(header: Sequence[str]) -> list[str]:
    """As columns.toml spells them."""
    return [re.sub(r"[^a-z0-9]", "", cell.lower()) for cell in header]


def _positions(names: list[str]) -> dict[str, int]:
    """In the family of spellings that fits the most columns."""
    families = [
        {field: names.index(name) for field, known in family.items() for name in reversed(known) if name in names}
        for family in _TABLE["families"].values()
    ]
    return max(families, key=len)


def _other_form(names: list[str]) -> str | None:
    forms: dict[str, list[str]] = _TABLE["other_forms"]
    return next((form for form, own in forms.items() if len(set(own).intersection(names)) > 1), None)


def is_header(cells: Sequence[str]) -> bool:
    """Whether this heads an FRA table. Any table may have a date, a state and a cause, so those do not tell."""
    if len(cells) < _FEWEST_KNOWN:
        return False
    names = plain_names(cells)
    fields = _positions(names).keys()
    is_keyed = not fields.isdisjoint(("number", "track_number", "incident_key", "accident_cause"))
    return (is_keyed and len(fields) >= _FEWEST_KNOWN) or _other_form(names) is not None


class Columns:
    def __init__(self, file: str, header: Sequence[str]) -> None:
        names = plain_names(header)
        if form := _other_form(names):
            raise Refused(file, f"this is FRA {form}; railcause reads Form 54 (rail equipment accidents) and Form 55")
        self._positions = positions = _positions(names)
        if missing := [need for need, ways in _ESSENTIAL.items() if not any(way <= positions.keys() for way in ways)]:
            raise Refused(file, f"this Form 54 table has no column {', '.join(missing)}")
        if not {"track_railroad", "track_number"} <= positions.keys():
            positions.pop("track_number", None)  # half a key is none
        self._header = header
        self._width = len(header)
        totals = ("accident_cause", "cause", "killed", "injured")
        self._shortest = 1 + max(positions.get(field, 0) for field in totals)
        # A column that is absent is read from a blank cell put after the row's end.
        self._fields = itemgetter(*(positions.get(field, -1) for field in _FIELDS))
        self._coded = itemgetter(*map(_FIELDS.index, CODED_FIELDS))
        self._codes_seen: set[tuple[str, str]] = set()
        pieces = ["narrative"] if "narrative" in names else _NARRATIVE_PIECES
        self._narrative = itemgetter(*(names.index(name) if name in names else -1 for name in pieces), -1)

    def row(self, cells: list[str]) -> Row:
        """Blank cells may be added to a row's end or dropped from it; any other change of length has moved values."""
        if len(cells) < self._shortest or "".join(cells[self._width :]).strip():
            raise BadRow(f"it has {len(cells)} fields where the header has {self._width}")
        cells += [""] * max(1, self._width + 1 - len(cells))
        printed = list(map(str.strip, self._fields(cells)))
        values = list(map(BLANKS.get, printed, printed))
        for at in _OWN_TOLLS:
            if values[at] in ("0", "0.0"):  # as nearly all are, which would only take room in the store
                values[at] = ""
        self._codes_seen.update(zip(CODED_FIELDS, self._coded(values), strict=True))
        pieces = list(self._narrative(cells))
        while pieces and (not pieces[-1] or (pieces[-1].strip() in BLANKS and not _ends_a_sentence(pieces))):
            pieces.pop()
        return Row(*values, tuple(pieces))  # type: ignore[arg-type, call-arg]

    def warnings(self) -> list[str]:
        """On the columns that are absent, and on values that were not understood in the rows so far."""
        warnings = [] if self._positions.keys() & {"track_number", "incident_key"} else [_NO_TRACK_OWNER]
        if absent := [column for field, column in _EXPECTED.items() if field not in self._positions]:
            has_own = any(toll not in self._positions and f"own_{toll}" in self._positions for toll in _TOLLS)
            unless = ", except where a railroad's own form gives a toll" * has_own
            warnings.append(f"the table has no column {', '.join(absent)}; these are left unknown{unless}")
        for field in CODED_FIELDS:
            if odd := sorted(
                cell for name, cell in self._codes_seen if name == field and not is_understood(name, cell)
            ):
                column = self._header[self._positions[field]].strip()
                warnings.append(f"column {column!r} has values such as {odd[0][:40]!r} that are not understood")
        return warnings


def _ends_a_sentence(pieces: list[str]) -> bool:
    return pieces[-1] == "." and len(pieces) > 1 and len(pieces[-2]) >= _FULL_PIECE
