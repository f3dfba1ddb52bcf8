import json
import runpy
from pathlib import Path

from commands import query_rows, railcause
from railcause import list_queries


def test_parameters_and_the_w3c_format(four):
    arguments = ["accidents-by-state", "--param", "state=IN", "--param", "source=icc", "--store", four.path]
    assert json.loads(railcause("query", *arguments, "--format", "json").stdout) == {
        "head": {"vars": ["state", "accidents"]},
        "results": {
            "bindings": [
                {
                    "state": {"type": "literal", "value": "IN"},
                    "accidents": {
                        "type": "literal",
                        "value": "1",
                        "datatype": "http://www.w3.org/2001/XMLSchema#integer",
                    },
                }
            ]
        },
    }


def test_the_list_comes_from_the_headers():
    listed = railcause("query", "--list").stdout
    assert all(f"\n{query.name} " in listed for query in list_queries())
    assert "The accident to compare with." in railcause("query", "similar-accidents", "--list").stdout


def test_a_row_limit_is_announced_on_stderr(four):
    done = railcause("query", "accidents", "--limit", 2, "--format", "csv", "--store", four.path)
    assert len(done.stdout.splitlines()) == 3
    assert "only the first 2 rows" in done.stderr


def test_a_runaway_is_stopped(four):
    runaway = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
    done = railcause("query", "--sparql", runaway, "--timeout", 0.5, "--store", four.path, expect=1)
    assert "time limit of 0.5 s" in done.stderr


def test_text_stays_text_in_a_spreadsheet_and_a_terminal(four):
    query = ["--sparql", r'SELECT ("=1+1" AS ?a) (-2 AS ?b) ("\u001B[2J[bold]" AS ?c) {}', "--store", four.path]
    assert [(row["a"], row["b"]) for row in query_rows(*query)] == [("'=1+1", "-2")]
    assert railcause("query", *query).stdout.split()[-3:] == ["=1+1", "-2", "[2J[bold]"]


def test_network_and_coverage(four):
    assert railcause("network", "--store", four.path).stdout.splitlines()[2].startswith("misread-aspect")
    done = railcause("coverage", "--param", "source=icc", "--store", four.path)
    assert done.stdout.splitlines()[2].split() == ["train-control", "2", "100%"]
    assert "not proof" in done.stderr


def test_the_manual_lists_the_library_as_it_is():
    script = runpy.run_path(Path(__file__).parents[4] / "scripts" / "query_reference.py")
    page = script["PAGE"].read_text("utf-8")
    assert script["updated"](page) == page, "run scripts/query_reference.py"


def test_csv_for_excel_is_marked_as_utf8(four, tmp_path):
    asked = ("query", "--sparql", "SELECT ('é' AS ?x) {}", "--store", four.path, "--format")
    assert railcause(*asked, "excel-csv").stdout == "\ufeff" + railcause(*asked, "csv").stdout == "\ufeffx\né\n"
    four.export(tmp_path, "excel-csv")
    assert (tmp_path / "accidents.csv").read_bytes().startswith(b"\xef\xbb\xbfid,")


def test_the_engine_is_named_and_explained(four):
    asked = ("query", "--sparql", "ASK {}", "--store", four.path)
    assert railcause(*asked).stderr == "Answered by Oxigraph.\n"
    assert "The store is so small" in railcause(*asked, "--why").stderr
    assert "was asked for" in railcause(*asked, "--engine", "oxigraph", "--why", "--format", "json").stderr
    assert "must be auto or oxigraph" in railcause(*asked, "--engine", "other", expect=2).stderr
