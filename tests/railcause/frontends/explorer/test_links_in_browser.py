"""The network and the why-because diagram in Chromium: each box, arrow and bar opens exactly its own quotes."""

import re

import pytest

from browser import chromium, explorer, move_to, settled, visit, watched_page
from four_accidents import store_of
from linked import LINKED, dense

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect


@pytest.fixture(scope="module")
def page():
    with chromium() as browser, watched_page(browser) as watched:
        yield watched


@pytest.fixture(scope="module")
def site(page, linked, tmp_path_factory):
    with explorer(tmp_path_factory.mktemp("links"), "--store", linked.path) as address:
        yield address


def arrow(page, start, end):
    return page.locator(".edge", has=page.locator(f"title:text-is('{start}->{end}')"))


def middle(part):
    """Where a pointer would be. Another arrow may cross there."""
    part.scroll_into_view_if_needed()
    box = part.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def listed(page):
    page.locator(".rc-tally").wait_for()
    links = settled(page).locator(".rc-card .rc-accident").evaluate_all("links => links.map(link => link.href)")
    assert page.locator(".rc-tally b").inner_text().split()[0] == str(len(links))
    return [re.search(r"id=([\w-]+)", href)[1] for href in links]


def test_an_arrow_opens_its_accidents_and_back_undoes_a_double_click(page, site):
    number = arrow(move_to(page, f"{site}/network"), "fatigue", "misread-aspect").locator("text")
    expect(number).to_have_text("2")
    page.mouse.dblclick(*middle(number))
    assert listed(page) == ["tsb-11", "raib-11"]
    expect(page.locator("a.rc-quote")).to_have_text(["“fit”", "“no stop”", "“no lock”"])
    expect(page.locator(".rc-badge")).to_have_text(["in the report's words", "in the report's words, probable"])
    page.go_back()
    expect(page.locator("h1")).to_have_text("Network")
    settled(page)


def test_a_rule_is_not_counted_as_the_reports_words(page, site):
    words = arrow(move_to(page, f"{site}/network"), "misread-aspect", "signal-not-obeyed").locator("text")
    expect(words).to_have_text(["2", "(1 by rule)"])
    words.first.click()
    expect(page.locator(".rc-tally")).to_have_text(re.compile("1 in the report's words, 1 only by a rule"))
    expect(settled(page).locator("a.rc-quote")).to_have_text(["“flaw”"])


def test_a_box_opens_only_the_accidents_in_which_it_has_a_link(page, site):
    box = move_to(page, f"{site}/network").locator(".node", has_text="Excessive speed")
    page.mouse.move(*(start := middle(box)))
    page.mouse.down()
    page.mouse.move(start[0] - 40, start[1], steps=4)
    page.mouse.up()
    assert page.url == f"{site}/network"  # a drag is no click
    box.click()
    assert listed(page) == ["ntsb-11"]


def test_the_switches_govern_the_network_and_its_lists(page, site):
    expect(move_to(page, f"{site}/network").locator(".edge")).to_have_count(5)
    page.get_by_text("Count narrated").click()
    expect(page.locator(".edge")).to_have_count(6)
    settled(page).get_by_text("Include hedged").click()
    expect(page.locator(".edge")).to_have_count(5)
    settled(page).locator(".node", has_text="Excessive speed").click()
    assert listed(page) == ["fra-11"]


def test_a_cause_is_found_and_shown_with_its_neighbours_and_chains(page, site):
    move_to(page, f"{site}/network").get_by_role("combobox", name="Show one cause").fill("SPAD")
    page.get_by_role("option", name="Signal not obeyed").first.click()
    expect(page).to_have_url(f"{site}/network?mode=signal-not-obeyed")
    expect(visit(page, page.url).locator(".node")).to_have_count(3)
    first = page.locator(".rc-table tbody").first
    expect(first).to_contain_text("Fatigue → Misread aspect → Signal not obeyed21TSB 1, RAIB 11999–2008")
    first.get_by_role("link").first.click()
    assert listed(page) == ["tsb-11", "raib-11"]
    expect(page.locator(".rc-tally")).to_contain_text("1 wholly")


@pytest.mark.parametrize(
    ("view", "name", "accidents"),
    [
        ("mode=fatigue&tab=context", "Inadequate supervision", ["ntsb-11", "raib-11"]),
        ("mode=crew-alertness&tab=context&hedged=false", "Misread aspect", ["tsb-11"]),
        ("mode=signal-not-obeyed&tab=history", "Fatigue", ["raib-11"]),
    ],
)
def test_a_causes_bar_opens_the_accidents_that_it_counts(page, site, view, name, accidents):
    bar = move_to(page, f"{site}/cause?{view}").locator("a.rc-bar[href*='links?']", has_text=name)
    expect(bar.locator(".rc-count")).to_have_text(str(len(accidents)))
    bar.click()
    assert listed(page) == accidents


def test_an_accidents_diagram_leads_to_its_quotes_and_downloads(page, site):
    move_to(page, f"{site}/accident?id=raib-11").locator(".node", has_text="Fatigue").dblclick()
    quotes = page.locator(".rc-chosen a.rc-quote")
    expect(quotes).to_have_text(["“lamp”", "“tested”"])
    x, y = middle(arrow(settled(page), "f1", "f2").locator("path"))
    page.mouse.click(x, y + 4)  # a near miss
    expect(quotes).to_have_text(["“steam”"])
    expect(quotes).to_be_in_viewport()
    settled(page)
    quotes.click()
    expect(page.locator("mark.rc-focus")).to_have_text("steam")
    page.go_back()
    expect(quotes).to_have_text(["“steam”"])
    settled(page).get_by_role("button", name="Download the diagram").click()
    for name, start in (("SVG", b"<svg"), ("PNG", b"\x89PNG"), ("DOT", b"digraph")):
        with page.expect_download() as started:
            page.get_by_role("button", name=name).click()
        assert started.value.path().read_bytes().startswith(start)


def test_in_a_dense_network_each_number_opens_its_own_list_and_one_cause_can_be_read(page, tmp_path):
    store = store_of(tmp_path / "store", [*LINKED, *dense()])
    rows = store.query("causal-links").rows
    assert len(rows) >= 150
    with explorer(tmp_path, "--store", "store") as site:
        for row in rows[10::30]:
            visit(page, f"{site}/network?arrows=all")
            page.mouse.click(*middle(arrow(page, row["cause"], row["effect"]).locator("text").first))
            assert len(listed(page)) == row["accidents"]
            assert page.url.endswith(f"path={row['cause']}%2C{row['effect']}")
        words = move_to(page, f"{site}/network?mode=fatigue").locator(".node text", has_text="Fatigue")
        assert words.bounding_box()["height"] >= 14
        page.goto("about:blank")
