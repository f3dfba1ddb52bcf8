"""`railcause fetch`, from the mock publishers to a store."""

import json
import subprocess
import threading
from pathlib import Path

import pytest

from commands import RAILCAUSE, railcause
from file_formats import as_pdf
from mock_publishers import TSB_INDEX, miles_row, reply
from railcause import UsageError, fetch, open_samples, open_store
from railcause.fetching.folder import DownloadFolder

BOARDS = ("raib", "ntsb", "tsb", "taic")


def sources(store="railcause-store"):
    return open_store(store).counts()


def test_reports_are_downloaded_and_ingested_and_the_terms_are_told_once(site):
    site.stock()
    first = railcause("fetch", "fra", *BOARDS, "--base-url", site.url)
    assert sources() == {"fra": 3, "raib": 1, "ntsb": 1, "tsb": 1, "taic": 1}
    assert first.stdout.endswith("Files: 7 added. Accidents in railcause-store: 7.\n")
    assert first.stderr.count("Open Government Licence") == 1
    assert "raib: downloaded 1 of 1: Report 07/2019" in first.stderr
    again = railcause("fetch", "fra", *BOARDS, "--base-url", site.url)
    assert (again.stdout.count("nothing new"), "Terms" in again.stderr) == (5, False)
    assert sorted(path.name for path in Path().iterdir()) == ["railcause-downloads", "railcause-store"]
    assert "7 unchanged" in railcause("ingest", "railcause-downloads").stdout


def test_train_miles_are_fetched_and_ingested(site):
    site.stock()
    done = railcause("fetch", "fra", "train-miles", "--base-url", site.url)
    assert "train-miles: 36 new or changed rows downloaded." in done.stdout
    assert "Files: 6 added." in done.stdout
    assert (done.stderr.count("Terms:"), "refused" in done.stderr) == (1, False)


def test_train_miles_alone_start_a_store(site):
    site.form55.add(miles_row())
    assert [outcome.status for outcome in fetch("train-miles", base_url=site.url).outcomes] == ["added"]
    assert Path("railcause-store").exists()


def test_a_second_store_gets_what_the_folder_holds_of_its_years(site):
    site.stock()
    railcause("fetch", "fra", "--into", "kept", "--store", "one")
    site.received.clear()
    railcause("fetch", "fra", "--into", "kept", "--store", "two", "--from", 2015)
    assert (sources("one"), sources("two"), site.asked("/resource")) == ({"fra": 3}, {"fra": 2}, [])


def test_after_a_kill_nothing_is_half_kept_or_fetched_twice_and_all_is_ingested(site):
    site.add_raib("first", "2017-06-04", "2019-05-02")
    site.add_raib("second")
    (path,) = [path for path in site.pages if path.endswith("second.pdf")]
    status, headers, (content,) = site.pages[path]
    midway, killed = threading.Event(), threading.Event()

    def half():
        yield content[:500]
        midway.set()
        killed.wait(60)

    site.trouble[path] = [(status, headers, half())]
    with subprocess.Popen([*RAILCAUSE, "fetch", "raib", "--base-url", site.url], stderr=subprocess.DEVNULL) as process:
        assert midway.wait(60)
        process.kill()
    killed.set()
    folder = Path("railcause-downloads/raib")
    assert [file.name[:5] for file in folder.glob("*.pdf")] == ["first"]
    with (folder / ".fetched.jsonl").open("a") as ledger:
        ledger.write('{"file": "seco')
    (folder / ".0123456789ab.part").write_bytes(content[:500])
    railcause("fetch", "raib")
    assert (sources(), len(site.asked("first.pdf")), list(folder.glob(".*.part"))) == ({"raib": 2}, 1, [])
    lines = [json.loads(line) for line in (folder / ".fetched.jsonl").read_text().splitlines()]
    assert lines[-1]["url"] == site.url + path


