"""Scores the reader against a labelled folder. docs/accuracy.md gives the format of the labels."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import msgspec

from railreports import read_paths
from railreports.errors import Refused
from railreports.files.decode import decode
from railreports.pipeline import read_text
from railreports.records import Report
from railreports.scoring.causes import Labels, cause_marks
from railreports.scoring.facts import FactLabels, fact_marks

LABELS = "gold.jsonl"
FACT_LABELS = "facts.jsonl"
LABELLED_MODES = "labelled-modes.txt"

_Line = TypeVar("_Line", Labels, FactLabels)


@dataclass
class Score:
    marks: dict[str, list[bool]] = field(default_factory=lambda: defaultdict(list))  # by measure
    misses: list[str] = field(default_factory=list)

    def add(
        self, labels: Labels | FactLabels, report: Report | Refused, labelled_modes: Collection[str] | None
    ) -> None:
        if isinstance(report, Refused):
            self.misses.append(f"{labels.file}: refused: {report.reason}")
            report = Report(id="", file=labels.file, source="")
        marks = (
            cause_marks(labels, report, labelled_modes) if isinstance(labels, Labels) else fact_marks(labels, report)
        )
        for mark in marks:
            self.marks[mark.measure].append(mark.right)
            if not mark.right and mark.miss:
                self.misses.append(f"{labels.file}: {mark.miss}")


def score_folder(folder: Path, reports: Path | None = None, *, with_profiles: bool = True) -> Score:
    """The labels name files in `reports`, or else in their own folder."""
    score, labelled = Score(), load_labelled_modes(folder)
    facts = list(load_fact_labels(folder / FACT_LABELS)) if (folder / FACT_LABELS).exists() else []
    causes = list(load_labels(folder / LABELS)) if (folder / LABELS).exists() or not facts else []
    lines: list[Labels | FactLabels] = [*causes, *facts]
    for labels in lines:
        if isinstance(labels, Labels) and not with_profiles:
            labels.source = None
        score.add(labels, _read(reports or folder, labels, with_profiles), labelled)
    return score


def load_labelled_modes(folder: Path) -> set[str] | None:
    """The modes that the labels could use, if a list of them lies in the folder or beside it."""
    lists = (place / LABELLED_MODES for place in (folder, folder.resolve().parent))
    return next((set(path.read_text("utf-8-sig", "replace").split()) for path in lists if path.is_file()), None)


def load_labels(path: Path) -> Iterator[Labels]:
    return _load(path, Labels)


def load_fact_labels(path: Path) -> Iterator[FactLabels]:
    return _load(path, FactLabels)


def _load(path: Path, form: type[_Line]) -> Iterator[_Line]:
    try:
        lines = path.read_text("utf-8-sig").split("\n")
    except (OSError, UnicodeError) as error:
        raise Refused(str(path), f"cannot be read: {getattr(error, 'strerror', error)}") from error
    for number, line in enumerate(lines, 1):
        try:
            if line.strip():
                yield msgspec.json.decode(line, type=form)
        except msgspec.DecodeError as error:
            raise Refused(str(path), f"line {number}: {error}") from error


def _read(folder: Path, labels: Labels | FactLabels, with_profiles: bool) -> Report | Refused:
    if labels.text is None and with_profiles:
        first = next(read_paths(folder / labels.file), None)
        return first if isinstance(first, Report | Refused) else Refused(labels.file, "holds no report")
    try:
        text = decode(labels.file, (folder / labels.file).read_bytes()) if labels.text is None else labels.text
        return read_text(text, labels.file, with_profiles=with_profiles)
    except OSError as error:
        return Refused(labels.file, f"cannot be read: {error.strerror}")
    except Refused as refusal:
        return refusal
