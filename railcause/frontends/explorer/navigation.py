"""Tabs and paging. Both are links, so each has a URL."""

from collections.abc import Mapping, Sequence
from math import ceil
from typing import TypeVar

from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import Html, show, tag
from railcause.presentation.labels import counted
from railcause.presentation.measures import Row

Item = TypeVar("Item")
_WITHIN_A_TAB = ("page", "order", "at", "part", "only", "breach", "condition", "sparql")


def tabs(names: Mapping[str, str]) -> str:
    """Only the chosen tab's queries run."""
    chosen = address.choice("tab", names, next(iter(names)))
    links = (
        address.link(
            address.here(tab=name, **dict.fromkeys(_WITHIN_A_TAB)),
            text,
            style="on" if name == chosen else "",
        )
        for name, text in names.items()
    )
    show(tag("nav.tabs", *links, aria_label="Views"))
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


def chips(narrowings: Mapping[str, str]) -> None:
    """Each narrowing that a link brought along, with the address that removes it."""
    if narrowings:
        links = (address.link(href, text, tag("span", "✕"), style="chip") for text, href in narrowings.items())
        show(tag("p.chips", *links))


def tally(total: int, listed: int, which: str) -> None:
    """Above a list of accidents, which may be cut."""
    cut = f". Only the {which} {listed:,} are listed." if listed < total else None
    show(tag("p.tally", tag("b", counted(total, "accident")), cut))


def in_chosen_order(rows: Sequence[Row], columns: Sequence[str]) -> Sequence[Row]:
    """By the column that the URL names, with "-" before it for the largest first. Gaps come last."""
    order = address.value("order")
    if (column := order.removeprefix("-")) not in columns:
        return rows
    filled = [row for row in rows if row[column] is not None]
    filled.sort(key=lambda row: (isinstance(row[column], str), row[column]), reverse=order.startswith("-"))
    return filled + [row for row in rows if row[column] is None]


def sorting_link(column: str, words: str, rows: Sequence[Row]) -> Html:
    """A heading. The first click puts the largest number or the first word on top."""
    order = address.value("order")
    usual = f"-{column}" if any(isinstance(row[column], int | float) for row in rows[:50]) else column
    wanted = {column: f"-{column}", f"-{column}": column}.get(order, usual)
    arrow = {column: "↑", f"-{column}": "↓"}.get(order, "↕")
    return address.link(address.here(order=wanted, page=None), f"{words} {arrow}")
