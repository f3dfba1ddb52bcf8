"""Ontology: the failure modes, classes and properties, and the graph in every export format."""

import io
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby
from operator import itemgetter

import streamlit as st

from railcause.api.store import Store
from railcause.common.wording import capitalised
from railcause.frontends.explorer import address, charts
from railcause.frontends.explorer.count_links import exactly
from railcause.frontends.explorer.html_tables import table
from railcause.frontends.explorer.links import cause_link
from railcause.frontends.explorer.markup import Html, empty, join, note, show, tag, title
from railcause.frontends.explorer.navigation import tabs
from railcause.frontends.explorer.view import Row, View
from railcause.graph.glossary import OntologyClass, properties, subclasses
from railcause.graph.terms import RC
from railcause.graph.vocabulary import Concept, concepts, failure_modes, synonyms
from railcause.presentation.labels import counted
from railcause.sharing.export.formats import FORMATS
from railcause.sparql.hints import NOT_RECORDED, not_recorded

_SAMPLE = 40  # accidents
_CONTENTS = {"ontology": "Ontology only", "all": "Ontology and data", "data": "Data only"}
_FILE_NAMES = {"ontology": "ontology", "all": "ontology-and-data", "data": "data"}
_FORMAT_NAMES = {
    "rdfxml": "RDF/XML", "ntriples": "N-Triples", "jsonld": "JSON-LD", "graphml": "GraphML", "gexf": "GEXF",
    "html": "HTML", "csv": "CSV", "excel-csv": "CSV for Excel",
}  # fmt: skip


def render(view: View) -> None:
    title("Ontology", "The terms in which railcause records an accident.")
    words = address.value("search")
    st.text_input("Search the terms", placeholder="A name, or words of a definition", **address.bound("search", words))
    if words.strip():
        _found(words)
        return
    pages = {"modes": _modes, "classes": _classes, "properties": _properties, "downloads": _downloads}
    pages[tabs({"modes": "Failure modes", "classes": "Classes", "properties": "Properties", "downloads": "Downloads"})](
        view
    )


def _terms() -> Iterator[tuple[Html, str, str, str]]:
    """Each term as it is shown, its kind, all its names, and its definition."""

    def classes(entries: Iterable[OntologyClass]) -> Iterator[OntologyClass]:
        for entry in entries:
            yield entry
            yield from classes(subclasses(entry.name))

    for mode in failure_modes().values():
        name = f"rc:{mode.iri.removeprefix(RC)}"
        names = " ".join((name, mode.label, *(word for word, named in synonyms().items() if named == mode.id)))
        kind = "Family of modes" if mode.id == mode.family else "Failure mode"
        yield join(cause_link(mode.id), tag("code", name), between=" "), kind, names, mode.definition
    for entry in {entry.name: entry for entry in classes(subclasses())}.values():
        yield _class_name(entry), "Class", f"rc:{entry.name} {entry.label}", entry.definition
    for one in properties():
        spaced = re.sub(r"(?=[A-Z])", " ", one.name)
        yield tag("code", f"rc:{one.name}"), "Property", f"rc:{one.name} {spaced}", one.definition


def _found(words: str) -> None:
    """The terms that have every word. Those that have them in a name come first."""

    def has_all(text: str) -> bool:
        return all(word in text.casefold() for word in words.casefold().split())

    found = [
        (not has_all(names), _branch(shown, kind, definition))
        for shown, kind, names, definition in _terms()
        if has_all(f"{names} {definition}")
    ]
    clear = address.link(address.here(search=None), "Show all terms")
    if found:
        note(f"{counted(len(found), 'term')} found. ", clear)
        show(*(branch for _, branch in sorted(found, key=itemgetter(0))))
    else:
        empty(f"No failure mode, class or property matches “{words}”. ", clear)


def _class_name(entry: OntologyClass) -> Html:
    return join(tag("b", capitalised(entry.label)), tag("code", f"rc:{entry.name}"), between=" ")


def _branch(name: object, count: str | None, definition: str, *children: Html) -> Html:
    head = join(name, tag("span.badge", count) if count else None, between=" ")
    return tag("div.branch", tag("p", head), tag("span.note", definition), *children)


