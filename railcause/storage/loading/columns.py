"""Writes a generation's DuckDB file."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from pyoxigraph import Quad, Store

from railcause.graph.columnar.catalogue import FOLDER, read_catalogue
from railcause.graph.columnar.writing import Writer, writing
from railcause.graph.vocabulary import ontology_quads
from railcause.storage.database import Database
from railcause.storage.loading.triples import load_in_batches, replacements
from railreports.progress import Meter

_MOST_PATCHES = 200  # each leaves the engine a little slower


def load(draft: Path, database: Database, meter: Meter) -> None:
    ontology = Store()  # which rewrites some literals, and both engines must hold the same
    ontology.extend(ontology_quads())
    with writing(draft) as columns:
        add_quads(columns, draft, ontology)
        load_in_batches(draft, database, meter, columns.add, 1)


def patch(last: Path, draft: Path, database: Database, changed: list[str]) -> None:
    """Raises OSError if the last generation is damaged, is not DuckDB's, or has been patched too often."""
    if read_catalogue(last).patches >= _MOST_PATCHES:
        raise OSError("the columns are to be written afresh")
    shutil.copytree(last / FOLDER, draft / FOLDER, copy_function=shutil.copyfile)
    stale, ntriples = replacements(database, changed)
    with writing(draft) as columns:
        columns.remove(stale)
        _add_text(columns, draft, ntriples)


def add_quads(columns: Writer, draft: Path, quads: Iterable[Quad]) -> None:
    _add_text(columns, draft, "".join(f"{q.subject}\t{q.predicate}\t{q.object}\t.\n" for q in quads))


def _add_text(columns: Writer, draft: Path, ntriples: str) -> None:
    (batch := draft / "quads.nt").write_text(ntriples, "utf-8", newline="\n")
    columns.add(batch)
    batch.unlink()
