"""Railroad accident reports to typed records with evidence. Knows nothing of RDF."""
