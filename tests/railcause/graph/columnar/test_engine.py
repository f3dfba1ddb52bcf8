"""The columnar engine gives Oxigraph's rows, term for term and in the same order."""

import os
import re
import weakref
from pathlib import Path
from unittest import mock

import pytest
from msgspec.structs import replace

import railcause
from board_facts import BOARDS
from commands import railcause_process
from four_accidents import REPORTS, store_of
from invented import write_report
from library_calls import NARROWINGS, library_calls
from odd_accident import RAILROAD
from railcause.common.resources import SAMPLES
from railcause.graph.columnar.catalogue import read_catalogue
from railcause.graph.columnar.file import open_file
from railcause.graph.columnar.syntax import Unsupported
from railcause.graph.terms import RC
from railcause.sparql import evaluation
from railcause.storage import index
from railcause.storage.loading import triples
from two_engines import assert_same, on_duckdb

EVERYTHING = "SELECT ?s ?p ?o { ?s ?p ?o }"


@pytest.fixture(autouse=True)
def _columns_for_every_store(monkeypatch):
    monkeypatch.setattr(index, "COLUMNAR_FROM", 0)


def generation_of(store):
    store.sparql("ASK {}")
    return store.path / "index" / (store.path / "index" / "CURRENT").read_text()


@mock.patch("railcause.api.store.notes_on", lambda *_: [])  # notes take further queries, and are not compared
def assert_engines_agree(store, accident_id, narrowings=NARROWINGS):
    for name, params in library_calls(accident_id, narrowings=narrowings):
        ours, reference = store.query(name, params), store.query(name, params, engine="oxigraph")
        assert (ours.engine, reference.engine) == ("duckdb", "oxigraph"), (name, ours.why)
        assert (ours.columns, ours.bindings, ours.rows) == (reference.columns, reference.bindings, reference.rows), name
    for query in (EVERYTHING, "SELECT ?s (STR(?s) AS ?text) ?part { ?s rc:factor|rc:train|rc:railroad ?part }"):
        assert_same(on_duckdb(generation_of(store), query), store.sparql(query, engine="oxigraph"))


def test_on_the_invented_accidents_in_a_folder_with_an_odd_name(tmp_path):
    assert_engines_agree(store_of(tmp_path / "it's [a]=*", REPORTS), "icc-1")


def test_on_the_facts_of_the_boards(tmp_path):
    assert_engines_agree(store_of(tmp_path, BOARDS), "raib-1")


def test_on_a_store_of_coded_accidents_alone(tmp_path):
    assert_engines_agree(store_of(tmp_path, REPORTS[-1:]), "fra-1")


def test_accidents_whose_ids_are_nearly_alike_stay_apart(tmp_path):
    """Their factors' IRIs collide under DuckDB's hash()."""
    one = replace(REPORTS[0], id="fra-BNSFGC1001109-200110")
    other = replace(REPORTS[-1], id="fra-BNSFNC1001102-200110")
    assert_engines_agree(store_of(tmp_path, [one, other]), one.id, [{}])


def test_on_the_samples_and_after_each_kind_of_change(store, tmp_path):
    store.ingest(SAMPLES)
    assert_engines_agree(store, "icc-3171")
    store.ingest(write_report(tmp_path, railroad="Pennsylvania", cause='a broken rail, "split" \\ — ½'))
    store.corrections.reject("icc-2499", "misread-aspect")
    store.corrections.set_field("icc-2499", "railroads", RAILROAD)
    store.remove("icc-3192")
    assert read_catalogue(generation_of(store)).patches == 4
    assert_engines_agree(store, "icc-3171", NARROWINGS[:2])


def test_values_stay_values(store, tmp_path):
    store.ingest(write_report(tmp_path))
    for text in ["'); DROP TABLE x; --", '\\" IN ("a", ', "urn:slot:0", "\0001\0", "# a"]:
        assert store.query("totals", {"id": [text, "icc-8101"]}).rows[0]["accidents"] == 1
        assert store.query("similar-accidents", {"id": text, "railroad": text}).rows == []


def test_the_row_limit(tmp_path):
    result = store_of(tmp_path).query("accidents", limit=2)
    assert ([row["id"] for row in result.rows], result.truncated) == (["icc-3", "icc-1"], True)


def test_a_query_that_comes_again_gets_its_own_plan_whether_or_not_that_was_kept(tmp_path, monkeypatch):
    monkeypatch.setattr("railcause.graph.columnar.file._MOST_PLANS", 2)
    generation = generation_of(store_of(tmp_path))
    for number in (1, 1, 2, 2, 1, 3, 3, 2, 1, 2, 1, 1):
        query = f"SELECT ?id {{ ?a rc:id ?id ; rc:reportedIn/rc:reportNumber {number} }}"
        assert on_duckdb(generation, query).rows == [{"id": f"icc-{number}"}]


def test_the_file_of_a_past_generation_is_let_go_at_once(tmp_path):
    first, second = (str(generation_of(store_of(tmp_path / name))) for name in "ab")
    on_duckdb(first, "ASK {}")
    past = weakref.ref(open_file(first, 2000))
    open_file(second, 2000)
    assert past() is None


