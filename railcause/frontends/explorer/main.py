"""The explorer's frame: navigation, filters, and the choice of store."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import streamlit as st

from railcause.api.samples import SAMPLES_NOTICE, open_for_reading
from railcause.common.errors import RailcauseError
from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, asking, reading, sidebar, writing
from railcause.frontends.explorer.indexing import watch_indexing
from railcause.frontends.explorer.markup import empty, note, notice, show, tag, title
from railcause.frontends.explorer.pages import (
    accident,
    accidents,
    add,
    browse,
    cause,
    compare,
    linked,
    network,
    ontology,
    overview,
    places,
    precedents,
    query,
    review,
    signal,
    trend,
)
from railcause.frontends.explorer.settings import awaits_reports, is_read_only
from railcause.frontends.explorer.view import View

STATIC = Path(__file__).with_name("static")
_PAGES: dict[str, tuple[str, Callable[[View], None]]] = {
    "": ("Overview", overview.render),
    "cause": ("Causes", cause.render),
    "compare": ("Compare", compare.render),
    "trend": ("Trends", trend.render),
    "map": ("Map", places.render),
    "accidents": ("Accidents", accidents.render),
    "precedents": ("Precedents", precedents.render),
    "accident": ("Accident", accident.render),
    "signal": ("Signal", signal.render),
    "network": ("Network", network.render),
    "links": ("Links", linked.render),
    "browse": ("Signals, rules and crews", browse.render),
    "query": ("Query", query.render),
    "ontology": ("Ontology", ontology.render),
    "review": ("Review", review.render),
}
_TITLES = {path: name for path, (name, _) in _PAGES.items()} | {"add": "Add reports"}
_UNLISTED = {"accident": "accidents", "signal": "browse", "links": "network"}  # and the menu's entry for each
_COUNTS_CAUSES = ("", "cause", "trend", "map", "accidents", "network", "links")
_USEFUL_WHEN_EMPTY = ("query", "ontology", "review")


def main() -> None:
    pages = {
        path: st.Page(
            partial(show_page, path), title=f"{name} · railcause", url_path=path or "overview", default=not path
        )
        for path, name in _TITLES.items()
    }
    st.set_page_config(layout="wide", page_icon=str(STATIC / "icon.svg"), initial_sidebar_state=264)
    st.navigation(list(pages.values()), position="hidden").run()


def show_page(path: str) -> None:
    read_only = is_read_only(st.get_option("server.address"))
    st.html(STATIC / "explorer.css")
    with st.sidebar:
        show(tag("p.brand", "railcause"), tag("p.note", "Which causes keep coming back, and where the record says so."))
        if read_only:
            note("This explorer is read-only.")
        st.html(f"<script>{(STATIC / 'explorer.js').read_text('utf-8')}</script>", unsafe_allow_javascript=True)
    menu = st.empty()
    try:
        with st.container(key="notices"):
            filters = sidebar.read_filters()
        with menu:
            _menu(path, read_only)
        _page(path, filters, read_only)
    except RailcauseError as error:
        notice(capitalised(str(error)))


def _menu(path: str, read_only: bool) -> None:
    current = _UNLISTED.get(path, path)
    links = (
        address.link(address.url(page), name, style="on" if page == current else "")
        for page, name in _TITLES.items()
        if page not in _UNLISTED and not (page == "add" and read_only)
    )
    show(tag("nav.menu", *links, aria_label="Pages"))


def _page(path: str, filters: dict[str, str], read_only: bool) -> None:
    writing.open_page(path)
    with st.container():
        if path != "add" and not read_only:
            reading.remind()
    store = None if awaits_reports() else open_for_reading(watcher=watch_indexing)
    if store:
        with st.sidebar:
            sidebar.show_filters(store, filters)
        if store.is_samples:
            invitation = None if read_only or path == "add" else address.link(address.url("add"), "Add reports")
            show(tag("p.samples", SAMPLES_NOTICE, " ", invitation))
    if path == "add":
        add.render(store, read_only)
    elif store and (path in _USEFUL_WHEN_EMPTY or store.counts()):
        asking.ask_box()
        sidebar.show_active(filters)
        with st.container():
            if path in _COUNTS_CAUSES:
                sidebar.say_whose_causes(filters)
        _PAGES[path][1](View(store, filters, read_only))
    else:
        title(_TITLES[path])
        invitation = address.link(address.url("add"), "Add reports")
        empty("This store holds no accidents yet. ", *(() if read_only else (invitation, " to begin.")))
