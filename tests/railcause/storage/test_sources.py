"""Which texts are one accident, and which copy is shown."""

from itertools import permutations

import pytest

import railcause
from invented import report_text, write_report
from ocr_damage import damage


def ingested(tmp_path, texts):
    """A new store of the named texts, ingested one at a time."""
    folder = tmp_path / "-".join(texts)
    store = railcause.open_store(folder / "store", create=True)
    for name, text in texts.items():
        (folder / name).write_text(text, "utf-8")
        store.ingest(folder / name)
    return store


def in_every_order(tmp_path, **texts):
    return [ingested(tmp_path, dict(order)) for order in permutations(texts.items())]


def graph_ids(store):
    return sorted(row["id"] for row in store.sparql("SELECT ?id { ?a a rc:Accident ; rc:id ?id }").rows)


SMUDGED = report_text().replace("passenger", "passcnger").replace("which", "whioh")


@pytest.mark.parametrize(
    "worse",
    [
        SMUDGED,
        SMUDGED.replace("8101", "3101"),
        SMUDGED.replace("INVESTIGATION NO. 8101", ""),
        SMUDGED.replace("March 9", "March 8"),
        SMUDGED.replace("Tarnwick", "Tamwick"),
        report_text().partition("Discussion")[0],
        "RETELLING: this is a retelling.\n" + report_text(),
    ],
    ids=["words", "number", "no number", "date", "place", "cut short", "retold"],
)
def test_the_better_copy_is_shown_whichever_comes_first(tmp_path, worse):
    for store in in_every_order(tmp_path, clean=report_text(), worse=worse):
        assert store.ids() == graph_ids(store) == ["icc-8101"]
        assert store.text("icc-8101") == report_text()


def test_real_reports_and_their_damaged_copies_are_one_accident_each(corpus, tmp_path, store):
    originals = sorted((corpus / "icc-full").glob("*.txt"))
    for seed in range(3):
        for path in originals:
            (tmp_path / f"{seed}-{path.name}").write_text(damage(path.read_text("utf-8"), 0.01, seed), "utf-8")
    store.ingest(*tmp_path.glob("[01]-*"), *originals, *tmp_path.glob("2-*"))
    assert sorted(store.accident(accident).file for accident in store.ids()) == list(map(str, originals))


def test_different_reports_stay_apart(corpus, store):
    texts = list(corpus.glob("icc-[fo][up]*/*.txt"))
    store.ingest(*texts)
    assert len(store.ids()) == len(texts) == 40


def test_a_misread_number_merges_nothing(tmp_path):
    other = report_text(date="June 2, 1948", place="Elderby", injured=30)
    for store in in_every_order(tmp_path, one=report_text(), other=other):
        reports = [store.accident(accident) for accident in store.ids()]
        assert {report.place for report in reports} == {"Tarnwick", "Elderby"}
        assert "also that of a different accident" in reports[0].warnings[-1]


def test_an_id_that_was_misread_goes_back_to_its_owner(tmp_path):
    other = report_text(number=8107, date="June 2, 1948", place="Elderby", injured=30)
    misread = other.replace("8107", "8101").replace("passenger", "passcnger")
    for store in in_every_order(tmp_path, one=report_text(), misread=misread, other=other):
        assert store.ids() == graph_ids(store) == ["icc-8101", "icc-8107"]
        assert store.accident("icc-8101").place == "Tarnwick"


def test_two_accidents_at_one_place_on_one_day_stay_apart(tmp_path):
    morning = report_text(number=8102).replace("4:10 p. m.", "7:35 a. m.")
    assert ingested(tmp_path, {"a": report_text(), "b": morning}).ids() == ["icc-8101", "icc-8102"]


def test_an_edited_copy_that_is_as_clean_replaces_the_first(store, tmp_path):
    store.ingest(write_report(tmp_path, "a.txt"), write_report(tmp_path, "b.txt", cause="a broken wheel"))
    assert [factor.mode for factor in store.accident("icc-8101").factors] == ["wheel-defect"]
    assert {outcome.status for outcome in store.ingest(tmp_path / "a.txt", tmp_path / "b.txt")} == {"unchanged"}
