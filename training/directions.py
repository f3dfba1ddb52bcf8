"""Which way round the labels have two modes, where one is said to have led to the other."""

import json
from collections import Counter, defaultdict
from pathlib import Path

from railreports.scoring import load_fact_labels
from training.examples import LabelledReport
from training.passages import real_passages

_HEAD = """# Written by `python -m training`: for each mode, those that are more often its effects than its causes.
# A link that runs the other way needs very plain words. The table never makes a link.
"""
_PLAIN = 1.2  # the truth of two modes together: one of them may be optional


def save_directions(reports: list[LabelledReport], corpus_facts: Path, path: Path) -> None:
    counts: Counter[tuple[str, str]] = Counter()
    for report in reports:
        counts.update(_labelled_pairs(report))
    files = {report.labels.file for report in reports}
    for labels in load_fact_labels(corpus_facts):
        for causes, effects in (*(labels.links or ()), *labels.links_also) if Path(labels.file).name in files else ():
            counts.update((cause, effect) for cause in causes.split("|") for effect in effects.split("|"))
    usual = defaultdict(list)
    for cause, effect in sorted(pair for pair in counts if counts[pair] > counts[pair[::-1]]):
        usual[cause].append(effect)
    path.write_text(_HEAD + "".join(f"{cause} = {json.dumps(effects)}\n" for cause, effects in usual.items()))


def _labelled_pairs(report: LabelledReport) -> set[tuple[str, str]]:
    return {
        (cause, effect)
        for passage in real_passages(report)
        for first, second in passage.links
        for cause, as_cause in passage.segment_truths[first].items()
        for effect, as_effect in passage.segment_truths[second].items()
        if as_cause + as_effect > _PLAIN
    }
