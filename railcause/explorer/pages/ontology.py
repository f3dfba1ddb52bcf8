"""Ontology: the failure modes and classes, and the graph in every export format."""

import io
from functools import partial

import streamlit as st

from railcause.explorer import address, charts
from railcause.explorer.links import cause_link
from railcause.explorer.markup import Html, join, note, show, tag, title
from railcause.explorer.navigation import tabs
from railcause.explorer.view import Row, View
from railcause.export.formats import FORMATS
from railcause.graph.classes import OntologyClass, class_tree
from railcause.graph.vocabulary import Concept, concepts
from railcause.presentation.labels import counted
from railcause.wording import capitalised

_CONTENTS = {"all": "Ontology and data", "ontology": "Ontology only", "data": "Data only"}
_FORMAT_NAMES = {
    "rdfxml": "RDF/XML", "ntriples": "N-Triples", "jsonld": "JSON-LD", "graphml": "GraphML", "gexf": "GEXF",
    "csv": "CSV",
}  # fmt: skip


def render(view: View) -> None:
    title("Ontology", "The terms in which railcause records an accident.")
    pages = {"modes": _modes, "classes": _classes, "downloads": _downloads}
    pages[tabs({"modes": "Failure modes", "classes": "Classes", "downloads": "Downloads"})](view)


def _branch(name: object, count: str | None, definition: str, *children: Html) -> Html:
    head = join(name, tag("span.badge", count) if count else None, between=" ")
    return tag("div.branch", tag("p", head), tag("span.note", definition), *children)


def _modes(view: View) -> None:
    families, modes = view.ask("causes-by-family"), view.ask("recurring-causes")
    rows: list[Row] = [*families.rows, *modes.rows]
    counts = {row.get("family") or row["mode"]: row["accidents"] for row in reversed(rows)}

    def branch(concept: Concept) -> Html:
        children = (branch(mode) for mode in concepts("mode").values() if mode.family == concept.id != mode.id)
        name = tag("b" if concept.id == concept.family else "span", cause_link(concept.id))
        return _branch(name, counted(counts.get(concept.id, 0), "accident"), concept.definition, *children)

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
        return _branch(tag("b", capitalised(entry.label)), count, entry.definition, *map(branch, entry.children))

    note("A number counts the accidents of a class, or its members that accidents refer to directly.")
    show(*map(branch, class_tree()))
    charts.offer(result, "class-members")


def _downloads(view: View) -> None:
    content = address.choice("content", _CONTENTS, "all")
    st.radio("What", list(_CONTENTS), 0, _CONTENTS.__getitem__, horizontal=True, **address.bound("content", content))
    note(
        "A download holds the whole store, whatever the filters, and is made when you click. For a large store, "
        "the command railcause export needs less memory. An accident's page offers its diagram for Graphviz."
    )
    for name, format in FORMATS.items():
        if not format.needs_one_accident and (format.is_rdf or content != "ontology"):
            with st.container(horizontal=True, vertical_alignment="center"):
                st.download_button(
                    _FORMAT_NAMES.get(name, name.capitalize()), partial(_export, view, name, content),
                    f"railcause-{name}{format.extension}", format.media_type, on_click="ignore", width=130,
                )  # fmt: skip
                show(format.description)


def _export(view: View, format: str, content: str) -> bytes:
    view.store.export(file := io.BytesIO(), format, content=content)
    return file.getvalue()
