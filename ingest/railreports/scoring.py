"""Scores the reader against a labelled folder. docs/accuracy.md gives the format of the labels."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import msgspec

from railreports import read_paths, read_text
from railreports.document.idioms import letters_of
from railreports.errors import Refused
from railreports.names.railroads import canonical_railroad, railroad_key
from railreports.records import Factor, Report

LABELS = "gold.jsonl"
LABELLED_MODES = "labelled-modes.txt"
_FIELDS = ("source", "number", "date", "time", "place", "state", "kind", "killed", "injured", "weather", "railroads")


class FindingLabels(msgspec.Struct):
    starts: str
    level: str | None = None
    modes: list[str] = []  # "a|b" where either will do
    optional: list[str] = []


class Labels(msgspec.Struct):
    """What one report should give. Whatever is left out is not scored."""

    file: str
    text: str | None = None  # the report itself, in place of a file of that name
    source: str | None = None
    number: int | None = None
    date: str | None = None
    time: str | None = None
    place: str | None = None
    state: str | None = None
    kind: str | None = None
    killed: int | None = None
    injured: int | None = None
    weather: str | None = None
    railroads: list[str] | None = None
    primary: list[str] | None = None
    contributing: list[str] = []
    optional: list[str] = []
    never: list[str] = []
    noted: list[str] = []
    ruled_out: list[str] = []
    links: list[tuple[str, str]] = []
    blamed: list[str] = []
    cleared: list[str] = []
    findings: list[FindingLabels] | None = None


class Mark(NamedTuple):
    measure: str
    right: bool
    miss: str = ""


@dataclass
class Score:
    marks: dict[str, list[bool]] = field(default_factory=lambda: defaultdict(list))  # by measure
    misses: list[str] = field(default_factory=list)

    def add(self, labels: Labels, report: Report | Refused, labelled_modes: Collection[str] | None) -> None:
        if isinstance(report, Refused):
            self.misses.append(f"{labels.file}: refused: {report.reason}")
            report = Report(id="", file=labels.file, source="")
        for mark in (
            *_field_marks(labels, report),
            *_cause_marks(labels, report),
            *_blame_marks(labels, report),
            *_finding_marks(labels, report, labelled_modes),
        ):
            self.marks[mark.measure].append(mark.right)
            if not mark.right and mark.miss:
                self.misses.append(f"{labels.file}: {mark.miss}")


def score_folder(folder: Path) -> Score:
    score, labelled = Score(), load_labelled_modes(folder)
    for labels in load_labels(folder / LABELS):
        score.add(labels, _read(folder, labels), labelled)
    return score


def load_labelled_modes(folder: Path) -> set[str] | None:
    """The modes that the labels could use, if a list of them lies in the folder or beside it."""
    lists = (place / LABELLED_MODES for place in (folder, folder.resolve().parent))
    return next((set(path.read_text("utf-8-sig", "replace").split()) for path in lists if path.is_file()), None)


def load_labels(path: Path) -> Iterator[Labels]:
    try:
        lines = path.read_text("utf-8-sig").split("\n")
    except (OSError, UnicodeError) as error:
        raise Refused(str(path), f"cannot be read: {getattr(error, 'strerror', error)}") from error
    for number, line in enumerate(lines, 1):
        try:
            if line.strip():
                yield msgspec.json.decode(line, type=Labels)
        except msgspec.DecodeError as error:
            raise Refused(str(path), f"line {number}: {error}") from error


def _read(folder: Path, labels: Labels) -> Report | Refused:
    if labels.text is None:
        first = next(read_paths(folder / labels.file), None)
        return first if isinstance(first, Report | Refused) else Refused(labels.file, "holds no report")
    try:
        return read_text(labels.text, labels.file)
    except Refused as refusal:
        return refusal


def _field_marks(labels: Labels, report: Report) -> Iterator[Mark]:
    for name in _FIELDS:
        wanted, found = getattr(labels, name), getattr(report, name)
        found = None if found == "" else found
        if wanted is None:
            continue
        if name == "railroads":
            found = [railroad.name for railroad in report.railroads] or None
            right = all(_names_road(road, found or []) for road in wanted)
        elif name == "weather":
            right = letters_of(wanted) in letters_of(found or "")
        elif name == "kind":
            right = found in wanted.split("|")
        else:
            right = found is not None and letters_of(str(wanted)) == letters_of(str(found))
        yield Mark("fields right", right, f"{name} is {found!r}, not {wanted!r}")
        if found is not None:
            yield Mark("fields given that are right", right)


def _names_road(wanted: str, found: list[str]) -> bool:
    return railroad_key(canonical_railroad(wanted)) in map(railroad_key, found)


def _modes(factors: list[Factor]) -> set[str]:
    return {mode for factor in factors for mode in (factor.mode, *factor.broader)}


def _cause_marks(labels: Labels, report: Report) -> Iterator[Mark]:
    if labels.primary is None:
        return
    causal = [factor for factor in report.factors if factor.is_causal]
    for measure, role, wanted in (
        ("primary cause recall", "primary", labels.primary),
        ("contributing recall", "contributing", labels.contributing),
        ("noted and ruled-out recall", "noted", labels.noted),
        ("noted and ruled-out recall", "ruled-out", labels.ruled_out),
    ):
        found = _modes(causal if role == "contributing" else [f for f in report.factors if f.role == role])
        yield from (Mark(measure, mode in found, f"no {role} {mode}") for mode in wanted)
    acceptable = {*labels.primary, *labels.contributing, *labels.optional}
    for factor in causal:
        yield Mark("factor precision", not acceptable.isdisjoint(_modes([factor])), f"{factor.mode} is not labelled")
    for mode in labels.never:
        yield Mark("traps avoided", mode not in _modes(causal), f"{mode} must not be causal")
    for cause, effect in labels.links:
        yield Mark("link recall", effect in _modes(_downstream(report, cause)), f"no path from {cause} to {effect}")


def _blame_marks(labels: Labels, report: Report) -> Iterator[Mark]:
    named = [road for factor in report.factors if factor.role == "primary" for road in factor.railroads]
    for roads, is_blamed in ((labels.blamed, True), (labels.cleared, False)):
        for road in roads:
            right = bool(named) and _names_road(road, named) == is_blamed
            yield Mark(
                "cause laid to the right railroad", right, f"{road} must be {'blamed' if is_blamed else 'cleared'}"
            )


def _finding_marks(labels: Labels, report: Report, labelled_modes: Collection[str] | None) -> Iterator[Mark]:
    if labels.findings is None:
        return
    texts = [letters_of(finding.text) for finding in report.findings]
    starts = [letters_of(finding.starts) for finding in labels.findings]
    for label, start in zip(labels.findings, starts, strict=True):
        yield Mark("findings kept", any(start in text for text in texts), f"no finding starts {label.starts!r}")
    for finding, text in zip(report.findings, texts, strict=True):
        if finding.level not in ("risk", "other"):
            right = any(start in text for start in starts)
            yield Mark("findings given that are causes", right, f"no cause: {finding.text[:70]!r}")
    given = {factor.mode: _modes([factor]) for factor in report.factors if factor.is_causal}
    if labelled_modes is not None:
        given = {mode: modes for mode, modes in given.items() if not modes.isdisjoint(labelled_modes)}
    for choice in sorted({mode for label in labels.findings if label.level != "severity" for mode in label.modes}):
        found = any(not modes.isdisjoint(choice.split("|")) for modes in given.values())
        yield Mark("cause recall", found, f"no causal {choice}")
    acceptable = {
        mode for label in labels.findings for one in (*label.modes, *label.optional) for mode in one.split("|")
    }
    for mode, modes in given.items():
        yield Mark("cause precision", not modes.isdisjoint(acceptable), f"{mode} is not labelled")


def _downstream(report: Report, mode: str) -> list[Factor]:
    steps = [(cause, effect) for cause, effect in report.causal_steps() if effect]
    reached = [effect for cause, effect in steps if mode in _modes([cause])]
    for factor in reached:  # grows as it is walked
        reached += [effect for cause, effect in steps if cause is factor and effect not in reached]
    return reached
