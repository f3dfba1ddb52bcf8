"""Any query's rows as ranked bars."""

from collections.abc import Callable
from dataclasses import replace

import streamlit as st

from railcause.common.wording import accident_title
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.markup import empty, note
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import ACCIDENT_COLUMNS, heading
from railcause.presentation.measures import measure_columns
from railcause.research.figures.bars import MOST_IN_SERIES, Bar, bars_of, query_chart
from railcause.sparql.parameters import Value
from railcause.sparql.results import Result


def result_chart(
    view: View | None, result: Result, title: str, in_words: bool, behind: Callable[[Row], str | None], **params: Value
) -> bool:
    """Returns whether it offered a figure. Without a view the rows are not this store's: no links, and no figure."""
    if not (measures := measure_columns(result.rows, result.columns, result.sparql)):
        empty("This result has no numbers to chart.")
        return False
    measure = address.value("measure") if address.value("measure") in measures else measures[0]
    st.selectbox("Measure", measures, format_func=heading, width=320, **address.bound("measure", measure))
    accident = next((column for column in result.columns if column in ACCIDENT_COLUMNS), None) if in_words else None

    def linked(row: Row, bar: Bar) -> Bar:
        if view and accident and "accidents" not in row and (report := view.find_report(str(row[accident]))):
            return Bar(accident_title(report), bar.length, address.url("accident", id=report.id))
        return replace(bar, href=behind(row)) if view and measure == "accidents" else bar

    every = bars_of(result, measure, in_words)
    bars = [linked(*pair) for pair in every[:MOST_IN_SERIES]] + [bar for _, bar in every[MOST_IN_SERIES:]]
    drawing = query_chart(title, bars, result, measure, in_words)
    drawn = len(drawing.data.bindings)
    charts.bars(bars[:drawn], most=drawn)
    if drawing.key:
        note(drawing.key)
    if view:
        charts.offer_figure(view, drawing, "chart", result, **params)
    return view is not None
