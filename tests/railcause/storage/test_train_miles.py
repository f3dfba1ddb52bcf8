import json

import pytest

import railcause
import railreports
from form54 import LEAD, as_parquet, as_workbook, table
from form55 import CSX, UP, accidents, miles_file, month_row
from four_accidents import store_of
from railcause.api.uploads import add_uploads

API = month_row("UP", 2010, 3, "1200.0") | {"yardswitchingmiles": "200"}
DOWNLOAD = {"Railroad Code": "UP", "Report Month": "March", "Report Year": "2010", "Total Miles": "1,200"}
LEGACY = {"RAILROAD": "up", "IYR": "10", "IMO": "03", "STATE": "31", "YSMI": "200", "TOTMI": "1200", "FRTRNMI": "1000"}


def held(store):
    return [tuple(row.values()) for row in store.query("train-miles").rows]


@pytest.mark.parametrize(
    "file",
    [
        ("api.csv", table(API)),
        ("api.json", json.dumps([API]).encode()),
        ("download.tsv", table(DOWNLOAD, separator="\t", encoding="utf-16")),
        ("legacy.xlsx", as_workbook(LEGACY)),
        ("legacy.parquet", as_parquet(LEGACY)),
    ],
    ids=lambda file: file[0],
)
def test_form_55_is_read_in_each_spelling(store, file):
    assert [store.ingest(file)[0].status for _ in range(2)] == ["added", "unchanged"]
    assert (held(store), store.count()) == ([(UP, 2010, 1200, 1)], 0)


def test_a_month_that_comes_twice_counts_once_and_nought_replaces_nothing(store):
    (outcome,) = store.ingest(
        miles_file(("UP", 2010, 1, 0), ("UP", 2010, 1, 7), ("UP", 2010, 1, 7), ("UP", 2010, 1, 0))
    )
    store.ingest(miles_file(("UP", 2010, 1, 0), ("UP", 2010, 2, "NA")))
    assert (held(store), outcome.warnings) == ([(UP, 2010, 7, 1)], ())
    (outcome,) = store.ingest(miles_file(("UP", 2010, 1, 8), ("UP", 2010, 1, 9)))
    assert (outcome.status, held(store)) == ("updated", [(UP, 2010, 9, 1)])
    assert "such as UP 2010-01; the later row counts" in outcome.warnings[0]


def test_a_later_table_amends_an_earlier_one(store):
    first, second = miles_file(("UP", 2010, 1, 7)), miles_file(("UP", 2010, 1, 8))
    store.ingest(first, second)
    assert [outcome.status for outcome in store.ingest(first, second)] == ["unchanged"] * 2
    assert held(store) == [(UP, 2010, 8, 1)]
    assert (store.ingest(first)[0].status, held(store)) == ("updated", [(UP, 2010, 7, 1)])


def test_bad_rows_are_named_and_the_rest_go_in(store):
    months = ("UP", 2010, 13, 5), ("UP", 2010, 1, "-5"), ("=1+1", 2010, 1, 5), ("UP", 2010, 2, 5)
    (outcome,) = store.ingest(miles_file(*months))
    assert [problem.partition(":")[0] for problem in outcome.bad_rows] == ["line 2", "line 3", "line 4"]
    assert held(store) == [(UP, 2010, 5, 1)]


def test_a_table_without_the_total_is_refused_with_the_columns_name(store):
    (outcome,) = store.ingest(("m.csv", table({name: cell for name, cell in LEGACY.items() if name != "TOTMI"})))
    assert (outcome.status, outcome.reason) == ("refused", "this Form 55 table has no column TOTMI (Total Miles)")


def test_accidents_with_miles_joined_to_them_are_still_accidents(store):
    store.ingest(("t.csv", table(LEAD | {"TOTMI": "5"})))
    assert (store.count(), store.has_train_miles()) == (1, False)


def test_reading_without_a_store_says_what_the_table_is():
    (passed_over,) = railreports.read_paths(miles_file(("UP", 2010, 1, 7)))
    assert "Form 55 holds train-miles" in passed_over.reason


def test_a_first_upload_of_miles_alone_is_kept(tmp_path):
    add_uploads(tmp_path / "store", [miles_file(("UP", 2010, 1, 7))])
    assert railcause.open_store(tmp_path / "store").has_train_miles()


def test_a_patched_index_has_the_new_miles_on_both_engines(tmp_path):
    store = store_of(tmp_path, accidents(2010, range(1, 13), 40, UP) + accidents(2010, [1], 1, CSX))
    store.ingest(miles_file(("UP", 2010, 1, 7), ("CSX", 2010, 1, 1)))
    store.ingest(miles_file(("UP", 2010, 1, 8), ("UP", 2010, 2, 8)))
    store.remove("fra-CSX-broken-rail-201001-0")  # the railroad stays, for its miles
    assert held(store) == [(CSX, 2010, 1, 1), (UP, 2010, 16, 2)]
    assert store.query("train-miles", engine="oxigraph").rows == store.query("train-miles").rows
