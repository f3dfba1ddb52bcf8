import pytest

from board_reports import tsb_text
from railreports.models.classifier import Classifier, Label, shipped_classifier
from railreports.pipeline import read_text

FINDING = "The rail gave way under the train."
SUPPORT = "The rail gave way because it had snapped at a flaw."


class Scripted(Classifier):
    """It is unsure of the finding, and sure of a sentence that says "snapped"."""

    def labels(self, passage, threshold, kind="cause"):
        probability = 0.95 if "snapped" in passage else 0.6 if "gave way" in passage else 0
        return [Label("broken-rail", probability, None, [], [passage])] if probability >= threshold else []


@pytest.mark.parametrize(
    ("analysis", "quotes"),
    [
        (SUPPORT, [[FINDING, SUPPORT]]),
        ("The rail gave way at about noon.", []),
        ("That the rail had snapped was ruled out.", []),
    ],
)
def test_the_analysis_settles_a_doubtful_mode_and_is_quoted(analysis, quotes):
    text = tsb_text(causes=FINDING).replace("Findings as to causes", f"Analysis\n\n{analysis}\n\nFindings as to causes")
    report = read_text(text, classifier=Scripted(shipped_classifier("findings")._model))
    assert [[one.quote for one in f.evidence] for f in report.factors if f.mode == "broken-rail"] == quotes