def _modes(view: View) -> None:
    families, modes = view.ask("causes-by-family"), view.ask("recurring-causes")
    rows: list[Row] = [*families.rows, *modes.rows]
    counts = {row.get("family") or row["mode"]: row["accidents"] for row in reversed(rows)}
    sources = view.sources()

    def branch(concept: Concept) -> Html:
        children = (branch(mode) for mode in concepts("mode").values() if mode.family == concept.id != mode.id)
        href = None if concept.id == concept.family else address.url("cause", **exactly(concept.id))
        name = tag("b" if concept.id == concept.family else "span", cause_link(concept.id, href))
        is_silent = concept.id not in counts and len(not_recorded([concept.id], sources)) == len(sources) > 0
        count = NOT_RECORDED if is_silent else counted(counts.get(concept.id, 0), "accident")
        return _branch(name, count, concept.definition, *children)

    branches = [branch(family) for family in concepts("family").values()]
    half = len(branches) // 2
    for column, part in zip(st.columns(2, gap="large"), (branches[:half], branches[half:]), strict=True):
        with column:
            show(*part)
    charts.offer(families, "causes-by-family", "Data and SPARQL of the families")
    charts.offer(modes, "recurring-causes", "Data and SPARQL of the modes")


def _classes(view: View) -> None:
    result = view.ask("class-members")
    rows: list[Row] = result.rows
    counts = {row["class"]: row["members"] for row in rows}

    def branch(entry: OntologyClass) -> Html:
        count = f"{counts[entry.label]:,}" if entry.label in counts else None
        return _branch(_class_name(entry), count, entry.definition, *map(branch, subclasses(entry.name)))

    note("A number counts the accidents of a class, or its members that accidents refer to directly.")
    show(*map(branch, subclasses()))
    charts.offer(result, "class-members")


def _properties(_: View) -> None:
    rows = (
        (tag("code", f"rc:{one.name}"), one.domain, one.range, tag("span.note", one.definition)) for one in properties()
    )
    show(table(("Property", "Of", "Value"), rows))


def _downloads(view: View) -> None:
    content = address.choice("content", _CONTENTS, "ontology")
    st.radio("What", list(_CONTENTS), 0, _CONTENTS.__getitem__, horizontal=True, **address.bound("content", content))
    note(
        "A download holds the whole store, whatever the filters, and is made when you click. For a large store, "
        "the command railcause export needs less memory. An accident's page offers its diagram for Graphviz."
    )
    for name, format in FORMATS.items():
        if content in format.contents and not (
            format.needs_one_accident or (format.is_documentation and content == "all")
        ):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.download_button(
                    _FORMAT_NAMES.get(name, name.capitalize()), partial(_export, view.store, name, content),
                    f"railcause-{_FILE_NAMES[content]}-{name}{format.extension}", format.media_type,
                    on_click="ignore", width=130,
                )  # fmt: skip
                show(
                    tag("span.size", _size(view.store, str(view.store.path), view.store.state(), name, content)),
                    format.description,
                )


def _export(store: Store, format: str, content: str, ids: list[str] | None = None) -> bytes:
    store.export(file := io.BytesIO(), format, content=content, ids=ids)
    return file.getvalue()


@st.cache_data(max_entries=100, show_spinner=False)
def _size(_store: Store, path: str, state: str, format: str, content: str) -> str:
    """Of a large store, it is reckoned from a sample of each source. `path` and `state` only key the cache."""
    ids = [] if content == "ontology" else _store.ids()
    if len(ids) <= _SAMPLE:
        return _in_units(len(_export(_store, format, content)))
    size = bare = len(_export(_store, format, content, []))
    for _, own in groupby(ids, key=lambda accident: accident.partition("-")[0]):
        every = list(own)
        sample = every[:: -(-len(every) // _SAMPLE)]
        size += (len(_export(_store, format, content, sample)) - bare) * len(every) // len(sample)
    return f"about {_in_units(size)}"


def _in_units(size: int) -> str:
    unit, name = next(
        (unit, name)
        for unit, name in ((10**9, "GB"), (10**6, "MB"), (10**3, "kB"), (1, "B"))
        if size >= unit or unit == 1
    )
    return f"{float(f'{size / unit:.2g}'):g} {name}"
