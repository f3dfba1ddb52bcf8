"""The reports of issuers that have no profile."""

from pathlib import Path

import pytest

from board_reports import causes, listed, ntsb_text, raib_text
from file_formats import as_pdf
from railreports import read_paths, read_text
from railreports.scoring import score_folder

COVER = "Tarnland Rail Safety Board\nInvestigation report\nDerailment at Tarn\n4 May 2011\n\n"
SUMMARY = "Summary\nOn 4 May 2011 a freight train derailed at Tarn. Nobody was hurt.\n\n"
RAIL, TIRED = "A rail broke under the train.", "The inspector was fatigued after a night shift."
TABLE = """I. SUMMARY
Type of occurrence: Accident.
Description: A goods train left the rails on the way into the yard.
Date of the
occurrence: 4/5/2011, 6:40
Place of the occurrence: Line 9, Łęka Górna station
Consequences: Two wagons were damaged.
Causal factor:
(means whatever, had it been put right,
would have prevented it)
Breakage of a rail under the train.
Contributing factors: 1) The inspector was fatigued after a night shift.
2) Excessive speed of the train.
Systemic factors: None found.
Recommendations: 1) PKP PLK shall test the rails in Warsaw.

5. Previous occurrences of a similar character
Direct cause:
A wheel broke on a wagon in 2004.

V. CONCLUSIONS
The team found that the causal factor was the breakage of a rail under the train.
The team took these for contributing factors:
- The inspector was fatigued after his night shift.
"""


def findings(conclusions):
    return listed(read_text(COVER + SUMMARY + conclusions))


@pytest.mark.parametrize(
    ("conclusions", "levels"),
    [
        (f"Conclusions\nImmediate cause\n{RAIL}\nRoot causes\n{TIRED}", ["immediate", "underlying"]),
        (f"a) direct cause:\n{RAIL}\nb) indirect causes:\n1.{TIRED}", ["immediate", "contributory"]),
        (
            f"Findings\nContributing factors\n• {RAIL}\nOther factors that increased risk\n• {TIRED}",
            ["contributory", "risk"],
        ),
        (
            f"5.1.1 Causal factor: {RAIL}\nSystemic factors: {TIRED}\nContributing factors: None.",
            ["causal", "underlying"],
        ),
        (
            f"Conclusions\nWe identified these causal factors:\n• {RAIL}\nIt had this systemic factor:\n• {TIRED}",
            ["causal", "underlying"],
        ),
    ],
)
def test_each_scheme_of_causes_gives_its_levels(conclusions, levels):
    assert findings(conclusions) == list(zip(levels, (RAIL, TIRED), strict=True))


def test_the_european_structure_gives_each_cause_once_and_none_of_an_earlier_accident():
    report = read_text("Rail Accident Commission of Poland\nReport No. 9/2012\n" + TABLE)
    assert (report.id, report.country, report.time) == ("other-2011-05-04-leka-gorna", "PL", "06:40")
    assert (report.kind, report.killed, report.injured) == ("derailment", 0, 0)
    assert [level for level, _ in listed(report)] == ["causal", "contributory", "contributory"]
    roles = {(mode, role) for mode, role, _ in causes(report)}
    assert roles == {("broken-rail", "primary"), ("fatigue", "contributing"), ("excessive-speed", "contributing")}


def test_a_pdf_gives_what_its_text_does():
    text = COVER + SUMMARY + f"Conclusions\nCausal factors\n1. {RAIL}\n2. {TIRED}"
    (report,) = read_paths(("report.pdf", as_pdf(text)))
    assert (report.id, listed(report)) == ("other-2011-05-04-tarn", [("causal", RAIL), ("causal", TIRED)])


def test_a_glossary_gives_no_finding():
    glossary = "\nGlossary\nImmediate cause: what happened last before the wreck, such as a broken wheel."
    assert findings(f"Conclusions\nCausal factors\n1. {RAIL}{glossary}") == [("causal", RAIL)]


def test_a_cause_that_the_report_does_not_call_one_is_inferred():
    items = "4.1. The train derailed because a rail broke.\n4.2. The driver was fatigued.\n4.3. The horn was sounded."
    report = read_text(f"{COVER}{SUMMARY}4. Findings\n{items}")
    assert [level for level, _ in listed(report)] == ["causal", "causal", "other"]
    assert causes(report) == {("broken-rail", "contributing", "found"), ("fatigue", "contributing", "inferred")}
    assert "does not say which of its findings are causes" in report.warnings[-1]


