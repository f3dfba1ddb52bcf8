"""The form that starts a fetch. A visitor chooses among the publishers, and can name no address and no folder."""

from datetime import date
from functools import partial

import streamlit as st

from railcause.api.fetch import downloads_folder
from railcause.api.samples import store_path
from railcause.fetching.publishers import PUBLISHERS
from railcause.fetching.run import FIRST_YEAR, Request
from railcause.frontends.explorer import reading, writing
from railcause.frontends.explorer.markup import note, section
from railcause.frontends.explorer.writing import Told

_FORM = "fetch"


def render() -> None:
    section(
        "Fetch from a publisher",
        f"This uses the network. It downloads what is new into {downloads_folder(store_path())}, and reads it.",
    )
    keys = [writing.key(_FORM, name) for name in ("publisher", "from", "limit")]
    publisher, year, limit = st.columns([2, 1, 1])
    name = publisher.selectbox("Publisher", PUBLISHERS, format_func=lambda name: PUBLISHERS[name].title, key=keys[0])
    year.number_input("From the year", FIRST_YEAR, date.today().year, None, placeholder="Any", key=keys[1])
    limit.number_input("At most", 1, None, None, placeholder="All", key=keys[2])
    note(PUBLISHERS[name].terms)
    writing.button("Fetch", _FORM, partial(_start, keys))
    writing.tell(_FORM)


def _start(keys: list[str]) -> Told:
    name, year, limit = (st.session_state.get(key) for key in keys)
    reading.start_fetch(Request([str(name)], from_year=year, limit=limit))
    return Told("")  # the fetch tells its own outcome
