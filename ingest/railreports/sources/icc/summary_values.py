"""Reads the summary block: each label's value, and where it stands."""

import re
from dataclasses import dataclass
from itertools import pairwise

from railreports.sources.icc.landmarks import SHAPES
from railreports.sources.icc.summary_block import Label, SummaryBlock
from railreports.sources.icc.train_columns import split_train_rows

_RECOMMENDATION = re.compile(r" (?=That |It is recommended)")
_UNMISTAKABLE = ("date", "kind", "weather", "time", "casualties")
_OPENS_CAUSE = re.compile(r" ?[A-Z][a-z]+ [a-z]")
_MAX_STACKED_GAP = 3


@dataclass(frozen=True, slots=True)
class Entry:
    value: str  # text[start:end]
    start: int
    end: int


def read_summary(text: str, block: SummaryBlock | None) -> dict[str, Entry]:
    """The entries by label: railroad, date, location, kind, service, train numbers, engines, consist, speed,
    operation, track, highway, weather, time, casualties, cause and recommendation, as far as they are printed."""
    if block is None:
        return {}
    labels = block.labels
    empty = sum(second.start - first.end <= _MAX_STACKED_GAP for first, second in pairwise(labels))
    if labels and empty > len(labels) / 2:
        spans = _stacked_values(text, labels, block.end)
    else:
        ends = [*(label.start for label in labels[1:]), block.end][: len(labels)]
        spans = {label.name: (label.end, end) for label, end in zip(labels, ends, strict=True)}
    _add_unlabelled(text, spans, block)
    entries = {name: _entry(text, *span) for name, span in spans.items()}
    return {name: entry for name, entry in entries.items() if entry.value}


def _add_unlabelled(text: str, spans: dict[str, tuple[int, int]], block: SummaryBlock) -> None:
    """Find by their form the values that have lost their labels, and cut short the values that ran into them."""
    end = spans.get("cause", (block.end,))[0]
    for name in _UNMISTAKABLE:
        found = [] if name in spans else list(SHAPES[name].finditer(text, block.start, end))
        if len(found) == 1 and found[0][0] != "None":
            start = found[0].start()
            spans |= {other: (span[0], start) for other, span in spans.items() if span[0] < start < span[1]}
            spans[name] = found[0].span()
    if "cause" not in spans and "casualties" in spans and _OPENS_CAUSE.match(text, spans["casualties"][1], block.end):
        spans["cause"] = spans["casualties"][1], spans.get("recommendation", (block.end,))[0]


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
        if name in SHAPES and (match := SHAPES[name].search(text, position, end)):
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
