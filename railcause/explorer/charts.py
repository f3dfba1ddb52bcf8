"""Charts. Each offers its data and the SPARQL that gives the same numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

import altair as alt
import pandas
import streamlit as st

from railcause.explorer import address
from railcause.explorer.links import cause_link
from railcause.explorer.markup import Html, join, note, show, tag
from railcause.explorer.view import Row, View
from railcause.presentation.labels import SOURCES
from railcause.presentation.palette import FAMILY_COLOURS, NEUTRAL, tint
from railcause.sparql.results import Result


@dataclass(frozen=True)
class Bar:
    label: str
    length: float
    href: str | None = None
    colour: str = NEUTRAL
    solid: float | None = None  # the part drawn in full colour; all of it by default
    hint: str | None = None


def bars(items: Sequence[Bar], most: int = 12) -> None:
    """Ranked bars. They are links, so the keyboard and a new tab work too."""
    longest = max(max(bar.length for bar in items), 0) or 1

    def row(bar: Bar) -> Html:
        solid = bar.length if bar.solid is None else bar.solid
        fills = (
            tag("span.fill", style=f"width:{88 * length / longest:.2f}%;background:{colour}")
            for length, colour in ((solid, bar.colour), (bar.length - solid, tint(bar.colour, 0.4)))
            if length > 0
        )
        track = tag("span.track", *fills, tag("span.count", f"{round(bar.length, 3):,}"))
        return tag(
            "a.bar" if bar.href else "div.bar", tag("span.name", bar.label), track, href=bar.href, title=bar.hint
        )

    rest = items[most:]
    more = tag("details", tag("summary", f"{len(rest)} more"), *map(row, rest)) if rest else None
    show(tag("div.bars", *map(row, items[:most]), more))


def figures(by_source: dict[str, dict[str, int | None]], *, named: bool) -> None:
    """A card for each number; or, if the sources are to be `named`, a card for each source."""

    def figure(name: str, number: int | None) -> Html:
        return join(
            tag("b", "Unknown" if number is None else f"{number:,}"),
            tag("span", name.removesuffix("s") if number == 1 else name),
        )

    cards = []
    for source in filter(by_source.__contains__, SOURCES):
        numbers = [figure(*item) for item in by_source[source].items()]
        if named:
            cards.append(tag("div.figure.source", tag("h3", SOURCES[source]), *(tag("p", one) for one in numbers)))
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
        show(address.link(address.url("query", tab="editor", sparql=result.sparql), "Open in the SPARQL editor"))
        st.code(result.sparql, "sparql", height=280)


def causes_over_time(view: View, result: Result, mode: str | None = None, height: int = 240) -> None:
    """One chart for each source, since their numbers do not compare. A bar leads to its accidents."""
    rows: list[Row] = result.rows
    if not rows:
        view.say_none("dated accidents with a cause")
        return
    for source, name in SOURCES.items():
        if own := [row for row in rows if row["source"] == source]:
            if both := len(own) < len(rows):
                show(tag("h3", name))
            event = st.altair_chart(_yearly(own, height), on_select="rerun", key=f"years-{source}")
            for picked in event["selection"].get("picked", []):
                narrowed = {"from": picked["year"], "to": picked["year"]} | ({"source": source} if both else {})
                address.go("cause", mode=mode or picked["family"], **narrowed)
    if not mode:
        legend(row["family"] for row in rows)
    offer(result, "causes-over-time")


def _yearly(rows: list[Row], height: int) -> alt.Chart:
    frame = pandas.DataFrame(rows)
    years = list(range(frame["year"].min(), frame["year"].max() + 1))
    step = 1 if len(years) <= 12 else 5 if len(years) <= 35 else 10
    y_title = "Accidents" if frame["family"].nunique() == 1 else "Accidents, once per family"
    tallest = int(frame.groupby("year")["accidents"].sum().max())
    colours = alt.Scale(domain=list(FAMILY_COLOURS), range=list(FAMILY_COLOURS.values()))
    year_axis = alt.Axis(values=[year for year in years if year % step == 0], labelAngle=0, labelOverlap=True)
    chart: alt.Chart = (
        alt.Chart(frame, height=height)
        .mark_bar(cursor="pointer")
        .encode(
            x=alt.X("year:O", title=None, scale=alt.Scale(domain=years), axis=year_axis),
            y=alt.Y("accidents:Q", title=y_title, axis=alt.Axis(format=",d", tickCount=min(tallest, 5))),
            color=alt.Color("family:N", scale=colours, legend=None),
            tooltip=[
                alt.Tooltip("label:N", title="Family"),
                alt.Tooltip("year:O", title="Year"),
                alt.Tooltip("accidents:Q", title="Accidents"),
            ],
        )
        .add_params(alt.selection_point("picked", fields=["year", "family"]))
    )
    return chart
