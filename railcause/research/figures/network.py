"""Causes that lead to causes, around a circle."""

import math
from typing import Any

from railcause.graph.vocabulary import failure_modes
from railcause.presentation.palette import NEUTRAL, mode_colour
from railcause.research.figures.figure import Drawing
from railcause.research.figures.marks import frame
from railcause.sparql.results import Result, table_of

MOST_ARROWS = 25
_SIDE = 480


def link_diagram(links: Result, drawn: set[tuple[str, str]]) -> Drawing:
    """Of `causal-links`."""
    rows: list[Any] = [row for row in links.rows if (row["cause"], row["effect"]) in drawn]
    data = table_of(links.columns, rows)
    data.sparql, data.notes = links.sparql, links.notes

    def draw() -> Any:
        import altair as alt

        modes = sorted({mode for pair in drawn for mode in pair}, key=lambda mode: (failure_modes()[mode].family, mode))
        turns = {mode: 2 * math.pi * (place + 0.25) / len(modes) for place, mode in enumerate(modes)}
        places = {mode: complex(math.sin(turn), math.cos(turn)) for mode, turn in turns.items()}
        arrows = []
        for row in rows:
            start, end = places[row["cause"]], places[row["effect"]]
            way = (end - start) / abs(end - start)
            head, count = end - 0.07 * way, start + 0.6 * (end - start)
            arrows.append(
                row | {"x": start.real, "y": start.imag, "hx": head.real, "hy": head.imag, "cx": count.real,
                       "cy": count.imag, "angle": math.degrees(math.atan2(way.real, way.imag)) % 360}
            )  # fmt: skip
        nodes = [
            {"x": at.real, "y": at.imag, "name": failure_modes()[mode].label, "colour": mode_colour(mode)}
            for mode, at in places.items()
        ]

        def at(data: list[Any], x: str, y: str) -> Any:
            scale = alt.Scale(domain=[-1.05, 1.05])
            chart = alt.Chart(frame(data), width=_SIDE, height=_SIDE)
            return chart.encode(x=alt.X(f"{x}:Q", axis=None, scale=scale), y=alt.Y(f"{y}:Q", axis=None, scale=scale))

        dashes = alt.ExprRef("datum.stated ? [1, 0] : [4, 3]")
        outward = {"align": alt.ExprRef("datum.x > 0 ? 'left' : 'right'"), "dx": alt.ExprRef("datum.x > 0 ? 10 : -10")}
        heads = at(arrows, "hx", "hy").mark_point(shape="triangle", filled=True, color=NEUTRAL, size=50, opacity=1)
        return alt.layer(
            at(arrows, "x", "y").mark_rule(color=NEUTRAL, strokeDash=dashes).encode(x2="hx:Q", y2="hy:Q"),
            heads.encode(angle=alt.Angle("angle:Q", scale=None)),
            at(arrows, "cx", "cy").mark_text(fontWeight="bold").encode(text="accidents:Q"),
            at(nodes, "x", "y").mark_circle(size=160, opacity=1).encode(color=alt.Color("colour:N", scale=None)),
            at(nodes, "x", "y").mark_text(**outward).encode(text="name:N"),
        )

    key = "Numbers count accidents. A dashed arrow rests only on a rule of railroading."
    return Drawing("Causes that lead to causes", data, draw, key)
