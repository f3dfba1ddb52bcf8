"""A cause's share of its source's accidents, year by year."""

from typing import Any

from railcause.common.errors import UsageError
from railcause.presentation.labels import counted, modes_in_words
from railcause.research import statistics
from railcause.research.counting import WITH_A_CAUSE, by_source_and_year, checked, summed_by_source, without
from railcause.research.statistics import LEVEL, Share
from railcause.sparql.hints import NOT_RECORDED, Ask, why_empty
from railcause.sparql.library import Params, find_query
from railcause.sparql.results import Result, table_of
from railcause.sparql.years import gaps_note, held_years
from railreports.sources import source_named

_COLUMNS = ["source", "mode", "year", "accidents", "of", "percent", "low", "high", "held", "direction"]
_FEWEST_YEARS, _FEWEST_CASES = 4, 10
_UNTOLD = "cannot be told"
_METHOD = (
    "Shares are of accidents that have a cause, with 95% intervals, and are not rates: a share also falls when "
    "other causes rise, or when the way of reporting changes. Partial years are left out of the test."
)


def trend(ask: Ask, params: Params | None) -> Result:
    chosen = checked("trend", params)
    if not (modes := chosen.get("mode")):
        raise UsageError("trend needs the parameter mode: a failure mode or family, such as signal-not-obeyed")
    cases, totals = by_source_and_year(ask, chosen), by_source_and_year(ask, without(chosen, "mode"))
    held = held_years(ask("years-held", {}, None), chosen)
    rows: list[dict[str, Any]] = []
    sentences, notes, is_dated = {}, [_METHOD], bool(chosen.keys() & {"from", "to"})
    for source, _ in summed_by_source(totals).most_common():
        declared = source_named(source)
        if not (years := [year for holder, year in totals if holder == source and year is not None]):
            continue
        start, named = f"{modes_in_words(modes)}, {declared.short}:", {"source": source, "mode": ",".join(modes)}
        if set(declared.cannot_express) >= set(modes) and not any(holder == source for holder, _ in cases):
            rows.append(named | {"direction": NOT_RECORDED})
            sentences[source] = f"{start} {NOT_RECORDED}."
            continue
        span = {year: how for year, how in held[source].items() if min(years) <= year <= max(years)}
        shares = {year: Share(cases.get((source, year), 0), totals[source, year]) for year in years}
        direction, why = _direction({year: share for year, share in shares.items() if span.get(year) == "whole"})
        for year, how in span.items():
            rows.append(named | {"year": year, "held": how, "direction": direction})
            if share := shares.get(year):
                low, high = statistics.percent_interval(share)
                rows[-1] |= {"accidents": share.cases, "of": share.total, "percent": share.percent}
                rows[-1] |= {"low": low, "high": high}
            elif how != "missing":
                rows[-1] |= {"accidents": 0, "of": 0}
        missing = {year: how for year, how in held[source].items() if how == "missing"}
        unheld = gaps_note(source, dict(missing)) if is_dated and missing.keys() - span.keys() else []
        sentences[source] = " ".join([f"{start} {why}.", *unheld])
        notes += gaps_note(source, span)
    result = table_of(_COLUMNS, rows)
    result.sparql = find_query(WITH_A_CAUSE).bind(chosen)
    result.summaries = sentences
    result.notes = notes if rows else why_empty(chosen, ask)
    for source in held:  # those that have no sentence, since none of the years is held
        if source not in sentences and chosen.get("source", [source]) == [source] and is_dated:
            result.notes += gaps_note(source, held[source]) if set(held[source].values()) == {"missing"} else []
    return result


def _direction(years: dict[int, Share]) -> tuple[str, str]:
    """A word, and a sentence without its subject."""
    cases, total = (sum(side) for side in zip(Share(0, 0), *years.values(), strict=True))
    if len(years) < _FEWEST_YEARS or min(cases, total - cases) < _FEWEST_CASES:
        among = f"{cases:,} of {counted(total, 'accident')} in {counted(len(years), 'whole year')}"
        return _UNTOLD, f"whether its share is rising or falling {_UNTOLD} from {among}"
    slope, p = statistics.slope_and_p(years)
    span, chance = f"from {min(years)} to {max(years)}", "p < 0.001" if p < 0.001 else f"p = {p:.2g}"
    if p >= LEVEL:
        return _UNTOLD, f"whether its share is rising or falling {span} {_UNTOLD} ({chance})"
    word = "rising" if slope > 0 else "falling"
    pace = f"about {abs(1000 * slope):.2g} percentage points in ten years, around {100 * cases / total:.2g}%"
    return word, f"its share is {word} {span}, by {pace} ({chance})"
