import json

from commands import railcause
from form54 import ID, LEAD, PORTAL, SECOND, STORY, table
from railcause.graph.terms import RC
from railcause.presentation.narrative import citation, summary_fields
from railreports import read_paths

FIRST = ("a.csv", table(LEAD, SECOND))
AMENDED = ("b.csv", table(PORTAL | {"Accident Cause Code": "T220", "Total Persons Killed": "2"}))


def statuses(store, *files):
    return [outcome.status for outcome in store.ingest(*files)]


def test_an_accident_is_stored_with_its_text_and_conforms(store):
    [outcome] = store.ingest(FIRST)
    assert (outcome.status, outcome.accidents, len(outcome.warnings)) == ("added", (ID,), 1)
    report, text = store.accident(ID), store.text(ID)
    assert STORY in text and "E53C" in text
    assert [text[e.start : e.end] for factor in report.factors for e in factor.evidence] == [
        "Primary cause code T110 [in railcause's words: Gauge wide from bad ties]",
        "Contributing cause code H702 [in railcause's words: Switch lined wrongly]",
    ]
    assert [hit.accident for hit in store.search("grain spur")] == [ID]
    assert len(store.sparql(f'SELECT * {{ ?a <{RC}damage> 15000 ; <{RC}factor>/<{RC}causeCode> "T110" }}').rows) == 1
    assert "incident key UP0042201503" in citation(report)
    assert summary_fields(report)["Damage"] == "$15,000"
    railcause("check", "--store", store.path)


def test_an_amended_row_replaces_its_earlier_self_only(store):
    assert statuses(store, FIRST, AMENDED) == ["added", "updated"]
    report = store.accident(ID)
    assert (report.killed, report.factors[0].mode, len(report.trains)) == (2, "broken-rail", 2)
    assert statuses(store, FIRST, AMENDED) == ["unchanged", "unchanged"]
    assert statuses(store, FIRST) == ["updated"]
    assert store.accident(ID).killed == 1
    assert statuses(store, FIRST, AMENDED) == ["unchanged", "updated"]


def test_a_known_file_is_not_read_until_its_accident_is_removed(store, monkeypatch):
    store.ingest(FIRST)
    with monkeypatch.context() as patch:
        patch.delattr("railreports.batch.read_table")
        assert statuses(store, FIRST) == ["unchanged"]
    store.remove(ID)
    assert store.ids() == []
    assert statuses(store, FIRST) == ["added"]


def test_a_correction_outlives_an_amendment(store):
    store.ingest(FIRST)
    store.corrections.set_field(ID, "place", "Millbrook Junction")
    store.ingest(AMENDED)
    assert (store.accident(ID).place, store.accident(ID).killed) == ("Millbrook Junction", 2)


def test_an_accident_that_gets_another_key_counts_once(store):
    early = ("early.csv", table(LEAD | {"INCDTNO3": "PENDING"}))
    store.ingest(early)
    store.corrections.set_field("fra-UPPENDING-201503", "place", "Millbrook Junction")
    store.ingest(FIRST)
    assert store.ids() == [report.id for report in read_paths(early, FIRST)] == [ID]
    assert store.accident(ID).place == "Millbrook Junction"
    assert statuses(store, early, FIRST) == ["unchanged", "unchanged"]


def test_a_bad_row_is_reported_every_time(elsewhere):
    (elsewhere / "t.csv").write_bytes(table(LEAD, SECOND | {"DAY": "40"}))
    for _ in range(2):
        done = railcause("ingest", "t.csv", expect=1)
        assert "refused: t.csv: line 3: " in done.stderr
        assert done.stdout.endswith("Rows refused: 1. Accidents in railcause-store: 1.\n")


def test_the_totals_of_a_real_file(store, corpus):
    name = "as-found/resaved-2023.csv"
    expected = json.loads((corpus / "fra" / "expected.json").read_text())[name]
    store.ingest(corpus / "fra" / name)
    [row] = store.query("totals").rows
    injured = expected["injured"] + 2  # whom only the railroads' own forms give
    assert list(row.values()) == ["fra", expected["accidents"], expected["killed"], injured, 0, 0]


def test_a_row_replaces_the_same_railroads_row_from_a_table_without_numbers(store):
    unnumbered = {name: cell for name, cell in PORTAL.items() if name != "Accident Number"}
    store.ingest(("a.csv", table(unnumbered)), ("b.csv", table(unnumbered | {"incidentnumber": "42"})))
    assert len(store.accident(ID).trains) == 1
