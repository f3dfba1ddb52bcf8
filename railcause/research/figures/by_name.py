"""The figure that a name stands for, on the command line and in the API."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from railcause.common.errors import RailcauseError, UsageError
from railcause.presentation.labels import modes_in_words
from railcause.research.figures import bars, intervals, maps, network, yearly
from railcause.research.figures.figure import Drawing
from railcause.research.figures.rates import rates_drawing
from railcause.research.networks import commonest_links, mode_network
from railcause.sparql.filters import FILTERS
from railcause.sparql.library import Params, find_query
from railcause.sparql.rates import is_rates
from railcause.sparql.results import Result
from railcause.sparql.years import held_years

if TYPE_CHECKING:
    from railcause.api.store import Store


def drawing_named(store: "Store", name: str, params: Params, within: Collection[str]) -> Drawing:
    modes = FILTERS["mode"].texts(params["mode"]) if params.get("mode") else []
    subject = modes_in_words(modes) or "Accidents"
    if name == network.WHY_BECAUSE:
        return network.accident_diagram(store.accident(_only_id(params)))
    if name == "compare":
        comparison = store.compare(params, within=within)
        return _with_rows(intervals.ratios(comparison, _only_source(comparison)))
    if name == "trend":
        trend = store.trend(params)
        source = _only_source(trend)
        if not trend.rows[0]["year"]:
            raise RailcauseError(f"there is nothing to draw: {trend.summary}")
        return yearly.share_by_year(trend, source)
    if name == "history":
        return intervals.shares_by_source(_filled(store.history(",".join(modes), params).shares))
    if name in ("map", "accidents-by-location"):
        filters = {key: value for key, value in params.items() if key != "squares"}
        squares = _squares(params)
        lacking = maps.unmapped(store.query("places-known", filters))
        cells = _filled(store.query("accidents-by-location", {**filters, "squares": squares}), *lacking)
        return maps.dot_map(f"{subject} on the map", cells, squares, lacking)
    entry = find_query(name)
    result = _filled(store.query(entry, params))
    if is_rates(entry):
        return rates_drawing(result, subject)
    if name == "causes-over-time":
        source = _only_source(result)
        return yearly.families_by_year(result, source, held_years(store.query("years-held"), params)[source])
    if name == "causal-links":
        whole = mode_network(result)
        return network.link_diagram(result, whole if modes else commonest_links(whole, network.MOST_ARROWS), modes)
    return bars.result_bars(entry.title, result)


def _only_id(params: Params) -> str:
    ids = FILTERS["id"].texts(params["id"]) if params.get("id") else []
    if len(ids) != 1 or len(params) > 1:
        raise UsageError(f"{network.WHY_BECAUSE} takes one accident as its parameter id, and nothing else")
    return ids[0]


def _squares(params: Params) -> int:
    (parameter,) = (one for one in find_query("accidents-by-location").parameters if one.name == "squares")
    given = params.get("squares")
    squares = maps.squares_for(params) if given is None else int(parameter.texts(given)[0])
    if squares < 1:
        raise UsageError(f"the parameter squares must be 1 or more, not {squares}")
    return squares


def _filled(result: Result, *notes: str) -> Result:
    if not result.bindings:
        raise RailcauseError(
            " ".join(("there is nothing to draw: no rows match.", result.summary, *result.notes, *notes)).strip()
        )
    return result


def _with_rows(drawing: Drawing) -> Drawing:
    _filled(drawing.data)
    return drawing


def _only_source(result: Result) -> str:
    sources = list(dict.fromkeys(str(row["source"]) for row in _filled(result).rows))
    if len(sources) > 1:
        raise UsageError(f"this figure shows one source: choose with the parameter source among {', '.join(sources)}")
    return sources[0]
