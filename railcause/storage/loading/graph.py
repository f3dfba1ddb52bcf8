"""Writes a generation's Oxigraph store."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from pyoxigraph import NamedNode, Quad, RdfFormat, Store, parse

from railcause.graph.terms import ID
from railcause.graph.vocabulary import ontology_quads
from railcause.storage.database import Database
from railcause.storage.generations import GRAPH
from railcause.storage.loading.triples import load_in_batches, replacements
from railreports.progress import Meter

_LOADERS = 2  # each holds a whole batch in memory
_COMPACT_FROM = 300  # accidents; fewer make so few files that compacting gains nothing


def load(draft: Path, database: Database, meter: Meter) -> None:
    store = Store(draft / GRAPH)
    store.bulk_extend(ontology_quads())
    load_in_batches(draft, database, meter, lambda batch: store.bulk_load(path=batch, lenient=True), _LOADERS)
    store.flush()
    if database.count() >= _COMPACT_FROM:
        meter("Compacting the index", 0, 1)
        store.optimize()


def patch(last: Path, draft: Path, database: Database, changed: list[str]) -> None:
    """Raises OSError or RuntimeError if the last generation is damaged, or is not Oxigraph's."""
    shutil.copytree(last / GRAPH, draft / GRAPH, copy_function=_share_or_copy)
    store, (stale, ntriples) = Store(draft / GRAPH), replacements(database, changed)
    for iri in stale:
        _remove(store, NamedNode(iri))
    store.extend(parse(ntriples, RdfFormat.N_TRIPLES))
    store.flush()


def _share_or_copy(source: str, target: str) -> None:
    """Table files never change once written, so generations can share them."""
    try:
        if source.endswith(".sst"):
            os.link(source, target)
            return
    except OSError:
        pass  # a file system without hard links
    shutil.copyfile(source, target)


def _remove(store: Store, whole: NamedNode) -> None:
    """Remove an accident or an operating month, its parts, and every shared thing that nothing else names now."""
    subjects = [whole]
    for subject in subjects:  # grows as it is walked
        for quad in list(store.quads_for_pattern(subject, None, None)):
            store.remove(quad)
            subjects.extend(_freed(store, quad, f"{whole.value}/"))


def _freed(store: Store, removed: Quad, part_prefix: str) -> Iterator[NamedNode]:
    target = removed.object
    if not isinstance(target, NamedNode) or not target.value.startswith(ID):
        return
    if target.value.startswith(part_prefix) or not any(store.quads_for_pattern(None, None, target)):
        yield target
