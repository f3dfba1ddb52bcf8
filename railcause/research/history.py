"""One cause across all sources and years."""

from dataclasses import dataclass
from typing import Any

from railcause.graph.vocabulary import modes_under
from railcause.research import statistics
from railcause.research.counting import (
    WITH_A_CAUSE,
    Chosen,
    by_source,
    by_source_and_year,
    checked,
    summed_by_source,
    without,
)
from railcause.research.statistics import Share
from railcause.sparql.hints import NOT_RECORDED, Ask
from railcause.sparql.library import Params, find_query
from railcause.sparql.results import Result, table_of
from railreports.sources import source_named, sources_among


@dataclass(frozen=True)
class History:
    shares: Result  # of each source's accidents that have a cause
    quotes: Result  # each source's earliest and latest
    leads_to_it: Result
    recommendations: Result


def history(ask: Ask, mode: str, params: Params | None) -> History:
    chosen = checked("history", {**(params or {}), "mode": mode})
    members = {member.id for member in modes_under(*chosen["mode"])}
    leads = ask("causal-links", chosen, None).only(lambda row: row["effect"] in members and row["cause"] not in members)
    taken = {parameter.name for parameter in find_query("recommendations").parameters}
    recommendations = ask("recommendations", {name: chosen[name] for name in chosen.keys() & taken}, None)
    shares = _shares(ask, chosen)
    return History(shares, _quotes(ask, chosen, shares), leads, recommendations)


def _shares(ask: Ask, chosen: Chosen) -> Result:
    years = by_source_and_year(ask, chosen)
    cases, totals = summed_by_source(years), by_source(ask, without(chosen, "mode"))
    rows = []
    for source in (one.id for one in sources_among(totals)):
        row: dict[str, Any] = {"source": source, "mode": ",".join(chosen["mode"])}
        if not cases[source] and set(source_named(source).cannot_express) >= set(chosen["mode"]):
            row["remark"] = NOT_RECORDED
        else:
            share = Share(cases[source], totals[source])
            dated = [year for holder, year in years if holder == source and year is not None]
            row |= {"accidents": share.cases, "of": share.total, "percent": share.percent}
            row["low"], row["high"] = statistics.percent_interval(share)
            row |= {"first": min(dated, default=None), "last": max(dated, default=None)}
        rows.append(row)
    result = table_of(["source", "mode", "accidents", "of", "percent", "low", "high", "first", "last", "remark"], rows)
    result.sparql = find_query(WITH_A_CAUSE).bind(chosen)
    result.notes = ["Shares are of accidents that have a cause. Each source selects its accidents in its own way."]
    return result


def _quotes(ask: Ask, chosen: Chosen, by_source_shares: Result) -> Result:
    rows: list[dict[str, Any]] = []
    for share in by_source_shares.rows:
        if share["first"]:
            counted = {"narrated": "false", "from": str(share["first"]), **chosen, "source": str(share["source"])}
            first, last = (
                ask("accidents-by-cause", {**counted, "sort": sort}, 1).rows[0] for sort in ("oldest", "newest")
            )
            ends = {"only": first} if first["id"] == last["id"] else {"earliest": first, "latest": last}
            rows += [{"source": share["source"], "which": which, **row} for which, row in ends.items()]
    return table_of(["source", "which", "id", "title", "date", "mode", "role", "basis", "quote"], rows)
