"""Every release must open the stores of every earlier one, whole."""

import hashlib
import resource
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from itertools import count

import pytest

import railcause
from commands import railcause as run
from commands import railcause_process
from form54 import LEAD, table
from invented import write_report
from railcause.storage import database
from railcause.storage.folder import Folder
from store_state import contents, restored

CODED = "fra-UP42-201503"


def layout(path):
    with closing(sqlite3.connect(path / "railcause.sqlite")) as connection:
        tables = connection.execute("SELECT type, name FROM sqlite_master ORDER BY name").fetchall()
        return {name: (kind, connection.execute(f"PRAGMA table_info({name})").fetchall()) for kind, name in tables}


@pytest.fixture
def format_1(tmp_path):
    return restored(1, tmp_path / "old")


def assert_whole(store):
    records = contents(store)
    assert list(records) == [CODED, "icc-2499", "icc-3171", "icc-3397"]
    assert [tuple(row.values())[:4] for row in store.query("totals").rows] == [("icc", 3, 2, 5), ("fra", 1, 1, 3)]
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


@pytest.mark.parametrize("number", [2, 3, 4])
def test_the_later_formats_open_whole(tmp_path, number):
    old = restored(number, tmp_path / "old")
    assert list(contents(old)) == [CODED, "icc-2499", "icc-3171", "icc-3397", "tsb-R09M0901"]
    report = old.accident("icc-2009")
    assert (report.id, len(report.findings), report.weather) == ("tsb-R09M0901", 2, "sleet")
    assert old.rebuild() == []
    assert [row["train_miles"] for row in old.query("train-miles").rows] == [27_000_000] * (number >= 4)


def test_a_rebuild_compresses_an_old_store_and_keeps_each_text_once(format_1):
    before = Folder(format_1.path).file.stat().st_size
    format_1.rebuild()
    accidents, sources, fra_rows, _ = rows(format_1.path)
    assert {stored[:1] for stored in [row[3] for row in accidents] + [row[4] for row in fra_rows]} == {b"\x78"}
    assert {row[6] for row in sources}.isdisjoint(row[4] for row in accidents)
    assert Folder(format_1.path).file.stat().st_size < before


def test_the_schema_changes_only_with_the_format(store, tmp_path):
    assert layout(restored(database.FORMAT, tmp_path / "old").path) == layout(store.path)


def test_a_table_that_format_1_knew_is_read_again_for_its_conditions(format_1):
    data = table(LEAD | {"TONS": "5200"})
    with closing(sqlite3.connect(format_1.path / "railcause.sqlite")) as connection, connection:
        connection.execute("INSERT INTO fra_files VALUES (?)", (hashlib.sha256(data).hexdigest(),))
    assert [format_1.ingest(("t.csv", data))[0].status for _ in range(2)] == ["updated", "unchanged"]
    assert format_1.accident(CODED).tons == 5200


# Dies before the statement with that number, or after the last.
MIGRATION = """
import itertools, os, pathlib, signal, sys
from railcause.storage import database
steps = itertools.count()
with database.connect(pathlib.Path(sys.argv[1])) as connection:
    connection.set_trace_callback(lambda _: next(steps) == int(sys.argv[2]) and os.kill(os.getpid(), signal.SIGKILL))
    database.migrate(connection)
    os._exit(0)
"""


def rows(path):
    with closing(sqlite3.connect(path / "railcause.sqlite")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        widths = {"accidents": 5, "sources": 8, "fra_rows": 5, "corrections": 6}  # in format 1
        return [[row[:width] for row in connection.execute(f"SELECT * FROM {name}")] for name, width in widths.items()]


def test_a_migration_that_is_killed_at_any_step_loses_nothing(tmp_path, store):
    for step in count():
        old = restored(1, tmp_path / f"old-{step}")
        before, file = rows(old.path), old.path / "railcause.sqlite"
        status = subprocess.run([sys.executable, "-c", MIGRATION, file, str(step)]).returncode
        assert rows(old.path) == before
        assert railcause.open_store(old.path).needs_rebuild()
        with database.connect(file) as connection:
            database.migrate(connection)
        assert (rows(old.path), layout(old.path)) == (before, layout(store.path))
        if status != -signal.SIGKILL:
            break
    assert (status, step > 10) == (0, True)
    assert_whole(old)


@pytest.mark.parametrize("room", [0, 33_000, 45_000])
def test_a_migration_on_a_full_disk_loses_nothing(format_1, room):
    assert_whole(format_1)  # with its index built, the migration is the first to write

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    change = ("correct", "confirm", "icc-2499", "signal-not-obeyed", "--store", format_1.path)
    assert "error: cannot use the store" in railcause_process(*change, expect=1, preexec_fn=little_room).stderr
    assert_whole(format_1)
    run(*change)


def test_an_older_store_is_told_once_to_rebuild_and_hears_what_changed(format_1, store, tmp_path):
    def advised(*command, path=format_1.path):
        return "`railcause rebuild` would read them better" in run(*command, "--store", path).stderr

    assert [advised("query", "totals"), advised("ingest", write_report(tmp_path))] == [True, False]
    assert format_1.needs_rebuild()
    *changes, summary = run("rebuild", "--store", format_1.path).stdout.splitlines()
    assert {line.partition(":")[0] for line in changes} <= set(format_1.ids()) - {"icc-8101"}
    assert summary.endswith(f"Changed: {len(changes)}.")
    assert changes
    assert not format_1.needs_rebuild()
    assert not advised("ingest", tmp_path / "report.txt", path=store.path)
    assert not store.needs_rebuild()
