"""Reads one list of findings, and gives each item its level."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.lead_ins import is_lead_in
from railreports.document.outline import Item, Title, outline
from railreports.document.passage import Passage
from railreports.document.style import compiled
from railreports.extract.findings.levels import is_empty, named_hedge, named_level, states_cause, weakest
from railreports.patterns import pattern
from railreports.records import Basis, Level

CAUSAL: tuple[Level, ...] = ("immediate", "causal", "contributory", "underlying")
_JOINT = re.compile(r"(?:[;,.]\s*(?:and/or|and|or)|[;,])\s*$")
_CONTENTS_ENTRY = re.compile(r"\.{4}")
_ENDS = re.compile(r"[.:;)]$")
_OPENS_WITH_LEVEL = re.compile(r"(?i)(?:\w+ ){0,4}(?:causal|contrib|underl)")
_ANNOUNCES = pattern(
    r"""
    (?i)^(?!.*(?:because|due to))
    (?:.*\b(?:factors?|causes?|following|follows|findings)\b.*
    |.*\b(?:found|concluded|established|discovered)(?: that)?):$
    """,
    matches=["The team took these for contributing factors:", "The team found that:"],
    rejects=["The wagons ran away because of the following:"],
)
_MOST_STRANGE_HEADINGS = 4  # in a row, after which the list is taken to have ended
_FEWEST_WORDS = 2


@dataclass(eq=False)
class Listed:
    """A finding as it stands in the list."""

    passage: Passage
    level: Level
    basis: Basis = "found"  # from the words that introduce it
    parent: "Listed | None" = None
    ranked_by: Literal["heading", "words", None] = "heading"  # a lead-in counts as a heading
    is_item: bool = True  # and no mere sentence of a paragraph

    @property
    def text(self) -> str:
        return _JOINT.sub("", self.passage.text)


class Printing(NamedTuple):
    listed: list[Listed]
    start: int
    end: int
    is_concluding: bool  # it stands under "Conclusions" or the like


def is_ranked(listed: list[Listed]) -> bool:
    """Whether the list says which of its findings are the causes."""
    return any(one.level in CAUSAL and (one.ranked_by == "heading" or one.level == "immediate") for one in listed)


def read_list(document: Document, start: int) -> Printing:
    listed: list[Listed] = []
    level: Level | None = None  # None where no heading says
    hedge: Basis = "found"
    strange, is_headed, has_items = 0, False, False
    titled_page = document.pages.page_at(start)
    is_concluding, chapter = False, ""
    restart, end = 0, len(document.pages.source)
    apart = document.style.findings.nested == "apart"
    for count, part in enumerate(outline(document, start)):
        if isinstance(part, Title):
            titled_page = document.pages.page_at(part.start)
            strange = 0 if part.means else strange + 1
            # Where any heading may open a list, the conclusions are a printing of their own.
            is_new = count and (not is_concluding or (listed and not is_ranked(listed)))
            is_new = is_new and part.means == "list" and not document.style.findings.opens
            if part.means == "end" or is_new or strange > (_MOST_STRANGE_HEADINGS if apart else 1):
                end = part.start
                break
            is_headed, has_items = part.means == "list", False
            if is_headed:
                restart, is_concluding = len(listed), True
                chapter = document.pages.source[part.start : part.start + 8].partition(" ")[0].rstrip(".")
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
                level, hedge, has_items = named_level(text) or level, named_hedge(text), False
        else:
            if has_items and not part.style and not part.children and document.pages.is_wrapped and level in CAUSAL:
                level = None  # the prose after a list is no part of it
            # Under "5. Findings", paragraph 5.6 is a finding whatever sub-heading stands above it.
            if part.style == "decimal" and is_concluding and part.mark.rpartition(".")[0] == chapter:
                is_headed, strange = True, 0
            has_items = has_items or part.style not in ("", "decimal") or bool(part.children and not part.style)
            listed += _apart(document, part, level, hedge, None, is_headed=is_headed)
    # A list that began in the analysis runs on into the conclusions, which begin afresh.
    if apart:
        begins_afresh = any(finding.level == "immediate" for finding in listed[restart : restart + 1])
    else:
        begins_afresh = any(finding.level in CAUSAL for finding in listed[restart:])
    return Printing(listed[restart:] if begins_afresh else listed, start, end, is_concluding)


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
        if level in CAUSAL and len(set(own)) == 1 and own[0] in ("severity", "other"):
            level = own[0]
        yield Listed(passage, level)


def _apart(
    document: Document, item: Item, given: Level | None, hedge: Basis, parent: Listed | None, *, is_headed: bool
) -> Iterator[Listed]:
    """An item and each of its sub-items, as findings of their own."""
    passage = item.passage(document)
    sentences = sentences_of(passage.text) or [""]
    is_prose = item.style in ("", "decimal") and not given and not parent
    level = given
    for piece in passage.sentences() if is_prose and (not item.style or item.children) else [passage]:
        own = _level(sentences_of(piece.text) or [""], given, is_item=item.style != "number")
        level = own or ("other" if is_headed else None)
        is_mere = is_lead_in(piece.text) or is_empty(piece.text) or (not given and _ANNOUNCES.search(piece.text))
        if level and len(piece.text.split()) >= _FEWEST_WORDS and not is_mere:
            ranked_by: Literal["heading", "words", None] = "heading" if given else "words" if own else None
            found = Listed(piece, level, hedge, None if is_prose else parent, ranked_by, bool(item.style))
            yield found
            parent = found if piece.spans[-1] == passage.spans[-1] or not is_prose else parent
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
        is_unranked = level == "other" and not given and not named_level(lead_in)
        for child in item.children:
            yield from _apart(document, child, None if is_unranked else level, hedge, parent, is_headed=is_headed)


def _level(sentences: list[str], given: Level | None, *, is_item: bool) -> Level | None:
    """An item's own words refine a causal heading. They never make a cause of an observation."""
    if given and given not in CAUSAL:
        return given
    own = named_level(sentences[0])
    if given == "immediate" and own != "other" and not _OPENS_WITH_LEVEL.match(sentences[0]):
        return given
    if own == "other" and is_item and given and len(sentences) > 1:
        return given
    if not own and not given and states_cause(sentences[0]):
        return "immediate"
    return own or given
