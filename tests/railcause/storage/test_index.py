import shutil

import railcause
from invented import write_report, write_reports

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
