"""python -m training CORPUS: scores the recipe on reports that it has not seen, then trains the shipped model."""

import argparse
from collections import defaultdict
from pathlib import Path

from railreports.models.classifier import WEIGHTS, Classifier
from railreports.models.linear import LinearModel
from railreports.pipeline import read_text
from railreports.scoring import Score, load_labelled_modes
from training.examples import FOLDS, Example, LabelledReport, invented_examples, labelled_reports, stated_examples
from training.fitting import Lexicon, calibrated, calibration, fit


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("corpus", type=Path, help="a folder with a labelled folder for each board")
    parser.add_argument("--tune", action="store_true", help="only cross-validate, and leave the held-out fifth unread")
    parser.add_argument("--misses", action="store_true", help="list the misses of the cross-validation")
    parser.add_argument("--output", type=Path, default=WEIGHTS["findings"])
    options = parser.parse_args()
    reports = list(labelled_reports(options.corpus))
    if not reports:
        parser.error(f"{options.corpus} holds no labelled folder of a board")
    invented, labelled_modes = [*invented_examples(), *stated_examples()], load_labelled_modes(options.corpus)
    seen = [report for report in reports if report.fold]
    lexicon = _lexicon(seen, invented)

    def train(on: list[LabelledReport], lexicon: Lexicon) -> LinearModel:
        return fit([*_examples(on), *invented], lexicon)

    folds = [[report for report in seen if report.fold == fold] for fold in range(1, FOLDS)]
    trials = [(train([one for one in seen if one.fold != fold[0].fold], lexicon), fold) for fold in folds]
    line = calibration([(model, _examples(fold)) for model, fold in trials])
    trials = [(calibrated(model, *line), fold) for model, fold in trials]
    _print_scores("Cross-validated by report", trials, labelled_modes, misses=options.misses)
    model = calibrated(train(seen, lexicon), *line)
    if not options.tune:
        _print_scores("Held out", [(model, [one for one in reports if not one.fold])], labelled_modes, misses=False)
        model = calibrated(train(reports, _lexicon(reports, invented)), *line)
    model.save(options.output)
    print(f"Wrote {options.output}: {len(model.idf):,} terms, {options.output.stat().st_size:,} bytes")


def _examples(reports: list[LabelledReport]) -> list[Example]:
    return [example for report in reports for example in report.examples]


def _lexicon(reports: list[LabelledReport], invented: list[Example]) -> Lexicon:
    return Lexicon.of([*(report.text for report in reports), *(example.text for example in invented)])


def _print_scores(
    title: str, trials: list[tuple[LinearModel, list[LabelledReport]]], labelled_modes: set[str] | None, *, misses: bool
) -> None:
    scores: dict[str, Score] = defaultdict(Score)
    for model, reports in trials:
        for one in reports:
            scores[one.source].add(one.labels, read_text(one.text, one.labels.file, Classifier(model)), labelled_modes)
    print(title)
    for source, score in scores.items():
        for measure, marks in sorted(score.marks.items()):
            print(f"  {source:5} {measure:32} {sum(marks):4}/{len(marks):<4} {sum(marks) / len(marks):.3f}")
        if misses:
            print(*(f"    {miss}" for miss in score.misses), sep="\n")


if __name__ == "__main__":
    main()
