"""Overview: what keeps going wrong, when and where."""

import streamlit as st

from railcause.explorer import address, charts
from railcause.explorer.markup import note, section, title
from railcause.explorer.state_map import state_map
from railcause.explorer.view import Row, View
from railcause.presentation.palette import mode_colour
from railcause.sparql.results import Result


def render(view: View) -> None:
    title(
        "What keeps going wrong?",
        "These are counts of reported accidents, not rates: they do not say how safe a railroad, state or year was.",
    )
    causes, years, totals, states = view.ask_together(
        "recurring-causes", "causes-over-time", "totals", "accidents-by-state"
    )
    rows: list[Row] = totals.rows
    if not rows:
        view.say_none("accidents")
        return
    numbers = {row["source"]: {name: row[name] for name in ("accidents", "killed", "injured")} for row in rows}
    charts.figures(numbers, named=len(rows) > 1)
    charts.offer(totals, "totals")
    left, right = st.columns([3, 2], gap="large")
    with left:
        _ranking(view, causes)
    with right:
        _states(view, states, sum(row["accidents"] for row in rows))
    section("Causes over time", "An accident counts once for each family of causes that it had.")
    charts.causes_over_time(view, years)


def _ranking(view: View, causes: Result) -> None:
    section("Recurring causes", "Full colour: the primary cause. Pale: contributing. Click a bar for its accidents.")
    rows: list[Row] = causes.rows
    if not rows:
        view.say_none("causes")
        return
    charts.bars([_bar(row) for row in rows])
    charts.offer(causes, "recurring-causes")


def _bar(row: Row) -> charts.Bar:
    hint = (
        f"Primary in {row['primary']:,}, contributing in {row['accidents'] - row['primary']:,}; "
        f"only inferred in {row['inferred']:,}; corrected in {row['corrected']:,}"
    )
    marks = [f"{row[mark]:,} {mark}" for mark in ("inferred", "corrected") if row[mark]]
    name = f"{row['label']} ({', '.join(marks)})" if marks else row["label"]
    href = address.url("cause", mode=row["mode"])
    return charts.Bar(name, row["accidents"], href, mode_colour(row["mode"]), row["primary"], hint)


def _states(view: View, states: Result, total: int) -> None:
    section("Accidents by state", "Click a state for its accidents.")
    rows: list[Row] = states.rows
    if not rows:
        view.say_none("accidents with a known state")
        return
    state_map({row["state"]: row["accidents"] for row in rows})
    if stateless := total - sum(row["accidents"] for row in rows):
        note(f"With no state or province, such as those in Britain: {stateless:,}.")
    charts.offer(states, "accidents-by-state")
