"""A researcher's questions, each answered in two actions from the first page: type it, and press Enter."""

import re

import pytest

from browser import chromium, explorer, move_to, settled, watched_page

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


@pytest.fixture(scope="module")
def site(decade):
    with (
        chromium() as browser,
        explorer(decade.path, "--store", decade.path) as address,
        watched_page(browser) as page,
    ):
        yield page, address


@pytest.fixture
def page(site):
    return move_to(*site)


def ask(page, question):
    page.get_by_label("Ask in plain words").fill(question)
    page.get_by_label("Ask in plain words").press("Enter")


def test_which_causes_are_unusually_common_on_csx(page):
    ask(page, "Which causes are unusually common on CSX?")
    expect(page.locator(".rc-finding")).to_contain_text("more common is broken rail")
    expect(page.locator(".rc-notice")).to_contain_text("Understood as: Causes against the rest")
    expect(page.locator(".rc-chip")).to_contain_text("CSX Transportation")


def test_where_do_rails_break_in_winter_and_a_dot_leads_to_its_accidents(page):
    ask(page, "Where do rails break in winter?")
    expect(page.locator(".rc-bar").first).to_have_text("Minnesota108")
    settled(page).locator(".st-key-dots .mark-symbol.role-mark path[aria-label*='accidents: 108']").click()
    expect(page).to_have_url(re.compile("area=46"))
    expect(page.locator(".rc-accident").first).to_contain_text("Alder, MN")
    expect(page.locator(".rc-pager")).to_contain_text("of 108")


def test_are_overruns_on_the_union_pacific_getting_rarer(page):
    ask(page, "Are overruns on the Union Pacific getting rarer?")
    expect(page.locator(".rc-finding")).to_contain_text("its share is falling")
    expect(page.locator(".mark-text text", has_text="not in the store")).to_be_visible()
    settled(page).get_by_role("combobox", name="Choose a cause").fill("sun kink")
    page.get_by_role("option").first.click()
    expect(page).to_have_url(re.compile("mode=(?!signal)"))


def test_a_question_that_is_declined_offers_near_ones(page):
    ask(page, "Which broken rails were not on CSX?")
    expect(page.locator(".rc-notice")).to_contain_text("Not answered: no filter leaves out what “not” asks")
    page.locator(".rc-notice a").first.click()
    expect(page.locator(".rc-notice")).to_contain_text("Understood as")


def test_all_of_these_causes_is_a_filter_that_a_question_sets(page):
    ask(page, "Accidents with both a broken rail and a broken wheel")
    expect(page.locator(".rc-chip")).to_contain_text("All of these causes: Broken rail, Wheel defect")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("Wheel defect")
    expect(page.get_by_text("No rows match these filters")).to_be_visible()


def test_an_account_has_its_own_address_and_the_summary_counts_its_precedents(site):
    page = move_to(site[0], f"{site[1]}/precedents")
    page.get_by_label("What happened?").fill("a rail broke")
    page.get_by_label("What happened?").press("Enter")
    expect(page.locator(".rc-card")).to_have_count(10)
    expect(page).to_have_url(re.compile(r"precedents\?account=a\+rail\+broke"))
    page.get_by_role("link", name="List the first 25").click()
    expect(page.locator(".rc-card", has_text="Same cause: broken rail")).to_have_count(25)
    expect(page.locator("tr", has_text="Broken rail")).to_contain_text("25 of 25")
    page.go_back()
    expect(page.locator(".rc-card")).to_have_count(10)
