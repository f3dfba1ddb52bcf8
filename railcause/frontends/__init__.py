"""The command line, the explorer and the SPARQL server."""
