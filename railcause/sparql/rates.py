"""Accidents per million train-miles: sums the months that the query `rates` gives, and says what the rates assume."""

from calendar import monthrange
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from railcause.common.errors import QueryError
from railcause.sparql.coverage import Coverage, coverage_by_year
from railcause.sparql.filters import Chosen
from railcause.sparql.hints import Ask, not_recorded, why_empty
from railcause.sparql.library import LibraryQuery, Params
from railcause.sparql.results import Result, table_of
from railcause.sparql.years import runs
from railreports.sources import source_named

RATES = "rates"
WARNING = "Warning:"
ASSUMPTION = (
    "The rates assume that the store holds all of each railroad's FRA accidents for the months counted, since its "
    "train-miles are those of the whole railroad."
)
METHOD = (
    "An accident counts once for each railroad that it names, as a reporter or as the track's owner, so one of two "
    "railroads counts for both. The FRA's own train accident rate counts each railroad's own reports and leaves out "
    "highway crossing accidents, so it differs. Intervals are exact 95% Poisson intervals."
)
_GROUPS = {
    "railroad-year": ("railroad", "year"),
    "railroad": ("railroad", "first", "last"),
    "year": ("year", "railroads"),
}
_MEASURES = ("accidents", "train_miles", "per_million_miles", "low", "high", "months", "records")
_PARTS_OF_A_RAILROAD = ("state", "area", "track", "service", "light", "hour", "weather", "speed")
_FEW_STATES = 5
_LEAP = 1.5  # a year whose miles are this many times those of both its neighbours, or so many times fewer, is odd

Row = dict[str, Any]


def is_rates(entry: LibraryQuery) -> bool:
    return entry.is_built_in and entry.name == RATES


def rates(entry: LibraryQuery, params: Params, ask: Ask) -> Result:
    """`params` have been checked, by binding them."""
    taken = {parameter.name: parameter for parameter in entry.parameters}
    chosen = {name: taken[name].texts(value) for name, value in params.items() if value not in (None, [], ())}
    (by,) = chosen.pop("by", ["railroad-year"])
    # An FRA cause is never hedged or inferred, and asking anything of the cause would lose the accidents without one.
    asked = {name: texts for name, texts in chosen.items() if name not in ("hedged", "inferred")}
    if chosen.get("narrated") == ["false"]:
        del asked["narrated"]
    monthly = ask(RATES, asked, None)
    if monthly.truncated:
        raise QueryError("the server cut the months short, which would give false rates: choose one railroad")
    covered = coverage_by_year(ask("accidents-by-month", {"source": "fra"}, None))
    refusals = list(_why_none(chosen, monthly, covered, ask))
    months: list[Row] = [] if refusals else monthly.rows
    wanted = [row for row in months if _is_wanted(row, chosen)]
    matched = [row for row in _with_accident_records(months, covered) if _is_wanted(row, chosen)]
    groups: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for row in matched:
        groups[tuple(row[column] for column in by.split("-"))].append(row)
    table = table_of([*_GROUPS[by], *_MEASURES], [_summed(groups[key], covered) for key in sorted(groups, key=repr)])
    notes = refusals or [
        *_warnings(matched, covered, chosen, ask),
        *_left_out(wanted, matched, chosen, ask),
        *([ASSUMPTION, METHOD] if matched else []),
    ]
    return replace(monthly, columns=table.columns, bindings=table.bindings, notes=notes)


def poisson_interval(count: int) -> tuple[float, float]:
    """Garwood's exact 95% interval for the expected count."""
    from scipy.special import gammaincinv

    return float(gammaincinv(count, 0.025)) if count else 0.0, float(gammaincinv(count + 1, 0.975))


def _pooled(rows: list[Row]) -> tuple[int, int, float, float, float]:
    """The accidents, the train-miles, the rate and its interval."""
    accidents, miles = (sum(row[column] for row in rows) for column in ("accidents", "train_miles"))
    rate, low, high = (float(f"{1e6 * count / miles:.4g}") for count in (accidents, *poisson_interval(accidents)))
    return accidents, miles, rate, low, high


def rate_in_words(rows: list[Row]) -> str:
    """Of some rows of the result together."""
    accidents, miles, rate, low, high = _pooled(rows)
    first, last = (end(row.get(name) or row["year"] for row in rows) for end, name in ((min, "first"), (max, "last")))
    when = f"in {first}" if first == last else f"from {first} to {last}"
    return (
        f"{accidents:,} accident{'s' * (accidents != 1)} in {miles:,} train-miles {when}, or {rate:g} per million "
        f"(95% interval {low:g} to {high:g})"
    )


def _is_wanted(row: Row, chosen: Chosen) -> bool:
    """Miles come by the month, so one that `from` or `to` cuts is left out, with its accidents."""
    month, days = f"{row['year']}-{row['month']:02}", monthrange(row["year"], row["month"])[1]
    (first,), (last,) = chosen.get("from", [""]), chosen.get("to", ["9999"])
    is_within = first <= f"{month}-01" and f"{month}-{days}"[: len(last)] <= last
    return is_within and str(row["month"]) in chosen.get("month", [str(row["month"])])


