"""The signals of a report, with their kinds and aspect tables."""

import re
from bisect import bisect_left
from collections import Counter
from typing import cast

from railreports.document.slips import is_slip, slips_of
from railreports.extract.scene import Line, Scene
from railreports.extract.signals.aspect_tables import Row, aspect_tables
from railreports.extract.signals.mentions import SignalMention, signal_mentions
from railreports.patterns import pattern
from railreports.records import Signal, SignalType

_TYPE = pattern(
    r"""
    \b(
        colou?r[- ]position[- ]light|position[- ]light|colou?r[- ]light
        |searchlight|semaphore|disc(?= type| signal)
    )
    """,
    matches=["of the color-light type", "a disc signal"],
    rejects=["a disc brake"],
)
_UPPER_QUADRANT = re.compile(r"(?:upper|lower)[- ]quadrant")
_TYPE_HINTS = ("light", "semaphore", "disc", "quadrant")
_THOSE = re.compile(r"(?:They|Both|Each|All|These|The signals)\b")
_PLACING = re.compile(r"\b(?:located|govern(?:s|ing)|mounted|situated)\b")
_INDEFINITE = re.compile(r"\b(?:[Aa]n?|[Nn]o|[Aa]ny|[Ee]ach|[Ee]ither) (?:[\w-]+ )?$")
_STATION = re.compile(r"\bsignal at [A-Z]")
_NO_NEW_SIGNAL = ("recommendation", "findings")  # "the home signal" is there one that was introduced before
_INTRODUCTION = 1200  # how far before its table a signal is introduced, in characters


