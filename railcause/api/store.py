"""The store, as programs use it. The command line and the explorer do everything through this class.

Slow imports happen inside the methods that need them, so that a query starts quickly.
"""

import os
import sqlite3
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, NoReturn

from railcause.common.errors import NotFound, StoreError, UsageError
from railcause.sharing.remote.addresses import DEFAULT_GRAPH, PUBLISH_TIMEOUT
from railcause.sparql.hints import notes_on
from railcause.sparql.library import LibraryQuery, Params, find_query
from railcause.sparql.rates import is_rates, rates
from railcause.sparql.results import Result
from railcause.sparql.runner import DEFAULT_ROW_LIMIT, DEFAULT_TIMEOUT, Limits, run_query
from railcause.storage import database
from railcause.storage.folder import Folder
from railcause.storage.index import Index, Watcher, logged
from railcause.storage.outcomes import Change, Outcome
from railcause.storage.search import Hits, search
from railreports.progress import Meter, no_meter
from railreports.records import Report

if TYPE_CHECKING:
    import networkx
    import rdflib

    from railcause.graph.checking import CheckReport
    from railcause.research.figures.figure import Figure
    from railcause.research.history import History
    from railcause.research.networks import Coverage
    from railcause.research.precedents.results import Precedents
    from railcause.research.questions.answering import Answer
    from railcause.sharing.export.description import Dataset
    from railcause.storage.corrections.editing import Corrections
    from railcause.storage.corrections.model import ReviewItem

AnyPath = str | os.PathLike[str]
Progress = Callable[[Outcome, int, int], None]


