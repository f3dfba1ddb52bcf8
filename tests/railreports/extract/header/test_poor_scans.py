"""What a poor scan leaves of a header: restored where it is certain, and unknown where it is not."""

import pytest

from railreports import read_text

MASTHEAD = "INTERSTATE COMMERCE COMMISSION\n\n"
OPENING = "On May 4, 1931, there was a derailment of a freight train on the Wabash Railway near Orrin, Mo., "
TOLL = "which resulted in the death of 2 employees and the injury of 5 employees. "
DEBRIS = "Location and method of operation Tle tiack rvas laicl vvitli lieavv steol aiicl wcll lcept. " * 4


def read(text):
    return read_text(MASTHEAD + text)


@pytest.mark.parametrize(
    ("printed", "time"),
    [("1]:53 a. m.", "11:53"), ("]0:05 p. m.", "22:05"), ("4:20 a. c.", "04:20"), ("4:20 p. ra.", "16:20")],
)
def test_misread_clock_times(printed, time):
    assert read(f"{OPENING}{TOLL}The accident occurred at {printed} It was dark.").time == time


def test_a_time_of_departure_is_not_taken_when_its_verb_is_damaged():
    assert read(f"{OPENING}{TOLL}The train was derailed soon after it lcxt Orrin at 4:20 p. m. {DEBRIS}").time is None


@pytest.mark.parametrize("road", ["Wabash Lines East of Decatur", "Northern Lines West of Altoona"])
def test_a_town_in_a_railroads_name_is_no_place(road):
    report = read(f"On May 4, 1931, there was a derailment on the {road}, near Orrin, Mo., {TOLL}")
    assert (report.place, report.state) == ("Orrin", "MO")


def test_the_letterhead_is_no_place():
    report = read(f"FEDERAL RAILROAD WASHINGTON, D. C. 20591\n\nOn May 4, 1931, there was a derailment, {TOLL}")
    assert (report.place, report.state) == (None, None)


def test_damaged_labels_and_set_phrases_are_restored():
    report = read(
        "SUMMARY Raiiro ad: Wabash Da to: Ju ne 4, 1941 Locatlom: Orrin, Mo. Kincl oi acciclent: Rcar-erd colllsicn "
        f"Wea thcr: Foggy Tirnc: 4:20 a. m. Casnaltles: 2 killed; 5 injured Cauae: Broken rail {DEBRIS}"
    )
    assert (report.date, report.kind, report.weather) == ("1941-06-04", "rear-end collision", "foggy")
    assert (report.time, report.killed, report.injured) == ("04:20", 2, 5)


def test_a_summary_without_labels_is_read_by_the_form_of_its_values():
    report = read(
        "SUMMARY June 4, 1941 Wabash Orrin, Mo. Side collision Freight : Freight Timetable and train orders "
        "Single; tangent; level Cloudy 4:20 a. m. 2 killed; 5 injured Failure to obey a stop signal on the railroad"
    )
    assert (report.date, report.kind, report.weather, report.killed) == ("1941-06-04", "side collision", "cloudy", 2)
    assert [factor.mode for factor in report.factors] == ["signal-not-obeyed"]


@pytest.mark.parametrize(
    "toll",
    [
        "which resulted in the death of 2 employees and tlx xnjxrv ot 5 employees. ",
        "which resulted in the death of 1 2 employees and the injury of 5 employees. ",
    ],
)
def test_an_illegible_toll_is_unknown(toll):
    report = read(OPENING + toll + DEBRIS)
    assert report.killed is None and report.injured in (None, 5)


def test_a_number_or_place_that_a_poor_scan_gives_once_is_unknown_with_a_warning():
    once = read(f"REPORT NO. 1712\n\n{OPENING}{TOLL}{DEBRIS}")
    assert (once.number, once.place) == (None, None)
    assert "place could not be read with certainty, so left unknown" in once.warnings
    twice = read(f"REPORT NO. 1712 ACCIDENT NEAR ORRIN, MO. Report No. 1712\n\n{OPENING}{TOLL}{DEBRIS}")
    assert (twice.number, twice.place) == (1712, "Orrin")


def test_a_boiler_report():
    report = read(
        "IN THE MATTER OF MAKING ACCIDENT INVESTIGATION UNDER THE LOCOMOTIVE INSPECTION ACT\n\nREPORT OF THE "
        "COMMISSION "
        "On May 4, 1951, at Orrin, Mo., the boiler of Wabash Railroad locomotive 12 exploded. The engineer was killed. "
        "Cause of Accident It is found that this accident was caused by an overheated crown sheet due to low water."
    )
    assert (report.kind, report.place, report.killed) == ("other", "Orrin", 1)
    assert [factor.mode for factor in report.factors] == ["locomotive-defect"]
