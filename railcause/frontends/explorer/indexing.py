"""Shows that a query is waiting for an index to be built."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.runtime.scriptrunner import RerunException, StopException

from railcause.frontends.explorer.markup import note
from railreports.progress import Meter


@contextmanager
def watch_indexing(notice: str) -> Iterator[Meter]:
    """Streamlit stops a page by raising from its next call. That is put off, so that a click does not lose the work."""
    place, stops = st.empty(), list[BaseException]()
    with place.container():
        note(notice)
        bar = st.progress(0.0)

    def advance(doing: str, done: int, total: int) -> None:
        try:
            if not stops:
                bar.progress(done / max(total, done, 1), doing)
        except (RerunException, StopException) as stop:
            stops.append(stop)

    yield advance
    if stops:
        raise stops[0]
    place.empty()
