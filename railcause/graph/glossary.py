"""The ontology's classes and properties, arranged for people to read."""

from dataclasses import dataclass
from functools import cache

from railcause.graph.terms import OWL, PREFIXES, RC, RDF, RDFS, SKOS
from railcause.graph.vocabulary import descriptions, items_of, text_of, texts_of

_CHARACTERISTICS = {
    "Functional": "at most one value", "InverseFunctional": "at most one subject", "Symmetric": "symmetric",
    "Asymmetric": "asymmetric", "Irreflexive": "irreflexive",
}  # fmt: skip


@dataclass(frozen=True)
class Term:
    name: str  # what follows rc:
    label: str
    definition: str


@dataclass(frozen=True)
class OntologyClass(Term):
    parent: str
    equivalent_to: str  # empty unless an axiom defines it
    members: tuple[Term, ...]  # if it is a fixed list


@dataclass(frozen=True)
class Property(Term):
    domain: str
    range: str
    axioms: tuple[str, ...]


def _of_type(*types: str) -> list[str]:
    return [
        iri
        for iri, about in descriptions().items()
        if iri.startswith(RC) and not set(types).isdisjoint(about.get(f"{RDF}type", ()))
    ]


def _basics(iri: str) -> tuple[str, str, str]:
    return iri.removeprefix(RC), text_of(iri, f"{RDFS}label"), text_of(iri, f"{SKOS}definition")


@cache
def classes() -> list[OntologyClass]:
    return [
        OntologyClass(
            *_basics(iri),
            parent=_parent(iri).removeprefix(RC),
            equivalent_to=in_words(text_of(iri, f"{OWL}equivalentClass")),
            members=tuple(Term(*_basics(member)) for member in _of_type(iri)),
        )
        for iri in _of_type(f"{OWL}Class")
    ]


def subclasses(parent: str = "") -> list[OntologyClass]:
    """By default, the topmost classes."""
    return [entry for entry in classes() if entry.parent == parent]


def _parent(iri: str) -> str:
    """A defined class stands under the class that its definition narrows."""
    definition = text_of(iri, f"{OWL}equivalentClass")
    narrowed = list(items_of(members)) if (members := text_of(definition, f"{OWL}intersectionOf")) else [definition]
    return next((one for one in (*texts_of(iri, f"{RDFS}subClassOf"), *narrowed) if one.startswith(RC)), "")


@cache
def properties() -> list[Property]:
    def axioms(iri: str) -> tuple[str, ...]:
        types = texts_of(iri, f"{RDF}type")
        chains = (" then ".join(map(in_words, items_of(one))) for one in texts_of(iri, f"{OWL}propertyChainAxiom"))
        return (
            *(words for kind, words in _CHARACTERISTICS.items() if f"{OWL}{kind}Property" in types),
            *(f"a kind of {in_words(wider)}" for wider in texts_of(iri, f"{RDFS}subPropertyOf")),
            *(f"follows from {chain}" for chain in chains),
        )

    return [
        Property(
            *_basics(iri), in_words(text_of(iri, f"{RDFS}domain")), in_words(text_of(iri, f"{RDFS}range")), axioms(iri)
        )
        for iri in sorted(_of_type(f"{OWL}ObjectProperty", f"{OWL}DatatypeProperty"))
    ]


def in_words(expression: str, *, is_nested: bool = False) -> str:
    """In OWL's Manchester syntax. The ontology's own names have no prefix."""
    if expression.startswith('"'):
        return expression.split('"')[1] if "^^" in expression else expression
    if not expression.startswith("_:"):
        prefix = next((prefix for prefix, start in PREFIXES.items() if expression.startswith(start)), None)
        return f"{prefix}:{expression.removeprefix(PREFIXES[prefix])}".removeprefix("rc:") if prefix else expression
    parts = {name.removeprefix(OWL): values[0] for name, values in descriptions()[expression].items()}
    if "onProperty" in parts:
        word, key = ("value", "hasValue") if "hasValue" in parts else ("some", "someValuesFrom")
        text = f"{in_words(parts['onProperty'])} {word} {in_words(parts[key], is_nested=True)}"
    else:
        word, key = (" or ", "unionOf") if "unionOf" in parts else (" and ", "intersectionOf")
        text = word.join(in_words(member, is_nested=True) for member in items_of(parts[key]))
    return f"({text})" if is_nested else text
