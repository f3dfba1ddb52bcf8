"""Downloads from publishers, and ingests what came."""

import os
import shutil
import threading
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from railcause.api.samples import store_path
from railcause.api.store import AnyPath, Progress, Store, open_store
from railcause.api.uploads import awaits_first_upload
from railcause.common.errors import UsageError
from railcause.fetching.job import Job
from railcause.fetching.run import Request, files_to_ingest, run_jobs
from railcause.storage.outcomes import Outcome
from railreports.progress import Meter, no_meter

DEFAULT_FOLDER = "railcause-downloads"


@dataclass
class Fetched:
    new: dict[str, int]  # for each publisher, the reports or rows that were new or had changed
    failures: list[str]
    files: list[Path]  # all that the request covers, whenever they came
    summaries: list[str]  # a line for each publisher
    outcomes: list[Outcome] = field(default_factory=list)  # of ingesting the files


def _silently(message: str) -> None:
    """For a caller that does not listen."""


def fetch(
    *publishers: str,
    store: Store | AnyPath | None = None,
    urls: Iterable[str] = (),
    into: AnyPath | None = None,
    from_year: int | None = None,
    limit: int | None = None,
    base_url: str | None = None,
    pause: float | None = None,
    tell: Callable[[str], None] = _silently,
) -> Fetched:
    """Download what is new, and ingest it. `tell` gets the publishers' terms, the progress and each failure."""
    if isinstance(store, Store) and store.is_samples:
        raise UsageError("the samples cannot be changed: fetch into a store of your own")
    path = store.path if isinstance(store, Store) else store_path(store)
    request = Request(publishers, [urls] if isinstance(urls, str) else list(urls), from_year, limit, base_url, pause)
    fetched = download(request, path, into, tell)
    fetched.outcomes = ingest_downloads(path, fetched.files)
    return fetched


def downloads_folder(store: Path, into: AnyPath | None = None) -> Path:
    """Beside the store, unless another is named."""
    beside = store / ".." if store.name in ("", "..") else store.parent
    folder = beside / DEFAULT_FOLDER if into is None else Path(into)
    if Path(os.path.realpath(folder)).is_relative_to(os.path.realpath(store)):
        raise UsageError(f"{folder} is part of the store; name a folder outside it for the downloads")
    return folder


def preview(
    request: Request, store: Path, into: AnyPath | None, tell: Callable[[str], None], meter: Meter
) -> list[Job]:
    """What would come. Nothing is written."""
    return run_jobs(request, downloads_folder(store, into), True, tell, meter, threading.Event())


def download(
    request: Request,
    store: Path,
    into: AnyPath | None = None,
    tell: Callable[[str], None] = _silently,
    meter: Meter = no_meter,
    cancel: threading.Event | None = None,
) -> Fetched:
    folder = downloads_folder(store, into)
    if not awaits_first_upload(store):
        open_store(store, create=True)  # one that cannot be used is refused now, and not after an hour
    jobs = run_jobs(request, folder, False, tell, meter, cancel or threading.Event())
    return Fetched(
        {job.publisher.name: job.new for job in jobs},
        [failure for job in jobs for failure in job.failures],
        files_to_ingest(request, jobs),
        [f"{job.publisher.name}: {job.summary}" for job in jobs],
    )


def ingest_downloads(
    store: Path, files: Sequence[Path], progress: Progress | None = None, meter: Meter = no_meter
) -> list[Outcome]:
    """No store is left if there was none and nothing can be read.

    Unlike a first upload, it is made in its place from the start, so that a kill keeps what a long ingest has read.
    """
    if not files:
        return []
    is_new = not store.exists()
    target = open_store(store, create=True)
    outcomes = target.ingest(*files, progress=progress, meter=meter)
    if is_new and all(outcome.status in ("refused", "passed over") for outcome in outcomes) and not target.count():
        shutil.rmtree(store, ignore_errors=True)
    return outcomes
