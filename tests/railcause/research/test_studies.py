"""`compare`, `trend` and `history`, on accidents whose answers are known."""

import pytest

import railcause
from commands import railcause as run
from invented_decade import WHOLE_YEARS, overruns
from railcause.graph.vocabulary import failure_modes, modes_under
from railreports.data_files import load_table
from railreports.sources import declared_sources


def by(column, result):
    return {row[column]: row for row in result.rows}


def test_a_railroad_against_the_rest(decade):
    result = decade.compare({"railroad": "CSX", "to": 2009}, within=["to"])
    rows = by("mode", result)
    rail = rows["broken-rail"]
    assert [rail[name] for name in ("accidents", "of", "rest_accidents", "rest_of", "ratio")] == [96, 192, 32, 384, 6]
    assert rail["low"] < 6 < rail["high"]
    assert rail["p"] <= rail["adjusted_p"] < 0.001
    assert (rail["verdict"], rows["signal-not-obeyed"]["verdict"]) == ("more common", "less common")
    assert result.summary.startswith("FRA, 192 accidents against 384 others: more common is broken rail; less")


def test_groups_that_are_alike_or_small_show_no_difference(decade):
    alike = decade.compare({"railroad": "CSX", "from": 2001, "to": 2004}, within=["railroad"])
    assert {row["verdict"] for row in alike.rows} == {"no clear difference"}
    small = decade.compare({"id": "fra-2001-0"})
    assert {(row["verdict"], row["ratio"]) for row in small.rows} == {("too few to tell", None)}
    assert "too few accidents to tell" in small.summary


def test_sources_are_never_held_against_each_other(four):
    assert {(row["source"], row["of"], row["rest_of"]) for row in four.compare({"state": "IN"}).rows} == {
        ("icc", 1, 2),
        ("fra", 1, 0),
    }


def test_a_trend_marks_missing_and_partial_years(decade):
    result = decade.trend({"mode": "signal-not-obeyed", "railroad": "UP"})
    years = by("year", result)
    assert {year: (years[year]["accidents"], years[year]["of"]) for year in WHOLE_YEARS} == {
        year: (overruns(year), 48) for year in WHOLE_YEARS
    }
    assert (years[2005]["held"], years[2005]["accidents"], years[2010]["held"]) == ("missing", None, "partial")
    assert "its share is falling from 2001 to 2009" in result.summary
    assert "no records of 2005, and has only a part of 2010" in result.notes[-1]
    assert decade.query("accidents-by-year").notes == result.notes[-1:]


@pytest.mark.parametrize(
    ("params", "direction"),
    [
        ({"mode": "wheel-defect", "railroad": "UP"}, "rising"),
        ({"mode": "broken-rail"}, "cannot be told"),
        ({"mode": "signal-not-obeyed", "to": 2003}, "cannot be told"),
        ({"mode": "missing-switch-locking"}, "not recorded by this source"),
    ],
)
def test_the_direction(decade, params, direction):
    result = decade.trend(params)
    assert {row["direction"] for row in result.rows} == {direction}
    assert direction in result.summary


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda store: store.compare({"source": "fra"}), "needs a filter that sets some accidents apart"),
        (lambda store: store.compare({"state": "IN"}, within=["to"]), "not given: to"),
        (lambda store: store.compare({"colour": "red"}), "no parameter 'colour'"),
        (lambda store: store.trend({}), "needs the parameter mode"),
        (lambda store: store.history("gremlins"), "id of a failure mode"),
    ],
)
def test_a_wrong_call(four, call, message):
    with pytest.raises(railcause.UsageError, match=message):
        call(four)


def test_a_cause_across_the_sources(four):
    overrun = four.history("signal-not-obeyed")
    assert [(row["source"], row["accidents"], row["of"]) for row in overrun.shares.rows] == [
        ("icc", 2, 3),
        ("fra", 1, 1),
    ]
    assert [(row["which"], row["id"], row["quote"]) for row in overrun.quotes.rows] == [
        ("earliest", "icc-1", "ran"), ("latest", "icc-2", "ran"), ("only", "fra-1", "H221"),
    ]  # fmt: skip
    assert set(by("cause", overrun.leads_to_it)) == {"misread-aspect", "disputed-aspect"}
    assert list(by("recommendation", overrun.recommendations)) == ["Fit train stops"]
    silent = by("source", four.history("misread-aspect").shares)["fra"]
    assert (silent["accidents"], silent["remark"]) == (None, "not recorded by this source")


def test_the_fra_is_said_to_lack_just_the_modes_that_no_code_reaches():
    coded = {mode for family in load_table("sources/fra/causes")["codes"].values() for mode in family}
    lacking = {mode for mode in failure_modes() if coded.isdisjoint(member.id for member in modes_under(mode))}
    assert set(declared_sources()["fra"].cannot_express) == lacking


def test_pooling_is_noted_only_where_it_happened(four):
    assert "pool two sources" in four.query("recurring-causes").notes[0]
    assert four.query("recurring-causes", {"state": "OH"}).notes == []


@pytest.mark.parametrize(
    "command", ["compare -p railroad=CSX", "trend -p mode=broken-rail", "history broken-rail", "query recurring-causes"]
)
def test_tables_fit_50_columns(decade, command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    printed = run(*command.split(), "--store", decade.path).stdout
    assert "broken" in printed.lower()
    assert max(map(len, printed.splitlines())) <= 50
