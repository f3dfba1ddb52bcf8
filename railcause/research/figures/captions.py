"""What a figure says of its filters, its sources and the store that it was drawn from."""

import shlex
from collections.abc import Collection
from datetime import date
from typing import Any, Protocol

from railcause.common.resources import VERSION
from railcause.presentation.labels import counted, filters_in_words
from railcause.research.figures.figure import Drawing, Figure
from railcause.sparql.filters import FACTOR_FILTERS, FILTERS
from railcause.sparql.library import Params
from railcause.sparql.results import Result
from railreports.sources import sources_among


class Citable(Protocol):
    """What a caption needs to know of the data that a figure was drawn from."""

    is_samples: bool

    def state(self) -> str: ...

    def query(self, name: str, params: Params, /) -> Result: ...


def figure_command(name: str, params: Params, within: Collection[str] = ()) -> str:
    words = ["railcause", "figure", name]
    for key, value in params.items():
        values = value if isinstance(value, list | tuple) else [value]
        words += [word for one in values if one not in (None, "") for word in ("--param", f"{key}={one}")]
    for held in [within] if isinstance(within, str) else within:
        words += ["--within", held]
    return shlex.join([*words, "-o", "figure.svg"])


def captioned(store: Citable, drawing: Drawing, params: Params, again: str) -> Figure:
    """`again` is the command or the page that draws it."""
    narrowing = {name: value for name, value in params.items() if name in FILTERS and name not in FACTOR_FILTERS}
    totals: list[Any] = store.query("totals", narrowing).rows
    matching = {row["source"]: row["accidents"] for row in totals}
    named = {row["source"] for row in drawing.data.rows} if "source" in drawing.data.columns else set(matching)
    filters = "; ".join(filters_in_words(params)) or "none"
    sources = drawing.sources or "; ".join(
        f"{one.label} ({counted(matching.get(one.id, 0), 'accident')})" for one in sources_among(set(map(str, named)))
    )
    if store.is_samples:
        sources += ", as retold in railcause's samples, which are not to be cited"
    maker = f"railcause {VERSION}, from a store in state {store.state()}"
    told = (
        f"{drawing.title}. Filters: {filters}.", drawing.choices,
        f"Sources: {sources}. Drawn on {date.today()} by {maker}. To draw it again: {again}",
    )  # fmt: skip
    citation = " ".join(filter(None, told))
    return Figure(drawing, filters, f"{sources}. Drawn by {maker}", citation)
