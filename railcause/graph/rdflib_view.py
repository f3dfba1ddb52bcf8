"""The ontology and data as rdflib graphs."""

from collections.abc import Iterable

import rdflib

from railcause.graph.terms import PREFIXES
from railcause.resources import ontology_files


def rdflib_graph(ntriples: Iterable[str] = ()) -> rdflib.Graph:
    """The ontology, together with the given data."""
    graph = rdflib.Graph()
    for prefix, namespace in PREFIXES.items():
        graph.bind(prefix, namespace)
    for path in ontology_files():
        graph.parse(path, format="turtle")
    for chunk in ntriples:
        graph.parse(data=chunk, format="nt")
    return graph