def test_stray_spaces_are_closed_in_a_finding_and_kept_in_its_quote():
    filler = "The loco -hauled train ran on . " * 10
    report = read_text(
        f"{COVER}{SUMMARY}{filler}\n\n5. Findin gs\n5.1. It derail ed because the ra il broke .\n5.2. It was cold ."
    )
    assert report.findings[0].text == "It derailed because the rail broke."
    assert report.findings[0].evidence[0].quote == "It derail ed because the ra il broke ."


def test_a_bare_abstract():
    report = read_text(
        "On March 2, 2018, about 4:20 p.m., a BNSF Railway train derailed near Orrin, Kansas. "
        "Two people were injured.\n\n"
        "We determined that the probable cause of the derailment was an overheated journal bearing."
    )
    assert (report.id, report.state, report.injured) == ("other-2018-03-02-orrin", "KS", 2)
    assert causes(report) == {("axle-or-bearing", "primary", "found")}


@pytest.mark.parametrize("series", ["RAR", "RAB", "RIR", "RHR"])
def test_the_ntsb_may_be_unable_to_tell_in_any_series(series):
    text = ntsb_text(cause="CAUSE").replace("RAR", series).replace("Probable Cause\n", "")
    report = read_text(text.replace("determines that", "could not determine").replace(" was CAUSE", "."))
    assert (report.id, [factor.mode for factor in report.factors]) == (f"ntsb-{series}-92-07", ["undetermined"])


@pytest.mark.parametrize(
    ("title", "nation"),
    [
        ("Derailment at Tarn, Fife", "SCT"),
        ("Derailment at Tarn, near Cardiff", "WLS"),
        ("Derailment at Tarn, North Yorkshire", "ENG"),
        ("Derailment of a London to Glasgow train at Tarn", None),
        ("Derailment at London Road", None),
    ],
)
def test_a_british_title_shows_the_nation(title, nation):
    assert read_text(raib_text(title=title)).state == nation


def shares(score):
    return {measure: sum(marks) / len(marks) for measure, marks in score.marks.items()}


@pytest.mark.parametrize("batch", ["batch-r", "batch-s"])
def test_invented_reports_of_other_bodies(batch):
    found = shares(score_folder(Path(__file__).parents[3] / "labelled" / batch))
    assert min(found.values()) >= 0.8 and found["fields given that are right"] >= 0.97, found


@pytest.mark.parametrize(("with_profiles", "floor"), [(True, 0.84), (False, 0.7)])
def test_real_reports_of_new_zealand_and_poland(corpus, with_profiles, floor):
    found = shares(score_folder(corpus / "any-board", with_profiles=with_profiles))
    assert min(found.values()) >= floor and found["fields given that are right"] >= 0.95, found


@pytest.mark.parametrize(
    ("title", "place"),
    [
        ("Car struck at Level Crossing XT240, Tarn,\nCounty Mayo", "Tarn"),
        ("Runaway of a Road Rail Vehicle, Oake Hill", "Oake Hill"),
        ("Van Struck By Train At Tarn Level Crossing", "Tarn"),
        ("Tarn Viaduct Collapse on the Alder to Oake Line", "Tarn Viaduct"),
        ("Axle failure on Alder Class 201 locomotive", None),
        ("Passenger injury, Co. Clare", None),
    ],
)
def test_the_place_of_a_title(title, place):
    report = read_text(f"Final Report\n{title}, 4\nth\nMay 2011\nRailway Accident Investigation Unit\n\nA train.")
    assert (report.place, report.date) == (place, "2011-05-04")


@pytest.mark.parametrize(
    ("chapter", "numbers"),
    [
        ("1) Tarn Rail shall test its rails.\n2) The council shall light the yard.", ["1", "2"]),
        ("Recommendation 2011-04\nThe rail was old. Tarn Rail should test its rails.", ["2011-04"]),
        ("81 Recommendations shall be addressed to the regulator.\n82 Tarn Rail should test its rails.", [None]),
        ("None is made.\n\nPrevious recommendations\nTarn Rail should test its rails.", []),
    ],
)
def test_recommendations_are_found_by_their_heading(chapter, numbers):
    report = read_text(f"{COVER}{SUMMARY}Causal factors\n{RAIL}\n\nVI. Safety recommendations\n{chapter}")
    assert [one.number for one in report.recommendations] == numbers
    assert all(one.text.startswith(("Tarn Rail", "The council")) for one in report.recommendations)
