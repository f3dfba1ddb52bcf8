"""What the model learns from: the corpus's labelled findings, and wordings that were written for the project."""

import hashlib
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from railreports.document import Document
from railreports.document.idioms import letters_of
from railreports.extract.causes.listed import plain_text
from railreports.extract.findings.printings import find_listed
from railreports.extract.findings.statement import find_stated
from railreports.files.decode import decode
from railreports.models.classifier import cue_features
from railreports.scoring import LABELS, load_fact_labels, load_labels
from railreports.scoring.causes import Labels
from railreports.scoring.facts import FactLabels
from railreports.sources import declared_sources
from railreports.sources.profiles import style_of

FOLDS = 5
WORDINGS = Path(__file__).with_name("wordings")
STATED_CAUSES = Path(__file__).parents[1] / "tests/railreports/extract/causes/stated_causes.tsv"
LINK_LABELS = Path(__file__).parents[1] / "tests/labelled/board-facts/facts.jsonl"

# How far a label counts as true, and how much each kind of example weighs.
_PLAIN, _EITHER, _DEFENSIBLE = 1.0, 0.85, 0.45
_REAL, _INVENTED, _OLD_IDIOM = 1.0, 0.6, 0.2
# The corpus's labels lack these modes, but note in a few words what each finding that fits no mode is about.
NOTED_MODES = {
    "workload": r"workload|time pressure|staff(?:ing| shortage)|overloaded with|too little time|haste|pressure not",
    "wrong-records": r"records?\b|drawing|document|paperwork|wrong data|database",
    "warning-not-heard": r"audible|masked the (?:horn|train)|heard",
    "failure-to-challenge": r"challenge|authority gradient|crew resource",
}


@dataclass(frozen=True)
class Example:
    text: str
    truth: dict[str, float]
    weight: float
    signs: frozenset[str] = frozenset()  # features beside its words and cues

    @cached_property
    def cues(self) -> frozenset[str]:
        return self.signs.union(cue_features(self.text))


@dataclass(frozen=True)
class LabelledReport:
    source: str
    labels: Labels
    text: str
    is_held_out: bool
    facts: FactLabels | None  # where its links are labelled
    examples: list[Example]


def labelled_reports(corpus: Path) -> Iterator[LabelledReport]:
    """Each board's reports. Held out are a fifth, by a hash of their names, and those whose links are labelled."""
    facts = {one.file: one for one in load_fact_labels(LINK_LABELS) if one.modes}
    for source in declared_sources().values():
        folder = corpus / source.id
        if source.form != "findings" or not (folder / LABELS).is_file():
            continue
        notes = _unfitted_notes(folder / LABELS)
        ranked = sorted(load_labels(folder / LABELS), key=lambda one: hashlib.sha256(one.file.encode()).hexdigest())
        held_out = round(len(ranked) / FOLDS)
        for rank, labels in enumerate(ranked):
            text = decode(labels.file, (folder / labels.file).read_bytes())
            linked, examples = facts.get(f"{source.id}/{labels.file}"), list(_examples(source.id, labels, text, notes))
            yield LabelledReport(source.id, labels, text, rank < held_out or bool(linked), linked, examples)


def invented_examples() -> Iterator[Example]:
    for path in sorted(WORDINGS.glob("*.tsv")):
        for line in path.read_text("utf-8").splitlines():
            modes, optional, text = line.split("\t")
            yield Example(plain_text(text), truth_of(modes, optional), _INVENTED)


def stated_examples() -> Iterator[Example]:
    for line in STATED_CAUSES.read_text("utf-8").splitlines():
        modes, text = line.split("\t")
        yield Example(text, _truth(_listed(modes), []), _OLD_IDIOM)


def truth_of(modes: str, optional: str) -> dict[str, float]:
    """From two columns of a file of labels."""
    return _truth(_listed(modes), _listed(optional))


def _listed(column: str) -> list[str]:
    return [] if column == "-" else column.split(",")


def _unfitted_notes(path: Path) -> dict[str, str]:
    lines = map(json.loads, path.read_text("utf-8").splitlines())
    return {finding["starts"]: finding.get("unfitted", "") for line in lines for finding in line["findings"]}


def _examples(source: str, labels: Labels, text: str, notes: dict[str, str]) -> Iterator[Example]:
    document = Document(text, style_of(declared_sources()[source]))
    for listed in (*find_stated(document), *find_listed(document)):
        own = [label for label in labels.findings or () if letters_of(label.starts) in letters_of(listed.text)]
        if own and listed.level not in ("risk", "other"):
            modes = [mode for label in own for mode in label.modes]
            modes += [
                mode for mode, words in NOTED_MODES.items() if any(re.search(words, notes[one.starts]) for one in own)
            ]
            optional = [mode for label in own for mode in label.optional]
            yield Example(plain_text(listed.text), _truth(modes, optional), _REAL)


def _truth(modes: list[str], optional: list[str]) -> dict[str, float]:
    truth = dict.fromkeys(optional, _DEFENSIBLE)
    for choice in sorted(modes, key=lambda choice: "|" not in choice):
        truth |= dict.fromkeys(choice.split("|"), _EITHER if "|" in choice else _PLAIN)
    return truth
