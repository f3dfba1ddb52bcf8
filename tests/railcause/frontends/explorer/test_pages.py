"""Every page, drawn by Streamlit's AppTest."""

import re

import pytest
from streamlit.testing.v1 import AppTest

import railcause
from drawn_pages import draw, markup, words
from form54 import ID, LEAD, STORY, table
from invented import report_text, write_reports
from railcause.common.resources import APP, SAMPLES
from railcause.graph.vocabulary import failure_modes

VIEWS = [
    ("", {}, "ICC investigations Signal not obeyed 9"),
    ("cause", {"mode": "misread-aspect"}, "probably misread the approach aspect"),
    ("cause", {"mode": "signal-observance", "tab": "context"}, "Signal lamp out (misread aspect) 1"),
    ("cause", {"mode": "misread-aspect", "tab": "history"}, "ICC investigations: the only"),
    ("compare", {"to": "1945"}, "too few accidents to tell"),
    ("trend", {"mode": "signal-not-obeyed"}, "cannot be told"),
    ("map", {}, "in the United Kingdom"),
    ("accidents", {"search": '"position-light"'}, "Derailment at Grand Trunk, IN, 1941-05-05"),
    ("precedents", {"account": "the engineer misread a signal"}, "Same cause: misread aspect"),
    ("accident", {"id": "icc-2499"}, "Not counted as causes"),
    ("accident", {"id": "icc-2499", "tab": "signals"}, "Signal 4288"),
    ("accident", {"id": "icc-2499", "tab": "rules"}, "Rule 34"),
    ("accident", {"id": "icc-2499", "tab": "similar"}, "same kind of accident"),
    ("accident", {"id": "icc-2499", "tab": "correct"}, "The samples cannot be corrected"),
    ("network", {}, "Central causes"),
    ("network", {"mode": "signal-observance"}, "Signal lamp out → Misread aspect → Signal not obeyed 1 0"),
    ("links", {"path": "signal-lamp-out,misread-aspect"}, "1 only by a rule of railroading"),
    ("query", {"name": "causal-chains", "with-end": "overrun"}, "Misread aspect → Signal not obeyed"),
    ("network", {"tab": "safeguards"}, "Automatic train control"),
    ("browse", {}, "Witness said"),
    ("browse", {"tab": "signals"}, "4288"),
    ("browse", {"tab": "rules"}, "Calling signals"),
    ("browse", {"tab": "crews", "only": "fireman"}, "Fireman"),
    ("browse", {"tab": "overruns"}, "were read in"),
    ("browse", {"tab": "misread"}, "were read in"),
    ("browse", {"tab": "hours"}, "were read in"),
    ("browse", {"tab": "safeguards"}, "were read in"),
    ("signal", {"id": "icc-2499", "name": "4288"}, "The approach"),
    ("query", {"as": "chart"}, "Signal not obeyed 11"),
    ("query", {"tab": "editor", "sparql": "SELECT (6 * 7 AS ?answer) {}"}, "answer ↕ 42"),
    ("ontology", {}, "Signal not obeyed 11 accidents"),
    ("ontology", {"tab": "classes"}, "Accident rc:Accident 35"),
    ("ontology", {"tab": "properties"}, "rc:causalMode Accident FailureMode"),
    ("ontology", {"tab": "downloads", "content": "all"}, "kB Tidy tables"),
    ("review", {}, "Review"),
    ("review", {"tab": "corrections"}, "The samples cannot be corrected"),
    ("add", {}, "starts your own store"),
]
every_view = pytest.mark.parametrize(("path", "state", "expected"), VIEWS)


