"""Which years the store holds whole, in part, or not at all."""

from collections.abc import Iterable
from itertools import groupby
from statistics import median
from typing import Any, Literal

from railcause.sparql.library import Params
from railcause.sparql.results import Result
from railreports.sources import source_named

Held = Literal["whole", "partial", "missing"]
_LEAST_OF_USUAL = 1 / 3  # a year with fewer accidents than this share of the median year's is an extract


def held_years(years_held: Result, params: Params) -> dict[str, dict[int, Held]]:
    """By source, each year of `from` to `to`, or else of its first to its last. The result must be unfiltered.

    Only a source that takes every accident can have partial years: the others choose a few in any year.
    """
    first, last = (_given(params, name) for name in ("from", "to"))
    held: dict[str, dict[int, Held]] = {}
    for source, group in groupby(years_held.rows, key=lambda row: str(row["source"])):
        rows: dict[Any, Any] = {row["year"]: row for row in group}
        is_census = source_named(source).form == "codes"
        fewest = _LEAST_OF_USUAL * median(row["accidents"] for row in rows.values())
        held[source] = {}
        start = int(first[:4]) if first else min(*rows, int(last[:4] or 9999))
        for year in range(start, (int(last[:4]) if last else max(*rows, start)) + 1):
            is_cut = f"{year}-01-01" < first or (len(last) > 4 and last < f"{year}-12-31")
            is_short = is_census and year in rows and (rows[year]["months"] < 12 or rows[year]["accidents"] < fewest)
            held[source][year] = "missing" if year not in rows else "partial" if is_cut or is_short else "whole"
    return held


def gaps_note(source: str, years: dict[int, Held]) -> list[str]:
    missing, partial = (runs(year for year in years if years[year] == how) for how in ("missing", "partial"))
    parts = [missing and f"holds no records of {missing}", partial and f"has only a part of {partial} here"]
    told = ", and ".join(filter(None, parts))
    return [f"For the {source_named(source).short}, the store {told}."] if told else []


def runs(years: Iterable[int]) -> str:
    """As "1941, 1943-1947"."""
    spans = ([year for _, year in run] for _, run in groupby(enumerate(years), key=lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans)


def _given(params: Params, name: str) -> str:
    value = params.get(name) or ""
    return str(value[0] if isinstance(value, list | tuple) else value).strip()
