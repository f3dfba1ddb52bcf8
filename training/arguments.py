"""python -m training.arguments CORPUS: trains the two models that read an ICC report's argument."""

import argparse
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pycrfsuite

from railreports.document.sentences import Sentence
from railreports.document.speakers import attribute_speakers
from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.extract.causes.argued.stance_features import features_of
from railreports.extract.causes.argued.statements import names_cause
from railreports.models import stances
from railreports.models.classifier import WEIGHTS
from railreports.models.stances import Stance, StanceModel
from training.examples import FOLDS, Example, invented_examples, labelled_reports, stated_examples
from training.fitting import Lexicon, fit

PASSAGES = Path(__file__).with_name("stances")

_FEWEST_USES = 2
_SETTINGS = {"c1": 0.02, "c2": 3.0, "max_iterations": 100, "feature.possible_states": True}
_MODERN = 0.25  # the weight of a board's wording, beside 1 for a sentence in the ICC's idiom


@dataclass(frozen=True)
class LabelledSentence:
    stance: str
    modes: list[str]
    text: str


Passage = list[LabelledSentence]


def labelled_passages() -> Iterator[Passage]:
    for path in sorted(PASSAGES.glob("*.tsv")):
        for block in path.read_text("utf-8").strip().split("\n\n"):
            rows = (line.split("\t") for line in block.strip().splitlines())
            yield [
                LabelledSentence(stance, [] if modes == "-" else modes.split(","), text) for stance, modes, text in rows
            ]


def readings_of(passage: Passage) -> list[SentenceReading]:
    sentences = [Sentence(one.text, 0, len(one.text), "discussion") for one in passage]
    attribute_speakers(sentences)
    return [SentenceReading(one, by_witness=bool(one.speaker), names_cause=names_cause(one.text)) for one in sentences]


def fit_stances(passages: list[Passage]) -> StanceModel:
    sequences = [list(features_of(readings_of(passage))) for passage in passages]
    uses = Counter(name for sequence in sequences for features in sequence for name in features)
    names = sorted(name for name, count in uses.items() if count >= _FEWEST_USES)
    rows = {name: row for row, name in enumerate(names)}
    trainer = pycrfsuite.Trainer(params=_SETTINGS, verbose=False)
    for sequence, passage in zip(sequences, passages, strict=True):
        items = [
            {str(rows[name]): features[name] for name in sorted(features) if name in rows} for features in sequence
        ]
        trainer.append(items, [one.stance for one in passage])
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(path := f"{folder}/crf")
        with pycrfsuite.Tagger().open(path) as tagger:
            fitted = tagger.info()
    weights = np.zeros((len(rows), len(Stance._fields)), np.float32)
    for (row, stance), weight in fitted.state_features.items():
        weights[int(row), Stance._fields.index(stance)] = weight
    steps = [[fitted.transitions.get((first, second), 0) for second in Stance._fields] for first in Stance._fields]
    used = np.flatnonzero(np.abs(weights).max(axis=1))
    return StanceModel({names[row]: at for at, row in enumerate(used)}, weights[used], np.array(steps, np.float32))


def stance_accuracy(passages: list[Passage]) -> float:
    """On a held-out fifth of the passages."""
    model = fit_stances([passage for at, passage in enumerate(passages) if at % FOLDS])
    marks = [
        Stance._fields[int(np.argmax(stance))] == one.stance
        for passage in passages[::FOLDS]
        for stance, one in zip(model.stances(list(features_of(readings_of(passage)))), passage, strict=True)
    ]
    return sum(marks) / len(marks)


def subject_examples(passages: list[Passage]) -> list[Example]:
    own = [Example(one.text, dict.fromkeys(one.modes, 1.0), 1.0) for passage in passages for one in passage]
    stated = [replace(example, weight=1.0) for example in stated_examples()]
    return [*own, *stated, *(replace(example, weight=_MODERN) for example in invented_examples())]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.arguments", description=__doc__)
    parser.add_argument("corpus", type=Path, help="its boards' reports teach which words are alike")
    options = parser.parse_args()
    passages = list(labelled_passages())
    print(f"Stances right on a fifth of {len(passages):,} passages, held out: {stance_accuracy(passages):.3f}")
    fit_stances(passages).save(stances.WEIGHTS)
    examples = subject_examples(passages)
    texts = [*(one.text for one in examples), *(report.text for report in labelled_reports(options.corpus))]
    fit(examples, Lexicon.of(texts)).save(WEIGHTS["prose"])
    print(f"Wrote {stances.WEIGHTS} and {WEIGHTS['prose']}")


if __name__ == "__main__":
    main()
