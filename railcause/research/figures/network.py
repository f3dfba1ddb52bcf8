"""Boxes and arrows: causes that lead to causes, and one accident's why-because diagram."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from railcause.common.wording import RETELLING_NOTICE, accident_title, link_text
from railcause.presentation.diagram import LEGEND, NETWORK_LEGEND, network_dot, to_dot
from railcause.presentation.narrative import report_name
from railcause.presentation.why_because import WhyBecause
from railcause.research.figures.figure import Drawing
from railcause.research.figures.layout import chart_of
from railcause.sparql.results import Cell, Result, table_of
from railreports.records import Report

if TYPE_CHECKING:
    import networkx

MOST_ARROWS = 25
WHY_BECAUSE = "why-because"


def link_diagram(links: Result, drawn: "networkx.DiGraph[str]", chosen: Collection[str] = ()) -> Drawing:
    """`drawn` is the network of `causal-links`, or a part of it."""
    data = links.only(lambda row: drawn.has_edge(str(row["cause"]), str(row["effect"])))
    shown, every = len(data.bindings), len(links.bindings)
    key = NETWORK_LEGEND + (f" The {shown} commonest of {every:,} links are shown." if shown < every else "")
    return Drawing("Causes that lead to causes", data, lambda: chart_of(network_dot(drawn, chosen=chosen)), key)


def accident_diagram(report: Report) -> Drawing:
    """Its rows are the arrows. One that runs into the accident has no effect, and the quote of its cause."""
    graph = WhyBecause(report)
    rows: list[dict[str, Cell]] = [
        {"cause": graph.mode(start), "effect": graph.mode(end), "support": link.support, "hedge": link.hedge,
         "quote": link_text(link), "rule": link.rule}
        for (start, end), links in graph.arrows.items()
        for link in links
    ]  # fmt: skip
    for factor, *_ in map(graph.causes.__getitem__, graph.last):
        rows.append({"cause": factor.mode, "quote": factor.evidence[0].quote if factor.evidence else None})
    data = table_of(["cause", "effect", "support", "hedge", "quote", "rule"], rows)
    data.notes = [RETELLING_NOTICE] if report.retelling else []
    title = f"Why-because diagram: {accident_title(report)} ({report_name(report)})"
    return Drawing(title, data, lambda: chart_of(to_dot(report)), LEGEND)
