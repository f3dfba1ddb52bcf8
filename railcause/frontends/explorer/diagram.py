"""An accident's why-because diagram. A box or an arrow opens its quotes beneath it."""

import streamlit as st

from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.cards import factor_card, link_cards
from railcause.frontends.explorer.markup import note, notice, show, tag
from railcause.frontends.explorer.view import View
from railcause.presentation.diagram import LEGEND, to_dot
from railcause.presentation.why_because import WhyBecause
from railcause.research.figures.captions import captioned, figure_command
from railcause.research.figures.network import WHY_BECAUSE, accident_diagram
from railcause.sharing.export.formats import FORMATS
from railreports.records import Report


def why_because(view: View, report: Report) -> None:
    with st.container(key="diagram", horizontal_alignment="center"):
        st.graphviz_chart(to_dot(report, lambda *boxes: address.url("accident", id=report.id, part=",".join(boxes))))
        with st.container():  # there with or without a choice, so that nothing below it is drawn anew
            if part := address.value("part"):
                _quotes(report, part)
        note(f"Click a box or an arrow for its quotes. {LEGEND}")
    params = {"id": report.id}
    figure = captioned(view.store, accident_diagram(report), params, figure_command("why-because", params))
    dot, name = FORMATS["dot"], f"{report.id}-{WHY_BECAUSE}"
    with st.popover("Download the diagram", type="tertiary", key="offer-diagram"):
        with st.container(horizontal=True):
            charts.figure_files(figure, name)
            st.download_button("DOT", to_dot(report), f"{name}{dot.extension}", dot.media_type, on_click="ignore")
        st.code(figure.citation, language=None, wrap_lines=True)


def _quotes(report: Report, part: str) -> None:
    graph, (start, _, end) = WhyBecause(report), part.partition(",")
    cards = link_cards(report, graph, [(start, end)])
    cards += [factor_card(report, factor) for factor in (graph.causes | graph.aside).get(part, ())]
    if cards:
        show(tag("div.chosen", *cards, role="status"))
    else:
        notice("The box or arrow that this address points to is not in the diagram.")
