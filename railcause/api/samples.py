"""The store of sample reports, and the choice between it and the user's own."""

import hashlib
import os
from functools import cache
from pathlib import Path

import railreports
from railcause.api.store import AnyPath, Store, open_store
from railcause.common.errors import StoreError
from railcause.common.resources import PACKAGE, SAMPLES, VERSION, cache_folder, scratch_folder
from railcause.storage.folder import Folder
from railcause.storage.index import Watcher, logged

DEFAULT_STORE = "railcause-store"
SAMPLES_NOTICE = (
    "Showing the samples: retellings written for railcause, not the investigators' own text. Fetch real reports, "
    "or ingest your own."
)


def store_path(named: AnyPath | None = None) -> Path:
    return Path(named or os.environ.get("RAILCAUSE_STORE") or DEFAULT_STORE)


def open_for_reading(named: AnyPath | None = None, watcher: Watcher = logged) -> Store:
    """The user's store; or the samples, if no store was named and nothing was ever put into the default one."""
    if named or os.environ.get("RAILCAUSE_STORE"):
        return Store(open_store(store_path(named)).path, watcher=watcher)
    if Path(DEFAULT_STORE).exists():
        store = Store(open_store(DEFAULT_STORE).path, watcher=watcher)
        with Folder(store.path).reading() as snapshot:
            if snapshot.was_ever_used():
                return store
    return open_samples()


def open_samples() -> Store:
    """The sample reports, read once into a store in the user's cache folder. It cannot be changed."""
    try:
        return _samples_in(cache_folder() / f"samples-{_edition()}")
    except (StoreError, OSError, RuntimeError):  # no home folder, or one that cannot be written
        return _samples_in(scratch_folder() / "samples")


def _samples_in(path: Path) -> Store:
    if not (path / "complete").exists():
        open_store(path, create=True).ingest(SAMPLES)
        (path / "complete").touch()
    return Store(open_store(path).path, is_samples=True)


@cache
def _edition() -> str:
    """Changes with the samples and with the code that reads and stores them."""
    digest = hashlib.sha256(VERSION.encode())
    for folder in (SAMPLES, Path(railreports.__file__).parent, PACKAGE / "storage"):
        for path in sorted(folder.rglob("*.*")):
            if path.suffix != ".pyc":
                digest.update(path.read_bytes())
    return digest.hexdigest()[:12]
