"""Full disks, read-only folders, damaged indexes and folders that are not ours."""

import ctypes
import os
import re
import resource
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest

from commands import query_rows, railcause, railcause_process
from railcause import StoreError, open_store
from railcause.storage import database, index
from railcause.storage.folder import Folder, StoreBusy
from store_state import contents, files, generations

_PR_CAPBSET_DROP, _CAP_DAC_OVERRIDE = 24, 1


def bound_by_permissions():
    """Root ignores a file's mode unless it gives up that power."""
    if os.geteuid() == 0:
        assert ctypes.CDLL(None).prctl(_PR_CAPBSET_DROP, _CAP_DAC_OVERRIDE, 0, 0, 0) == 0


def modes(store):
    return [row["mode"] for row in query_rows("recurring-causes", "--store", store.path, run=railcause_process)]


@pytest.mark.parametrize("room", [0, 20_000, 60_000, 150_000, 500_000])
def test_a_disk_that_fills_up(held, batch, room):
    before = contents(held)

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    done = railcause_process("ingest", batch, "--store", held.path, expect=1, preexec_fn=little_room)
    assert done.stderr.startswith(f"error: cannot use the store {held.path}: the disk is full")
    went_in = re.search(r"(\d+) of 60 files went in", done.stderr)
    assert held.count() == 1 + (int(went_in[1]) if went_in else 0)
    assert contents(held)["icc-8101"] == before["icc-8101"]
    held.ingest(batch)
    assert len(contents(held)) == 61


def test_a_read_only_store_can_be_read_and_refuses_changes(held, batch):
    before = files(held.path)
    subprocess.run(["chmod", "-R", "a-w", held.path], check=True)
    try:
        as_user = {"preexec_fn": bound_by_permissions}
        assert "wheel-defect" in railcause_process("query", "recurring-causes", "--store", held.path, **as_user).stdout
        assert "icc-8101" in railcause_process("search", "whéel", "--store", held.path, **as_user).stdout
        for change in (["ingest", batch], ["remove", "icc-8101"], ["rebuild"]):
            assert "read-only" in railcause_process(*change, "--store", held.path, expect=1, **as_user).stderr
        assert (
            "Permission denied"
            in railcause_process("ingest", batch, "--store", held.path / "new", expect=1, **as_user).stderr
        )
    finally:
        subprocess.run(["chmod", "-R", "u+w", held.path], check=True)
    assert files(held.path) == before


def overwrite(folder, pattern, content):
    paths = list(folder.rglob(pattern))
    assert paths
    for path in paths:
        path.write_bytes(content(path.read_bytes()))


@pytest.mark.parametrize(
    "damage",
    [
        shutil.rmtree,
        lambda folder: (folder / "CURRENT").write_text("../.."),
        lambda folder: max(folder.rglob("*.sst"), key=os.path.getsize).unlink(),
        lambda folder: overwrite(folder, "*.sst", lambda data: data[: len(data) // 2]),
        lambda folder: overwrite(folder, "*.sst", lambda data: bytes(len(data))),
        lambda folder: overwrite(folder, "*.sst", lambda data: bytes(len(data) // 2) + data[len(data) // 2 :]),
        lambda folder: overwrite(folder, "MANIFEST-*", lambda data: b"x" * len(data)),
        lambda folder: overwrite(folder, "manifest.json", lambda data: data[:20]),
        lambda folder: overwrite(folder, "manifest.json", lambda data: data.replace(b'"recipe":"', b'"recipe":"old')),
    ],
    ids=["deleted", "pointer", "file gone", "cut", "zeroed", "half zeroed", "its manifest", "ours", "other version"],
)
def test_a_damaged_index_is_rebuilt(held, damage):
    old = generations(held)
    damage(held.path / "index")
    assert modes(held) == ["wheel-defect"]
    assert contents(held)["icc-8101"].killed == 1
    assert len(generations(held)) == 1
    assert generations(held) != old


def test_the_recipe_follows_oxigraph_and_the_ontology(monkeypatch):
    recipes = {index.recipe.__wrapped__()}
    monkeypatch.setattr(index.pyoxigraph, "__version__", "9.9")
    recipes.add(index.recipe.__wrapped__())
    monkeypatch.setattr(index, "ontology_files", list)
    assert len(recipes | {index.recipe.__wrapped__()}) == 3


@pytest.mark.parametrize("command", [["query", "totals"], ["rebuild"], ["ingest", __file__]])
def test_a_store_of_a_newer_format_is_refused_untouched(held, command):
    with closing(sqlite3.connect(held.path / "railcause.sqlite")) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = files(held.path)
    assert "store format 99" in railcause(*command, "--store", held.path, expect=1).stderr
    assert files(held.path) == before


@pytest.mark.parametrize("name", ["thesis.txt", "index/generation-0123456789ab/notes.txt", "railcause.sqlite"])
def test_a_folder_that_is_not_a_store_is_left_alone(tmp_path, batch, name):
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_text("Twelve years of work. " * 50)
    before = files(tmp_path)
    for command in (["ingest", batch], ["rebuild"], ["query", "totals"]):
        assert str(tmp_path) in railcause(*command, "--store", tmp_path, expect=1).stderr
    assert files(tmp_path) == before


def test_a_read_only_store_with_a_stale_index_gets_one_in_the_cache(held):
    overwrite(held.path / "index", "manifest.json", lambda data: data.replace(b'"recipe":"', b'"recipe":"old'))
    before = files(held.path)
    subprocess.run(["chmod", "-R", "a-w", held.path], check=True)
    try:
        answer = railcause_process("query", "recurring-causes", "--store", held.path, preexec_fn=bound_by_permissions)
    finally:
        subprocess.run(["chmod", "-R", "u+w", held.path], check=True)
    assert "wheel-defect" in answer.stdout
    assert files(held.path) == before


class Guest(Folder):
    def is_writable(self):
        return False


def test_the_file_does_not_change_under_a_reader_without_write_access(held):
    with Guest(held.path).reading() as snapshot:
        with pytest.raises(StoreBusy, match="read by a user who cannot write"), Folder(held.path).writer(wait=0):
            pass
        assert snapshot.ids() == ["icc-8101"]


def test_a_reader_without_write_access_sees_one_state_while_the_owner_writes(held):
    with Folder(held.path).writer(), Guest(held.path).reading() as snapshot:
        assert snapshot.count() == 1
        with database.connect(held.path / "railcause.sqlite") as connection:
            with database.transaction(connection, write=True) as change:
                change.delete("icc-8101")
            connection.execute("PRAGMA wal_checkpoint")
        assert snapshot.report("icc-8101").killed == 1


def test_an_old_sqlite_is_named(held, tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 31, 1))
    for path in (held.path, tmp_path / "new"):
        with pytest.raises(StoreError, match=r"needs SQLite 3\.35 or later"):
            open_store(path, create=True)


@pytest.mark.parametrize("name", ["nofile.txt", __file__])
def test_an_ingest_that_adds_nothing_does_not_hide_the_samples(elsewhere, name):
    assert os.path.basename(name) in railcause("ingest", name, expect=1).stderr
    assert (elsewhere / "railcause-store").exists() == os.path.exists(name)
    assert "Showing the samples" in railcause("query", "totals").stderr
