"""Writes the triples of a new generation: all of them, or only those that changed."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from pyoxigraph import NamedNode, Quad, RdfFormat, Store

from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import ID, accident_iri
from railcause.graph.vocabulary import ontology_quads
from railcause.storage.database import Database


def load(draft: Path, database: Database) -> None:
    triples = draft / "triples.nt"
    with triples.open("w", encoding="utf-8") as file:
        file.writelines(map(to_ntriples, database.reports()))
    store = Store(draft / "graph")
    store.bulk_extend(ontology_quads())
    store.bulk_load(path=triples, lenient=True)
    store.flush()
    triples.unlink()


def patch(last: Path, draft: Path, database: Database, changed: list[str]) -> bool:
    """Start from the last generation. False, with nothing left behind, if that turns out to be damaged."""
    try:
        shutil.copytree(last / "graph", draft / "graph", copy_function=_share_or_copy)
        _replace_accidents(Store(draft / "graph"), database, changed)
    except (OSError, RuntimeError):
        shutil.rmtree(draft / "graph", ignore_errors=True)
        return False
    return True


def _share_or_copy(source: str, target: str) -> None:
    """Table files never change once written, so generations can share them."""
    try:
        if source.endswith(".sst"):
            os.link(source, target)
            return
    except OSError:
        pass  # a file system without hard links
    shutil.copyfile(source, target)


def _replace_accidents(store: Store, database: Database, changed: list[str]) -> None:
    for accident_id in changed:
        _remove(store, NamedNode(accident_iri(accident_id)))
    reports = filter(None, map(database.report, changed))
    store.load("".join(map(to_ntriples, reports)), RdfFormat.N_TRIPLES)
    store.flush()


def _remove(store: Store, accident: NamedNode) -> None:
    """Remove an accident, its parts, and every shared thing that nothing else names any more."""
    pending = [accident]
    while pending:
        for quad in list(store.quads_for_pattern(pending.pop(), None, None)):
            store.remove(quad)
            pending.extend(_freed(store, quad, f"{accident.value}/"))


def _freed(store: Store, removed: Quad, part_prefix: str) -> Iterator[NamedNode]:
    target = removed.object
    if not isinstance(target, NamedNode) or not target.value.startswith(ID):
        return
    if target.value.startswith(part_prefix) or not any(store.quads_for_pattern(None, None, target)):
        yield target
