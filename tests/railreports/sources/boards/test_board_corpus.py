"""The shipped model was trained on these reports, so this guards against regressions and estimates nothing."""

import pytest

from railreports import read_paths
from railreports.scoring import score_folder

FLOORS = {
    "fields right": 0.9, "fields given that are right": 0.96, "findings kept": 0.95,
    "findings given that are causes": 0.9, "cause recall": 0.85, "cause precision": 0.9,
}  # fmt: skip


@pytest.mark.parametrize("board", ["tsb", "raib", "ntsb"])
def test_scores(corpus, board):
    shares = {measure: sum(marks) / len(marks) for measure, marks in score_folder(corpus / board).marks.items()}
    assert {measure: shares[measure] for measure, floor in FLOORS.items() if shares[measure] < floor} == {}


def test_the_aspect_misread_in_snow(corpus):
    (report,) = read_paths(corpus / "tsb/R10Q0011.html")
    found = {factor.mode: factor.basis for factor in report.factors if factor.is_causal}
    assert found.items() >= {
        ("misread-aspect", "probable"),
        ("fatigue", "probable"),
        ("restricted-visibility", "found"),
    }
