"""Writes the triples of a new generation: all of them, or only those that changed."""

import os
import shutil
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count, islice
from pathlib import Path

from pyoxigraph import NamedNode, Quad, RdfFormat, Store, parse, serialize

from railcause.columnar import files as columnar
from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import ID, accident_iri
from railcause.graph.vocabulary import ontology_quads
from railcause.storage.database import Database
from railreports.progress import Meter

# Below this many accidents, Oxigraph answers sooner than DuckDB starts.
COLUMNAR_FROM = 300
# Each of Oxigraph's loaders holds a whole batch in memory.
_LOADERS = 2
_STEP = 100  # accidents
_BATCH_BYTES = 60_000_000


def load(draft: Path, database: Database, meter: Meter) -> None:
    """Each batch of triples is loaded while the next are being written, and then deleted."""
    store, jobs = Store(draft / "graph"), deque[Future[None]]()
    wants_columns = _wants_columns(database)

    def take_in(batch: Path) -> None:
        if wants_columns:
            from railcause.columnar.tables import write_base

            write_base(draft, batch)
        store.bulk_load(path=batch, lenient=True)
        batch.unlink()

    with ThreadPoolExecutor(_LOADERS) as loader:
        try:
            for batch in _write_batches(draft, database, meter):
                jobs.append(loader.submit(take_in, batch))
                while len(jobs) > _LOADERS:
                    jobs.popleft().result()
            for job in jobs:
                job.result()
        finally:
            loader.shutdown(cancel_futures=True)
    store.flush()


def patch(last: Path, draft: Path, database: Database, changed: list[str]) -> bool:
    """Start from the last generation. False, with nothing left behind, if that will not do."""
    has_columns = (last / columnar.FOLDER).is_dir()
    if has_columns != _wants_columns(database) or len(columnar.patches(last)) >= columnar.MOST_PATCHES:
        return False
    folders = ["graph", columnar.FOLDER] if has_columns else ["graph"]
    try:
        for folder in folders:
            shutil.copytree(last / folder, draft / folder, copy_function=_share_or_copy)
        store = Store(draft / "graph")
        touched = _replace_accidents(store, database, changed)
        if has_columns:
            columnar.write_patch(draft, store, touched)
    except (OSError, RuntimeError):  # the last generation is damaged
        for folder in folders:
            shutil.rmtree(draft / folder, ignore_errors=True)
        return False
    return True


def _wants_columns(database: Database) -> bool:
    return database.count() >= COLUMNAR_FROM


def _write_batches(draft: Path, database: Database, meter: Meter) -> Iterator[Path]:
    triples, done, total = map(to_ntriples, database.reports()), 0, database.count()
    for number in count():
        path, is_last = draft / f"batch-{number}.nt", False
        with path.open("wb") as file:
            if number == 0:
                serialize(ontology_quads(), file, RdfFormat.N_TRIPLES)
            while not is_last and file.tell() < _BATCH_BYTES:
                meter("Indexing accidents", min(done, total), total)
                is_last = not file.write("".join(islice(triples, _STEP)).encode())
                done += _STEP
        yield path
        if is_last:
            return


def _share_or_copy(source: str, target: str) -> None:
    """Table files never change once written, so generations can share them."""
    try:
        if source.endswith((".sst", ".parquet")):
            os.link(source, target)
            return
    except OSError:
        pass  # a file system without hard links
    shutil.copyfile(source, target)


def _replace_accidents(store: Store, database: Database, changed: list[str]) -> set[NamedNode]:
    """Returns the subjects whose triples may have changed."""
    touched = {subject for accident in changed for subject in _remove(store, NamedNode(accident_iri(accident)))}
    reports = filter(None, map(database.report, changed))
    quads = list(parse("".join(map(to_ntriples, reports)), RdfFormat.N_TRIPLES))
    store.extend(quads)
    store.flush()
    return touched | {quad.subject for quad in quads if isinstance(quad.subject, NamedNode)}


def _remove(store: Store, accident: NamedNode) -> list[NamedNode]:
    """Remove an accident, its parts, and every shared thing that nothing else names any more."""
    subjects = [accident]
    for subject in subjects:  # grows as it is walked
        for quad in list(store.quads_for_pattern(subject, None, None)):
            store.remove(quad)
            subjects.extend(_freed(store, quad, f"{accident.value}/"))
    return subjects


def _freed(store: Store, removed: Quad, part_prefix: str) -> Iterator[NamedNode]:
    target = removed.object
    if not isinstance(target, NamedNode) or not target.value.startswith(ID):
        return
    if target.value.startswith(part_prefix) or not any(store.quads_for_pattern(None, None, target)):
        yield target
