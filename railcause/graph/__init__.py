"""Records to RDF, and the ontology as Python sees it."""
