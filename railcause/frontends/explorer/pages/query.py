"""Query: the library of questions, and a SPARQL editor."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

import streamlit as st

from railcause.common.errors import UsageError
from railcause.common.wording import accident_title, capitalised
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.count_links import list_url
from railcause.frontends.explorer.editor import sparql_editor
from railcause.frontends.explorer.html_tables import as_shown, result_table, table
from railcause.frontends.explorer.markup import empty, note, show, tag, title
from railcause.frontends.explorer.navigation import paged, sorting_link, tabs
from railcause.frontends.explorer.picker import chosen_modes, pick_cause
from railcause.frontends.explorer.result_chart import result_chart
from railcause.frontends.explorer.settings import configured_endpoint
from railcause.frontends.explorer.view import Row, View
from railcause.graph.terms import PREFIXES
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.labels import heading, label
from railcause.presentation.narrative import report_name
from railcause.sharing.remote.querying import Endpoint
from railcause.sparql.filters import FILTERS
from railcause.sparql.library import LibraryQuery, Params, find_query, list_queries
from railcause.sparql.parameters import Parameter
from railcause.sparql.results import Result

_SECONDS, _ROWS, _CHOICES = 60, 10_000, 50
_LIMITS = f"A query stops after {_SECONDS} seconds and gives at most {_ROWS:,} rows."
_PLACES = {"store": "This store", "endpoint": "The endpoint"}
_USUAL = "recurring-causes"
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


def _own_parameters(query: LibraryQuery) -> list[Parameter]:
    """Those that this page asks for, since the sidebar does not. One may only share its name with a filter."""
    own = [one for one in query.parameters if one.name not in address.FILTER_NAMES or one is not FILTERS[one.name]]
    return [one for one in own if one.name != "id" or one.required or address.value("with-id")]


def _library(view: View, endpoint: Endpoint | None) -> None:
    queries = {query.name: query for query in sorted(list_queries(), key=lambda query: query.title)}
    query = queries[address.choice("name", queries, _USUAL)]
    own = _own_parameters(query)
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
        _answer(
            replace(view, filters={name: view.filters[name] for name in view.params(query)}),
            endpoint,
            result,
            query,
            values,
        )
    else:
        view.say_none("rows")
        charts.notes(result)


def _input(view: View, endpoint: Endpoint | None, parameter: Parameter) -> str:
    name = f"with-{parameter.name}"
    if parameter.name == "id" and not endpoint:
        return _accident_input(view, name)
    # A user's own query names its parameters with word characters only, and `heading` drops the underscores.
    caption = heading(parameter.name)
    if parameter is FILTERS["mode"] or (parameter.type == "mode" and "," not in address.value(name)):
        pick_cause(chosen := chosen_modes(name), caption, name)
        return chosen
    if parameter.type == "mode or overrun":
        ends = ["overrun", *sorted(failure_modes(), key=partial(label, "mode"))]
        chosen = address.choice(name, ends)
        st.selectbox(caption, ends, None, _end_in_words, placeholder="Any", **address.bound(name, chosen or None))
        return chosen
    lists = {"boolean": ["true", "false"], "choice": list(parameter.choices)}
    if options := lists.get(parameter.type):
        chosen, words = address.choice(name, options), partial(label, parameter.type)
        st.selectbox(caption, options, None, words, placeholder="Any", **address.bound(name, chosen or None))
        return chosen
    st.text_input(caption, placeholder=parameter.description, **address.bound(name, address.value(name)))
    return address.value(name)


def _end_in_words(end: str) -> str:
    return "An overrun" if end == "overrun" else label("mode", end)


def _accident_input(view: View, name: str) -> str:
    words = address.value("find")
    st.text_input("Find an accident", placeholder="A place, or a report's number", **address.bound("find", words))
    if words:
        ids = [hit.accident for hit in view.store.search(words, limit=_CHOICES)]
    else:
        ids = [str(row["id"]) for row in view.ask("accidents", limit=_CHOICES).rows]
    reports = filter(None, (view.find_report(key) for key in dict.fromkeys([address.value(name), *ids])))
    titles = {report.id: f"{accident_title(report)} ({report_name(report)})" for report in reports}
    chosen = address.choice(name, titles)
    hint = f"Up to {_CHOICES} are listed; search for others"
    st.selectbox(
        "Accident", list(titles), None, titles.__getitem__, placeholder=hint, **address.bound(name, chosen or None)
    )
    return chosen


def _library_sparql(view: View) -> str:
    """Of the question that the Library tab shows at this address, unless that still lacks a value."""
    query = find_query(address.choice("name", [query.name for query in list_queries()], _USUAL))
    own = (parameter.name for parameter in _own_parameters(query))
    with suppress(UsageError):
        return query.bind(view.params(query) | {name: address.value(f"with-{name}") or None for name in own})
    return _EXAMPLE


def _editor(view: View, endpoint: Endpoint | None) -> None:
    def run(text: str) -> None:
        address.put_all({"sparql": text, "page": "", "order": ""})

    sparql_editor(address.value("sparql") or _library_sparql(view), run)
    prefixes = " ".join(f"{prefix}:" for prefix in PREFIXES)
    note(f"The prefixes {prefixes} are ready. {_LIMITS} The sidebar's filters do not apply to your own SPARQL.")
    is_forced = not endpoint and st.toggle("Run on Oxigraph only", key="oxigraph")
    if text := address.value("sparql"):
        if endpoint:
            result = endpoint.sparql(text, timeout=_SECONDS, limit=_ROWS)
        else:
            result = view.store.sparql(text, timeout=_SECONDS, limit=_ROWS, engine="oxigraph" if is_forced else "auto")
            show(tag("details.note", tag("summary", result.answered_by), result.why))
        if result.bindings:
            _answer(replace(view, filters={}), endpoint, result, None, {})
        else:
            empty("The query gave no rows.")
            charts.notes(result)


def _answer(view: View, endpoint: Endpoint | None, result: Result, query: LibraryQuery | None, values: Params) -> None:
    """The view holds only the filters that were applied. `query` is None for the editor's."""
    name, in_words = query.name if query else "query", query is not None
    result, behind = as_shown(result, in_words=in_words and not endpoint), partial(list_url, name, values)
    rows: list[Row] = result.rows
    with st.container(horizontal=True, vertical_alignment="center"):
        shape = address.choice("as", ("table", "chart"), "table")
        st.segmented_control(
            "Show as", ("table", "chart"), format_func=capitalised, required=True, label_visibility="collapsed",
            **address.bound("as", shape),
        )  # fmt: skip
        text = partial(result.to_csv, for_excel=True)
        st.download_button("Download results", text, f"{name}.csv", "text/csv", on_click="ignore")
    if shape == "chart":
        if result_chart(
            None if endpoint else view, result, query.title if query else "A SPARQL query", in_words, behind, **values
        ):
            return
    elif in_words and not endpoint:
        result_table(view, rows, result.columns, behind)
    else:
        shown, pager = paged(rows, 50)
        show(
            table([sorting_link(column, column, rows) for column in result.columns], (row.values() for row in shown)),
            pager,
        )
    if endpoint:
        charts.notes(result)
        editor = address.url("query", tab="editor", on="endpoint", sparql=result.sparql)
        show(address.link(editor, "Open in the SPARQL editor") if in_words else None)
    else:
        charts.offer(result, name)
