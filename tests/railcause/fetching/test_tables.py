"""The FRA's tables: paging, resuming, and amendments."""

import gzip
import json
from pathlib import Path

import pytest

import railcause
from mock_publishers import ERROR_PAGE, FORM_54, accident_row, miles_row, reply
from mock_server import mock_server

ROWS, VIEW = f"/resource/{FORM_54}.json", f"/api/views/{FORM_54}.json"
COLLISION = [
    accident_row(7, trainnumber="A1"),
    accident_row(7, trainnumber="B2", jointcd="3"),
    accident_row(7, trainnumber="C3", jointcd="3"),
]


@pytest.fixture(autouse=True)
def _small_pages(monkeypatch):
    monkeypatch.setattr("railcause.fetching.socrata.PAGE_ROWS", 2)


def held(field="incidentnumber", publisher="fra"):
    files = Path("got", publisher).glob("*.gz")
    return sorted(json.loads(line)[field] for file in files for line in gzip.decompress(file.read_bytes()).splitlines())


def five(site):
    site.form54.add(*(accident_row(number, f"201{number}-03-04") for number in range(1, 6)))


def test_every_page_comes_and_an_unchanged_table_is_not_asked_again(site, get, ledger):
    five(site)
    assert get("fra").new == {"fra": 5}
    assert [path.rpartition("=")[2] for path in site.asked(ROWS)] == ["0", "2", "4"]
    assert ledger("fra") == {f"form54-201{n}.ndjson.gz": site.url + ROWS for n in range(1, 6)}
    site.received.clear()
    assert get("fra").summaries == ["fra: nothing new."]
    assert site.asked(ROWS) == []


@pytest.mark.parametrize("has_stamp", [True, False])
def test_only_new_and_amended_rows_are_asked_for(site, get, has_stamp):
    five(site)
    if not has_stamp:
        site.pages[VIEW] = reply(status=404)
    get("fra")
    site.received.clear()
    site.form54.amend(0, station="OSTWICK")
    assert get("fra").new == {"fra": 1}
    assert [":updated_at > '" in path for path in site.asked(ROWS)] == [True]
    site.form54.add(accident_row(6))
    assert get("fra").new == {"fra": 1}
    assert held("station") == ["MILLBROOK"] * 5 + ["OSTWICK"]


def test_an_accident_stays_whole_through_pages_amendments_and_a_reload(site):
    def trains():
        assert railcause.fetch("fra", store="store", base_url=site.url).failures == []
        return sorted(train.number for train in railcause.open_store("store").accident("fra-UP7-201503").trains)

    site.form54.add(*COLLISION[:2], accident_row(1), accident_row(2), COLLISION[2])
    assert trains() == ["A1", "B2", "C3"]
    site.form54.amend(4, trainnumber="C4")
    assert trains() == ["A1", "B2", "C4"]
    site.form54.add(accident_row(7, trainnumber="D5", jointcd="3"))
    assert trains() == ["A1", "B2", "C4", "D5"]
    site.form54.amend(1, trainnumber="B6")
    site.form54.reload()
    assert trains() == ["A1", "B6", "C4", "D5"]


def test_a_reload_brings_nothing_twice(site, get):
    five(site)
    site.form55.add(miles_row(month=1), miles_row(month=2))
    get("fra", "train-miles")
    site.form54.reload()
    site.form55.amend(0, totalmiles="5")
    site.form55.reload()
    assert get("fra", "train-miles").new == {"fra": 0, "train-miles": 1}
    assert (held(), held("totalmiles", "train-miles")) == (list("12345"), ["5", "700000"])


def test_a_row_that_is_amended_into_another_year_leaves_the_first(site, get):
    site.form54.add(accident_row(1, "2015-01-01"))
    get("fra")
    site.form54.amend(0, incidentkey="CN9201412")
    assert [path.name for path in get("fra").files] == ["form54-2014.ndjson.gz"]
    assert get("fra").summaries == ["fra: nothing new."]


