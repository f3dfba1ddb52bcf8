"""Charts of one source, year by year. A year that the store lacks, or holds in part, is drawn as such."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any

from railcause.presentation.labels import label, modes_in_words
from railcause.presentation.palette import mode_colour
from railcause.research.figures.figure import Drawing
from railcause.research.figures.marks import family_colours, frame
from railcause.sparql.results import Result, table_of
from railcause.sparql.years import Held, gaps_note
from railreports.sources import source_named

_GAPS = {"missing": ("not in the store", "#d5d9de"), "partial": ("partial year", "#f6e6bd")}
_KEY = "A grey band is a year that is not in the store, and a yellow band one that is there only in part."
_MOST_NAMED_YEARS = 40


def year_axis(years: Collection[int]) -> Any:
    import altair as alt

    step = 1 if len(years) <= 12 else 5 if len(years) <= 35 else 10
    axis = alt.Axis(values=[year for year in years if year % step == 0], labelAngle=0, labelOverlap=True)
    return alt.X("year:O", title=None, scale=alt.Scale(domain=list(years)), axis=axis)


def _gaps(years: Mapping[int, Held]) -> list[Any]:
    import altair as alt

    rows = [{"year": y, "gap": _GAPS[how][0], "fill": _GAPS[how][1]} for y, how in years.items() if how in _GAPS]
    if not rows:
        return []
    base = alt.Chart(frame(rows)).encode(x=year_axis(years), tooltip=["year:O", alt.Tooltip("gap:N", title="held")])
    names = base.mark_text(angle=270, align="right", color="#3d4752", fontSize=10).encode(y=alt.value(4), text="gap:N")
    bands = base.mark_bar(opacity=0.7).encode(fill=alt.Fill("fill:N", scale=None))
    return [bands, names] if len(years) <= _MOST_NAMED_YEARS else [bands]


def _key(years: Mapping[int, Held]) -> str:
    return _KEY if set(years.values()) != {"whole"} else ""


def families_by_year(result: Result, source: str, held: Mapping[int, Held]) -> Drawing:
    """Of `causes-over-time`."""
    rows: list[Any] = [row for row in result.rows if row["source"] == source]
    years = {year: how for year, how in held.items() if rows[0]["year"] <= year <= rows[-1]["year"]}
    gaps = [{"source": source, "year": year} for year, how in years.items() if how == "missing"]
    listed = [row | {"held": years.get(row["year"])} for row in sorted(rows + gaps, key=lambda row: row["year"])]
    data = table_of([*result.columns, "held"], listed)
    data.sparql, data.notes = result.sparql, gaps_note(source, dict(held))

    def draw() -> Any:
        import altair as alt

        heights: Counter[int] = Counter()
        for row in rows:
            heights[row["year"]] += row["accidents"]
        counts = alt.Axis(format=",d", tickCount=min(max(heights.values()), 5))
        bars = alt.Chart(frame(rows)).mark_bar(cursor="pointer")
        bars = bars.encode(
            x=year_axis(years), y=alt.Y("accidents:Q", title="Accidents, once per family", axis=counts),
            color=family_colours(row["family"] for row in rows),
            tooltip=[alt.Tooltip("label:N", title="Family"), "year:O", "accidents:Q"],
        ).add_params(alt.selection_point("picked", fields=["year", "family"], clear=False))  # fmt: skip
        return alt.layer(*_gaps(years), bars).properties(height=240)

    return Drawing(f"Causes over time: {source_named(source).label}", data, draw, _key(years))


def share_by_year(trend: Result, source: str) -> Drawing:
    rows: list[Any] = [row for row in trend.rows if row["source"] == source]
    modes, years = rows[0]["mode"].split(","), {row["year"]: row["held"] for row in rows}
    data = table_of(trend.columns, rows)
    data.sparql, data.notes = trend.sparql, [trend.notes[0], *gaps_note(source, years)]
    data.summaries = {source: trend.summaries[source]}

    def draw() -> Any:
        import altair as alt

        colour, told = mode_colour(modes[0]), ["year:O", "accidents:Q", "of:Q", "percent:Q", "low:Q", "high:Q"]
        base = alt.Chart(frame(row for row in rows if row["of"])).encode(x=year_axis(years), tooltip=told)
        title = "% of accidents with a cause"
        intervals = base.mark_rule(color=colour, opacity=0.55).encode(y=alt.Y("low:Q", title=title), y2="high:Q")
        points = base.mark_point(filled=True, color=colour, size=55, opacity=1, cursor="pointer")
        points = points.encode(y="percent:Q").add_params(alt.selection_point("picked", fields=["year"], clear=False))
        return alt.layer(*_gaps(years), intervals, points).properties(height=240)

    return Drawing(f"{modes_in_words(modes)}, year by year: {label('source', source)}", data, draw, _key(years))
