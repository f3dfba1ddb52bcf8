"""Links between causes, in the words of a board's report or of an FRA narrative."""

import pytest

from board_reports import raib_text, tsb_text
from form54 import LEAD, table
from railreports import read_paths, read_text
from railreports.data_files import load_table
from railreports.extract.causes.domain_rules import may_lead
from railreports.models.taxonomy import broader_than, mode_entries

ASLEEP = "The locomotive engineer was fatigued and fell asleep."
OVERRUN = "The train passed the stop signal without authority."


def links(report):
    modes = {factor.id: factor.mode for factor in report.factors}
    return [(modes[link.cause], modes[link.effect], link.hedge) for link in report.links]


@pytest.mark.parametrize(
    ("finding", "hedge"),
    [
        ("The train passed the stop signal because the engineer was fatigued and asleep.", None),
        ("Because the engineer was fatigued and asleep, the train passed the stop signal.", None),
        ("The engineer was fatigued and asleep. As a result, the train passed the stop signal.", None),
        ("The engineer's fatigue likely led to the train passing the stop signal.", "probable"),
    ],
)
def test_a_finding_gives_the_direction_and_the_hedge(finding, hedge):
    report = read_text(tsb_text(causes=finding))
    assert links(report) == [("fatigue", "signal-not-obeyed", hedge)]
    assert (report.links[0].support, report.links[0].evidence[0].quote) == ("text", finding)


@pytest.mark.parametrize(
    ("analysis", "is_linked"),
    [
        ("The engineer's fatigue resulted in the train passing the stop signal.", True),
        ("Fatigue can result in a train passing a stop signal.", False),
        ("The engineer was fatigued. The signal was at stop.", False),
    ],
)
def test_the_analysis_may_link_what_the_findings_only_list(analysis, is_linked):
    text = tsb_text(causes=f"{OVERRUN}\n\n{ASLEEP}").replace(
        "Findings as to c", f"Analysis\n\n{analysis}\n\nFindings as to c"
    )
    report = read_text(text)
    assert links(report) == [("fatigue", "signal-not-obeyed", None)] * is_linked
    assert [quote.quote for link in report.links for quote in link.evidence] == [analysis] * is_linked


def test_a_causal_factor_leads_to_the_immediate_cause():
    listed = "Immediate cause\n80 The train passed the signal at danger.\nCausal factors\n81 The driver was fatigued."
    report = read_text(raib_text(conclusions=listed))
    assert links(report) == [("fatigue", "signal-not-obeyed", None)]
    assert [quote.quote[:10] for quote in report.links[0].evidence] == ["The train ", "The driver"]


def test_the_links_of_a_mode_meet_in_one_factor():
    first = "The engineer was fatigued because the company's scheduling procedures were inadequate."
    second = "The train passed the stop signal because the engineer was fatigued and asleep."
    report = read_text(tsb_text(causes=f"{first}\n\n{second}"))
    tired = {factor.id for factor in report.factors if factor.mode == "fatigue" and factor.is_causal}
    ends = [end for link in report.links for end in (link.cause, link.effect) if end in tired]
    assert len(tired) == 2 and len(ends) >= 2 and len(set(ends)) == 1


def test_nothing_causes_the_weather():
    finding = "The operating procedure was inadequate, which resulted in a severe storm with hurricane winds."
    report = read_text(tsb_text(causes=finding))
    assert {"inadequate-procedure", "severe-weather"} <= {factor.mode for factor in report.factors}
    assert report.links == []
    assert may_lead("severe-weather", "roadbed-failure") and not may_lead("fatigue", "impairment")


def test_the_vetoes_and_directions_name_only_known_modes():
    known = {name for mode in mode_entries() for name in (mode, *broader_than(mode))}
    vetoes, directions = load_table("extract/causes/domain_rules")["vetoes"], load_table("models/directions")
    assert {name for veto in vetoes for name in veto["to"] + veto["only_from"]} <= known
    assert set(directions).union(*directions.values()) <= known


def narrated(story):
    row = {name: value for name, value in LEAD.items() if not name.startswith("NARR")}
    (report,) = read_paths(("t.csv", table(row | {"NARR1": story})))
    return report


@pytest.mark.parametrize(
    ("story", "expected"),
    [
        ("CARS DERAILED ON WIDE GAUGE DUE TO A WASHOUT OF THE ROADBED.", [("roadbed-failure", "track-geometry", None)]),
        ("A WASHOUT OF THE ROADBED CAUSED WIDE GAUGE.", [("roadbed-failure", "track-geometry", None)]),
        ("THERE WAS WIDE GAUGE AND A WASHOUT OF THE ROADBED.", []),
        ("WIDE GAUGE WAS NOT DUE TO A WASHOUT OF THE ROADBED.", []),
    ],
)
def test_a_narratives_connective_makes_its_link(story, expected):
    assert links(narrated(story)) == expected


@pytest.mark.parametrize(
    "story",
    [
        "CREW WAS SHOVING CARS. NO INJURIES TO THE MAN PROTECTING THE POINT.",
        "A PICKUP TRUCK APPROACHED THE CROSSING FROM THE EAST.",
    ],
)
def test_a_sentence_that_tells_of_no_cause_is_not_quoted_for_one(story):
    report = narrated(story)
    assert [factor.mode for factor in report.factors if factor.evidence[0].section == "narrative"] == []
