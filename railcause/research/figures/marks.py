"""What the charts share."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from railcause.common.cells import plain
from railcause.presentation.palette import FAMILY_COLOURS

if TYPE_CHECKING:
    import pandas


def frame(rows: Iterable[Mapping[str, Any]]) -> "pandas.DataFrame":
    import pandas

    return pandas.DataFrame([{name: plain(cell) for name, cell in row.items()} for row in rows])


def family_colours(families: Iterable[str]) -> Any:
    """A colour for the column `label`, with a legend of the families that are drawn."""
    import altair as alt

    from railcause.presentation.labels import label

    present = set(families)
    drawn = [family for family in FAMILY_COLOURS if family in present]
    scale = alt.Scale(domain=[label("family", name) for name in drawn], range=[FAMILY_COLOURS[name] for name in drawn])
    legend = alt.Legend(
        title=None,
        orient="bottom",
        columns=alt.ExprRef("width < 420 ? 1 : width < 700 ? 3 : 5"),
        labelLimit=220,
        symbolOpacity=1,
    )
    return alt.Color("label:N", scale=scale, legend=legend)
