"""The boards' listings, and which of their files are the reports."""

from datetime import date

import pytest

import railcause
from mock_publishers import ASSETS, ERROR_PAGE, NTSB_REPORTS, TSB_INDEX, reply

PDF = b"%PDF-1.4 an invented file\n%%EOF\n"
YEAR = date.today().year


def names(addresses):
    return sorted(url.rpartition("/")[2] for url in addresses.values())


def test_the_raib_is_paged_and_then_asked_only_for_what_is_new(site, get, monkeypatch):
    monkeypatch.setattr("railcause.fetching.publishers.raib.PAGE_SIZE", 2)
    for day in range(1, 6):
        site.add_raib(f"place{day}", published=f"2019-05-0{day}", files={"R012019.pdf": PDF})
    assert get("raib").new == {"raib": 5}
    site.received.clear()
    site.add_raib("same-day", published="2019-05-05", files={"R012019.pdf": PDF})
    site.add_raib("place1", published="2020-01-01", files={"R012019_v2.pdf": PDF + b"corrected"})
    fetched = get("raib")
    assert (fetched.new, len(fetched.files)) == ({"raib": 2}, 6)
    assert all("filter_public_timestamp=from:2019-05-05" in path for path in site.asked("search"))
    assert site.asked(".pdf") == ["/media/place1/R012019_v2.pdf", "/media/same-day/R012019.pdf"]


@pytest.mark.parametrize("narrowed", [{"limit": 1}, {"from_year": 2018}, {}])
def test_what_a_limit_a_year_or_a_failure_left_out_comes_later(site, get, narrowed):
    site.add_raib("new", "2018-01-01", "2019-05-01")
    site.add_raib("old", "2017-12-30", "2018-11-01")
    if not narrowed:
        site.trouble["/api/content/raib-reports/old"] = [reply(ERROR_PAGE)]
    assert [path.name[:3] for path in get("raib", **narrowed).files] == ["new"]
    assert get("raib").new == {"raib": 1}
    get("raib").files[1].unlink()
    assert get("raib").new == {"raib": 1}


@pytest.mark.parametrize(
    ("attached", "taken"),
    [
        (["photo.jpg", "Leaflet.pdf", "R012026_260120_Exton.PDF"], ["R012026_260120_Exton.PDF"]),
        (
            ["R012026_Part_1.pdf", "R012026_Part_2.pdf", "R012026_Annex.pdf"],
            ["R012026_Part_1.pdf", "R012026_Part_2.pdf"],
        ),
        (["IR012025_Exton.pdf", "260120_R012026_Exton.pdf"], ["260120_R012026_Exton.pdf"]),
        (["Leaflet.pdf", "D012026_Exton.pdf"], ["D012026_Exton.pdf"]),
        (["Response.pdf", "Exton.pdf", "Tests.pdf"], ["Exton.pdf"]),
        (["https://assets.digital.cabinet-office.gov.uk/media/old/R012010.pdf"], ["R012010.pdf"]),
        (["photo.jpg"], ["exton"]),
    ],
)
def test_the_report_among_the_attachments(site, get, ledger, attached, taken):
    site.add_raib("exton", files=dict.fromkeys(attached, PDF))
    assert get("raib").failures == []
    assert names(ledger("raib")) == taken


def test_a_report_without_a_pdf_is_read_from_its_page_until_it_has_one(site):
    body = (
        "<h2>Summary</h2><p>At about 14:05 hrs on 4 June 2018, a freight train derailed at Exton, Devon. Three wagons "
        "left the rails, and no-one was injured.</p><h2>Immediate cause</h2><p>The train derailed because a rail "
        "broke under it.</p>"
    )
    site.add_raib("exton", files={}, body=body)
    (outcome,) = railcause.fetch("raib", store="store", base_url=site.url).outcomes
    assert (outcome.status, outcome.accidents) == ("added", ("raib-2019-07",)), outcome
    site.add_raib("exton", published="2020-01-01")
    assert [path.suffix for path in railcause.fetch("raib", store="store", base_url=site.url).files] == [".pdf"]


def test_an_interim_report_is_taken_only_while_there_is_no_final_one(site, get):
    for slug, occurred in [("final", "2017-06-04"), ("superseded", "2017-06-04"), ("open", "2018-06-04")]:
        site.add_raib(slug, occurred)
        site.raib[slug]["report_type"] = ["investigation-report" if slug == "final" else "interim-report"]
    assert [path.name.partition("-")[0] for path in get("raib").files] == ["final", "open"]


