"""The recommendations under a heading of their own, in whatever form an issuer prints them."""

import re
from collections.abc import Iterator
from itertools import takewhile

from railreports.document import Document
from railreports.document.outline import SECTION_NUMBER, Item, outline
from railreports.document.passage import Passage, clipped
from railreports.patterns import pattern

_HEADING = (
    rf"[#* \t]*(?:{SECTION_NUMBER}[ \t]+)?(?:New |Main )?(?:Safety )?Recommendations?(?: and [a-z ]+)?[* \t]*(?::|$)"
)
_NUMBERED = r"Recommendation (?:(?:Rail )?No\.? ?)?(?P<number>[\w/:-]*\d\w*)"
_LABEL = re.compile(_NUMBERED, re.IGNORECASE)
_LEAD_IN = pattern(
    rf"(?i).*(?::|{_NUMBERED}):?(?: [-–])? ",
    matches=["To address CF-01: Tarn Rail", "Safety Recommendation 2011-04 Tarn Rail"],
    rejects=["Tarn Rail"],
)
_EARLIER = re.compile(r"(?i)\b(?:previous|earlier|reiterated|status of)\b")
_ASKS = pattern(
    r"\b(?:should|shall|recommends|(?:is|are) recommended (?:to|that))\b",
    matches=["Tarn Rail shall fence the line", "The council is recommended to:"],
    rejects=["The following recommendations are made"],
)
_ABOUT_RECOMMENDATIONS = pattern(
    r"""
    (?i)\brecommendations?\b.{0,80}\b(?:addressed|directed|implemented|in no case|presumption|blame)
    |addressees?\b|in accordance with the|pursuant to art|\bshall (?:inform|report back|notify)|\breplied\b
    |^this (?:\w+ )?report\b|recommendations of the
    """,
    matches=["Recommendations shall be addressed to the authority"],
    rejects=["Tarn Rail should fence the line"],
)
_VERB = re.compile(r"\b(?:should|shall|will|must|is|are|to|recommends)\b")
_LONGEST = 15_000  # characters


def chapter_recommendations(document: Document) -> list[tuple[str | None, Passage]]:
    """Each with its number, from the last such chapter that has any."""
    found: list[tuple[str | None, Passage]] = []
    position = 0
    while heading := document.find_line(_HEADING, position):
        own = list(_under(document, heading.end()))
        found, position = own or found, own[-1][1].spans[-1][1] if own else heading.end()
    return found


def _under(document: Document, start: int) -> Iterator[tuple[str | None, Passage]]:
    """A list that counts from 1 is all of them. Otherwise they are the paragraphs that ask for something."""
    labelled = list(_items(document, start))
    items = (one for _, item in labelled for one in ([item] if item.style else item.children))
    numbered = (one for one in items if one.style in ("number", "count"))
    in_order = takewhile(lambda pair: pair[1].mark == str(pair[0]), enumerate(numbered, 1))
    counted = [item for _, item in in_order]
    # The rows of a numbered table may follow, and are no sentences.
    passages = list(takewhile(lambda one: _VERB.search(one.text), (item.whole(document) for item in counted)))
    if passages and not _ABOUT_RECOMMENDATIONS.search(passages[0].text[:120]):
        yield from ((str(number), passage) for number, passage in enumerate(passages, 1))
        return
    yield from ((label, passage) for label, item in labelled if (passage := _asked(document, item)))


def _items(document: Document, start: int) -> Iterator[tuple[str | None, Item]]:
    """Those of the chapter, each with the number in the label above it."""
    label = None
    for part in outline(document, start):
        if isinstance(part, Item):
            inline = _LABEL.search(part.passage(document).text[:120])
            yield inline["number"] if inline else label, part
            continue
        line = document.pages.source[part.start : part.start + 100].partition("\n")[0]
        if _EARLIER.search(line) or part.start > start + _LONGEST or (part.means and "ecommend" not in line):
            return
        label = labelled["number"] if (labelled := _LABEL.search(line)) else None


def _asked(document: Document, item: Item) -> Passage | None:
    """From the clause that asks for something, with what is listed under it."""
    for sentence in item.passage(document).sentences():
        if (asks := _ASKS.search(sentence.text)) and not _ABOUT_RECOMMENDATIONS.search(sentence.text[:120]):
            lead_in = _LEAD_IN.match(sentence.text, 0, asks.start())
            start, _ = sentence.source_span(lead_in.end() if lead_in else 0, len(sentence.text))
            spans = item.all_spans()
            return Passage(document, clipped(spans, start, spans[-1][1]))
    return None
