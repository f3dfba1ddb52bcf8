"""Tells Form 55 by its header, and takes each railroad's train-miles for each month from its rows."""

import re
from collections.abc import Sequence
from functools import lru_cache

from railreports.data_files import load_table
from railreports.errors import Refused
from railreports.sources.fra.columns import BLANKS, is_header, plain_names
from railreports.sources.fra.rows import plain_code
from railreports.sources.fra.values import BadRow, amount, real_dates

_SPELLINGS: dict[str, list[str]] = load_table("sources/fra/columns")["form55"]
_ESSENTIAL = {
    "railroad": "RAILROAD (Railroad Code)",
    "year": "YEAR4 (Report Year)",
    "month": "IMO (Report Month)",
    "miles": "TOTMI (Total Miles)",
}
_CODE = re.compile(r"[A-Z0-9&]{1,8}")


def _positions(header: Sequence[str]) -> dict[str, int]:
    names = plain_names(header)
    return {
        field: names.index(name) for field, known in _SPELLINGS.items() for name in reversed(known) if name in names
    }


def is_miles_header(cells: Sequence[str]) -> bool:
    """A table of accidents to which a user has joined the miles is still Form 54."""
    fields = _positions(cells).keys()
    return len(fields) >= 3 and not fields.isdisjoint(("miles", "part")) and not is_header(cells)


class MilesColumns:
    def __init__(self, file: str, header: Sequence[str]) -> None:
        positions = _positions(header)
        if missing := [column for field, column in _ESSENTIAL.items() if field not in positions]:
            raise Refused(file, f"this Form 55 table has no column {', '.join(missing)}")
        self._positions, self._width = [positions[field] for field in _ESSENTIAL], len(header)
        self._disputed: list[str] = []

    def add(self, cells: list[str], miles: dict[tuple[str, int, int], int]) -> None:
        """A month that comes twice counts once. The FRA's table repeats some with 0, so 0 counts as no figure."""
        if len(cells) <= max(self._positions[:3]) or "".join(cells[self._width :]).strip():
            raise BadRow(f"it has {len(cells)} fields where the header has {self._width}")
        printed = (cells[at].strip() if at < len(cells) else "" for at in self._positions)
        railroad, year, month, total = (BLANKS.get(cell, cell) for cell in printed)
        if not _CODE.fullmatch(code := railroad.upper()):
            raise BadRow(f"{railroad[:40]!r} is no railroad's code")
        key = (code, *_month(year, month))
        if run := amount(total, "the number of train-miles"):
            if miles.get(key, run) != run:
                self._disputed.append("{} {}-{:02}".format(*key))
            miles[key] = run

    def warnings(self) -> list[str]:
        if not self._disputed:
            return []
        which = f"{len(self._disputed):,}, such as {self._disputed[0]}"
        return [f"months that come twice with different train-miles: {which}; the later row counts"]


@lru_cache(maxsize=4096)
def _month(year: str, month: str) -> tuple[int, int]:
    if not (dates := real_dates([(plain_code(year), plain_code(month).lower(), "1")])):
        raise BadRow(f"year {year[:20]!r}, month {month[:20]!r} is no month")
    first_day = dates.pop()
    return first_day.year, first_day.month
