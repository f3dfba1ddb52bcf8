"""Whether two texts tell of one accident, and which copy to go by."""

import re
from collections.abc import Sequence
from typing import Literal

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from railreports.document.spelling import repair
from railreports.records import Report

Agreement = Literal["same", "slip", "different", "unknown"]

_SAME_PLACE = 75  # of 100
_WHOLE_SHARE = 0.7  # of the longest copy's words
_WORD = re.compile(r"[^\W_]+")


def same_accident(one: Report, other: Report) -> bool:
    """No single field decides, since OCR can misread any of them, the report's number included."""
    if one.source != other.source:
        return False
    if one.reference and one.reference == other.reference:  # boards' reports do not come as rough scans
        return True
    number = _digits(one.reference or one.number, other.reference or other.number)
    date = _digits(one.date, other.date)
    time, place = _digits(one.time, other.time), _places(one.place, other.place)
    details = [
        _exact(one.state, other.state),
        _exact(one.kind, other.kind),
        _exact(one.killed, other.killed),
        _exact(one.injured, other.injured),
        _railroads(one, other),
        time,
    ]
    agreeing, conflicting = details.count("same"), details.count("different")
    all_else_agrees = conflicting == 0 and agreeing >= 4
    if number == "same":
        if date == "same":
            return place != "different" or conflicting < 2
        if date == "different":
            return place == "same" and all_else_agrees
        return conflicting < 2 if place == "same" else place == "unknown" and conflicting == 0
    if number == "different" or date != "same" or time == "different":
        return False
    if place == "same":
        return conflicting == 0 or (conflicting == 1 and agreeing >= 4)
    return place == "unknown" and time == "same" and all_else_agrees


def best_copy(copies: Sequence[tuple[Report, str]]) -> int:
    """Which of one accident's copies (record and text, oldest first) to go by. The newest wins a tie."""
    if len(copies) == 1:
        return 0
    words = [_WORD.findall(text) for _, text in copies]
    longest = max(map(len, words))

    def merit(position: int) -> tuple[int, ...]:
        report = copies[position][0]
        damage = sum(repair(word) != word for word in words[position]) + len(report.warnings)
        header = (report.number, report.date, report.place, report.state, report.kind, report.killed, report.injured)
        is_whole = len(words[position]) >= _WHOLE_SHARE * longest
        known = sum(value is not None for value in header)
        return not report.retelling, report.cause is not None, is_whole, known, -damage, position

    return max(range(len(copies)), key=merit)


def _exact(one: object, other: object) -> Agreement:
    return "unknown" if one is None or other is None else "same" if one == other else "different"


def _digits(one: int | str | None, other: int | str | None) -> Agreement:
    agreement = _exact(one, other)
    return "slip" if agreement == "different" and Levenshtein.distance(str(one), str(other)) == 1 else agreement


def _places(one: str | None, other: str | None) -> Agreement:
    if one is None or other is None:
        return "unknown"
    return "same" if fuzz.ratio(one.lower(), other.lower()) >= _SAME_PLACE else "different"


def _railroads(one: Report, other: Report) -> Agreement:
    if not one.railroads or not other.railroads:
        return "unknown"
    return "same" if set(one.railroads) & set(other.railroads) else "different"
