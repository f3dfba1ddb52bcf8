"""Review: what needs a human eye, and the corrections made so far."""

import io
from collections.abc import Callable
from functools import partial

import streamlit as st

from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, correcting, writing
from railcause.frontends.explorer.links import quote_link, quoted
from railcause.frontends.explorer.markup import Html, empty, join, note, section, show, tag, title
from railcause.frontends.explorer.navigation import tabs
from railcause.frontends.explorer.row_list import Row, show_rows
from railcause.frontends.explorer.view import View
from railcause.frontends.explorer.writing import Told
from railcause.presentation.labels import counted, label
from railcause.storage.corrections.model import SUGGESTED, UNCLASSIFIED, UNFITTED, Correction, ReviewItem

_IMPORT = "import"
_MOST_NAMED = 5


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
        show(tag("p", link, " can be accepted or dismissed with one click."))
    order = "Unclassified causes come first, then warnings, findings that fit no mode, and missing fields."
    _list(view, items, order if items else "Nothing is left to look at.")


def _suggestions(view: View) -> None:
    items = [item for item in view.store.review() if item.reason == SUGGESTED]
    lead = "These passages look like causes, but the report gives them no clear part. None counts until it is accepted."
    _list(view, items, lead if items else "No cause is waiting for a decision.")


def _list(view: View, items: list[ReviewItem], lead: str) -> None:
    note(f"{counted(len(items), 'item')} left. " if items else None, lead)
    show_rows(items, partial(_words, view), partial(_controls, view) if view.can_correct else None)


def _words(view: View, item: ReviewItem) -> Html:
    report = view.find_report(item.accident)
    state = {"tab": "correct"} if view.can_correct and not item.mode else {}
    accident = tag("p", correcting.name_accident(view, item.accident, item.accident, **state))
    if report and (one := next((one for one in report.suggestions if one.mode == item.mode), None)):
        heading = tag("p", join(tag("b", label("mode", one.mode)), label("role", one.role), between=" · "))
        return join(accident, heading, *(quote_link(report, quote) for quote in one.evidence))
    reason = tag("b", capitalised(item.reason))
    if item.reason in (UNCLASSIFIED, UNFITTED):
        return join(accident, tag("p", reason), quoted(report, item.detail))
    return join(accident, tag("p", reason, ": ", item.detail))


def _controls(view: View, row: Row[ReviewItem]) -> None:
    item, desk = row.item, view.store.corrections

    def save(make: Callable[[], Correction]) -> Told:
        correction = make()
        return Told(correcting.saved(correction).words, partial(correcting.undone, view, correction.id))

    if item.mode:
        row.button("Accept", partial(save, partial(desk.accept, item.accident, item.mode)))
    elif item.reason in (UNCLASSIFIED, UNFITTED):
        key = writing.key(row.form, "mode")
        mode = correcting.choose_mode(key, "Give it a mode", label_visibility="collapsed", width=280)
        classify = partial(save, lambda: desk.classify(item.accident, item, correcting.chosen(key, "a mode")))
        row.button("Save", classify, disabled=not mode)
    row.button("Dismiss", partial(save, partial(desk.dismiss, item.accident, item)))


def _corrections(view: View) -> None:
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
        if view.can_correct:
            if st.file_uploader("A file of corrections", key=(key := writing.key(_IMPORT, "file"))):
                writing.button("Import", _IMPORT, partial(_import, view, key))
            writing.tell(_IMPORT)


def _import(view: View, key: str) -> Told:
    file = correcting.chosen(key, "a file")
    if not (taken := view.store.corrections.import_file((file.name, file.getvalue()))):
        return Told("The file holds no correction that is new to this store.")
    words = f"Imported {counted(len(taken), 'correction')}."
    if idle := [one.correction for one in taken if one.problem and not one.correction.undone]:
        names = list({correction.accident: correction.subject for correction in reversed(idle)}.values())[::-1]
        rest = f" and {counted(len(names) - _MOST_NAMED, 'more accident')}" if len(names) > _MOST_NAMED else ""
        words += f" {len(idle):,} cannot be applied here, for {'; '.join(names[:_MOST_NAMED])}{rest}."
    return Told(words)


def _exported(view: View) -> bytes:
    view.store.corrections.export_file(file := io.BytesIO())
    return file.getvalue()
