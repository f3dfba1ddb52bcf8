"""Finds a board's summary, and gathers it with its title and its labelled values."""

import re

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.front import Front
from railreports.document.outline import SECTION_NUMBER, Title, outline
from railreports.document.passage import Passage, clipped
from railreports.names.dates import DATE
from railreports.patterns import pattern
from railreports.sources.boards.labelled import labelled_accounts, labelled_values
from railreports.sources.boards.title import OPENS_ACCOUNT, find_title, without_publication_dates
from railreports.sources.profiles import Header

FRONT = 8000  # characters

_SUMMARY_REACH, _LONGEST_SECTION, _LONGEST_NARRATIVE = 40_000, 3000, 12_000
_PREFACE_REACH = 15_000
_FEWEST_WORDS = 12  # of a paragraph of prose
_TELLS_EVENT = pattern(
    rf"""
    \b(?:colli[ds]|derail|struck|occurred|injur|killed|[ap]\.m\.|hrs|[Aa]t \D{{0,14}}\d{{4}}|On {DATE}
    |[Aa]t \D{{0,14}}\d:\d\d)
    """,
    matches=["two trains collided", "at about 0515"],
    rejects=["An underlying cause was poor planning."],
)
_DISCLAIMER = pattern(
    r"\b(?:blame|liability|sole (?:purpose|objective)|translat(?:ed|ion))\b",
    matches=["It is not its task to apportion blame"],
    rejects=["The train derailed"],
)
_NARRATIVE_END = pattern(
    r"""
    (?im)^[#*\d. ]*(?:
        (?:key facts and )?analysis|the investigation|findings|conclusions
        |(?:previous|other|similar|related) (?:\w+ ){0,2}(?:occurrence|accident|incident|event)s\b.{0,40}
    )[* ]*$
    """,
    matches=["2.0 Analysis", "Previous occurrences of a similar character"],
    rejects=["Analysis of the rail showed a crack."],
)


def find_front(document: Document, head: str, header: Header, issuer: str) -> Front:
    """`head` is the start of the text."""
    cover = without_publication_dates(head)
    sections = [_section(document, heading) for heading in header.summary]
    sections[0] = labelled_accounts(document) or sections[0]
    if not _TELLS_EVENT.search(" ".join(passage.text for passage in sections[0])):  # its heading is lost or astray
        later = [section[0].spans[0][0] for section in sections if section]
        sections[0] = _opening(document, min(later) if later else None) or sections[0]
    accounts = [section for section in sections if section]
    return Front(
        title=find_title(document, cover, header.title, issuer),
        fields=labelled_values(document, cover),
        accounts=[_sentences(account) for account in accounts],
        parties=_sentences(_section(document, header.parties)),
        start=accounts[0][0].spans[0][0] if accounts else 0,
        find_narrative=lambda: _narrative(document, accounts[0][0].spans[0][0]) if accounts else "",
    )


def _sentences(paragraphs: list[Passage]) -> list[str]:
    return [sentence for paragraph in paragraphs for sentence in sentences_of(paragraph.text)]


def _section(document: Document, heading: str) -> list[Passage]:
    """The paragraphs under the first such heading that has prose under it, and so is not in the contents."""
    written, position = rf"[#* \t]*(?:{SECTION_NUMBER}[ \t]+)?(?:{heading})[* \t]*(?::|$)", 0
    while match := document.find_line(written, position, _SUMMARY_REACH):
        position = match.end()
        paragraphs = _prose(document, position)
        while paragraphs and _DISCLAIMER.search(paragraphs[0].text) and not re.search(DATE, paragraphs[0].text):
            del paragraphs[0]
        if paragraphs:
            return paragraphs
    return []


def _prose(document: Document, start: int) -> list[Passage]:
    paragraphs: list[Passage] = []
    for count, part in enumerate(outline(document, start)):
        if isinstance(part, Title):
            if count:
                break
            continue  # a sub-heading directly under the heading
        passage = Passage(document, clipped(part.all_spans(), start, start + _LONGEST_SECTION))
        if not passage.spans or (
            not paragraphs and not re.search(r"(?:[a-z)]|[A-Z]{2}|[a-z] \d{4})\.(?: |$)", passage.text)
        ):
            break
        paragraphs.append(passage)
    return paragraphs


def _opening(document: Document, before: int | None) -> list[Passage]:
    """The first paragraph that tells of an accident. Ahead of a headed account, it must open with a time or a date."""
    for line in document.pages.lines(0, FRONT if before is None else min(before, _PREFACE_REACH)):
        words = line.text.split()
        is_prose = before is None and len(words) >= _FEWEST_WORDS and sum(map(str.islower, words)) > len(words) / 2
        if is_prose or OPENS_ACCOUNT.match(line.text.lstrip("0123456789. ")):
            paragraphs = _prose(document, line.start)
            if _TELLS_EVENT.search(" ".join(_sentences(paragraphs)[:3])):
                return paragraphs
    return []


def _narrative(document: Document, start: int) -> str:
    """From the summary up to the analysis, or to the account of other accidents."""
    end = _NARRATIVE_END.search(document.pages.source, start, start + _LONGEST_NARRATIVE)
    return document.passage(start, end.start() if end else start + _LONGEST_NARRATIVE).text
