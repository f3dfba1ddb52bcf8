"""Finds a report's list of findings, and gives each item its level."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.lead_ins import is_lead_in
from railreports.document.outline import Item, Title, outline
from railreports.document.passage import Passage
from railreports.document.style import compiled
from railreports.extract.findings.levels import named_hedge, named_level, states_cause, weakest
from railreports.records import Basis, Level

_CAUSAL: tuple[Level, ...] = ("immediate", "causal", "contributory", "underlying")
_JOINT = re.compile(r"(?:[;,.]\s*(?:and/or|and|or)|[;,])\s*$")
_CONTENTS_ENTRY = re.compile(r"\.{4}")
_ENDS = re.compile(r"[.:;)]$")
_OPENS_WITH_LEVEL = re.compile(r"(?i)(?:\w+ ){0,4}(?:causal|contrib|underl)")
_MOST_STRANGE_HEADINGS = 4  # in a row, after which the list is taken to have ended
_FEWEST_WORDS = 2


@dataclass(frozen=True, eq=False)
class Listed:
    """A finding as it stands in the list."""

    passage: Passage
    level: Level
    basis: Basis = "found"  # from the words that introduce it
    parent: "Listed | None" = None

    @property
    def text(self) -> str:
        return _JOINT.sub("", self.passage.text)


def find_listed(document: Document) -> list[Listed]:
    """Of several lists of causes the last counts: those before it are abridged, or part of the analysis."""
    lists: list[list[Listed]] = []
    position = 0
    while opening := document.find_line(document.style.findings.opens, position):
        listed, end = _read_list(document, opening.start(1))
        lists.append(listed)
        position = max(end, opening.end())
    for wanted in ({"immediate"}, set(_CAUSAL)):
        if with_causes := [listed for listed in lists if any(finding.level in wanted for finding in listed)]:
            return with_causes[-1]
    return max(lists, key=len, default=[])


def _read_list(document: Document, start: int) -> tuple[list[Listed], int]:
    listed: list[Listed] = []
    level: Level | None = None  # None where no heading says
    hedge: Basis = "found"
    strange, is_headed = 0, False
    titled_page = document.pages.page_at(start)
    restart, end = 0, len(document.pages.source)
    apart = document.style.findings.nested == "apart"
    for part in outline(document, start):
        if isinstance(part, Title):
            titled_page = document.pages.page_at(part.start)
            strange = 0 if part.means else strange + 1
            if part.means == "end" or strange > (_MOST_STRANGE_HEADINGS if apart else 1):
                end = part.start
                break
            is_headed = part.means == "list"
            if is_headed:
                restart = len(listed)
            level = part.means if part.means and part.means != "list" else level if level == "other" else None
            hedge = (
                named_hedge(document.pages.source[part.start : part.start + 80].partition("\n")[0])
                if level
                else "found"
            )
        elif _ends_list(document, part, titled_page):
            end = part.spans[0][0]
            break
        elif not apart:
            listed += _joined(document, part, level or ("other" if is_headed else None))
        elif (
            not part.style
            and not part.children
            and document.pages.is_wrapped
            and not _ENDS.search(part.passage(document).text)
        ):
            continue  # the labels of a diagram
        elif not part.children and part.spans and is_lead_in(text := part.passage(document).text):
            if text.endswith(":"):
                level, hedge = named_level(text) or level, named_hedge(text)
        else:
            listed += _apart(document, part, level, hedge, None, is_headed=is_headed)
    # A list that began in the analysis runs on into the conclusions, which begin afresh.
    if apart:
        begins_afresh = any(finding.level == "immediate" for finding in listed[restart : restart + 1])
    else:
        begins_afresh = any(finding.level in _CAUSAL for finding in listed[restart:])
    return listed[restart:] if begins_afresh else listed, end


def _ends_list(document: Document, item: Item, titled_page: int) -> bool:
    if not item.spans:
        return False
    opening, page = document.pages.source[slice(*item.spans[0])], document.pages.page_at(item.spans[0][0])
    closing = document.style.headings["end"]
    # Where a section's heading is a picture, its side tab still says that the page belongs to it.
    if item.style == "number" and page > titled_page and any(map(closing.fullmatch, document.pages.last_lines(page))):
        return True
    if compiled(document.style.recommendations.lead_in).search(opening):
        return True
    return bool(_CONTENTS_ENTRY.search(opening) or (not item.style and closing.fullmatch(opening)))


def _joined(document: Document, item: Item, level: Level | None) -> Iterator[Listed]:
    """An item with its sub-items, as one finding."""
    if item.children and is_lead_in(item.passage(document).text):
        for child in item.children:
            yield from _joined(document, child, level)
        return
    passage = item.whole(document)
    is_preamble = compiled(document.style.findings.preamble).match(passage.text) or is_lead_in(passage.text)
    if level and len(passage.text.split()) > _FEWEST_WORDS and not is_preamble:
        own = [named_level(sentence) for sentence in sentences_of(passage.text)]
        if level in _CAUSAL and len(set(own)) == 1 and own[0] in ("severity", "other"):
            level = own[0]
        yield Listed(passage, level)


def _apart(
    document: Document, item: Item, given: Level | None, hedge: Basis, parent: Listed | None, *, is_headed: bool
) -> Iterator[Listed]:
    """An item and each of its sub-items, as findings of their own."""
    passage = item.passage(document)
    sentences = sentences_of(passage.text) or [""]
    level = _level(sentences, given, is_item=item.style != "number") or ("other" if is_headed else None)
    if level and len(passage.text.split()) >= _FEWEST_WORDS and not is_lead_in(passage.text):
        parent = Listed(passage, level, hedge, parent)
        yield parent
    if item.children:
        lead_in = sentences[-1]
        if not (level == "other" and given):
            # The reasons that are listed under a stated cause are its factors.
            level = named_level(lead_in) or (
                "causal" if level == "immediate" and not given and states_cause(lead_in) else level
            )
        texts = [child.passage(document).text for child in item.children]
        is_choice = any(re.search(r"[;,] or$", text) for text in texts)
        hedge = weakest(hedge, named_hedge(lead_in), "possible" if is_choice else "found")
        for child in item.children:
            yield from _apart(document, child, level, hedge, parent, is_headed=is_headed)


def _level(sentences: list[str], given: Level | None, *, is_item: bool) -> Level | None:
    """An item's own words refine a causal heading. They never make a cause of an observation."""
    if given and given not in _CAUSAL:
        return given
    own = named_level(sentences[0])
    if given == "immediate" and own != "other" and not _OPENS_WITH_LEVEL.match(sentences[0]):
        return given
    if own == "other" and is_item and given and len(sentences) > 1:
        return given
    if not own and not given and states_cause(sentences[0]):
        return "immediate"
    return own or given
