"""The figure that a name stands for, on the command line and in the API.

What needs SciPy is imported where it is used, since that is slow.
"""

from collections.abc import Callable, Collection

from railcause.common.errors import RailcauseError, UsageError
from railcause.presentation.labels import modes_in_words
from railcause.research.counting import Query
from railcause.research.figures import bars, intervals, maps, network, yearly
from railcause.research.figures.figure import Drawing
from railcause.research.figures.rates import rates_drawing
from railcause.research.networks import commonest_links, mode_network
from railcause.sparql.filters import FILTERS
from railcause.sparql.hints import Ask
from railcause.sparql.library import Params, find_query
from railcause.sparql.rates import is_rates
from railcause.sparql.results import Result
from railcause.sparql.years import held_years
from railreports.records import Report


def drawing_named(
    ask: Ask, query: Query, accident: Callable[[str], Report], name: str, params: Params, within: Collection[str]
) -> Drawing:
    modes = FILTERS["mode"].texts(params["mode"]) if params.get("mode") else []
    subject = modes_in_words(modes) or "Accidents"
    if name == network.WHY_BECAUSE:
        return network.accident_diagram(accident(_only_id(params)))
    if name == "compare":
        from railcause.research.comparison import compare

        comparison = compare(ask, params, within)
        return _with_rows(intervals.ratios(comparison, _only_source(comparison)))
    if name == "trend":
        from railcause.research.trend import trend

        shares = trend(ask, params)
        source = _only_source(shares)
        if not shares.rows[0]["year"]:
            raise RailcauseError(f"there is nothing to draw: {shares.summary}")
        return yearly.share_by_year(shares, source)
    if name == "history":
        from railcause.research.history import history

        return intervals.shares_by_source(_filled(history(ask, ",".join(modes), params).shares))
    if name in ("map", "accidents-by-location"):
        filters = {key: value for key, value in params.items() if key != "squares"}
        squares = _squares(params)
        lacking = maps.unmapped(query("places-known", filters))
        cells = _filled(query("accidents-by-location", {**filters, "squares": squares}), *lacking)
        return maps.dot_map(f"{subject} on the map", cells, squares, lacking)
    entry = find_query(name)
    result = _filled(query(name, params))
    if is_rates(entry):
        return rates_drawing(result, subject)
    if name == "causes-over-time":
        source = _only_source(result)
        return yearly.families_by_year(result, source, held_years(query("years-held", {}), params)[source])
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
