"""Add reports: upload files, and see what became of each."""

import streamlit as st

from railcause.api.samples import store_path
from railcause.api.store import Store
from railcause.api.uploads import add_uploads
from railcause.common.wording import capitalised
from railcause.frontends.explorer import address
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import accident_link, cause_link
from railcause.frontends.explorer.markup import Html, empty, join, note, notice, show, tag, title
from railcause.frontends.explorer.navigation import paged
from railcause.frontends.explorer.view import View
from railcause.presentation.labels import counted
from railcause.storage.outcomes import Outcome, more_changes, tally

_OUTCOMES, _ROUND = "upload-outcomes", "upload-round"
_MOST_LISTED = 5


def render(store: Store | None, read_only: bool) -> None:
    if read_only:
        title("Add reports")
        empty("This explorer is read-only, so it takes no reports.")
        return
    title("Add reports", "Reports as text, PDF, DOCX or web pages, FRA tables, or zip archives of them.")
    if not store or store.is_samples:
        note(f"The first report that can be read starts your own store in {store_path()}. The samples stay out of it.")
    round_number = st.session_state.setdefault(_ROUND, 0)  # a new key empties the uploader
    if files := st.file_uploader("Files", accept_multiple_files=True, key=f"upload-{round_number}"):
        if st.button("Read these files", type="primary"):
            st.session_state[_OUTCOMES] = _read([(file.name, file.getvalue()) for file in files])
            st.session_state[_ROUND] += 1
            st.rerun()
    elif outcomes := st.session_state.get(_OUTCOMES):
        _report(View(store, {}, read_only) if store else None, outcomes)


def _read(files: list[tuple[str, bytes]]) -> list[Outcome]:
    bar = st.progress(0.0, "Reading…")

    def advance(_: Outcome, done: int, total: int) -> None:
        bar.progress(done / total, f"Read {done} of {total}" if done < total else "Updating the graph…")

    return add_uploads(store_path(), files, advance)


def _report(view: View | None, outcomes: list[Outcome]) -> None:
    onward = address.link(address.url(""), "See the overview") if any(o.accidents for o in outcomes) else None
    notice(f"{counted(len(outcomes), 'file')}: {tally(outcomes)}. ", onward)
    shown, pager = paged(sorted(outcomes, key=lambda outcome: outcome.status != "refused"))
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
