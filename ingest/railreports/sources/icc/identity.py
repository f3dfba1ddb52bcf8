"""Whether a text is one of the ICC's accident reports, which one, and whether it is whole."""

import hashlib
import re

from railreports.document import Document
from railreports.document.weighing import doubt, weigh
from railreports.names.dates import MONTH, years_in
from railreports.names.railroads import known_railroad
from railreports.patterns import pattern
from railreports.records import Report
from railreports.sources.icc.front import section_text
from railreports.sources.icc.landmarks import MISHAP

_TITLE_NUMBER = pattern(
    r"""
    \b(?i:(?:investigation|report|inv\.?) n[o0]|file number)[.,:]? ?(\d{1,4})\b
    (?![-/]\d|\]| \d{1,2}\b)  # not a piece of a longer number
    """,
    matches=["INVESTIGATION NO. 2800", "Report N0, 3171"],
    rejects=["Report No. 91/2023", "REPORT NO. 28 00"],
)
_LEADING_NUMBER = pattern(
    rf"""
    (?:^|[^\sA-Z\d,] )(?:No\. )?(\d{{2,4}})\.? (?:[^\w\s]{{1,4}} )?(?=INTERSTATE|I[Nn] [Rr][Ee]\b|REPORT OF)
    |^ ?(\d{{3,4}}) (?=[A-Z])  # at the very top
    |\d{{4}}\. N[Oo]\. (\d{{1,4}})\.? (?={MONTH} \d|To the|$)  # after the title's year
    """,
    matches=["1204 INTERSTATE COMMERCE", "MAY 2, 1931. No. 1702. June 9, 1931."],
    rejects=["June 9, 1931 INTERSTATE COMMERCE"],
)
_RUNNING_HEAD = pattern(
    r"(?:Inv(?:-\s{0,3}|\.\s{0,3}No\.\s{1,3})|Report\s{1,3}No\.\s{1,3})(\d{3,4})\b",
    matches=["Inv-2800", "Report No. 3171"],
    rejects=["Train No. 3171"],
)
_ENDS_IN_DATE = re.compile(r"\d[,.;:] $")

_RAILROADING = re.compile(r"(?i:\b(?:rail ?road|railway|train|locomotive|derail))")
_MISHAP = pattern(MISHAP, matches=["it was wrecked"], rejects=["it was late"])
_MASTHEAD = pattern(
    r"""
    (?i)commerce commission|(?:bureau|division) of safety|inspector of safety app|to the commission
    |federal railroad admin
    """,
    matches=["Director of the Bureau of Safety", "To the Commission:"],
    rejects=["State Commission on Railway Accident Investigation"],
)
_TITLE_PHRASE = pattern(
    r"""
    (?i)in re (?:accident|investigation)|investigation (?:no\b|report)
    |(?:of|on|concerning) an accident|making accident inv
    """,
    matches=["IN RE INVESTIGATION OF", "REPORT ON AN ACCIDENT"],
    rejects=["Annual report"],
)
_FORMULA = pattern(
    r"""
    (?:there (?:was|occurred) |(?:collision|derailment|accident) occurred )
    .{0,300}?(?:Rail|result\w+ in .{0,9}(?:death|injur))
    """,
    matches=["there was a derailment on the Erie Railroad", "a collision occurred there, resulting in the death of"],
    rejects=["there was a derailment near Tarn, a spokesman said"],
)
_TOLL = re.compile(r"result\w+ in the (?:death|injury) of")
_INQUIRY = re.compile(r"(?i:after investigation|investigation of (?:this|the) accident)")
_STATED_CAUSE = re.compile(r"caused by|due to|cause of")

_TOP, _FRONT = 400, 3000  # characters
_LEAST_SURE = 100  # a smaller number may be a piece of a longer one
_BOARDS_BEGIN, _LAST_YEAR = "1967", "1994"


def refusal(document: Document) -> str | None:
    """Why the text is no accident report, if it is none."""
    text, front = document.text, document.front
    if not text.strip():
        return "the text is empty"
    if not (_RAILROADING.search(text) and _MISHAP.search(text)):
        return "not a railroad accident report: it tells of no accident on a railroad"
    names = {span.name for span in document.sections}
    top = front.title or text[:_TOP]
    signs = [
        2 * bool(front.fields.keys() & {"kind", "casualties"}),
        2 * bool(_FORMULA.search(front.opening)),
        2 * bool(front.catalogue),
        bool(_MASTHEAD.search(top)) and (bool(front.opening) or "COMMISSION" in top),
        bool(_TITLE_PHRASE.search(top)),
        # Any body's report has a discussion and a cause; only the ICC's have these two.
        len(names & {"location", "evidence"}) + bool(names & {"discussion", "cause"}),
    ]
    if sum(signs) < 2 and sum(signs) + bool(_TOLL.search(text)) + bool(_INQUIRY.search(text)) < 2:
        return "not a railroad accident report: it lacks the title, summary and opening sentence of an investigation"
    return None


def is_iccs(document: Document, report: Report) -> bool:
    """Whether a text that is laid out like an ICC report, and names no issuer, is taken for one.

    It must be of the ICC's years, and show the ICC's own labels or address. Before the boards began, a North American
    state or railroad is enough.
    """
    year = report.date[:4] if report.date else min(years_in(document.text[:_FRONT]), default="")
    is_american = report.state or any(known_railroad(road.name) for road in report.railroads)
    has_labels = "service" in document.front.fields and "Kind of accident" in document.text
    is_american = is_american and (year < _BOARDS_BEGIN or report.number is not None)
    return year <= _LAST_YEAR and bool(is_american or has_labels or _MASTHEAD.search(document.text, 0, _FRONT))


def is_cut_short(document: Document) -> bool:
    names = {span.name for span in document.sections}
    if names & {"closing", "recommendation"}:
        return False
    if "cause" in names:
        return document.sections[-1].name == "cause" and document.text.rstrip()[-1].islower()
    body = (sentence for sentence in document.sentences if sentence.section not in ("title", "summary", "location"))
    return document.text.rstrip()[-1].islower() or not any(_STATED_CAUSE.search(sentence.text) for sentence in body)


def read_number(document: Document, warnings: list[str]) -> int | None:
    title, listed = section_text(document, "title")[: 2 * _FRONT], document.front.catalogue.get("number")
    votes = [(number, 2.0) for number in _TITLE_NUMBER.findall(title)]
    votes += [(listed, 1)] if listed else []
    votes += [(number, 1.5) for number in _RUNNING_HEAD.findall(document.source)]
    votes += [
        (match[match.lastindex or 0], 1)
        for match in _LEADING_NUMBER.finditer(title)
        if not _ENDS_IN_DATE.search(title[: match.start(match.lastindex or 0)])
    ]
    votes = [vote for vote in votes if not any(vote[0] != other and vote[0] in other for other, _ in votes)]
    number = weigh("report number", [(int(number) or None, weight) for number, weight in votes], warnings)
    # A wrong number would put this report in the place of another.
    if number and document.is_rough and (number < _LEAST_SURE or len(re.findall(rf"\b{number}\b", document.text)) < 2):
        doubt("report number", warnings)
        return None
    return number


def report_key(document: Document, number: int | None) -> str:
    if number is not None:
        return str(number)
    return hashlib.sha256("".join(re.findall(r"[a-z0-9]+", document.text.lower())).encode()).hexdigest()[:12]
