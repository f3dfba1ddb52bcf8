"""A store on disk: one SQLite file that holds the truth, and an RDF index derived from it."""
