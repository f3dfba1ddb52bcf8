"""A store that an earlier release made gains today's facts and features, and keeps its corrections."""

import hashlib
import sqlite3
from contextlib import closing

import pytest

from form55 import every_month, miles_file
from railcause.common.resources import PACKAGE
from store_state import contents, restored

OF_1_1_0, BOARD = "3-of-1.1.0", "tsb-R09M0901"


def texts(store, table):
    with closing(sqlite3.connect(store.path / "railcause.sqlite")) as connection:
        return connection.execute(f"SELECT accident, text FROM {table} ORDER BY sequence").fetchall()


def assert_corrected(records):
    board, coded, twice = records[BOARD], records["fra-UP42-201503"], records["icc-8101"]
    assert (board.weather, board.corrections[0].note, twice.killed) == ("sleet", "Checked.", 0)
    assert [one.role for one in records["icc-2499"].factors if one.mode == "misread-aspect"] == ["rejected"]
    assert [one.mode for one in coded.factors if one.basis == "corrected"] == ["excessive-speed"]
    (added,) = (one for one in twice.factors if one.basis == "corrected")
    assert (added.mode, added.evidence[0].quote) == ("track-geometry", "the track had been patrolled")


def assert_read_as_today(now):
    modes = {factor.id: factor.mode for factor in now.factors}
    assert ("125", "stop") in [(one.signal, one.shown) for one in now.observations]
    assert [(one.number, one.standard) for one in now.rules] == [("34", "calling-signals")]
    assert (now.people[0].role, now.people[0].experience_years, now.people[0].hours_on_duty) == ("engineer", 12, 9)
    assert [(one.signal, one.train, one.distance_m) for one in now.overruns] == [("125", "411", 91.4)]
    assert ("fatigue", "signal-not-obeyed") in [(modes[one.cause], modes[one.effect]) for one in now.links]
    assert now.url.endswith("/rail/2009/r09m0901/r09m0901.html")


def test_a_store_of_1_1_0_opens_whole_and_gains_the_facts_of_a_boards_report(tmp_path):
    store = restored(OF_1_1_0, tmp_path / "old")
    before, copies, standings = contents(store), texts(store, "sources"), store.corrections.standings()
    assert list(before) == ["fra-UP42-201503", "icc-2499", "icc-8101", "raib-2009-09", BOARD]
    assert [one.status for one in standings] == ["applied"] * 5 + ["undone"]
    assert_corrected(before)
    was = before[BOARD]
    assert (was.observations, was.overruns, was.links, was.url) == ([], [], [], None)
    assert (was.rules[0].standard, was.people[0].hours_on_duty) == (None, None)

    assert (store.needs_rebuild(), store.rebuild(), store.needs_rebuild()) == (True, [], False)
    after = contents(store)
    assert (list(after), texts(store, "copies"), store.corrections.standings()) == (list(before), copies, standings)
    assert_corrected(after)
    assert_read_as_today(after[BOARD])


def test_a_boards_report_that_1_0_0_took_for_the_iccs_gains_its_id_and_facts(tmp_path):
    store = restored("1-misfiled", tmp_path / "old")
    (former,) = contents(store)
    text = store.text(former)
    assert (store.counts(), store.rebuild(), list(contents(store))) == ({"icc": 1}, [], [BOARD])
    now = store.accident(former)
    assert (now.id, now.weather, now.corrections[0].note, store.text(BOARD)) == (BOARD, "sleet", "Checked.", text)
    assert_read_as_today(now)


@pytest.mark.parametrize("dump", [1, OF_1_1_0])
def test_an_old_store_gives_precedents_and_takes_train_miles_without_a_rebuild(tmp_path, dump):
    store = restored(dump, tmp_path / "old")
    standings = store.corrections.standings()
    assert store.precedents("A signal lamp was out, and the driver ran past the signal.").hits[0].id == "icc-2499"
    assert store.ingest(miles_file(*every_month("UP", [2015], 1_000_000)))[0].status == "added"
    assert sum(row["train_miles"] for row in store.query("train-miles").rows) == 12_000_000
    assert (store.corrections.standings(), store.needs_rebuild()) == (standings, True)
    assert list(contents(store)) == store.ids()


def test_the_dictionary_that_stores_are_compressed_with_never_changes():
    digest = hashlib.sha256((PACKAGE / "storage" / "dictionary.txt").read_bytes()).hexdigest()
    assert digest[:16] == "c75f0bf924dd743a"
