"""A researcher's journeys, in real Chromium. `watched_page` fails any test in which a request leaves loopback."""

import csv
import json
import re
import sys
from contextlib import nullcontext
from urllib.parse import urlencode

import pytest

import railcause
from browser import chromium, explorer, move_to, settled, visit, watched_page
from commands import free_port, listening
from hostile import HOSTILE, hostile_store
from invented import report_text
from railcause.common.resources import APP

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def page(browser):
    """Tests of the samples share one tab, since loading Streamlit takes longer than most journeys."""
    with watched_page(browser) as watched:
        yield watched


@pytest.fixture
def own_page(browser):
    with watched_page(browser) as watched:
        yield watched


@pytest.fixture(scope="module")
def site(browser, samples, tmp_path_factory):
    with explorer(tmp_path_factory.mktemp("site")) as address:
        yield address


def follow(page, link, heading):
    link.click()
    expect(page.locator("h1")).to_contain_text(heading)
    settled(page)


def menu(page, name, heading=None):
    follow(page, page.locator(".rc-menu").get_by_role("link", name=name), heading or name)


def download(page, label):
    with page.expect_download() as started:
        page.get_by_role("button", name=label).click()
    return started.value.path()


def upload(page, name, content):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def test_three_clicks_lead_from_the_overview_to_a_highlighted_quote(page, site):
    move_to(page, site)
    follow(page, page.locator(".rc-bar", has_text="Signal not obeyed").first, "Signal not obeyed")
    follow(page, page.get_by_role("link", name="Derailment at Grand Trunk"), "Grand Trunk")
    page.locator(".rc-findings .rc-quote", has_text="probably misread").click()
    mark = page.locator("mark.rc-focus", has_text="probably misread")
    expect(mark).to_be_in_viewport(ratio=1)
    visit(page, page.url)
    expect(mark).to_be_in_viewport(ratio=1)


def test_a_search_hit_opens_its_report_at_the_word(page, site):
    move_to(page, f"{site}/accidents?search=fusee&source=icc")
    page.locator("a.rc-quote").first.click()
    expect(page.locator("mark.rc-focus", has_text="fusee")).to_be_in_viewport(ratio=1)


def test_a_figures_citation_names_the_page_that_draws_it(page, site):
    move_to(page, f"{site}/query?name=causes-by-kind&as=chart")
    page.get_by_text("Figure, data and SPARQL").click()
    expect(page.get_by_text("the explorer's page /query?name=causes-by-kind&as=chart")).to_be_visible()
    page.keyboard.press("Escape")


def test_a_deep_link_restores_its_filters_and_they_survive_links_and_going_back(page, site):
    visit(page, f"{site}/cause?mode=signal-observance&state=IN&to=1941")
    expect(page.get_by_label("To year")).to_have_value("1941")
    expect(page.locator(".rc-accident")).to_have_text(["Derailment at Grand Trunk, IN, 1941-05-05"])
    menu(page, "Accidents")
    expect(page.locator(".rc-accident")).to_have_count(1)
    page.get_by_label("To year").fill("1942")
    page.get_by_label("To year").press("Enter")
    expect(page.locator(".rc-accident")).to_have_count(2)
    expect(page).to_have_url(re.compile("to=1942"))
    page.go_back()
    expect(page.locator(".rc-accident")).to_have_count(1)
    expect(page.get_by_label("To year")).to_have_value("1941")
    page.get_by_role("link", name="Clear all").click()
    expect(page.locator(".rc-accident")).to_have_count(25)


def test_a_bar_of_the_time_chart_leads_to_its_accidents(page, site):
    move_to(page, site)
    follow(page, page.locator(".mark-rect path[aria-label*='1951']"), "Track and structures")
    expect(page.locator(".rc-accident")).to_contain_text(["Willow Lake"])
    expect(page.get_by_label("From year")).to_have_value("1951")


def test_the_network_zooms_and_its_causes_are_links(page, site):
    move_to(page, f"{site}/network?inferred=false")
    node = page.locator(".node", has_text="Signal lamp out")
    width = node.bounding_box()["width"]
    page.get_by_role("button", name="Zoom in").click()
    assert node.bounding_box()["width"] > 1.3 * width
    page.get_by_role("button", name="Fit").click()
    follow(page, node, "Signal lamp out")
    expect(page).to_have_url(f"{site}/links?inferred=false&path=signal-lamp-out")


