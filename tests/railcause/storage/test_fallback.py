"""A large store's Oxigraph index is built when a query first needs it."""

import shutil
import time
from contextlib import contextmanager

import pytest

import railcause
from commands import railcause as run
from commands import railcause_process
from drawn_pages import draw, words
from four_accidents import store_of
from invented import write_report, write_reports
from railcause.api.samples import open_for_reading
from railcause.sparql import pool
from railcause.storage import index
from railcause.storage.folder import Folder
from railcause.storage.loading import graph
from store_state import files

COUNT = "SELECT (COUNT(MD5(?id)) AS ?n) { ?a a rc:Accident ; rc:id ?id }"  # DuckDB is not given hashes


@pytest.fixture(autouse=True)
def _every_store_is_large(monkeypatch):
    monkeypatch.setattr(index, "COLUMNAR_FROM", 0)


@pytest.fixture
def large(tmp_path):
    return store_of(tmp_path / "store")


def built(store):
    return list(store.path.glob("index/**/graph"))


def count(store, **options):
    return store.sparql(COUNT, **options).rows[0]["n"]


def test_it_is_built_once_with_a_notice_and_progress_and_not_for_a_malformed_query(large):
    told = []

    @contextmanager
    def watcher(notice):
        told.append(notice)
        yield lambda *step: told.append(step)

    store = open_for_reading(large.path, watcher)
    store.query("totals")
    with pytest.raises(railcause.QueryError):
        store.sparql("SELECT MD5", engine="oxigraph")
    told.clear()
    assert (built(store), count(store), count(store), len(built(store))) == ([], 4, 4, 1)
    assert [step for step in told if "Oxigraph" in step] == told[:1]
    assert ("Indexing accidents", 0, 4) in told


def test_the_command_the_api_and_the_page_all_tell_of_it(large, caplog, monkeypatch):
    assert "whose index is being built" in run("query", "--sparql", COUNT, "--store", large.path).stderr
    shutil.rmtree(large.path / "index" / "oxigraph")
    assert (count(large), "whose index is being built" in caplog.text) == (4, True)
    shutil.rmtree(large.path / "index" / "oxigraph")
    monkeypatch.setenv("RAILCAUSE_STORE", str(large.path))
    assert "Answered by Oxigraph" in words(draw("query", {"tab": "editor", "sparql": COUNT}))


def test_building_it_does_not_count_against_the_time_limit(large, monkeypatch):
    clock, load, limits = time.monotonic, graph.load, []
    call = pool._workers.call

    def load_for_an_hour(*arguments):
        monkeypatch.setattr(time, "monotonic", lambda: clock() + 3600)
        load(*arguments)

    monkeypatch.setattr(graph, "load", load_for_an_hour)
    monkeypatch.setattr(
        "railcause.sparql.pool._workers.call", lambda *a, **given: limits.append(given["seconds"]) or call(*a, **given)
    )
    assert (count(large, timeout=1000), limits[-1] > 900) == (4, True)


def test_it_follows_small_changes_and_goes_with_a_large_one(store, tmp_path):
    write_reports(tmp_path / "in", 12)
    store.ingest(tmp_path / "in")
    assert count(store) == 12
    before = built(store)
    store.ingest(write_report(tmp_path, number=9001, date="May 1, 1950"))
    assert built(store) == before  # no ingest pays for it
    with Folder(store.path).writer():  # and it keeps no writer waiting, nor waits for one
        assert count(store) == 13
    store.rebuild()
    assert (built(store), count(store)) == ([], 13)


def test_a_damaged_one_is_rebuilt_alone(large):
    count(large)
    columns = list(large.path.glob("index/*/columns"))
    for table in built(large)[0].glob("*.sst"):
        table.write_bytes(bytes(table.stat().st_size))
    answer = railcause_process("query", "--sparql", COUNT, "--format", "csv", "--store", large.path)
    assert answer.stdout.split() == ["n", "4"]
    assert list(large.path.glob("index/*/columns")) == columns


@pytest.mark.parametrize("has_cache", [True, False])
def test_a_read_only_store_answers(large, has_cache, tmp_path, monkeypatch):
    large.query("totals")
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / ("cache" if has_cache else "file")))
    monkeypatch.setattr(Folder, "is_writable", lambda folder: not folder.path.is_relative_to(large.path))
    before = files(large.path)
    assert (count(large), files(large.path)) == (4, before)
    assert bool(list(tmp_path.glob("cache/**/graph"))) == has_cache
