"""Accidents: a sortable table, with full-text search."""

from itertools import pairwise

import streamlit as st

from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, cause_link
from railcause.frontends.explorer.markup import Html, empty, join, show, tag, title
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import counted

_MOST = 1000
_MOST_HITS = 300


def render(view: View) -> None:
    title("Accidents", "Click a heading with an arrow to sort by it.")
    words = address.value("search")
    hint = 'Every word must occur. Put a phrase in quotes: "dense fog"'
    st.text_input("Search the reports' text", placeholder=hint, **address.bound("search", words))
    sort = address.choice("sort", ("oldest", "newest", "killed", "injured"), "oldest")
    hits = view.store.search(words, limit=_MOST_HITS)
    snippets = {hit.accident: _marked(hit.snippet, hit.marks) for hit in hits}
    if words and not hits:
        empty(f"No report contains “{words}”. Try fewer words, or another spelling.")
        return
    result = view.ask("accidents", limit=_MOST, sort=sort, id=list(snippets))
    if words:
        cut = f" Only the {_MOST_HITS} best matches are filtered and listed: add a word." * (hits.total > len(hits))
        left = f" The filters leave {len(result.bindings):,}." * bool(view.filters)
        show(tag("p.finding", tag("b", f"{counted(hits.total, 'report')} found."), cut, left, role="status"))
    if not result.bindings:
        view.say_none("accidents")
        return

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
    show(table(headings, (_cells(view, row, snippets) for row in shown)), pager)
    charts.offer(result, "accidents")


def _marked(text: str, marks: tuple[tuple[int, int], ...]) -> Html:
    cuts = [0, *(place for mark in marks for place in mark), len(text)]
    pieces = (text[start:end] for start, end in pairwise(cuts))
    return join(*(tag("mark", piece) if place % 2 else piece for place, piece in enumerate(pieces)))


def _cells(view: View, row: Row, snippets: dict[str, Html]) -> list[object]:
    report = view.find_report(row["id"])
    factors = sorted(report.factors if report else [], key=lambda factor: factor.role != "primary")
    bases: dict[str, str] = {}
    for factor in (factor for factor in factors if factor.is_causal):
        bases[factor.mode] = "" if factor.basis in ("found", "coded") else bases.get(factor.mode, factor.basis)
    causes = [
        tag("div", cause_link(mode), tag("span.quiet", f" ({basis})") if basis else None)
        for mode, basis in bases.items()
    ]
    snippet = tag("span.quote", snippets[row["id"]]) if snippets else None
    harms = (tag("span.quiet", "unknown") if row[harm] is None else row[harm] for harm in ("killed", "injured"))
    return [accident_link(report), join(*causes), row["railroads"], *harms, snippet]
