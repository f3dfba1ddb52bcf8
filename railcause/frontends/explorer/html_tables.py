"""Tables: of any cells, and of a library query's rows."""

from collections.abc import Callable, Iterable, Sequence

from railcause.frontends.explorer import address
from railcause.frontends.explorer.links import accident_link, cause_link, path_url, quoted, signal_link
from railcause.frontends.explorer.markup import Html, join, show, tag
from railcause.frontends.explorer.navigation import in_chosen_order, paged, sorting_link
from railcause.frontends.explorer.view import Row, View
from railcause.presentation.labels import ACCIDENT_COLUMNS, MODE_COLUMNS, counts_exactly, exact_label, heading, label
from railcause.presentation.measures import largest_first
from railcause.sparql.hints import NOT_RECORDED
from railcause.sparql.results import Result

_QUOTE_COLUMNS = ("quote", "finding", "recommendation", "text")
_CAPTIONS = {
    "duty_quote": "On duty", "awake_quote": "Awake", "experience_quote": "Experience", "fatigue_quote": "Fatigue",
    "control_quote": "Train control", "showed_quote": "What it showed", "taken_quote": "What the crew took it for",
}  # fmt: skip
_LABELLED = {*MODE_COLUMNS, "standard", "safeguard", "level"}  # the ids that a `label` column repeats in words


def table(headings: Sequence[object], rows: Iterable[Iterable[object]]) -> Html:
    """Cells beyond the headings are long passages: each gets a whole line under its row."""

    def cell(content: object) -> Html:
        return tag("td.number" if isinstance(content, int | float) else "td", content)

    def body(cells: list[object]) -> Html:
        passages = filter(None, cells[len(headings) :])
        under = (tag("tr", tag("td.passage", passage, colspan=str(len(headings)))) for passage in passages)
        return tag("tbody", tag("tr", *map(cell, cells[: len(headings)])), *under)

    head = tag("thead", tag("tr", *(tag("th", text) for text in headings)))
    return tag("div.table", tag("table", head, *(body(list(row)) for row in rows)), tabindex="0")


def as_shown(result: Result, *, in_words: bool = True) -> Result:
    """In the order of its table, so that a download has that order too."""
    return result.ordered(
        lambda rows: in_chosen_order(largest_first(rows, result.columns) if in_words else rows, result.columns)
    )


def result_table(
    view: View, rows: Sequence[Row], columns: Sequence[str], behind: Callable[[Row], str | None] = lambda row: None
) -> None:
    """A library query's rows in plain words, a page at a time. `behind` gives the list of a row's accidents."""
    rows = largest_first(list(rows), columns)
    accident_column = next((column for column in columns if column in ACCIDENT_COLUMNS), None)
    repeats = {"title"} if accident_column else {"label"} if _LABELLED & {*columns} else set()
    passages = [column for column in columns if column in _QUOTE_COLUMNS or column.endswith("_quote")]
    columns = [column for column in columns if column not in (*repeats, *passages, "remark", "path")]

    def cells(row: Row) -> Iterable[object]:
        report = view.find_report(str(row[accident_column])) if accident_column else None
        href = behind(row)
        for column in columns:
            content = row[column]
            if column == accident_column:
                yield accident_link(report)
            elif column in MODE_COLUMNS and label(column, content) != (content or ""):
                yield cause_link(content, href, exact_label(content) if counts_exactly(row, column) else None)
            elif column == "accidents" and href:
                yield address.link(href, content, style="number")
            elif column.startswith("later_") and row.get("remark") and (content is None or not row["mode"]):
                yield tag("span.quiet", NOT_RECORDED if row["mode"] else None)
            elif column == "signal" and report and content:
                yield signal_link(report, str(content))
            elif column == "chain" and row.get("path") and not address.value("with-id"):  # the list takes no ids
                yield address.link(path_url(*row["path"].split(",")), content)
            elif column == "date":
                yield tag("span.date", content)
            else:
                yield label(column, content) if isinstance(content, str) else content
        for column in filter(row.get, passages):
            is_plain = len(passages) == 1 or (column == "quote" and "finding" not in passages)
            caption = None if is_plain else tag("span.meta", _CAPTIONS.get(column) or heading(column))
            yield join(caption, quoted(report, str(row[column])))

    shown, pager = paged(in_chosen_order(rows, columns))
    show(table([sorting_link(column, heading(column), rows) for column in columns], map(cells, shown)), pager)
