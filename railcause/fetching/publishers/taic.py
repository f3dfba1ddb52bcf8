"""New Zealand's Transport Accident Investigation Commission, through its pages of inquiries."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Any
from urllib.parse import unquote

import msgspec
from lxml.html import HtmlElement

from railcause.common.wording import one_line
from railcause.fetching.addresses import resolved
from railcause.fetching.client import LARGEST_FILE
from railcause.fetching.errors import Failure
from railcause.fetching.folder import Download
from railcause.fetching.job import Item, Job, Publisher
from railcause.fetching.reply import Reply, parse_html

_SITE = "https://taic.org.nz"
_RAIL = re.compile(r"RO-(\d{4})-\d+")
_NOT_FINAL = re.compile(r"interim|preliminary")
_MOST_PAGES = 1000


def _run(job: Job) -> None:
    items: list[Item] = []
    try:
        for item in _inquiries(job):
            items.append(item)
            if job.limit and sum(map(job.wants, items)) > job.limit:  # the whole list takes minutes
                job.is_cut_short = True
                break
    except Failure as failure:
        job.fail(failure)
    if not items and not job.failures:
        raise Failure("the list of inquiries holds no published rail inquiry; the TAIC may have changed its site")
    job.take(items)


def _inquiries(job: Job) -> Iterator[Item]:
    seen: set[str] = set()
    for page in count():
        job.meter("Listing taic", page, 0)
        reply = job.client.get(f"{_SITE}/inquiries-recommendations?page={page}")
        cards = {card.text_content(): card for card in _cards(reply)}
        if (not cards and not page) or page > _MOST_PAGES:
            raise reply.unexpected("a list of inquiries")
        if cards.keys() <= seen:
            return
        seen.update(cards)
        yield from (item for card in cards.values() if (item := _item(job, card)))


def _cards(reply: Reply) -> list[HtmlElement]:
    """A page that the site has not cached looks empty: its cards are in the commands of a script."""
    parts: list[HtmlElement | None] = [page := reply.page("a list of inquiries")]
    for script in page.iterfind(".//script[@type='application/vnd.drupal-ajax']"):
        try:
            commands = msgspec.json.decode(script.text or "[]", type=list[dict[str, Any]])
        except (ValueError, RecursionError):
            raise reply.unexpected("a list of inquiries") from None
        parts += [parse_html(data.encode()) for command in commands if isinstance(data := command.get("data"), str)]
    return [card for part in parts if part is not None for card in part.find_class("card")]


def _words(card: HtmlElement, name: str) -> str:
    return one_line(" ".join(element.text_content() for element in card.find_class(name)))


def _item(job: Job, card: HtmlElement) -> Item | None:
    number = _RAIL.fullmatch(_words(card, "card__incident"))
    links = [anchor.get("href") for title in card.find_class("card__title") for anchor in title.iter("a")]
    is_inquiry = bool(card.find_class("card-type--inquiry"))
    if not (number and is_inquiry and links and links[0]) or "published" not in _words(card, "card__pill").lower():
        return None
    url, title = resolved(links[0], _SITE), f"{number[0]} {_words(card, 'card__title')}"
    return Item(number[0], title, url, partial(_download, job, url), int(number[1]), _words(card, "date-value"))


def _download(job: Job, url: str) -> list[Download]:
    wanted = "an inquiry's page that links its report"
    page = job.client.get(url)
    pdfs = {
        link: unquote(f"{link.rpartition('/')[2]} {anchor.text_content()}").lower()
        for anchor in page.page(wanted).iter("a")
        if "/sites/default/files/" in (link := anchor.get("href", "")) and ".pdf" in link.lower()
    }
    if not pdfs:
        raise page.unexpected(wanted)
    best = min(pdfs, key=lambda link: (bool(_NOT_FINAL.search(pdfs[link])), "final" not in pdfs[link]))
    reply = job.client.get(resolved(best, page.final_url), largest=LARGEST_FILE)
    return [Download(reply.url, ".pdf", reply.pdf())]


TAIC = Publisher(
    "taic",
    "TAIC reports (New Zealand)",
    ("taic.org.nz",),
    "The TAIC's terms are not verified. Its reports are said to be Crown copyright, for use in context and with "
    "acknowledgement, and not in legal proceedings. Do not pass the files on.",
    _run,
)
