"""Ranked bars."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from railcause.common.errors import UsageError
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import counted, counts_exactly, exact_label, heading, label, unknown_in
from railcause.presentation.measures import largest_first, measure_columns
from railcause.presentation.palette import NEUTRAL, mode_colour
from railcause.research.figures.figure import WIDTH, Drawing
from railcause.research.figures.marks import frame
from railcause.sparql.results import Result, table_of

MOST_BARS, MOST_IN_SERIES = 30, 300
_STEP = re.compile(r"-?[0-9.]+|[0-9]{4}-[0-9]{2}")  # a number, a year or a month
_ASIDES = ("label", "example", "path", "length", "first", "last")  # library columns that tell no bars apart
Row = dict[str, Any]


@dataclass(frozen=True)
class Bar:
    label: str
    length: float
    href: str | None = None
    colour: str = NEUTRAL
    solid: float | None = None  # the part drawn in full colour; all of it by default
    hint: str | None = None


def bar_chart(
    title: str, bars: Sequence[Bar], result: Result, measure: str = "accidents", solid: str = "", most: int = MOST_BARS
) -> Drawing:
    """`solid` names the part in full colour. The bars were made of the result's rows."""
    shown = bars[:most]
    columns = ["label", measure, *filter(None, [solid])]
    data = table_of(columns, (dict(zip(columns, (bar.label, bar.length, bar.solid), strict=False)) for bar in shown))
    data.sparql, data.notes = result.sparql, result.notes
    key = [
        f"Full colour: {heading(solid).lower()}." if solid else "",
        f"The first {most} of {len(bars):,} are shown." if bars[most:] else "",
    ]

    def draw() -> Any:
        import altair as alt

        rows = (
            {"place": place, "name": bar.label, "length": bar.length, "colour": bar.colour,
             "solid": bar.length if bar.solid is None else bar.solid}
            for place, bar in enumerate(shown)
        )  # fmt: skip
        base = alt.Chart(frame(rows), width=WIDTH * 2 // 3).encode(
            y=alt.Y("place:O", axis=None), x=alt.X("length:Q", title=heading(measure))
        )
        coloured = base.encode(color=alt.Color("colour:N", scale=None))
        return alt.layer(
            coloured.mark_bar(opacity=0.4),
            coloured.mark_bar().encode(x="solid:Q"),
            base.mark_text(align="left", dx=4).encode(text=alt.Text("length:Q", format=",")),
            base.mark_text(align="right", dx=-6, limit=420).encode(x=alt.value(0), text="name:N"),
        )

    return Drawing(title, data, draw, " ".join(filter(None, key)))


def bars_of(result: Result, measure: str, in_words: bool) -> list[tuple[Row, Bar]]:
    """A bar for each row of any result that gives the measure, named by its first columns."""
    rows: list[Row] = result.rows
    names = _names(result, in_words)

    def word(row: Row, column: str) -> str:
        if in_words and counts_exactly(row, column):
            return exact_label(row[column])
        return label(column if in_words else "", row[column])

    def bar(row: Row) -> Bar:
        words = " · ".join(word(row, column) for column in names) + unknown_in(row, measure)
        mode = row.get("mode") or row.get("family")
        return Bar(words, row[measure], colour=mode_colour(mode) if mode in failure_modes() else NEUTRAL)

    return [(row, bar(row)) for row in rows if row[measure] is not None]


def _names(result: Result, in_words: bool) -> list[str]:
    measures = measure_columns(result.rows, result.columns, result.sparql)
    return [column for column in result.columns if column not in measures and not (in_words and column in _ASIDES)][:3]


def query_chart(title: str, bars: Sequence[Bar], result: Result, measure: str, in_words: bool) -> Drawing:
    """Of `bars_of`. The start of a ranking is a fair picture of it, and the start of a series is not."""
    rows = result.rows
    is_series = any(
        all(row[column] is None or _STEP.fullmatch(str(row[column])) for row in rows)
        and any(row[column] is not None for row in rows)
        for column in _names(result, in_words)
    )
    drawing = bar_chart(title, bars, result, measure, most=MOST_IN_SERIES if is_series else MOST_BARS)
    lacking = len(rows) - len(bars)
    gaps = f"Not drawn, since the number is unknown: {counted(lacking, 'row')}." if lacking else ""
    return replace(drawing, key=f"{drawing.key} {gaps}".strip(), choices=f"Measure: {heading(measure)}.")


def result_bars(title: str, result: Result) -> Drawing:
    if not (measures := measure_columns(result.rows, result.columns, result.sparql)):
        raise UsageError(f"{title}: the result has no numbers to draw")
    result = result.ordered(lambda rows: largest_first(rows, result.columns))
    bars = [bar for _, bar in bars_of(result, measures[0], in_words=True)]
    return query_chart(title, bars, result, measures[0], in_words=True)
