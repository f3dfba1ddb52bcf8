"""Rewrites the term reference in docs/ontology.md from the ontology."""

import re
from pathlib import Path

from rdflib import OWL, RDF, RDFS, SKOS, BNode
from rdflib.term import Node

from railcause.graph.defined_classes import definitions
from railcause.graph.rdflib_view import rdflib_graph
from railcause.graph.terms import RC
from railcause.graph.vocabulary import concepts

PAGE = Path(__file__).parents[1] / "docs" / "ontology.md"
ONTOLOGY = rdflib_graph()


def _terms(kind: Node) -> list[Node]:
    return sorted((term for term in ONTOLOGY.subjects(RDF.type, kind) if str(term).startswith(RC)), key=str)


def _name(term: Node) -> str:
    if isinstance(term, BNode):
        return " or ".join(
            _name(member) for union in ONTOLOGY.objects(term, OWL.unionOf) for member in ONTOLOGY.items(union)
        )
    return f"`{term.n3(ONTOLOGY.namespace_manager).removeprefix('rc:')}`"


def _names(term: Node, relation: Node) -> str:
    return ", ".join(sorted(filter(None, map(_name, ONTOLOGY.objects(term, relation)))))


def _meaning(term: Node) -> str:
    return str(ONTOLOGY.value(term, SKOS.definition))


def _table(title: str, header: list[str], rows: list[list[str]]) -> str:
    lines = (f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))
    return f"### {title}\n\n{''.join(lines)}"


def reference() -> str:
    defined = [term for term in _terms(OWL.Class) if str(term).removeprefix(RC) in definitions()]
    classes = [[_name(t), _names(t, RDFS.subClassOf), _meaning(t)] for t in _terms(OWL.Class) if t not in defined]
    properties = [
        [_name(term), _names(term, RDFS.domain), _names(term, RDFS.range), _meaning(term)]
        for term in _terms(OWL.ObjectProperty) + _terms(OWL.DatatypeProperty)
    ]
    modes = [[f"`mode-{m.id}`", f"`family-{m.family}`", m.definition] for m in concepts("mode").values()]
    lists = [
        [_name(term), ", ".join(map(_name, _terms(term)))]
        for term in _terms(OWL.Class)
        if _terms(term) and str(term) != f"{RC}FailureMode"
    ]
    return "\n".join([
        _table("Classes defined by their causes", ["class", "meaning"], [[_name(t), _meaning(t)] for t in defined]),
        _table("Other classes", ["class", "subclass of", "meaning"], classes),
        _table("Properties", ["property", "of", "value", "meaning"], properties),
        _table("Failure modes", ["mode", "family", "meaning"], modes),
        _table("Other fixed lists", ["class", "members"], lists),
    ])  # fmt: skip


def updated(page: str) -> str:
    return re.sub(r"(?s)(?<=<!-- generated: terms -->\n).*(?=<!-- end: terms -->)", lambda _: reference(), page)


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text("utf-8")), "utf-8")
