"""Overview: what keeps going wrong, when and where."""

import streamlit as st

from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.count_links import exactly, within_years
from railcause.frontends.explorer.markup import note, section, show, tag, title
from railcause.frontends.explorer.pages.places import states
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import exact_label
from railcause.presentation.palette import mode_colour
from railcause.research.figures.yearly import families_by_year
from railcause.sparql.results import Result
from railcause.sparql.years import held_years
from railreports.sources import source_named, sources_among


def render(view: View) -> None:
    title(
        "What keeps going wrong?",
        "These are counts of reported accidents, not rates: they do not say how safe a railroad, state or year was.",
    )
    years, totals = view.ask_together("causes-over-time", "totals")
    rows: list[Row] = totals.rows
    if not rows:
        view.say_none("accidents")
        return
    numbers = {row["source"]: row for row in rows}
    charts.figures(numbers, named=len(rows) > 1)
    charts.offer(totals, "totals")
    sources = [source.id for source in sources_among(numbers)]
    left, right = st.columns([3, 2], gap="large")
    with left:
        section(
            "Recurring causes", "Full colour: the primary cause. Pale: contributing. Click a bar for its accidents."
        )
        for source in sources:
            _ranking(view, source if sources[1:] else None)
    with right:
        section("Accidents by state", "Those that have a cause. Click a state for its accidents.")
        states(view, view.ask("places-known"))
    section("Causes over time", "An accident counts once for each family of causes that it had.")
    _over_time(view, years, sources)


def _ranking(view: View, source: str | None) -> None:
    """Of one source among several, since their numbers do not compare."""
    own = {"source": source} if source else {}
    causes = view.store.query("recurring-causes", view.params("recurring-causes") | own)
    if source:
        show(tag("h3", source_named(source).label))
    if not causes.bindings:
        view.say_none("causes")
        return
    bars, name = [_bar(row, own) for row in causes.rows], "-".join(["recurring-causes", *own.values()])
    charts.ranking(view, "Recurring causes", bars, causes, name, 5 if source else 12, "primary", **own)


def _bar(row: Row, own: dict[str, str]) -> charts.Bar:
    hint = (
        f"Primary in {row['primary']:,}, contributing in {row['accidents'] - row['primary']:,}; "
        f"only inferred in {row['inferred']:,}; corrected in {row['corrected']:,}"
    )
    marks = [f"{row[mark]:,} {mark}" for mark in ("inferred", "corrected") if row[mark]]
    name = exact_label(row["mode"]) + (f" ({', '.join(marks)})" if marks else "")
    href = address.url("cause", **exactly(row["mode"]), **own)
    return charts.Bar(name, row["accidents"], href, mode_colour(row["mode"]), row["primary"], hint)


def _over_time(view: View, result: Result, sources: list[str]) -> None:
    """A bar leads to its accidents."""
    if not (dated := {row["source"] for row in result.rows}):
        view.say_none("dated accidents with a cause")
        return
    held = held_years(view.store.query("years-held"), view.filters)
    for source in filter(dated.__contains__, sources):
        own = {"source": source} if sources[1:] else {}
        if own:
            show(tag("h3", source_named(source).label))
        drawing = families_by_year(result, source, held[source])
        if picked := charts.draw(drawing, f"years-{source}"):
            address.go("cause", mode=picked["family"], **within_years(picked["year"], picked["year"]), **own)
        if drawing.key:
            note(drawing.key)
        charts.offer_figure(view, drawing, f"causes-over-time-{source}")
