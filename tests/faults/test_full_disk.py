"""A full disk is called that, whichever library meets it, with what went in before."""

import errno
import os
import resource
import sqlite3
import subprocess
import tempfile
from contextlib import closing, contextmanager
from functools import partial

import pytest

from commands import RAILCAUSE, railcause
from form54 import LEAD, table
from four_accidents import store_of
from railcause import RailcauseError, StoreError, open_store
from railcause.api.uploads import add_uploads
from railcause.common.safe_writing import write_faults
from railcause.frontends.explorer import reading
from railcause.storage import index, sources
from railcause.storage.folder import Folder
from railcause.storage.loading import columns, graph
from railreports import read_paths
from railreports.files import spool


@contextmanager
def files_of_at_most(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def fill_sqlite():
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript("PRAGMA max_page_count = 2; CREATE TABLE t AS SELECT zeroblob(99999)")


@pytest.fixture
def room_for_two(monkeypatch):
    add, added = sources.add, []

    def add_or_fail(*arguments):
        added.append(arguments)
        return fill_sqlite() if len(added) == 3 else add(*arguments)

    monkeypatch.setattr(sources, "add", add_or_fail)


@pytest.mark.parametrize("number", [errno.ENOSPC, errno.EDQUOT, errno.EFBIG])
def test_a_plain_write(number):
    with pytest.raises(RailcauseError, match=r"^cannot write x: the disk is full.*Free some room"), write_faults("x"):
        raise OSError(number, os.strerror(number))


def test_other_faults_keep_their_names(tmp_path):
    with pytest.raises(StoreError, match="unable to open"), Folder(tmp_path).faults():
        sqlite3.connect(tmp_path / "missing" / "file")
    with pytest.raises(RuntimeError), Folder(tmp_path).faults():
        raise RuntimeError("a bug")


@pytest.mark.parametrize("engine", [graph, columns])
def test_either_engines_index(tmp_path, monkeypatch, engine):
    monkeypatch.setattr(index, "COLUMNAR_FROM", 0)
    store, load = store_of(tmp_path / "store"), engine.load

    def load_in_little_room(*arguments):
        with files_of_at_most(20_000 if engine is graph else 1_500_000):
            load(*arguments)

    work = partial(store.sparql, "ASK { ?a a rc:Accident }", engine="oxigraph" if engine is graph else "auto")
    with monkeypatch.context() as little_room:
        little_room.setattr(engine, "load", load_in_little_room)
        with pytest.raises(StoreError, match=r"the disk is full.*Free some room"):
            work()
    assert work().rows == [{"answer": True}]


def test_the_spool(monkeypatch):
    monkeypatch.setattr(spool, "_IN_MEMORY", 1)
    folder = tempfile.gettempdir()
    with files_of_at_most(1000):
        (refusal,) = read_paths(("t.csv", table(*(LEAD | {"INCDTNO3": str(number)} for number in range(9)))))
    assert refusal.reason.startswith("the disk is full")
    assert folder in refusal.reason


def test_ingest_says_what_went_in_and_the_same_command_does_the_rest(held, batch, room_for_two):
    files = sorted(batch.iterdir())[:4]
    message = railcause("ingest", *files, "--store", held.path, expect=1).stderr
    assert f"the disk is full. 2 of 4 files went in and are kept ({files[0]}, {files[1]}). Free some room" in message
    assert "2 unchanged, 2 added" in railcause("ingest", *files, "--store", held.path).stdout


def test_a_first_upload_keeps_what_went_in(tmp_path, batch, room_for_two):
    files = [(file.name, file.read_bytes()) for file in sorted(batch.iterdir())[:4]]
    read, path = reading.Read(len(files)), tmp_path / "new"
    reading._run(read, lambda path: add_uploads(path, files, read.advance), path)
    assert f"{path}: the disk is full. 2 of 4 files went in" in read.summary
    assert open_store(path).count() == len(read.outcomes) == 2


@pytest.mark.parametrize("is_a_table", [False, True])
def test_output_that_is_redirected_to_a_full_disk(batch, four, tmp_path, is_a_table):
    command = ["query", "totals", "--store", four.path] if is_a_table else ["read", min(batch.iterdir())]
    with (tmp_path / "records.jsonl").open("w") as output:
        output.seek(limit := 50_000_000)  # so that other files, such as Python's own caches, still have room
        with files_of_at_most(limit):
            done = subprocess.run([*RAILCAUSE, *command], stdout=output, stderr=subprocess.PIPE)
    assert b"Traceback" not in done.stderr
    assert done.stderr.decode().splitlines()[-1].startswith("error: cannot write the output: the disk is full")
    assert done.returncode == 1


def test_fetch_says_what_went_in(site, room_for_two):
    site.stock()
    message = railcause("fetch", "raib", "ntsb", "tsb", "--base-url", site.url, expect=1).stderr
    assert "the disk is full. 2 of 3 files went in" in message
