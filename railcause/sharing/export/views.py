"""The graph as the objects of other Python libraries. Each function imports only its own."""

from collections.abc import Iterable
from itertools import chain
from typing import TYPE_CHECKING, Any

from pyoxigraph import RdfFormat, serialize

from railcause.graph.mapping import to_ntriples
from railcause.graph.vocabulary import ontology_quads
from railcause.sharing.export.property_graph import Node, elements
from railcause.sharing.export.rdf import data_quads
from railreports.records import Report

if TYPE_CHECKING:
    import networkx
    import rdflib


def to_rdflib(reports: Iterable[Report]) -> "rdflib.Graph":
    from railcause.graph.rdflib_view import rdflib_graph

    return rdflib_graph(map(to_ntriples, reports))


def to_owlready(reports: Iterable[Report]) -> Any:
    from railcause.graph.owlready_view import owlready_world

    quads = chain(ontology_quads(), data_quads(reports))
    return owlready_world(serialize(quads, format=RdfFormat.RDF_XML) or b"")


def to_networkx(reports: Iterable[Report]) -> "networkx.DiGraph[str]":
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph()
    for element in elements(reports):
        if isinstance(element, Node):
            graph.add_node(element.id, **element.attributes)
        else:
            graph.add_edge(element.source, element.target, **element.attributes)
    return graph
