"""The filters, which apply on every page."""

from calendar import month_name
from collections.abc import Callable
from functools import partial

import streamlit as st

from railcause.api.store import Store
from railcause.common.errors import UsageError
from railcause.common.wording import capitalised
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import Html, note, notice, show, tag
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import SOURCES, filter_heading, filter_in_words, heading, label, state_names
from railcause.sparql.conditions import RANGES
from railcause.sparql.filters import FILTERS
from railreports.names.countries import country_name
from railreports.names.states import named_state
from railreports.sources import GENERAL, countries


def read_filters() -> dict[str, str]:
    """The filters in the URL. One that makes no sense is announced and left out."""
    filters = {}
    for name in address.FILTER_NAMES:
        if given := address.value(name).strip():
            try:
                texts = FILTERS[name].texts(given)
                filters[name] = ",".join(dict.fromkeys(map(_state, texts)) if name == "state" else texts)
            except UsageError as error:
                notice(f"A filter was left out: {error}.")
                address.put(name, "")
    if "railroad" not in filters or filters.get("fault") != "true":
        filters.pop("fault", None)
    return filters


def show_active(filters: dict[str, str]) -> None:
    """Above the results, where they show even when the sidebar is folded away."""

    def chip(name: str) -> Html:
        words, href = filter_in_words(name, filters[name]), address.here(**{name: None, "page": None})
        return tag("a.chip", words, tag("span", "×"), href=href, aria_label=f"Remove the filter {words}")

    with st.container():  # there with or without filters, so that nothing below it moves
        if filters:
            show(tag("p.chips", *map(chip, filters)))


def say_whose_causes(filters: dict[str, str]) -> None:
    if "fault" in filters:
        note(f"Causes count only where the record lays them to {filters['railroad']}. Totals are of all its accidents.")
    elif "railroad" in filters:
        note(f"Causes are those of every accident in which {filters['railroad']} was involved, whoever was at fault.")


def _state(text: str) -> str:
    if code := named_state(text):
        return code
    raise UsageError(f"no state is named {text!r}")


def show_filters(store: Store, filters: dict[str, str]) -> None:
    cleared = address.here(**dict.fromkeys((*address.FILTER_NAMES, "page")))
    show(tag("div.spread", tag("h3", "Filters"), address.link(cleared, "Clear all") if filters else None))
    for column, name in zip(st.columns(2), ("from", "to"), strict=True):
        column.text_input(heading(name), placeholder="Any", **address.bound(name, filters.get(name, "")))
    railroads = {str(row["railroad"]) for row in store.query("accidents-by-railroad").rows}
    railroad = filters.get("railroad")
    options = sorted(railroads | {railroad} if railroad else railroads)
    st.selectbox("Railroad", options, index=None, placeholder="Any", **address.bound("railroad", railroad))
    if railroad:
        own = address.bound("fault", "fault" in filters, lambda on: "true" if on else "")
        st.toggle("Only its own failures", help="Leaves out causes that were another's, or of unknown owner.", **own)
    _several("Country", "country", countries(), country_name, filters)
    _several("State or province", "state", list(state_names()), state_names().__getitem__, filters)
    _several("Kind of accident", "kind", list(FILTERS["kind"].choices), capitalised, filters)
    source = address.bound("source", filters.get("source"))
    st.selectbox("Source", list(SOURCES), index=None, format_func=SOURCES.__getitem__, placeholder="Any", **source)
    _issuer(store, filters.get("issuer"))
    with st.expander("Month, track and service", expanded=bool(filters.keys() & {"month", "track", "service"})):
        _several("Month", "month", list(FILTERS["month"].choices), lambda month: month_name[int(month)], filters)
        _several("Type of track (FRA only)", "track", list(FILTERS["track"].choices), capitalised, filters)
        service = address.bound("service", filters.get("service"))
        st.selectbox("Service", FILTERS["service"].choices, None, capitalised, placeholder="Any", **service)
    _causes(filters)
    _conditions(filters)
    for name, meaning in (
        ("hedged", "Causes and links that the investigator calls probable or possible."),
        ("inferred", "Causes that railcause concludes from a report, and that the investigator does not state."),
    ):
        switch = address.bound(name, filters.get(name) != "false", lambda on: "" if on else "false")
        st.toggle(f"Include {name}", help=meaning, **switch)
    switch = address.bound("narrated", filters.get("narrated") == "true", lambda on: "true" if on else "")
    st.toggle("Count narrated", help="Causes and links that an FRA narrative tells of, and its codes do not.", **switch)


def _causes(filters: dict[str, str]) -> None:
    names, words = ("causes", "either", "without"), partial(label, "mode")
    with st.expander("Several causes", expanded=bool(filters.keys() & {*names, "code"})):
        for name in names:
            _several(filter_heading(name), name, sorted(failure_modes(), key=words), words, filters)
        st.text_input("FRA codes", placeholder="Such as T109", **address.bound("code", filters.get("code", "")))


def _conditions(filters: dict[str, str]) -> None:
    choices = {"light": "Daylight (FRA only)", "hour": "Hour of the day", "weather": "Weather"}
    with st.expander("Toll and conditions", expanded=bool(filters.keys() & {*RANGES, *choices})):
        for name in RANGES:
            bound = address.bound(name, filters.get(name, ""))
            st.text_input(filter_heading(name), placeholder="Such as 0, 1.. or 5..20", **bound)
        for name, caption in choices.items():
            _several(caption, name, list(FILTERS[name].choices), capitalised, filters)


def _issuer(store: Store, chosen: str | None) -> None:
    """Only where the source does not tell it."""
    if chosen or GENERAL in store.counts():
        held = [str(row["issuer"]) for row in store.query("accidents-by-issuer").rows if row["issuer"]]
        options = sorted({name.lower(): name for name in filter(None, (*held, chosen))}.values(), key=str.lower)
        st.selectbox("Issuer", options, index=None, placeholder="Any", **address.bound("issuer", chosen))


def _several(caption: str, name: str, options: list[str], words: Callable[[str], str], filters: dict[str, str]) -> None:
    chosen = filters[name].split(",") if name in filters else []
    st.multiselect(caption, options, format_func=words, placeholder="Any", **address.bound(name, chosen))
