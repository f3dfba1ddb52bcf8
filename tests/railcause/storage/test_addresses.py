import json

import pytest

import railreports
from board_reports import tsb_text
from commands import railcause as run
from drawn_pages import draw, markup
from form54 import API, ID, LEAD, PORTAL, table
from invented import write_report
from railcause.presentation.narrative import citation
from railreports.files.addresses import LEDGER, web_address

URL = "https://reports.example/8101?a=1&b=2"


def note_address(file, url):
    with (file.parent / LEDGER).open("a") as ledger:
        ledger.write(json.dumps({"file": file.name, "url": url}) + '\n{"file": "torn\n')


def test_a_fetched_report_keeps_its_address_everywhere(store, tmp_path, monkeypatch):
    file = write_report(tmp_path)
    store.ingest(file)
    assert store.accident("icc-8101").url is None
    note_address(file, URL)
    assert [store.ingest(file)[0].status for _ in range(2)] == ["updated", "unchanged"]
    store.corrections.set_field("icc-8101", "killed", "9")
    store.rebuild()
    store.ingest(("copy.txt", file.read_bytes()))
    assert f"Address: {URL}" in run("show", "icc-8101", "--store", store.path).stdout
    assert f"<{URL}>" in citation(store.accident("icc-8101"))
    assert store.sparql("SELECT ?url { ?accident rc:reportedIn/rc:url ?url }").rows == [{"url": URL}]
    monkeypatch.setenv("RAILCAUSE_STORE", str(store.path))
    assert f'href="{URL.replace("&", "&amp;")}"' in markup(draw("accident", {"id": "icc-8101"}))


@pytest.mark.parametrize(
    "file",
    [
        ("t.csv", table(PORTAL | {"PDF Link": URL})),
        ("t.json", json.dumps([API | {"url": URL}]).encode()),
        ("t.json", json.dumps([API | {"url": {"url": URL}}]).encode()),
    ],
)
def test_an_fra_row_gives_its_address_which_a_table_without_any_leaves(store, file):
    store.ingest(file, ("legacy.csv", table(LEAD)))
    assert store.accident(ID).url == URL


def test_a_fetched_row_without_an_address_has_that_of_its_table(tmp_path):
    (file := tmp_path / "t.csv").write_bytes(table(LEAD))
    note_address(file, URL)
    assert [report.url for report in railreports.read_paths(tmp_path)] == [URL]


@pytest.mark.parametrize(("number", "path"), [("R09M0901", "2009/r09m0901"), ("R96C0902", "1996/r96c0902")])
def test_a_tsb_address_follows_from_the_number(number, path):
    url = f"https://www.tsb.gc.ca/eng/rapports-reports/rail/{path}/{number.lower()}.html"
    assert railreports.read_text(tsb_text(number=number)).url == url


def test_a_retelling_came_from_no_address(samples):
    assert {samples.accident(accident).url for accident in samples.ids()} == {None}


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("https://me:secret@reports.example/a b.pdf", "https://reports.example/a%20b.pdf"),
        *((unsafe, None) for unsafe in ("javascript:alert(1)", "file:///etc/hosts", "http://a/\x1b[2J", "http://[", 7)),
    ],
)
def test_only_a_plain_web_address_is_kept(given, kept):
    assert web_address(given) == kept