class Store:
    """Get one from `open_store` or `open_samples`. It holds nothing open, and threads may share it."""

    def __init__(self, path: Path, *, is_samples: bool = False, watcher: Watcher = logged) -> None:
        self.path = path
        self.is_samples = is_samples
        self._folder = Folder(path)
        self._index = Index(self._folder, watcher)

    def ingest(
        self, *paths: AnyPath | tuple[str, bytes], progress: Progress | None = None, meter: Meter = no_meter
    ) -> list[Outcome]:
        """Add files, folders, archives or (name, content) pairs.

        `progress` gets each file's outcome, the number done and the total. `meter` gets finer steps, of a table's
        rows and of indexing: what is being done, how many are done, and of about how many.
        """
        from railcause.storage.ingest import ingest_files
        from railreports.files.discover import find_files

        found, outcomes = list(find_files(paths)), []
        with self._changing(meter=meter) as connection:
            for outcome in ingest_files(connection, found, meter):
                outcomes.append(outcome)
                if progress:
                    progress(outcome, len(outcomes), len(found))
        return outcomes

    def rebuild(
        self,
        progress: Callable[[int, int], None] | None = None,
        *,
        meter: Meter = no_meter,
        changed: Callable[[Change], None] | None = None,
    ) -> list[str]:
        """Read the stored texts again with today's reader, keeping corrections, and build the index afresh.

        Returns a line for each text that is now refused and each correction that no longer applies. `changed` gets each
        accident whose record differs.
        """
        from railcause.storage.rebuild import rebuild

        with self._changing(afresh=True, meter=meter) as connection:
            with database.transaction(connection, write=True) as transaction:
                problems, changes = rebuild(transaction, progress)
            database.give_back_room(connection)
        if changed:
            for change in changes:
                changed(change)
        lapsed = (s for s in self.corrections.standings() if s.problem and not s.correction.undone)
        return problems + [f"{s.correction.accident}: correction {s.correction.id} {s.status}" for s in lapsed]

    def needs_rebuild(self) -> bool:
        """Whether an earlier release read some of its reports."""
        with self._folder.reading() as snapshot:
            return snapshot.has_older_readings()

    def remove(self, accident_id: str) -> None:
        """Remove an accident and its stored texts. Its corrections stay."""
        from railcause.storage import sources

        with self._writing() as transaction:
            sources.remove(transaction, self._known_id(transaction, accident_id))

    @property
    def corrections(self) -> "Corrections":
        from railcause.storage.corrections.editing import Corrections

        return Corrections(self._folder.reading, self._writing, self.review)

    def review(self, accident_id: str | None = None) -> list["ReviewItem"]:
        """What needs a human eye, in the store or in one accident: unclassified and suggested causes first."""
        from railcause.research.review import review_items

        standings = self.corrections.standings(accident_id)
        if accident_id and not standings:
            self.accident(accident_id)  # an unknown id is refused
        params = {"id": accident_id} if accident_id else {}
        return review_items(lambda name: self._bare(name, params), standings)

    def search(self, words: str, params: Params | None = None, *, limit: int | None = 1000) -> Hits:
        """The accidents that the filters leave and whose text holds every word and "quoted phrase", the best first."""
        from railcause.research.counting import checked, ids_under

        among = ids_under(self._bare, chosen) if (chosen := checked("search", params)) else None
        with self._folder.reading() as snapshot:
            return search(snapshot, words, limit, among)

    def precedents(self, text: str, params: Params | None = None, *, limit: int | None = 10) -> "Precedents":
        """The accidents most like an account or a draft report, with why, their quotes and their recommendations."""
        from railcause.research.precedents.finding import find_precedents

        return find_precedents(self._folder.reading, self._bare, text, params, limit)

    def ids(self) -> list[str]:
        with self._folder.reading() as snapshot:
            return snapshot.ids()

    def accident(self, accident_id: str) -> Report:
        with self._folder.reading() as snapshot:
            return snapshot.report(snapshot.current_id(accident_id)) or self._no_such(accident_id)

    def text(self, accident_id: str) -> str:
        """The stored text, into which the offsets of the accident's evidence point."""
        with self._folder.reading() as snapshot:
            return snapshot.text(snapshot.current_id(accident_id)) or self._no_such(accident_id)

    def counts(self) -> dict[str, int]:
        """The number of accidents from each source."""
        with self._folder.reading() as snapshot:
            return snapshot.count_by_source()

    def count(self) -> int:
        with self._folder.reading() as snapshot:
            return snapshot.count()

    def has_train_miles(self) -> bool:
        """Whether it holds any of FRA Form 55, which the query `rates` needs."""
        with self._folder.reading() as snapshot:
            return snapshot.has_train_miles()

    def query(
        self,
        query: AnyPath | LibraryQuery,
        params: Params | None = None,
        *,
        timeout: float = DEFAULT_TIMEOUT,
        limit: int | None = DEFAULT_ROW_LIMIT,
        engine: str = "auto",
    ) -> Result:
        """Run a query of the library, by its name, or the `.rq` file at a path."""
        entry = find_query(query)
        params = self._with_current_ids(entry, params or {})
        text, limits = entry.bind(params), Limits(timeout, limit)
        if is_rates(entry):
            result = rates(entry, params, partial(self._bare, timeout=timeout, engine=engine))
            limits.apply(result)
            return result
        result, held = run_query(self._index, text, limits, engine, is_built_in=entry.is_built_in)
        result.notes += notes_on(result, entry, params, self._bare, held)
        return result

    def sparql(
        self,
        query: str,
        *,
        timeout: float = DEFAULT_TIMEOUT,
        limit: int | None = DEFAULT_ROW_LIMIT,
        engine: str = "auto",
    ) -> Result:
        """Run SPARQL text. `engine="oxigraph"` keeps it from DuckDB."""
        return run_query(self._index, query, Limits(timeout, limit), engine)[0]

    def compare(self, params: Params, *, within: Collection[str] = ()) -> Result:
        """Each cause's share of the accidents that the filters leave, against its share of the rest of their source.

        The filters that `within` names hold for the rest too.
        """
        from railcause.research.comparison import compare

        return compare(self._bare, params, within)

    def trend(self, params: Params) -> Result:
        """The share of the cause `mode` in each source, year by year. `summary` says whether it is rising."""
        from railcause.research.trend import trend

        return trend(self._bare, params)

    def history(self, mode: str, params: Params | None = None) -> "History":
        """A cause's share of each source, its first and last quotes, what leads to it, and recommendations."""
        from railcause.research.history import history

        return history(self._bare, mode, params)

    def ask(self, question: str, params: Params | None = None) -> "Answer":
        """Answer a question in plain words, or raise `NotUnderstood`. `params` overrule what was read from it."""
        from railcause.research.questions.answering import answer

        return answer(self._bare, self.query, question, params or {})

    def figure(self, name: str, params: Params | None = None, *, within: Collection[str] = ()) -> "Figure":
        """A chart of "compare", "trend", "history", "map", "why-because" or a query of the library."""
        from railcause.research.figures.by_name import drawing_named
        from railcause.research.figures.captions import captioned, figure_command

        params = params or {}
        drawing = drawing_named(self._bare, self.query, self.accident, name, params, within)
        return captioned(self, drawing, params, figure_command(name, params, within))

    def state(self) -> str:
        """For a citation: how much the store holds, and a name that differs after every change."""
        with self._folder.reading() as snapshot:
            revision, token = snapshot.version()
            held = f"accidents: {snapshot.count():,}; corrections: {snapshot.corrections_made():,}"
        return f"{revision}-{token.lower()} ({held})"

    def mode_network(self, params: Params | None = None) -> "networkx.DiGraph[str]":
        """The modes that lead to modes, each with its degree and betweenness."""
        from railcause.research import networks

        return networks.mode_network(self.query("causal-links", params))

    def safeguard_coverage(self, params: Params | None = None) -> "Coverage":
        """The smallest sets of safeguards that touch the most accidents."""
        from railcause.research import networks

        return networks.safeguard_coverage(self.query("safeguard-reach", params, limit=None))

    def check(self, progress: Callable[[int, int], None] | None = None, *, everything: bool = False) -> "CheckReport":
        """Validate the graph against the shapes and, where Java is installed, test its consistency with HermiT.

        Of a large store, only a fixed sample is checked unless `everything` is set; the report says how much.
        """
        from railcause.graph.checking import check_reports

        with self._folder.reading() as snapshot:
            total = snapshot.count()
            return check_reports(snapshot.reports(), total, progress, everything=everything)

    def export(
        self, path: AnyPath | BinaryIO, format: str = "turtle", *, content: str = "all", ids: list[str] | None = None
    ) -> None:
        """Write the graph, in a format of docs/export.md, to a path or an open binary file."""
        from railcause.sharing.export.writing import write_export

        target = Path(path) if isinstance(path, str | os.PathLike) else path
        with self._folder.reading() as snapshot:
            write_export(target, format, content, self._chosen(snapshot, ids), self.path)

    def publish(
        self,
        url: str,
        graph: str = DEFAULT_GRAPH,
        *,
        update_url: str | None = None,
        query_url: str | None = None,
        timeout: float = PUBLISH_TIMEOUT,
        progress: Callable[[int, int], None] | None = None,
    ) -> int:
        """Replace one named graph of the server with that Graph Store URL, and return the number of triples.

        `timeout` holds for each request. `progress` gets the number of accidents done and the total.
        """
        from railcause.sharing.remote.publishing import Publication

        publication = Publication(url, graph, update_url, query_url, timeout)
        with self._folder.reading() as snapshot:
            return publication.run(self._chosen(snapshot, None), progress)

    def to_rdflib(self, ids: list[str] | None = None) -> "rdflib.Graph":
        """The ontology and the data."""
        from railcause.sharing.export import views

        with self._folder.reading() as snapshot:
            return views.to_rdflib(self._chosen(snapshot, ids))

    def to_owlready(self, ids: list[str] | None = None) -> Any:
        """The ontology and the data, as an `owlready2.Ontology` in a World of its own."""
        from railcause.sharing.export import views

        with self._folder.reading() as snapshot:
            return views.to_owlready(self._chosen(snapshot, ids))

    def to_networkx(self, ids: list[str] | None = None) -> "networkx.DiGraph[str]":
        """The property graph that the GraphML export holds."""
        from railcause.sharing.export import views

        with self._folder.reading() as snapshot:
            return views.to_networkx(self._chosen(snapshot, ids))

    def _chosen(self, snapshot: database.Database, ids: list[str] | None) -> "Dataset":
        """Those accidents, or all. An unknown id is refused at once, before the first is read."""
        from railcause.sharing.export.description import Dataset

        if ids is None:
            return Dataset(snapshot.reports(), snapshot.count_by_source(), snapshot.train_miles())
        wanted = {self._known_id(snapshot, accident_id) for accident_id in ([ids] if isinstance(ids, str) else ids)}
        return Dataset(filter(None, map(snapshot.report, sorted(wanted))), Counter(map(snapshot.source_of, wanted)))

    def _bare(
        self,
        query: str | LibraryQuery,
        params: Params,
        most: int | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        engine: str = "auto",
    ) -> Result:
        """A query of the library, without notes."""
        entry = find_query(query)
        text = entry.bind(self._with_current_ids(entry, params))
        return run_query(self._index, text, Limits(timeout, most), engine, is_built_in=entry.is_built_in)[0]

    def _with_current_ids(self, entry: LibraryQuery, params: Params) -> Params:
        for parameter in entry.parameters:
            if parameter.name == "id" and parameter.type == "text" and params.get("id"):
                with self._folder.reading() as snapshot:
                    return {**params, "id": [snapshot.current_id(given) for given in parameter.texts(params["id"])]}
        return params

    def _known_id(self, snapshot: database.Database, accident_id: str) -> str:
        current = snapshot.current_id(accident_id)
        return current if snapshot.has(current) else self._no_such(accident_id)

    @contextmanager
    def _changing(self, *, afresh: bool = False, meter: Meter = no_meter) -> Iterator[sqlite3.Connection]:
        """Be the only writer, and bring the index up to date afterwards."""
        if self.is_samples:
            raise UsageError("the samples cannot be changed: ingest reports into a store of your own")
        with self._folder.writer():
            if not afresh:  # so that readers have a generation to use meanwhile
                self._index.update(meter=meter)
            with database.connect(self._folder.file) as connection:
                database.migrate(connection)
                yield connection
            self._index.update(afresh=afresh, meter=meter)

    @contextmanager
    def _writing(self) -> Iterator[database.Database]:
        with self._changing() as connection, database.transaction(connection, write=True) as transaction:
            yield transaction

    def _no_such(self, accident_id: str) -> NoReturn:
        holder = "the samples hold" if self.is_samples else f"{self.path} holds"
        raise NotFound(
            f"{holder} no accident {accident_id!r}; ids look like icc-2499, and `railcause search` finds them"
        )


def open_store(path: AnyPath, *, create: bool = False) -> Store:
    """Open the store in a folder. With `create`, a missing or empty folder becomes a new store."""
    folder = Folder(Path(path))
    if not folder.is_store():
        if not create:
            raise StoreError(f"there is no store at {path}; `railcause ingest` makes one")
        folder.create()
    with folder.reading():  # refuses a foreign or newer file before anything is written
        return Store(folder.path)
