"""Streams the graph in the RDF syntaxes."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from pyoxigraph import Quad, RdfFormat, parse, serialize

from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import ID, PREFIXES
from railcause.graph.vocabulary import ontology_quads
from railreports.records import Report

SYNTAXES = {"turtle": RdfFormat.TURTLE, "rdfxml": RdfFormat.RDF_XML, "ntriples": RdfFormat.N_TRIPLES}


def data_quads(reports: Iterable[Report]) -> Iterator[Quad]:
    """Each triple once, with those of one subject together."""
    shared: set[str] = set()
    for report in reports:
        lines = sorted(set(to_ntriples(report).split("\n")) - shared)
        shared.update(line for line in lines if not line.startswith(f"<{ID}accident/"))
        yield from parse("\n".join(lines), RdfFormat.N_TRIPLES)


def write_rdf(file: BinaryIO, syntax: str, reports: Iterable[Report]) -> None:
    def quads() -> Iterator[Quad]:
        yield from ontology_quads()
        yield from data_quads(reports)

    serialize(quads(), file, SYNTAXES[syntax], prefixes=PREFIXES)