def test_a_query_is_highlighted_run_and_downloaded(page, site):
    move_to(page, f"{site}/query?tab=editor")
    page.get_by_label("SPARQL", exact=True).fill("SELECT (COUNT(*) AS ?n) { ?a a rc:Accident }")
    expect(page.locator("pre .keyword")).to_have_text(["SELECT", "COUNT", "AS", "a"])
    page.get_by_role("button", name="Run query").click()
    expect(page.locator(".rc-table td")).to_have_text(["35"])
    assert download(settled(page), "Download results").read_text("utf-8-sig").split() == ["n", "35"]
    expect(visit(page, page.url).locator(".rc-table td")).to_have_text(["35"])


def test_the_editor_keeps_what_was_typed_numbers_lines_and_completes_terms(page, site):
    editor = move_to(page, f"{site}/query?tab=editor").get_by_label("SPARQL", exact=True)
    for limit in (2, 3, 2):
        editor.fill(text := f"SELECT ?id {{ ?a a rc:Accident ; rc:id ?id }}\nLIMIT {limit}")
        editor.press("Control+Enter")
        expect(page.locator(".rc-table td")).to_have_count(limit)
        settled(page)
        expect(editor).to_have_value(text)
    numbers = "lines => lines.map(line => getComputedStyle(line, '::before').content)"
    assert page.locator(".sheet pre div").evaluate_all(numbers) == ["counter(line)"] * 2
    editor.fill("")
    editor.press_sequentially("?a rc:causalMo")
    editor.press("Enter")
    expect(editor).to_have_value("?a rc:causalMode")


@pytest.mark.parametrize("width", [1280, 390])
def test_no_page_overflows_or_has_a_serious_fault_of_access(browser, page, site, width):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright", reason="axe-core is not installed").Axe()
    views = ["?state=IN,OH,QC", "map", "accidents?search=signal", "accident?id=icc-2499", "query?tab=editor"]
    views += ["network?mode=misread-aspect", "links?path=misread-aspect"]
    views += ["cause?tab=history", "compare?to=1945", "ontology"] if width > 390 else []
    with nullcontext(page) if width == page.viewport_size["width"] else watched_page(browser, width) as page:
        for view in views:
            main = move_to(page, f"{site}/{view}").get_by_test_id("stMain")
            assert main.evaluate("main => main.scrollWidth - main.clientWidth") == 0, view
            faults = axe.run(page).response["violations"]
            assert [fault["id"] for fault in faults if fault["impact"] in ("serious", "critical")] == [], view
            if "state" in view:
                expect(page.locator(".rc-chip")).to_be_in_viewport()


def test_a_chart_offers_its_data_and_a_query_that_gives_the_same(page, site, samples):
    move_to(page, f"{site}/?state=IN")
    bars = page.locator(".rc-bar .rc-name").all_text_contents()
    page.locator(".st-key-offer-recurring-causes").get_by_role("button").first.click()
    result = samples.query("recurring-causes", {"state": "IN"})
    assert download(page, "All rows and columns").read_bytes().decode() == result.to_csv(for_excel=True)
    assert [row[0] for row in csv.reader(download(page, "CSV").read_text("utf-8").splitlines())][1:] == bars
    assert "Filters: State: Indiana" in download(page, "SVG").read_text("utf-8")
    follow(page, page.get_by_role("link", name="Open in the SPARQL editor"), "Query")
    expect(page.locator(".rc-table td:first-child")).to_have_text([row["mode"] for row in result.rows])


def test_the_ontology_alone_is_offered_first_and_the_data_on_request(page, site):
    ontology = download(move_to(page, f"{site}/ontology?tab=downloads"), "Turtle").read_text("utf-8")
    assert "rc:SignalOverrunAccident" in ontology
    assert '"icc-2499"' not in ontology
    move_to(page, f"{site}/ontology?tab=downloads&content=data")
    assert '"icc-2499"' in download(page, "Turtle").read_text("utf-8")


