"""The review list can be finished."""

from pathlib import Path

import pytest

import railcause
from board_reports import tsb_text
from commands import railcause as run
from invented import report_text

FINDING = "It was a Tuesday in Lent."
FILES = [
    ("odd.txt", report_text(cause="a broken rail, and by gremlins", discussion="The flagman was asleep.").encode()),
    ("board.txt", tsb_text(causes=f"1. A rail broke under the train.\n2. {FINDING}").encode()),
    ("other.txt", (Path(__file__).parents[3] / "labelled" / "batch-r" / "cz-di.txt").read_bytes()),
]


@pytest.fixture
def listed(store):
    store.ingest(*FILES)
    return store


def test_every_item_can_be_dismissed_which_changes_no_count_travels_and_is_undone(listed, tmp_path):
    before, causes = listed.review(), listed.query("recurring-causes").rows
    assert {"unclassified cause", "suggested cause", "warning", "finding without a mode"} <= {i.reason for i in before}
    assert any("without a profile" in item.detail for item in before)
    made = [listed.corrections.dismiss(item.accident, item) for item in before]
    listed.rebuild()
    assert (listed.review(), listed.query("warnings").rows, listed.query("recurring-causes").rows) == ([], [], causes)
    assert listed.check().violations == []

    listed.corrections.export_file(tmp_path / "shared.json")
    other = railcause.open_store(tmp_path / "other", create=True)
    other.corrections.import_file(tmp_path / "shared.json")
    assert other.review() == []
    other.ingest(*FILES)
    assert other.review() == []

    for correction in made:
        listed.corrections.undo(correction.id)
    assert listed.review() == before


def test_the_command_line_classifies_and_dismisses_by_a_reason_or_a_few_words(listed):
    where = ("--store", listed.path)
    assert "unclassified cause: " in run("correct", "dismiss", "icc-8101", "gremlins", *where, expect=2).stderr
    said = run("correct", "dismiss", "icc-8101", "fatigue", *where).stdout
    assert "dismissed the suggested cause “Fatigue" in said
    run("correct", "dismiss", "icc-8101", "warning", *where)
    run("correct", "classify", "icc-8101", "gremlins", "tampering", *where)
    run("correct", "classify", "tsb-R09M0901", "tuesday", "severe-weather", *where)
    assert listed.review("icc-8101") == listed.review("tsb-R09M0901") == []
    assert [factor.mode for factor in listed.accident("icc-8101").factors] == ["broken-rail", "tampering"]
    added = listed.accident("tsb-R09M0901").factors[-1]
    assert (added.mode, added.finding, added.evidence[0].quote) == ("severe-weather", "n2", FINDING)
    run("correct", "undo", said.split()[1], *where)
    assert "suggested cause" in run("review", "icc-8101", *where).stdout


def test_a_correction_for_an_absent_accident_names_it_and_can_be_dismissed(store):
    store.ingest(FILES[0])
    store.corrections.set_field("icc-8101", "killed", 5)
    store.remove("icc-8101")
    (item,) = store.review()
    assert item.detail == "set killed to 5: icc-8101 (Tarnwick, 1951-03-09) is not in the store"
    store.corrections.dismiss("icc-8101", "correction")
    assert store.review() == []
    store.ingest(FILES[0])
    assert [amendment.change for amendment in store.accident("icc-8101").corrections] == ["set killed to 5"]
