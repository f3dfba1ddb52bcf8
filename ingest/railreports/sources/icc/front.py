"""Finds an ICC report's title, the values of its summary, and its opening sentences."""

import re

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.front import Front
from railreports.names.dates import MONTH
from railreports.patterns import pattern
from railreports.records import Section
from railreports.sources.icc.summary_block import SummaryBlock
from railreports.sources.icc.summary_values import read_summary

# The line that the library puts above its web copies.
_CATALOGUE = pattern(
    r"""
    File Number (?P<number>\d{1,4}) Railroad (?P<railroad>.{3,120}?) Date (?P<date>\S{6,10})
    [ ]Location (?P<location>.{2,60}?) Accident Type (?P<kind>[A-Z.]{0,6})
    """,
    matches=["File Number 812 Railroad ERIE RAILROAD Date 05/02/1921 Location TARN, PA. Accident Type H.E."],
    rejects=["Railroad: Erie Date: May 2, 1944 Location: Tarn, Pa."],
)
_KIND_CODES = {"D": "derailment", "HE": "head-on collision", "RE": "rear-end collision", "SC": "side collision"}
# In a title the accident's date follows "on" or the place; a date by itself is the report's.
_TITLE_DATE = pattern(
    rf"""
    (?P<lead>\b(?:(?i:[oc]n)|[A-Z]{{2}}, [A-Z][A-Z. ]{{1,14}},?) )?
    \b(?:\d\d? {MONTH}|{MONTH},? ?\w{{1,4}} ?)[,.;]? ?\d{{4}}|\d\d?[/-]\d\d?[/-]\d+
    """,
    matches=["NEAR TARN, PA., ON MAY 2, 1931", "June 9; 1931"],
    rejects=["REPORT NO. 1931"],
)
_LONGEST_TITLE, _LONGEST_SENTENCE, _OPENING_REACH, _NARRATIVE_REACH = 6000, 700, 1200, 40_000
_OPENING_SENTENCES = 4


def find_front(document: Document, summary: SummaryBlock | None) -> Front:
    title = section_text(document, "title")[:_LONGEST_TITLE]
    line = _CATALOGUE.search(title)
    catalogue = line.groupdict() if line else {}
    if line:
        title, catalogue["kind"] = title.replace(line[0], ""), _KIND_CODES.get(line["kind"].replace(".", ""), "")
    entries = read_summary(document.text, summary)
    opening = _opening(document)
    return Front(
        title=_TITLE_DATE.sub(lambda date: date[0] if date["lead"] else "", title),
        fields={label: entry.value for label, entry in entries.items()},
        field_spans={label: (entry.start, entry.end) for label, entry in entries.items()},
        catalogue=catalogue,
        accounts=[opening] if opening else [],
        find_narrative=lambda: section_text(document, "opening", "location", "description")[:_NARRATIVE_REACH],
    )


def section_text(document: Document, *names: Section) -> str:
    return " ".join(document.text[span.start : span.end] for span in document.sections if span.name in names)


def _opening(document: Document) -> list[str]:
    """A sentence that the next heading ends gets the full stop that it has lost, so that it is known to be whole."""
    opening = next((span for span in document.sections if span.name == "opening"), None)
    if opening is None:
        return []
    after = [span.end for span in document.sections if span.start == opening.end and span.name == "description"]
    end = min(max([opening.end, *after]), opening.start + _OPENING_REACH)
    goes_on = re.search(r"\w", document.text[end + 80 : end + 100])
    text = document.text[opening.start : end].rstrip()
    sentences = sentences_of(f"{text}." if goes_on and not text.endswith(".") else text)
    return [sentence[:_LONGEST_SENTENCE] for sentence in sentences[:_OPENING_SENTENCES]]
