"""python -m training.fra CORPUS: trains the model that reads FRA narratives, on years that its scores do not use."""

import argparse
import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.svm import LinearSVC

from railreports import Report, read_paths
from railreports.extract.causes import narrated
from railreports.extract.scene import Scene
from railreports.files.discover import find_files
from railreports.files.found import InputFile
from railreports.models.classifier import WEIGHTS
from railreports.scoring import LABELS
from railreports.sources.fra.accident import open_accident
from railreports.sources.fra.table import read_table
from training.examples import Example, invented_examples, truth_of
from training.fitting import Lexicon, fit

NARRATIVE_LABELS = Path(__file__).with_name("narratives")

_CODES = 1.0  # the scale of what the codes teach of each word
_MODERN = 0.15  # the weight of a board's wording, beside 1 for a narrative


@dataclass(frozen=True)
class Narrative:
    accident: str
    words: str
    coded: str  # the mode of the primary cause code
    signs: frozenset[str]


def narratives(folder: Path, left_out: set[str]) -> Iterator[Narrative]:
    for file in find_files([folder]):
        if isinstance(file, InputFile) and Path(file.name).name not in left_out and (table := read_table(file.load)):
            for accident_id, rows in table.accidents.items():
                document, report = open_accident(accident_id, file.name, rows)
                words = " ".join(words for _, words in narrated.asserted_sentences(Scene(document, report)))
                if words and report.factors:
                    yield Narrative(accident_id, words, report.factors[0].mode, narrated.code_signs(report))


def labelled_examples(told: list[Narrative]) -> dict[str, Example]:
    by_id = {narrative.accident: narrative for narrative in told}
    lines = (
        line.split("\t") for path in sorted(NARRATIVE_LABELS.glob("*.tsv")) for line in path.read_text().splitlines()
    )
    return {
        accident: Example(by_id[accident].words, truth_of(modes, optional), 1.0, by_id[accident].signs)
        for accident, modes, optional in lines
        if accident in by_id
    }


def lexicon_of(unlabelled: list[Narrative], examples: list[Example]) -> Lexicon:
    """Beside its n-grams and co-occurrences, each word has the weights with which it predicts the cause codes."""
    lexicon = Lexicon.of([*(one.words for one in unlabelled), *(example.text.lower() for example in examples)], 8)
    counts = TfidfVectorizer(vocabulary=lexicon.words, sublinear_tf=True, token_pattern=r"[a-z]{2,}")
    coder = LinearSVC(C=0.1, tol=1e-2, random_state=0)
    coder.fit(counts.fit_transform(one.words for one in unlabelled), [one.coded for one in unlabelled])
    features = sparse.csr_matrix(np.where(np.abs(coder.coef_.T) > 0.1, coder.coef_.T, 0))
    return replace(lexicon, features=sparse.hstack([lexicon.features, _CODES * features], format="csr"))


def print_scores(folder: Path, labels: list[dict[str, Any]]) -> None:
    """Of the modes that rest on a narrative, against what the labels say that it tells."""
    reports = read_paths(*sorted({folder / label["file"] for label in labels}))
    by_id = {report.id: report for report in reports if isinstance(report, Report)}
    found, right = [], []
    for label in labels:
        told = (factor for factor in by_id[label["id"]].factors if factor.evidence[0].section == "narrative")
        given = {factor.mode: {factor.mode, *factor.broader} for factor in told}.values()
        allowed = {mode for choice in (*label["told"], *label["optional"]) for mode in choice.split("|")}
        found += [any(not modes.isdisjoint(choice.split("|")) for modes in given) for choice in label["told"]]
        right += [not modes.isdisjoint(allowed) for modes in given]
    print(f"Years left out: recall {sum(found)}/{len(found)}, precision {sum(right)}/{len(right)}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.fra", description=__doc__)
    parser.add_argument("corpus", type=Path, help="a folder with fra/legacy/ and the labels in fra/ to score on")
    folder = parser.parse_args().corpus / "fra"
    labels = [json.loads(line) for line in (folder / LABELS).read_text("utf-8").splitlines()]
    told = list(narratives(folder / "legacy", {Path(label["file"]).name for label in labels}))
    labelled = labelled_examples(told)
    modern = [replace(example, weight=_MODERN) for example in invented_examples()]
    lexicon = lexicon_of([one for one in told if one.accident not in labelled], [*labelled.values(), *modern])
    fit([*labelled.values(), *modern], lexicon).save(WEIGHTS["codes"])
    print(f"Wrote {WEIGHTS['codes']}, from {len(labelled):,} labelled narratives of {len(told):,}")
    print_scores(folder, labels)


if __name__ == "__main__":
    main()
