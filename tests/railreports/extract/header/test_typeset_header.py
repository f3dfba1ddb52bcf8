import pytest

from board_reports import ntsb_text, raib_text, tsb_text
from railreports import read_text


def header(report):
    roads = [railroad.name for railroad in report.railroads]
    return report.date, report.time, report.place, report.state, report.kind, report.killed, report.injured, roads


def test_the_header_of_each_board():
    assert header(read_text(tsb_text())) == (
        "2009-03-03", "05:15", "Tarnwick", "NB", "derailment", 0, 0, ["Canadian National Railway"],
    )  # fmt: skip
    assert header(read_text(raib_text())) == (
        "2018-06-04", "14:05", "Tarnwick Junction", "ENG", "derailment", 0, 0, ["Freightliner", "Network Rail"],
    )  # fmt: skip
    assert header(read_text(ntsb_text())) == ("1991-04-04", "14:10", "Tarnwick", "OH", "derailment", 0, 4, ["Amtrak"])


@pytest.mark.parametrize(
    ("event", "summary", "kind"),
    [
        ("Main-track collision", "the train struck the tail end of a standing train.", "rear-end collision"),
        ("Main-track collision", "the train collided head-on with another.", "head-on collision"),
        ("Collision", "the train, braking hard, struck a boulder.", "other collision"),
        ("Collision and derailment", "the train struck a truck on a private crossing.", "highway crossing"),
        ("Main-track derailment", "the train derailed at a public crossing and hit a parked truck.", "derailment"),
        ("Employee fatality", "the train struck and fatally injured a foreman.", "person struck"),
        ("Employee fatality", "an uncontrolled movement rolled down the lead.", None),
        ("Runaway train", "the train ran away for six miles, and stopped by itself.", "incident"),
        ("Risk of collision", "two trains stopped 300 feet apart.", "incident"),
        ("Head-end collision", "two trains met.", "head-on collision"),
        ("Collision", "the train struck the midpoint of another train.", "side collision"),
        ("Collision", "the train struck a school bus.", "highway crossing"),
        ("Collision", "the train struck a hi-rail truck.", "other collision"),
        ("Collision", "the train struck a cut of auto carriers.", "other collision"),
        ("Movement exceeds limits of authority", "it passed a signal. No derailment occurred.", "incident"),
        ("Dangerous goods leak", "a tank car was found to be leaking.", "other"),
    ],
)
def test_the_kind(event, summary, kind):
    assert read_text(tsb_text(event=event, summary=summary)).kind == kind


@pytest.mark.parametrize(
    ("title", "place"),
    [
        ("Fatal accident at Alder Lane footpath crossing, near Tarnwick", "Alder Lane"),
        ("Signal passed at danger near Tarnwick station, Kent", "Tarnwick"),
        ("Track worker struck by a train, Tarnwick", "Tarnwick"),
        ("Collision on the Alder Valley Railway", "Alder Valley Railway"),
        ("Derailment at Pen-y-Tarn on the Alder Valley Railway, Gwynedd", "Pen-y-Tarn"),
        ("Train struck by masonry in Alder Tunnel, near Tarnwick", "Alder Tunnel"),
        ("Runaway of a trolley, North Yorkshire", None),
        ("Runaway between Alder Road and Tarnwick", "Alder Road"),
        ("Signal passed at danger on approach to Tarnwick Junction", "Tarnwick Junction"),
    ],
)
def test_a_british_place(title, place):
    assert read_text(raib_text(title=title)).place == place


@pytest.mark.parametrize(
    ("printed", "name"),
    [("Canadian\nPacific Railway", "Canadian Pacific Railway"), ("Tarn and\nAlder Railway", "Tarn and Alder Railway")],
)
def test_a_name_runs_on_over_a_line_break(printed, name):
    assert [road.name for road in read_text(tsb_text(event="Runaway Cars", railroad=printed)).railroads] == [name]


def test_neither_a_subdivision_nor_a_control_point_is_an_operator():
    report = read_text(tsb_text(railroad="Alder Valley Railway").replace("Alder Subdivision", "CN Alder Subdivision"))
    assert [railroad.name for railroad in report.railroads] == ["Alder Valley Railway"]
    report = read_text(ntsb_text(summary="Amtrak train 9 derailed at CP 190, east of Santa Fe."))
    assert [railroad.name for railroad in report.railroads] == ["Amtrak"]


COVER = """NATIONAL TRANSPORTATION SAFETY BOARD
WASHINGTON, D.C. 20594

RAILROAD ACCIDENT REPORT
{cover}

SYNOPSIS

{synopsis} The Safety Board determines that the probable cause of this accident was a broken rail.
"""


def covered(cover="", synopsis="A freight train derailed."):
    return read_text(COVER.format(cover=cover, synopsis=synopsis))


