"""Loads the graph into a server: staged under a temporary name, counted, and only then moved into place."""

import uuid
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from urllib.parse import urlencode, urlsplit

from pyoxigraph import Quad, RdfFormat, serialize

from railcause.common.errors import RailcauseError, ServerError
from railcause.graph.vocabulary import ontology_quads
from railcause.sharing.export.rdf import data_quads
from railcause.sharing.remote import protocol
from railcause.sharing.remote.addresses import STAGING_PREFIX, checked_graph, checked_url, shown, update_and_query_urls
from railcause.sharing.remote.connection import Deadline, Refusal, send
from railcause.sparql.runner import Limits
from railreports.records import Report

BATCH_TRIPLES = 20_000
_CLEAN_UP_SECONDS = 60
# Virtuoso rolls back a transaction over its TransactionAfterImageLimit. Such a graph can only be moved piecemeal.
_TRANSACTION_TOO_LARGE, _COMMIT_ROW_BY_ROW = "Error SR325", "DEFINE sql:log-enable 3"


def batches(reports: Iterable[Report]) -> Iterator[Sequence[Quad]]:
    """Each triple once. The ontology goes whole, as a blank node's label holds only within one request."""
    ontology = dict.fromkeys(ontology_quads())
    yield list(ontology)
    data = (quad for quad in data_quads(reports) if quad not in ontology)
    while batch := list(islice(data, BATCH_TRIPLES)):
        yield batch


def with_progress(
    reports: Iterable[Report], total: int, progress: Callable[[int, int], None] | None
) -> Iterator[Report]:
    for done, report in enumerate(reports, 1):
        yield report
        if progress:
            progress(done, total)


class Publication:
    """One attempt to replace one graph. `timeout` holds for each request."""

    def __init__(self, url: str, graph: str, update_url: str | None, query_url: str | None, timeout: float) -> None:
        self._url, self._graph, self._timeout = checked_url(url), checked_graph(graph), Limits(timeout).timeout
        self._update_url, self._query_url = update_and_query_urls(
            url, update_url and checked_url(update_url), query_url and checked_url(query_url)
        )
        self._staging = f"{STAGING_PREFIX}{uuid.uuid4().hex}"

    def run(self, reports: Iterable[Report]) -> int:
        """Returns the number of triples."""
        # Before anything is loaded, these show that the server takes our queries and our updates.
        earlier = self._count(self._graph)
        self._drop_staging(self._timeout)
        try:
            triples = sum(map(self._load, batches(reports)))
            if (arrived := self._count(self._staging)) != triples:
                raise ServerError(f"{shown(self._url)} holds {arrived:,} of the {triples:,} triples that were sent")
        except RailcauseError as error:
            raise self._abandon(error) from None
        except BaseException:
            self._clean_up()
            raise
        self._swap(earlier)
        if (arrived := self._count(self._graph)) != triples:
            raise ServerError(f"<{self._graph}> holds {arrived:,} triples, not {triples:,}: publish again")
        return triples

    def _load(self, batch: Sequence[Quad]) -> int:
        parts = urlsplit(self._url)
        target = parts._replace(query="&".join(filter(None, (parts.query, urlencode({"graph": self._staging})))))
        body = serialize(batch, format=RdfFormat.N_TRIPLES) or b""
        # N-Triples is a subset of Turtle, which every server takes.
        send(target.geturl(), body, {"Content-Type": "text/turtle"}, Deadline(self._timeout))
        return len(batch)

    def _swap(self, earlier: int) -> None:
        move = f"MOVE <{self._staging}> TO <{self._graph}>"
        try:
            # Row by row, MOVE alone leaves some of the earlier triples behind.
            self._update(move, self._timeout, piecemeal_prelude=f"CLEAR SILENT GRAPH <{self._graph}>")
        except RailcauseError as error:
            if isinstance(error, Refusal) and self._still_holds(earlier):
                raise self._abandon(error) from None
            # The server may be half-way, or still at work: the staged graph may be the only whole copy.
            raise ServerError(
                f"{error}. It is not known whether <{self._graph}> was replaced. "
                f"If <{self._staging}> is still there once the server is idle, this update finishes the job: {move}"
            ) from None

    def _still_holds(self, triples: int) -> bool:
        try:
            return self._count(self._graph) == triples
        except RailcauseError:
            return False

    def _count(self, graph: str) -> int:
        query = f"SELECT (COUNT(*) AS ?triples) {{ GRAPH <{graph}> {{ ?s ?p ?o }} }}"
        rows = protocol.ask(self._query_url, query, None, Deadline(self._timeout)).rows
        if not isinstance(triples := rows[0].get("triples") if rows else 0, int):
            raise ServerError(f"{shown(self._query_url)} did not count the triples of <{graph}>")
        return triples

    def _abandon(self, error: RailcauseError) -> ServerError:
        left = "" if self._clean_up() else f" To remove what was loaded: DROP SILENT GRAPH <{self._staging}>"
        return ServerError(f"{error}. Nothing was published: <{self._graph}> is as it was.{left}")

    def _clean_up(self) -> bool:
        try:
            self._drop_staging(min(self._timeout, _CLEAN_UP_SECONDS))
        except RailcauseError:
            return False
        return True

    def _drop_staging(self, timeout: float) -> None:
        self._update(f"DROP SILENT GRAPH <{self._staging}>", timeout)

    def _update(self, text: str, timeout: float, piecemeal_prelude: str | None = None) -> None:
        try:
            protocol.update(self._update_url, text, Deadline(timeout))
        except Refusal as refusal:
            if _TRANSACTION_TOO_LARGE not in str(refusal):
                raise
            for step in filter(None, (piecemeal_prelude, text)):
                protocol.update(self._update_url, f"{_COMMIT_ROW_BY_ROW} {step}", Deadline(timeout))
