"""Runs SPARQL safely: the query library, the guard, the time limit and the results."""
