"""Loads the graph into a server: staged under a temporary name, counted, and only then moved into place."""

import uuid
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from urllib.parse import urlencode, urlsplit

from pyoxigraph import Quad, RdfFormat, serialize

from railcause.common.errors import RailcauseError, ServerError
from railcause.graph.vocabulary import ontology_quads
from railcause.sharing.export.description import Dataset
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


def batches(dataset: Dataset) -> Iterator[Sequence[Quad]]:
    """Each triple once. The ontology goes whole, as a blank node's label holds only within one request."""
    ontology = dict.fromkeys(ontology_quads())
    yield list(ontology)
    data = (quad for quad in data_quads(dataset) if quad not in ontology)
    while batch := list(islice(data, BATCH_TRIPLES)):
        yield batch


def _with_progress(dataset: Dataset, progress: Callable[[int, int], None] | None) -> Iterator[Report]:
    total = sum(dataset.counts.values())
    for done, report in enumerate(dataset.reports, 1):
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

    def run(self, dataset: Dataset, progress: Callable[[int, int], None] | None) -> int:
        """Returns the number of triples."""
        # Before anything is loaded, these show that the server takes our queries and our updates.
        earlier = self._count(self._graph)
        self._drop_staging(self._timeout)
        try:
            triples = sum(map(self._load, batches(replace(dataset, reports=_with_progress(dataset, progress)))))
            if (arrived := self._count(self._staging)) != triples:
                raise ServerError(f"{shown(self._url)} holds {arrived:,} of the {triples:,} triples that were sent")
        except RailcauseError as error:
            raise self._abandon(error) from None
        except BaseException:
            self._clean_up()
            raise
        self._swap(earlier, triples)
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

    def _swap(self, earlier: int, triples: int) -> None:
        move = f"MOVE <{self._staging}> TO <{self._graph}>"
        try:
            protocol.update(self._update_url, move, Deadline(self._timeout))
        except (RailcauseError, KeyboardInterrupt) as error:
            if isinstance(error, Refusal) and _TRANSACTION_TOO_LARGE in str(error):
                self._swap_row_by_row(earlier, triples)
            elif isinstance(error, Refusal) and self._count_if_possible(self._graph) == earlier:
                raise self._abandon(error) from None
            else:  # the server may be still at work, so the staged graph stays
                advice = f"If <{self._staging}> is still there once the server is idle, this finishes the job: {move}"
                raise self._stuck(error, earlier, triples, advice) from None

    def _swap_row_by_row(self, earlier: int, triples: int) -> None:
        """The staged graph stays whole until the other is."""
        try:
            for step in (f"CLEAR SILENT GRAPH <{self._graph}>", f"ADD <{self._staging}> TO <{self._graph}>"):
                protocol.update(self._update_url, f"{_COMMIT_ROW_BY_ROW} {step}", Deadline(self._timeout))
            if self._count(self._graph) != triples:
                raise ServerError("the server did not copy every triple")
            self._drop_staging(self._timeout)
        except (RailcauseError, KeyboardInterrupt) as error:
            advice = (
                f"Publish again, and remove the copy with: {_COMMIT_ROW_BY_ROW} DROP SILENT GRAPH <{self._staging}>"
            )
            raise self._stuck(error, earlier, triples, advice) from None

    def _stuck(self, error: BaseException, earlier: int, triples: int, advice: str) -> ServerError:
        """Says what the server holds after a swap that did not end well."""
        now, staged = map(self._count_if_possible, (self._graph, self._staging))
        sizes = f"The earlier graph had {earlier:,} triples, and the new one has {triples:,}"
        if now is None or staged is None:
            state = f"The server gives no counts, so count <{self._graph}> before you use it"
        else:
            is_torn = now not in (earlier, triples)
            state = (
                f"<{self._graph}> now holds {now:,}{', and is not whole' * is_torn}; the staged copy holds {staged:,}"
            )
        return ServerError(f"{str(error) or 'interrupted'}. {sizes}. {state}. {advice}")

    def _count_if_possible(self, graph: str) -> int | None:
        try:
            return self._count(graph)
        except RailcauseError:
            return None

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
        drop = f"DROP SILENT GRAPH <{self._staging}>"
        try:
            protocol.update(self._update_url, drop, Deadline(timeout))
        except Refusal as refusal:
            if _TRANSACTION_TOO_LARGE not in str(refusal):
                raise
            protocol.update(self._update_url, f"{_COMMIT_ROW_BY_ROW} {drop}", Deadline(timeout))
