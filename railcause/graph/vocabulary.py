"""The ontology's triples, and its fixed lists with their labels and definitions."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, parse

from railcause.common.resources import ontology_files
from railcause.graph.terms import RC, RDFS, SKOS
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
def _descriptions() -> dict[str, dict[str, str]]:
    described: dict[str, dict[str, str]] = defaultdict(dict)
    for quad in ontology_quads():
        if isinstance(quad.subject, NamedNode) and isinstance(quad.object, NamedNode | Literal):
            described[quad.subject.value][quad.predicate.value] = quad.object.value
    return described


@cache
def term_names() -> frozenset[str]:
    """What follows `rc:` in each term."""
    return frozenset(iri.removeprefix(RC) for iri in _descriptions() if iri.startswith(RC))


@cache
def concepts(scheme: str) -> dict[str, Concept]:
    """One list by id. `scheme` is the start of its members' names: "basis" for rc:basis-found."""
    return {
        about[f"{RC}id"]: Concept(
            id=about[f"{RC}id"],
            iri=iri,
            label=about[f"{RDFS}label"],
            definition=about[f"{SKOS}definition"],
            family=about.get(f"{RC}family", "").removeprefix(f"{RC}family-"),
            broader=about.get(f"{RC}broaderMode", "").removeprefix(f"{RC}mode-"),
        )
        for iri, about in _descriptions().items()
        if iri == f"{RC}{scheme}-{about.get(f'{RC}id')}"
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
    ids: dict[object, str] = {NamedNode(mode.iri): mode.id for mode in failure_modes().values()}
    return {
        quad.object.value: ids[quad.subject]
        for quad in ontology_quads()
        if quad.predicate.value == f"{SKOS}altLabel" and isinstance(quad.object, Literal) and quad.subject in ids
    }
