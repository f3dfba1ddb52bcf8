"""Uploads are read in a thread of their own, which goes on when the user leaves the page or closes the tab."""

import logging
import threading
from dataclasses import dataclass, field
from pathlib import Path

from railcause.api.samples import store_path
from railcause.api.store import open_store
from railcause.api.uploads import add_uploads
from railcause.common.errors import RailcauseError
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import notice
from railcause.presentation.labels import counted
from railcause.storage.outcomes import Outcome, tally


@dataclass
class Read:
    total: int  # files; it grows when archives are opened
    done: int = 0
    outcomes: list[Outcome] = field(default_factory=list)
    fault: str = ""
    is_running: bool = True
    is_seen: bool = False

    @property
    def progress(self) -> str:
        return f"Read {self.done:,} of {self.total:,}" if self.done < self.total else "Updating the graph…"

    @property
    def summary(self) -> str:
        if self.fault:
            return f"The read of {counted(self.total, 'file')} stopped: {self.fault}. Add them again to finish it."
        return f"{counted(len(self.outcomes), 'file')}: {tally(self.outcomes)}."


# The last read of each store. It belongs to no session, since loading the page again starts a new one.
_reads: dict[Path, Read] = {}
_starting = threading.Lock()


def last_read() -> Read | None:
    return _reads.get(store_path().absolute())


def start(files: list[tuple[str, bytes]]) -> None:
    path = store_path()
    with _starting:
        if (earlier := last_read()) and earlier.is_running:
            raise RailcauseError("other files are being read; add these when that has finished")
        if path.exists():  # an empty folder becomes a store now, so that no page meets it half made
            open_store(path, create=True)
        read = _reads[path.absolute()] = Read(len(files))
        threading.Thread(target=_run, args=(read, path, files), name="railcause-upload", daemon=True).start()


def _run(read: Read, path: Path, files: list[tuple[str, bytes]]) -> None:
    def advance(_: Outcome, done: int, total: int) -> None:
        read.total, read.done = total, done

    try:
        read.outcomes = add_uploads(path, files, advance)
    except RailcauseError as error:
        read.fault = str(error)
    except Exception:  # nobody waits on this thread, so the user would never hear of it
        logging.getLogger(__name__).exception("reading an upload failed")
        read.fault = "railcause met a fault of its own, which the terminal shows"
    finally:
        read.is_running = False


def remind() -> None:
    """On the other pages, until the user has seen the outcome."""
    if (read := last_read()) and not read.is_seen:
        if read.is_running:
            words = "Reports are being read, so this page may not count them all yet. "
            notice(words, address.link(address.url("add"), "See how far it is"))
        else:
            notice(f"{read.summary} ", address.link(address.url("add"), "See what became of each"))
