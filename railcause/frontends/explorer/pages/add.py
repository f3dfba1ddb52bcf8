"""Add reports: upload files or fetch them, and see what became of each."""

from functools import partial

import streamlit as st

from railcause.api.samples import open_for_reading, store_path
from railcause.api.store import Store
from railcause.common.errors import UsageError
from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, fetch_form, reading, writing
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, cause_link
from railcause.frontends.explorer.markup import Html, empty, join, note, notice, show, tag, title
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.view import View
from railcause.frontends.explorer.writing import Told
from railcause.presentation.labels import counted
from railcause.storage.outcomes import Outcome, more_changes

_FORM = "upload"
_MOST_LISTED, _MOST_FAILURES = 5, 20


def render(store: Store | None, read_only: bool) -> None:
    if read_only:
        title("Add reports")
        empty("This explorer is read-only, so it takes no reports.")
        return
    title("Add reports", "Reports as text, PDF, DOCX or web pages, FRA tables, or zip archives of them.")
    if not store or store.is_samples:
        note(f"The first report that can be read starts your own store in {store_path()}. The samples stay out of it.")
    read = reading.last_read()
    if read and read.is_running:
        _progress(read)
        note("This goes on if you leave the page, and its outcome waits for you here.")
        return
    chosen = writing.key(_FORM, "files")
    if st.file_uploader("Files", accept_multiple_files=True, key=chosen):
        writing.button("Read these files", _FORM, partial(_start, chosen), primary=True)
    writing.tell(_FORM)
    fetch_form.render()
    if read:
        # The read may have made the store since this page began.
        _report(View(open_for_reading(), {}, read_only) if any(o.accidents for o in read.outcomes) else None, read)
        read.is_seen = True


def _start(chosen: str) -> Told:
    if not (files := st.session_state.get(chosen)):
        raise UsageError("choose the files first")
    reading.start([(file.name, file.getvalue()) for file in files])
    return Told("")  # the read tells its own outcome


@st.fragment(run_every=0.5)
def _progress(read: reading.Read) -> None:
    if not read.is_running:
        st.rerun()
    st.progress(read.share, read.progress)
    if isinstance(read, reading.Fetch) and read.doing:
        st.button("Stop, and read what has come", on_click=read.cancel.set, disabled=read.cancel.is_set())


def _report(view: View | None, read: reading.Read) -> None:
    notice(f"{read.summary} ", address.link(address.url(""), "See the overview") if view else None)
    if isinstance(read, reading.Fetch) and read.failures:
        rest = len(read.failures[_MOST_FAILURES:])
        more = tag("p.note", f"And {counted(rest, 'more failure')}.") if rest else None
        show(table(("What could not be fetched",), ((failure,) for failure in read.failures[:_MOST_FAILURES])), more)
    if read.outcomes:
        shown, pager = paged(sorted(read.outcomes, key=lambda outcome: outcome.status != "refused"))
        rows = ((outcome.file, capitalised(outcome.status), _details(view, outcome)) for outcome in shown)
        show(table(("File", "Outcome", "What was read, or why not"), rows), pager)


def _details(view: View | None, outcome: Outcome) -> Html:
    added = outcome.accidents[: len(outcome.accidents) - len(outcome.changes)]
    lines = [tag("p", capitalised(outcome.reason))]
    for accident_id in added[:_MOST_LISTED]:
        if view and (report := view.find_report(accident_id)):
            modes = dict.fromkeys(factor.mode for factor in report.factors if factor.is_causal)
            lines += [accident_link(report), tag("p", join(*map(cause_link, modes), between=" · "))]
    if len(added) > _MOST_LISTED:
        lines.append(tag("p.note", f"And {counted(len(added) - _MOST_LISTED, 'more accident')}."))
    for change in outcome.changes[:_MOST_LISTED]:
        # A report's id may have changed with it; a table's never do.
        accident_id = outcome.accidents[-1] if len(outcome.changes) == 1 else change.accident
        report = view.find_report(accident_id) if view else None
        lines += [
            accident_link(report) if report else tag("p", change.accident),
            tag("p", f"Updated: {change.summary}"),
        ]
    if rest := outcome.changes[_MOST_LISTED:]:
        lines.append(tag("p.note", f"Updated: {more_changes(rest)}."))
    lines += [tag("p.note", f"Warning: {warning}") for warning in outcome.warnings[:_MOST_LISTED]]
    lines += [tag("p.note", f"Left out: {row}") for row in outcome.bad_rows[:_MOST_LISTED]]
    listed = {"more warning": outcome.warnings, "more bad row": outcome.bad_rows}
    for noun, items in listed.items():
        if len(items) > _MOST_LISTED:
            lines.append(tag("p.note", f"And {counted(len(items) - _MOST_LISTED, noun)}."))
    return join(*lines)
