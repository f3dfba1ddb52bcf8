"""The graph as the objects of other Python libraries. Each function imports only its own."""

from itertools import chain
from typing import TYPE_CHECKING, Any

from pyoxigraph import RdfFormat, serialize

from railcause.graph.vocabulary import ontology_quads
from railcause.sharing.export.description import Dataset
from railcause.sharing.export.property_graph import Node, elements
from railcause.sharing.export.rdf import data_quads

if TYPE_CHECKING:
    import networkx
    import rdflib


def to_rdflib(dataset: Dataset) -> "rdflib.Graph":
    from railcause.graph.rdflib_view import rdflib_graph

    return rdflib_graph(chain((f"{quad.triple} .\n" for quad in dataset.description()), dataset.ntriples()))


def to_owlready(dataset: Dataset) -> Any:
    from railcause.graph.owlready_view import owlready_world

    quads = chain(ontology_quads(), data_quads(dataset))
    return owlready_world(serialize(quads, format=RdfFormat.RDF_XML) or b"")


def to_networkx(dataset: Dataset) -> "networkx.DiGraph[str]":
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph()
    for element in elements(dataset.reports):
        if isinstance(element, Node):
            graph.add_node(element.id, **element.attributes)
        else:
            graph.add_edge(element.source, element.target, **element.attributes)
    return graph
