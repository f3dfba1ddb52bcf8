"""Charts of the query `rates`. The citation of each holds the rate, its gaps, its assumption and any warning."""

from dataclasses import replace
from typing import Any

from railcause.common.errors import UsageError
from railcause.presentation.labels import counted
from railcause.presentation.palette import ACCENT, NEUTRAL
from railcause.research.figures.figure import Drawing
from railcause.research.figures.intervals import interval_lines
from railcause.research.figures.marks import frame
from railcause.research.figures.yearly import year_axis
from railcause.sparql.rates import METHOD, rate_in_words
from railcause.sparql.results import Result

_MEASURE = "Accidents per million train-miles"
_MOST_RAILROADS = 20


def rates_drawing(result: Result, subject: str, chosen: str | None = None) -> Drawing:
    """`chosen` is a railroad that stands out among the others."""
    if "year" not in result.columns:
        return _by_railroad(result, subject, chosen)
    rows: list[Any] = result.rows
    if len(names := {row.get("railroad") for row in rows}) > 1:
        raise UsageError("this figure shows one series: give the parameter railroad, or by=year or by=railroad")

    def draw() -> Any:
        import altair as alt

        told = ["year:O", "accidents:Q", "train_miles:Q", "per_million_miles:Q", "low:Q", "high:Q", "months:Q"]
        years = range(rows[0]["year"], rows[-1]["year"] + 1)
        base = alt.Chart(frame(rows)).encode(x=year_axis(years), tooltip=told)
        intervals = base.mark_rule(color=ACCENT, opacity=0.55).encode(y=alt.Y("low:Q", title=_MEASURE), y2="high:Q")
        points = base.mark_point(filled=True, color=ACCENT, size=55, opacity=1).encode(y="per_million_miles:Q")
        return alt.layer(intervals, points).properties(height=240)

    whose = names.pop() or "all railroads with train-miles"
    return _cited(f"{subject} per million train-miles, year by year: {whose}", result, draw)


def _by_railroad(result: Result, subject: str, chosen: str | None) -> Drawing:
    everyone: list[Any] = result.rows
    largest = sorted(everyone, key=lambda row: (row["railroad"] != chosen, -row["train_miles"]))[:_MOST_RAILROADS]
    drawn = {row["railroad"] for row in largest}
    data = result.only(lambda row: row["railroad"] in drawn)
    if everyone[_MOST_RAILROADS:]:
        data.notes = [*data.notes, f"Of {len(everyone):,} railroads, {len(drawn)} with the most train-miles are drawn."]
    # A railroad with few miles and no accident has an interval so wide that it would hide all the others.
    widest = max(row["high"] for row in largest)
    edge = min(widest, 2 * max((row["high"] for row in largest if row["accidents"]), default=widest))

    def draw() -> Any:
        import altair as alt

        lines = [
            row | {"name": row["railroad"], "colour": ACCENT if chosen in (None, row["railroad"]) else NEUTRAL}
            for row in sorted(largest, key=lambda row: -row["per_million_miles"])
        ]
        scale = alt.Scale(domain=[0, edge], clamp=True)
        return alt.layer(*interval_lines(lines, alt.X("per_million_miles:Q", title=_MEASURE, scale=scale)))

    drawing = _cited(f"{subject} per million train-miles, by railroad", data, draw)
    return replace(drawing, key=f"{drawing.key} One that reaches the edge goes on.") if edge < widest else drawing


def _cited(title: str, result: Result, draw: Any) -> Drawing:
    rows: list[Any] = result.rows
    data = replace(result, summaries={"fra": f"In all, {rate_in_words(rows)}."})
    cautions = [note for note in result.notes if note != METHOD]
    accidents = counted(sum(row["accidents"] for row in rows), "accident")
    sources = f"FRA Form 54 ({accidents}) and FRA Form 55 (train-miles)"
    return Drawing(title, data, draw, "Lines are 95% intervals.", " ".join([data.summary, *cautions]), sources)
