"""The ontology's classes as a tree."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache

from pyoxigraph import Literal, NamedNode

from railcause.graph.terms import OWL, RC, RDF, RDFS, SKOS
from railcause.graph.vocabulary import ontology_quads


@dataclass(frozen=True)
class OntologyClass:
    label: str
    definition: str
    children: tuple["OntologyClass", ...]


@cache
def class_tree() -> tuple[OntologyClass, ...]:
    """The topmost classes. Those defined by an accident's causes stand under Accident."""
    about: dict[str, dict[str, str]] = defaultdict(dict)
    names = []
    for quad in ontology_quads():
        if not (isinstance(quad.subject, NamedNode) and quad.subject.value.startswith(RC)):
            continue
        name, predicate = quad.subject.value, quad.predicate.value
        value = quad.object.value if isinstance(quad.object, NamedNode | Literal) else ""
        if (predicate, value) == (f"{RDF}type", f"{OWL}Class"):
            names.append(name)
        elif predicate == f"{RDFS}subClassOf" and value.startswith(RC):
            about[name]["parent"] = value
        elif predicate == f"{OWL}equivalentClass" and not value:
            about[name].setdefault("parent", f"{RC}Accident")
        else:
            about[name][predicate] = value

    def under(parent: str | None) -> tuple[OntologyClass, ...]:
        return tuple(
            OntologyClass(about[name][f"{RDFS}label"], about[name][f"{SKOS}definition"], under(name))
            for name in dict.fromkeys(names)
            if about[name].get("parent") == parent
        )

    return under(None)
