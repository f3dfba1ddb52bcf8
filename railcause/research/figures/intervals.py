"""Estimates with their intervals, one to a line."""

from typing import Any

from railcause.presentation.labels import label, modes_in_words
from railcause.presentation.palette import ACCENT, NEUTRAL, mode_colour
from railcause.research.figures.figure import Drawing
from railcause.research.figures.marks import frame
from railcause.sparql.results import Result, table_of

_VERDICT_COLOURS = {"more common": "#b8432c", "less common": ACCENT}


def interval_lines(rows: list[dict[str, Any]], measure: Any) -> list[Any]:
    """Each row has a `name`, a `colour`, a `low` and a `high`."""
    import altair as alt

    axis = alt.Axis(labelLimit=alt.ExprRef("width < 200 ? 150 : 300"), labelOverlap=False)
    names = alt.Y("name:N", sort=[row["name"] for row in rows], title=None, axis=axis)
    base = alt.Chart(frame(rows), height=alt.Step(24)).encode(y=names, color=alt.Color("colour:N", scale=None))
    base = base.encode(tooltip=["name:N", measure.shorthand, "low:Q", "high:Q"])
    return [
        base.mark_point(filled=True, size=60, opacity=1).encode(x=measure),
        base.mark_rule().encode(x="low:Q", x2="high:Q"),
    ]


def ratios(comparison: Result, source: str) -> Drawing:
    """The causes that differ; or, if none does, those that were tested."""
    from railcause.research.comparison import BOTH_SIDES

    own: list[Any] = [row for row in comparison.rows if row["source"] == source and row["p"] is not None]
    rows = [row for row in own if row["verdict"] in _VERDICT_COLOURS] or own
    data = table_of(comparison.columns, rows)
    data.sparql, data.notes = comparison.sparql, comparison.notes
    data.summaries = {source: comparison.summaries[source]}

    def draw() -> Any:
        import altair as alt

        lines = [
            row | {"name": row["label"], "colour": _VERDICT_COLOURS.get(row["verdict"], NEUTRAL), "shape": "circle"}
            | {"true_ratio": row["ratio"]}
            for row in rows
        ]  # fmt: skip
        ticks = alt.Axis(values=[0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 4, 10, 25, 100], format="~g", labelOverlap=True)
        ends = [0.5, 2, *(row[end] for row in rows for end in ("low", "high") if row[end])]  # for three ticks
        least, most = min(ends), max(ends)
        for line in lines:  # a logarithmic axis has no place for nought or infinity
            if line["low"] is None:
                is_rarer = not line["accidents"]
                line["ratio"] = least / 1.5 if is_rarer else most * 1.5
                line["shape"] = "triangle-left" if is_rarer else "triangle-right"
                line["name"] += " (none here)" if is_rarer else " (none in the rest)"
                ends.append(line["ratio"])
        scale = alt.Scale(type="log", domain=[min(ends), max(ends)], nice=False, padding=8)
        ratio = alt.X("ratio:Q", scale=scale, axis=ticks, title="Ratio of shares")
        alike = alt.Chart(frame([{"ratio": 1}])).mark_rule(strokeDash=[4, 3], color=NEUTRAL).encode(x=ratio)
        points, intervals = interval_lines(lines, ratio)
        told = ["name:N", alt.Tooltip("true_ratio:Q", title="ratio"), "low:Q", "high:Q"]
        return alt.layer(alike, points.encode(shape=alt.Shape("shape:N", scale=None), tooltip=told), intervals)

    key = "Red: more common than in the rest of the source. Blue: less common. Grey: no clear difference."
    if any(row["low"] is None for row in rows):
        key += " An arrowhead at the edge: one side has no such accident, so the ratio has no interval."
    both = " ".join(note for note in comparison.notes if note.startswith(BOTH_SIDES))
    return Drawing(f"Causes against the rest: {label('source', source)}", data, draw, key, both)


def shares_by_source(shares: Result) -> Drawing:
    rows: list[Any] = shares.rows
    modes = rows[0]["mode"].split(",")

    def draw() -> Any:
        import altair as alt

        lines = [row | {"name": label("source", row["source"]), "colour": mode_colour(modes[0])} for row in rows]
        layers = interval_lines(
            lines, alt.X("percent:Q", title="% of accidents with a cause", scale=alt.Scale(zero=True))
        )
        remarks = layers[1].mark_text(align="left", dx=6, fontStyle="italic").transform_filter("datum.remark")
        return alt.layer(
            *layers, remarks.encode(x=alt.value(0), x2=alt.Undefined, text="remark:N", color=alt.value("#4a5561"))
        )

    return Drawing(f"{modes_in_words(modes)}: its share in each source", shares, draw, "Lines are 95% intervals.")
