"""Query: the library of questions, and a SPARQL editor."""

from functools import partial

import streamlit as st

from railcause.explorer import address, charts
from railcause.explorer.editor import sparql_editor
from railcause.explorer.markup import empty, note, show, title
from railcause.explorer.parts import find_report, nothing, paged, result_table, table, tabs
from railcause.explorer.settings import configured_endpoint
from railcause.explorer.view import Row, View
from railcause.graph.terms import PREFIXES
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import ACCIDENT_COLUMNS, capitalised, heading, label
from railcause.presentation.narrative import report_name
from railcause.presentation.palette import NEUTRAL, mode_colour
from railcause.remote.endpoint import Endpoint
from railcause.sparql.library import list_queries
from railcause.sparql.parameters import Parameter
from railcause.sparql.results import Result
from railcause.wording import accident_title

_SECONDS, _ROWS, _BARS, _CHOICES = 60, 10_000, 30, 50
_LIMITS = f"A query stops after {_SECONDS} seconds and gives at most {_ROWS:,} rows."
_AXES = ("year", "decade", "hour")  # numbers that name a bar and do not measure it
_PLACES = {"store": "This store", "endpoint": "The endpoint"}
_EXAMPLE = """# The accidents in which most people were hurt
SELECT ?accident ?injured
WHERE {
  ?a a rc:Accident ; rdfs:label ?accident ; rc:injured ?injured .
}
ORDER BY DESC(?injured)
LIMIT 10"""


def render(view: View) -> None:
    title("Query", "Ask a ready-made question, or write your own in SPARQL.")
    endpoint = _chosen_endpoint()
    if tabs({"library": "Library", "editor": "SPARQL editor"}) == "library":
        _library(view, endpoint)
    else:
        _editor(view, endpoint)


def _chosen_endpoint() -> Endpoint | None:
    if not (endpoint := configured_endpoint()):
        return None
    place = address.choice("on", _PLACES, "store")
    st.segmented_control(
        "Run on", list(_PLACES), format_func=_PLACES.__getitem__, required=True, **address.bound("on", place)
    )
    if place == "store":
        return None
    note(f"Answers come from {endpoint.url}. They carry no links, since the other pages show this store.")
    return endpoint


def _library(view: View, endpoint: Endpoint | None) -> None:
    queries = {query.name: query for query in sorted(list_queries(), key=lambda query: query.title)}
    query = queries[address.choice("name", queries, "recurring-causes")]
    own = [parameter for parameter in query.parameters if parameter.name not in address.FILTER_NAMES]
    own = [parameter for parameter in own if parameter.name != "id" or parameter.required]
    first, *others = st.columns(max(2, 1 + len(own)))
    first.selectbox("Question", list(queries), 0, lambda n: queries[n].title, **address.bound("name", query.name))
    values = {}
    for column, parameter in zip(others, own, strict=False):
        with column:
            values[parameter.name] = _input(view, endpoint, parameter) or None
    note(query.question, " ", _LIMITS)
    if missing := [parameter for parameter in own if parameter.required and not values[parameter.name]]:
        empty("This question needs a value: ", missing[0].description)
        return
    result = (endpoint or view.store).query(query, view.params(query) | values, timeout=_SECONDS, limit=_ROWS)
    if result.bindings:
        _answer(view, endpoint, result, query.name, in_words=True)
    else:
        nothing(view, "rows")
        _notes(result)


def _input(view: View, endpoint: Endpoint | None, parameter: Parameter) -> str:
    name = f"with-{parameter.name}"
    if parameter.name == "id" and not endpoint:
        return _accident_input(view, name)
    # A user's own query names its parameters with word characters only, and `heading` drops the underscores.
    caption = heading(parameter.name)
    lists = {"mode": list(failure_modes()), "boolean": ["true", "false"], "choice": list(parameter.choices)}
    if options := lists.get(parameter.type):
        chosen, words = address.choice(name, options), partial(label, parameter.type)
        st.selectbox(caption, options, None, words, placeholder="Any", **address.bound(name, chosen or None))
        return chosen
    st.text_input(caption, placeholder=parameter.description, **address.bound(name, address.value(name)))
    return address.value(name)


