import shutil
import sqlite3
from contextlib import closing, nullcontext

import pytest

import railcause
from invented import write_report, write_reports
from railcause.storage.folder import Folder

EVERYTHING = "SELECT * { ?s ?p ?o FILTER(isIRI(?s) && !isBlank(?o)) }"


def triples(store):
    return {tuple(row.values()) for row in store.sparql(EVERYTHING).rows}


def generations(store):
    return sorted(path.name for path in (store.path / "index").glob("generation-*"))


def test_ingesting_twice_changes_nothing(store, tmp_path):
    write_reports(tmp_path / "in", 3)
    assert [outcome.status for outcome in store.ingest(tmp_path / "in")] == ["added"] * 3
    before = triples(store), generations(store)
    assert [outcome.status for outcome in store.ingest(tmp_path / "in")] == ["unchanged"] * 3
    assert (triples(store), generations(store)) == before


def test_an_edited_report_replaces_itself(store, tmp_path):
    store.ingest(write_report(tmp_path, cause="a broken rail"))
    (outcome,) = store.ingest(write_report(tmp_path, cause="a broken wheel"))
    assert (outcome.status, outcome.accidents) == ("updated", ("icc-8101",))
    assert [row["mode"] for row in store.query("recurring-causes").rows] == ["wheel-defect"]


def test_a_patched_index_equals_one_built_afresh(store, tmp_path):
    write_reports(tmp_path / "in", 12)
    write_report(tmp_path / "in", railroad="Wabash")
    store.ingest(tmp_path / "in")
    store.ingest(write_report(tmp_path / "in", railroad="Reading", cause="a broken wheel"))
    fresh = railcause.open_store(tmp_path / "fresh", create=True)
    fresh.ingest(tmp_path / "in")
    assert triples(store) == triples(fresh)
    assert not any("Wabash" in str(triple) for triple in triples(store))
    assert len(generations(store)) == 1


def test_a_copy_that_went_its_own_way_is_not_served_from_this_index(store, tmp_path):
    store.ingest(write_report(tmp_path))
    twin = railcause.open_store(shutil.copytree(store.path, tmp_path / "twin"))
    store.corrections.set_field("icc-8101", "killed", 1)
    twin.corrections.set_field("icc-8101", "killed", 2)
    shutil.copy(twin.path / "railcause.sqlite", store.path)
    assert store.query("totals").rows[0]["killed"] == 2


@pytest.fixture
def settled(store, tmp_path, monkeypatch):
    """A store of one report, which was last changed long ago and has been queried since."""
    monkeypatch.setattr("railcause.storage.folder._CLOCK_TICK_SECONDS", -1)
    store.ingest(write_report(tmp_path, cause="a broken rail"))
    store.query("recurring-causes")
    return store


def test_a_store_that_has_not_changed_is_queried_without_opening_its_records(settled, monkeypatch):
    before = triples(settled)
    monkeypatch.delattr(Folder, "reading")
    assert triples(settled) == before


@pytest.mark.parametrize("is_in_the_log", [False, True])
def test_a_change_that_the_index_has_missed_is_seen_by_a_waiting_reader(settled, tmp_path, is_in_the_log):
    index = shutil.copytree(settled.path / "index", tmp_path / "index")
    with closing(sqlite3.connect(Folder(settled.path).file)) if is_in_the_log else nullcontext() as bystander:
        if bystander:
            bystander.execute("SELECT 1 FROM revisions").fetchall()
        railcause.open_store(settled.path).ingest(write_report(tmp_path, cause="a broken wheel"))
        shutil.copytree(index, settled.path / "index", dirs_exist_ok=True)
        assert [row["mode"] for row in settled.query("recurring-causes").rows] == ["wheel-defect"]


def test_a_file_that_has_just_changed_has_no_stamp(store):
    Folder(store.path).file.touch()
    assert Folder(store.path).stamp() is None
