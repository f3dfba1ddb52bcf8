import pytest
from statsmodels.stats.rates import confint_poisson

import railcause
from commands import railcause as run
from form55 import ARR, CSX, UP, accidents, every_month, miles_file
from four_accidents import store_of
from railcause.sparql.rates import ASSUMPTION, poisson_interval


def counts(store, **params):
    rows = store.query("rates", params).rows
    return [(row.get("railroad"), row.get("year"), row["accidents"], row["train_miles"]) for row in rows]


def notes(store, **params):
    return " ".join(store.query("rates", params).notes)


def test_each_railroad_has_a_rate_for_each_year_that_has_both_miles_and_accident_records(rated):
    result = rated.query("rates")
    assert result.columns[:7] == ["railroad", "year", "accidents", "train_miles", "per_million_miles", "low", "high"]
    assert [(*list(row.values())[:5], row["months"], row["records"]) for row in result.rows] == [
        (ARR, 2010, 0, 600_000, 0, 12, "whole"),
        (CSX, 2010, 36, 12_000_000, 3, 12, "whole"),  # with the joint accidents, and those that have no cause
        (UP, 2010, 1188, 120_000_000, 9.9, 12, "whole"),
        (UP, 2012, 300, 30_000_000, 10, 3, "whole"),
    ]
    assert (result.rows[0]["low"], result.rows[0]["high"]) == (0, pytest.approx(3.6889 / 0.6, rel=1e-3))
    told = " ".join(result.notes)
    assert all(words in told for words in (ASSUMPTION, "no rate for 2011", "no rate for 2013", "Of 2012", "FRA's own"))
    assert "Warning" not in told
    assert (result.engine, rated.query("rates", engine="oxigraph").rows) == ("duckdb", result.rows)


@pytest.mark.parametrize("count", [0, 1, 5, 2000])
def test_the_interval_is_exact(count):
    assert poisson_interval(count) == pytest.approx(confint_poisson(count, 1, method="exact-c"))


@pytest.mark.parametrize(
    ("params", "expected"),
    [
        ({"railroad": "csx", "mode": "fatigue"}, [(CSX, 2010, 24, 12_000_000)]),
        ({"railroad": "csx", "hedged": False, "narrated": False}, [(CSX, 2010, 36, 12_000_000)]),
        ({"railroad": "ARR"}, [(ARR, 2010, 0, 600_000)]),
        ({"railroad": "CSX", "month": "1,2"}, [(CSX, 2010, 6, 2_000_000)]),
        ({"railroad": "CSX", "from": "2010-03-10", "to": "2010-06-30"}, [(CSX, 2010, 9, 3_000_000)]),
        ({"railroad": "CSX", "to": "2010-02-27"}, [(CSX, 2010, 3, 1_000_000)]),
        ({"railroad": "UP", "by": "railroad"}, [(UP, None, 1488, 150_000_000)]),
        ({"by": "year", "to": 2010}, [(None, 2010, 1224, 132_600_000)]),
    ],
)
def test_filters_narrow_the_accidents_and_those_of_time_narrow_the_miles_too(rated, params, expected):
    assert counts(rated, **params) == expected


@pytest.mark.parametrize(
    ("params", "why"),
    [
        ({"source": "icc"}, "Only FRA records have rates"),
        ({"country": "GB"}, "Only FRA records have rates"),
        ({"mode": "misread-aspect"}, "not recorded by this source"),
        ({"railroad": "Amtrak"}, "No train-miles of 'Amtrak'"),
        ({"from": 2011, "to": 2011}, "no rate for 2011"),
    ],
)
def test_where_nought_would_be_false_there_is_no_rate(rated, params, why):
    assert (counts(rated, **params), why in notes(rated, **params)) == ([], True)


def test_a_filter_that_the_miles_cannot_follow_is_warned_of(rated):
    assert "Warning: the filter on state narrows the accidents but not" in notes(rated, state="TX")


def test_the_row_limit_cuts_the_years_and_not_their_months(rated):
    cut = rated.query("rates", limit=2)
    assert (cut.truncated, cut.rows) == (True, rated.query("rates").rows[:2])


def test_an_extract_is_warned_of_and_gives_no_rate_to_a_railroad_that_it_lacks(tmp_path):
    store = store_of(tmp_path, accidents(2010, (4, 9), 1, UP) + accidents(2011, (1, 2, 3), 2, UP))
    assert "`railcause fetch train-miles`" in notes(store)
    store.ingest(miles_file(*every_month("UP", (2010, 2011), 1000), *every_month("CSX", [2010], 1000)))
    # Two accidents may fall anywhere in a year; six do not all fall in its first quarter.
    assert counts(store) == [(UP, 2010, 2, 12_000), (UP, 2011, 6, 3000)]
    assert counts(store, month=1, to=2010) == [(UP, 2010, 0, 1000)]
    assert {row["records"] for row in store.query("rates").rows} == {"extract"}
    assert "records of 2010-2011 look like an extract" in notes(store)
    assert "all in Texas" in store.figure("rates", {"railroad": "UP"}).citation


def test_the_miles_are_in_the_exported_graph(rated):
    entry = next(query for query in railcause.list_queries() if query.name == "train-miles")
    found = [tuple(cell.toPython() for cell in row) for row in rated.to_rdflib().query(entry.bind({"railroad": "ARR"}))]
    assert found == [(ARR, 2010, 600_000, 12)]


def test_a_figure_cites_the_rate(rated, tmp_path):
    drawn = run("figure", "rates", "-p", "railroad=CSX", "-o", tmp_path / "rate.svg", "--store", rated.path).stdout
    assert "36 accidents in 12,000,000 train-miles in 2010, or 3 per million (95% interval 2.101 to 4.153)" in drawn
    assert ASSUMPTION in drawn
    assert CSX.encode() in rated.figure("rates", {"by": "railroad"}).to_bytes("svg")
    with pytest.raises(railcause.UsageError, match="one series"):
        rated.figure("rates")


def test_the_long_island(corpus, store):
    store.ingest(corpus / "fra" / "portal")
    years = {row["year"]: row for row in store.query("rates", {"railroad": "LI"}).rows}
    assert (years[2010]["accidents"], years[2010]["train_miles"]) == (5, 8_350_245)
    assert (years[1975]["train_miles"], years[2021]["months"]) == (8_766_627, 10)
    assert all(words in notes(store, railroad="LI") for words in ("look like an extract", "train-miles of 1976"))
