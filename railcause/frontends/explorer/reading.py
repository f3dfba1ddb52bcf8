"""Uploads and fetches run in a thread of their own, which goes on when the user leaves the page or closes the tab."""

import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from railcause.api.fetch import download, ingest_downloads
from railcause.api.samples import store_path
from railcause.api.store import open_store
from railcause.api.uploads import add_uploads
from railcause.common.errors import DiskFull, RailcauseError
from railcause.fetching.run import Request
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import notice
from railcause.presentation.labels import counted
from railcause.storage.outcomes import Outcome, stored_so_far, tally


@dataclass
class Read:
    total: int  # files; it grows when archives are opened
    done: int = 0
    outcomes: list[Outcome] = field(default_factory=list)
    fault: str = ""
    is_disk_full: bool = False
    is_running: bool = True
    is_seen: bool = False

    @property
    def share(self) -> float:
        return min(1, self.done / self.total) if self.total else 0

    @property
    def progress(self) -> str:
        return f"Read {self.done:,} of {self.total:,}" if self.done < self.total else "Updating the graph…"

    @property
    def summary(self) -> str:
        if self.fault:
            return f"The read of {counted(self.total, 'file')} stopped: {self._after_fault('add them again')}"
        return f"{counted(len(self.outcomes), 'file')}: {tally(self.outcomes)}."

    def _after_fault(self, remedy: str) -> str:
        remedy = f"Free some room, and {remedy}" if self.is_disk_full else remedy.capitalize()
        return f"{self.fault}. {stored_so_far(self.outcomes, self.total)}. {remedy} to finish it."

    def advance(self, outcome: Outcome, done: int, total: int) -> None:
        self.outcomes.append(outcome)  # so that a read that stops can still list them
        self.total, self.done = total, done


@dataclass
class Fetch(Read):
    """A download, and then the read of its files."""

    doing: str = "Downloading"  # empty once the read has begun
    downloaded: str = ""
    failures: list[str] = field(default_factory=list)
    cancel: threading.Event = field(default_factory=threading.Event)

    @property
    def progress(self) -> str:
        if not self.doing:
            return super().progress
        if self.cancel.is_set():
            return "Stopping…"
        count = f": {self.done:,} of {self.total:,}" if self.total else f": {self.done:,} so far" if self.done else "…"
        return self.doing + count

    @property
    def summary(self) -> str:
        if self.fault:
            return f"The fetch stopped: {self._after_fault('fetch again')}"
        return f"{self.downloaded} {super().summary}" if self.outcomes else self.downloaded

    def measure(self, doing: str, done: int, total: int) -> None:
        self.doing, self.done, self.total = doing, done, total


# The last read of each store. It belongs to no session, since loading the page again starts a new one.
_reads: dict[Path, Read] = {}
_starting = threading.Lock()


def last_read() -> Read | None:
    return _reads.get(store_path().absolute())


def start(files: list[tuple[str, bytes]]) -> None:
    read = Read(len(files))
    _start(read, lambda path: add_uploads(path, files, read.advance))


def start_fetch(request: Request) -> None:
    fetch = Fetch(0)

    def work(path: Path) -> list[Outcome]:
        fetched = download(request, path, meter=fetch.measure, cancel=fetch.cancel)
        fetch.downloaded, fetch.failures = " ".join(fetched.summaries), fetched.failures
        fetch.measure("", 0, len(fetched.files))
        return ingest_downloads(path, fetched.files, fetch.advance)

    _start(fetch, work)


def _start(read: Read, work: Callable[[Path], list[Outcome]]) -> None:
    path = store_path()
    with _starting:
        if (earlier := last_read()) and earlier.is_running:
            raise RailcauseError("other files are being read; add these when that has finished")
        if path.exists():  # an empty folder becomes a store now, so that no page meets it half made
            open_store(path, create=True)
        _reads[path.absolute()] = read
        threading.Thread(target=_run, args=(read, work, path), name="railcause-reading", daemon=True).start()


def _run(read: Read, work: Callable[[Path], list[Outcome]], path: Path) -> None:
    try:
        read.outcomes = work(path)
    except DiskFull as full:
        read.fault, read.is_disk_full = full.problem, True
    except RailcauseError as error:
        read.fault = str(error)
    except Exception:  # nobody waits on this thread, so the user would never hear of it
        logging.getLogger(__name__).exception("adding reports failed")
        read.fault = "railcause met a fault of its own, which the terminal shows"
    finally:
        read.is_running = False


def remind() -> None:
    """On the other pages, until the user has seen the outcome."""
    if (read := last_read()) and not read.is_seen:
        if read.is_running:
            words = "Reports are being added, so this page may not count them all yet. "
            notice(words, address.link(address.url("add"), "See how far it is"))
        else:
            notice(f"{read.summary} ", address.link(address.url("add"), "See what became of each"))
