"""Whether two texts tell of one accident, and which copy to go by."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, pairwise
from typing import Literal

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from railreports.document.spelling import repair
from railreports.records import Report
from railreports.sources import GENERAL

Agreement = Literal["same", "slip", "different", "unknown"]

_SAME_PLACE = 75  # of 100
_HEADER = ("number", "date", "place", "state", "kind", "killed", "injured")
_WHOLE_SHARE, _FULL_SHARE = 0.7, 0.9  # of the other copy's words
_MUCH_NEW = 0.02  # of a copy's words
_MOST_DEBRIS = 500  # distinct words
_SLIGHT_DAMAGE = 0.001  # of the words: two programs that take the text from one PDF differ by less
_WORD = re.compile(r"[^\W_]+")
_LETTERS_OR_DIGITS = re.compile(r"[^\W\d_]+|\d+")


def same_accident(one: Report, other: Report) -> bool:
    """No single field decides, since OCR can misread any of them, the report's number included."""
    if one.source != other.source:
        return False
    if one.source == GENERAL and "different" in (_exact(one.country, other.country), _exact(one.date, other.date)):
        return False  # two issuers may use one number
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
    """Which of one accident's copies (record and text, oldest first) to go by."""
    best = 0
    for position in range(1, len(copies)):
        if not why_kept(copies[best], copies[position]):
            best = position
    return best


def why_kept(held: tuple[Report, str], later: tuple[Report, str]) -> str | None:
    """Why the held copy is the better one, as a clause about it. None if the later one is as good, and so wins."""
    one, other = _Copy(*held), _Copy(*later)
    for (why, is_better), (_, is_worse) in zip(one.merits(other), other.merits(one), strict=True):
        if is_better != is_worse:
            return why if is_better else None
    return None


class _Copy:
    def __init__(self, report: Report, text: str) -> None:
        self.report = report
        self.text = unicodedata.normalize("NFKC", text)
        self.words = _tokens(self.text)
        self.known = sum(getattr(report, name) is not None for name in _HEADER)

    def merits(self, other: "_Copy") -> Iterator[tuple[str, bool]]:
        """The weightiest first. The first that only one of two copies has decides between them."""
        own, its = self.report, other.report
        yield "is the investigator's own text", not own.retelling
        yield "states a cause", own.cause is not None
        yield "is more complete", len(self.words) >= _WHOLE_SHARE * len(other.words)
        yield "gives more of the date, place, kind and toll", self.known > other.known
        is_repeated = not other.says_more_than(self)
        yield "is more complete", is_repeated and len(other.words) < _FULL_SHARE * len(self.words)
        yield "has page numbers, and this one adds no fact or finding", is_repeated and self.has_pages > other.has_pages
        yield "has fewer misread words", self.is_much_cleaner_than(other)
        yield "was read with fewer warnings", len(own.warnings) < len(its.warnings)
        yield "names more railroads", is_repeated and len(own.railroads) > len(its.railroads)
        yield "has fewer misread words", is_repeated and self.misread < other.misread

    @property
    def has_pages(self) -> bool:
        quotes = [one.evidence for one in self.report.factors] + [one.evidence for one in self.report.findings]
        return any(evidence.page for evidence in chain.from_iterable(quotes))

    @cached_property
    def misread(self) -> int:
        return sum(repair(word) != word for word in _WORD.findall(self.text))

    def is_much_cleaner_than(self, other: "_Copy") -> bool:
        return self.misread / (len(self.words) or 1) + _SLIGHT_DAMAGE < other.misread / (len(other.words) or 1)

    def says_more_than(self, other: "_Copy") -> bool:
        """Whether it has words of its own that matter.

        A differing record alone does not tell, since the same words in another layout may be read differently.
        """
        new = {word: times for word, times in _new_words(self.words, other.words).items() if repair(word) == word}
        report = self.report
        passages = [one.text for one in report.findings] + [one.text for one in report.recommendations]
        return bool(new) and (
            sum(new.values()) > _MUCH_NEW * len(self.words)
            or not _main_facts(report) <= _main_facts(other.report)
            or not new.keys().isdisjoint(_tokens(" ".join([report.cause or "", *passages])))
            or self.is_much_cleaner_than(other)
        )


def _tokens(text: str) -> list[str]:
    return _LETTERS_OR_DIGITS.findall(text.lower())


def _new_words(words: list[str], others: list[str]) -> Counter[str]:
    """Those that `others` lacks or has less often, without what hyphens, a map's labels and a cut end leave behind."""
    counts, other_counts = Counter(words), Counter(others)
    new, lost = counts - other_counts, other_counts - counts
    if len(new) > _MOST_DEBRIS:
        return new
    for first, second in pairwise(others):
        if first + second in new and first in lost and second in lost:
            new[first + second] -= 1
    lost_words = " ".join(lost)
    if words and words[-1] in lost_words:
        new[words[-1]] -= 1
    for (first, second), times in Counter(pairwise(words)).items():
        if first in new and second in new and first + second in lost_words:
            new.subtract((first, second) * times)
    return Counter({word: times for word, times in (+new).items() if len(word) > 2 or word.isdigit() or word == "no"})


def _main_facts(report: Report) -> set[tuple[str, object]]:
    header = {(name, value) for name in (*_HEADER, "time") if (value := getattr(report, name)) is not None}
    causes = {("cause", factor.mode) for factor in report.factors if factor.is_causal}
    return header | causes | {("railroad", railroad.name) for railroad in report.railroads}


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
