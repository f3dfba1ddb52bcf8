"""A graph as owlready2 objects."""

import io

import owlready2

from railcause.graph.terms import RC


def owlready_world(rdfxml: bytes) -> owlready2.Ontology:
    """The ontology that RDF/XML without imports describes, in a World of its own (`.world`)."""
    return owlready2.World().get_ontology(RC).load(fileobj=io.BytesIO(rdfxml), format="rdfxml")
