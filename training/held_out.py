"""Calibrates and scores the boards' models on the reports that they were not trained on."""

import math
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from sklearn.linear_model import LogisticRegression

from railreports.extract.causes.listed import plain_text
from railreports.models.classifier import Calibration, Classifier
from railreports.models.taxonomy import has_trait
from railreports.pipeline import read_text
from railreports.records import Report
from railreports.scoring import Score, load_labelled_modes
from training.examples import LabelledReport
from training.passages import real_passages

_WEAKEST = 0.15  # what the models find less likely is never a factor, and would only flatten the line


def calibration(classifier: Classifier, reports: list[LabelledReport]) -> Calibration:
    """For causes and for hazards, the line that turns a logit into the probability that the labels allow the mode."""
    logits, allowed = defaultdict(list), defaultdict(list)
    for passage in (passage for report in reports for passage in real_passages(report)):
        if passage.level not in ("analysis", "severity"):
            kind = "hazard" if passage.level in ("risk", "other") else "cause"
            for label in classifier.labels(passage.text, _WEAKEST):
                if not has_trait(label.mode, "unlabelled"):
                    logits[kind].append([math.log(min(label.probability, 0.995) / max(1 - label.probability, 0.005))])
                    allowed[kind].append(label.mode in (passage.truth or {}))
    lines = {kind: LogisticRegression(C=1000).fit(logits[kind], allowed[kind]) for kind in logits}
    return {
        kind: {"slope": float(line.coef_[0, 0]), "offset": float(line.intercept_[0])} for kind, line in lines.items()
    }


def save_calibration(lines: Calibration, path: Path) -> None:
    rows = (f"{kind} = {{ slope = {one['slope']:.3f}, offset = {one['offset']:.3f} }}\n" for kind, one in lines.items())
    path.write_text("# Written by `python -m training`: Platt scaling, fitted on held-out reports.\n" + "".join(rows))


def print_scores(classifier: Classifier, reports: list[LabelledReport], corpus: Path, *, misses: bool) -> None:
    scores: dict[str, Score] = defaultdict(Score)
    labelled_modes = load_labelled_modes(corpus)
    for one in reports:
        record = read_text(one.text, one.labels.file, classifier)
        scores[one.source].add(one.labels, record, labelled_modes)
        scores["all"].marks["hazard precision"] += _hazard_marks(one, record)
        if one.facts:
            scores["all"].add(one.facts, record, None)
    for source, score in sorted(scores.items()):
        for measure, marks in sorted(score.marks.items()):
            print(f"{source:5} {measure:32} {sum(marks):4}/{len(marks):<4} {sum(marks) / max(1, len(marks)):.3f}")
        if misses:
            print(*(f"  {miss}" for miss in score.misses), sep="\n")


def _hazard_marks(report: LabelledReport, record: Report) -> Iterator[bool]:
    """Whether the labels allow each hazard that is given for a labelled finding."""
    truths = {passage.text: passage.truth or {} for passage in real_passages(report)}
    texts = {finding.id: plain_text(finding.text) for finding in record.findings}
    for factor in record.factors:
        if factor.role == "noted" and (text := texts.get(factor.finding or "")) in truths:
            yield not truths[text or ""].keys().isdisjoint((factor.mode, *factor.broader))
