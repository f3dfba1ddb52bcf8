"""Signals, rules and crews, across accidents."""

from functools import partial

import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.html_tables import result_table
from railcause.frontends.explorer.markup import empty, note, section, title
from railcause.frontends.explorer.navigation import tabs
from railcause.frontends.explorer.view import Row, View
from railcause.graph.vocabulary import concepts
from railcause.presentation.labels import heading, label

_TABS = {"sightings": "What crews saw", "signals": "Signals", "rules": "Rules", "crews": "Crews"}


def render(view: View) -> None:
    title("Signals, rules and crews", "What the investigation reports describe, across accidents.")
    tab = tabs(_TABS)
    if tab == "sightings":
        note("What each witness said that a signal showed, against what the report finds.")
        _browse(view, "signal-observations", "accounts of signals", "said", "indication")
    elif tab == "signals":
        _browse(view, "signals", "signals", "function", "function")
    elif tab == "rules":
        _standard_rules(view)
        _browse(view, "rule-citations", "cited rules", "standard", "standard")
    else:
        note("Being named is not being blamed. Namesakes in different reports are never taken for one person.")
        _browse(view, "crews", "crew members", "job", "crew")


def _standard_rules(view: View) -> None:
    result = view.ask("rules-cited")
    rows: list[Row] = result.rows
    if rows:
        section("Accidents that cite each standard rule", "Full colour: the report says that it was violated.")
        bars = [
            charts.Bar(capitalised(r["label"]), r["accidents"], address.here(only=r["standard"], page=None),
                       solid=r["violated"])
            for r in rows
        ]  # fmt: skip
        charts.ranking(view, "Accidents that cite each standard rule", bars, result, "rules-cited", 6, "violated")


def _browse(view: View, query: str, what: str, column: str, scheme: str) -> None:
    """A query's rows, which the user can narrow to one value of a column."""
    result = view.ask(query)
    if not result.bindings:
        view.say_none(what)
        return
    only = address.choice("only", concepts(scheme))
    words, chosen = partial(label, column), address.bound("only", only or None)
    st.selectbox(heading(column), list(concepts(scheme)), None, words, placeholder="Any", width=320, **chosen)
    if rows := [row for row in result.rows if not only or row[column] == only]:
        result_table(view, rows, result.columns)
    else:
        empty(f"None of these {what} is of that sort.")
    charts.offer(result, query)
