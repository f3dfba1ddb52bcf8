"""Writes the triples of a new generation: all of them, or only those that changed."""

import os
import shutil
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, nullcontext
from itertools import chain, count, islice
from pathlib import Path
from typing import TYPE_CHECKING

from pyoxigraph import NamedNode, Quad, RdfFormat, Store, parse

from railcause.graph.columnar.catalogue import FOLDER as COLUMNS
from railcause.graph.columnar.catalogue import read_catalogue
from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import ID, accident_iri
from railcause.graph.train_miles import miles_iri, miles_to_ntriples
from railcause.graph.vocabulary import ontology_quads
from railcause.storage.database import MILES, Database
from railreports.progress import Meter

if TYPE_CHECKING:
    from railcause.graph.columnar.writing import Writer

# Below this many accidents, Oxigraph answers sooner than DuckDB starts.
COLUMNAR_FROM = 300
# Each of Oxigraph's loaders holds a whole batch in memory.
_LOADERS = 2
_MOST_PATCHES = 200  # each leaves both engines a little slower
_STEP = 100  # accidents
_BATCH_BYTES = 60_000_000


def load(draft: Path, database: Database, meter: Meter) -> None:
    """Each batch of triples is loaded while the next are being written, and then deleted."""
    store, jobs = Store(draft / "graph"), deque[Future[None]]()
    store.bulk_extend(ontology_quads())
    with _columns(draft, database) as columns, ThreadPoolExecutor(_LOADERS) as loader:

        def take_in(batch: Path) -> None:
            if columns:
                columns.add(batch)
            store.bulk_load(path=batch, lenient=True)
            batch.unlink()

        if columns:  # from Oxigraph, which rewrites some literals
            add_quads(columns, draft, store)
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
    if columns:  # a small store's few files need no compacting
        meter("Compacting the index", 0, 1)
        store.optimize()


def patch(last: Path, draft: Path, database: Database, changed: list[str]) -> bool:
    """Start from the last generation. False, with nothing left behind, if that will not do."""
    has_columns = (last / COLUMNS).is_dir()
    folders = ["graph", COLUMNS] if has_columns else ["graph"]
    try:
        if has_columns != _wants_columns(database) or (has_columns and read_catalogue(last).patches >= _MOST_PATCHES):
            return False
        for folder in folders:
            shutil.copytree(last / folder, draft / folder, copy_function=_share_or_copy)
        store = Store(draft / "graph")
        touched = _replace(store, database, changed)
        with _columns(draft, database) as columns:
            if columns:
                columns.remove(subject.value for subject in touched)
                add_quads(columns, draft, (q for s in touched for q in store.quads_for_pattern(s, None, None)))
    except (OSError, RuntimeError):  # the last generation is damaged
        for folder in folders:
            shutil.rmtree(draft / folder, ignore_errors=True)
        return False
    return True


def _columns(draft: Path, database: Database) -> AbstractContextManager["Writer | None"]:
    if not _wants_columns(database):
        return nullcontext()
    from railcause.graph.columnar.writing import writing

    return writing(draft)


def add_quads(columns: "Writer", draft: Path, quads: Iterable[Quad]) -> None:
    batch = draft / "quads.nt"
    batch.write_text("".join(f"{q.subject}\t{q.predicate}\t{q.object}\t.\n" for q in quads), "utf-8", newline="\n")
    columns.add(batch)
    batch.unlink()


def _wants_columns(database: Database) -> bool:
    return database.count() >= COLUMNAR_FROM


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


def _share_or_copy(source: str, target: str) -> None:
    """Table files never change once written, so generations can share them."""
    try:
        if source.endswith(".sst"):
            os.link(source, target)
            return
    except OSError:
        pass  # a file system without hard links
    shutil.copyfile(source, target)


def _replace(store: Store, database: Database, changed: list[str]) -> set[NamedNode]:
    """Returns the subjects whose triples may have changed."""
    accidents = [key for key in changed if not key.startswith(MILES)]
    months = [month for key in changed if key.startswith(MILES) for month in database.train_miles(key[len(MILES) :])]
    stale = (*map(accident_iri, accidents), *map(miles_iri, months))
    touched = {subject for iri in stale for subject in _remove(store, NamedNode(iri))}
    reports = filter(None, map(database.report, accidents))
    quads = list(parse("".join((*map(to_ntriples, reports), *miles_to_ntriples(months))), RdfFormat.N_TRIPLES))
    store.extend(quads)
    store.flush()
    return touched | {quad.subject for quad in quads if isinstance(quad.subject, NamedNode)}


def _remove(store: Store, accident: NamedNode) -> list[NamedNode]:
    """Remove an accident or an operating month, its parts, and every shared thing that nothing else names now."""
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
