import os
import signal
import socket
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

import pytest

from commands import RAILCAUSE, free_port, railcause_process
from invented import write_report

CROSS_PRODUCT = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
RUNAWAY = f"SELECT (COUNT(*) AS ?n) {CROSS_PRODUCT}"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /proc and RLIMIT_DATA")


def test_a_runaway_is_stopped_and_the_next_query_is_served(serving, four):
    with serving(four, "--timeout", 3) as endpoint:
        response = endpoint.ask(RUNAWAY)
        assert (response.status, response.text) == (503, "the query was stopped at its time limit of 3 s\n")
        assert endpoint.ask("ASK {}", "text/csv").text == "true"


@on_linux
def test_a_runaway_that_gathers_rows_is_stopped_at_the_memory_limit(serving, four):
    with serving(four, "--limit", 0, env=os.environ | {"RAILCAUSE_QUERY_MEMORY": "400"}) as endpoint:
        for query in (f"SELECT * {CROSS_PRODUCT} ORDER BY ?c", f"SELECT * {CROSS_PRODUCT}"):
            response = endpoint.ask(query)
            assert response.status == 503
            assert "memory limit of 400 MB" in response.text
        assert endpoint.ask("ASK {}").headers["X-Row-Limit"] == "none"


def test_queries_whose_clients_have_hung_up_free_their_places(serving, four, tmp_path):
    with (tmp_path / "log").open("w") as log, serving(four, "--timeout", 3600, stderr=log) as endpoint:
        clients = [HTTPConnection("127.0.0.1", endpoint.port) for _ in range(16)]
        for number, client in enumerate(clients):
            client.request("GET", f"/sparql?{urlencode({'query': RUNAWAY})}")
            if number == 1:  # by then these are running, and later ones will be waiting for a place
                assert endpoint.ask("ASK {}", "text/csv").text == "true"
        for client in clients:
            client.close()
        assert endpoint.ask("ASK {}", "text/csv").text == "true"
    assert "Traceback" not in (tmp_path / "log").read_text()


def test_an_ingest_shows_without_a_restart(serving, store, tmp_path):
    with serving(store) as endpoint:
        assert endpoint.ask("ASK { ?a a rc:Accident }", "text/csv").text == "false"
        store.ingest(write_report(tmp_path))
        assert endpoint.ask("ASK { ?a a rc:Accident }", "text/csv").text == "true"


@on_linux
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_others_are_served_beside_a_runaway_and_a_signal_ends_everything(four, client_on, stop):
    endpoint = client_on(free_port())
    command = [*RAILCAUSE, "serve", "--port", str(endpoint.port), "--store", four.path, "--timeout", "100"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            assert endpoint.url in server.stderr.readline()
            runaway = endpoint.start(RUNAWAY)
            stalled = endpoint.send("POST", headers={"Content-Type": "application/sparql-query", "Content-Length": "9"})
            workers = []
            while len(workers) < 2:
                assert endpoint.ask("ASK {}", "text/csv").text == "true"
                threads = Path(f"/proc/{server.pid}/task").glob("*/children")
                workers = [pid for children in threads for pid in children.read_text().split()]
            server.send_signal(stop)
            assert runaway().text == "the query was stopped: railcause is shutting down\n"
            with pytest.raises(ConnectionError):
                stalled()
            assert (server.wait(60), server.stderr.read()) == (0, "")
            assert [pid for pid in workers if Path("/proc", pid).exists()] == []
        finally:
            server.kill()


def test_listening_beyond_loopback_warns_and_takes_any_host_header(serving, store, tmp_path):
    with (tmp_path / "log").open("w") as log, serving(store, "--host", "0.0.0.0", stderr=log) as endpoint:
        assert endpoint.send("GET", "/sparql?query=ASK%7B%7D", headers={"Host": "example.org"})().status == 200
    assert "warning: 0.0.0.0 is beyond loopback" in (tmp_path / "log").read_text()


def test_a_port_in_use_is_explained(four):
    with socket.create_server(("127.0.0.1", 0)) as own:
        port = own.getsockname()[1]
        done = railcause_process("serve", "--port", port, "--store", four.path, expect=1)
    assert f"port {port}: address already in use" in done.stderr


def test_wrong_limits_are_refused_at_the_start(four):
    assert "time limit" in railcause_process("serve", "--timeout", 0, "--store", four.path, expect=2).stderr
    environment = os.environ | {"RAILCAUSE_QUERY_MEMORY": "lots"}
    assert "megabytes" in railcause_process("serve", "--store", four.path, env=environment, expect=2).stderr
