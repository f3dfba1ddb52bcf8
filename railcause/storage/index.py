"""Keeps the RDF indexes in step with the SQLite file.

A small store's index is Oxigraph's, and a large one's is DuckDB's. A large store gets one of Oxigraph's too, the
fallback, when a query first needs it. Only queries bring that one up to date, so that no ingest pays for it.
"""

import hashlib
import os
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

import pyoxigraph

from railcause.common.resources import PACKAGE, cache_folder, ontology_files, scratch_folder
from railcause.storage.database import MILES, Database
from railcause.storage.folder import Folder, StoreBusy
from railcause.storage.generations import Generation, Generations, Manifest
from railreports.progress import Meter, no_meter
from railreports.sources import declared_sources

# Below this many accidents, Oxigraph answers sooner than DuckDB starts.
COLUMNAR_FROM = 300
# Past this share of the accidents, loading afresh is quicker than deleting and inserting.
_PATCH_SHARE = 0.1
_MILES_AS_ACCIDENTS = 20  # one railroad's train-miles have about as many triples as this many accidents
_FALLBACK = "oxigraph"
_BUILDING = "The index is being built. This takes about a minute for 50,000 accidents."
_BUILDING_FALLBACK = (
    "This query needs Oxigraph, whose index is being built and will be kept. This takes about a minute for 50,000 "
    "accidents, and does not count against the query's time limit."
)

Watcher = Callable[[str], AbstractContextManager[Meter]]  # shows a notice and progress while a query waits for an index


@contextmanager
def logged(notice: str) -> Iterator[Meter]:
    import logging

    logging.getLogger("railcause").warning(notice)
    yield no_meter


@cache
def recipe() -> str:
    """Changes whenever Oxigraph, the ontology, the mapping or the columnar engine does."""
    digest = hashlib.sha256(pyoxigraph.__version__.encode())
    code = [*PACKAGE.glob("graph/*.py"), *PACKAGE.glob("graph/columnar/*.py"), PACKAGE / "common" / "wording.py"]
    for path in (*ontology_files(), *sorted(code)):
        digest.update(path.read_bytes())
    digest.update(repr([(source.issuer, source.cannot_express) for source in declared_sources().values()]).encode())
    return digest.hexdigest()[:16]


def cache_home(store: Path) -> Path:
    """Where the index of a read-only store is kept."""
    return cache_folder() / _name_in_cache(store)


def _name_in_cache(store: Path) -> str:
    return f"index-{hashlib.sha256(os.fsencode(store.resolve())).hexdigest()[:12]}"


