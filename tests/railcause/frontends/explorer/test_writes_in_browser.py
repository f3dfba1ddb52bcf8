"""An impatient user writes: every button is clicked twice, and pages are left while they work."""

import pytest

import railcause
from board_reports import tsb_text
from browser import chromium, explorer, move_to, settled, visit, watched_page
from invented import report_text, write_reports
from mock_publishers import reply

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


@pytest.fixture(scope="module")
def page():
    with chromium() as browser, watched_page(browser) as watched:
        yield watched


def click_again_and_again(page, button, says):
    """Two clicks that both reach the server, a double click's second, and a late one on whatever lies there now."""
    settled(page)
    button.hover()
    for count in (1, 1, 2):
        page.mouse.down(click_count=count)
        page.mouse.up(click_count=count)
    expect(page.get_by_text(says)).to_be_visible()
    settled(page)
    page.mouse.down()
    page.mouse.up()
    expect(settled(page).get_by_text(says)).to_be_visible()
    expect(page.get_by_text("Nothing was changed")).to_have_count(0)


def choose(within, box, option):
    within.get_by_role("combobox", name=box).fill(option)
    (getattr(within, "page", within)).get_by_role("option", name=option).first.click()


def test_each_correction_is_made_once_and_told(page, store, tmp_path):
    cause, discussion = "a broken rail, and by excessive speed on a curve", "The flagman was asleep."
    store.ingest(
        ("a.txt", report_text(cause=cause).encode()),
        ("b.txt", report_text(number=8103, date="June 2, 1931", place="Ostwick", discussion=discussion).encode()),
        ("c.txt", report_text(number=8102, date="May 1, 1930", place="Elderby", discussion=discussion).encode()),
        ("d.txt", tsb_text(causes="1. A rail broke under the train.\n2. it was a Tuesday in Lent.").encode()),
    )
    save = page.get_by_role("button", name="Save correction")
    with explorer(tmp_path, "--store", store.path) as site:
        visit(page, f"{site}/accident?id=icc-8101&tab=correct").get_by_text("Reject", exact=True).click()
        choose(settled(page), "Factor", "Excessive speed")
        page.get_by_label("Note").fill("Too slow for that")
        click_again_and_again(page, save, "Saved: rejected “Excessive speed”")
        expect(page.get_by_label("Note")).to_have_value("")
        page.get_by_text("Add a cause").click()
        choose(settled(page), "Cause", "Bridge failure")
        page.get_by_label("Quote").fill("on the Erie Railroad")
        click_again_and_again(page, save, "Saved: added “Bridge failure”")

        move_to(page, f"{site}/review?tab=suggestions")
        click_again_and_again(page, page.get_by_role("button", name="Accept").first, "Saved: added “Fatigue")
        click_again_and_again(page, page.get_by_role("button", name="Dismiss"), "Saved: dismissed")
        expect(page.get_by_text("No cause is waiting")).to_be_visible()
        click_again_and_again(page, page.get_by_role("button", name="Undo").last, "Undone: dismissed")

        choose(move_to(page, f"{site}/review"), "Cause", "Severe weather")
        click_again_and_again(page, page.get_by_role("button", name="Save"), "Saved: added “Severe weather")
        expect(page.get_by_text("Nothing is left to look at")).to_be_visible()

        move_to(page, f"{site}/accident?id=icc-8101&tab=correct").get_by_text("Remove the report").click()
        page.get_by_text("Delete this accident").click()
        settled(page).get_by_role("button", name="Remove", exact=True).dblclick()
        expect(page.get_by_text("Removed ICC report 8101: Derailment at Tarnwick")).to_be_visible()
        move_to(settled(page), f"{site}/review?tab=corrections")
        expect(page.get_by_text("icc-8101 (Tarnwick, 1951-03-09)").first).to_be_visible()
    made = [(s.correction.action, s.correction.mode, s.correction.note) for s in store.corrections.standings()]
    assert made == [
        ("reject", "excessive-speed", "Too slow for that"), ("add", "bridge-failure", ""), ("add", "fatigue", ""),
        ("dismiss", "fatigue", ""), ("add", "severe-weather", ""),
    ]  # fmt: skip


def test_a_first_upload_is_read_to_its_end_after_the_user_leaves_and_its_outcome_waits(page, tmp_path):
    files = write_reports(tmp_path / "files", 25)
    with explorer(tmp_path) as site:
        visit(page, f"{site}/add").locator("input[type=file]").set_input_files(files)
        page.get_by_role("button", name="Read these files").dblclick()
        page.locator(".rc-menu").get_by_role("link", name="Review").click()
        expect(page.get_by_role("link", name="See how far it is").or_(page.get_by_text("25 added"))).to_be_visible()
        expect(visit(page, f"{site}/add").get_by_text("25 files: 25 added.")).to_be_visible()  # in a new session
        expect(move_to(settled(page), f"{site}/review").get_by_text("25 added")).to_have_count(0)
    assert railcause.open_store(tmp_path / "railcause-store").count() == 25


def test_a_fetch_is_made_once_goes_on_without_the_page_and_can_be_stopped(page, site, tmp_path):
    site.add_raib("first", "2016-06-04", "2019-05-04")
    site.add_raib("broken", "2017-06-04", "2019-05-03", files={"R022019.pdf": b"<b>No</b> PDF"})
    site.raib["broken"]["title"] = "<b>Bold</b> *report*"
    site.add_raib("early", "2012-06-04", "2019-05-02")
    site.add_raib("last")
    site.trouble["/api/content/raib-reports/last"] = [reply(status=429, Retry_After="500")]
    with explorer(tmp_path) as address:
        choose(visit(page, f"{address}/add"), "Publisher", "RAIB")
        expect(page.get_by_text("Open Government Licence")).to_be_visible()
        settled(page).get_by_label("From the year").fill("2015")
        page.get_by_role("button", name="Fetch").dblclick()
        expect(page.get_by_text("Downloading raib: 2 of 3")).to_be_visible()
        page.locator(".rc-menu").get_by_role("link", name="Review").click()
        page.get_by_role("link", name="See how far it is").click()
        page.get_by_role("button", name="Stop").dblclick()
        expect(page.get_by_text("1 new or changed report downloaded, but the fetch is incomplete")).to_be_visible()
        expect(visit(page, f"{address}/add").get_by_text("1 file: 1 added.")).to_be_visible()
        expect(page.get_by_text("<b>Bold</b> *report*: ")).to_be_visible()
    assert (len(site.asked("search")), railcause.open_store(tmp_path / "railcause-store").count()) == (1, 1)
