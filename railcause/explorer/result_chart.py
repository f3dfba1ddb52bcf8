"""Any query's rows as ranked bars."""

import streamlit as st

from railcause.explorer import address, charts
from railcause.explorer.markup import empty, note
from railcause.explorer.view import Row, View
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import ACCIDENT_COLUMNS, heading, label
from railcause.presentation.measures import measure_columns
from railcause.presentation.palette import NEUTRAL, mode_colour
from railcause.wording import accident_title

_MOST_BARS = 30


def result_chart(view: View | None, rows: list[Row], columns: list[str], in_words: bool) -> None:
    """Without a view the rows are not this store's, and the bars lead nowhere."""
    if not (measures := measure_columns(rows, columns)):
        empty("This result has no numbers to chart.")
        return
    measure = address.value("measure") if address.value("measure") in measures else measures[0]
    st.selectbox("Measure", measures, format_func=heading, width=320, **address.bound("measure", measure))
    names = [column for column in columns if column not in measures and not (in_words and column == "label")]
    accident = next((column for column in names if column in ACCIDENT_COLUMNS), None) if in_words else None

    def bar(row: Row) -> charts.Bar:
        length = row[measure] or 0
        if view and accident and (report := view.find_report(str(row[accident]))):
            return charts.Bar(accident_title(report), length, address.url("accident", id=report.id))
        words = " · ".join(label(column if in_words else "", row[column]) for column in names[:3])
        mode = row.get("mode") or row.get("family")
        href, colour = (
            (address.url("cause", mode=mode), mode_colour(mode)) if mode in failure_modes() else (None, NEUTRAL)
        )
        return charts.Bar(words, length, href if view else None, colour)

    charts.bars(list(map(bar, rows[:_MOST_BARS])), most=_MOST_BARS)
    if len(rows) > _MOST_BARS:
        note(f"The chart shows the first {_MOST_BARS} of {len(rows):,} rows.")
