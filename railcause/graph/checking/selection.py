"""Which accidents a check covers, and in what batches. A graph here is one accident's id and N-Triples."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator
from hashlib import sha256

from railcause.graph.mapping import to_ntriples
from railreports.records import Report

SAMPLE_TRIPLES = 200_000  # from each source
BATCH_TRIPLES = 20_000

Graph = tuple[str, str]


class _Draw:
    """The accidents whose ids hash highest, as many as fit the budget, in whatever order they are offered."""

    def __init__(self) -> None:
        self.kept: list[tuple[bytes, Graph]] = []
        self._triples = 0
        self._highest_dropped = b""

    def offer(self, report: Report) -> None:
        rank = sha256(report.id.encode(errors="replace")).digest()
        if rank < self._highest_dropped:
            return
        ntriples = to_ntriples(report)
        heapq.heappush(self.kept, (rank, (report.id, ntriples)))
        self._triples += ntriples.count("\n")
        while self._triples > SAMPLE_TRIPLES and len(self.kept) > 1:
            self._highest_dropped, (_, dropped) = heapq.heappop(self.kept)
            self._triples -= dropped.count("\n")


def sample(reports: Iterable[Report]) -> list[Graph]:
    """All of a small store. Each source has its own budget, so that coded accidents cannot crowd out the reports."""
    draws: dict[str, _Draw] = defaultdict(_Draw)
    for report in reports:
        draws[report.source].offer(report)
    return sorted(graph for draw in draws.values() for _, graph in draw.kept)


def batches(graphs: Iterable[Graph]) -> Iterator[dict[str, str]]:
    batch: dict[str, str] = {}
    triples = 0
    for accident, ntriples in graphs:
        batch[accident] = ntriples
        triples += ntriples.count("\n")
        if triples >= BATCH_TRIPLES:
            yield batch
            batch, triples = {}, 0
    if batch:
        yield batch
