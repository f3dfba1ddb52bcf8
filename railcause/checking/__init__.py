"""Checks a graph against the shapes and the ontology."""
