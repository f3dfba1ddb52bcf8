"""A columnar copy of the graph, on which DuckDB answers every query that can be translated exactly.

Oxigraph is the reference: where the standard leaves room, or Oxigraph departs from it, the translation follows
Oxigraph or declines. docs/engines.md describes the design.
"""
