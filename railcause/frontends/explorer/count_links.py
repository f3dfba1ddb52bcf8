"""Where a count leads: to the list of exactly the accidents that it counts."""

from collections.abc import Mapping

from railcause.frontends.explorer import address
from railcause.frontends.explorer.view import Row
from railcause.graph.vocabulary import modes_under
from railcause.sparql.rates import RATES

# The results whose rows count the accidents of a cause, and their other columns that stand for a filter.
_LISTED = {
    "recurring-causes": (), "causes-by-family": (), "causes-by-state": ("state",), "causes-by-kind": ("kind",),
    "causes-by-source": ("source",), "causes-by-railroad": ("railroad",), "causes-by-railroad-at-fault": ("railroad",),
    "causes-by-decade": ("decade",), "causes-over-time": ("source", "year"), "compare": ("source",),
}  # fmt: skip


def exactly(mode: str) -> dict[str, str]:
    """The state that leaves out the modes under this one, as a count by mode does."""
    return {"mode": mode, "exact": "true"} if len(modes_under(mode)) > 1 else {"mode": mode}


def within_years(first: int, last: int) -> dict[str, str]:
    """Those years, less the days that the filters already leave out."""
    start, end = address.value("from").strip(), address.value("to").strip()
    return {"from": max(start, str(first)), "to": end if end and end[:4] <= str(last) else str(last)}


def list_url(query: str, params: Mapping[str, object], row: Row) -> str | None:
    """Of a row's `accidents`. `params` are those beyond the filters. None where no list holds just those accidents."""
    if query == RATES:
        return _rated_accidents(params, row)
    if query not in _LISTED or not row["accidents"] or params.get("id") or ("family" in row and params.get("mode")):
        return None
    is_with_narrower = "family" in row or (query == "compare" and params.get("mode"))
    mode = row.get("family") or row["mode"]
    state = {"mode": mode} if is_with_narrower else exactly(mode)
    for column in _LISTED[query]:
        if column in ("year", "decade"):
            state |= within_years(row[column], row[column] + 9 * (column == "decade"))
        elif not row[column] or (column == "railroad" and address.value(column) not in ("", row[column])):
            return None
        else:
            state[column] = row[column]
    if query in ("compare", "causes-by-railroad-at-fault"):
        state["fault"] = "" if query == "compare" else "true"
    elif query == "causes-by-railroad" and not address.value("railroad"):
        state["fault"] = ""
    return address.url("cause", **state)


def _rated_accidents(params: Mapping[str, object], row: Row) -> str | None:
    """Only where every month of one railroad's years was matched."""
    first, last = (row.get(name) or row["year"] for name in ("first", "last"))
    if "railroad" not in row or not row["accidents"] or params.get("id") or row["months"] != 12 * (last - first + 1):
        return None
    is_own_fault = address.value("fault") == "true" and "fault" not in params
    state = {"railroad": row["railroad"], "source": "fra", **within_years(first, last)}
    state |= {"caused": "true"} if is_own_fault else {"fault": ""}
    return address.url("accidents", mode=params.get("mode"), **state)
