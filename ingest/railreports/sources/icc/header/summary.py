"""Reads the summary block: each label's value, and where it stands."""

import re
from dataclasses import dataclass
from itertools import pairwise

from railreports.sources.icc.document import Document
from railreports.sources.icc.header.trains import split_train_rows
from railreports.sources.icc.landmarks import MONTH
from railreports.sources.icc.summary_block import Label

# Where all labels come before all values, these values are known by their shape, and the rest lie between them.
_SHAPES = {
    "date": re.compile(rf"{MONTH} \d\d?[,.]? \d{{4}}"),
    "kind": re.compile(r"(?:[A-Z][a-z]+(?:-[a-z]+)? c|C)ollision(?: with(?: [a-z]+){1,3})?|Derailment(?: and \w+)?"),
    "operation": re.compile(r"(?:Timetable|Signal ind|Interlocking|Automatic|Manual|Train orders|Operating)[^A-Z]*"),
    "track": re.compile(r"(?:Single|Double|Three|Four)\b[^A-Z]*"),
    "weather": re.compile(r"[A-Z][a-z ,;]{2,30}(?= (?:About )?\d\d?:\d\d)"),
    "time": re.compile(r"(?:About )?\d\d?:\d\d [ap]\. m\."),
    "casualties": re.compile(r"(?:\d+ (?:killed|injured)\W{0,2}){1,2}|None"),
}
_RECOMMENDATION = re.compile(r" (?=That |It is recommended)")
_MOST_STACKED_GAP = 3


@dataclass(frozen=True, slots=True)
class Entry:
    value: str  # document.text[start:end]
    start: int
    end: int


def read_summary(document: Document) -> dict[str, Entry]:
    """The entries by label: railroad, date, location, kind, service, train numbers, engines, consist, speed,
    operation, track, highway, weather, time, casualties, cause and recommendation, as far as they are printed."""
    block, text = document.summary_block, document.text
    if block is None:
        return {}
    labels = block.labels
    empty = sum(second.start - first.end <= _MOST_STACKED_GAP for first, second in pairwise(labels))
    if empty > len(labels) / 2:
        spans = _stacked_values(text, labels, block.end)
    else:
        ends = [*(label.start for label in labels[1:]), block.end]
        spans = {label.name: (label.end, end) for label, end in zip(labels, ends, strict=True)}
    entries = {name: _entry(text, *span) for name, span in spans.items()}
    return {name: entry for name, entry in entries.items() if entry.value}


def _entry(text: str, start: int, end: int) -> Entry:
    piece = text[start:end].lstrip(" ")
    start = end - len(piece)
    value = piece.rstrip(" -")
    return Entry(value, start, start + len(value))


def _stacked_values(text: str, labels: list[Label], end: int) -> dict[str, tuple[int, int]]:
    spans: dict[str, tuple[int, int]] = {}
    position = labels[-1].end
    waiting: list[str] = []
    for name in (label.name for label in labels):
        if name in _SHAPES and (match := _SHAPES[name].search(text, position, end)):
            if len(waiting) == 1:
                spans[waiting[0]] = position, match.start()
            elif waiting[:2] == ["service", "train numbers"]:
                spans |= split_train_rows(text, position, match.start())
            spans[name], position, waiting = match.span(), match.end(), []
        else:
            waiting.append(name)
    if waiting == ["cause", "recommendation"] and (split := _RECOMMENDATION.search(text, position, end)):
        spans["recommendation"] = split.end(), end
        end = split.start()
    if waiting[:1] == ["cause"]:
        spans["cause"] = position, end
    return spans
