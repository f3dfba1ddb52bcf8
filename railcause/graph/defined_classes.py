"""Membership of the defined classes, worked out from their axioms without a reasoner."""

from functools import cache, lru_cache

from railcause.graph.terms import OWL, RC, RDF
from railcause.graph.vocabulary import descriptions, items_of

# All that the axioms may ask of one thing: pairs of a property and a value. A value is an IRI, a literal as in
# N-Triples, or another thing.
Thing = frozenset[tuple[str, "str | Thing"]]
TYPE = f"{RDF}type"


@cache
def definitions() -> dict[str, str]:
    """The class expression that defines each class, by the class's name."""
    return {
        iri.removeprefix(RC): expression
        for iri, about in descriptions().items()
        for expression in about.get(f"{OWL}equivalentClass", ())
    }


@cache
def asked_properties() -> frozenset[str]:
    """The names of those on which membership depends."""

    def asked(expression: str) -> set[str]:
        about = descriptions().get(expression, {}) if expression.startswith("_:") else {}
        own = {name.removeprefix(RC) for name in about.get(f"{OWL}onProperty", ())}
        return own.union(*(asked(value) for values in about.values() for value in values))

    return frozenset[str]().union(*map(asked, definitions().values()))


@lru_cache(maxsize=16_384)
def defined_classes(thing: Thing) -> tuple[str, ...]:
    return tuple(name for name, expression in definitions().items() if _satisfies(thing, expression))


@lru_cache(maxsize=65_536)  # accidents differ, but their factors and modes recur
def _satisfies(thing: "Thing | str", expression: str) -> bool:
    if not expression.startswith("_:"):
        definition = definitions().get(expression.removeprefix(RC))
        return _satisfies(thing, definition) if definition else expression in _values(thing, TYPE)
    parts = {name.removeprefix(OWL): values[0] for name, values in descriptions()[expression].items()}
    match parts:
        case {"intersectionOf": members}:
            return all(_satisfies(thing, member) for member in items_of(members))
        case {"unionOf": members}:
            return any(_satisfies(thing, member) for member in items_of(members))
        case {"onProperty": name, "hasValue": value}:
            return value in _values(thing, name)
        case {"onProperty": name, "someValuesFrom": filler}:
            return any(_satisfies(value, filler) for value in _values(thing, name))
    raise ValueError(f"a defined class uses a construct that needs a reasoner: {', '.join(parts)}")


def _values(thing: "Thing | str", name: str) -> "list[str | Thing]":
    if isinstance(thing, str):
        return list(descriptions().get(thing, {}).get(name, ()))
    return [value for own, value in thing if own == name]
