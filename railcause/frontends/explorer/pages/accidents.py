"""Accidents: a sortable table, with full-text search."""

from itertools import pairwise
from typing import TYPE_CHECKING

import streamlit as st

from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.fact_rows import cause_params
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, cause_link
from railcause.frontends.explorer.markup import Html, empty, join, show, tag, title
from railcause.frontends.explorer.navigation import chips, paged, tally
from railcause.frontends.explorer.picker import chosen_modes
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import counted, modes_in_words
from railcause.sparql.parameters import Value

if TYPE_CHECKING:
    from railcause.storage.search import Hit

_MOST = 1000
_MOST_HITS = 300


def render(view: View) -> None:
    title("Accidents", "Click a heading with an arrow to sort by it.")
    words = address.value("search")
    hint = 'Every word must occur. Put a phrase in quotes: "dense fog"'
    st.text_input("Search the reports' text", placeholder=hint, **address.bound("search", words))
    sort = address.choice("sort", ("oldest", "newest", "killed", "injured"), "oldest")
    query, counting, params = _chosen(view)
    hits = view.store.search(words, params if words else None, limit=_MOST_HITS)
    if words and not hits:
        if elsewhere := view.store.search(words, limit=0).total if params else 0:
            empty(f"No reports with “{words}” match these filters. Without them, the search finds {elsewhere:,}.")
        else:
            empty(f"No report contains “{words}”. Try fewer words, or another spelling.")
        return
    found = {hit.accident: hit for hit in hits}
    result = view.ask(query, limit=_MOST, sort=sort, id=list(found), **params)
    if not result.bindings:
        view.say_none("accidents")
        return
    if words:
        cut = f" Only the {_MOST_HITS} best matches are listed: add a word or a filter." * (hits.total > len(hits))
        show(tag("p.finding", tag("b", f"{counted(hits.total, 'report')} found."), cut, role="status"))
    else:
        counts: list[Row] = view.store.query(counting, params).rows
        tally(sum(row["accidents"] for row in counts), len(result.bindings), "first")

    def sorter(text: str, order: str, arrow: str) -> Html:
        return address.link(address.here(sort=order, page=None), f"{text} {arrow}")

    headings = (
        sorter(
            "Accident, by date",
            "newest" if sort == "oldest" else "oldest",
            {"oldest": "↑", "newest": "↓"}.get(sort, "↕"),
        ),
        "Causes",
        "Railroads",
        *(sorter(harm.capitalize(), harm, "↓" if sort == harm else "↕") for harm in ("killed", "injured")),
    )
    shown, pager = paged(result.rows)
    show(table(headings, (_cells(view, row, found.get(str(row["id"]))) for row in shown)), pager)
    charts.offer(result, "accidents")


def _chosen(view: View) -> tuple[str, str, dict[str, Value]]:
    """The query that lists the accidents, that which counts them, and their parameters."""
    if not ((mode := chosen_modes()) or address.value("caused")):
        return "accidents", "totals", view.params("accidents")
    words = f"Cause: {modes_in_words(mode.split(','))}" if mode else "Only accidents with a cause"
    chips({words: address.here(mode=None, caused=None, page=None)})
    return "caused-accidents", "accidents-with-a-cause", cause_params(view, mode)


def _marked(text: str, marks: tuple[tuple[int, int], ...]) -> Html:
    cuts = [0, *(place for mark in marks for place in mark), len(text)]
    pieces = (text[start:end] for start, end in pairwise(cuts))
    return join(*(tag("mark", piece) if place % 2 else piece for place, piece in enumerate(pieces)))


def _cells(view: View, row: Row, hit: "Hit | None") -> list[object]:
    report = view.find_report(row["id"])
    factors = sorted(report.factors if report else [], key=lambda factor: factor.role != "primary")
    bases: dict[str, str] = {}
    for factor in (factor for factor in factors if factor.is_causal):
        bases[factor.mode] = "" if factor.basis in ("found", "coded") else bases.get(factor.mode, factor.basis)
    causes = [
        tag("div", cause_link(mode), tag("span.quiet", f" ({basis})") if basis else None)
        for mode, basis in bases.items()
    ]
    state = {"found": "{}-{}".format(*hit.place)} if hit and hit.place else {}
    href = address.url("accident", id=row["id"], **state)
    snippet = address.link(href, _marked(hit.snippet, hit.marks), style="quote") if hit else None
    harms = (tag("span.quiet", "unknown") if row[harm] is None else row[harm] for harm in ("killed", "injured"))
    return [accident_link(report, **state), join(*causes), row["railroads"], *harms, snippet]
