"""Network: causes that lead to causes, and the safeguards that touch most accidents."""

import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import cause_link
from railcause.frontends.explorer.markup import note, section, show, tag, title
from railcause.frontends.explorer.navigation import tabs
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.diagram import network_dot
from railcause.presentation.labels import label
from railcause.research import networks
from railcause.research.figures.network import MOST_ARROWS, link_diagram

_ZOOMS = {"Zoom in": "1.4", "Zoom out": "0.7", "Fit": "0"}


def render(view: View) -> None:
    title("Network", "Which causes lead to which, and where one safeguard would touch the most accidents.")
    if tabs({"links": "Causes that lead to causes", "safeguards": "Safeguards"}) == "links":
        _links(view)
    else:
        _safeguards(view)


def _links(view: View) -> None:
    links = view.ask("causal-links")
    whole = networks.mode_network(links)
    if not whole:
        view.say_none("links between causes")
        return
    drawn, arrows = whole, whole.number_of_edges()
    if arrows > MOST_ARROWS:
        if address.choice("arrows", ["all"]):
            note(f"All {arrows} links. ", address.link(address.here(arrows=None), "Show only the commonest"))
        else:
            drawn = networks.commonest_links(whole, MOST_ARROWS)
            note(f"The {MOST_ARROWS} commonest links. ", address.link(address.here(arrows="all"), f"Show all {arrows}"))
    with st.container(key="network"):
        buttons = (tag("button.zoom", text, data_zoom=factor) for text, factor in _ZOOMS.items())
        key = (
            "Numbers count accidents. A dashed arrow rests only on a rule of railroading. Drag to move; click a cause."
        )
        show(tag("div.spread", tag("p.note", key), tag("span", *buttons, style="flex:none")))
        st.graphviz_chart(network_dot(drawn, lambda mode: address.url("cause", mode=mode)), width="stretch")
    charts.legend(drawn.nodes[mode]["family"] for mode in drawn)
    charts.offer_figure(view, link_diagram(links, set(drawn.edges)), "causal-links", links)
    section(
        "Central causes",
        "Betweenness is the share of the shortest paths between other causes that pass through this one.",
    )
    ranked: list[Row] = networks.central_modes(whole)
    rows = ((cause_link(r["mode"]), round(r["betweenness"], 3), r["causes"], r["effects"]) for r in ranked)
    show(table(("Cause", "Betweenness", "Causes that lead to it", "Causes that follow"), rows))


def _safeguards(view: View) -> None:
    reach = view.store.query("safeguard-reach", view.params("safeguard-reach"), limit=None)
    section("The few safeguards that touch most accidents", networks.COVERAGE_CAVEAT)
    if covers := networks.safeguard_coverage(reach).covers:
        rows = (
            (
                len(cover.safeguards),
                capitalised(", ".join(label("safeguard", kind) for kind in cover.safeguards)),
                cover.accidents,
                f"{cover.share:.0%}",
            )
            for cover in covers
        )
        show(table(("How many", "The best choice", "Accidents touched", "Of all that any touches"), rows))
        charts.offer(reach, "safeguard-reach")
    else:
        view.say_none("causes that a safeguard guards against")
    section("Absent or ineffective", "Full colour: the absence was a cause. Pale: the report only mentions it.")
    gaps = view.ask("safeguard-gaps")
    found: list[Row] = gaps.rows
    if not found:
        view.say_none("missing safeguards")
        charts.notes(gaps)
        return
    bars = [
        charts.Bar(
            f"{capitalised(row['label'])}: {row['condition']}",
            row["accidents"],
            address.url("browse", tab="safeguards", only=row["safeguard"], condition=row["condition"]),
            solid=row["causal"],
        )
        for row in found
    ]
    charts.ranking(view, "Safeguards that were absent or ineffective", bars, gaps, "safeguard-gaps", solid="causal")
