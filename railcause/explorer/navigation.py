"""Tabs and paging. Both are links, so each has a URL."""

from collections.abc import Mapping, Sequence
from math import ceil
from typing import TypeVar

from railcause.explorer import address
from railcause.explorer.markup import Html, show, tag

Item = TypeVar("Item")


def tabs(names: Mapping[str, str]) -> str:
    """Only the chosen tab's queries run."""
    chosen = address.choice("tab", names, next(iter(names)))
    links = (
        address.link(address.here(tab=name, page=None, at=None, only=None), text, style="on" if name == chosen else "")
        for name, text in names.items()
    )
    show(tag("nav.tabs", *links))
    return chosen


def paged(items: Sequence[Item], size: int = 25) -> tuple[Sequence[Item], Html]:
    """The items of the page that the URL names, and the links to its neighbours."""
    last, asked = max(1, ceil(len(items) / size)), address.value("page")
    page = min(max(int(asked), 1), last) if asked.isdecimal() and len(asked) < 9 else 1
    start = (page - 1) * size
    pager = tag(
        "p.pager",
        tag("span", f"{start + 1:,}–{min(start + size, len(items)):,} of {len(items):,}"),
        address.link(address.here(page=page - 1), "← Previous") if page > 1 else None,
        address.link(address.here(page=page + 1), "Next →") if page < last else None,
    )
    return items[start : start + size], pager if last > 1 else Html()
