"""Signals, rules, crews and safeguards in Chromium: each bar's count is that of its list."""

import pytest

from board_facts import BOARDS
from browser import chromium, explorer, move_to, settled, watched_page
from railcause.frontends.explorer import accident_details, approach


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with chromium() as browser, explorer(tmp_path_factory.mktemp("facts")) as address, watched_page(browser) as page:
        yield page, address.rstrip("/")


@pytest.mark.parametrize(
    ("start", "leading_to"),
    [
        ("cause?mode=signal-observance&tab=context", "tab=crews"),
        ("cause?mode=signal-observance&tab=context", "tab=rules"),
        ("cause?mode=signal-observance&tab=context", "tab=safeguards"),
        ("browse?tab=rules", "breach="),
        ("network?tab=safeguards", "tab=safeguards"),
    ],
)
def test_a_bar_opens_as_many_accidents_as_it_counts(site, start, leading_to):
    page, address = site
    bar = move_to(page, f"{address}/{start}").locator(f"a.rc-bar[href*='{leading_to}']").first
    count = bar.locator(".rc-count").inner_text()
    bar.click()
    page.locator(".rc-chip").first.wait_for()
    assert settled(page).locator(".rc-tally b").inner_text().split()[0] == count
    assert page.locator("a.rc-quote").count()
    page.go_back()
    bar.wait_for()
    settled(page)


def test_a_signal_leads_to_its_approach(site):
    page, address = site
    move_to(page, f"{address}/accident?id=icc-2499&tab=signals").get_by_role(
        "link", name="Signal 4288", exact=True
    ).first.click()
    page.locator(".rc-approach .rc-lamp").first.wait_for()
    told = settled(page).locator(".rc-approach").text_content()
    assert told.index("Signal 4288") < told.index("What the crew took it for") < told.index("Signal 5")


def test_an_accident_shows_its_hours_and_marks_what_is_reiterated(monkeypatch):
    shown = []
    monkeypatch.setattr("streamlit.html", shown.append)
    accident_details.signals_and_crews(BOARDS[0])
    accident_details.rules_and_recommendations(BOARDS[0])
    page = "".join(shown)
    for words in ("150.5 m", "12 years", "9.5 hours", "22 hours", "stated by the report", "The regulator"):
        assert words in page
    assert page.count(">reiterated<") == 1


def test_the_approach_is_in_order_and_leaves_out_another_trains_signals():
    told = approach.steps(BOARDS[0], "A3")
    assert told.index("rc-lamp rc-approach") < told.index("rc-stop") < told.index("took it") < told.index("rc-proceed")
    assert "B2" not in told
    assert "Train 6Z41 passed it at stop, by 150.5 m" in approach.overrun(BOARDS[0], BOARDS[0].overruns[0])