def _accident_input(view: View, name: str) -> str:
    words = address.value("find")
    st.text_input("Find an accident", placeholder="A place, or a report's number", **address.bound("find", words))
    if words:
        ids = [hit.accident for hit in view.store.search(words, limit=_CHOICES)]
    else:
        ids = [str(row["id"]) for row in view.ask("accidents", limit=_CHOICES).rows]
    reports = filter(None, (find_report(view, key) for key in dict.fromkeys([address.value(name), *ids])))
    titles = {report.id: f"{accident_title(report)} ({report_name(report)})" for report in reports}
    chosen = address.choice(name, titles)
    hint = f"Up to {_CHOICES} are listed; search for others"
    st.selectbox(
        "Accident", list(titles), None, titles.__getitem__, placeholder=hint, **address.bound(name, chosen or None)
    )
    return chosen


def _editor(view: View, endpoint: Endpoint | None) -> None:
    if (edited := sparql_editor(address.value("sparql") or _EXAMPLE)) is not None:
        address.put("sparql", edited)
        address.put("page", "")
    prefixes = " ".join(f"{prefix}:" for prefix in PREFIXES)
    note(f"The prefixes {prefixes} are ready. {_LIMITS} The sidebar's filters do not apply to your own SPARQL.")
    if text := address.value("sparql"):
        result = (endpoint or view.store).sparql(text, timeout=_SECONDS, limit=_ROWS)
        if result.bindings:
            _answer(view, endpoint, result, "query", in_words=False)
        else:
            empty("The query gave no rows.")
            _notes(result)


def _notes(result: Result) -> None:
    if result.notes:
        note(" ".join(result.notes))


def _answer(view: View, endpoint: Endpoint | None, result: Result, name: str, *, in_words: bool) -> None:
    rows: list[Row] = result.rows
    with st.container(horizontal=True, vertical_alignment="center"):
        shape = address.choice("as", ("table", "chart"), "table")
        st.segmented_control(
            "Show as", ("table", "chart"), format_func=capitalised, required=True, label_visibility="collapsed",
            **address.bound("as", shape),
        )  # fmt: skip
        st.download_button("Download results", result.to_csv, f"{name}.csv", "text/csv", on_click="ignore")
    if shape == "chart":
        _chart(None if endpoint else view, rows, result.columns, in_words)
    elif in_words and not endpoint:
        result_table(view, rows, result.columns)
    else:
        shown, pager = paged(rows, 50)
        show(table(result.columns, (row.values() for row in shown)), pager)
    if endpoint:
        _notes(result)
        editor = address.url("query", tab="editor", on="endpoint", sparql=result.sparql)
        show(address.link(editor, "Open in the SPARQL editor") if in_words else None)
    else:
        charts.offer(result, name)


def _chart(view: View | None, rows: list[Row], columns: list[str], in_words: bool) -> None:
    """Without a view the rows are not this store's, and the bars lead nowhere."""

    def is_measure(column: str) -> bool:
        return column not in _AXES and {type(row[column]) for row in rows} - {type(None)} in (
            {int},
            {float},
            {int, float},
        )

    if not (measures := list(filter(is_measure, columns))):
        empty("This result has no numbers to chart.")
        return
    measure = address.value("measure") if address.value("measure") in measures else measures[0]
    st.selectbox("Measure", measures, format_func=heading, width=320, **address.bound("measure", measure))
    names = [column for column in columns if column not in measures and not (in_words and column == "label")]
    accident = next((column for column in names if column in ACCIDENT_COLUMNS), None) if in_words else None

    def bar(row: Row) -> charts.Bar:
        length = row[measure] or 0
        if view and accident and (report := find_report(view, str(row[accident]))):
            return charts.Bar(accident_title(report), length, address.url("accident", id=report.id))
        words = " · ".join(label(column if in_words else "", row[column]) for column in names[:3])
        mode = row.get("mode") or row.get("family")
        href, colour = (
            (address.url("cause", mode=mode), mode_colour(mode)) if mode in failure_modes() else (None, NEUTRAL)
        )
        return charts.Bar(words, length, href if view else None, colour)

    charts.bars(list(map(bar, rows[:_BARS])), most=_BARS)
    if len(rows) > _BARS:
        note(f"The chart shows the first {_BARS} of {len(rows):,} rows.")
