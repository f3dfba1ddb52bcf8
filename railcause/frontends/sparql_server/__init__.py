"""The read-only SPARQL 1.1 endpoint behind `railcause serve`."""
