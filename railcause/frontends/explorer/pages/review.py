"""Review: what needs a human eye, and the corrections made so far."""

import io
from functools import partial
from itertools import groupby
from operator import attrgetter

import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, correcting
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, quote_link
from railcause.frontends.explorer.markup import empty, join, note, section, show, tag, title
from railcause.frontends.explorer.navigation import paged, tabs
from railcause.frontends.explorer.view import View
from railcause.presentation.labels import counted, label
from railcause.research.review import SUGGESTED


def render(view: View) -> None:
    title("Review", "No reader is perfect. These lists cover the whole store, whatever the filters.")
    tab = tabs({"list": "To look at", "suggestions": "Suggested causes", "corrections": "Corrections"})
    if tab == "list":
        _to_look_at(view)
    elif tab == "suggestions":
        _suggestions(view)
    elif view.store.is_samples:
        empty(correcting.SAMPLES_FIXED)
    else:
        _corrections(view)


def _to_look_at(view: View) -> None:
    everything = view.store.review()
    items = [item for item in everything if item.reason != SUGGESTED]
    if suggested := len(everything) - len(items):
        link = address.link(address.here(tab="suggestions", page=None), counted(suggested, "suggested cause"))
        show(tag("p", link, " can be accepted with one click."))
    if not items:
        empty("Nothing needs a look: every cause is classified, and no report has a warning or a missing field.")
        return
    note("Unclassified causes come first, then warnings, findings that fit no mode, and missing fields.")
    shown, pager = paged([(*key, list(same)) for key, same in groupby(items, attrgetter("accident", "reason"))])
    state = {"tab": "correct"} if view.can_correct else {}
    rows = (
        (
            accident_link(view.find_report(accident), **state),
            capitalised(reason),
            join(*(tag("p", capitalised(item.detail)) for item in same)),
        )
        for accident, reason, same in shown
    )
    show(table(("Accident", "Why", "Detail"), rows), pager)


def _suggestions(view: View) -> None:
    correcting.announce_change()
    if not (rows := view.store.query("suggested-causes", limit=None).rows):
        empty("No cause is waiting for a decision.")
        return
    note("These passages look like causes, but the report gives them no clear part. None counts until it is accepted.")
    shown, pager = paged(rows, 20)
    for row in shown:
        accident, mode = str(row["id"]), str(row["mode"])
        if report := view.find_report(accident):
            words, button = st.columns([6, 1], vertical_alignment="center")
            quotes = [quote for one in report.suggestions if one.mode == mode for quote in one.evidence]
            with words:
                heading = join(tag("b", label("mode", mode)), label("role", row["role"]), between=" · ")
                show(tag("p", accident_link(report)), tag("p", heading), *(quote_link(report, q) for q in quotes))
            if view.can_correct and button.button("Accept", key=f"accept-{accident}-{mode}"):
                correcting.attempt(partial(_accept, view, accident, mode))
    show(pager)


def _accept(view: View, accident: str, mode: str) -> str:
    return f"Saved: {view.store.corrections.accept(accident, mode).summary}."


def _corrections(view: View) -> None:
    correcting.announce_change()
    listed, sharing = st.columns([3, 2], gap="large")
    with listed:
        section("Corrections so far")
        correcting.list_corrections(view, view.store.corrections.standings(), name_accidents=True)
    with sharing:
        section("Share", "One file holds them all. Importing it twice changes nothing.")
        st.download_button(
            "Export corrections",
            lambda: _exported(view),
            "corrections.json",
            "application/json",
            on_click="ignore",
        )
        if view.can_correct and (file := st.file_uploader("A file of corrections")) and st.button("Import"):
            correcting.attempt(lambda: _import(view, file.name, file.getvalue()))


def _import(view: View, name: str, content: bytes) -> str:
    taken = view.store.corrections.import_file((name, content))
    idle = sum(bool(standing.problem) for standing in taken)
    return f"Imported {counted(len(taken), 'correction')}." + (f" {idle} cannot be applied here." if idle else "")


def _exported(view: View) -> bytes:
    view.store.corrections.export_file(file := io.BytesIO())
    return file.getvalue()
