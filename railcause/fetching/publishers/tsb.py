"""The Transportation Safety Board of Canada, through its table of rail investigations."""

import re
from functools import partial
from http import HTTPStatus

from lxml.html import HtmlElement

from railcause.common.wording import one_line
from railcause.fetching.addresses import resolved
from railcause.fetching.errors import Failure
from railcause.fetching.folder import Download
from railcause.fetching.job import Item, Job, Publisher

_SITE = "https://www.tsb.gc.ca"
_REPORTS = "/eng/rapports-reports/rail"
_NUMBER = re.compile(r"R(\d\d)[A-Z]\d{4}")
_COLUMNS = 5  # status, number, date of occurrence, description, date of release


def _run(job: Job) -> None:
    reply = job.client.get(f"{_SITE}{_REPORTS}/index.html")
    wanted = "the table of investigations"
    rows = [cells for row in reply.page(wanted).iter("tr") if len(cells := row.findall("td")) >= _COLUMNS]
    completed = [cells for cells in rows if _words(cells[0]).lower() == "completed"]
    if not (items := [item for cells in completed if (item := _item(job, cells))]):
        raise reply.unexpected(wanted)
    job.take(sorted(items, key=lambda item: -(item.year or 0)))


def _words(element: HtmlElement) -> str:
    return one_line(" ".join(map(str, element.itertext())))


def _item(job: Job, cells: list[HtmlElement]) -> Item | None:
    if not (match := _NUMBER.search(_words(cells[1]).upper())):
        return None
    number, year = match[0], 1990 + (int(match[1]) - 90) % 100  # the Board began in 1990
    link = next((anchor.get("href", "") for anchor in cells[1].iter("a")), "")
    url = f"{_SITE}{_REPORTS}/{year}/{number}/{number}.html".lower()
    title = f"{number} {_words(cells[3])}"
    return Item(number, title, url, partial(_download, job, number, url, link), year, _words(cells[4]))


def _download(job: Job, number: str, url: str, link: str) -> list[Download]:
    """Older rows link their reports. Newer ones link an overview, which has to do if there is no report's page."""
    linked = resolved(link, f"{_SITE}{_REPORTS}/") if link else url
    first = linked if _REPORTS in linked else url
    try:
        reply = job.client.get(first)
    except Failure as failure:
        if failure.status != HTTPStatus.NOT_FOUND or linked == url:
            raise
        reply = job.client.get(url if first == linked else linked)
    wanted = f"the report {number}"
    page = reply.page(wanted)
    if page.find(".//main") is None or number not in _words(page).upper():
        raise reply.unexpected(wanted)
    return [Download(reply.url, ".html", reply.body)]


TSB = Publisher(
    "tsb",
    "TSB reports (Canada)",
    ("tsb.gc.ca",),
    "The TSB allows accurate copies for non-commercial use that give the title, the author and the source's address. "
    "Commercial use needs its permission.",
    _run,
    pause=6.0,  # faster requests have drawn HTTP 502
)
