"""A SPARQL server that holds the graph, asked as a store is."""

import os
from collections import Counter
from dataclasses import replace
from http import HTTPStatus

from railcause.common.errors import NotFound, QueryError, UsageError
from railcause.sharing.remote import protocol
from railcause.sharing.remote.addresses import DEFAULT_GRAPH, STAGING_PREFIX, checked_graph, checked_url, shown
from railcause.sharing.remote.connection import Deadline, Refusal
from railcause.sparql import pool
from railcause.sparql.hints import notes_on
from railcause.sparql.library import LibraryQuery, Params, find_query
from railcause.sparql.mistakes import likely_mistakes
from railcause.sparql.rates import is_rates, rates
from railcause.sparql.results import Result
from railcause.sparql.runner import DEFAULT_ROW_LIMIT, DEFAULT_TIMEOUT, Limits

# Every export and every published graph declares this class. A row without ?graph is the default graph, which has one
# for each copy of the ontology in it, since no two copies share a blank node.
_HOLDERS = """SELECT ?graph {
  { GRAPH ?graph { rc:Accident a owl:Class } }
  UNION { rc:Accident a owl:Class OPTIONAL { rc:SignalOverrunAccident owl:equivalentClass ?definition } }
}"""


class Endpoint:
    """`url` is the server's query URL. Without `graph`, the one that holds railcause's data is looked for.

    It holds nothing open, and threads may share it.
    """

    def __init__(self, url: str, graph: str | None = None) -> None:
        self._url = checked_url(url)
        self.url = shown(url)
        self.graph = None if graph is None else checked_graph(graph)

    def query(
        self,
        query: str | os.PathLike[str] | LibraryQuery,
        params: Params | None = None,
        *,
        timeout: float = DEFAULT_TIMEOUT,
        limit: int | None = DEFAULT_ROW_LIMIT,
    ) -> Result:
        """Run a query of the library, by its name, or the `.rq` file at a path."""
        entry = find_query(query)
        deadline, limits = Deadline(timeout), Limits(timeout, limit)

        def ask(name: str | LibraryQuery, given: Params, _most: int | None) -> Result:
            text = find_query(name).bind(given)
            return replace(protocol.ask(self._url, text, graph, deadline), sparql=text)

        text = entry.bind(params)
        if is_rates(entry):
            graph, notes = self._graph(deadline)
            result = rates(entry, params or {}, ask)
            result.notes += notes
            limits.apply(result)
            return result
        result, graph = self._run(text, limits, deadline)
        result.notes += notes_on(result, entry, params or {}, ask, None)
        result.notes += [] if entry.is_built_in else likely_mistakes(result.sparql)
        return result

    def sparql(self, query: str, *, timeout: float = DEFAULT_TIMEOUT, limit: int | None = DEFAULT_ROW_LIMIT) -> Result:
        result = self._run(query, Limits(timeout, limit), Deadline(timeout))[0]
        result.notes += likely_mistakes(query)
        return result

    def _run(self, query: str, limits: Limits, deadline: Deadline) -> tuple[Result, str | None]:
        """The result, and the graph that gave it."""
        pool.check(query, limits.timeout)
        graph, notes = self._graph(deadline)
        try:
            result = protocol.ask(self._url, query, graph, deadline)
        except Refusal as refusal:
            if refusal.status == HTTPStatus.BAD_REQUEST:
                raise QueryError(f"the server refused the query: {refusal}") from None
            raise
        result.sparql, result.notes = query, notes
        if limits.rows and len(result.bindings) > limits.rows:
            limits.apply(result)
        elif result.truncated:
            notes.append(f"The result is truncated: the server stopped at its limit of {len(result.bindings):,} rows.")
        return result, graph

    def _graph(self, deadline: Deadline) -> tuple[str | None, list[str]]:
        return (self._named_graph(deadline), []) if self.graph else self._find_graph(deadline)

    def _named_graph(self, deadline: Deadline) -> str | None:
        probe = f"SELECT ?s {{ GRAPH <{self.graph}> {{ ?s ?p ?o }} }} LIMIT 1"
        if not protocol.ask(self._url, probe, None, deadline).bindings:
            raise NotFound(f"{self.url} holds no graph <{self.graph}>")
        return self.graph

    def _find_graph(self, deadline: Deadline) -> tuple[str | None, list[str]]:
        """The graph to ask, where None is the server's default graph, and what a reader must know about it."""
        reply = protocol.request(self._url, _HOLDERS, None, deadline)
        holders = Counter(row.get("graph", {}).get("value", "") for row in protocol.read_table(reply).bindings)
        if DEFAULT_GRAPH in holders:
            return DEFAULT_GRAPH, []
        # A default graph may be all the others together, as Virtuoso's always is. There an accident could count twice.
        if holders[""] == 1 and not reply.is_from_virtuoso:
            return None, []
        named = sorted(graph for graph in holders if graph and not graph.startswith(STAGING_PREFIX))
        if len(named) > 1:
            raise UsageError(f"{self.url} holds several railcause graphs; choose one with --graph: {', '.join(named)}")
        if named:
            return named[0], []
        if holders[""] and not reply.is_from_virtuoso:  # one export was loaded twice
            return None, []
        return None, [f"No railcause graph was found at {self.url}; `railcause publish` loads one."]
