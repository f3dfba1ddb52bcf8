"""The National Transportation Safety Board. It has no usable list, so its reports' numbers are tried in turn."""

from collections.abc import Iterator
from datetime import date
from http import HTTPStatus

from railcause.fetching.client import LARGEST_FILE
from railcause.fetching.errors import Failure
from railcause.fetching.folder import Download
from railcause.fetching.job import Item, Job, Publisher

_REPORTS = "https://www.ntsb.gov/investigations/AccidentReports/Reports"
_FIRST_YEAR, _FIRST_RIR_YEAR = 1967, 2022
_LONGEST_GAP = 5  # numbers in a row


def _run(job: Job) -> None:
    first, last_year = max(job.from_year or _FIRST_RIR_YEAR, _FIRST_YEAR), date.today().year - 1
    if not job.from_year:
        job.tell(f"ntsb: trying the report numbers from {first} on; --from goes further back")
    years = [year for year in range(last_year + 1, first - 1, -1) if year not in job.folder.state.closed_years]
    job.take(item for year in years for series in _series_of(year) for item in _reports(job, series, year))
    if not (job.new or job.failures or job.folder.entries()) and first <= last_year:
        raise Failure(f"no report since {first} is at its usual address; the NTSB may have changed its site")
    if job.missed_nothing:
        job.folder.state.closed_years |= {year for year in years if year < last_year}
        job.folder.save_state()


def _series_of(year: int) -> list[str]:
    return ["RIR"] * (year >= _FIRST_RIR_YEAR) + ["RAR", "RAB"] * (year <= _FIRST_RIR_YEAR)


def _reports(job: Job, series: str, year: int) -> Iterator[Item]:
    gap = 0
    for number in range(1, 100):
        name = f"{series}{year % 100:02}{number:02}"
        try:
            if job.folder.holds(name):
                gap = 0
            elif item := _found(job, name, name, year) or _found(job, name, f"{name}%20CORRECTED", year):
                gap = 0
                yield item
            else:
                gap += 1
        except Failure as failure:
            job.fail(failure)
            gap += 1
        if gap > _LONGEST_GAP:
            return


def _found(job: Job, name: str, file: str, year: int) -> Item | None:
    url = f"{_REPORTS}/{file}.pdf"
    try:
        reply = job.client.look(url) if job.is_preview else job.client.get(url, largest=LARGEST_FILE)
    except Failure as failure:
        if failure.status != HTTPStatus.NOT_FOUND:
            raise
        return None
    if job.is_preview and "html" in reply.media_type:
        raise Failure(f"{reply.url} is a web page where a PDF was expected")
    downloads = [] if job.is_preview else [Download(reply.url, ".pdf", reply.pdf())]
    return Item(name, name, url, lambda: downloads, year)


NTSB = Publisher(
    "ntsb",
    "NTSB reports (United States)",
    ("ntsb.gov",),
    "The NTSB's reports are in the public domain, except for material that is marked as another party's.",
    _run,
)