@pytest.mark.parametrize(
    "cover",
    [
        "Adopted: June 2, 1976\nREAR-END COLLISION OF TWO UNION\nPACIFIC RAILROAD TRAINS\nALDER, IDAHO\nMAY 5, 1975",
        "Rear End Collision of Two Union Pacific\nRailroad Trains Near Alder, Idaho, May 5, 1975\nAdopted June 2, 1976",
        "Union Pacific Railroad Company\nRear-end Collision Alder, Elk County, Idaho\nMay 5, 1975",
    ],
)
def test_a_cover(cover):
    assert header(covered(cover)) == (
        "1975-05-05", None, "Alder", "ID", "rear-end collision", None, None, ["Union Pacific Railroad"],
    )  # fmt: skip


def test_a_state_of_two_words_is_no_town_and_state():
    report = covered("Derailment, Alder, West Virginia, May 5, 1975")
    assert (report.place, report.state) == ("Alder", "WV")


def test_a_date_on_the_cover_long_after_the_accident_is_the_reports():
    assert covered("Derailment at Alder, Idaho\nJune 2, 1976", "On May 5, 1975, a train derailed.").date == "1975-05-05"


@pytest.mark.parametrize(
    ("synopsis", "date", "time"),
    [
        ("About 2:10 a.m. on May 5, 1975, a train derailed soon after departing Ash.", "1975-05-05", "02:10"),
        ("On May 5, 1975, a train that had left Ash at 1:05 a.m. derailed at 2:10 a.m.", "1975-05-05", "02:10"),
        ("At 1:05 a.m. on May 5, 1975, train 4 departed Ash. It derailed on a curve.", "1975-05-05", None),
        ("At 1:05 a.m. on May 5, 1975, train 4 left Ash. At 2:10 a.m. it derailed.", "1975-05-05", "02:10"),
        ("On May 4, 1975, train 4 left Ash. On May 5, 1975, it derailed.", "1975-05-05", None),
        ("On May 4, 1975, train 4 left Ash. The next morning it derailed.", None, None),
    ],
)
def test_a_departure_is_not_the_accident(synopsis, date, time):
    report = covered(synopsis=synopsis)
    assert (report.date, report.time) == (date, time)


@pytest.mark.parametrize(
    ("synopsis", "place", "state"),
    [
        ("A train from Ash, Utah, to Elm, Oregon, derailed 3 miles northeast of Alder, Idaho.", "Alder", "ID"),
        ("A train that the dispatcher in Ash, Utah, had routed derailed near Alder, Idaho.", "Alder", "ID"),
        ("A train derailed on the Elk River Bridge near Alder, Idaho.", "Alder", "ID"),
        ("A train derailed in Elk County, Idaho.", None, "ID"),
        ("A train derailed in Elk County, Idaho. The accident occurred near Alder, Idaho.", "Alder", "ID"),
        ("A train derailed near the Alder, North Dakota, station.", "Alder", "ND"),
        ("A train derailed at Alder, in Elk County, Idaho.", "Alder", "ID"),
        ("A train derailed at Alder, West Virginia.", "Alder", "WV"),
        ("Train 4 departed the yard at Ash, Utah. It derailed near Alder, Idaho.", "Alder", "ID"),
        ("A train derailed within the yard limits of Alder, Idaho, 9 miles east of Elm, Idaho.", "Alder", "ID"),
        ("A train derailed in Washington, D.C., at noon.", "Washington", "DC"),
    ],
)
def test_an_american_place(synopsis, place, state):
    report = covered(synopsis=synopsis)
    assert (report.place, report.state) == (place, state)


@pytest.mark.parametrize(
    ("synopsis", "roads"),
    [
        ("At 2:10 a.m. Central Standard Time, Union Pacific Railroad train 4 derailed.", ["Union Pacific Railroad"]),
        ("A National Railroad Passenger Corporation train derailed.", ["Amtrak"]),
        ("A Tarn, Oake & Southern Railway train derailed.", ["Tarn, Oake & Southern Railway"]),
        (
            "Union Pacific Railroad Company and Tarn & Oake Railway trains collided.",
            ["Union Pacific Railroad", "Tarn & Oake Railway"],
        ),
        ("An Alder Southern Railway train derailed.", ["Alder Southern Railway"]),
    ],
)
def test_a_railroads_whole_name(synopsis, roads):
    assert [road.name for road in covered(synopsis=synopsis).railroads] == roads


def test_a_summary_whose_heading_is_lost():
    text = raib_text().replace("\nSummary\nAt about", "\nAt about")
    report = read_text(text.replace("Summary\n\f", "The accident\n5 The line was shut for a day.\n\f", 1))
    assert (report.time, report.injured) == ("14:05", 0)
