import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError

import pytest
from SPARQLWrapper import JSON, SPARQLWrapper
from streamlit.testing.v1 import AppTest

from commands import RAILCAUSE, free_port, listening, railcause_process
from invented import write_report
from railcause import open_store
from railcause.common.resources import APP
from railcause.storage.folder import Folder
from railcause.storage.index import Index
from store_state import contents, generations

COUNTS = "SELECT (COUNT(?a) AS ?accidents) (COUNT(?f) AS ?factors) { ?a a rc:Accident OPTIONAL { ?a rc:factor ?f } }"


def ask(address, query):
    client = SPARQLWrapper(f"{address}/sparql", returnFormat=JSON)
    client.setQuery(query)
    return [tuple(term["value"] for term in row.values()) for row in client.queryAndConvert()["results"]["bindings"]]


def serving(store, *options):
    port = free_port()
    return listening([*RAILCAUSE, "serve", "--port", port, "--store", store.path, *options], port)


def test_of_two_ingests_at_once_one_waits_or_is_refused(tmp_path, batch):
    paths = [batch, write_report(tmp_path)]
    command = [*RAILCAUSE, "ingest", "--store", tmp_path / "new"]
    both = [
        subprocess.Popen([*command, path], stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True)
        for path in paths
    ]
    for process, path in zip(both, paths, strict=True):
        complaint = process.communicate()[1]
        if process.returncode:
            assert "being written by another command" in complaint
            railcause_process("ingest", path, "--store", tmp_path / "new")
    assert len(contents(open_store(tmp_path / "new"))) == 61


def test_a_writer_that_cannot_get_its_turn_is_refused_clearly(held, batch):
    with Folder(held.path).writer():
        done = railcause_process("ingest", batch, "--store", held.path, expect=1)
    assert "being written by another command" in done.stderr
    assert held.ids() == ["icc-8101"]


def test_the_endpoint_answers_throughout_an_ingest_from_whole_indexes_only(held, batch):
    with serving(held) as address:
        answers = set(ask(address, COUNTS))
        ingest = subprocess.Popen([*RAILCAUSE, "ingest", batch, "--store", held.path], stdout=subprocess.DEVNULL)
        for _ in range(20_000):
            answers.update(ask(address, COUNTS))
            if ingest.poll() is not None:
                break
        assert ingest.wait() == 0
        answers.update(ask(address, COUNTS))
    assert answers == {("1", "1"), ("61", "61")}


def test_the_explorer_answers_in_the_middle_of_an_ingest(held, batch, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(held.path))
    seen = []

    def look(_outcome, done, _total):
        if done == 30:
            page = AppTest.from_file(str(APP), default_timeout=120).run()
            seen.append((list(page.exception), list(page.error), held.query("totals").rows[0]["accidents"]))

    held.ingest(batch, progress=look)
    assert seen == [([], [], 1)]


def test_an_old_generation_is_removed_but_not_under_a_reader(held, tmp_path):
    with Index(Folder(held.path)).lease() as in_use:
        railcause_process("ingest", write_report(tmp_path, number=7001, date="May 1, 1950"), "--store", held.path)
        assert in_use.is_intact()
        assert len(generations(held)) == 2
    railcause_process("ingest", write_report(tmp_path, number=7502, date="May 2, 1952"), "--store", held.path)
    assert len(generations(held)) == 1
    assert not in_use.path.exists()


def test_sixteen_clients_and_a_runaway(held, batch):
    held.ingest(batch)
    runaway_stopped = threading.Event()

    def runaway(address):
        try:
            with pytest.raises(HTTPError) as refusal:
                ask(address, "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }")
            return refusal.value.code
        finally:
            runaway_stopped.set()

    def client(address, number):
        for turn in range(2000):
            n = (number * 7 + turn) % 60
            assert ask(address, f'SELECT ?hurt {{ ?a rc:id "icc-{8200 + n}" ; rc:injured ?hurt }}') == [(str(n + 2),)]
            if turn >= 20 and runaway_stopped.is_set():
                break

    with serving(held, "--timeout", 8) as address, ThreadPoolExecutor(17) as pool:
        stopped = pool.submit(runaway, address)
        for job in [pool.submit(client, address, number) for number in range(16)]:
            job.result()
        assert stopped.result() == 503
