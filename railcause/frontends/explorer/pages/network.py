"""Network: causes that lead to causes, and the safeguards that touch most accidents."""

from dataclasses import replace

import networkx
import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, cause_link, path_url
from railcause.frontends.explorer.markup import empty, join, note, section, show, tag, title, years
from railcause.frontends.explorer.navigation import paged, tabs
from railcause.frontends.explorer.picker import chosen_modes, pick_cause
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.diagram import NETWORK_LEGEND, network_dot
from railcause.presentation.labels import SOURCES, counted, heading, label
from railcause.research import networks
from railcause.research.figures.network import MOST_ARROWS, link_diagram
from railcause.sparql.results import Result

_KEY = f"{NETWORK_LEGEND} Click a box or an arrow for its accidents and quotes."
_ZOOMS = {"Zoom in": "1.4", "Zoom out": "0.7", "Fit": "0"}


def render(view: View) -> None:
    title("Network", "Which causes lead to which, and where one safeguard would touch the most accidents.")
    if tabs({"links": "Causes that lead to causes", "safeguards": "Safeguards"}) == "links":
        _links(view)
    else:
        _safeguards(view)


def _links(view: View) -> None:
    with st.container(width=420):
        pick_cause(chosen := chosen_modes(), "Show one cause with its neighbours")
    links = view.ask("causal-links", mode=chosen or None)
    if not (network := networks.mode_network(links)):
        view.say_none("links to or from this cause" if chosen else "links between causes")
        charts.notes(links)
    elif chosen:
        _neighbours(view, links, network, chosen)
        for mode in chosen.split(","):
            _chains(view, mode)
    else:
        _whole(view, links, network)


def _neighbours(view: View, links: Result, network: "networkx.DiGraph[str]", chosen: str) -> None:
    """At full size, however tall that makes it."""
    note(
        f"{counted(network.number_of_edges(), 'link')}. ",
        address.link(address.here(mode=None, page=None), "Show all causes"),
    )
    with st.container(key="diagram", horizontal_alignment="center"):
        st.graphviz_chart(network_dot(network, path_url, chosen.split(",")))
        note(_KEY)
    charts.legend(network.nodes[mode]["family"] for mode in network)
    charts.offer_figure(view, link_diagram(links, network, chosen.split(",")), "causal-links", links, mode=chosen)


def _chains(view: View, mode: str) -> None:
    section(f"Chains that end in {label('mode', mode).lower()}", "A chain counts where one report holds all of it.")
    chains = view.ask("causal-chains", end=mode)
    if not (rows := chains.rows):
        empty("None was read. That does not show that nothing led to it.")
        return

    def cells(row: Row) -> list[object]:
        sources = (
            f"{heading(source)}\N{NO-BREAK SPACE}{row[source]:,}"
            for source in (*SOURCES, "other_boards")
            if row.get(source)
        )
        return [
            address.link(path_url(*row["path"].split(",")), row["chain"]), row["accidents"], row["stated"],
            join(*sources, between=", "), years(row["first"], row["last"]),
            accident_link(view.find_report(row["example"])),
        ]  # fmt: skip

    shown, pager = paged(rows, 15)
    show(table(("Chain", "Accidents", "Wholly stated", "Sources", "Years", "Example"), map(cells, shown)), pager)
    charts.offer(replace(chains, notes=[]), f"{mode}-chains")  # the diagram above carries the same notes


def _whole(view: View, links: Result, whole: "networkx.DiGraph[str]") -> None:
    drawn, arrows = whole, whole.number_of_edges()
    if arrows <= MOST_ARROWS:
        note(f"{counted(arrows, 'link')}.")
    elif address.choice("arrows", ["all"]):
        note(f"All {arrows} links. ", address.link(address.here(arrows=None), "Show only the commonest"))
    else:
        drawn = networks.commonest_links(whole, MOST_ARROWS)
        note(f"The {MOST_ARROWS} commonest links. ", address.link(address.here(arrows="all"), f"Show all {arrows}"))
    with st.container(key="network"):
        buttons = (tag("button.zoom", text, data_zoom=factor) for text, factor in _ZOOMS.items())
        show(tag("div.spread", tag("p.note", f"{_KEY} Drag to move."), tag("span", *buttons, style="flex:none")))
        st.graphviz_chart(network_dot(drawn, path_url), width="stretch")
    charts.legend(drawn.nodes[mode]["family"] for mode in drawn)
    charts.offer_figure(view, link_diagram(links, drawn), "causal-links", links)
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