def _with_accident_records(rows: list[Row], covered: dict[int, Coverage]) -> list[Row]:
    """An extract may leave a railroad out, so there the railroad needs an accident in that year."""
    seen = {(row["railroad"], row["year"]) for row in rows if row["recorded"]}
    return [
        row
        for row in rows
        if (year := covered.get(row["year"]))
        and row["month"] in year.months
        and (not year.is_extract or (row["railroad"], row["year"]) in seen)
    ]


def _summed(months: list[Row], covered: dict[int, Coverage]) -> Row:
    accidents, miles, rate, low, high = _pooled(months)
    years = {month["year"] for month in months}
    return {
        "railroad": months[0]["railroad"], "railroads": len({month["railroad"] for month in months}),
        "year": min(years), "first": min(years), "last": max(years),
        "accidents": accidents, "train_miles": miles, "per_million_miles": rate, "low": low, "high": high,
        "months": len({(month["year"], month["month"]) for month in months}),
        "records": "extract" if any(covered[year].is_extract for year in years) else "whole",
    }  # fmt: skip


def _why_none(chosen: Chosen, monthly: Result, covered: dict[int, Coverage], ask: Ask) -> Iterator[str]:
    """Where a count of nought would be a false rate."""
    if not monthly.bindings:
        whose = f" of {chosen['railroad'][0]!r}" if "railroad" in chosen else ""
        yield f"No train-miles{whose} are held. `railcause fetch train-miles` gets FRA Form 55, which gives them."
        yield from why_empty({"railroad": chosen["railroad"]}, ask) if whose else ()
    whose_records = {name: chosen[name] for name in ("source", "issuer", "country") if name in chosen}
    if not covered:
        yield "No FRA accidents are held. `railcause fetch fra` gets them."
    elif whose_records and "fra" not in [row["source"] for row in ask("totals", whose_records, None).rows]:
        yield "Only FRA records have rates, since only the FRA records every accident. These filters leave none."
    if chosen.get("narrated") != ["true"]:
        untold = set(source_named("fra").cannot_express)
        needed = [[mode] for mode in chosen.get("causes", ())] + [chosen.get(name, []) for name in ("mode", "either")]
        yield from (note for modes in needed if untold.issuperset(modes) for note in not_recorded(modes, ["fra"]))


def _warnings(matched: list[Row], covered: dict[int, Coverage], chosen: Chosen, ask: Ask) -> Iterator[str]:
    from railcause.presentation.labels import counted, filter_heading, label  # slow, and other queries do not need it

    if extracts := sorted({row["year"] for row in matched if covered[row["year"]].is_extract}):
        span = {"source": "fra", "from": str(extracts[0]), "to": str(extracts[-1])}
        states = [label("state", row["state"]) for row in ask("accidents-by-state", span, None).rows if row["state"]]
        where = f", all in {', '.join(states)}" if 0 < len(states) <= _FEW_STATES else ""
        yield (
            f"{WARNING} the accident records of {runs(extracts)} look like an extract. The store holds "
            f"{counted(sum(covered[year].accidents for year in extracts), 'FRA accident')} of that time{where}, and "
            "a whole year has about 2,000 or more. Unless the extract has all of a railroad's accidents, its rates "
            "are false and must not be cited."
        )
    if matched and (parts := [filter_heading(name).lower() for name in _PARTS_OF_A_RAILROAD if name in chosen]):
        yield (
            f"{WARNING} the filter on {' and '.join(parts)} narrows the accidents but not the train-miles, so these "
            "are not rates for that part of the traffic."
        )
    if "railroad" in chosen and (odd := _odd_years(matched)):
        yield f"{WARNING} the train-miles of {runs(odd)} are far from those of the years on both sides: check them."


def _odd_years(matched: list[Row]) -> list[int]:
    by_year: dict[int, list[int]] = defaultdict(list)
    for row in matched:
        by_year[row["year"]].append(row["train_miles"])
    usual = {year: sum(miles) / len(miles) for year, miles in by_year.items()}
    sides = {year: (usual[year - 1], usual[year + 1]) for year in usual if {year - 1, year + 1} <= usual.keys()}
    return [year for year, both in sides.items() if not min(both) / _LEAP <= usual[year] <= max(both) * _LEAP]


def _left_out(wanted: list[Row], matched: list[Row], chosen: Chosen, ask: Ask) -> Iterator[str]:
    rated = {row["year"] for row in matched}
    if unrecorded := sorted({row["year"] for row in wanted} - rated):
        yield f"There is no rate for {runs(unrecorded)}: the store holds train-miles, but no accident records to match."
    narrowing = {name: chosen[name] for name in ("railroad", "from", "to") if name in chosen}
    with_accidents: list[Any] = ask("accidents-by-year", narrowing | {"source": "fra"}, None).rows
    if unmeasured := sorted({row["year"] for row in with_accidents} - {row["year"] for row in wanted}):
        yield f"There is no rate for {runs(unmeasured)}: the store holds accidents, but no whole month's train-miles."
    months: dict[int, set[int]] = defaultdict(set)
    for row in matched:
        months[row["year"]].add(row["month"])
    if partial := sorted(year for year in months if len(months[year]) < len(chosen.get("month", range(12)))):
        yield f"Of {runs(partial)}, only the whole months with both train-miles and accident records are counted."
    if not wanted:
        yield from why_empty(chosen, ask)
