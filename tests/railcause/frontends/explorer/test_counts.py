"""A count agrees with the list that it opens, a download with its table, and a citation with its figure."""

import csv
import io
import re
from urllib.parse import parse_qsl, urlsplit

import lxml.html
import pytest
from msgspec.structs import replace

import railcause
from board_facts import BOARDS
from drawn_pages import draw, markup, words
from four_accidents import REPORTS, factor, store_of
from linked import LINKED

# One has only a family as its cause, which a count by mode keeps apart from the family's modes; one has no cause.
ODD = [
    replace(REPORTS[3], id="fra-2", factors=[factor(1, "signal-apparatus", "primary", "coded", "T201"),
                                             factor(2, "signal-not-obeyed", "contributing", "narrated", "ran")]),
    replace(REPORTS[3], id="fra-3", factors=[factor(1, "false-clear", "primary", "coded", "T201")]),
    replace(REPORTS[3], id="fra-4", factors=[]),
]  # fmt: skip
PAGES = [
    ("", {}),
    ("", {"source": "icc", "hedged": "false", "inferred": "false"}),
    ("cause", {"mode": "signal-observance", "tab": "context"}),
    ("cause", {"mode": "signal-not-obeyed", "tab": "history"}),
    ("compare", {"from": "2005", "to": "2005"}),
    ("map", {}),
    ("map", {"mode": "signal-not-obeyed,broken-rail"}),
    ("network", {"mode": "signal-not-obeyed"}),
    ("network", {"tab": "safeguards"}),
    ("browse", {"tab": "rules"}),
    ("ontology", {"source": "fra"}),
    ("query", {"name": "causes-by-state", "source": "fra"}),
    ("query", {"name": "causes-by-railroad-at-fault"}),
    ("query", {"name": "causes-by-decade", "as": "chart", "from": "1942", "to": "1950"}),
]
# Where a count stands in a link or beside one: the link, and the count as seen from it.
COUNTS = {
    "//a[@class='rc-bar']": ".//*[@class='rc-count']",
    "//a[@class='rc-tile']": "b",
    "//a[@class='rc-number']": ".",
    "//td[1]/a[starts-with(@href, './links')]": "../following-sibling::td[1]",
    "//*[*[@class='rc-badge'][contains(., ' accident')]]/*/a": "../../*[@class='rc-badge']",
}


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    return store_of(tmp_path_factory.mktemp("mixed"), [*REPORTS, *BOARDS, *LINKED, *ODD])


@pytest.fixture(autouse=True)
def _on_the_store(mixed, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(mixed.path))
    monkeypatch.setattr("streamlit.components.v2.manifest_scanner.scan_component_manifests", list)


@pytest.fixture
def downloads(monkeypatch):
    """The rows of each CSV file that a page offers, by its name."""
    offered = {}
    monkeypatch.setattr("streamlit.download_button", lambda _, data, name, *__, **___: offered.update({name: data}))
    return lambda name: list(csv.DictReader(io.StringIO(offered[name]().removeprefix("\ufeff"))))


def tree(page):
    return lxml.html.fromstring(f"<main>{markup(page)}</main>")


def number(element):
    return int(re.search(r"[\d,]+", element.text_content())[0].replace(",", ""))


def follow(href, path):
    url = urlsplit(href)
    return draw(url.path.removeprefix("./") if url.path else path, parse_qsl(url.query))


def count_links(page):
    shown = tree(page)
    found = {(a.get("href"), number(a.xpath(count)[0])) for link, count in COUNTS.items() for a in shown.xpath(link)}
    return sorted((href, count) for href, count in found if count)


def counts_on(page):
    """The list's tally; its cards' sum, if it has any; and its accidents, if they are on one page."""
    shown = tree(page)
    counts = set(map(number, shown.xpath("//*[@class='rc-tally']/b"))) or {0}
    if cards := shown.xpath("//*[@class='rc-figures']//b[following-sibling::span[1][starts-with(., 'accident')]]"):
        counts.add(sum(map(number, cards)))
    if not shown.xpath("//*[@class='rc-pager']"):
        counts.add(len(set(shown.xpath("//a[@class='rc-accident']/@href"))))
    return counts


@pytest.mark.parametrize(("path", "state"), PAGES)
def test_every_count_that_is_a_link_opens_that_many_accidents(path, state):
    links = count_links(draw(path, state))
    assert links
    assert [(href, count, there) for href, count in links if (there := counts_on(follow(href, path))) != {count}] == []


