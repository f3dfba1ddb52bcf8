"""The ontology and data as rdflib graphs."""

from collections.abc import Iterable

import rdflib

from railcause.graph.terms import PREFIXES
from railcause.graph.vocabulary import ontology_quads


def rdflib_graph(ntriples: Iterable[str] = ()) -> rdflib.Graph:
    """The ontology, together with the given data."""
    graph = rdflib.Graph()
    for prefix, namespace in PREFIXES.items():
        graph.bind(prefix, namespace)
    graph.parse(data="".join(f"{quad.triple} .\n" for quad in ontology_quads()), format="nt")
    for chunk in ntriples:
        graph.parse(data=chunk, format="nt")
    return graph