def test_long_results_are_the_same_by_way_of_arrow(tmp_path):
    generation = generation_of(store_of(tmp_path))
    query = """SELECT ?s ?o ?n (isIRI(?o) AS ?is) (?n / 3 AS ?third) (?n * 1.5e0 AS ?double)
               { ?s ?p ?o OPTIONAL { ?s rc:killed ?n } }"""
    by_rows, by_arrow = (evaluation.from_duckdb(str(generation), query, None, 2000) for _ in range(2))
    assert [any(column.arrow for column in answer.cells) for answer in (by_rows, by_arrow)] == [False, True]
    assert_same(by_arrow.result(), by_rows.result())
    cut = evaluation.from_duckdb(str(generation), query, by_rows.length - 1, 2000).result()
    assert (cut.truncated, len(cut.rows)) == (True, by_rows.length - 1)


def test_a_predicate_that_comes_to_have_two_values(tmp_path, monkeypatch):
    monkeypatch.setattr(index, "_PATCH_SHARE", 1)
    store = railcause.open_store(tmp_path / "store", create=True)
    store.ingest(write_report(tmp_path), write_report(tmp_path, "other.txt", number=8102, date="May 1, 1950"))

    def railroads():
        return read_catalogue(generation_of(store)).kinds["accident"].properties[f"{RC}railroad"]

    assert railroads().is_column
    patches = read_catalogue(generation_of(store)).patches
    store.corrections.set_field("icc-8101", "railroads", "Erie Railroad; Wabash Railroad")
    assert (railroads().is_column, read_catalogue(generation_of(store)).patches) == (False, patches + 1)
    assert_engines_agree(store, "icc-8101", NARROWINGS[:2])


def test_several_batches(tmp_path, monkeypatch):
    monkeypatch.setattr(triples, "_BATCH_BYTES", 60_000)
    monkeypatch.setattr(triples, "_STEP", 1)
    store = railcause.open_store(tmp_path, create=True)
    store.ingest(*sorted(SAMPLES.glob("19*.txt"))[:8])
    assert_same(on_duckdb(generation_of(store), EVERYTHING), store.sparql(EVERYTHING, engine="oxigraph"))


def test_the_queries_of_the_benchmark_on_real_records(corpus, store):
    store.ingest(corpus / "fra" / "legacy" / "RailAccidents12.csv.gz")
    for path in sorted((Path(__file__).parents[4] / "benchmarks" / "typed").glob("*.rq")):
        # Without what leaves an engine a choice.
        query = re.sub(r"LIMIT \d+", "", path.read_text("utf-8")).replace("SAMPLE", "MIN")
        query = re.sub(r"GROUP_CONCAT\(.*?\)", r"STRLEN(\g<0>)", query)
        if path.stem != "first-triples":
            assert_same(on_duckdb(generation_of(store), query), store.sparql(query, engine="oxigraph"))


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ("CONSTRUCT WHERE { ?a rc:killed ?n }", "for CONSTRUCT"),
        ("SELECT (MD5(?id) AS ?x) { ?a rc:id ?id }", "the function MD5"),
        ('SELECT (UCASE(CONCAT(?id, "ß")) AS ?x) { ?a rc:id ?id }', "the case of a rare letter"),
        ("SELECT (900000000000000 * ?year * 1.609 AS ?x) { ?a rc:year ?year }", "what DuckDB refuses"),
    ],
)
def test_oxigraph_takes_over_and_the_result_says_why(tmp_path, query, reason):
    result = store_of(tmp_path).sparql(query)
    assert (result.engine, bool(result.rows)) == ("oxigraph", True)
    assert reason in result.why


def test_duckdb_reaches_no_file_and_its_settings_are_locked(tmp_path):
    (secret := tmp_path / "secret.csv").write_text("a\n1\n")
    file = open_file(str(generation_of(store_of(tmp_path / "store"))), 1000)
    for sql in (f"FROM '{secret}'", f"COPY (SELECT 1) TO '{secret}'", "SET enable_external_access = true"):
        with pytest.raises(Unsupported, match="refuses"):
            file.fetch(sql)
    assert secret.read_text() == "a\n1\n"


def test_running_out_of_memory_is_the_memory_limit_and_no_damage(tmp_path):
    store = store_of(tmp_path)
    before = generation_of(store)
    query = "SELECT ?a ?b ?c { ?x rdfs:label ?a . ?y rdfs:label ?b . ?z rdfs:label ?c } ORDER BY ?c ?b ?a"
    limited = os.environ | {"RAILCAUSE_QUERY_MEMORY": "700"}
    done = railcause_process("query", "--sparql", query, "--limit", 0, "--store", store.path, expect=1, env=limited)
    assert "memory limit of 700 MB" in done.stderr
    assert generation_of(store) == before


@pytest.mark.parametrize("name", ["graph.duckdb", "catalogue.json"])
def test_damaged_columns_are_rebuilt(tmp_path, name):
    store = store_of(tmp_path)
    path = generation_of(store) / "columns" / name
    path.write_bytes(bytes(path.stat().st_size))
    result = store.query("totals")
    assert (result.engine, result.rows[0]["accidents"]) == ("duckdb", 3), result.why