def test_the_first_upload_starts_a_store_and_a_correction_changes_the_overview(own_page, tmp_path):
    page = own_page
    with explorer(tmp_path) as site:
        follow(page, visit(page, site).locator(".rc-samples a"), "Add reports")
        upload(page, "$5 and $6 * * *.txt", b"eggs, milk")
        page.get_by_role("button", name="Read these files").click()
        expect(page.locator(".rc-table tbody")).to_contain_text("$5 and $6 * * *.txtRefused")
        assert list(tmp_path.iterdir()) == []
        upload(settled(page), "report.txt", report_text().encode())
        page.get_by_role("button", name="Read these files").click()
        expect(page.locator(".rc-table tbody")).to_contain_text("report.txtAdded")
        upload(settled(page), "revised.txt", report_text(injured=30).encode())
        page.get_by_role("button", name="Read these files").click()
        expect(page.locator(".rc-table tbody")).to_contain_text("→ 30")
        follow(page, page.get_by_role("link", name="Derailment at Tarnwick"), "Tarnwick")
        expect(page.locator(".rc-samples")).to_have_count(0)

        page.get_by_role("link", name="Correct").click()
        page.get_by_text("Reclassify").click()
        page.get_by_role("combobox", name="Cause").fill("Bridge")
        page.get_by_role("option", name="Bridge failure").click()
        settled(page).get_by_role("button", name="Save correction").click()
        expect(page.get_by_text("Saved: reclassified")).to_be_visible()
        menu(settled(page), "Overview", "What keeps going wrong?")
        expect(page.locator(".rc-bar .rc-name")).to_have_text(["Bridge failure (1 corrected)"])

        move_to(page, f"{site}/review?tab=corrections")
        shared = json.loads(download(page, "Export corrections").read_bytes())
        page.get_by_role("button", name="Undo").click()
        expect(page.get_by_text("Undone: reclassified")).to_be_visible()
        shared["corrections"][0] |= {"id": "0000abcd", "new_mode": "obstruction"}
        upload(settled(page), "theirs.json", json.dumps(shared).encode())
        page.get_by_role("button", name="Import", exact=True).click()
        expect(page.get_by_text("Imported 1 correction.")).to_be_visible()
        menu(settled(page), "Overview", "What keeps going wrong?")
        expect(page.locator(".rc-bar .rc-name")).to_have_text(["Obstruction (1 corrected)"])

        move_to(page, f"{site}/accident?id=icc-8101&tab=correct")
        page.get_by_text("Remove the report").click()
        page.get_by_text("Delete this accident").click()
        page.get_by_role("button", name="Remove", exact=True).click()
        expect(page.get_by_text("This store holds no accidents yet.")).to_be_visible()
    assert railcause.open_store(tmp_path / "railcause-store").ids() == []


def test_a_hostile_report_is_shown_as_typed(own_page, tmp_path):
    page = own_page
    hostile_store(tmp_path / "store")
    views = [
        ("cause", {"mode": "broken-rail"}, "a.rc-quote"),
        ("cause", {"mode": HOSTILE}, ".rc-notice"),
        ("accidents", {"search": HOSTILE}, ".rc-accident"),
        ("precedents", {"account": f"a broken rail marked {HOSTILE}"}, ".rc-quote"),
        ("accident", {"id": "icc-8102", "tab": "similar"}, ".rc-accident"),
        ("accident", {"id": "icc-8101", "tab": "correct"}, ".rc-note"),
        ("query", {"name": "accidents"}, "td"),
        ("query", {"name": "accidents", "as": "chart"}, ".rc-name"),
        ("query", {"tab": "editor", "sparql": "SELECT ?q { ?e rc:quote ?q }"}, "td"),
        ("review", {}, ".rc-accident"),
        ("review", {"tab": "corrections"}, ".rc-note"),
        *(
            (path, {"railroad": HOSTILE, "from": HOSTILE}, ".rc-notice")
            for path in ("", "network", "browse", "ontology")
        ),
        ("accident", {"id": "icc-8101"}, "h1, .rc-facts, .rc-text, .rc-findings, code"),
    ]
    page.on("dialog", lambda dialog: pytest.fail("a script ran"))
    with explorer(tmp_path, "--store", "store") as site:
        for path, state, where in views:
            move_to(page, f"{site}/{path}?{urlencode(state)}")
            for selector in where.split(", "):
                expect(page.locator(selector, has_text=HOSTILE).first, f"{path} {state}").to_be_visible()
            assert page.locator("img[src*='x.png'], .katex, .rc-block script").count() == 0
        node = page.locator(".node", has_text="Derailment")
        assert HOSTILE.replace(" ", "") in "".join(node.text_content().split())


def test_read_only_offers_no_upload(own_page, tmp_path):
    with explorer(tmp_path, "--read-only", "--store", "new") as site:
        expect(visit(own_page, f"{site}/add").get_by_text("takes no reports")).to_be_visible()
        assert own_page.locator("input[type=file]").count() == 0


def test_plain_streamlit_finds_the_settings_from_another_folder(own_page, samples, tmp_path):
    port = free_port()
    command = [sys.executable, "-m", "streamlit", "run", APP, "--server.port", port, "--server.headless", "true"]
    with listening(command, port, cwd=tmp_path) as site:
        # Only the settings' loopback address makes it writable.
        expect(visit(own_page, f"{site}/add").locator("input[type=file]")).to_be_attached()
