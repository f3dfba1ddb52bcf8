"""Trends: a cause's share of each source, year by year."""

import streamlit as st

from railcause.frontends.explorer import address, charts, rates
from railcause.frontends.explorer.count_links import within_years
from railcause.frontends.explorer.html_tables import result_table
from railcause.frontends.explorer.markup import empty, note, show, tag, title
from railcause.frontends.explorer.picker import chosen_modes, pick_cause
from railcause.frontends.explorer.view import View
from railcause.research.figures.yearly import share_by_year
from railcause.sparql.results import Result
from railreports.sources import source_named


def render(view: View) -> None:
    mode = chosen_modes()
    heading, chooser = st.columns([2, 1], gap="large", vertical_alignment="center")
    with heading:
        title("Is it getting rarer?", "A cause's share of its source's accidents, or its rate, year by year.")
    with chooser:
        pick_cause(mode)
    if rates.are_chosen(view):
        rates.by_year(view, mode)
        return
    if not mode:
        empty("Choose a cause, or ask a question such as “Are SPADs getting rarer?”")
        return
    trend = shares_by_year(view, mode)
    if rows := [row for row in trend.rows if row["year"]]:
        with st.expander("The numbers"):
            result_table(view, rows, [column for column in trend.columns if column not in ("mode", "direction")])


def shares_by_year(view: View, mode: str) -> Result:
    """A sentence and a chart for each source. A point leads to its accidents."""
    with st.spinner("Counting…"):
        trend = view.store.trend({**view.filters, "mode": mode})
    if not trend.bindings:
        view.say_none("dated accidents with a cause")
        charts.notes(trend)
    for source, sentence in trend.summaries.items():
        show(tag("h3", source_named(source).label), tag("p.finding", sentence))
        if any(row["accidents"] for row in trend.rows if row["source"] == source):
            drawing = share_by_year(trend, source)
            if (picked := charts.draw(drawing, f"trend-{source}")) and "," not in mode:
                address.go("cause", mode=mode, source=source, **within_years(picked["year"], picked["year"]))
            if drawing.key:
                note(drawing.key)
            charts.offer_figure(view, drawing, f"{mode.replace(',', '-')}-by-year-{source}", mode=mode)
    return trend
