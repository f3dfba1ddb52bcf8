"""Britain's Rail Accident Investigation Branch, through the search and content APIs of GOV.UK."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, date, datetime
from functools import partial
from html import escape
from http import HTTPStatus
from urllib.parse import unquote, urlencode

import msgspec

from railcause.fetching.addresses import host_of, resolved
from railcause.fetching.client import LARGEST_FILE
from railcause.fetching.errors import Failure
from railcause.fetching.folder import Download, Mark
from railcause.fetching.job import Item, Job, Publisher

PAGE_SIZE = 100
_MOST_RESULTS = 20_000
_SITE = "https://www.gov.uk"
_OLD_ASSETS, _ASSETS = "assets.digital.cabinet-office.gov.uk", "assets.publishing.service.gov.uk"
_FINAL = re.compile(r"(?<![a-z])r\d{6}(?!\d)")  # R012026_260120_Exton.pdf
_NUMBERED = re.compile(r"(?<![a-z])(?:d|b|ir)\d{6}(?!\d)")  # a digest, a bulletin or an interim report
_PART = re.compile(r"(?<![a-z])(?:part|volume)[ _-]?\d")
_COMPANION = re.compile(
    r"(?<![a-z])(?:annex|appendi|summary|synopsis|recommendation|response|letter|interim|urgent|welsh|cymraeg)"
)


class _Result(msgspec.Struct):
    link: str
    title: str = ""
    public_timestamp: datetime | None = None
    date_of_occurrence: str | None = None
    report_type: list[str] | str | None = None

    def is_a(self, kind: str) -> bool:
        return kind in (self.report_type or ())


class _Results(msgspec.Struct):
    results: list[msgspec.Raw]
    total: int


class _Attachment(msgspec.Struct):
    url: str = ""
    title: str | None = None
    content_type: str | None = None

    @property
    def name(self) -> str:
        return unquote(self.url.partition("?")[0].rpartition("/")[2]).lower()

    @property
    def words(self) -> str:
        return f"{self.name} {self.title or ''}".lower()


class _Details(msgspec.Struct):
    body: str = ""
    attachments: list[_Attachment] = []


class _Content(msgspec.Struct):
    details: _Details


def _run(job: Job) -> None:
    mark = job.folder.mark_for(job.from_year)
    # A report is published after its accident, so the year of --from can narrow the search too.
    since = max(mark.newest if mark else "", f"{job.from_year}-01-01" if job.from_year else "")
    results: list[_Result] = []
    try:
        for result in _search(job, since):
            results.append(result)
    except Failure as failure:
        job.fail(failure)
    job.take([_item(job, result) for result in _without_superseded(results)])
    days = [result.public_timestamp.astimezone(UTC).date() for result in results if result.public_timestamp]
    if job.missed_nothing and days:
        job.folder.state.marks[job.from_year] = Mark(min(max(days), datetime.now(UTC).date()).isoformat())
        job.folder.save_state()


def _search(job: Job, since: str) -> Iterator[_Result]:
    query = {
        "filter_format": "raib_report",
        "count": PAGE_SIZE,
        "order": "-public_timestamp",
        "fields": "title,link,public_timestamp,report_type,date_of_occurrence",
    } | ({"filter_public_timestamp": f"from:{since}"} if since else {})
    start, seen = 0, set[bytes]()
    while True:
        reply = job.client.get(f"{_SITE}/api/search.json?{urlencode(query | {'start': start}, safe=',:')}")
        page = reply.json(_Results, "a list of reports")
        fresh = set(map(bytes, page.results)) - seen
        if not fresh and (start < page.total or not since):
            raise Failure(f"{reply.url} lists no {'more ' * bool(start)}reports, though there must be some")
        for given in page.results:
            try:
                yield msgspec.json.decode(given, type=_Result)
            except ValueError as error:
                job.fail(f"{reply.url} lists a report in another shape than was expected ({error})")
        start, seen = start + len(page.results), seen | fresh
        if start >= page.total:
            return
        if start > _MOST_RESULTS:
            raise reply.unexpected("a list of the RAIB's reports alone")


def _without_superseded(results: list[_Result]) -> list[_Result]:
    """An interim report has another number than the final one, so its accident might count twice."""
    concluded = {_occurred(result) for result in results if result.is_a("investigation-report")} - {None}
    return [result for result in results if not (result.is_a("interim-report") and _occurred(result) in concluded)]


def _item(job: Job, result: _Result) -> Item:
    published, occurred = result.public_timestamp, _occurred(result)
    year = occurred.year if occurred else published.year if published else None
    url = f"{_SITE}/{result.link.lstrip('/')}"
    return Item(result.link, result.title, url, partial(_download, job, result, url), year, str(published or ""))


def _occurred(result: _Result) -> date | None:
    try:
        return date.fromisoformat((result.date_of_occurrence or "")[:10])
    except ValueError:
        return None


def _download(job: Job, result: _Result, url: str) -> list[Download]:
    try:
        reply = job.client.get(url.replace(_SITE, f"{_SITE}/api/content", 1))
    except Failure as failure:
        if failure.status != HTTPStatus.GONE:
            raise
        job.tell(f"raib: passed over, since it was withdrawn: {result.title}")
        return []
    details = reply.json(_Content, "a report's description").details
    if attachments := _report_among(details.attachments):
        return [_pdf(job, attachment.url) for attachment in attachments]
    if not details.body.strip():
        raise reply.unexpected("a report with a PDF or a text")
    return [Download(job.client.reach.place(url), ".html", _as_page(result, details.body))]


def _report_among(attachments: list[_Attachment]) -> list[_Attachment]:
    """The PDF that is the report, or each of its parts."""
    pdfs = [
        one for one in attachments if one.url and (one.content_type == "application/pdf" or one.name.endswith(".pdf"))
    ]
    pdfs = list({one.url: one for one in pdfs}.values())
    numbered = [one for one in pdfs if _FINAL.search(one.name)] or [one for one in pdfs if _NUMBERED.search(one.name)]
    reports = [one for one in numbered or pdfs if not _COMPANION.search(one.words)] or numbered or pdfs[:1]
    return reports if numbered else [one for one in reports if _PART.search(one.words)] or reports[:1]


def _pdf(job: Job, link: str) -> Download:
    """The old host of attachments may be gone, so its files are looked for on today's first."""
    link = resolved(link, _SITE)
    if host_of(link) == _OLD_ASSETS:
        with suppress(Failure):
            return _pdf(job, link.replace(_OLD_ASSETS, _ASSETS, 1))
    reply = job.client.get(link, largest=LARGEST_FILE)
    return Download(reply.url, ".pdf", reply.pdf())


def _as_page(result: _Result, body: str) -> bytes:
    """The body under what GOV.UK prints above it, which tells the reader whose report it is."""
    occurred = _occurred(result)
    when = f"<p>Date of occurrence: {occurred.day} {occurred:%B %Y}</p>" if occurred else ""
    head = f"<h1>{escape(result.title)}</h1><p>From: Rail Accident Investigation Branch</p>{when}"
    return f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"></head><body>{head}\n{body}\n</body></html>\n'.encode()


RAIB = Publisher(
    "raib",
    "RAIB reports (United Kingdom)",
    ("www.gov.uk", _ASSETS, _OLD_ASSETS),
    "The RAIB's reports are Crown copyright, under the Open Government Licence v3.0. Acknowledge the copyright and "
    "give the report's title. Logos and other parties' material are excluded.",
    _run,
)
