"""Streams the graph in the RDF syntaxes."""

from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from pyoxigraph import NamedNode, Quad, RdfFormat, parse, serialize

from railcause.graph.terms import ID, OWL, RDF
from railcause.graph.vocabulary import ontology_quads
from railcause.sharing.export.description import WRITTEN_PREFIXES, Dataset
from railcause.sharing.export.jsonld import write_jsonld
from railcause.sharing.export.seen import first_sightings

SYNTAXES = {"turtle": RdfFormat.TURTLE, "rdfxml": RdfFormat.RDF_XML, "ntriples": RdfFormat.N_TRIPLES}
_TYPE = NamedNode(f"{RDF}type")
_DECLARATIONS = {
    NamedNode(OWL + kind)
    for kind in ("Class", "ObjectProperty", "DatatypeProperty", "AnnotationProperty", "NamedIndividual")
}


def declaration_quads() -> Iterator[Quad]:
    """What kind of term each one is. Without these Protégé reads every property as an annotation."""
    yield Quad(NamedNode(f"{ID}data"), _TYPE, NamedNode(f"{OWL}Ontology"))
    for quad in ontology_quads():
        if quad.predicate == _TYPE and quad.object in _DECLARATIONS and isinstance(quad.subject, NamedNode):
            yield quad


def data_quads(dataset: Dataset) -> Iterator[Quad]:
    """Its description, and then each triple once, with those of one subject together."""
    yield from dataset.description()
    own = (f"<{ID}accident/", f"<{ID}train-miles/")
    with first_sightings() as is_new:
        for ntriples in dataset.ntriples():
            lines = sorted(set(ntriples.split("\n")))
            yield from parse(
                "\n".join(line for line in lines if line.startswith(own) or is_new(line)), RdfFormat.N_TRIPLES
            )


def write_rdf(file: BinaryIO, syntax: str, dataset: Dataset, content: str = "all") -> None:
    terms = declaration_quads() if content == "data" else ontology_quads()
    data = () if content == "ontology" else data_quads(dataset)
    if syntax == "jsonld":
        write_jsonld(file, chain(terms, data))
    else:
        serialize(chain(terms, data), file, SYNTAXES[syntax], prefixes=WRITTEN_PREFIXES)