class SignalList:
    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self._signals: dict[str, Signal] = {}
        self.mentions = {line.sentence.start: found for line in scene.lines if (found := signal_mentions(line.text))}
        self._lines = [(line, self.mentions.get(line.sentence.start, [])) for line in scene.lines]
        self._misprints = self._find_misprints() if scene.document.style.scanned else {}
        self._add_numbered()
        self._add_unnumbered()
        self._add_types()
        for rows in aspect_tables(scene.document.text):
            self._add_table(rows)

    def signals(self) -> list[Signal]:
        return list(self._signals.values())

    def meant_by(self, mention: SignalMention) -> list[Signal]:
        """The signals that a mention names by number, or by a function that only one of them has."""
        if mention.numbers:
            numbers = (self._misprints.get(number, number) for number in mention.numbers)
            return [self._signals[number] for number in numbers if number in self._signals]  # a table may have others
        fitting = [
            signal for signal in self._signals.values() if mention.function and signal.function == mention.function
        ]
        return fitting if len(fitting) == 1 and not (mention.plural and fitting[0].name != mention.label) else []

    def meant_at(self, mention: SignalMention, place: str | None) -> list[Signal]:
        """As `meant_by`, for words spoken of one station: each block station has its own "home signal"."""
        named = self.meant_by(mention)
        if mention.numbers or mention.function not in ("home", "block") or not place:
            return named
        there = at_station(self.signals(), place)
        is_elsewhere = any(_STATION.search(signal.evidence[0].quote) for signal in named)
        return there if len(there) == 1 else [] if is_elsewhere and not there else named

    def _find_misprints(self) -> dict[str, str]:
        """A misprint is a rare look-alike of a signal that the report introduces, and is itself never introduced."""
        counts: Counter[str] = Counter()
        introduced: set[str] = set()
        places: dict[str, set[int]] = {}  # two numbers of one sentence are two signals
        for line, mentions in self._lines:
            numbers = [number for mention in mentions for number in mention.numbers]
            if not numbers:
                continue
            counts.update(numbers)
            if line.sentence.section == "location" or _PLACING.search(line.text):
                introduced.update(numbers)
            for number in numbers:
                places.setdefault(number, set()).add(line.sentence.start)
        misprints = {}
        for number in (number for number in counts if number not in introduced and len(number) > 2):
            real = [s for s in slips_of(number) if s in introduced and places[number].isdisjoint(places[s])]
            if len(real) == 1 and counts[real[0]] >= 3 * counts[number]:
                misprints[number] = real[0]
                self._scene.warn(f"signal number printed as both {real[0]} and {number}")
        return misprints

    def _add(self, name: str, line: Line) -> Signal:
        if name not in self._signals:
            scene = self._scene
            self._signals[name] = Signal(name, railroad=scene.railroad_in(line.text), evidence=[scene.quote(line)])
        return self._signals[name]

    def _add_numbered(self) -> None:
        for line, mentions in self._lines:
            for mention in mentions:
                for number in mention.numbers:
                    signal = self._add(self._misprints.get(number, number), line)
                    if signal.function in (None, "block"):
                        signal.function = mention.function or signal.function

    def _add_unnumbered(self) -> None:
        functions = {signal.function for signal in self._signals.values()}
        # Where the report numbers its signals, "the block signal" is one of those.
        functions |= {"block"} if self._signals else set()
        for line, mentions in self._lines:
            for mention in mentions:
                if not mention.label or mention.function in functions or line.sentence.section in _NO_NEW_SIGNAL:
                    continue
                general = mention.plural or _INDEFINITE.search(line.text, max(0, mention.start - 24), mention.start)
                if not general or (
                    line.sentence.section == "location" and not mention.plural and "no " not in line.text
                ):
                    self._add(mention.label, line).function = mention.function
                    functions.add(mention.function)
                    if "both as" in line.text:  # one signal with two uses
                        break

    def _add_types(self) -> None:
        untyped: list[Signal] = []  # those that "These signals are of..." refers to
        latest: list[Signal] = []
        for line, mentions in self._lines:
            if line.sentence.section not in ("location", "opening", "description"):
                continue
            kinds = _types_in(line.text)
            named = [signal for mention in mentions for signal in self.meant_by(mention)]
            if len(kinds) != 1:
                untyped += named
                latest = named[:1] or latest
                continue
            if _THOSE.match(line.text):
                named = untyped
            elif line.text.startswith(("This signal", "It ")):
                named = latest
            for signal in named:
                signal.type = signal.type or next(iter(kinds))
            untyped = []

    def _add_table(self, rows: list[Row]) -> None:
        start = rows[0].start
        first, last = (
            bisect_left(self._lines, at, key=lambda pair: pair[0].sentence.start)
            for at in (start - _INTRODUCTION, start)
        )
        recent = [
            named
            for line, mentions in self._lines[first:last]
            if (named := [s for m in mentions if line.sentence.start + m.end < start for s in self.meant_by(m)])
        ]
        listed = {row.signal for row in rows}
        unlisted = list({s.name: s for named in recent for s in named if s.name not in listed}.values())
        signal = recent[-1][0] if recent else None
        for row in rows:
            signal = self._of_row(row.signal, unlisted) if row.signal else signal
            if signal and row.aspect not in signal.aspects:
                signal.aspects.append(row.aspect)
                signal.evidence.append(self._scene.document.evidence(row.start, row.end))

    def _of_row(self, label: str, unlisted: list[Signal]) -> Signal | None:
        if label in self._signals:
            return self._signals[label]
        if label.istitle() or " " in label:
            named = [s for m in signal_mentions(f"{label.removesuffix(' signal')} signal") for s in self.meant_by(m)]
            if named:
                return named[0]
        alike = [signal for signal in unlisted if is_slip(label, signal.name)]
        if len(alike) == 1:
            self._scene.warn(f"signal number printed as both {alike[0].name} and {label}")
            return alike[0]
        return None


def add_signals(scene: Scene) -> None:
    scene.report.signals = scene.shared(SignalList).signals()


def at_station(signals: list[Signal], place: str) -> list[Signal]:
    """The home and block signals that the report introduces as standing there."""
    at = re.compile(rf"\b(?:at|of) {re.escape(place.split()[0])}\b")
    return [one for one in signals if one.function in ("home", "block") and at.search(one.evidence[0].quote)]


def _types_in(text: str) -> set[SignalType]:
    if not any(map(text.__contains__, _TYPE_HINTS)):
        return set()
    kinds = {_type_name(word) for word in _TYPE.findall(text)}
    return kinds or ({"semaphore"} if _UPPER_QUADRANT.search(text) else set())


def _type_name(printed: str) -> SignalType:
    return cast(SignalType, printed.replace(" ", "-").replace("colour", "color"))
