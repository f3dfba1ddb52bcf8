"""The user's own list of addresses."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from urllib.parse import unquote, urlsplit

from railcause.fetching.addresses import resolved
from railcause.fetching.client import LARGEST_FILE
from railcause.fetching.errors import Failure
from railcause.fetching.folder import Download
from railcause.fetching.job import Item, Job, Publisher
from railreports.files.found import SUFFIXES, WEB_SUFFIXES, suffix

NAME = "urls"
_TERMS = "railcause does not know the terms of the addresses that you list. Read each publisher's own."
_OFFICE = "application/vnd.openxmlformats-officedocument"
_SUFFIX_OF = {
    "application/pdf": ".pdf",
    "text/html": ".html",
    "application/xhtml+xml": ".html",
    "text/plain": ".txt",
    "text/markdown": ".md",
    "text/csv": ".csv",
    "application/json": ".json",
    "application/zip": ".zip",
    f"{_OFFICE}.wordprocessingml.document": ".docx",
    f"{_OFFICE}.spreadsheetml.sheet": ".xlsx",
}


def publisher_of(urls: Sequence[str]) -> Publisher:
    return Publisher(NAME, "Your own addresses", (), _TERMS, partial(_run, urls), "file")


def keys_of(urls: Sequence[str]) -> Iterator[str]:
    for url in urls:
        with suppress(Failure):
            yield resolved(url)


def _run(urls: Sequence[str], job: Job) -> None:
    items = []
    for number, given in enumerate(urls, 1):
        try:
            url = resolved(given)
            items.append(Item(url, "", job.client.reach.place(url), partial(_download, job, url)))
        except Failure as failure:
            job.fail(f"address {number} of the list: {failure}")
    job.take(items)


def _download(job: Job, url: str) -> list[Download]:
    reply = job.client.get(url, largest=LARGEST_FILE)
    named = suffix(unquote(urlsplit(url).path))
    ending = named if named in SUFFIXES else _SUFFIX_OF.get(reply.media_type, ".html" * reply.is_web_page)
    if reply.is_pdf or ending == ".pdf":
        return [Download(reply.url, ".pdf", reply.pdf())]
    if not ending or not reply.body:
        raise reply.unexpected("a report or a table")
    if ending in WEB_SUFFIXES:
        reply.page("a report")
    elif reply.is_web_page and ending == named:
        raise reply.unexpected(f"a {named} file")
    return [Download(reply.url, ending + ".gz" * reply.body.startswith(b"\x1f\x8b"), reply.body)]