class Index:
    def __init__(
        self, folder: Folder, watcher: Watcher = logged, home: Path | None = None, *, is_fallback: bool = False
    ) -> None:
        """The index is kept in `home`, by default the store's own folder."""
        self._folder, self._watcher, self._home, self._is_fallback = folder, watcher, home or folder.path, is_fallback
        path = self._home / "index" / (_FALLBACK if is_fallback else "")
        self._generations = Generations(path)
        # The fallback has a lock of its own, so that building it keeps no ingest waiting.
        self._guard = Folder(path if is_fallback else self._home)
        self._found_current: tuple[object, Path] | None = None  # the store's stamp then, and the generation
        self.fallback = self if is_fallback else Index(folder, watcher, home, is_fallback=True)

    @contextmanager
    def lease(self, not_before: int | None = None) -> Iterator[Generation]:
        """A finished generation: an up-to-date one, or the last one while a writer is at work.

        With `not_before`, any one of that revision or a later, and no other.
        """
        writer_is_busy = False
        with ExitStack() as waiting:
            meter = cache(lambda: waiting.enter_context(self._watcher(self._notice())))
            while True:
                with self._generations.current() as generation:
                    if generation and self._will_do(generation, not_before, writer_is_busy):
                        waiting.close()
                        yield generation
                        return
                if writer_is_busy:
                    if self._is_fallback:
                        meter()("Waiting for the index", 0, 1)
                    time.sleep(0.1)
                if self._is_writable():
                    writer_is_busy = not self._try_to_update(meter)
                elif not (writer_is_busy := self._guard.is_being_written()):
                    break
        with self._in_cache().lease(not_before) as generation:
            yield generation

    def update(self, *, afresh: bool = False, meter: Meter = no_meter) -> None:
        """Bring the index up to date. The caller is the store's writer."""
        self._update(afresh, lambda _: meter)

    def _update(self, afresh: bool, meter_for: Callable[[Database], Meter]) -> None:
        with self._folder.reading() as database, self._generations.draft() as draft:
            with self._generations.current() as last:
                behind = None if afresh else _revisions_behind(last, database)
                if behind == 0:
                    return
                # Imported here so that a command that only reads starts quickly.
                if self._is_fallback or database.count() < COLUMNAR_FROM:
                    from railcause.storage.loading.graph import load, patch
                else:
                    from railcause.storage.loading.columns import load, patch

                changed = database.changed_since(last.manifest.revision) if last and behind else []
                is_patched = False
                if last and 0 < _as_accidents(changed) <= _PATCH_SHARE * database.count():
                    with suppress(OSError, RuntimeError):
                        patch(last.path, draft, database, changed)
                        is_patched = True
                if not is_patched:
                    shutil.rmtree(draft)
                    draft.mkdir()
                    self._drop_fallback()
                    load(draft, database, meter_for(database))
            self._generations.publish(draft, Manifest(*database.version(), recipe(), list(database.count_by_source())))

    def _drop_fallback(self) -> None:
        """After a change too large to patch, it would only take room."""
        if not self._is_fallback and self.fallback._guard.path.is_dir():
            with suppress(StoreBusy), self.fallback._guard.writer(wait=0):
                self.fallback._generations.clear()

    def _notice(self) -> str:
        return _BUILDING_FALLBACK if self._is_fallback else _BUILDING

    def _will_do(self, generation: Generation, not_before: int | None, writer_is_busy: bool) -> bool:
        if (behind := self._behind(generation)) is None:
            return False
        return behind == 0 or (writer_is_busy if not_before is None else generation.manifest.revision >= not_before)

    def _behind(self, generation: Generation) -> int | None:
        """Opening the SQLite file takes as long as a short query, so one that has not changed stays shut."""
        state = (stamp, generation.path) if (stamp := self._folder.stamp()) else None
        if state and state == self._found_current:
            return 0
        with self._folder.reading() as database:
            behind = _revisions_behind(generation, database)
        self._found_current = state if behind == 0 else None
        return behind

    def _is_writable(self) -> bool:
        if self._is_fallback and Folder(self._home).is_writable():
            with suppress(OSError):
                self._guard.path.mkdir(parents=True, exist_ok=True)
        return self._guard.is_writable()

    def _in_cache(self) -> "Index":
        """For a store that cannot be written, and whose own index is stale or missing."""
        home = None
        with suppress(OSError, RuntimeError):  # no home folder, or one that cannot be written
            (home := cache_home(self._folder.path)).mkdir(parents=True, exist_ok=True)
        if not (home and home != self._home and os.access(home, os.W_OK)):
            with self._folder.faults():
                (home := scratch_folder() / _name_in_cache(self._folder.path)).mkdir(exist_ok=True)
        return Index(self._folder, self._watcher, home, is_fallback=self._is_fallback)

    def _try_to_update(self, meter: Callable[[], Meter]) -> bool:
        try:
            with self._guard.writer(wait=0):
                self._update(False, lambda database: meter() if database.count() >= COLUMNAR_FROM else no_meter)
        except StoreBusy:
            return False
        return True


def _as_accidents(changed: list[str]) -> int:
    return sum(_MILES_AS_ACCIDENTS if key.startswith(MILES) else 1 for key in changed)


def _revisions_behind(generation: Generation | None, database: Database) -> int | None:
    """None if the generation is of no use for this store."""
    if generation is None or generation.manifest.recipe != recipe():
        return None
    return database.revisions_since(generation.manifest.revision, generation.manifest.token)
