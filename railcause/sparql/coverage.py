"""Which months the store's FRA accident records cover, and which years look like an extract.

No table says what it covers, so that is judged from the numbers of accidents. docs/rates.md gives the rules.
"""

from collections import defaultdict
from statistics import median
from typing import Any, NamedTuple

from railcause.sparql.results import Result

_FEWEST_IN_A_WHOLE_MONTH = 100  # on average; the quietest of the years since 2001 had 150
_ENOUGH_TO_JUDGE_EACH_MONTH = 30
_LEAST_OF_USUAL = 1 / 3
# How unlikely a run of empty months at a year's edge must be: at the edge of the records, and next to a year with some.
_AT_THE_EDGE, _INSIDE = 0.05, 0.0001


class Coverage(NamedTuple):
    months: frozenset[int]
    accidents: int
    is_extract: bool


def coverage_by_year(accidents_by_month: Result) -> dict[int, Coverage]:
    """The result must be that of all FRA accidents."""
    counts: dict[int, dict[int, int]] = defaultdict(dict)
    rows: list[Any] = accidents_by_month.rows
    for row in rows:
        counts[row["year"]][row["month"]] = row["accidents"]
    covered = {}
    for year, by_month in counts.items():
        months = _covered_months(by_month, follows=year - 1 in counts, is_followed=year + 1 in counts)
        accidents = sum(by_month.get(month, 0) for month in months)
        covered[year] = Coverage(months, accidents, accidents < _FEWEST_IN_A_WHOLE_MONTH * len(months))
    return covered


def _covered_months(by_month: dict[int, int], *, follows: bool, is_followed: bool) -> frozenset[int]:
    if (usual := median(by_month.values())) >= _ENOUGH_TO_JUDGE_EACH_MONTH:
        return frozenset(month for month, count in by_month.items() if count >= _LEAST_OF_USUAL * usual)

    def is_lacking(empty_months: int, has_neighbour: bool) -> bool:
        by_chance: float = (1 - empty_months / 12) ** sum(by_month.values())
        return by_chance < (_INSIDE if has_neighbour else _AT_THE_EDGE)

    first, last = min(by_month), max(by_month)
    start = first if is_lacking(first - 1, follows) else 1
    end = last if is_lacking(12 - last, is_followed) else 12
    return frozenset(range(start, end + 1))
