"""The forms with which a user overrules the reader, and the list of corrections."""

import textwrap
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from railcause.common.errors import UsageError
from railcause.common.wording import accident_title, capitalised, railroad_names
from railcause.frontends.explorer import address, writing
from railcause.frontends.explorer.cards import factor_cards, highlighted_text
from railcause.frontends.explorer.links import accident_link
from railcause.frontends.explorer.markup import Html, empty, join, section, show, tag
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.view import View
from railcause.frontends.explorer.writing import Told
from railcause.graph.vocabulary import concepts, failure_modes
from railcause.presentation.labels import label
from railcause.presentation.narrative import factor_title, report_name
from railcause.storage.corrections.fields import FIELDS
from railcause.storage.corrections.model import ROLES, Correction, Standing
from railreports.records import Factor, Report

SAMPLES_FIXED = (
    "The samples cannot be corrected: they are retellings, made anew with each version of railcause, "
    "so a correction would be lost. Corrections belong to a store of your own reports."
)
_FORM = "correction"
_ACTIONS = ("Confirm", "Reject", "Reclassify", "Add a cause", "Fix a field", "Remove the report")


def correct_accident(view: View, report: Report) -> None:
    if view.store.is_samples:
        empty(SAMPLES_FIXED, " ", address.link(address.url("add"), "Add reports"), " to start one.")
        return
    forms, record = st.columns(2, gap="large")
    with forms:
        section("Correct this record", "Corrections are kept apart from what was read, and can be undone.")
        actions = _ACTIONS if report.factors else _ACTIONS[3:]
        action = st.radio("What to do", actions, horizontal=True, label_visibility="collapsed")
        with st.container():
            if action == "Remove the report":
                _remove(view, report)
            else:
                _form(view, report, action)
        section("Corrections so far")
        list_corrections(view, view.store.corrections.standings(report.id), name_accidents=False)
    with record:
        section("The record now")
        adding = action == "Add a cause"
        show(highlighted_text(report, view.store.text(report.id), None) if adding else factor_cards(report))


def chosen(key: str, what: str) -> Any:
    """What a widget holds at the click."""
    if (value := st.session_state.get(key)) is None:
        raise UsageError(f"choose {what} first")
    return value


def saved(correction: Correction) -> Told:
    return Told(f"Saved: {correction.summary}.")


def undone(view: View, correction_id: str) -> Told:
    return Told(f"Undone: {view.store.corrections.undo(correction_id).summary}.")


def choose_mode(key: str, placeholder: str, **options: Any) -> str | None:
    modes = sorted(concepts("mode"), key=lambda mode: failure_modes()[mode].label)
    return st.selectbox("Cause", modes, None, partial(label, "mode"), key, placeholder=placeholder, **options)


def _form(view: View, report: Report, action: str) -> None:
    """Nothing is chosen for the user where there is a choice, so a stray click on the button saves nothing."""
    inputs = {"Fix a field": _field_inputs, "Add a cause": _cause_inputs}.get(action, partial(_factor_inputs, action))
    is_ready, make = inputs(view, report)
    note = writing.key(_FORM, f"note-{action}")
    st.text_input("Note", key=note, placeholder="Why, for whoever reads this later")

    def save() -> Told:
        return saved(make(st.session_state.get(note, "")))

    writing.button("Save correction", _FORM, save, primary=True, disabled=not is_ready)
    writing.tell(_FORM)


Inputs = tuple[bool, Callable[[str], Correction]]  # whether enough is chosen; what makes the correction, given its note


def _field_inputs(view: View, report: Report) -> Inputs:
    name, value = writing.key(_FORM, "field"), writing.key(_FORM, "value")
    field = st.selectbox("Field", list(FIELDS), None, capitalised, name, placeholder="Choose a field")
    now = field and (railroad_names(report) if field == "railroads" else getattr(report, field))
    hint = "Leave it empty for unknown. Put ; between railroads."
    st.text_input("Value", "" if now is None else str(now), help=hint, key=f"{value}-{field}", disabled=not field)

    def make(note: str) -> Correction:
        field = chosen(name, "a field")
        return view.store.corrections.set_field(report.id, field, chosen(f"{value}-{field}", "its value"), note=note)

    return bool(field), make


