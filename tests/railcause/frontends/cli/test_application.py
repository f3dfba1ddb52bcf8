"""Reports in, recurring causes out, through the real command."""

import json

import pytest
import rdflib

from commands import query_rows, railcause, railcause_process
from invented import write_report
from railcause import __version__
from railcause.common.resources import SAMPLES

FIVE_SAMPLES = ["1941-grand-trunk", "1948-levis", "1948-templeton", "1948-west-unity", "1953-philadelphia"]


@pytest.fixture(scope="module", params=["real", "retold"])
def five(request, tmp_path_factory):
    real = request.param == "real"
    paths = [request.getfixturevalue("corpus") / "icc-full"] if real else [SAMPLES / f"{n}.txt" for n in FIVE_SAMPLES]
    folder = tmp_path_factory.mktemp(request.param)
    railcause_process("ingest", *paths, "--store", folder)
    return "--store", folder


def test_the_commonest_cause(five):
    top = query_rows("recurring-causes", *five, run=railcause_process)[0]
    assert (top["mode"], top["accidents"], top["killed"], top["injured"]) == ("signal-not-obeyed", "3", "1", "57")


def test_misread_aspects(five):
    assert {(row["id"], row["mode"], row["basis"]) for row in query_rows("misread-aspects", *five)} == {
        ("icc-2499", "misread-aspect", "probable"),
        ("icc-3192", "disputed-aspect", "inferred"),
        ("icc-3543", "disputed-aspect", "inferred"),
    }


def test_switch_locking(five):
    assert [(row["id"], row["mode"]) for row in query_rows("switch-locking", *five)] == [
        ("icc-3171", "missing-switch-locking"),
        ("icc-3543", "ineffective-switch-locking"),
    ]


def test_show_gives_the_chain_with_quotes(five):
    shown = railcause("show", "icc-2499", *five).stdout
    assert "signal lamp out (probable) -> misread aspect (probable) -> signal not obeyed -> derailment" in shown
    assert "“" in shown.partition("[misread-aspect]")[2]
    assert "Involves: No. 44" in shown


def test_export(five, tmp_path):
    railcause("export", "--format", "turtle", "-o", tmp_path / "graph.ttl", *five)
    graph = rdflib.Graph().parse(tmp_path / "graph.ttl")
    assert len(graph.query("SELECT * { ?a a rc:Accident }")) == 5


def test_bad_files_are_refused_by_name_and_the_rest_go_in(elsewhere):
    (elsewhere / "empty.txt").touch()
    (elsewhere / "picture.txt").write_bytes(bytes(range(256)) * 8)
    (elsewhere / "soup.txt").write_text("Simmer the leeks for an hour, then add cream and serve hot. " * 9)
    write_report(elsewhere)
    done = railcause("ingest", "empty.txt", "picture.txt", "soup.txt", "gone.txt", "report.txt", expect=1)
    for name, reason in [("empty", "empty"), ("picture", "binary"), ("soup", "accident report"), ("gone", "no such")]:
        assert reason in done.stderr.partition(f"refused: {name}.txt: ")[2].splitlines()[0]
    assert [row["mode"] for row in query_rows("recurring-causes")] == ["broken-rail"]


def test_read_prints_json_and_stores_nothing(elsewhere):
    record = json.loads(railcause("read", write_report(elsewhere)).stdout)
    assert (record["id"], record["date"], record["factors"][0]["mode"]) == ("icc-8101", "1951-03-09", "broken-rail")
    assert [path.name for path in elsewhere.iterdir()] == ["report.txt"]


def test_without_a_store_the_samples_are_shown_and_announced(elsewhere):
    done = railcause("query", "recurring-causes")
    assert "signal-not-obeyed" in done.stdout
    assert "not the investigators' own text" in done.stderr
    assert not list(elsewhere.iterdir())


def test_a_named_store_that_is_missing_is_an_error(elsewhere):
    assert "no store at nowhere" in railcause("query", "recurring-causes", "--store", "nowhere", expect=1).stderr


@pytest.mark.parametrize("call", [["query"], ["query", "no-such-query"], ["frobnicate"], ["query", "--sparql", "{"]])
def test_a_wrong_call_exits_with_2(elsewhere, call):
    assert railcause(*call, expect=2).stdout == ""


def test_version():
    assert railcause("--version").stdout == f"railcause {__version__}\n"
