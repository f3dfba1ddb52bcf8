"""The advice to rebuild after an upgrade, which is given once."""

import os
from contextlib import suppress

from railcause.api.store import Store
from railcause.storage.index import cache_home
from railreports.records import READER_EDITION

_ADVICE = (
    "An earlier railcause read this store's reports, and `railcause rebuild` would read them better. It keeps your "
    "corrections, and lists what changed. This is said only once."
)


def rebuild_advice(store: Store) -> str | None:
    """The mark that it was given lies with the index, since reading never changes the SQLite file."""
    if not store.needs_rebuild():
        return None
    with suppress(OSError, RuntimeError):  # no home folder, or one that cannot be written
        home = store.path if os.access(store.path, os.W_OK) else cache_home(store.path)
        if (mark := home / "index" / f"rebuild-advised-{READER_EDITION}").exists():
            return None
        mark.parent.mkdir(parents=True, exist_ok=True)
        mark.touch()
    return _ADVICE
