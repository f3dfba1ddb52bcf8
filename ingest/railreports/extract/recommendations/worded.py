"""What a report recommends."""

import re

from rapidfuzz import fuzz

from railreports.document import Document
from railreports.patterns import pattern
from railreports.records import Recommendation

_AT_ONCE = r"(?:\w+ly |at once )?"
_RECOMMENDS = pattern(
    rf"""
    \b(?:
        [Ii]t is (?:\w+ ){{0,2}}?recommended
        |(?:[Ww]e|I|Commission|Bureau|Board|Administration) (?:\w+ )?recommends?
        |(?:is|are) (?:therefore|hereby|again) recommended
        |(?:carriers?|company|railroad|railway) (?:will be|is|are) expected to (?:correct|remedy|take|install|provide)
        |recommendation is (?:\w+ )?(?:made|renewed)
        |(?:[Ss]teps|[Mm]easures) should {_AT_ONCE}be (?:\w+ly )?taken
        |(?:carriers?|company|railroad|railway|officials|management) should {_AT_ONCE}
            (?:take|install|provide|adopt|consider|give)
    )\b
    """,
    matches=["We strongly recommend a derail", "Steps should at once be taken", "the company should install gates"],
    rejects=["it was recommended in 1920", "the company should have installed gates"],
)
_DECLINED = pattern(
    r"\b(?:[Nn]o (?:\w+ )?recommendation|not recommend|[Nn]one\.?$|previous report|that report)",
    matches=["No further recommendation is needed", "None."],
    rejects=["None of the gates should be removed"],
)
_IN_SUMMARY = pattern(
    r"""
    (?:Recommendations?|RECOMMENDATIONS?)[:.]? (?P<text>That .{10,600}?)
    (?=
        [ ]INTERSTATE COMMERCE| DEPARTMENT OF| (?:INVESTIGATION|REPORT) NO| Inv[-.]  # the masthead
        | To the Commission| On [A-Z]\w+ \d  # the report's opening
        | ?$
    )
    """,
    matches=["Recommendation: That gates be installed On May 4 a train"],
    rejects=["Recommendation: None"],
)
_LIST_NUMBER = re.compile(r"\(?\d\d?[.)](?: |$)")
_OPENS_ITEM = re.compile(r"(?:\(?\d\d?[.)] )?That\b|\(?\d\d?[.)] ")
_ENDS_WITH_LEAD_IN = re.compile(r"(?:recommended|recommends?)(?: that)?(?::|:? ?-+)(?: \(?1[.)])?$")
_MOST_COMPARED, _COMPARED_CHARACTERS = 20, 300
_SAME_WORDING = 95  # out of 100: the same words, but for OCR slips


def worded_recommendations(document: Document) -> list[Recommendation]:
    found = [
        Recommendation(document.text[start:end], [document.evidence(start, end)]) for start, end in _spans(document)
    ]
    for section in document.sections:
        match = _IN_SUMMARY.search(document.text, section.start, section.end) if section.name == "summary" else None
        if not match:
            continue
        quote = document.evidence(*match.span("text"))
        if not found:
            found.append(Recommendation(match["text"], [quote]))
            continue
        # The summary only abridges what the report recommends in full.
        max(
            found, key=lambda known: fuzz.token_set_ratio(known.text[:_COMPARED_CHARACTERS], match["text"])
        ).evidence.append(quote)
    return _without_repeats(found)


def _spans(document: Document) -> list[tuple[int, int]]:
    spans: list[tuple[int, int]] = []
    continuing = False
    for sentence in document.sentences:
        text, in_section = sentence.text, sentence.section == "recommendation"
        if not in_section and "recommend" not in text and "should" not in text and "expected" not in text:
            continuing = False
            continue
        if sentence.speaker or sentence.section == "summary" or _DECLINED.search(text):
            continue
        if _LIST_NUMBER.fullmatch(text) or _ENDS_WITH_LEAD_IN.search(text):
            continuing = False
        elif _RECOMMENDS.search(text) or (in_section and (_OPENS_ITEM.match(text) or not continuing)):
            number = _LIST_NUMBER.match(text)
            spans.append((sentence.start + (number.end() if number else 0), sentence.end))
            continuing = in_section
        elif in_section:
            spans[-1] = (spans[-1][0], sentence.end)
    return spans


def _is_repeat(one: str, other: str) -> bool:
    """By their openings: the cost of this comparison grows with the cube of the length."""
    openings = (text[:_COMPARED_CHARACTERS].lower() for text in (one, other))
    return bool(fuzz.partial_ratio(*openings, score_cutoff=_SAME_WORDING))


def _without_repeats(found: list[Recommendation]) -> list[Recommendation]:
    kept: list[Recommendation] = []
    for new in found:
        same = next((old for old in kept[-_MOST_COMPARED:] if _is_repeat(old.text, new.text)), None)
        if same:
            same.evidence += new.evidence
        else:
            kept.append(new)
    return kept
