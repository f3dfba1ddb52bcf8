"""Finds a report's sections in its cleaned text."""

import re
from dataclasses import dataclass

from railreports.records import Section


@dataclass(frozen=True, slots=True)
class SectionSpan:
    name: Section
    start: int  # just after the heading
    end: int


_HEADINGS: dict[Section, str] = {
    "summary": r"SUMMARY",
    "opening": r"(?=On [A-Z][a-z]+ \d+, \d{4}, there was)",
    "location": r"Location (?:of Accident )?and [Mm]ethod of [Oo]peration\.?",
    "description": r"Description(?: of Accident)?\.?(?= [A-Z])",
    "evidence": r"Summary of [Ee]vidence\.?",
    "inspection": r"Observations of the Commission's Inspectors",
    "discussion": r"(?:Discussion|Conclusions)\.?(?= [A-Z])",
    "cause": r"(?:Cause|Conclusion)(?= [A-Z])",
    "recommendation": r"Recommendations?(?= [A-Z])",
    "closing": r"(?=Dated at Washington|Respectfully submitted)",
}
_HEADING = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _HEADINGS.items()))


def find_sections(text: str) -> list[SectionSpan]:
    spans: list[SectionSpan] = []
    name: Section = "title"
    start = 0
    for match in _HEADING.finditer(text):
        spans.append(SectionSpan(name, start, match.start()))
        name, start = next(key for key in _HEADINGS if key == match.lastgroup), match.end()
    return [*spans, SectionSpan(name, start, len(text))]
