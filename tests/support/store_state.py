"""What a store holds, for comparing before and after a fault."""

import sqlite3
from contextlib import closing
from pathlib import Path

from pyoxigraph import RdfFormat, parse

import railcause
from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import ID
from railcause.graph.train_miles import miles_to_ntriples
from railcause.storage.folder import Folder


def contents(store):
    """The records by id, once the file is found sound and the index found to hold exactly their triples."""
    with closing(sqlite3.connect(store.path / "railcause.sqlite")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    records = {accident: store.accident(accident) for accident in store.ids()}
    with Folder(store.path).reading() as snapshot:
        miles = "".join(miles_to_ntriples(snapshot.train_miles()))
    expected = parse("".join(map(to_ntriples, records.values())) + miles, RdfFormat.N_TRIPLES)
    indexed = store.sparql(f'SELECT ?s ?p ?o {{ ?s ?p ?o FILTER(STRSTARTS(STR(?s), "{ID}")) }}', limit=None).bindings
    assert {tuple(row[name]["value"] for name in "spo") for row in indexed} == {
        (quad.subject.value, quad.predicate.value, quad.object.value) for quad in expected
    }
    return records


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def generations(store):
    return sorted((store.path / "index").glob("generation-*"))


def restored(number, folder):
    """The store of that format's dump."""
    folder.mkdir()
    with closing(sqlite3.connect(folder / "railcause.sqlite")) as connection:
        connection.executescript((Path(__file__).parents[1] / "promises" / f"format-{number}.sql").read_text("utf-8"))
        connection.execute("PRAGMA journal_mode = WAL")
    return railcause.open_store(folder)
