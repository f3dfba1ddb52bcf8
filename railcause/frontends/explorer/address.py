"""The URL holds all of a view's state. Links carry the filters along, and widgets read and write the URL."""

import json
import uuid
from collections.abc import Callable, Collection, Mapping
from typing import Any, NoReturn
from urllib.parse import urlencode

import streamlit as st

from railcause.frontends.explorer.markup import Html, notice, tag
from railcause.sparql.conditions import CONDITIONS

FILTER_NAMES = (
    "from", "to", "railroad", "country", "state", "kind", "source", "issuer", "hedged", "inferred", "fault", "month",
    "track", "service", "area", "narrated", *CONDITIONS,
)  # fmt: skip


def value(name: str) -> str:
    return st.query_params.get(name, "")


def put(name: str, text: str) -> None:
    put_all({name: text})


def put_all(changes: Mapping[str, str]) -> None:
    """At once, since each change of the URL is an entry in the browser's history."""
    current = st.query_params.to_dict()
    if (changed := {name: text for name, text in (current | dict(changes)).items() if text}) != current:
        st.query_params.from_dict(changed)


def choice(name: str, options: Collection[str], default: str = "") -> str:
    if (given := value(name)) and given not in options:
        notice(f"The address asks for “{given}”, which this page does not know. It shows its usual view instead.")
    return given if given in options else default


def _query(state: Mapping[str, object]) -> dict[str, str]:
    current = st.query_params.to_dict()  # once: a page has hundreds of links, and each look at the URL takes a lock
    merged = {name: current.get(name) for name in FILTER_NAMES} | dict(state)
    return {name: str(given) for name, given in merged.items() if given not in (None, "")}


def url(page: str, /, **state: object) -> str:
    """Another page, under the same filters. The overview's name is empty."""
    query = urlencode(_query(state))
    return f"./{page}?{query}" if query else f"./{page}"


def here(**changes: object) -> str:
    """This view with some of its state changed."""
    return "?" + urlencode(
        _query(st.query_params.to_dict() | ({"asked": None} if changes.keys() & FILTER_NAMES else {}) | changes)
    )


def link(href: str, *children: object, style: str = "") -> Html:
    return tag(f"a.{style}", *children, href=href)


def go(page: str, /, **state: object) -> NoReturn:
    """The browser follows a link. `st.switch_page` would put the old page under the new filters into its history."""
    step = f"railcauseFollow({json.dumps(url(page, **state))}) // {uuid.uuid4()}"  # a script runs only when it is new
    st.html(f"<script>{step}</script>", unsafe_allow_javascript=True)
    st.stop()


def bound(name: str, current: object, to_text: Callable[[Any], str] | None = None) -> dict[str, Any]:
    """The arguments that make a widget show `current`, and write its changes to the URL."""
    key = f"url-{name}"
    st.session_state[key] = current

    def write() -> None:
        put_all({name: (to_text or _as_text)(st.session_state[key]), "page": "", "asked": ""})

    return {"key": key, "on_change": write}


def _as_text(chosen: str | list[str] | None) -> str:
    return ",".join(chosen) if isinstance(chosen, list) else (chosen or "").strip()
