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
    reader, end = _ListReader(document, start), len(document.pages.source)
    for count, part in enumerate(outline(document, start)):
        if isinstance(part, Title):
            if not reader.take_title(part, is_first=not count):
                end = part.start
                break
        elif _ends_list(document, part, reader.titled_page):
            end = part.spans[0][0]
            break
        else:
            reader.take_item(part)
    return Printing(reader.findings(), start, end, reader.is_concluding)


class _ListReader:
    def __init__(self, document: Document, start: int) -> None:
        self._document = document
        self._is_apart = document.style.findings.nested == "apart"
        self._listed: list[Listed] = []
        self._level: Level | None = None  # None where no heading says
        self._hedge: Basis = "found"
        self._strange = 0  # headings in a row that the profile does not list
        self._is_headed = False  # the last heading was "Conclusions" or the like
        self._has_items = False  # since that heading or lead-in
        self._chapter = ""  # the number of the conclusions
        self._restart = 0  # where the conclusions begin among the findings
        self.is_concluding = False
        self.titled_page = document.pages.page_at(start)

    def take_title(self, title: Title, *, is_first: bool) -> bool:
        """False if the list ends there."""
        self.titled_page = self._document.pages.page_at(title.start)
        self._strange = 0 if title.means else self._strange + 1
        if title.means == "end" or self._strange > (_MOST_STRANGE_HEADINGS if self._is_apart else 1):
            return False
        if title.means == "list" and not is_first and self._gives_way():
            return False
        line = self._document.pages.source[title.start : title.start + 80].partition("\n")[0]
        self._is_headed, self._has_items = title.means == "list", False
        if title.means == "list":
            self._restart, self.is_concluding = len(self._listed), True
            self._chapter = line.partition(" ")[0].rstrip(".")
        if title.means and title.means != "list":
            self._level = title.means
        elif self._level != "other":
            self._level = None
        self._hedge = named_hedge(line) if self._level else "found"
        return True

    def _gives_way(self) -> bool:
        """Where any heading may open a list, each set of conclusions is a printing of its own."""
        is_unranked = bool(self._listed) and not is_ranked(self._listed)
        return not self._document.style.findings.opens and (not self.is_concluding or is_unranked)

    def take_item(self, item: Item) -> None:
        document = self._document
        if not self._is_apart:
            self._listed += _joined(document, item, self._level or ("other" if self._is_headed else None))
            return
        text = item.passage(document).text
        is_prose = not item.style and not item.children and document.pages.is_wrapped
        if is_prose and not _ENDS.search(text):
            return  # the labels of a diagram
        if not item.children and item.spans and is_lead_in(text):
            if text.endswith(":"):
                self._level, self._hedge, self._has_items = named_level(text) or self._level, named_hedge(text), False
            return
        if is_prose and self._has_items and self._level in CAUSAL:
            self._level = None  # the prose after a list is no part of it
        # Under "5. Findings", paragraph 5.6 is a finding whatever sub-heading stands above it.
        if item.style == "decimal" and self.is_concluding and item.mark.rpartition(".")[0] == self._chapter:
            self._is_headed, self._strange = True, 0
        self._has_items |= item.style not in ("", "decimal") or bool(item.children and not item.style)
        self._listed += _apart(document, item, self._level, self._hedge, None, is_headed=self._is_headed)

    def findings(self) -> list[Listed]:
        """A list that began in the analysis runs on into the conclusions, which begin afresh."""
        concluded = self._listed[self._restart :]
        if self._is_apart:
            begins_afresh = any(finding.level == "immediate" for finding in concluded[:1])
        else:
            begins_afresh = any(finding.level in CAUSAL for finding in concluded)
        return concluded if begins_afresh else self._listed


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
