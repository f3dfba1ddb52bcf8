"""The store's records as N-Triples, for either engine to load."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, count, islice
from pathlib import Path

from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import accident_iri
from railcause.graph.train_miles import miles_iri, miles_to_ntriples
from railcause.storage.database import MILES, Database
from railreports.progress import Meter

_STEP = 100  # accidents
_BATCH_BYTES = 40_000_000
_WAITING_BATCHES = 4  # on disk, so that writing seldom waits for loading


def load_in_batches(draft: Path, database: Database, meter: Meter, load: Callable[[Path], None], at_once: int) -> None:
    """Each batch is a file, which is loaded while the next is being written, and then deleted."""

    def take_in(batch: Path) -> None:
        load(batch)
        batch.unlink()

    jobs = deque[Future[None]]()
    with ThreadPoolExecutor(at_once) as loader:
        try:
            for batch in _write_batches(draft, database, meter):
                jobs.append(loader.submit(take_in, batch))
                while len(jobs) > at_once + _WAITING_BATCHES:
                    jobs.popleft().result()
            for job in jobs:
                job.result()
        finally:
            loader.shutdown(cancel_futures=True)


def _write_batches(draft: Path, database: Database, meter: Meter) -> Iterator[Path]:
    triples = chain(map(to_ntriples, database.reports()), miles_to_ntriples(database.train_miles()))
    done, total = 0, database.count()
    for number in count():
        path, is_last = draft / f"batch-{number}.nt", False
        with path.open("wb") as file:
            while not is_last and file.tell() < _BATCH_BYTES:
                meter("Indexing accidents", min(done, total), total)
                is_last = not file.write("".join(islice(triples, _STEP)).encode())
                done += _STEP
        yield path
        if is_last:
            return


def replacements(database: Database, changed: list[str]) -> tuple[list[str], str]:
    """The IRIs of the accidents and operating months that have changed, and the triples that they have now."""
    accidents = [key for key in changed if not key.startswith(MILES)]
    months = [month for key in changed if key.startswith(MILES) for month in database.train_miles(key[len(MILES) :])]
    reports = filter(None, map(database.report, accidents))
    stale = [*map(accident_iri, accidents), *map(miles_iri, months)]
    return stale, "".join((*map(to_ntriples, reports), *miles_to_ntriples(months)))
