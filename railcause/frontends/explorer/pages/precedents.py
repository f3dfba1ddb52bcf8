"""Precedents: has this happened before, and what was recommended?"""

import textwrap
from functools import partial
from typing import TYPE_CHECKING

import streamlit as st

from railcause.frontends.explorer import address
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, cause_link, quote_link
from railcause.frontends.explorer.markup import Html, join, note, section, show, tag, title
from railcause.frontends.explorer.view import View
from railcause.presentation.labels import counted, label
from railcause.presentation.palette import mode_colour
from railreports.records import Recommendation

if TYPE_CHECKING:
    from railcause.research.precedents.results import Precedent, Precedents

_LIMITS = ("10", "25", "50")
_LONGEST = 2000  # characters, since the address holds the account
_OPEN_RECOMMENDATIONS, _LONGEST_EXAMPLE = 2, 300
_EXAMPLES = (
    "A train left the station against a red signal after the driver's attention wandered",
    "Cars left in a siding without hand brakes rolled out onto the main line",
    "A rail broke under a passenger train",
)


def render(view: View) -> None:
    title("Precedents", "Has this happened before, and what was recommended?")
    account = address.value("account").strip()[:_LONGEST]
    hint = "A sentence or two on what went wrong. Then press Enter."
    st.text_input("What happened?", placeholder=hint, max_chars=_LONGEST, **address.bound("account", account))
    if not account:
        examples = (tag("li", address.link(address.here(account=example), example)) for example in _EXAMPLES)
        show(tag("p", "For example:"), tag("ul", *examples))
        note("For a whole draft report, use ", tag("code", "railcause precedents --file"), ".")
        return
    limit = address.choice("limit", _LIMITS, _LIMITS[0])
    with st.spinner("Searching…"):
        found = view.store.precedents(account, view.filters, limit=int(limit))
    show(
        tag("p.notice", found.understood, role="status"),
        *map(partial(tag, "p.note"), found.notes),
    )
    if not found.hits:
        view.say_none("precedents")
        return
    _summary(found)
    longer = next((size for size in _LIMITS if int(limit) < int(size) and int(limit) < found.total), None)
    more = longer and address.link(address.here(limit=longer), f"List the first {min(int(longer), found.total)}")
    section("The precedents", join(found.tally, more, between=" "))
    show(*(_card(rank, hit) for rank, hit in enumerate(found.hits, 1)))
    rows = partial(found.table.to_csv, for_excel=True)
    st.download_button("Download CSV", rows, "precedents.csv", "text/csv", "csv-precedents", on_click="ignore")


def _summary(found: "Precedents") -> None:
    ranks = {hit.id: str(rank) for rank, hit in enumerate(found.hits, 1)}

    def cells(mode: str, ids: list[str]) -> list[object]:
        return [cause_link(mode), f"{len(ids)} of {len(ranks)}", ", ".join(map(ranks.__getitem__, ids))]

    def example(mode: str) -> Html | None:
        if mode not in found.matched_modes:
            return None
        hit, one = found.recommended_against(mode)
        words = textwrap.shorten(one.text, _LONGEST_EXAMPLE, placeholder=" …")
        return join(tag("span.meta", f"Number {ranks[hit.id]} recommends:"), _recommendation(hit, one, words))

    causes = [cells(*shared) for shared in found.shared_causes.items()]
    aims = [[*cells(mode, ids), example(mode)] for mode, ids in found.shared_recommendations.items()]
    parts = (
        ("Causes that they share", "Cause", causes, "They share no cause."),
        ("What they recommend", "Aimed at", aims, "They have no recommendations in common."),
    )
    for column, (name, heading, rows, otherwise) in zip(st.columns(2, gap="large"), parts, strict=True):
        with column:
            section(name)
            show(table((heading, "Precedents", "Numbers"), rows) if rows else tag("p.note", otherwise))


def _recommendation(hit: "Precedent", one: Recommendation, words: str) -> Html:
    return quote_link(hit.report, one.evidence[0], words) if one.evidence else tag("span.quote", words)


def _card(rank: int, hit: "Precedent") -> Html:
    def advice(one: Recommendation) -> Html:
        return join(tag("p.note", hit.heading(one)), _recommendation(hit, one, one.text))

    shown = min(hit.aimed or 1, _OPEN_RECOMMENDATIONS)
    first, rest = hit.recommendations[:shown], hit.recommendations[shown:]
    return tag(
        "div.card",
        tag("p", f"{rank}. ", accident_link(hit.report), " ", tag("code", hit.id)),
        tag("p.note", hit.why),
        quote_link(hit.report, hit.evidence, hit.quote) if hit.evidence else tag("p.note", "It has no narrative."),
        tag("p.note", "All its causes: ", "; ".join(label("mode", mode) for mode in hit.causes))
        if hit.causes
        else None,
        tag("h3", "What was recommended") if first else tag("p.note", hit.without_recommendations),
        *map(advice, first),
        tag("details", tag("summary", counted(len(rest), "more recommendation")), *map(advice, rest)) if rest else None,
        style=f"border-color:{mode_colour(hit.causes[0])}" if hit.causes else None,
    )