def _cause_inputs(view: View, report: Report) -> Inputs:
    mode, role, quote = (writing.key(_FORM, name) for name in ("mode", "role", "quote"))
    left, right = st.columns([2, 1])
    with left:
        is_ready = bool(choose_mode(mode, "Choose a cause"))
    right.selectbox("Role", ROLES, ROLES.index("contributing"), partial(label, "role"), role)
    st.text_area("Quote", key=quote, placeholder="Copy the words from the text beside this form")
    return is_ready, lambda note: view.store.corrections.add(
        report.id, chosen(mode, "a cause"), chosen(quote, "a quote"), role=chosen(role, "a role"), note=note
    )


def _factor_inputs(action: str, view: View, report: Report) -> Inputs:
    desk, factors = view.store.corrections, {factor.id: factor for factor in report.factors}
    which, mode, role = (writing.key(_FORM, name) for name in ("factor", "new-mode", "new-role"))
    names = {key: f"{n}. {factor_title(f)}{_opening(f)}" for n, (key, f) in enumerate(factors.items(), 1)}
    only = 0 if len(factors) == 1 and _FORM not in writing.outcomes() else None
    is_ready = bool(st.selectbox("Factor", list(names), only, names.__getitem__, which, placeholder="Choose a factor"))
    if action == "Reclassify":
        left, right = st.columns([2, 1])
        with left:
            choose_mode(mode, "As it is")
        right.selectbox("Role", ROLES, None, partial(label, "role"), role, placeholder="As it is")

    def make(note: str) -> Correction:
        factor = factors[chosen(which, "a factor")]
        if action != "Reclassify":
            return (desk.confirm if action == "Confirm" else desk.reject)(report.id, factor.id, note=note)
        new_mode = st.session_state.get(mode) or factor.mode
        # A rejected factor that is given a mode is meant to count again.
        new_role = st.session_state.get(role) or (factor.role if factor.role in ROLES else "contributing")
        if not any(map(st.session_state.get, (mode, role))):
            raise UsageError("choose a cause or a role first")
        return desk.reclassify(report.id, factor.id, new_mode, role=new_role, note=note)

    return is_ready, make


def _opening(factor: Factor) -> str:
    """What tells apart the factors of one mode in several findings."""
    return f": {textwrap.shorten(factor.evidence[0].quote, 50, placeholder='…')}" if factor.finding else ""


def _remove(view: View, report: Report) -> None:
    def remove() -> Told:
        if not st.session_state.get(sure):
            raise UsageError("tick the box first")
        view.store.remove(report.id)
        return Told(f"Removed {report_name(report)}: {accident_title(report)}. Adding its file again brings it back.")

    sure = writing.key(writing.PAGE, "sure")
    question = "Delete this accident and its stored text. Adding the file again brings it back, as corrected."
    writing.button("Remove", writing.PAGE, remove, primary=True, disabled=not st.checkbox(question, key=sure))


def list_corrections(view: View, standings: Sequence[Standing], *, name_accidents: bool) -> None:
    if not standings:
        empty("No corrections yet.")
    shown, pager = paged(standings[::-1], 20)
    for entry in shown:
        correction, form = entry.correction, f"undo-{entry.correction.id}"
        words, button = st.columns([5, 1], vertical_alignment="center")
        with words:
            when = f"{correction.time[:16].replace('T', ' ')} UTC"
            show(
                tag("p", name_accident(view, correction.accident, correction.subject)) if name_accidents else None,
                tag("p", capitalised(correction.summary)),
                tag("p.note", join(capitalised(entry.status), when, correction.note, between=" · ")),
            )
            writing.tell(form)
        if view.can_correct and not correction.undone:
            with button:
                writing.button("Undo", form, partial(undone, view, correction.id))
    show(pager)


def name_accident(view: View, accident_id: str, otherwise: str, **state: str) -> Html:
    report = view.find_report(accident_id)
    return accident_link(report, **state) if report else tag("b", otherwise)
