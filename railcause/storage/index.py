"""Keeps the RDF index in step with the SQLite file."""

import hashlib
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

import pyoxigraph

from railcause.common.errors import StoreError
from railcause.common.resources import PACKAGE, cache_folder, ontology_files
from railcause.storage.database import MILES, Database
from railcause.storage.folder import Folder, StoreBusy
from railcause.storage.generations import Generation, Generations, Manifest
from railreports.progress import Meter, no_meter
from railreports.sources import declared_sources

# Past this share of the accidents, loading afresh is quicker than deleting and inserting.
_PATCH_SHARE = 0.1
_MILES_AS_ACCIDENTS = 20  # one railroad's train-miles have about as many triples as this many accidents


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
    return cache_folder() / f"index-{hashlib.sha256(os.fsencode(store.resolve())).hexdigest()[:12]}"


class Index:
    def __init__(self, folder: Folder, home: Folder | None = None) -> None:
        """The index is kept in `home`, under that folder's lock. By default it is the store's own."""
        self._folder, self._home = folder, home or folder
        self._generations = Generations(self._home.path / "index")
        self._found_current: tuple[object, Path] | None = None  # the store's stamp then, and the generation

    @contextmanager
    def lease(self) -> Iterator[Generation]:
        """A finished generation: an up-to-date one, or the last one while a writer is at work."""
        writer_is_busy = False
        while True:
            with self._generations.current() as generation:
                behind = self._behind(generation)
                if generation and (behind == 0 or (behind and writer_is_busy)):
                    yield generation
                    return
            if writer_is_busy:
                time.sleep(0.1)
            if self._home.is_writable():
                writer_is_busy = not self._try_to_update()
            elif not (writer_is_busy := self._home.is_being_written()):
                with self._in_cache().lease() as generation:
                    yield generation
                return

    def update(self, *, afresh: bool = False, meter: Meter = no_meter) -> None:
        """Bring the index up to date. The caller is the store's writer."""
        with self._folder.reading() as database, self._generations.draft() as draft:
            # Imported here so that a command that only reads starts quickly.
            from railcause.storage import loading

            with self._generations.current() as last:
                behind = None if afresh else _revisions_behind(last, database)
                if behind == 0:
                    return
                changed = database.changed_since(last.manifest.revision) if last and behind else []
                size = sum(_MILES_AS_ACCIDENTS if key.startswith(MILES) else 1 for key in changed)
                small = last and 0 < size <= _PATCH_SHARE * database.count()
                if not (last and small and loading.patch(last.path, draft, database, changed)):
                    loading.load(draft, database, meter)
            self._generations.publish(draft, Manifest(*database.version(), recipe(), list(database.count_by_source())))

    def _behind(self, generation: Generation | None) -> int | None:
        """Opening the SQLite file takes as long as a short query, so one that has not changed stays shut."""
        state = (stamp, generation.path) if generation and (stamp := self._folder.stamp()) else None
        if state and state == self._found_current:
            return 0
        with self._folder.reading() as database:
            behind = _revisions_behind(generation, database)
        self._found_current = state if behind == 0 else None
        return behind

    def _in_cache(self) -> "Index":
        """For a store that cannot be written, and whose own index is stale or missing."""
        with suppress(OSError, RuntimeError):  # no home folder, or one that cannot be written
            (home := cache_home(self._folder.path)).mkdir(parents=True, exist_ok=True)
            if os.access(home, os.W_OK):
                return Index(self._folder, Folder(home))
        raise StoreError(f"the index of {self._folder.path} must be rebuilt, but it and the cache folder are read-only")

    def _try_to_update(self) -> bool:
        try:
            with self._home.writer(wait=0):
                self.update()
        except StoreBusy:
            return False
        return True


def _revisions_behind(generation: Generation | None, database: Database) -> int | None:
    """None if the generation is of no use for this store."""
    if generation is None or generation.manifest.recipe != recipe():
        return None
    return database.revisions_since(generation.manifest.revision, generation.manifest.token)
