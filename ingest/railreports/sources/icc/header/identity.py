"""Whether a text is an accident report, which one, and whether it is whole."""

import hashlib
import re

from railreports.document.idioms import MONTH
from railreports.sources import unnumbered_id
from railreports.sources.icc.document import Document
from railreports.sources.icc.header.witnesses import Witnesses, doubt, weigh
from railreports.sources.icc.landmarks import MISHAP

_TITLE_NUMBER = re.compile(
    r"\b(?i:(?:investigation|report|inv\.?) n[o0]|file number)[.,:]? ?(\d{1,4})\b(?![-/]\d|\]| \d{1,2}\b)"
)
_BEFORE_MASTHEAD = r"(?:^|[^\sA-Z\d,] )(?:No\. )?(\d{2,4})\.? (?:[^\w\s]{1,4} )?(?=INTERSTATE|I[Nn] R[Ee]\b|REPORT OF)"
_AT_THE_TOP = r"^ ?(\d{3,4}) (?=[A-Z])"
_AFTER_YEAR = rf"\d{{4}}\. N[Oo]\. (\d{{1,4}})\.? (?={MONTH} \d|To the|$)"
_LEADING_NUMBER = re.compile(f"{_BEFORE_MASTHEAD}|{_AT_THE_TOP}|{_AFTER_YEAR}")
_RUNNING_HEAD = re.compile(r"(?:Inv(?:-\s{0,3}|\.\s{0,3}No\.\s{1,3})|Report\s{1,3}No\.\s{1,3})(\d{3,4})\b")
_ENDS_IN_DATE = re.compile(r"\d[,.;:] $")

_RAILROADING = re.compile(r"(?i:\b(?:rail ?road|railway|train|locomotive|derail))")
_MISHAP = re.compile(MISHAP)
_MASTHEAD = re.compile(
    r"(?i:commerce commission|(?:bureau|division) of safety|inspector of safety app|to the commission"
    r"|federal railroad admin)"
)
_TITLE_PHRASE = re.compile(
    r"(?i:in re (?:accident|investigation)|investigation (?:no\b|report)|(?:of|on|concerning) an accident"
    r"|making accident inv)"
)
_FORMULA = re.compile(
    r"(?:there (?:was|occurred) |(?:collision|derailment|accident) occurred ).{0,300}?"
    r"(?:Rail|result\w+ in .{0,9}(?:death|injur))"
)
_TOLL = re.compile(r"result\w+ in the (?:death|injury) of")
_INQUIRY = re.compile(r"(?i:after investigation|investigation of (?:this|the) accident)")
_STATED_CAUSE = re.compile(r"caused by|due to|cause of")
_TOP = 400
_LEAST_SURE = 100  # a smaller number may be a piece of a longer one
_LAST_YEAR = 1994


def refusal(document: Document, witnesses: Witnesses) -> str | None:
    """Why the text is no accident report, if it is none."""
    text = document.text
    if not text.strip():
        return "the text is empty"
    if not (_RAILROADING.search(text) and _MISHAP.search(text)):
        return "not a railroad accident report: it tells of no accident on a railroad"
    names = {span.name for span in document.sections}
    front = witnesses.title or text[:_TOP]
    signs = [
        2 * bool(witnesses.summary.keys() & {"kind", "casualties"}),
        2 * bool(_FORMULA.search(witnesses.opening)),
        2 * bool(witnesses.file_header),
        bool(_MASTHEAD.search(front)) and (bool(witnesses.opening) or "COMMISSION" in front),
        bool(_TITLE_PHRASE.search(front)),
        # Any body's report has a discussion and a cause; only the ICC's have these two.
        len(names & {"location", "evidence"}) + bool(names & {"discussion", "cause"}),
    ]
    if sum(signs) < 2 and sum(signs) + bool(_TOLL.search(text)) + bool(_INQUIRY.search(text)) < 2:
        return "not a railroad accident report: it lacks the title, summary and opening sentence of an investigation"
    return None


def foreign_reason(date: str | None, has_masthead: bool) -> str | None:
    """Why a text that is laid out like an ICC report is none."""
    if not has_masthead and date and int(date[:4]) > _LAST_YEAR:
        return f"no issuer that railcause knows is named at its front, and an accident of {date[:4]} is not the ICC's"
    return None


def is_cut_short(document: Document) -> bool:
    names = {span.name for span in document.sections}
    if names & {"closing", "recommendation"}:
        return False
    if "cause" in names:
        return document.sections[-1].name == "cause" and document.text.rstrip()[-1].islower()
    body = (sentence for sentence in document.sentences if sentence.section not in ("title", "summary", "location"))
    return document.text.rstrip()[-1].islower() or not any(_STATED_CAUSE.search(sentence.text) for sentence in body)


def read_number(document: Document, witnesses: Witnesses, warnings: list[str]) -> int | None:
    title = witnesses.title
    votes = [(number, 2.0) for number in _TITLE_NUMBER.findall(title)]
    votes += [(witnesses.file_header["number"], 3)] if witnesses.file_header else []
    votes += [(number, 1.5) for number in _RUNNING_HEAD.findall(document.source)]
    votes += [
        (match[match.lastindex or 0], 1)
        for match in _LEADING_NUMBER.finditer(title)
        if not _ENDS_IN_DATE.search(title[: match.start(match.lastindex or 0)])
    ]
    votes = [vote for vote in votes if not any(vote[0] != other and vote[0] in other for other, _ in votes)]
    number = weigh("report number", [(int(number) or None, weight) for number, weight in votes], warnings)
    # A wrong number would put this report in the place of another.
    if number and witnesses.is_rough and (number < _LEAST_SURE or len(re.findall(rf"\b{number}\b", document.text)) < 2):
        doubt("report number", warnings)
        return None
    return number


def report_id(document: Document, number: int | None, date: str | None, place: str | None) -> str:
    if number is not None:
        return f"icc-{number}"
    letters = "".join(re.findall(r"[a-z0-9]+", document.text.lower()))
    return unnumbered_id("icc", date, place) or f"icc-{hashlib.sha256(letters.encode()).hexdigest()[:12]}"
