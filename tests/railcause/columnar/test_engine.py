"""The columnar engine gives Oxigraph's rows, term for term and in the same order."""

import pytest
from msgspec.structs import replace

import railcause
from four_accidents import REPORTS, store_of
from invented import write_report
from library_calls import library_calls
from odd_accident import RAILROAD
from railcause.columnar import engine, files
from railcause.columnar.sql import Unsupported
from railcause.resources import SAMPLES
from railcause.storage import loading


@pytest.fixture(autouse=True)
def _columns_for_every_store(monkeypatch):
    monkeypatch.setattr(loading, "COLUMNAR_FROM", 0)


def generation_of(store):
    store.sparql("ASK {}")
    return store.path / "index" / (store.path / "index" / "CURRENT").read_text()


def assert_engines_agree(store, accident_id):
    generation = str(generation_of(store))
    library = {query.name: query for query in railcause.list_queries()}
    for name, params in library_calls(accident_id):
        query = library[name].bind(params)
        columnar, general = engine.evaluate(generation, query, None), store.sparql(query)
        assert (columnar["columns"], columnar["bindings"]) == (general.columns, general.bindings), (name, params)


def test_on_the_invented_accidents_in_a_folder_with_an_odd_name(tmp_path):
    assert_engines_agree(store_of(tmp_path / "it's [a]=*", REPORTS), "icc-1")


def test_on_a_store_of_coded_accidents_alone(tmp_path):
    assert_engines_agree(store_of(tmp_path, REPORTS[-1:]), "fra-1")


def test_accidents_whose_ids_are_nearly_alike_stay_apart(tmp_path):
    """Their factors' IRIs collide under DuckDB's hash()."""
    one = replace(REPORTS[0], id="fra-BNSFGC1001109-200110")
    other = replace(REPORTS[-1], id="fra-BNSFNC1001102-200110")
    assert_engines_agree(store_of(tmp_path, [one, other]), one.id)


def test_on_the_samples_and_after_each_kind_of_change(store, tmp_path):
    store.ingest(SAMPLES)
    assert_engines_agree(store, "icc-3171")
    store.ingest(write_report(tmp_path, railroad="Pennsylvania", cause='a broken rail, "split" \\ — ½'))
    store.corrections.reject("icc-2499", "misread-aspect")
    store.corrections.set_field("icc-2499", "railroads", RAILROAD)
    store.remove("icc-3192")
    assert len(files.patches(generation_of(store))) == 4
    assert_engines_agree(store, "icc-3171")


def test_values_stay_values(store, tmp_path):
    store.ingest(write_report(tmp_path))
    for text in ["'); DROP TABLE x; --", '\\" IN ("a", ', "urn:slot:0", "\0001\0", "# a"]:
        assert store.query("totals", {"id": [text, "icc-8101"]}).rows[0]["accidents"] == 1
        assert store.query("similar-accidents", {"id": text, "railroad": text}).rows == []


def test_the_row_limit(tmp_path):
    result = store_of(tmp_path).query("accidents", limit=2)
    assert ([row["id"] for row in result.rows], result.truncated) == (["icc-3", "icc-1"], True)


@pytest.mark.parametrize(
    "pattern",
    [
        "?a ?p ?id",
        "?a rc:railroad ?id",
        "?a rc:id ?id MINUS { ?a rc:killed 0 }",
        "?a rc:id ?id FILTER(REGEX(?id, 'x'))",
    ],
)
def test_what_it_cannot_translate_it_refuses(tmp_path, pattern):
    with pytest.raises(Unsupported):
        engine.evaluate(str(tmp_path), f"PREFIX rc: <https://w3id.org/railcause#> SELECT ?id {{ {pattern} }}", None)


def test_damaged_columns_are_rebuilt(tmp_path):
    store = store_of(tmp_path)
    (base,) = (generation_of(store) / files.FOLDER).glob("*.parquet")
    base.write_bytes(bytes(base.stat().st_size))
    assert store.query("totals").rows[0]["accidents"] == 3
