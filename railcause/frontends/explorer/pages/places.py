"""Map: where the accidents were, by their coordinates and by state."""

from collections import Counter

import streamlit as st

from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.markup import empty, note, section, title
from railcause.frontends.explorer.picker import chosen_modes, pick_cause
from railcause.frontends.explorer.state_map import state_map
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import label, modes_in_words
from railcause.presentation.palette import NEUTRAL, mode_colour
from railcause.research.figures import maps
from railcause.sparql.results import Result
from railreports.names.countries import nations


def render(view: View) -> None:
    mode = chosen_modes()
    heading, chooser = st.columns([2, 1], gap="large", vertical_alignment="center")
    with heading:
        title("Where it happens", "These are counts, not rates: they are high where there is much track and traffic.")
    with chooser:
        pick_cause(mode)
    places = view.ask("places-known", mode=mode or None)
    if not places.bindings:
        view.say_none("accidents with this cause" if mode else "accidents with a cause")
        charts.notes(places)
        return
    _dots(view, mode, places)
    colour = mode_colour(mode.split(",")[0]) if mode else NEUTRAL
    if len(by_country := _by(places, "country")) > 1:
        section("Countries")
        bars = [
            charts.Bar(label("country", c), n, _list(mode, country=_part(view, c)), colour)
            for c, n in by_country.items()
        ]
        charts.ranking(view, f"{_subject(mode)} by country", bars, places, "countries", 10, mode=mode)
    ranked, tiled = st.columns(2, gap="large")
    with ranked:
        section("States and provinces, the most first")
        if by_state := _by(places, "state"):
            bars = [charts.Bar(label("state", s), n, _list(mode, state=s), colour) for s, n in by_state.items()]
            charts.ranking(view, f"{_subject(mode)} by state", bars, places, "states", 10, mode=mode)
    with tiled:
        section("On a grid", "Click a state for its accidents.")
        states(view, places, mode)


def _subject(mode: str) -> str:
    return modes_in_words(mode.split(",")) if mode else "Accidents with a cause"


def _destination(mode: str) -> tuple[str, dict[str, str]]:
    """The page that lists the accidents."""
    if mode and "," not in mode:
        return "cause", {"mode": mode}
    return "accidents", {"mode": mode} if mode else {"caused": "true"}


def _list(mode: str, **narrowed: str) -> str:
    page, state = _destination(mode)
    return address.url(page, **state, **narrowed)


def _part(view: View, country: str) -> str:
    """Of the United Kingdom, the filter may leave only some nations."""
    chosen = view.filters.get("country", country).split(",")
    return country if country in chosen else ",".join(code for code in chosen if code in nations())


def _by(places: Result, column: str) -> dict[str, int]:
    counts: Counter[str] = Counter()
    rows: list[Row] = places.rows
    for row in rows:
        counts[row[column]] += row["accidents"]
    return {code: count for code, count in counts.most_common() if code}


def states(view: View, places: Result, mode: str = "") -> None:
    """The grid, of the result of `places-known`."""
    if by_state := {code: count for code, count in _by(places, "state").items() if maps.has_tile(code)}:
        state_map(by_state, lambda code: _list(mode, state=code))
        drawing = maps.state_tiles(
            f"{_subject(mode)} by state", by_state, places, [*maps.stateless(places), *places.notes]
        )
        charts.offer_figure(view, drawing, "state-grid", places, mode=mode)
    else:
        view.say_none("accidents with a known state")
        note(*maps.stateless(places))


def _dots(view: View, mode: str, places: Result) -> None:
    squares = maps.squares_for(view.filters)
    cells, lacking = view.ask("accidents-by-location", mode=mode or None, squares=squares), maps.unmapped(places)
    if not cells.bindings:
        empty(
            "None of these accidents has coordinates: only FRA records give them, and most only since 2011. ", *lacking
        )
        return
    drawing = maps.dot_map(f"{_subject(mode)} on the map", cells, squares, lacking)
    with st.container(key="dots"):
        picked = charts.draw(drawing, "map")
    if picked:
        corners = (picked["south"], picked["west"], picked["south"] + 1 / squares, picked["west"] + 1 / squares)
        page, state = _destination(mode)
        address.go(page, **state, area=",".join(f"{degrees:g}" for degrees in corners))
    note(drawing.key, " Click a dot for its accidents; choose a state for a finer grid.")
    charts.offer_figure(view, drawing, "map", cells, mode=mode)
