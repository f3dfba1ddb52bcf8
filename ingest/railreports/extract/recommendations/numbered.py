"""What a report itself recommends. The earlier recommendations that it quotes are left out."""

import re
from collections.abc import Iterator

from railreports.document import Document
from railreports.document.outline import Item, Title, outline
from railreports.document.passage import Passage
from railreports.document.style import across_lines, compiled
from railreports.extract.recommendations.chapter import chapter_recommendations
from railreports.patterns import pattern
from railreports.records import Recommendation

_Printed = tuple[
    str | None, Passage, str | None, bool
]  # its number, words and addressee; whether it is the report's own

_LONGEST = 3000  # characters between a recommendation's start and its number
_ADDRESSEE = pattern(
    r"""
    ^[ \t]*(?:
        (?:--)?[Tt]o (?:the |all )?[^\n:]{3,120}:
        |\d{1,2}\.(?=\s)  # an item's number
        |and(?: further)? that:?
    )\s*
    """,
    re.MULTILINE,
    matches=["To the Tarn Valley Railroad:", "2. Inspect the bridge", "and further that:"],
    rejects=["to inspect the bridge", "2.5 miles of track"],
)
_TO = pattern(
    r"(?:^[ \t]*(?:--)?[Tt]o|[Rr]ecommendations?\s+to)\s+((?:the\s+|all\s+)?[A-Z][^:.]{2,120}):",
    re.MULTILINE,
    matches=["To the Tarn Valley Railroad:", "this recommendation to Amtrak:"],
    rejects=["to do the following:"],
)
_NAME = r"[A-Z][\w&’'-]*(?: (?:of |and |& |for )?(?:the )?(?:[A-Z][\w&’'-]*|\([A-Z]+\)))*"
_SUBJECT = pattern(
    rf"""
    (?:^|(?<=\. ))(?P<should>(?:The )?(?!(?:This|These|There|It|They|Th\w+ [a-z]|Consideration)\b){_NAME})
        (?:, [^.]{{5,120}},)? should\b
    |^(?P<named>(?:[Tt]he )?(?=Department |Transport Canada|Minister |Railway Association|Canadian |VIA ){_NAME}
        (?:, the {_NAME})*)
    """,
    matches=["Tarn Rail should fence the line", "The Department of Transport require gates"],
    rejects=["This should include gates", "There should be gates", "Require gates", "The review should include gates"],
)
_HEADING = re.compile(r"^[ \t]*Recommendations?(?: to address [a-z ,]+)?:?[ \t]*\r?$", re.MULTILINE)
_FIRST_ITEM = pattern(
    r"^[ \t]*1\.?[ \t]+(?=[A-Z][^.]{0,200}\b(?:should|must|to)\b)",
    re.MULTILINE,
    matches=["1 Tarn Rail should fence the line", "1. Tarn Rail, with the council, to fence the line"],
    rejects=["1 Issue 2, March 2004.", "11 Tarn Rail should fence the line"],
)
_REITERATES = re.compile(r"reiterates\s[^:.]{0,200}:")


def numbered_recommendations(document: Document) -> tuple[list[Recommendation], list[Recommendation]]:
    """The report's own, and the earlier ones that it reiterates."""
    numbered = _number_after(document) if document.style.recommendations.number else _number_before(document)
    own: dict[str, Recommendation] = {}
    reiterated: dict[str, Recommendation] = {}
    # A later printing takes the place of the abridged one at the front.
    for number, passage, addressee, is_own in numbered:
        if len(passage.text.split()) > 3:
            if not addressee and (subject := _SUBJECT.search(passage.text)):
                addressee = re.sub("^The ", "the ", subject["should"] or subject["named"])
            evidence = passage.evidence("recommendation")
            (own if is_own else reiterated)[number or passage.text] = Recommendation(
                passage.text, evidence, [], number, addressee
            )
    return list(own.values()), [one for number, one in reiterated.items() if number not in own]


def _number_before(document: Document) -> Iterator[_Printed]:
    """A numbered list, after the last sentence that leads into one, or else by its heading."""
    lead_ins = list(compiled(document.style.recommendations.lead_in).finditer(document.pages.source))
    numbered = _list_from(document, lead_ins[-1].end()) if lead_ins else []
    if not document.style.findings.opens and (chapter := chapter_recommendations(document)):
        return ((number, passage, None, True) for number, passage in chapter)
    if not numbered and document.style.findings.opens and (start := _first_item(document)):
        numbered = _list_from(document, start)
    return ((item.mark, item.whole(document), None, True) for item in numbered)


def _first_item(document: Document) -> int | None:
    """A text layer may give a boxed list before the heading that is printed above it."""
    source, footnote = document.pages.source, compiled(document.style.footnote)
    for heading in reversed(list(_HEADING.finditer(source, len(source) // 2))):
        for item in _FIRST_ITEM.finditer(source, max(0, heading.start() - _LONGEST), heading.end() + _LONGEST):
            if not footnote.match(source, item.end()):
                return item.start()
    return None


def _list_from(document: Document, start: int) -> list[Item]:
    numbered: list[Item] = []
    carries_on = False
    for part in outline(document, start, first_number=1):
        if isinstance(part, Title):
            if part.means == "end" and not document.pages.source.startswith("Recommendation", part.start):
                break
            carries_on = False
        elif part.style == "number":
            numbered.append(part)
            carries_on = True
        elif carries_on:  # a further paragraph of the same recommendation
            numbered[-1].children.append(part)
    return numbered


def _number_after(document: Document) -> Iterator[_Printed]:
    """Each runs from a lead-in, or from the recommendation before it, to its number."""
    profile, source = document.style.recommendations, document.pages.source
    lead_in, earlier = (
        across_lines(profile.lead_in),
        compiled(profile.earlier),
    )
    done, is_own, is_reiterated, addressee = 0, False, False, None
    for number in compiled(profile.number).finditer(source):
        start = max(done, number.start() - _LONGEST)
        if start != done or earlier.search(source, start, number.start()):
            is_own, is_reiterated, addressee = False, False, None
        opening = start
        for match in lead_in.finditer(source, start, number.start()):
            start, opening, addressee = match.end(), match.start(), None
            is_own, is_reiterated = True, False
        for match in _REITERATES.finditer(source, start, number.start()):
            start, opening, addressee = match.end(), match.start(), None
            is_own, is_reiterated = False, True
        for match in _ADDRESSEE.finditer(source, start, number.start()):
            if not source[start : match.start()].strip() or match[0].rstrip().endswith(":"):
                start = match.end()
        for match in _TO.finditer(source, opening, start):
            addressee = " ".join(match[1].split())
        if is_own or is_reiterated:
            yield number["number"], document.passage(start, number.start()), addressee, is_own
        done = number.end()