def test_a_list_downloads_no_report_and_writes_nothing(site):
    site.stock()
    Path("addresses.txt").write_text("\ufeff# mine\n\nhttps://example.org/reports/2499.pdf\r\n")
    listed = railcause("fetch", "fra", "train-miles", *BOARDS, "--urls", "addresses.txt", "--list", "--from", 2015)
    assert [line.split("\t")[:2] for line in listed.stdout.splitlines()] == [
        ["fra", "2015: 1 row"], ["fra", "2016: 1 row"], ["train-miles", "2015: 12 rows"],
        ["train-miles", "2016: 12 rows"], ["raib", "Report 07/2019: Derailment at Tarnwick"], ["ntsb", "RIR2301"],
        ["taic", "RO-2024-101 Derailment"], ["urls", ""],
    ]  # fmt: skip
    assert {request.command for request in site.received if ".pdf" in request.path} == {"HEAD"}
    assert list(Path().iterdir()) == [Path("addresses.txt")]
    railcause("fetch", "--urls", "addresses.txt")
    assert railcause("fetch", "--urls", "addresses.txt", "--list").stdout == ""
    assert sources() == {"icc": 1}


def test_a_fetch_that_brings_nothing_to_read_makes_no_store(site):
    site.pages[TSB_INDEX] = reply(status=403)
    assert "Open the pages in your own browser" in railcause("fetch", "tsb", expect=1).stderr
    site.add_raib("soup", files={"R012019.pdf": as_pdf("Simmer the leeks for an hour, and serve hot. " * 9)})
    assert "Files: 1 refused. No store was made." in railcause("fetch", "raib", expect=1).stdout
    assert not Path("railcause-store").exists()
    site.received.clear()
    assert "Try `railcause fetch raib" in railcause("query", "totals").stderr
    assert site.received == []


def test_a_servers_words_stay_text(site):
    site.add_raib("exton")
    site.raib["exton"]["title"] = "Red\x1b[31m\nfailed: forged"
    done = railcause("fetch", "raib", "--list")
    assert done.stdout.startswith("raib\tRed [31m failed: forged\t")


def test_two_fetches_do_not_share_a_folder(site):
    with DownloadFolder(Path("railcause-downloads/raib")).writing():
        assert "another fetch is using" in railcause("fetch", "raib", expect=1).stderr
    assert site.received == []


@pytest.mark.parametrize(
    ("call", "status", "words"),
    [
        ([], 2, "name a publisher"),
        (["riab"], 2, "no publisher 'riab'"),
        (["raib", "--from", 15], 2, "the first year must lie between"),
        (["raib", "--limit", 0], 2, "1 or more"),
        (["raib", "--pause", "nan"], 2, "the pause must lie"),
        (["raib", "--base-url", "mirror"], 2, "the base URL must be"),
        (["raib", "--base-url", ""], 2, "the base URL must be"),
        (["raib", "--into", "railcause-store/files"], 2, "is part of the store"),
        (["--urls", "absent.txt"], 2, "cannot read absent.txt"),
        (["--urls", "notes/a.txt"], 2, "holds no address"),
        (["raib", "--into", "notes/a.txt"], 1, "cannot write notes/a.txt"),
        (["raib", "--store", "notes"], 1, "is not a store"),
    ],
)
def test_a_wrong_call_is_refused_before_any_request(site, call, status, words):
    Path("notes").mkdir()
    Path("notes/a.txt").write_text("eggs, milk")
    assert words in railcause("fetch", *call, expect=status).stderr
    assert site.received == []


def test_from_python(site, store):
    told = []
    fetched = fetch("fra", store=store, from_year=2015, base_url=site.stock().url, tell=told.append)
    assert (fetched.new, fetched.failures, store.count()) == ({"fra": 2}, [], 2)
    assert [outcome.status for outcome in fetched.outcomes] == ["added", "added"]
    assert told[0].startswith("Terms: ")
    with pytest.raises(UsageError, match="samples cannot be changed"):
        fetch("fra", store=open_samples())