@pytest.fixture(autouse=True)
def _writable(elsewhere, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_READ_ONLY", "0")
    # For each page drawn, Streamlit would search every installed package for components. railcause uses none of them.
    monkeypatch.setattr("streamlit.components.v2.manifest_scanner.scan_component_manifests", list)


def button(page, label):
    return next(button for button in page.button if button.label == label)


def test_the_app_opens_on_the_overview_of_the_samples():
    text = words(AppTest.from_file(str(APP), default_timeout=120).run())
    assert "retellings" in text
    assert sum(map(int, re.findall(r"(\d+) accidents? \d+ killed", text))) == 35
    assert text.count("not rates") == 1


@every_view
def test_on_the_samples(path, state, expected):
    text = words(draw(path, state))
    assert expected in text
    assert "retellings" in text


@every_view
def test_with_filters_that_match_nothing(path, state, expected):
    text = words(draw(path, state | {"state": "AK", "hedged": "false"}))
    is_filtered = path not in ("accident", "signal", "ontology", "review", "add") and state.get("tab") != "editor"
    assert ("match these filters" in text) == (is_filtered or state.get("tab") == "similar")


@every_view
@pytest.mark.parametrize("exists", [True, False])
def test_on_an_empty_store(path, state, expected, exists, tmp_path, monkeypatch):
    if exists:
        railcause.open_store(tmp_path / "new", create=True)
    monkeypatch.setenv("RAILCAUSE_STORE", str(tmp_path / "new"))
    text = words(draw(path, state))
    is_useful = path == "add" or (exists and path in ("query", "ontology", "review"))
    assert ("holds no accidents yet" in text) != is_useful
    assert (tmp_path / "new").exists() == exists


@pytest.mark.parametrize("name", [query.name for query in railcause.list_queries()])
@pytest.mark.parametrize("shape", ["table", "chart"])
def test_library_results_are_in_plain_words(name, shape, four, board_facts, monkeypatch, request):
    store = board_facts if name == "crew-hours" else four
    if name in ("rates", "train-miles"):
        store = request.getfixturevalue("rated")
    if name == "costliest-accidents":  # only FRA tables give damage
        store = request.getfixturevalue("store")
        store.ingest(("form54.csv", table(LEAD)))
    monkeypatch.setenv("RAILCAUSE_STORE", str(store.path))
    chosen = {"with-id": "icc-1"} if name in ("later-accidents", "similar-accidents") else {}
    page = draw("query", {"name": name, "as": shape} | chosen)
    text = words(page)
    offered = [button.proto.label for button in page.get("download_button")]
    assert offered[1:4] == (["SVG", "PNG", "CSV"] if "rc-bars" in markup(page) else ["Download CSV"])
    slugs = [mode for mode in failure_modes() if "-" in mode and mode != "switch-locking"]  # also plain English
    assert [slug for slug in (*slugs, "icc-", "fra-", "w3id.org") if slug in text] == []


def test_two_sources_are_kept_apart(four, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(four.path))
    page = draw("")
    text = words(page)
    assert "ICC investigations 3 accidents 3 killed 10 injured (unknown in 1 accident) FRA accident" in text
    assert "FRA accident records 1 accident 0 killed" in text
    assert re.search("ICC investigations Signal not obeyed 2 .* FRA accident records Broken rail 1", text)
    assert len(page.get("vega_lite_chart")) == 2


@pytest.mark.parametrize(
    ("path", "state", "expected"),
    [
        ("", {"from": "soon"}, "A filter was left out: the parameter from must be a year"),
        ("", {"state": "Atlantis"}, "no state is named 'Atlantis'"),
        ("cause", {"mode": "gremlins"}, "The address asks for “gremlins”"),
        ("accident", {"id": "icc-0"}, "holds no accident “icc-0”"),
        ("accident", {"id": "icc-2499", "at": "1-2"}, "not among the report's evidence"),
        ("accidents", {"page": "-1", "sort": "x"}, "Grand Valley"),
        ("accidents", {"search": "zeppelin"}, "No report contains “zeppelin”"),
        ("query", {"tab": "editor", "sparql": "CLEAR ALL"}, "pdate"),
    ],
)
def test_a_bad_address_gets_a_calm_message(path, state, expected):
    assert expected in words(draw(path, state))


def test_a_filter_goes_into_the_address_and_into_links():
    page = draw("")
    page.multiselect(key="url-state").set_value(["IN", "OH"]).run()
    assert "5 accidents" in words(page)
    assert any("./cause?state=IN%2COH&amp;mode=signal-not-obeyed" in e.proto.body for e in page.get("html"))


@pytest.fixture
def own(tmp_path, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(tmp_path / "own"))
    store = railcause.open_store(tmp_path / "own", create=True)
    store.ingest(("report.txt", report_text().encode()))
    return store


def test_a_refused_correction_says_why(own):
    page = draw("accident", {"id": "icc-8101", "tab": "correct"})
    page.radio[0].set_value("Fix a field").run()
    page.main.selectbox[0].set_value("date").run()
    page.main.text_input[-2].set_value("Tuesday")
    assert "Nothing was changed: date must be a date" in words(button(page, "Save correction").click().run())
    assert own.corrections.standings() == []


@pytest.mark.parametrize(
    ("action", "quote", "expected"),
    [
        ("Confirm", None, [("broken-rail", "primary", "found")]),
        ("Reject", None, [("broken-rail", "rejected", "corrected")]),
        ("Add a cause", "on time", [("broken-rail", "primary", "found"), ("impairment", "contributing", "corrected")]),
    ],
)
def test_a_correction_is_saved_with_its_note(own, action, quote, expected):
    page = draw("accident", {"id": "icc-8101", "tab": "correct"})
    page.radio[0].set_value(action).run()
    if quote:
        page.main.selectbox[0].set_value("impairment").run()
        page.text_area[0].set_value(quote)
    page.main.text_input[-1].set_value("I checked")
    assert "Saved: " in words(button(page, "Save correction").click().run())
    report = own.accident("icc-8101")
    assert [(factor.mode, factor.role, factor.basis) for factor in report.factors] == expected
    assert [amendment.note for amendment in report.corrections] == ["I checked"]


def test_a_long_list_is_paged_and_sorted(own, tmp_path):
    own.ingest(*write_reports(tmp_path / "more", 26))
    text = words(draw("accidents", {"sort": "injured", "page": "2"}))
    assert "26–27 of 27" in text
    assert re.findall(r"ICC report (\d+)", text) == ["8201", "8200"]


def test_a_retelling_in_a_users_store_is_announced(own):
    own.ingest(SAMPLES / "1941-grand-trunk.txt")
    assert "do not cite its quotes" in words(draw("accident", {"id": "icc-2499"}))
    assert "Retelling of ICC report 2499" in words(draw("cause", {"mode": "misread-aspect"}))


def test_read_only_hides_all_writing(own, monkeypatch):
    own.corrections.confirm("icc-8101", "broken-rail")
    monkeypatch.setenv("RAILCAUSE_READ_ONLY", "1")
    for path, state in (
        ("accident", {"id": "icc-8101", "tab": "correct"}),
        ("review", {"tab": "corrections"}),
        ("add", {}),
    ):
        page = draw(path, state)
        assert words(page).count("Add reports") == (path == "add")
        assert not page.button
        assert not page.get("file_uploader")


def test_one_click_accepts_a_suggested_cause(store, monkeypatch):
    store.ingest(("r.txt", report_text(discussion="The flagman was asleep.").encode()))
    monkeypatch.setenv("RAILCAUSE_STORE", str(store.path))
    page = draw("review", {"tab": "suggestions"})
    assert "The flagman was asleep." in words(page)
    assert "No cause is waiting" in words(page.main.button[0].click().run())
    assert [factor.mode for factor in store.accident("icc-8101").factors] == ["broken-rail", "fatigue"]


@pytest.mark.parametrize(
    ("fault", "said", "is_charged"), [("", "whoever was at fault", True), ("true", "lays them to Wabash", False)]
)
def test_the_overview_says_whose_causes_it_shows(fault, said, is_charged, four, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(four.path))
    text = words(draw("", {"railroad": "Wabash Railroad", "fault": fault}))
    assert said in text
    assert ("Signal not obeyed" in text) == is_charged


def test_a_table_sorts_by_the_address_and_a_breakdown_puts_the_largest_first(decade, monkeypatch):
    monkeypatch.setenv("RAILCAUSE_STORE", str(decade.path))

    def states(**state):
        return re.findall(r"Texas|Minnesota", words(draw("query", {"name": "causes-by-state"} | state)))

    assert states()[0] == "Texas"
    assert states(order="state")[:2] == ["Minnesota", "Texas"]


def test_an_fra_accident_leads_with_its_narrative(store, monkeypatch):
    store.ingest(("form54.csv", table(LEAD)))
    monkeypatch.setenv("RAILCAUSE_STORE", str(store.path))
    text = words(draw("accident", {"id": ID}))
    assert text.index(STORY) < text.index("Track geometry")


def test_search_gives_its_count_and_marks_its_words():
    found = markup(draw("accidents", {"search": "misread"}))
    assert re.search(r"\d reports? found.*<mark>misread</mark>", found)


def test_an_address_that_names_no_link_says_so():
    assert "names no cause" in markup(draw("links", {"path": "fatigue,gremlins"}))
    assert "is not in the diagram" in markup(draw("accident", {"id": "icc-2499", "part": "f1,f99"}))
