"""The URL holds all of a view's state. Links carry the filters along, and widgets read and write the URL."""

from collections.abc import Callable, Collection, Mapping
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from railcause.frontends.explorer.markup import Html, notice, tag
from railcause.sparql.conditions import CONDITIONS

FILTER_NAMES = (
    "from", "to", "railroad", "country", "state", "kind", "source", "issuer", "hedged", "inferred", "fault", "month",
    "track", "service", "area", "narrated", *CONDITIONS,
)  # fmt: skip
PAGES_KEY = "pages"


def value(name: str) -> str:
    return st.query_params.get(name, "")


def put(name: str, text: str) -> None:
    if text:
        st.query_params[name] = text
    else:
        st.query_params.pop(name, None)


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


def go(page: str, /, **state: object) -> None:
    st.switch_page(st.session_state[PAGES_KEY][page], query_params=_query(state))


def bound(name: str, current: object, to_text: Callable[[Any], str] | None = None) -> dict[str, Any]:
    """The arguments that make a widget show `current`, and write its changes to the URL."""
    key = f"url-{name}"
    st.session_state[key] = current

    def write() -> None:
        put(name, (to_text or _as_text)(st.session_state[key]))
        put("page", "")
        put("asked", "")

    return {"key": key, "on_change": write}


def _as_text(chosen: str | list[str] | None) -> str:
    return ",".join(chosen) if isinstance(chosen, list) else (chosen or "").strip()
