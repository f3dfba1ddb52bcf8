"""The forms with which a user overrules the reader, and the list of corrections."""

import textwrap
from collections.abc import Callable, Sequence
from functools import partial

import streamlit as st

from railcause.common.errors import RailcauseError
from railcause.common.wording import capitalised, railroad_names
from railcause.frontends.explorer import address
from railcause.frontends.explorer.cards import factor_cards, highlighted_text
from railcause.frontends.explorer.links import accident_link
from railcause.frontends.explorer.markup import empty, join, notice, section, show, tag
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.view import View
from railcause.graph.vocabulary import concepts, failure_modes
from railcause.presentation.labels import label
from railcause.presentation.narrative import factor_title
from railcause.storage.corrections.fields import FIELDS
from railcause.storage.corrections.model import ROLES, Correction, Standing
from railreports.records import Factor, Report

SAMPLES_FIXED = (
    "The samples cannot be corrected: they are retellings, made anew with each version of railcause, "
    "so a correction would be lost. Corrections belong to a store of your own reports."
)
_MESSAGE = "correction-message"
_ACTIONS = ("Confirm", "Reject", "Reclassify", "Add a cause", "Fix a field", "Remove the report")


def attempt(change: Callable[[], str]) -> None:
    """Make a change and draw the page again, with what `change` says of it; or say why it was refused."""
    try:
        with st.spinner("Saving…"):
            st.session_state[_MESSAGE] = change()
    except RailcauseError as error:
        notice(f"Nothing was changed: {error}.")
    else:
        st.rerun()


def announce_change() -> None:
    with st.container():
        if message := st.session_state.pop(_MESSAGE, None):
            notice(message)


def correct_accident(view: View, report: Report) -> None:
    if view.store.is_samples:
        empty(SAMPLES_FIXED, " ", address.link(address.url("add"), "Add reports"), " to start one.")
        return
    announce_change()
    forms, record = st.columns(2, gap="large")
    with forms:
        section("Correct this record", "Corrections are kept apart from what was read, and can be undone.")
        actions = _ACTIONS if report.factors else _ACTIONS[3:]
        action = st.radio("What to do", actions, horizontal=True, label_visibility="collapsed")
        if action == "Remove the report":
            _remove(view, report)
        else:
            make = _form(view, report, action)
            reason = st.text_input("Note", placeholder="Why, for whoever reads this later")
            if st.button("Save correction", type="primary"):
                attempt(lambda: f"Saved: {make(note=reason).summary}.")
        section("Corrections so far")
        list_corrections(view, view.store.corrections.standings(report.id), name_accidents=False)
    with record:
        section("The record now")
        adding = action == "Add a cause"
        show(highlighted_text(report, view.store.text(report.id), None) if adding else factor_cards(report))


def _form(view: View, report: Report, action: str) -> Callable[..., Correction]:
    """The action's inputs. Returns the call that makes the correction, given its note."""
    desk = view.store.corrections
    if action == "Fix a field":
        field = st.selectbox("Field", list(FIELDS), format_func=capitalised)
        now = railroad_names(report) if field == "railroads" else getattr(report, field)
        hint = "Leave it empty for unknown. Put ; between railroads."
        value = st.text_input("Value", "" if now is None else str(now), help=hint, key=f"value-{report.id}-{field}")
        return partial(desk.set_field, report.id, field, value)
    if action == "Add a cause":
        mode, role = _mode_and_role(None, "contributing")
        quote = st.text_area("Quote", placeholder="Copy the words from the text beside this form")
        return partial(desk.add, report.id, mode, quote, role=role)
    factors = {factor.id: factor for factor in report.factors}
    names = {key: f"{n}. {factor_title(f)}{_opening(f)}" for n, (key, f) in enumerate(factors.items(), 1)}
    factor = factors[st.selectbox("Factor", list(factors), format_func=names.__getitem__)]
    if action == "Reclassify":
        mode, role = _mode_and_role(factor.mode, factor.role)
        return partial(desk.reclassify, report.id, factor.id, mode, role=role)
    return partial(desk.confirm if action == "Confirm" else desk.reject, report.id, factor.id)


def _opening(factor: Factor) -> str:
    """What tells apart the factors of one mode in several findings."""
    return f": {textwrap.shorten(factor.evidence[0].quote, 50, placeholder='…')}" if factor.finding else ""


def _mode_and_role(mode: str | None, role: str) -> tuple[str, str]:
    modes = sorted({*concepts("mode"), *filter(None, [mode])}, key=lambda other: failure_modes()[other].label)
    left, right = st.columns([2, 1])
    return (
        left.selectbox("Cause", modes, modes.index(mode) if mode else 0, partial(label, "mode")),
        right.selectbox("Role", ROLES, ROLES.index(role) if role in ROLES else 0, partial(label, "role")),
    )


def _remove(view: View, report: Report) -> None:
    sure = st.checkbox("Delete this accident and its stored text. Adding the file again brings it back, as corrected.")
    if st.button("Remove", type="primary", disabled=not sure):
        view.store.remove(report.id)
        address.go("accidents")


def list_corrections(view: View, standings: Sequence[Standing], *, name_accidents: bool) -> None:
    if not standings:
        empty("No corrections yet.")
    shown, pager = paged(standings[::-1], 20)
    for entry in shown:
        correction = entry.correction
        words, button = st.columns([5, 1], vertical_alignment="center")
        with words:
            when = f"{correction.time[:16].replace('T', ' ')} UTC"
            show(
                tag("p", accident_link(view.find_report(correction.accident))) if name_accidents else None,
                tag("p", capitalised(correction.summary)),
                tag("p.note", join(capitalised(entry.status), when, correction.note, between=" · ")),
            )
        if view.can_correct and not correction.undone and button.button("Undo", key=f"undo-{correction.id}"):
            attempt(partial(_undo, view, correction.id))
    show(pager)


def _undo(view: View, correction_id: str) -> str:
    return f"Undone: {view.store.corrections.undo(correction_id).summary}."
