"""A whole fetch: each publisher in turn, over one client."""

import os
import threading
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from railcause.common.errors import RailcauseError, UsageError
from railcause.common.wording import did_you_mean
from railcause.fetching.addresses import BASE_URL_VARIABLE, Reach, checked_base, is_own_computer
from railcause.fetching.client import LONGEST_WAIT, Client
from railcause.fetching.errors import Cancelled, Stop
from railcause.fetching.folder import DownloadFolder
from railcause.fetching.job import Job, Publisher
from railcause.fetching.publishers import PUBLISHERS, urls
from railreports.progress import Meter

FIRST_YEAR = 1900


@dataclass(frozen=True)
class Request:
    publishers: Sequence[str]
    urls: Sequence[str] = ()
    from_year: int | None = None
    limit: int | None = None
    base_url: str | None = None
    pause: float | None = None

    def __post_init__(self) -> None:
        names = ", ".join(PUBLISHERS)
        if not self.publishers and not self.urls:
            raise UsageError(f"name a publisher ({names}), or give a list of addresses with --urls")
        for name in self.publishers:
            if name not in PUBLISHERS:
                raise UsageError(f"there is no publisher {name!r} among {names}{did_you_mean(name, PUBLISHERS)}")
        if self.from_year is not None and not FIRST_YEAR <= self.from_year <= date.today().year:
            raise UsageError(f"the first year must lie between {FIRST_YEAR} and {date.today().year}")
        if self.from_year and not self.publishers:
            raise UsageError("a list of addresses has no years, so --from cannot choose among them")
        if self.limit is not None and self.limit < 1:
            raise UsageError("the limit must be 1 or more")
        if self.pause is not None and not 0 <= self.pause <= LONGEST_WAIT:
            raise UsageError(f"the pause must lie between 0 and {LONGEST_WAIT} seconds")
        self.base()

    def base(self) -> str | None:
        given = os.environ.get(BASE_URL_VARIABLE) or None if self.base_url is None else self.base_url
        return None if given is None else checked_base(given)

    def chosen(self) -> list[Publisher]:
        named = [PUBLISHERS[name] for name in dict.fromkeys(self.publishers)]
        return [*named, urls.publisher_of(self.urls)] if self.urls else named


def run_jobs(
    request: Request, into: Path, is_preview: bool, tell: Callable[[str], None], meter: Meter, cancel: threading.Event
) -> list[Job]:
    base, jobs = request.base(), []
    terms_told: set[str] = set()
    stopped: set[tuple[str, ...]] = set()  # two publishers may share a server
    with closing(Client(tell, cancel)) as client:
        for done, publisher in enumerate(chosen := request.chosen()):
            meter("Publishers", done, len(chosen))
            usual = 0 if base and is_own_computer(base) else publisher.pause
            client.reach = Reach(publisher.domains, base)
            client.pause = usual if request.pause is None else request.pause
            folder = DownloadFolder(into / publisher.name)
            job = Job(publisher, client, folder, request.from_year or 0, request.limit, is_preview, tell, meter)
            jobs.append(job)
            meter(job.doing, 0, 0)
            try:
                if publisher.domains in stopped:
                    job.fail("its server was not asked again")
                elif is_preview:
                    publisher.run(job)
                else:
                    with folder.writing():
                        _tell_terms(job, terms_told)
                        publisher.run(job)
            except Stop as stop:
                job.fail(stop)
                stopped.add(publisher.domains)
            except RailcauseError as error:
                job.fail(error)
            except Cancelled:
                job.is_cut_short = True
    return jobs


def files_to_ingest(request: Request, jobs: Sequence[Job]) -> list[Path]:
    """All that the request covers, whenever it came: an earlier fetch may have been killed, or had another store."""
    files = []
    for job in jobs:
        entries = [entry for entry in job.folder.entries() if entry.year is None or entry.year >= job.from_year]
        if job.publisher.name == urls.NAME:
            order = {key: at for at, key in enumerate(urls.keys_of(request.urls))}  # later tables amend earlier ones
            entries = sorted((entry for entry in entries if entry.item in order), key=lambda entry: order[entry.item])
        files += [job.folder.path / entry.file for entry in entries]
    return files


def _tell_terms(job: Job, told: set[str]) -> None:
    if not job.folder.state.has_told_terms:
        if job.publisher.terms not in told:
            job.tell(f"Terms: {job.publisher.terms}")
        told.add(job.publisher.terms)
        job.folder.state.has_told_terms = True
    job.folder.save_state()
