"""The VoID description that goes with every copy of the data: its sources, and their terms of re-use."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain

from pyoxigraph import Literal, NamedNode, Quad, RdfFormat, serialize

from railcause.common.resources import VERSION
from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import ID, OWL, PREFIXES, RC, RDF
from railcause.graph.train_miles import miles_to_ntriples
from railreports.records import Report, TrainMiles
from railreports.sources import GENERAL, sources_among

_DCTERMS, _VOID = PREFIXES["dcterms"], "http://rdfs.org/ns/void#"
WRITTEN_PREFIXES = PREFIXES | {"void": _VOID, "vann": "http://purl.org/vocab/vann/"}
_RIGHTS = (
    "Quotes keep the terms of their source, which each subset gives. The quotes of a retelling are not its source's "
    "words, and are not to be cited."
)


@dataclass(frozen=True)
class Dataset:
    """Some accidents, which can be gone through once."""

    reports: Iterable[Report]
    counts: Mapping[str, int]  # by source
    train_miles: Iterable[TrainMiles] = ()

    def ntriples(self) -> Iterator[str]:
        """A text for each accident, and for each railroad's train-miles. Shared things are repeated."""
        return chain(map(to_ntriples, self.reports), miles_to_ntriples(self.train_miles))

    def description(self) -> Iterator[Quad]:
        whole, held = f"{ID}dataset", sources_among([source for source, count in self.counts.items() if count])
        yield from _described(whole, {
            f"{_DCTERMS}title": ["Causes of railroad accidents"],
            f"{_DCTERMS}description": [f"Read from the sources' records by railcause {VERSION}, which errs at times."],
            f"{_DCTERMS}rights": [_RIGHTS],
            f"{_VOID}vocabulary": [NamedNode(RC.removesuffix("#"))],
            f"{_VOID}uriSpace": [ID],
            f"{_VOID}subset": [NamedNode(f"{whole}/{source.id}") for source in held],
        })  # fmt: skip
        for source in held:
            yield from _described(subset := f"{whole}/{source.id}", {
                f"{_DCTERMS}title": [source.label],
                f"{_DCTERMS}creator": [source.issuer] if source.id != GENERAL else [],
                f"{_DCTERMS}source": [NamedNode(source.homepage)] if source.homepage else [],
                f"{_DCTERMS}rights": [source.terms],
                f"{_VOID}classPartition": [NamedNode(f"{subset}/accidents")],
            })  # fmt: skip
            counted: dict[str, list[object]] = {
                f"{_VOID}class": [NamedNode(f"{RC}Accident")],
                f"{_VOID}entities": [self.counts[source.id]],
            }
            yield from _described(f"{subset}/accidents", counted)

    def description_as_turtle(self) -> str:
        prefixes = {prefix: WRITTEN_PREFIXES[prefix] for prefix in ("rc", "owl", "dcterms", "void")}
        return (serialize(self.description(), format=RdfFormat.TURTLE, prefixes=prefixes) or b"").decode()


def _described(iri: str, values: Mapping[str, Iterable[object]]) -> Iterator[Quad]:
    types = {f"{RDF}type": [NamedNode(f"{_VOID}Dataset"), NamedNode(f"{OWL}NamedIndividual")]}
    for name, each in {**types, **values}.items():
        for value in each:
            term = value if isinstance(value, NamedNode) else Literal(value if isinstance(value, int) else str(value))
            yield Quad(NamedNode(iri), NamedNode(name), term)
