"""What a report itself recommends. The earlier recommendations that it quotes are left out."""

import re
from collections.abc import Iterator

from railreports.document import Document
from railreports.document.outline import Item, Title, outline
from railreports.document.passage import Passage
from railreports.document.style import across_lines, compiled
from railreports.patterns import pattern
from railreports.records import Recommendation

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


def numbered_recommendations(document: Document) -> list[Recommendation]:
    numbered = _number_after(document) if document.style.recommendations.number else _number_before(document)
    # A later printing takes the place of the abridged one at the front.
    whole = {number: passage for number, passage in numbered if len(passage.text.split()) > 3}
    return [
        Recommendation(passage.text, passage.evidence("recommendation"), [], number)
        for number, passage in whole.items()
    ]


def _number_before(document: Document) -> Iterator[tuple[str, Passage]]:
    """A numbered list, after the last sentence that leads into one."""
    lead_ins = list(compiled(document.style.recommendations.lead_in).finditer(document.pages.source))
    numbered: list[Item] = []
    carries_on = False
    for part in outline(document, lead_ins[-1].end(), first_number=1) if lead_ins else ():
        if isinstance(part, Title):
            if part.means == "end" and not document.pages.source.startswith("Recommendation", part.start):
                break
            carries_on = False
        elif part.style == "number":
            numbered.append(part)
            carries_on = True
        elif carries_on:  # a further paragraph of the same recommendation
            numbered[-1].children.append(part)
    return ((item.mark, item.whole(document)) for item in numbered)


def _number_after(document: Document) -> Iterator[tuple[str, Passage]]:
    """Each runs from a lead-in, or from the recommendation before it, to its number."""
    profile, source = document.style.recommendations, document.pages.source
    lead_in, earlier = (
        across_lines(profile.lead_in),
        compiled(profile.earlier),
    )
    done, is_own = 0, False
    for number in compiled(profile.number).finditer(source):
        start = max(done, number.start() - _LONGEST)
        is_own = is_own and start == done and not earlier.search(source, start, number.start())
        for match in lead_in.finditer(source, start, number.start()):
            start, is_own = match.end(), True
        for match in _ADDRESSEE.finditer(source, start, number.start()):
            if not source[start : match.start()].strip() or match[0].rstrip().endswith(":"):
                start = match.end()
        if is_own:
            yield number["number"], document.passage(start, number.start())
        done = number.end()
