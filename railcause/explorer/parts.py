"""Pieces that several pages share: tabs, tables, paging, and links to accidents, causes and quotes."""

from collections.abc import Iterable, Mapping, Sequence
from math import ceil
from typing import TypeVar

from railcause.errors import NotFound
from railcause.explorer import address
from railcause.explorer.markup import Html, empty, join, show, tag
from railcause.explorer.view import Row, View
from railcause.presentation.highlights import find_quote
from railcause.presentation.labels import ACCIDENT_COLUMNS, MODE_COLUMNS, capitalised, heading, label
from railcause.presentation.narrative import report_name
from railcause.presentation.palette import mode_colour
from railcause.wording import accident_title, one_line
from railreports.records import Evidence, Report

Item = TypeVar("Item")
_QUOTE_COLUMNS = ("quote", "finding", "recommendation", "text")
_LABELLED = {*MODE_COLUMNS, "standard", "safeguard", "level"}  # the ids that a `label` column repeats in words


def tabs(names: Mapping[str, str]) -> str:
    """Only the chosen tab's queries run, and it has a URL."""
    chosen = address.choice("tab", names, next(iter(names)))
    links = (
        address.link(address.here(tab=name, page=None, at=None, only=None), text, style="on" if name == chosen else "")
        for name, text in names.items()
    )
    show(tag("nav.tabs", *links))
    return chosen


def nothing(view: View, what: str) -> None:
    empty(f"No {what} match these filters. Widen or clear them in the sidebar." if view.filters else f"No {what} here.")


def table(headings: Sequence[object], rows: Iterable[Iterable[object]]) -> Html:
    """Cells beyond the headings are long passages: each gets a whole line under its row."""

    def cell(content: object) -> Html:
        return tag("td.number" if isinstance(content, int | float) else "td", content)

    def body(cells: list[object]) -> Html:
        passages = filter(None, cells[len(headings) :])
        under = (tag("tr", tag("td.passage", passage, colspan=str(len(headings)))) for passage in passages)
        return tag("tbody", tag("tr", *map(cell, cells[: len(headings)])), *under)

    head = tag("thead", tag("tr", *(tag("th", text) for text in headings)))
    return tag("div.table", tag("table", head, *(body(list(row)) for row in rows)))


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


def dot(mode: str) -> Html:
    return tag("span.dot", style=f"background:{mode_colour(mode)}")


def cause_link(mode: str) -> Html:
    return address.link(address.url("cause", mode=mode), dot(mode), label("mode", mode), style="cause")


def find_report(view: View, accident_id: str) -> Report | None:
    try:
        return view.store.accident(accident_id)
    except NotFound:
        return None


def accident_link(report: Report | None, **state: str) -> Html:
    if report is None:
        return tag("span.quiet", "An accident that is not in this store")
    words = (accident_title(report).removesuffix(report.date or ""), tag("span.date", report.date))
    name = address.link(address.url("accident", id=report.id, **state), *words, style="accident")
    return join(name, tag("span.meta", capitalised(report_name(report))), between=" ")


def quote_link(report: Report, evidence: Evidence) -> Html:
    """It opens the report's text at the passage."""
    href = address.url("accident", id=report.id, at=f"{evidence.start}-{evidence.end}")
    return address.link(href, f"“{one_line(evidence.quote)}”", style="quote")


def quoted(report: Report | None, quote: str) -> Html:
    evidence = find_quote(report, quote) if report else None
    return quote_link(report, evidence) if report and evidence else tag("span.quote", quote)


def result_table(view: View, rows: Sequence[Row], columns: Sequence[str]) -> None:
    """A library query's rows in plain words, a page at a time."""
    accident_column = next((column for column in columns if column in ACCIDENT_COLUMNS), None)
    repeats = {"title"} if accident_column else {"label"} if _LABELLED & {*columns} else set()
    passages = [column for column in columns if column in _QUOTE_COLUMNS]
    columns = [column for column in columns if column not in (*repeats, *passages)]

    def cells(row: Row) -> Iterable[object]:
        report = find_report(view, str(row[accident_column])) if accident_column else None
        for column in columns:
            content = row[column]
            if column == accident_column:
                yield accident_link(report)
            elif column in MODE_COLUMNS and label(column, content) != (content or ""):
                yield cause_link(content)
            else:
                yield label(column, content) if isinstance(content, str) else content
        for column in filter(row.get, passages):
            caption = tag("span.meta", heading(column)) if len(passages) > 1 else None
            yield join(caption, quoted(report, str(row[column])))

    shown, pager = paged(rows)
    show(table(list(map(heading, columns)), map(cells, shown)), pager)
