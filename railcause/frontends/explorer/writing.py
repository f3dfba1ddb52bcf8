"""Every button that writes. It acts once, however often it is clicked, and what it did is told.

A second click makes Streamlit start the script again beside the first run, which it stops at its next call of
Streamlit. So a write and its outcome are kept under one lock, with no such call between them.
"""

import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from railcause.common.errors import RailcauseError
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import notice

PAGE = "page"  # the form whose outcome stands at the top, for a write that takes its own button away
_JOURNAL = "journal"


@dataclass
class Told:
    words: str
    undo: Callable[[], "Told"] | None = None
    row: Any = None  # the row of a list that it has settled
    is_seen: bool = False


@dataclass
class _Journal:
    """One session's writes, by the name of the form that made them."""

    lock: threading.Lock = field(default_factory=threading.Lock)
    view: tuple[str, ...] = ()
    visit: int = 0
    writes: Counter[str] = field(default_factory=Counter)
    told: dict[str, Told] = field(default_factory=dict)


def _journal() -> _Journal:
    journal: _Journal = st.session_state.setdefault(_JOURNAL, _Journal())
    return journal


def open_page(path: str) -> None:
    """Wait for a write that is under way. In another view forms start empty, and only unseen outcomes are kept."""
    journal, view = _journal(), (path, address.value("id"), address.value("tab"))
    with journal.lock:
        if view != journal.view:
            unseen = " ".join(told.words for told in journal.told.values() if not told.is_seen)
            journal.view, journal.told = view, {PAGE: Told(unseen)} if unseen else {}
            journal.visit += 1
    tell(PAGE)


def key(form: str, name: str) -> str:
    """A widget's key. It changes with each write of its form, so that nothing typed is used for a second one."""
    journal = _journal()
    return f"{name}-{form}-{journal.visit}-{journal.writes[form]}"


def button(label: str, form: str, change: Callable[[], Told], *, primary: bool = False, disabled: bool = False) -> None:
    """`change` reads its widgets from the session's state, since the page may not have caught up with them."""
    journal = _journal()
    st.button(
        label,
        key=key(form, f"write-{label}"),  # explorer.js knows these buttons by their keys
        on_click=partial(_write_once, journal, form, journal.writes[form], change),
        type="primary" if primary else "secondary",
        disabled=disabled,
    )


def _write_once(journal: _Journal, form: str, writes_before: int, change: Callable[[], Told]) -> None:
    with journal.lock:
        if journal.writes[form] != writes_before:
            return
        try:
            journal.told[form] = change()
        except RailcauseError as error:
            earlier = journal.told.get(form) or Told("")
            journal.told[form] = Told(f"Nothing was changed: {error}.", earlier.undo, earlier.row)
        else:
            journal.writes[form] += 1


def outcomes() -> dict[str, Told]:
    """The last of each form of this view."""
    return dict(_journal().told)


def tell(form: str) -> None:
    with st.container():  # always there, so that what follows keeps its place
        if (told := outcomes().get(form)) and told.words:
            notice(told.words)
            told.is_seen = True
