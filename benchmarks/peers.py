"""Each engine, loaded with the same triples, as a function from a query to its number of rows."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import railcause
from servers import virtuoso_server

CAP_SECONDS = 15.0
_GRAPH = "https://w3id.org/railcause/graph"


@dataclass(frozen=True)
class Call:
    name: str
    params: dict[str, str]
    sparql: str


@dataclass(frozen=True)
class Data:
    store: Path
    ntriples: Path


Ask = Callable[[Call], int]


@contextmanager
def _library(data: Data) -> Iterator[Ask]:
    store = railcause.open_store(data.store)
    yield lambda call: len(store.query(call.name, call.params, limit=None).bindings)


@contextmanager
def _oxigraph(data: Data) -> Iterator[Ask]:
    store = railcause.open_store(data.store)
    yield lambda call: len(store.sparql(call.sparql, timeout=CAP_SECONDS, limit=None).bindings)


@contextmanager
def _rdflib(data: Data) -> Iterator[Ask]:
    import rdflib
    from rdflib.plugins.sparql import prepareQuery

    graph, prepare = rdflib.Graph().parse(data.ntriples, format="nt"), cache(prepareQuery)

    def give_up(*_: object) -> None:
        raise TimeoutError

    def ask(call: Call) -> int:
        signal.signal(signal.SIGALRM, give_up)
        signal.setitimer(signal.ITIMER_REAL, CAP_SECONDS, 0.1)  # again and again, as rdflib swallows some errors
        try:
            return len(list(graph.query(prepare(call.sparql))))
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
        remote = railcause.Endpoint(server.query_url, graph=_GRAPH)
        yield lambda call: len(remote.query(call.name, call.params, timeout=CAP_SECONDS, limit=None).bindings)


PEERS: dict[str, Callable[[Data], AbstractContextManager[Ask]]] = {
    "railcause": _library,
    "Oxigraph": _oxigraph,
    "rdflib": _rdflib,
    "owlready2": _owlready2,
    "maplib": _maplib,
    "Virtuoso": _virtuoso,
}
