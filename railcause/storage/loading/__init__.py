"""Writes the triples of a new generation, for DuckDB (`columns`) or Oxigraph (`graph`): all, or those that changed."""
