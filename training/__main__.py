"""python -m training CORPUS: trains the two models that read a board's report, and scores them on held-out reports."""

import argparse
import tempfile
from pathlib import Path

from railreports.data_files import PACKAGE
from railreports.models import encoder
from railreports.models.classifier import CALIBRATION, WEIGHTS, Classifier
from railreports.models.encoder import Encoder
from railreports.models.linear import load_model
from railreports.scoring import FACT_LABELS
from training.directions import save_directions
from training.encoder.fitting import fine_tune
from training.encoder.network import base_tokenizer, export
from training.examples import LabelledReport, invented_examples, labelled_reports, stated_examples
from training.fitting import Lexicon, fit
from training.held_out import calibration, print_scores, save_calibration
from training.passages import invented_passages, other_boards_passages, real_passages


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("corpus", type=Path, help="a folder with a labelled folder for each board")
    parser.add_argument("--tune", action="store_true", help="only score the recipe, and leave the shipped models alone")
    parser.add_argument("--misses", action="store_true", help="list the misses on the held-out reports")
    parser.add_argument("--epochs", type=int, default=7, help="of the encoder")
    options = parser.parse_args()
    reports = list(labelled_reports(options.corpus))
    if not reports:
        parser.error(f"{options.corpus} holds no labelled folder of a board")
    held_out = [report for report in reports if report.is_held_out]
    seen = [report for report in reports if not report.is_held_out]
    if not options.tune:
        save_directions(seen, options.corpus / "facts" / FACT_LABELS, PACKAGE / "models" / "directions.toml")
    with tempfile.TemporaryDirectory() as folder:
        trial = Path(folder, "linear.npz"), Path(folder, "encoder.onnx")
        train(seen, options.corpus, options.epochs, *trial)
        models = load_model(trial[0]), Encoder(trial[1])
        lines = calibration(Classifier(*models), held_out)
        print_scores(Classifier(*models, lines), held_out, options.corpus, misses=options.misses)
    if not options.tune:
        train(reports, options.corpus, options.epochs, WEIGHTS["findings"], encoder.WEIGHTS)
        save_calibration(lines, CALIBRATION)
        print(f"Wrote {WEIGHTS['findings']}, {encoder.WEIGHTS} and {CALIBRATION}")


def train(reports: list[LabelledReport], corpus: Path, epochs: int, linear_path: Path, encoder_path: Path) -> None:
    invented = [*invented_examples(), *stated_examples()]
    lexicon = Lexicon.of([*(report.text for report in reports), *(example.text for example in invented)])
    linear = fit([*(example for report in reports for example in report.examples), *invented], lexicon)
    linear.save(linear_path)
    real = [passage for report in reports for passage in real_passages(report)]
    print(f"Fine-tuning the encoder on {len(real):,} passages of {len(reports)} reports")
    passages, tokenizer = [*real, *other_boards_passages(corpus / "any-board"), *invented_passages()], base_tokenizer()
    export(fine_tune(passages, tokenizer, linear.modes, epochs), tokenizer, linear.modes, encoder_path)


if __name__ == "__main__":
    main()
