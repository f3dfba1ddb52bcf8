import msgspec
import pytest

from commands import railcause as run
from form54 import ID, PORTAL, table
from invented import write_report, write_reports
from railreports import Refused, pipeline
from railreports.sources.fra import narratives
from store_state import contents, generations


@pytest.fixture
def older_reader(monkeypatch, in_process):
    """Until it is undone, the reader takes a broken rail for tampering and misreads the report's number."""
    read_text = pipeline.read_text

    def read_badly(text, file):
        report = msgspec.structs.replace(read_text(text, file), id="icc-3101", number=3101)
        report.factors[0].mode = "tampering"
        return report

    monkeypatch.setattr(pipeline, "read_text", read_badly)
    return monkeypatch


def test_todays_reader_is_applied_and_corrections_are_kept(store, tmp_path, older_reader):
    store.ingest(write_report(tmp_path, cause="a broken rail, and by excessive speed on a curve"))
    store.corrections.reject("icc-3101", "excessive-speed")
    lapsed = store.corrections.confirm("icc-3101", "tampering")
    (tmp_path / "report.txt").unlink()
    older_reader.undo()
    done = run("rebuild", "--store", store.path)
    assert f"correction {lapsed.id} no longer applies" in done.stderr
    assert done.stdout.startswith("icc-3101: is now icc-8101; gains the cause broken-rail; loses the cause tampering")
    factors = contents(store)["icc-8101"].factors
    assert [(f.mode, f.role) for f in factors] == [("broken-rail", "primary"), ("excessive-speed", "rejected")]
    assert [hit.accident for hit in store.search("Tarnwick")] == ["icc-8101"]


def test_with_the_same_reader_only_the_index_is_new(store, tmp_path):
    store.ingest(*write_reports(tmp_path, 40))
    before, old = contents(store), generations(store)
    assert store.rebuild(changed=pytest.fail) == []
    assert contents(store) == before
    assert generations(store) != old


def test_a_text_that_is_now_refused_keeps_its_record(store, tmp_path, monkeypatch, in_process):
    def refuse(text, file):
        raise Refused(file, "too dull")

    store.ingest(write_report(tmp_path))
    before = contents(store)
    monkeypatch.setattr(pipeline, "read_text", refuse)
    assert store.rebuild() == [f"{tmp_path / 'report.txt'}: too dull; its earlier record is kept"]
    assert contents(store) == before


def test_a_stored_narrative_loses_the_portals_filler(store, in_process, monkeypatch):
    with monkeypatch.context() as older:
        older.setattr(narratives, "_ABSENT", "unknown then")
        store.ingest(("form54.csv", table(PORTAL | {"Narrative": "A WHEEL BROKE." + "None" * 14})))
    assert "NoneNone" in store.text(ID)
    store.rebuild()
    assert store.text(ID).endswith("\nA WHEEL BROKE.\n")