@pytest.mark.parametrize(
    ("path", "state", "sentence"),
    [
        ("trend", {"tab": "rates", "railroad": "CSX"}, "In all, 36 accidents in 12,000,000 train-miles in 2010"),
        ("trend", {"tab": "rates", "railroad": "CSX", "mode": "fatigue"}, "or 2 per million"),
        ("compare", {"tab": "rates", "railroad": "CSX"}, "2 other railroads: 1,188 accidents in 120,600,000"),
        ("query", {"name": "rates"}, "The rates assume"),
    ],
)
def test_the_accidents_of_a_rate_open_as_a_list(path, state, sentence, rated, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(rated.path))
    links = count_links(page := draw(path, state))
    assert (sentence in words(page), bool(links)) == (True, True)
    assert [(href, count) for href, count in links if counts_on(follow(href, path)) != {count}] == []


def test_rates_are_offered_only_where_miles_are_held(rated, monkeypatch):
    assert "Rates per million" not in words(draw("trend")) + words(draw("compare"))
    monkeypatch.setenv("RAILCAUSE_STORE", str(rated.path))
    assert all("Rates per million" in words(draw(path)) for path in ("trend", "compare"))


def test_a_list_takes_every_filter_of_the_counts_that_open_it():
    taken = {query.name: {parameter.name for parameter in query.parameters} for query in railcause.list_queries()}
    assert taken["caused-accidents"] == taken["accidents-by-cause"] == taken["places-known"] | {"sort"}


def test_a_cause_tells_of_the_narrated_accidents_that_it_does_not_count():
    assert "Not counted: 1 accident in which only an FRA narrative" in words(
        draw("cause", {"mode": "signal-not-obeyed", "state": "IN"})
    )


@pytest.mark.parametrize(
    ("path", "state", "file"),
    [
        ("browse", {"tab": "crews", "only": "engineer", "order": "-id"}, "crews.csv"),
        ("query", {"name": "accidents", "order": "-injured"}, "accidents.csv"),
        ("accidents", {"mode": "signal-not-obeyed", "sort": "newest"}, "accidents.csv"),
    ],
)
def test_a_download_holds_the_rows_that_are_shown_in_their_order(path, state, file, downloads):
    links = tree(draw(path, state)).xpath("//a[@class='rc-accident']/@href")
    assert links[1:]
    assert [row["id"] for row in downloads(file)] == [dict(parse_qsl(urlsplit(href).query))["id"] for href in links]


def test_unknown_tolls_are_counted_wherever_tolls_are_summed(four, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(four.path))
    assert "10 injured (unknown in 1 accident)" in words(draw("cause", {"mode": "signal-not-obeyed"}))
    assert "2 killed Unknown injured" in words(draw("cause", {"mode": "missing-switch-locking"}))
    assert "Signal not obeyed (unknown in 1 accident) 13" in words(draw("query", {"as": "chart", "measure": "injured"}))
    for query in railcause.list_queries():
        for toll in re.findall(r"SUM\(.*?AS \?(\w*(?:killed|injured))\)", query.text):
            assert f"?{toll}_unknown" in query.text, query.name


def test_a_search_filters_before_it_cuts_and_a_hit_opens_at_the_word(monkeypatch):
    monkeypatch.setattr("railcause.frontends.explorer.pages.accidents._MOST_HITS", 1)
    page = draw("accidents", {"search": "gremlin", "source": "fra"})
    assert re.search(r"\d reports found. Only the 1 best", words(page))
    (hit,) = tree(page).xpath("//a[@class='rc-quote']/@href")
    assert tree(follow(hit, "accidents")).xpath("//*[@class='rc-focus']/text()") == ["gremlins"]


@pytest.mark.parametrize(
    ("year", "grouping"),
    [("?y", "?y"), ("(?y AS ?when)", "?y"), ("?when", "(STR(?y) AS ?when)")],
)
def test_a_chart_measures_the_count_and_keeps_a_whole_series(year, grouping):
    years = " ".join(map(str, range(1950, 1990)))
    sparql = f"SELECT {year} (COUNT(*) AS ?n) {{ VALUES ?y {{ {years} }} }} GROUP BY {grouping}"
    bars = tree(draw("query", {"tab": "editor", "as": "chart", "sparql": sparql})).xpath("//*[@class='rc-bar']")
    assert sorted(bar.text_content() for bar in bars) == [f"{year}1" for year in range(1950, 1990)]


@pytest.mark.parametrize(
    ("years", "named"),
    [({"from": "1998", "to": "2012"}, "1998-2000, 2005, 2011-2012"), ({"from": "1990", "to": "1995"}, "1990-1995")],
)
def test_trends_names_the_years_asked_for_that_are_not_held(years, named, decade, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(decade.path))
    assert f"holds no records of {named}." in words(draw("trend", {"mode": "broken-rail"} | years))
