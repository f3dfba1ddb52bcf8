"""Each engine, loaded with the same triples, as a function from a query to its number of rows."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pyoxigraph

import railcause
from railcause.sparql.library import find_query
from servers import virtuoso_server

CAP_SECONDS = 5.0
UNPLANNED = "railcause, first run"
_GRAPH = "https://w3id.org/railcause/graph"


@dataclass(frozen=True)
class Call:
    name: str
    params: dict[str, str] | None  # None for a query that is typed, and not in the library
    sparql: str


@dataclass(frozen=True)
class Data:
    store: Path
    ntriples: Path


Ask = Callable[[Call], int]


@contextmanager
def _library(data: Data) -> Iterator[Ask]:
    yield partial(_ask, railcause.open_store(data.store), 60)


@contextmanager
def _library_unplanned(data: Data) -> Iterator[Ask]:
    """Each run has a comment of its own, so that no plan that was kept serves it."""
    store, runs = railcause.open_store(data.store), count()

    def ask(call: Call) -> int:
        comment = f"\n# {next(runs)}"
        if call.params is None:
            return len(store.sparql(call.sparql + comment, limit=None).bindings)
        query = find_query(call.name)
        return len(store.query(replace(query, text=query.text + comment), call.params, limit=None).bindings)

    yield ask


def _ask(source: railcause.Store | railcause.Endpoint, timeout: float, call: Call) -> int:
    if call.params is None:
        return len(source.sparql(call.sparql, timeout=timeout, limit=None).bindings)
    return len(source.query(call.name, call.params, timeout=timeout, limit=None).bindings)


@contextmanager
def _oxigraph(data: Data) -> Iterator[Ask]:
    """Freshly loaded, compacted, on disk and in this process. It cannot be stopped, so it has no cap."""
    with TemporaryDirectory(dir=data.ntriples.parent) as folder:
        store = pyoxigraph.Store(folder)
        store.bulk_load(path=data.ntriples)
        store.optimize()

        def ask(call: Call) -> int:
            answer = store.query(call.sparql)
            return 1 if isinstance(answer, pyoxigraph.QueryBoolean) else sum(1 for _ in answer)

        yield ask


@contextmanager
def _rdflib(data: Data) -> Iterator[Ask]:
    import rdflib

    graph = rdflib.Graph().parse(data.ntriples, format="nt")

    def give_up(*_: object) -> None:
        raise TimeoutError

    def ask(call: Call) -> int:
        signal.signal(signal.SIGALRM, give_up)
        signal.setitimer(signal.ITIMER_REAL, CAP_SECONDS, 0.1)  # again and again, as rdflib swallows some errors
        try:
            return len(list(graph.query(call.sparql)))
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)

    yield ask


@contextmanager
def _owlready2(data: Data) -> Iterator[Ask]:
    import owlready2

    world: Any = owlready2.World()
    with data.ntriples.open("rb") as file:
        world.get_ontology("https://w3id.org/railcause#").load(fileobj=file, format="ntriples")

    def ask(call: Call) -> int:
        timer = threading.Timer(CAP_SECONDS, world.graph.db.interrupt)
        timer.start()
        try:
            return len(list(world.sparql(call.sparql, error_on_undefined_entities=False)))
        finally:
            timer.cancel()

    yield ask


@contextmanager
def _maplib(data: Data) -> Iterator[Ask]:
    import maplib

    @cache
    def model() -> Any:
        loaded: Any = maplib.Model()
        loaded.read(str(data.ntriples), format="ntriples")
        return loaded

    def ask(call: Call) -> int:
        try:
            return len(model().query(call.sparql))
        except BaseException as error:
            if not isinstance(error, Exception):  # a panic leaves it unusable
                model.cache_clear()
                model()
            raise

    model()
    yield ask


@contextmanager
def _virtuoso(data: Data) -> Iterator[Ask]:
    folder = data.ntriples.parent
    with virtuoso_server(folder / "virtuoso", buffers=200_000, result_cap=1_000_000, allowed_dirs=[folder]) as server:
        server.sql(f"ld_dir('{folder}', '{data.ntriples.name}', '{_GRAPH}');\nrdf_loader_run();\ncheckpoint;\n")
        yield partial(_ask, railcause.Endpoint(server.query_url, graph=_GRAPH), CAP_SECONDS)


PEERS: dict[str, Callable[[Data], AbstractContextManager[Ask]]] = {
    "railcause": _library,
    UNPLANNED: _library_unplanned,
    "maplib": _maplib,
    "Oxigraph": _oxigraph,
    "rdflib": _rdflib,
    "owlready2": _owlready2,
    "Virtuoso": _virtuoso,
}
