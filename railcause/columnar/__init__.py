"""A columnar copy of the graph, on which DuckDB answers the library's queries when a store is large.

Oxigraph remains the general engine. Tests hold the rows of the two equal.
"""
