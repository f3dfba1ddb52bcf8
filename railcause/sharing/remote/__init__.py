"""External SPARQL servers: publishing the graph to one, and querying it there."""
