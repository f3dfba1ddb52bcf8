import json

import pytest

import railcause
from commands import railcause as run
from invented import report_text, write_report
from railcause import NotFound, RailcauseError, UsageError

ID = "icc-8101"
CAUSE = "a broken rail, and by excessive speed on a curve"


@pytest.fixture
def held(store, tmp_path):
    store.ingest(write_report(tmp_path, cause=CAUSE))
    assert counted(store) == {"broken-rail": 0, "excessive-speed": 0}
    return store


def counted(store):
    """Each causal mode, with the number of accidents in which it is corrected."""
    return {row["mode"]: row["corrected"] for row in store.query("recurring-causes").rows}


def statuses(store):
    return [standing.status for standing in store.corrections.standings()]


def test_a_rejected_factor_leaves_every_count_and_stays_on_record(held):
    held.corrections.reject(ID, "broken-rail", note="It broke in the wreck.")
    assert counted(held) == {"excessive-speed": 0}
    (row,) = held.sparql("""SELECT * { ?f rc:role rc:role-rejected ; rc:basis rc:basis-corrected .
        ?c rc:corrects ?f ; rc:note ?note ; rc:madeAt ?time }""").rows
    assert (row["note"], row["time"][-1]) == ("It broke in the wreck.", "Z")


def test_confirming_marks_a_factor_and_keeps_its_basis(held):
    held.corrections.confirm(ID, "broken-rail")
    assert counted(held) == {"broken-rail": 1, "excessive-speed": 0}
    assert {factor.basis for factor in held.accident(ID).factors} == {"found"}


def test_reclassifying(held):
    held.corrections.reclassify(ID, "broken-rail", "track-geometry", role="contributing")
    assert counted(held) == {"track-geometry": 1, "excessive-speed": 0}
    (factor,) = [factor for factor in held.accident(ID).factors if factor.basis == "corrected"]
    assert (factor.role, factor.broader) == ("contributing", ["track-and-structures"])


def test_an_added_factor_points_at_its_quote(held):
    held.corrections.add(ID, "inadequate-lookout", "which resulted in the   injury")
    (evidence,) = held.accident(ID).factors[-1].evidence
    assert held.text(ID)[evidence.start : evidence.end] == evidence.quote == "which resulted\nin the injury"
    assert counted(held)["inadequate-lookout"] == 1


def test_the_same_correction_given_twice_is_stored_once(held):
    assert held.corrections.add(ID, "impairment", "“On time”") == held.corrections.add(ID, "impairment", "“On time”")
    assert [factor.evidence[0].quote for factor in held.accident(ID).factors if factor.method == "user"] == ["on time"]


def test_fixed_fields_reach_the_counts(held):
    for field, value in {"injured": 9, "state": "Indiana", "railroads": "N.Y.C.; Wabash", "weather": None}.items():
        held.corrections.set_field(ID, field, value)
    assert held.query("totals", {"state": "IN", "railroad": "New York Central"}).rows[0]["injured"] == 9
    assert held.accident(ID).weather is None


def test_undoing_each_restores_the_record(held):
    before, desk = held.accident(ID), held.corrections
    made = [
        desk.reclassify(ID, "broken-rail", "tampering"), desk.reject(ID, "excessive-speed"),
        desk.add(ID, "impairment", "on time"), desk.set_field(ID, "killed", 4), desk.confirm(ID, "tampering"),
    ]  # fmt: skip
    for correction in made:
        desk.undo(correction.id)
    assert held.accident(ID) == before
    assert statuses(held) == ["undone"] * 5


@pytest.mark.parametrize(
    ("call", "error", "complaint"),
    [
        (lambda desk: desk.add(ID, "tampering", "words that are not there"), UsageError, "not in the report's text"),
        (lambda desk: desk.add(ID, "tampering", " "), UsageError, "not in the report's text"),
        (lambda desk: desk.add(ID, "gremlins", "on time"), UsageError, "no failure mode"),
        (lambda desk: desk.add(ID, "tampering", "on time", role="main"), UsageError, "role must be"),
        (lambda desk: desk.reject(ID, "f9"), UsageError, "does not name one factor"),
        (lambda desk: desk.set_field(ID, "date", "1951-02-30"), UsageError, "date must be"),
        (lambda desk: desk.set_field(ID, "date", "0200-01-01"), UsageError, "between the year 1800 and today"),
        (lambda desk: desk.set_field(ID, "date", "2900-01-01"), UsageError, "between the year 1800 and today"),
        (lambda desk: desk.dismiss(ID, "warning"), UsageError, "does not name one item"),
        (lambda desk: desk.dismiss("icc-1", "warning"), NotFound, "no accident"),
        (lambda desk: desk.set_field(ID, "id", "x"), UsageError, "no field"),
        (lambda desk: desk.reject("icc-1", "f1"), NotFound, "no accident"),
        (lambda desk: desk.undo("abc"), NotFound, "no correction"),
    ],
)
def test_a_wrong_correction_is_refused_and_leaves_nothing(held, call, error, complaint):
    before = held.accident(ID)
    with pytest.raises(error, match=complaint):
        call(held.corrections)
    assert (held.accident(ID), statuses(held)) == (before, [])


