"""Boards' reports in a store, and those that an earlier release took for the ICC's."""

import csv
import zipfile

import pytest

from board_reports import ntsb_text, raib_text, tsb_text
from commands import railcause as run
from invented import report_text
from railcause.storage import database, sources
from railreports import Evidence, Factor, Report
from railreports.batch import FileReading, Reading
from railreports.files import STORE_FILE

CAUSES = (
    "1. A rail broke under the train.\n2. It was a Tuesday in Lent.\n3. The crew was fatigued.\n4. The engineer was "
    "asleep."
)


@pytest.fixture
def mixed(store):
    texts = {"t": tsb_text(causes=CAUSES), "r": raib_text(), "n": ntsb_text(), "i": report_text()}
    store.ingest(*((f"{name}.txt", text.encode()) for name, text in texts.items()))
    return store


def test_sources_and_countries_filter_and_are_named_when_pooled(mixed):
    assert mixed.counts() == {"icc": 1, "ntsb": 1, "raib": 1, "tsb": 1}
    assert [row["id"] for row in mixed.query("accidents", {"country": "canada,UK"}).rows] == [
        "tsb-R09M0901",
        "raib-2019-07",
    ]
    (note,) = mixed.query("recurring-causes", {"country": "US"}).notes
    assert "two sources: the ICC" in note and "the NTSB" in note and "TSB chooses the" not in note
    assert mixed.query("recurring-causes", {"country": "CA"}).notes == []


def test_impairment_still_finds_its_narrower_modes(mixed):
    assert [
        (row["mode"], row["accidents"]) for row in mixed.query("recurring-causes", {"mode": "impairment"}).rows
    ] == [("fatigue", 1)]
    assert mixed.sparql("SELECT ?id { ?a rc:causalMode rc:mode-impairment ; rc:id ?id }").rows == [
        {"id": "tsb-R09M0901"}
    ]


def test_a_finding_without_a_mode_is_shown_found_exported_and_listed(mixed, tmp_path):
    assert "“It was a Tuesday in Lent.”" in run("show", "tsb-R09M0901", "--store", mixed.path).stdout
    assert [hit.accident for hit in mixed.search("Lent")] == ["tsb-R09M0901"]
    assert mixed.query("unclassified-causes").rows == []
    assert [(item.reason, item.detail) for item in mixed.review()] == [
        ("finding without a mode", "It was a Tuesday in Lent.")
    ]
    assert mixed.sparql('ASK { ?f a rc:Finding ; rc:findingText "It was a Tuesday in Lent." }').rows
    assert "It was a Tuesday in Lent." in dict(mixed.to_networkx().nodes(data="label")).values()
    mixed.export(tmp_path / "tables.zip", "csv")
    with zipfile.ZipFile(tmp_path / "tables.zip") as tables:
        rows = list(csv.DictReader(tables.read("findings.csv").decode().splitlines()))
    assert ("n2", "causal") in [(row["id"], row["level"]) for row in rows]
    mixed.corrections.add("tsb-R09M0901", "severe-weather", "Tuesday in Lent")
    assert mixed.review() == []
    assert mixed.check().violations == []


def test_a_correction_touches_only_the_finding_that_it_was_made_on(mixed):
    first, second = (
        one.id for one in mixed.accident("tsb-R09M0901").factors if one.mode == "fatigue" and one.is_causal
    )
    mixed.corrections.reject("tsb-R09M0901", second)
    roles = {factor.id: factor.role for factor in mixed.accident("tsb-R09M0901").factors}
    assert (roles[first], roles[second]) == ("contributing", "rejected")


def test_the_whole_report_outranks_the_page_that_announces_it(store):
    page = tsb_text().partition("Summary")[0] + "View final report"
    store.ingest(("whole.txt", tsb_text().encode()), ("page.txt", page.encode()))
    assert (store.ids(), store.accident("tsb-R09M0901").file) == (["tsb-R09M0901"], "whole.txt")


@pytest.fixture
def misfiled(store):
    """As the first release stored a Canadian report: under a number, a date and a place that it had misread."""
    text = tsb_text(causes=CAUSES)
    start = text.index("said to be tired")
    tired = Factor(
        "f1",
        "impairment",
        ["crew-alertness"],
        "contributing",
        "found",
        [Evidence("said to be tired", start, start + 16)],
    )
    record = Report(
        id="icc-2009", file="t.txt", number=2009, date="1998-01-01", place="Alder", injured=2009, factors=[tired]
    )
    with (
        database.connect(store.path / STORE_FILE) as connection,
        database.transaction(connection, write=True) as db,
    ):
        sources.add(db, FileReading("t.txt", "t.txt", "digest"), Reading(record, text))
    store.corrections.reject("icc-2009", "impairment")
    store.corrections.set_field("icc-2009", "weather", "sleet")
    return store


def test_rebuild_gives_a_misfiled_report_its_id_and_keeps_its_corrections(misfiled, tmp_path):
    misfiled.corrections.export_file(tmp_path / "old.json")
    assert (misfiled.ids(), misfiled.accident("icc-2009").injured) == (["icc-2009"], 2009)
    assert misfiled.rebuild() == []
    report = misfiled.accident("icc-2009")
    assert (misfiled.counts(), report.id, report.injured, report.weather) == ({"tsb": 1}, "tsb-R09M0901", 0, "sleet")
    assert [factor.mode for factor in report.factors if factor.is_causal] == ["broken-rail"]
    assert [row["id"] for row in misfiled.query("accidents", {"id": "icc-2009"}).rows] == ["tsb-R09M0901"]
    assert [standing.status for standing in misfiled.corrections.standings("icc-2009")] == ["applied"] * 2
    assert misfiled.corrections.import_file(tmp_path / "old.json") == []
    assert misfiled.rebuild() == []
    misfiled.remove("icc-2009")
    assert misfiled.ids() == []


def test_a_misfiled_report_joins_a_newer_copy_and_frees_its_number(misfiled):
    misfiled.ingest(
        ("copy.txt", (tsb_text(causes=CAUSES) + "\n").encode()), ("icc.txt", report_text(number=2009).encode())
    )
    assert len(misfiled.ids()) == 3
    misfiled.rebuild()
    assert misfiled.ids() == ["icc-2009", "tsb-R09M0901"]
    assert (misfiled.accident("icc-2009").weather, misfiled.accident("tsb-R09M0901").weather) == ("clear", "sleet")