@pytest.mark.parametrize(("changes", "offsets"), [(False, ["2", "4"]), (True, ["0", "2", "4"])])
def test_a_broken_download_goes_on_unless_the_table_has_changed(site, get, changes, offsets):
    five(site)
    site.trouble[ROWS] = [None, reply(ERROR_PAGE)]
    assert get("fra").files == []
    if changes:
        site.form54.reload()
    site.received.clear()
    assert get("fra").new == {"fra": 5}
    assert [path.rpartition("=")[2] for path in site.asked(ROWS)] == offsets


def test_a_table_that_changes_under_the_download_is_not_taken_for_whole(site, get):
    five(site)
    site.trouble[ROWS] = [None, lambda: (site.form54.rows.pop(0), site.form54.add())]
    assert "changed during the download" in get("fra").failures[0]
    get("fra")
    assert held() == list("2345")


def test_a_fetch_from_a_year_is_not_taken_for_the_whole(site, get):
    five(site)
    site.form55.add(miles_row(2013), miles_row(2014))
    assert get("fra", "train-miles", from_year=2014).new == {"fra": 2, "train-miles": 1}
    site.form54.amend(0, station="OSTWICK")
    assert get("fra", "train-miles").new == {"fra": 3, "train-miles": 1}
    site.form54.amend(1, station="OSTWICK")
    later = get("fra", from_year=2015)
    assert (later.new, len(later.files)) == ({"fra": 0}, 1)
    assert get("fra").new == {"fra": 1}


def test_a_year_beyond_the_table_is_told(site, get):
    five(site)
    assert get("fra", from_year=2020).failures == ["fra: the table holds no rows from 2020 on"]


def test_a_limit_counts_whole_accidents_and_the_next_fetch_goes_on(site, get):
    site.form54.add(COLLISION[0], accident_row(8), COLLISION[1], accident_row(9), accident_row(6), COLLISION[2])
    assert get("fra", limit=2).summaries == ["fra: 4 new or changed rows downloaded; there may be more."]
    assert held() == list("6777")
    get("fra", limit=1)
    assert held() == list("67778")
    assert get("fra").new == {"fra": 1}
    assert held() == list("677789")


def test_a_deleted_file_comes_again_and_a_damaged_one_is_named(site, get):
    five(site)
    first, second, *_ = get("fra").files
    first.unlink()
    assert get("fra", from_year=2012).new == {"fra": 0}
    assert get("fra").new == {"fra": 1}
    second.write_bytes(second.read_bytes()[:50])
    site.form54.amend(1, station="OSTWICK")
    assert get("fra").failures == [f"fra: {second} is damaged; delete it, and fetch again"]


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (reply(ERROR_PAGE), "gave a web page where a list of rows was expected"),
        (reply({"rows": []}), "where a list of rows was expected"),
        (reply([{"colour": "red"}]), "with the field reportingrailroadcode"),
        (reply([]), "has no rows"),
        (reply([accident_row(1), accident_row(2)]), "the same rows for every page"),
        (reply({"code": "x", "error": True, "message": "No such column"}, status=400), "HTTP 400: No such column"),
        (reply(status=410), f"/api/v3/views/{FORM_54}/export.csv?accessType=DOWNLOAD and ingest that"),
    ],
)
def test_another_shape_is_never_nothing_new(site, get, answer, words):
    site.pages[ROWS] = answer
    site.form55.add(miles_row())
    fetched = get("fra", "train-miles")
    assert [words in failure for failure in fetched.failures] == [True], fetched.failures
    assert fetched.summaries == [
        "fra: the fetch failed, and nothing came.",
        "train-miles: 1 new or changed row downloaded.",
    ]


def test_a_refusal_holds_for_both_tables(site, get):
    site.pages[VIEW] = reply(status=403)
    assert len(get("fra", "train-miles").failures) == 2
    assert site.asked() == ["/robots.txt", VIEW]


def test_the_token_goes_only_to_the_server_that_was_asked(site, get, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_FRA_TOKEN", "invented")
    with mock_server(lambda request: reply([accident_row()])) as (other, received):
        site.pages[ROWS] = reply(status=302, Location=f"{other}/rows")
        assert get("fra").new == {"fra": 1}
    assert [request.headers["X-App-Token"] for request in site.received if ROWS in request.path] == ["invented"]
    assert {request.headers["X-App-Token"] for request in received} == {None}
