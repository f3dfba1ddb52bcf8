"""The labelled passages from which the encoder learns."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from pathlib import Path

from railreports.document.boundaries import sentences_of
from railreports.document.lead_ins import without_references
from railreports.document.pages import Span
from railreports.extract.causes.listed import plain_text
from railreports.models.classifier import WEIGHTS, Classifier
from railreports.models.linear import load_model
from railreports.pipeline import read_scene
from railreports.scoring import LABELS, load_labels
from training.arguments import labelled_passages
from training.examples import NOTED_MODES, LabelledReport, invented_examples, stated_examples, truth_of

SEGMENT_LABELS = Path(__file__).with_name("segments")

_LONGEST_SENTENCE = 500  # characters

Truth = dict[str, float]  # how far each mode is true


@dataclass(frozen=True)
class LabelledPassage:
    """What is None is not labelled."""

    text: str
    truth: Truth | None  # the failures that it asserts
    subjects: Truth | None  # those that it speaks of
    stance: str | None = None
    weight: float = 1.0
    share: float = 1.0  # of the epochs in which it is used
    level: str | None = None  # of the finding, or "analysis"
    segments: list[Span] = field(default_factory=list)
    segment_truths: list[Truth] = field(default_factory=list)
    links: list[tuple[int, int]] = field(default_factory=list)  # the segments of a cause and of its effect


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:10]


@cache
def _label_rows() -> dict[str, list[list[str]]]:
    rows: dict[str, list[list[str]]] = {}
    for path in sorted(SEGMENT_LABELS.glob("*.tsv")):
        for line in path.read_text("utf-8").splitlines():
            file, *row = line.split("\t")
            rows.setdefault(file, []).append(row)
    return rows


@cache
def _linear_classifier() -> Classifier:
    """There may be no encoder yet."""
    return Classifier(load_model(WEIGHTS["findings"]))


def real_passages(report: LabelledReport) -> Iterator[LabelledPassage]:
    """The labels name each passage by its digest, so one that the reader now cuts differently is left out."""
    scene = read_scene(report.text, report.labels.file, _linear_classifier())
    sentences = [without_references(line.text) for line in scene.lines]
    findings = [plain_text(finding.text) for finding in scene.report.findings]
    texts = {digest(text): text for text in (*findings, *sentences, *map(" ".join, pairwise(sentences)))}
    corpus_truths = {example.text: example.truth for example in report.examples}
    for key, level, stance, segments, links in _label_rows().get(report.labels.file, ()):
        if text := texts.get(key):
            cells = [cell.split(":") for cell in segments.split()]
            truths = [truth_of(modes, optional) for _, modes, optional in cells]
            truth = {mode: max(one.get(mode, 0) for one in truths) for one in truths for mode in one}
            if text in corpus_truths:
                truth = corpus_truths[text] | {mode: truth[mode] for mode in NOTED_MODES if mode in truth}
            yield LabelledPassage(
                text,
                truth,
                subjects=truth if stance in ("causal", "fact", "hazard") else None,
                stance=stance,
                weight=0.7 if level == "analysis" else 1.5,
                level=level,
                segments=list(pairwise([*(int(start) for start, *_ in cells), len(text)])),
                segment_truths=truths,
                links=[(int(cause), int(effect)) for cause, effect in re.findall(r"(\d+)[>~](\d+)", links)],
            )


def other_boards_passages(folder: Path) -> Iterator[LabelledPassage]:
    """The first sentence of each labelled finding, in a folder of plain texts."""
    for labels in load_labels(folder / LABELS):
        text = " ".join((folder / labels.file).read_text("utf-8").split())
        for finding in labels.findings or ():
            if (start := text.rfind(finding.starts)) >= 0:
                sentence = sentences_of(text[start : start + _LONGEST_SENTENCE])[0]
                truth = truth_of(",".join(finding.modes) or "-", ",".join(finding.optional) or "-")
                yield LabelledPassage(sentence, truth, truth)


def invented_passages() -> Iterator[LabelledPassage]:
    for example in (*invented_examples(), *stated_examples()):
        yield LabelledPassage(example.text, example.truth, example.truth, weight=0.8)
    for sentence in (sentence for passage in labelled_passages() for sentence in passage):
        subjects = dict.fromkeys(sentence.modes, 1.0)
        stance = "causal" if sentence.stance in ("cause", "part") else sentence.stance
        truth = subjects if stance in ("causal", "fact") else {} if stance == "cleared" else None
        yield LabelledPassage(sentence.text, truth, subjects, stance, weight=0.6, share=0.35)
