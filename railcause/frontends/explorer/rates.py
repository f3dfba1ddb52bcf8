"""The rates that Trends and Compare offer where train-miles are held."""

from functools import partial

import streamlit as st

from railcause.frontends.explorer import charts
from railcause.frontends.explorer.count_links import list_url, within_years
from railcause.frontends.explorer.html_tables import as_shown, result_table
from railcause.frontends.explorer.markup import empty, note, notice, show, tag
from railcause.frontends.explorer.navigation import tabs
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import counted, modes_in_words
from railcause.research.figures.rates import rates_drawing
from railcause.sparql.parameters import Value
from railcause.sparql.rates import RATES, WARNING, rate_in_words
from railcause.sparql.results import Result


def are_chosen(view: View) -> bool:
    """Offers the choice between shares and rates, if there is one."""
    return view.store.has_train_miles() and tabs({"shares": "Shares", RATES: "Rates per million train-miles"}) == RATES


def by_year(view: View, mode: str) -> None:
    params: dict[str, Value] = {"mode": mode or None, "by": None if "railroad" in view.filters else "year"}
    if _has_rates(result := _ask(view, params)):
        _draw(view, result, mode, [f"In all, {rate_in_words(result.rows)}."], params)


def by_railroad(view: View, mode: str) -> None:
    """A chosen railroad stands against the others in the years for which it has a rate."""
    everyone = {name: text for name, text in view.filters.items() if name not in ("railroad", "fault")}
    params: dict[str, Value] = {"mode": mode or None, "by": "railroad", "fault": None}
    chosen = None
    if "fault" in view.filters:
        note("A comparison counts every cause of these accidents, whoever was at fault.")
    if "railroad" in view.filters:
        if not _has_rates(own := _ask(view, params)):
            return
        row: Row = own.rows[0]
        chosen = row["railroad"]
        everyone |= within_years(row["first"], row["last"])
    view = View(view.store, everyone, view.read_only)
    if not _has_rates(result := _ask(view, params)):
        return
    rows: list[Row] = result.rows
    sentences = [f"{chosen}: {rate_in_words([row])}." for row in rows if row["railroad"] == chosen]
    if others := [row for row in rows if row["railroad"] != chosen]:
        sentences.append(
            f"{counted(len(others), 'other railroad' if chosen else 'railroad')}: {rate_in_words(others)}."
        )
    _draw(view, result, mode, sentences, params, chosen)


def _ask(view: View, params: dict[str, Value]) -> Result:
    with st.spinner("Counting…"):
        return view.store.query(RATES, view.filters | params)


def _has_rates(result: Result) -> bool:
    if not result.bindings:
        empty(" ".join(result.notes) or "No month under these filters has both train-miles and accident records.")
    return bool(result.bindings)


def _draw(
    view: View, result: Result, mode: str, sentences: list[str], params: dict[str, Value], chosen: str | None = None
) -> None:
    for warning in (text for text in result.notes if text.startswith(WARNING)):
        notice(warning)
    show(*(tag("p.finding", sentence) for sentence in sentences))
    drawing = rates_drawing(result, modes_in_words(mode.split(",") if mode else ()) or "Accidents", chosen)
    charts.draw(drawing, RATES)
    note(drawing.key)
    charts.offer_figure(view, drawing, RATES, as_shown(result), **params)
    result_table(view, result.rows, result.columns, partial(list_url, RATES, params))
