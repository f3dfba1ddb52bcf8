"""Accident: one report, its causes, and the words that they rest on."""

import re
from itertools import starmap

import streamlit as st

from railcause.common.wording import RETELLING_NOTICE, accident_title, capitalised
from railcause.frontends.explorer import accident_details, address, charts, correcting
from railcause.frontends.explorer.cards import factor_cards, highlighted_text
from railcause.frontends.explorer.diagram import why_because
from railcause.frontends.explorer.html_tables import as_shown, result_table
from railcause.frontends.explorer.markup import Html, empty, note, notice, section, show, tag, title
from railcause.frontends.explorer.navigation import tabs
from railcause.frontends.explorer.view import View
from railcause.presentation.highlights import all_evidence
from railcause.presentation.narrative import ADDRESS, citation, is_coded, report_name, summary_fields
from railreports.records import Report
from railreports.sources.fra.codes import railroad_name
from railreports.sources.fra.narratives import narratives_in

_TABS = {
    "causes": "Causes and text",
    "signals": "Signals and crews",
    "rules": "Rules and recommendations",
    "similar": "Similar accidents",
    "correct": "Correct",
}


def render(view: View) -> None:
    asked = address.value("id")
    if not (report := view.find_report(asked)):
        title("Accident")
        missing = f"This store holds no accident “{asked}”. " if asked else ""
        empty(missing, address.link(address.url("accidents"), "Choose one from the list"), ".")
        return
    _summary(view, report)
    tab = tabs({name: text for name, text in _TABS.items() if name != "correct" or not view.read_only})
    if tab == "causes":
        _causes(view, report)
    elif tab == "signals":
        accident_details.signals_and_crews(report)
    elif tab == "rules":
        accident_details.rules_and_recommendations(report)
    elif tab == "similar":
        _similar(view, report)
    else:
        correcting.correct_accident(view, report)
    section("Cite this record")
    st.code(citation(report), language=None, wrap_lines=True)


def _summary(view: View, report: Report) -> None:
    title(accident_title(report), capitalised(report_name(report)))
    if report.retelling and not view.store.is_samples:
        show(tag("p.samples", RETELLING_NOTICE))
    for railroad, narrative in narratives_in(view.store.text(report.id)) if is_coded(report) else ():
        show(tag("blockquote.narrative", tag("h3", f"Narrative by {railroad_name(railroad)}"), tag("p", narrative)))
    show(tag("dl.facts", *starmap(_fact, summary_fields(report).items())))
    if fixed := [amendment.change for amendment in report.corrections if not amendment.factor]:
        note(f"Corrected: a user {'; '.join(fixed)}.")
    if report.warnings:
        show(tag("div.samples", tag("b", "Warnings"), *(tag("p", capitalised(text)) for text in report.warnings)))


def _fact(name: str, value: str) -> Html:
    shown = tag("a", value, href=value, target="_blank", rel="noopener noreferrer") if name == ADDRESS else value
    is_wide = len(value) > 110 or name in ("Stated cause", ADDRESS)
    return tag("div.wide" if is_wide else "div", tag("dt", name), tag("dd", shown))


def _causes(view: View, report: Report) -> None:
    if not report.findings:  # a board's own list comes before railcause's picture of it
        why_because(view, report)
    passages = {f"{evidence.start}-{evidence.end}": (evidence.start, evidence.end) for evidence in all_evidence(report)}
    if (at := address.value("at")) and at not in passages:
        notice("The passage that this address points to is not among the report's evidence.")
    findings, text = st.columns([2, 3], gap="medium")
    with findings:
        section("Findings" if report.findings else "Causes", "Click a quote to see it in the text.")
        show(factor_cards(report))
    with text:
        name = "The retelling" if report.retelling else "The coded record" if is_coded(report) else "The report"
        section(name, "Colour marks a cause's evidence; dots mark that of links, signals, crews and rules.")
        show(highlighted_text(report, view.store.text(report.id), passages.get(at) or _found()))
    if report.findings:
        why_because(view, report)


def _found() -> tuple[int, int] | None:
    """The words that a search found."""
    place = re.fullmatch(r"([0-9]{1,9})-([0-9]{1,9})", address.value("found"))
    return (int(place[1]), int(place[2])) if place else None


def _similar(view: View, report: Report) -> None:
    section("Similar accidents", "A shared cause scores 3, the same kind of accident 1 and a shared railroad 1.")
    result = view.ask("similar-accidents", id=report.id)
    if result.bindings:
        result_table(view, result.rows, result.columns)
        charts.offer(as_shown(result), "similar-accidents")
    else:
        view.say_none("similar accidents")
