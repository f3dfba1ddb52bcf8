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
        "2018-06-04", "14:05", "Tarnwick Junction", None, "derailment", 0, 0, ["Freightliner", "Network Rail"],
    )  # fmt: skip
    assert header(read_text(ntsb_text())) == ("1991-04-04", "14:10", "Tarnwick", "OH", "derailment", 0, 4, ["Amtrak"])


@pytest.mark.parametrize(
    ("told", "toll"),
    [
        ("Nobody was hurt.", (0, 0)),
        ("The two crew members were not injured.", (0, 0)),
        ("The engineer and eleven passengers sustained minor injuries.", (0, 12)),
        ("Forty-one of the 230 passengers were injured.", (0, 41)),
        ("The conductor was fatally injured; two others suffered serious injuries.", (1, 2)),
        ("The accident resulted in 2 fatalities and 19 injuries.", (2, 19)),
        ("It struck and killed a track worker. The foreman died at the scene.", (1, None)),
        ("The engineer was killed. The conductor was also killed.", (2, None)),
        ("There were no serious injuries.", (0, None)),
        ("The conductor of each train was killed.", (None, None)),
        ("It claimed the lives of two men, and hurt 39.", (None, None)),
        ("There were no fatalities or injuries.", (0, 0)),
        ("A passenger was killed. In 1979, seven people died there.", (1, None)),
        ("Several passengers were injured.", (0, None)),
        ("About 200 people were injured.", (0, None)),
        ("The crew were killed.", (None, None)),
        ("A similar accident in 1985 killed three people.", (None, None)),
        ("In 2009 the line carried 12 trains a day.", (None, None)),
    ],
)
def test_a_toll_is_counted_in_full_or_unknown(told, toll):
    report = read_text(ntsb_text(summary=f"Amtrak train 9 derailed. {told}"))
    assert (report.killed, report.injured) == toll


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
        ("Collision on the Alder Valley Railway", None),
    ],
)
def test_a_british_place(title, place):
    assert read_text(raib_text(title=title)).place == place


def test_neither_a_subdivision_nor_a_control_point_is_an_operator():
    report = read_text(tsb_text(railroad="Alder Valley Railway").replace("Alder Subdivision", "CN Alder Subdivision"))
    assert [railroad.name for railroad in report.railroads] == ["Alder Valley Railway"]
    report = read_text(ntsb_text(summary="Amtrak train 9 derailed at CP 190, east of Santa Fe."))
    assert [railroad.name for railroad in report.railroads] == ["Amtrak"]
