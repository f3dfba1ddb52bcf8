"""Any query's rows as ranked bars."""

from dataclasses import replace

import streamlit as st

from railcause.common.wording import accident_title
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.markup import empty, note
from railcause.frontends.explorer.view import Row, View
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import ACCIDENT_COLUMNS, heading
from railcause.presentation.measures import measure_columns
from railcause.research.figures.bars import MOST_BARS, Bar, bar_chart, bars_of
from railcause.sparql.parameters import Value
from railcause.sparql.results import Result


def result_chart(view: View | None, result: Result, title: str, in_words: bool, **params: Value) -> bool:
    """Returns whether it offered a figure. Without a view the rows are not this store's: no links, and no figure."""
    if not (measures := measure_columns(result.rows, result.columns)):
        empty("This result has no numbers to chart.")
        return False
    measure = address.value("measure") if address.value("measure") in measures else measures[0]
    st.selectbox("Measure", measures, format_func=heading, width=320, **address.bound("measure", measure))
    accident = next((column for column in result.columns if column in ACCIDENT_COLUMNS), None) if in_words else None

    def linked(row: Row, bar: Bar) -> Bar:
        if view and accident and (report := view.find_report(str(row[accident]))):
            return Bar(accident_title(report), bar.length, address.url("accident", id=report.id))
        mode = row.get("mode") or row.get("family")
        return replace(bar, href=address.url("cause", mode=mode)) if view and mode in failure_modes() else bar

    every = bars_of(result, measure, in_words)
    bars = [linked(*pair) for pair in every[:MOST_BARS]] + [bar for _, bar in every[MOST_BARS:]]
    charts.bars(bars[:MOST_BARS], most=MOST_BARS)
    if len(bars) > MOST_BARS:
        note(f"The chart shows the first {MOST_BARS} of {len(bars):,} rows.")
    if view:
        charts.offer_figure(view, bar_chart(title, bars, result, measure), "chart", result, **params)
    return view is not None
