"""Suggested causes, breaches of rules and the railroad at fault, as the store answers for them."""

import pytest
from msgspec.structs import replace

from commands import railcause as run
from invented import report_text, write_report
from railcause import UsageError
from railcause.storage.corrections.model import Correction
from railcause.storage.corrections.overlay import overlay
from railreports import read_text

ID = "icc-8101"
ASLEEP = "The flagman was asleep."
TWO_ROADS = """INTERSTATE COMMERCE COMMISSION

On May 4, 1931, there was a side collision between a train of the Erie Railroad and a train of the Wabash Railway at
Orrin, Ohio, which resulted in the injury of 5 employees.

Conclusions

This accident was caused by the failure of the Wabash engineman to obey a stop signal.
"""


def modes(store, **params):
    return {row["mode"] for row in store.query("recurring-causes", params).rows}


def test_a_suggestion_counts_only_once_it_is_accepted(store, tmp_path):
    store.ingest(write_report(tmp_path, discussion=ASLEEP))
    assert modes(store) == {"broken-rail"}
    assert (store.review()[0].reason, store.review()[0].detail) == ("suggested cause", f"fatigue: {ASLEEP}")
    accepted = store.corrections.accept(ID, "fatigue")
    assert modes(store) == {"broken-rail", "fatigue"}
    assert not store.query("suggested-causes").rows
    store.corrections.undo(accepted.id)
    assert [row["mode"] for row in store.query("suggested-causes").rows] == ["fatigue"]


def test_accepting_what_is_not_suggested_lists_what_is(store, tmp_path):
    store.ingest(write_report(tmp_path, discussion=ASLEEP))
    with pytest.raises(UsageError, match="its suggestions are: fatigue"):
        store.corrections.accept(ID, "tampering")
    assert "added" in run("correct", "accept", ID, "fatigue", "--store", store.path).stdout
    assert "fatigue" in modes(store)


@pytest.mark.parametrize(("action", "role"), [("confirm", "contributing"), ("reject", "rejected")])
def test_a_correction_of_a_factor_that_is_now_only_suggested_still_applies(action, role):
    report = read_text(text := report_text(discussion=ASLEEP))
    made = Correction(id="0a1b2c3d", accident=ID, action="confirm", time="", mode="impairment", quote=ASLEEP)
    assert overlay(report, text, [replace(made, action=action, role="contributing")]) == {}
    assert (report.factors[-1].mode, report.factors[-1].role, report.suggestions) == ("fatigue", role, [])


def test_a_cause_counts_against_a_bystander_only_by_default(store, tmp_path):
    (tmp_path / "two.txt").write_text(TWO_ROADS)
    store.ingest(tmp_path / "two.txt")
    assert modes(store, railroad="Erie") == modes(store, railroad="Wabash", fault=True) == {"signal-not-obeyed"}
    assert modes(store, railroad="Erie", fault=True) == set()
    assert len(store.query("causes-by-railroad").rows) == 2
    assert [row["railroad"][:6] for row in store.query("causes-by-railroad-at-fault").rows] == ["Wabash"]
    with pytest.raises(UsageError, match="needs the parameter railroad"):
        modes(store, fault=True)


def test_an_inferred_breach_goes_with_its_cause_and_is_never_false(store, tmp_path):
    rule = "Rule 99 provides that the flagman must go back to protect his train."
    store.ingest(write_report(tmp_path, discussion=rule, cause="failure to provide flag protection"))
    (cited,) = store.query("rules-cited").rows
    assert (cited["violated"], cited["inferred"]) == (0, 1)
    store.corrections.reject(ID, "inadequate-protection")
    assert [(row["violated"], row["breach"]) for row in store.query("rule-citations").rows] == [("not stated", None)]
    assert not store.sparql("SELECT * { ?citation rc:isViolated ?flag }").rows
