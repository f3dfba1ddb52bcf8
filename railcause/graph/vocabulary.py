"""The ontology's triples, and its fixed lists with their labels and definitions."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, parse

from railcause.common.resources import ontology_files
from railcause.graph.terms import RC, RDF, RDFS, SKOS
from railreports.sources import declared_sources


@dataclass(frozen=True)
class Concept:
    id: str
    iri: str
    label: str
    definition: str
    family: str  # empty unless this is a failure mode
    broader: str  # the mode of which this one is a special case, if any


@cache
def ontology_quads() -> tuple[Quad, ...]:
    """The files' triples, and what each source declares that it cannot express.

    Blank nodes are numbered in order of appearance, so that exports do not differ from run to run.
    """
    numbered: dict[BlankNode, BlankNode] = {}

    def renumber(node: BlankNode) -> BlankNode:
        return numbered.setdefault(node, BlankNode(f"b{len(numbered)}"))

    def quads() -> Iterator[Quad]:
        for path in ontology_files():
            for quad in parse(path=path):
                subject = renumber(quad.subject) if isinstance(quad.subject, BlankNode) else quad.subject
                value = renumber(quad.object) if isinstance(quad.object, BlankNode) else quad.object
                yield Quad(subject, quad.predicate, value)

    stated = tuple(quads())
    subjects = {quad.subject for quad in stated}
    return stated + tuple(
        Quad(mode, NamedNode(f"{RC}notRecordedBy"), Literal(source.id))
        for source in declared_sources().values()
        for name in source.cannot_express
        for mode in (NamedNode(f"{RC}mode-{name}"), NamedNode(f"{RC}family-{name}"))
        if mode in subjects
    )


@cache
def descriptions() -> dict[str, dict[str, list[str]]]:
    """The values of each subject by property. IRIs are bare; literals and blank nodes are as in N-Triples."""

    def name(term: object) -> str:
        return term.value if isinstance(term, NamedNode) else str(term)

    described: dict[str, dict[str, list[str]]] = defaultdict(dict)
    for quad in ontology_quads():
        described[name(quad.subject)].setdefault(quad.predicate.value, []).append(name(quad.object))
    return dict(described)


def texts_of(iri: str, name: str) -> list[str]:
    """Those values, with each literal as its text."""
    values = descriptions().get(iri, {}).get(name, ())
    return [json.loads(value[: value.rindex('"') + 1]) if value.startswith('"') else value for value in values]


def text_of(iri: str, name: str) -> str:
    return next(iter(texts_of(iri, name)), "")


def items_of(cell: str) -> Iterator[str]:
    """The members of an RDF list."""
    while cell != f"{RDF}nil":
        yield descriptions()[cell][f"{RDF}first"][0]
        cell = descriptions()[cell][f"{RDF}rest"][0]


@cache
def term_names() -> frozenset[str]:
    """What follows `rc:` in each term."""
    return frozenset(iri.removeprefix(RC) for iri in descriptions() if iri.startswith(RC))


@cache
def concepts(scheme: str) -> dict[str, Concept]:
    """One list by id. `scheme` is the start of its members' names: "basis" for rc:basis-found."""
    return {
        own_id: Concept(
            id=own_id,
            iri=iri,
            label=text_of(iri, f"{RDFS}label"),
            definition=text_of(iri, f"{SKOS}definition"),
            family=text_of(iri, f"{RC}family").removeprefix(f"{RC}family-"),
            broader=text_of(iri, f"{RC}broaderMode").removeprefix(f"{RC}mode-"),
        )
        for iri in descriptions()
        if iri.startswith(start := f"{RC}{scheme}-") and iri == start + (own_id := text_of(iri, f"{RC}id"))
    }


@cache
def failure_modes() -> dict[str, Concept]:
    """Every family and mode by id."""
    return concepts("family") | concepts("mode")


def modes_under(*ids: str) -> list[Concept]:
    """The modes and families with these ids, and all the modes under them."""
    return [mode for mode in failure_modes().values() if not {mode.id, mode.broader, mode.family}.isdisjoint(ids)]


@cache
def synonyms() -> dict[str, str]:
    """The id of the mode or family that each everyday word or phrase names."""
    return {word: mode.id for mode in failure_modes().values() for word in texts_of(mode.iri, f"{SKOS}altLabel")}
