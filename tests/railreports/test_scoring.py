import json
from pathlib import Path

import pytest

from invented import report_text, write_report
from railreports import Refused
from railreports.records import Observation, Overrun, Person, Report, Rule, Train
from railreports.scoring import Score, score_folder
from railreports.scoring.facts import FactLabels


def labelled(folder, *lines, name="gold.jsonl"):
    (folder / name).write_text("\n".join(map(json.dumps, lines)))
    return folder


def test_rights_and_misses_are_counted(tmp_path):
    write_report(tmp_path)
    right = {"file": "report.txt", "state": "OH", "railroads": ["The Erie R.R."], "primary": ["broken-rail"]}
    wrong = {"file": "x", "text": report_text(), "injured": 7, "primary": ["tampering"], "never": ["broken-rail"]}
    score = score_folder(labelled(tmp_path, right, wrong, {"file": "gone.txt", "killed": 0}))
    assert score.marks == {
        "fields right": [True, True, False, False],
        "fields given that are right": [True, True, False],
        "primary cause recall": [True, False],
        "factor precision": [True, False],
        "traps avoided": [False],
    }
    assert "x: injured is 6, not 7" in score.misses


def test_a_bad_label_is_named_by_its_line(tmp_path):
    with pytest.raises(Refused, match=r"line 2: .*killed"):
        score_folder(labelled(tmp_path, {"file": "a"}, {"file": "b", "killed": "two"}))


def test_facts_are_marked_against_what_must_and_may_be_found():
    report = Report(
        id="r",
        file="r",
        trains=[Train("Q-101"), Train("77"), Train("9"), Train(None)],
        observations=[Observation("12 L", "stop", "report", []), Observation("12 L", "proceed", "witness", [])],
        rules=[Rule("r1", "104(b)", violated=True), Rule("r2", "6.27"), Rule("r3", "GE/RT8000/T3")],
        people=[Person("p1", "operator", hours_on_duty=7.9), Person("p2", "engineer", hours_awake=20)],
        overruns=[Overrun("12 L", None, None, [])],
    )
    labels = FactLabels(
        "r",
        trains=["101|Q101", "5"],
        trains_also=["77"],
        showed=["12L stop|dark"],
        rules=["104", "62.7", "T3"],
        breached=["104"],
        crew_facts=["signalman hours_on_duty 8", "engineer hours_awake 12"],
        overrun=False,
    )
    score = Score()
    score.add(labels, report, None)
    assert score.marks == {
        "trains recall": [True, False],
        "trains precision": [True, False, True],
        "showed recall": [True],
        "showed precision": [True],
        "rules recall": [True, False, True],
        "rules precision": [True, False, True],
        "breached recall": [True],
        "breached precision": [True],
        "crew facts recall": [True, False],
        "crew facts precision": [False, True],
        "overrun precision": [False],
    }
    assert "r: trains: 9 is not labelled" in score.misses


def test_labels_of_facts_may_name_reports_in_another_folder(tmp_path):
    (reports := tmp_path / "reports").mkdir()
    write_report(reports)
    score = score_folder(labelled(tmp_path, {"file": "report.txt", "overrun": True}, name="facts.jsonl"), reports)
    assert score.misses == ["report.txt: no overrun"]


def test_a_quantity_without_its_number_is_refused(tmp_path):
    with pytest.raises(Refused, match=r"facts.jsonl.*line 1: .*crew_facts"):
        score_folder(labelled(tmp_path, {"file": "a", "crew_facts": ["engineer hours_awake long"]}, name="facts.jsonl"))


FIELDS = {"fields right": 0.97, "fields given that are right": 0.99, "primary cause recall": 0.95}
FLOORS = {
    "icc-full": dict.fromkeys([*FIELDS, "traps avoided"], 1.0)
    | dict.fromkeys(["factor precision", "contributing recall", "link recall", "noted and ruled-out recall"], 0.9),
    "icc-openings": FIELDS | {"factor precision": 0.95},
    "icc-fiction": FIELDS | {"contributing recall": 0.85, "factor precision": 0.9, "traps avoided": 0.95},
}


@pytest.mark.parametrize("folder", FLOORS)
def test_accuracy_on_the_corpus(corpus, folder):
    score = score_folder(corpus / folder)
    for measure, floor in FLOORS[folder].items():
        assert sum(score.marks[measure]) / len(score.marks[measure]) >= floor, (measure, score.misses)


BATCHES = Path(__file__).parents[1] / "labelled"
FACT_FLOORS = dict.fromkeys(
    [f"{key} {measure}" for key in ("trains", "signals", "rules", "crew") for measure in ("recall", "precision")], 0.9
) | {"showed precision": 0.9, "crew facts precision": 0.9, "crew facts recall": 0.55, "recommendations recall": 0.85}
FACT_FLOORS |= {"links recall": 0.25, "links precision": 0.85}


def test_accuracy_of_the_boards_facts(corpus):
    score = score_folder(BATCHES / "board-facts", corpus)
    for measure, floor in FACT_FLOORS.items():
        assert sum(score.marks[measure]) / len(score.marks[measure]) >= floor, (measure, score.misses)


WHOLE_REPORTS = FIELDS | {
    "primary cause recall": 0.85, "contributing recall": 0.7, "factor precision": 0.85, "traps avoided": 0.9,
    "fields given that are right": 0.97,
}  # fmt: skip
MISLEADING = {
    "primary cause recall": 0.8, "contributing recall": 0.5, "factor precision": 0.85, "traps avoided": 0.95,
    "noted and ruled-out recall": 0.45, "cause laid to the right railroad": 0.7,
}  # fmt: skip
LITERARY = {"primary cause recall": 0.65, "factor precision": 0.78, "traps avoided": 0.92}


@pytest.mark.parametrize(("batches", "floors"), [("abcde", WHOLE_REPORTS), ("fgh", LITERARY), ("ijklmno", MISLEADING)])
def test_accuracy_on_the_invented_batches(batches, floors):
    for batch in batches:
        score = score_folder(BATCHES / f"batch-{batch}")
        for measure, floor in floors.items():
            assert sum(score.marks[measure]) / len(score.marks[measure]) >= floor, (batch, measure, score.misses)