def test_corrections_survive_a_new_copy_even_where_they_changed_the_date(held, tmp_path):
    held.corrections.reject(ID, "excessive-speed")
    held.corrections.set_field(ID, "date", "1960-01-01")
    held.corrections.set_field(ID, "place", "Elderby")
    held.ingest(write_report(tmp_path, cause="excessive speed on a curve, and by a broken rail"))
    assert (held.ids(), held.accident(ID).date, counted(held)) == ([ID], "1960-01-01", {"broken-rail": 0})


def test_corrections_follow_an_accident_whose_number_is_put_right(store, tmp_path):
    (tmp_path / "smudged.txt").write_text(report_text(number=3101).replace("passenger", "passcnger"))
    store.ingest(tmp_path / "smudged.txt")
    store.corrections.set_field("icc-3101", "killed", 1)
    store.ingest(write_report(tmp_path))
    assert (store.accident(ID).killed, store.corrections.standings()[0].correction.accident) == (1, ID)


def test_one_that_no_longer_applies_is_reported_and_applies_again_when_it_can(held, tmp_path):
    held.corrections.reject(ID, "excessive-speed")
    (outcome,) = held.ingest(write_report(tmp_path))
    assert "no longer applies" in outcome.warnings[0]
    assert "no longer applies" in held.review()[0].detail
    held.ingest(write_report(tmp_path, cause=CAUSE))
    assert (statuses(held), counted(held)) == (["applied"], {"broken-rail": 0})


def test_removing_a_report_keeps_its_corrections_off_a_different_accident(held, tmp_path):
    held.corrections.set_field(ID, "killed", 5)
    held.remove(ID)
    assert (held.ids(), counted(held), held.search("Tarnwick")) == ([], {}, [])
    assert statuses(held) == ["no longer applies: the accident is not in the store"]
    assert [item.reason for item in held.review()] == ["correction"]
    held.ingest(write_report(tmp_path, place="Elderby", date="June 2, 1948"))
    assert held.accident(ID).killed == 0
    assert "made for an accident at Tarnwick" in statuses(held)[0]


def test_sharing(held, tmp_path):
    rejection = held.corrections.reject(ID, "broken-rail")
    held.corrections.export_file(tmp_path / "first.json")
    other = railcause.open_store(tmp_path / "other", create=True)
    assert "not in the store" in other.corrections.import_file(tmp_path / "first.json")[0].status
    other.ingest(tmp_path / "report.txt")
    assert other.accident(ID) == held.accident(ID)
    held.corrections.undo(rejection.id)
    held.corrections.export_file(tmp_path / "second.json")
    assert [s.status for s in other.corrections.import_file(tmp_path / "second.json")] == ["undone"]
    assert other.corrections.import_file(tmp_path / "first.json") == []
    assert "broken-rail" in counted(other)


@pytest.mark.parametrize("content", ["", "[1]", json.dumps({"railcause_corrections": 2, "corrections": []})])
def test_a_bad_file_is_refused_by_name(held, tmp_path, content):
    (tmp_path / "bad.json").write_text(content)
    with pytest.raises(RailcauseError, match=r"bad\.json: not a file of corrections"):
        held.corrections.import_file(tmp_path / "bad.json")


def test_the_samples_cannot_be_corrected(samples):
    with pytest.raises(UsageError, match="samples cannot be changed"):
        samples.corrections.reject("icc-2499", "f1")


def test_the_review_list_puts_unclassified_causes_and_warnings_first(four):
    assert [(item.accident, item.reason) for item in four.review()] == [
        ("icc-3", "unclassified cause"), ("icc-2", "suggested cause"), ("icc-1", "warning"),
        ("icc-3", "finding without a mode"), ("icc-2", "missing fields"), ("icc-3", "missing fields"),
    ]  # fmt: skip


def test_the_command_line(held, tmp_path):
    where = ("--store", held.path)
    made = run("correct", "reject", ID, "broken-rail", "--note", "Wreck damage.", *where).stdout
    shown = run("show", ID, *where).stdout
    assert "(rejected, corrected)" in shown
    assert "Wreck damage." in shown
    run("correct", "undo", made.split()[1], *where)
    run("correct", "set", ID, "killed", "many", *where, expect=2)
    assert "undone" in run("correct", "list", *where).stdout
    run("remove", ID, *where)
    assert held.ids() == []
