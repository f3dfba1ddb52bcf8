"""Every release must open the stores of every earlier one, whole."""

import hashlib
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import railcause
from form54 import LEAD, table
from invented import write_report
from railcause.storage import database
from store_state import contents

DUMPS = Path(__file__).parent
CODED = "fra-UP42-201503"


def layout(path):
    with closing(sqlite3.connect(path / "railcause.sqlite")) as connection:
        tables = connection.execute("SELECT type, name FROM sqlite_master ORDER BY name").fetchall()
        return {name: (kind, connection.execute(f"PRAGMA table_info({name})").fetchall()) for kind, name in tables}


def restored(number, folder):
    folder.mkdir()
    with closing(sqlite3.connect(folder / "railcause.sqlite")) as connection:
        connection.executescript((DUMPS / f"format-{number}.sql").read_text("utf-8"))
    return railcause.open_store(folder)


@pytest.fixture
def format_1(tmp_path):
    return restored(1, tmp_path / "old")


def assert_whole(store):
    records = contents(store)
    assert list(records) == [CODED, "icc-2499", "icc-3171", "icc-3397"]
    assert [tuple(row.values()) for row in store.query("totals").rows] == [("icc", 3, 2, 5), ("fra", 1, 1, 3)]
    assert [standing.status for standing in store.corrections.standings()] == ["applied"] * 5 + ["undone"]
    roles = {factor.mode: factor.role for factor in records["icc-3171"].factors}
    assert (roles["customary-violation"], roles["missing-switch-locking"]) == ("rejected", "primary")
    assert records["icc-2499"].corrections[0].note == "Checked."
    assert [hit.accident for hit in store.search("Bandt")] == ["icc-2499"]
    for accident, record in records.items():
        for evidence in (evidence for factor in record.factors for evidence in factor.evidence):
            assert store.text(accident)[evidence.start : evidence.end] == evidence.quote


def test_format_1_opens_whole_and_stays_so_when_rebuilt(format_1):
    assert_whole(format_1)
    assert format_1.rebuild() == []
    assert_whole(format_1)


def test_format_1_takes_new_reports(format_1, tmp_path):
    assert format_1.ingest(write_report(tmp_path))[0].status == "added"
    assert format_1.counts() == {"fra": 1, "icc": 4}


def test_format_1_is_migrated_by_its_first_change_and_not_by_reading(format_1, store):
    before = layout(format_1.path)
    assert_whole(format_1)
    assert format_1.query("totals", {"country": "US"}).rows == format_1.query("totals").rows
    assert layout(format_1.path) == before != layout(store.path)
    format_1.ingest()
    assert layout(format_1.path) == layout(store.path)
    assert_whole(format_1)


def test_format_2_opens_whole(tmp_path):
    old = restored(2, tmp_path / "old")
    assert list(contents(old)) == [CODED, "icc-2499", "icc-3171", "icc-3397", "tsb-R09M0901"]
    report = old.accident("icc-2009")
    assert (report.id, len(report.findings), report.weather) == ("tsb-R09M0901", 2, "sleet")
    assert old.rebuild() == []


def test_the_schema_changes_only_with_the_format(store, tmp_path):
    assert layout(restored(database.FORMAT, tmp_path / "old").path) == layout(store.path)


def test_a_table_that_format_1_knew_is_read_again_for_its_conditions(format_1):
    data = table(LEAD | {"TONS": "5200"})
    with closing(sqlite3.connect(format_1.path / "railcause.sqlite")) as connection, connection:
        connection.execute("INSERT INTO fra_files VALUES (?)", (hashlib.sha256(data).hexdigest(),))
    assert [format_1.ingest(("t.csv", data))[0].status for _ in range(2)] == ["updated", "unchanged"]
    assert format_1.accident(CODED).tons == 5200
