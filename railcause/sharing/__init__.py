"""The graph for other tools: as files, and on SPARQL servers."""
