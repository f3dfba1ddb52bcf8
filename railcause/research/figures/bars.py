"""Ranked bars."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from railcause.common.errors import UsageError
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import heading, label
from railcause.presentation.measures import largest_first, measure_columns
from railcause.presentation.palette import NEUTRAL, mode_colour
from railcause.research.figures.figure import WIDTH, Drawing
from railcause.research.figures.marks import frame
from railcause.sparql.results import Result, table_of

MOST_BARS = 30
_ASIDES = ("label", "example", "path")  # columns of the library that do not tell bars apart
Row = dict[str, Any]


@dataclass(frozen=True)
class Bar:
    label: str
    length: float
    href: str | None = None
    colour: str = NEUTRAL
    solid: float | None = None  # the part drawn in full colour; all of it by default
    hint: str | None = None


def bar_chart(title: str, bars: Sequence[Bar], result: Result, measure: str = "accidents", solid: str = "") -> Drawing:
    """`solid` names the part in full colour. The bars were made of the result's rows."""
    shown = bars[:MOST_BARS]
    columns = ["label", measure, *filter(None, [solid])]
    data = table_of(columns, (dict(zip(columns, (bar.label, bar.length, bar.solid), strict=False)) for bar in shown))
    data.sparql, data.notes = result.sparql, result.notes
    key = [
        f"Full colour: {heading(solid).lower()}." if solid else "",
        f"The first {MOST_BARS} of {len(bars):,} are shown." if bars[MOST_BARS:] else "",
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
    """A bar for each row of any result, named by its first columns."""
    rows: list[Row] = largest_first(result.rows, result.columns) if in_words else result.rows
    measures = measure_columns(rows, result.columns)
    names = [column for column in result.columns if column not in measures and not (in_words and column in _ASIDES)]

    def bar(row: Row) -> Bar:
        words = " · ".join(label(column if in_words else "", row[column]) for column in names[:3])
        mode = row.get("mode") or row.get("family")
        return Bar(words, row[measure] or 0, colour=mode_colour(mode) if mode in failure_modes() else NEUTRAL)

    return [(row, bar(row)) for row in rows]


def result_bars(title: str, result: Result) -> Drawing:
    if not (measures := measure_columns(result.rows, result.columns)):
        raise UsageError(f"{title}: the result has no numbers to draw")
    measure = "accidents" if "accidents" in measures else measures[0]
    return bar_chart(title, [bar for _, bar in bars_of(result, measure, in_words=True)], result, measure)