def test_the_content_api_may_redirect_or_say_that_a_report_is_gone(site, get):
    for slug in ("moved", "gone", "absent"):
        site.add_raib(slug, files={f"{ASSETS}/{slug}.pdf": PDF})
    content = "/api/content/raib-reports"
    site.pages[f"{content}/new"] = site.pages[f"{content}/moved"]
    site.pages[f"{content}/moved"] = reply(status=303, Location=f"https://www.gov.uk{content}/new")
    site.pages[f"{content}/gone"] = reply(status=410)
    del site.pages[f"{content}/absent"]
    fetched = get("raib")
    assert (fetched.new, ["absent answered HTTP 404" in one for one in fetched.failures]) == ({"raib": 1}, [True])


def test_the_ntsbs_numbers_are_tried_across_gaps_and_corrections(site, get, ledger):
    files = [f"RIR{YEAR % 100 - 1}{end}" for end in ("02", "05 CORRECTED", "11")] + ["RAR2101", "RAB2102"]
    for name in files:
        site.add_ntsb(name)
    assert get("ntsb").new == {"ntsb": 3}
    assert get("ntsb", from_year=2021).new == {"ntsb": 2}
    assert names(ledger("ntsb")) == sorted(f"{name.replace(' ', '%20')}.pdf" for name in files)
    site.received.clear()
    site.add_ntsb(f"RIR{YEAR % 100 - 1}03")
    assert get("ntsb", from_year=2021).new == {"ntsb": 1}
    assert {int(path.rpartition("/")[2][3:5]) for path in site.asked(".pdf")} == {YEAR % 100, YEAR % 100 - 1}


def test_an_error_page_in_place_of_an_ntsb_report_is_told(site, get):
    site.pages[f"{NTSB_REPORTS}/RIR2301.pdf"] = reply(ERROR_PAGE)
    site.add_ntsb("RIR2302")
    fetched = get("ntsb")
    assert (fetched.new, ["where a PDF was expected" in one for one in fetched.failures]) == ({"ntsb": 1}, [True])


def test_the_tsbs_completed_reports_come_and_again_when_they_change(site, get, ledger):
    site.add_tsb("R24X0001")
    site.add_tsb("R96X0002", links_report=True)
    site.add_tsb("R23X0003", has_report=False)
    site.add_tsb("R25X0004", status="Active")
    assert get("tsb").new == {"tsb": 3}
    assert sorted(url.removeprefix(site.url) for url in ledger("tsb").values()) == [
        "/eng/enquetes-investigations/rail/2023/R23X0003/R23X0003.html",
        "/eng/rapports-reports/rail/1996/r96x0002/r96x0002.html",
        "/eng/rapports-reports/rail/2024/r24x0001/r24x0001.html",
    ]
    site.add_tsb("R25X0004")
    site.add_tsb("R23X0003", released="2026-01-01")
    assert get("tsb").new == {"tsb": 2}
    assert names(ledger("tsb")) == ["r23x0003.html", "r24x0001.html", "r25x0004.html", "r96x0002.html"]


def test_an_error_page_is_no_tsb_report(site, get):
    site.add_tsb("R24X0001")
    site.pages["/eng/rapports-reports/rail/2024/r24x0001/r24x0001.html"] = reply(ERROR_PAGE)
    assert "where the report R24X0001 was expected" in get("tsb").failures[0]


def test_the_taics_published_rail_inquiries_are_found_on_pages_that_look_empty(site, get, ledger):
    site.add_taic("RO-2024-101")
    site.add_taic("RO-2025-102", status="In progress")
    for number in range(24):
        site.taic[number] = site.taic["RO-2024-101"].replace("RO-2024-101", f"AO-2024-{number:03}")
    site.add_taic("RO-2019-103")
    assert get("taic").new == {"taic": 2}
    assert names(ledger("taic")) == ["RO-2019-103-final.pdf", "RO-2024-101-final.pdf"]
    site.add_taic("RO-2025-102")
    assert get("taic").new == {"taic": 1}


@pytest.mark.parametrize("answer", [reply(ERROR_PAGE), reply(b""), reply({"total": 0, "results": []})])
@pytest.mark.parametrize(
    ("publisher", "listing"),
    [("raib", "/api/search.json"), ("tsb", TSB_INDEX), ("taic", "/inquiries-recommendations"), ("ntsb", "/")],
)
def test_a_listing_of_another_shape_is_never_nothing_new(site, get, publisher, listing, answer):
    site.pages[listing] = answer
    assert get(publisher).summaries == [f"{publisher}: the fetch failed, and nothing came."]
