"""Finds the summary block, and the labels in it."""

import re
from dataclasses import dataclass

from railreports.names.dates import MONTH
from railreports.patterns import pattern
from railreports.sources.icc.landmarks import HEADING, LABEL, LABEL_NAMES, OPENING, SALUTATION, SHAPES

_ANCHOR = pattern(
    r"""
    K(?i:ind\W? of accident)
    |T(?i:rains? involved|ype of accident)
    |C(?i:asualties)
    |W(?i:eather:)
    """,
    matches=["Kind of accident", "WEATHER: Clear"],
    rejects=["the trains involved", "Weather was fine"],
)
_TITLE = re.compile(r"S(?:UMMARY|ummary)\b(?! (?i:of))\W?")
_NEXT_PART = pattern(
    r"""
    INTERSTATE COMMERCE|COMMERCE COMMISSION|DEPARTMENT OF TRANS|FEDERAL RAILROAD ADM  # the agency
    |RAILROAD ACCIDENT INV|REPORT OF|(?:INVESTIGATION|REPORT) NO|IN THE MATTER  # the report's title
    |Accident (?:at|near|between) [A-Z]
    |(?:[A-Z]+, )?Commissioner:
    """,
    matches=["INVESTIGATION NO. 12", "Accident near Tarn", "SMITH, Commissioner:"],
    rejects=["Accident caused by a broken rail"],
)
_REPORT_DATE = pattern(
    rf"(?<!on )(?<!of )\b{MONTH} \d\d?[,.]? \d{{4}}",
    matches=["Broken rail June 4, 1948"],
    rejects=["a rail laid on June 4, 1948"],
)
_LOSSES = re.compile(r"(?i:killed|injured)|Casualties|CASUALTIES|Cause|CAUSE")
_LAST_LABELS = ("cause", "recommendation")
_REACH_BACK, _LONGEST, _MIN_LABELS, _ANCHORS_TRIED = 450, 3000, 4, 8


@dataclass(frozen=True, slots=True)
class Label:
    name: str
    start: int
    end: int
    has_colon: bool


@dataclass(frozen=True, slots=True)
class SummaryBlock:
    heading: int  # where its heading starts, or else its first label
    start: int  # after the heading
    end: int
    labels: list[Label]


def find_summary(text: str) -> SummaryBlock | None:
    for _, anchor in zip(range(_ANCHORS_TRIED), _ANCHOR.finditer(text), strict=False):
        block = _block_around(text, anchor.start())
        if len(block.labels) >= _MIN_LABELS:
            return block
    return _under_heading(text)


def _under_heading(text: str) -> SummaryBlock | None:
    """A summary whose labels are mostly lost, known by its heading and the forms of its values."""
    title = _TITLE.search(text, 0, _LONGEST)
    if title is None:
        return None
    end = _block_end(text, title.end())
    labels = _choose([label for label in _labels(text, title.end(), end) if label.has_colon])
    values = sum(bool(shape.search(text, title.end(), end)) for shape in SHAPES.values())
    is_summary = len(labels) >= _MIN_LABELS or (values >= _MIN_LABELS and end - title.end() < _LONGEST // 2)
    return SummaryBlock(title.start(), title.end(), end, labels) if is_summary else None


def _labels(text: str, start: int, end: int) -> list[Label]:
    return [
        Label(LABEL_NAMES[(match.lastindex or 1) - 1], *match.span(), match[0].endswith(":"))
        for match in LABEL.finditer(text, start, end)
    ]


def _block_around(text: str, anchor: int) -> SummaryBlock:
    start = max(0, anchor - _REACH_BACK)
    titles = list(_TITLE.finditer(text, start, anchor))
    before = _labels(text, titles[-1].end() if titles else start, anchor)
    # Under a heading the first use of a label is the label; without one, the nearest is.
    found = _choose(before if titles else before[::-1])
    end = _block_end(text, anchor)
    for label in _choose(_labels(text, anchor, end)):
        closing = [other for other in found if other.name in _LAST_LABELS]
        in_prose = bool(closing) and not label.has_colon and label.name not in _LAST_LABELS
        if not in_prose and all(other.name != label.name for other in found):
            found.append(label)
    repeats = (
        label.start
        for label in _labels(text, found[-1].end if found else end, end)
        if label.name in _LAST_LABELS and HEADING.match(text, label.start)
    )
    first = found[0].start if found else anchor
    return SummaryBlock(titles[-1].start() if titles else first, first, next(repeats, end), found)


def _choose(labels: list[Label]) -> list[Label]:
    """One use of each label, in the order of the text: the first given, but one with a colon before any without."""
    chosen: dict[str, Label] = {}
    for label in labels:
        if label.name not in chosen or (label.has_colon and not chosen[label.name].has_colon):
            chosen[label.name] = label
    return sorted(chosen.values(), key=lambda label: label.start)


def _block_end(text: str, anchor: int) -> int:
    end = min(len(text), anchor + _LONGEST)
    for landmark in (_NEXT_PART, SALUTATION, OPENING):
        if match := landmark.search(text, anchor, end):
            end = match.start()
    for match in HEADING.finditer(text, anchor, end):
        if not LABEL.match(text, match.start()):
            end = match.start()
            break
    # Where all labels come before all values, the first date is the accident's.
    losses = list(_LOSSES.finditer(text, anchor, end))
    if losses and (date := _REPORT_DATE.search(text, losses[-1].end(), end)):
        return date.start()
    return end
