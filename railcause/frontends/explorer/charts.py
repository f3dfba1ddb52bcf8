"""Charts. Each offers a figure, its data and the SPARQL that gives the same numbers."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any
from urllib.parse import urlsplit

import streamlit as st

from railcause.frontends.explorer import address
from railcause.frontends.explorer.links import cause_link, path_url
from railcause.frontends.explorer.markup import Html, join, note, show, tag
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import label, links_in_words, unknown_in
from railcause.presentation.palette import FAMILY_COLOURS, mode_colour, tint
from railcause.research.figures.bars import Bar as Bar
from railcause.research.figures.bars import bar_chart
from railcause.research.figures.captions import captioned
from railcause.research.figures.figure import MEDIA_TYPES, Drawing, Figure
from railcause.sparql.parameters import Value
from railcause.sparql.results import Result
from railreports.sources import source_named, sources_among

LINK_BARS = "Full colour: in the report's words. Pale: by a rule of railroading. Click a bar for its quotes."
_FIGURES = {"accidents": "accidents", "primary": "as primary cause", "killed": "killed", "injured": "injured"}


def link_bar(row: Row, end: str, *, names_both: bool) -> Bar:
    """A row of `causal-links`, named by one `end`: "cause" or "effect"."""
    other = label("mode", row["effect" if end == "cause" else "cause"]).lower()
    name = label("mode", row[end]) + (f" ({other})" if names_both else "")
    hint = links_in_words(row["accidents"], row["stated"], row["hedged"])
    return Bar(
        name, row["accidents"], path_url(row["cause"], row["effect"]), mode_colour(row[end]), row["stated"], hint
    )


def _count(bar: Bar) -> str:
    return f"{round(bar.length, 3):,}"


def bars(items: Sequence[Bar], most: int = 12) -> None:
    """Ranked bars. They are links, so the keyboard and a new tab work too."""
    longest = max(max(bar.length for bar in items), 0) or 1
    widest_count = max(len(_count(bar)) for bar in items)
    room = f"(100% - {widest_count + 1}ch)"

    def row(bar: Bar) -> Html:
        solid = bar.length if bar.solid is None else bar.solid
        fills = (
            tag("span.fill", style=f"width:calc({room} * {length / longest:.4f});background:{colour}")
            for length, colour in ((solid, bar.colour), (bar.length - solid, tint(bar.colour, 0.4)))
            if length > 0
        )
        track = tag("span.track", *fills, tag("span.count", _count(bar)))
        return tag(
            "a.bar" if bar.href else "div.bar", tag("span.name", bar.label), track, href=bar.href, title=bar.hint
        )

    rest = items[most:]
    more = tag("details", tag("summary", f"{len(rest)} more"), *map(row, rest)) if rest else None
    show(tag("div.bars", *map(row, items[:most]), more))


def figures(by_source: dict[str, Row], *, named: bool) -> None:
    """A card for each number; or, if the sources are to be `named`, a card for each source."""

    def figure(row: Row, column: str) -> Html:
        name = _FIGURES[column]
        if row.get(f"{column}_unknown") == row["accidents"]:
            return join(tag("b", "Unknown"), tag("span", name))
        name = name.removesuffix("s") if row[column] == 1 else name
        return join(tag("b", f"{row[column]:,}"), tag("span", name, unknown_in(row, column)))

    cards = []
    for source in (one.id for one in sources_among(by_source)):
        numbers = [figure(by_source[source], column) for column in _FIGURES if column in by_source[source]]
        if named:
            cards.append(
                tag("div.figure.source", tag("h3", source_named(source).label), *(tag("p", one) for one in numbers))
            )
        else:
            cards += [tag("div.figure", one) for one in numbers]
    show(tag("div.figures", *cards))


def legend(families: Iterable[str]) -> None:
    present = set(families)
    show(tag("p.legend", join(*(cause_link(family) for family in FAMILY_COLOURS if family in present), between=" ")))


def notes(result: Result) -> None:
    if result.notes:
        note(" ".join(result.notes))


def offer(result: Result, name: str, caption: str = "Data and SPARQL") -> None:
    """The result's notes, its rows as CSV, and its query."""
    notes(result)
    with st.popover(caption, type="tertiary", key=f"offer-{name}"):
        rows = partial(result.to_csv, for_excel=True)
        st.download_button("Download CSV", rows, f"{name}.csv", "text/csv", f"csv-{name}", on_click="ignore")
        _query(result)


def offer_figure(view: View, drawing: Drawing, name: str, result: Result | None = None, **params: Value) -> None:
    """The chart as a picture, exactly its rows, its citation, and the query behind it with all of its `result`."""
    figure = captioned(view.store, drawing, {**view.filters, **params}, _this_view())
    notes(drawing.data)
    with st.popover("Figure, data and SPARQL", type="tertiary", key=f"offer-{name}"):
        with st.container(horizontal=True):
            figure_files(figure, name)
            if result:
                rows, file = partial(result.to_csv, for_excel=True), f"{name}-all.csv"
                st.download_button("All rows and columns", rows, file, "text/csv", f"all-{name}", on_click="ignore")
        st.code(figure.citation, language=None, wrap_lines=True)
        _query(drawing.data)


def _this_view() -> str:
    page = urlsplit(st.context.url or "").path.rpartition("/")[2]
    return f"the explorer's page /{page}{address.here(page=None, asked=None).removesuffix('?')}"


def figure_files(figure: Figure, name: str) -> None:
    for format, media_type in MEDIA_TYPES.items():
        content, file = partial(figure.to_bytes, format), f"{name}.{format}"
        st.download_button(format.upper(), content, file, media_type, f"{format}-{name}", on_click="ignore")


def _query(result: Result) -> None:
    show(address.link(address.url("query", tab="editor", sparql=result.sparql), "Open in the SPARQL editor"))
    st.code(result.sparql, "sparql", height=280)


def ranking(
    view: View,
    title: str,
    items: Sequence[Bar],
    result: Result,
    name: str,
    most: int = 12,
    solid: str = "",
    **params: Value,
) -> None:
    """Bars of accidents, with their downloads. `solid` names the part in full colour."""
    bars(items, most)
    offer_figure(view, bar_chart(title, items, result, solid=solid), name, result, **params)


def draw(drawing: Drawing, name: str) -> dict[str, Any] | None:
    """Returns the mark that the user clicked, if any."""
    chart = drawing.draw()
    if not isinstance(chart.params, list):
        st.altair_chart(chart, width="stretch", key=name, alt=drawing.title)
        return None
    event = st.altair_chart(chart, width="stretch", on_select="rerun", key=name, alt=drawing.title)
    return next(iter(event["selection"].get("picked", [])), None)
