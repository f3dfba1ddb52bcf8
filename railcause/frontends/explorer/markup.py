"""The only way from text to the page. Anything that is not `Html` is escaped, so users' text stays text.

Streamlit reads Markdown, LaTeX and emoji codes in labels, titles and alerts: those get fixed words only.
"""

from html import escape

import streamlit as st


class Html(str):
    """Markup that `tag` or `join` made."""


def join(*parts: object, between: str = "") -> Html:
    """None and empty parts are left out."""
    kept = (part for part in parts if part is not None and part != "")
    return Html(escape(between).join(part if isinstance(part, Html) else escape(str(part)) for part in kept))


def tag(name: str, *children: object, **attributes: str | None) -> Html:
    """`name` may carry classes, as in "p.note". In an attribute's name, `_` stands for `-`."""
    element, *classes = name.split(".")
    given = {"class": " ".join(f"rc-{name}" for name in classes if name), **attributes}
    written = "".join(f' {key.replace("_", "-")}="{escape(value)}"' for key, value in given.items() if value)
    return Html(f"<{element}{written}>{join(*children)}</{element}>")


def years(first: int | None, last: int | None) -> Html:
    return tag("span.date", "–".join(map(str, dict.fromkeys(filter(None, (first, last))))))


def show(*parts: object) -> None:
    st.html(tag("div.block", *parts))


def title(text: str, lead: object = None) -> None:
    show(tag("h1", text), tag("p.lead", lead) if lead else None)


def section(text: str, lead: object = None) -> None:
    show(tag("h2", text), tag("p.note", lead) if lead else None)


def note(*parts: object) -> None:
    show(tag("p.note", *parts))


def notice(*parts: object) -> None:
    show(tag("p.notice", *parts, role="status"))


def empty(*parts: object) -> None:
    show(tag("p.empty", *parts))
