"""Back, drafts and small screens, on an explorer that listens beyond loopback and has an endpoint."""

import re

import pytest

from browser import chromium, explorer, move_to, settled, watched_page
from commands import RAILCAUSE, free_port, listening

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


@pytest.fixture(scope="module")
def endpoint(four):
    port = free_port()
    with listening([*RAILCAUSE, "serve", "--store", four.path, "--port", port], port) as address:
        yield f"{address}/sparql"


@pytest.fixture(scope="module")
def site(decade, endpoint):
    with explorer(decade.path, "--store", decade.path, "--host", "0.0.0.0", "--endpoint", endpoint) as address:
        yield address


@pytest.fixture(scope="module")
def page():
    with chromium() as browser, watched_page(browser) as watched:
        yield watched


def goes_back_in_one_step(page, step, arrival):
    start, heading = page.url, page.locator("h1").text_content()
    for presses in (1, 2):
        step(presses)
        expect(page).to_have_url(re.compile(arrival))
        expect(page.locator("h1")).not_to_have_text(heading)
        settled(page).go_back()
        expect(page.locator("h1")).to_have_text(heading)
        assert settled(page).url == start


@pytest.mark.parametrize(
    ("view", "mark", "arrival"),
    [
        ("", ".mark-rect.role-mark path[aria-label]", r"/cause\?.*from="),
        ("map", ".st-key-dots .mark-symbol.role-mark path[aria-label]", "area="),
        ("trend?mode=broken-rail", ".mark-symbol.role-mark path[aria-label]", r"/cause\?.*from="),
    ],
)
def test_back_after_a_click_on_a_chart(page, site, view, mark, arrival):
    move_to(page, f"{site}/{view}")
    goes_back_in_one_step(page, lambda clicks: page.locator(mark).last.click(force=True, click_count=clicks), arrival)


def test_back_after_a_question(page, site):
    def ask(presses):
        page.get_by_label("Ask in plain words").fill("Where do rails break in winter?")
        for _ in range(presses):
            page.keyboard.press("Enter")

    goes_back_in_one_step(move_to(page, f"{site}/accidents"), ask, r"/map\?.*asked=")


def test_back_after_a_filter_that_also_resets_the_page(page, site):
    move_to(page, start := f"{site}/accidents?page=2").get_by_label("From year").fill("1900")
    page.get_by_label("From year").press("Enter")
    expect(page).to_have_url(f"{site}/accidents?from=1900")
    settled(page).go_back()
    expect(page).to_have_url(start)


def test_the_editor_opens_with_the_librarys_query_and_keeps_a_draft(page, site, decade):
    move_to(page, f"{site}/query?name=accidents-by-year&state=MN").get_by_role(
        "link", name="SPARQL editor"
    ).first.click()
    editor = page.get_by_label("SPARQL", exact=True)
    expect(editor).to_have_value(shown := decade.query("accidents-by-year", {"state": "MN"}).sparql)
    editor.fill(draft := "SELCT * { ?a ?b ?c }")
    move_to(page, f"{site}/ontology").go_back()
    expect(editor).to_have_value(draft)
    page.get_by_role("button", name="Set your changes aside").click()
    expect(editor).to_have_value(shown)
    move_to(page, f"{site}/query?tab=editor").get_by_role("button", name="Bring back your draft").click()
    page.get_by_role("button", name="Run query").click()
    expect(page.locator(".rc-notice")).to_contain_text("Did you mean SELECT?")


def test_run_on_the_endpoint(page, site):
    move_to(page, f"{site}/query?tab=editor&sparql=SELECT (COUNT(*) AS ?n) %7B ?a a rc:Accident %7D")
    expect(page.locator(".rc-table td")).not_to_have_text(["4"])
    page.get_by_text("The endpoint", exact=True).click()
    expect(page.locator(".rc-table td")).to_have_text(["4"])


def test_beyond_loopback_nothing_can_be_written(page, site, decade):
    expect(move_to(page, f"{site}/add").get_by_text("This explorer is read-only.").first).to_be_visible()
    expect(page.locator("input[type=file]")).to_have_count(0)
    expect(page.get_by_role("link", name="Add reports")).to_have_count(0)
    move_to(page, f"{site}/accident?id={decade.ids()[0]}&tab=correct")
    expect(page.get_by_text("Correct this record")).to_have_count(0)


def test_the_ontology_is_searched_and_its_downloads_differ_in_name(page, site):
    move_to(page, f"{site}/ontology").get_by_label("Search the terms").fill("causal mode")
    page.get_by_label("Search the terms").press("Enter")
    expect(page.locator(".rc-branch").first).to_contain_text("rc:causalMode")
    expect(move_to(page, f"{site}/ontology?search=zzz").locator(".rc-empty")).to_contain_text("matches “zzz”")
    for content in ("ontology", "data"):
        with move_to(page, f"{site}/ontology?tab=downloads&content={content}").expect_download() as started:
            page.get_by_role("button", name="Turtle").click()
        assert started.value.suggested_filename == f"railcause-{content}-turtle.ttl"


def test_wide_tables_fit_a_phone(page, site):
    with watched_page(page.context.browser, 390) as phone:
        for view in ("accidents", "query?name=accidents", "ontology?tab=properties"):
            expect(move_to(phone, f"{site}/{view}").locator(".rc-table").first).to_be_visible()
            phone.wait_for_function(
                "[...document.querySelectorAll('.rc-table')].every(box => box.scrollWidth <= box.clientWidth)"
            )
