"""Membership of the defined classes, worked out from their axioms without a reasoner."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache

from railcause.graph.terms import OWL, RC, RDF
from railcause.graph.vocabulary import failure_modes, ontology_quads

Description = dict[str, list[str]]  # a thing's values, by property


@cache
def _ontology() -> dict[str, Description]:
    described: dict[str, Description] = defaultdict(lambda: defaultdict(list))
    for quad in ontology_quads():
        described[str(quad.subject).strip("<>")][quad.predicate.value].append(str(quad.object).strip("<>"))
    return described


@cache
def definitions() -> dict[str, str]:
    """The class expression that defines each class, by the class's name."""
    return {
        iri.removeprefix(RC): expression
        for iri, about in _ontology().items()
        for expression in about.get(f"{OWL}equivalentClass", ())
    }


@lru_cache(maxsize=4096)
def defined_classes(causal_modes: frozenset[str]) -> tuple[str, ...]:
    """The names of the defined classes of an accident whose causal factors have the modes with these ids."""
    modes = [failure_modes()[mode] for mode in causal_modes]
    accident = {
        f"{RDF}type": [f"{RC}Accident"],
        f"{RC}causalMode": [mode.iri for mode in modes],
        f"{RC}causalFamily": [failure_modes()[mode.family].iri for mode in modes],
    }
    return tuple(name for name, expression in definitions().items() if _satisfies(accident, expression))


def _satisfies(thing: Description, expression: str) -> bool:
    if not expression.startswith("_:"):
        return expression in thing[f"{RDF}type"]
    parts = {name.removeprefix(OWL): values[0] for name, values in _ontology()[expression].items()}
    match parts:
        case {"intersectionOf": members}:
            return all(_satisfies(thing, member) for member in _items(members))
        case {"unionOf": members}:
            return any(_satisfies(thing, member) for member in _items(members))
        case {"onProperty": name, "hasValue": value}:
            return value in thing[name]
        case {"onProperty": name, "someValuesFrom": filler}:
            return any(_satisfies(_ontology()[value], filler) for value in thing[name])
    raise ValueError(f"a defined class uses a construct that needs a reasoner: {', '.join(parts)}")


def _items(cell: str) -> Iterator[str]:
    while cell != f"{RDF}nil":
        yield _ontology()[cell][f"{RDF}first"][0]
        cell = _ontology()[cell][f"{RDF}rest"][0]
