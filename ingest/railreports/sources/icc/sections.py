"""Finds a report's sections in its cleaned text."""

from typing import NamedTuple, cast

from railreports.document.boundaries import sentence_ends
from railreports.document.sentences import SectionSpan
from railreports.patterns import pattern
from railreports.records import Section
from railreports.sources.icc.landmarks import HEADING, OPENING, SALUTATION
from railreports.sources.icc.summary_block import SummaryBlock

_LONGEST_OPENING = 1500  # with the diagram that often follows it
_LONGEST_CAUSE = 900
_MID_SENTENCE = pattern(
    r"""
    \b(?i:the|of|an?|and|see|under|its|this|in|re|for|to),? $
    |["“(]$
    """,
    matches=["as told under ", "the part headed “"],
    rejects=["at Tarn. "],
)
_STILL_OPENING = pattern(
    r"(?i:resulted in|result of .{0,30}accident|investigat|were killed|were injured)",
    matches=["As a result of this accident a fireman died."],
    rejects=["The line has two tracks."],
)


class _Mark(NamedTuple):
    heading: int
    start: int
    name: Section


def find_sections(text: str, summary: SummaryBlock | None) -> list[SectionSpan]:
    headings = _headings(text, summary)
    marks = _with_opening(text, headings, summary)
    if summary:
        is_front = all(mark.heading >= summary.end for mark in marks)
        marks = [mark for mark in marks if not summary.heading <= mark.heading < summary.end]
        marks.append(_Mark(summary.heading, summary.start, "summary"))
        if all(mark.heading != summary.end for mark in marks):
            marks.append(_Mark(summary.end, summary.end, "title" if is_front else "description"))
    marks = [_Mark(0, 0, "title"), *sorted(marks)]
    ends = [*(mark.heading for mark in marks[1:]), len(text)]
    has_discussion = any(mark.name == "discussion" for mark in marks)
    spans = []
    for mark, end in zip(marks, ends, strict=True):
        # A long "Conclusion" with no discussion before it is the discussion.
        argues = not has_discussion and end - mark.start > _LONGEST_CAUSE
        name = (
            "discussion" if argues and text[mark.heading : mark.start].lower().startswith("conclusion") else mark.name
        )
        if text[mark.start : end].strip():
            spans.append(SectionSpan(name, mark.start, end))
    return spans


def _headings(text: str, summary: SummaryBlock | None) -> list[_Mark]:
    return [
        _Mark(*match.span(), cast(Section, match.lastgroup))
        for match in HEADING.finditer(text)
        if not (summary and summary.heading <= match.start() < summary.end)
        and not _MID_SENTENCE.search(text, max(0, match.start() - 8), match.start())
    ]


def _with_opening(text: str, headings: list[_Mark], summary: SummaryBlock | None) -> list[_Mark]:
    """The headings of the body, after a mark for the opening and one for any narrative that lacks a heading."""
    synopsis = next((mark for mark in reversed(headings) if mark.name == "opening"), None)
    if synopsis:
        return [mark for mark in headings if mark.heading >= synopsis.heading]
    body = next((mark.heading for mark in headings if mark.name in ("location", "evidence", "discussion")), len(text))
    if opening := OPENING.search(text, 0, body):
        start = opening.start()
    elif salutation := SALUTATION.search(text, 0, body):
        start = salutation.end()
    else:
        return headings if headings or summary else [_Mark(0, 0, "description")]
    headings = [mark for mark in headings if mark.heading > start]
    end = headings[0].heading if headings else len(text)
    marks = [_Mark(start, start, "opening")]
    if not (headings and headings[0].name == "location" and end - start < _LONGEST_OPENING):
        narrative = _opening_end(text, start, end)
        marks += [_Mark(narrative, narrative, "description")] if narrative < end else []
    return marks + headings


def _opening_end(text: str, start: int, limit: int) -> int:
    ends = sentence_ends(text, start, limit)
    end = next(ends)
    for following in ends:
        if following - end > 250 or not _STILL_OPENING.search(text, end, following) or "cause" in text[end:following]:
            break
        end = following
    return end
