"""A toll is counted in full, or unknown."""

import pytest

from board_reports import ntsb_text, tsb_text
from railreports import read_text


def toll(told, **changes):
    report = read_text(ntsb_text(summary=f"Amtrak train 9 derailed near Tarnwick, Ohio. {told}", **changes))
    return report.killed, report.injured


@pytest.mark.parametrize(
    ("told", "expected"),
    [
        ("The engineer and eleven passengers sustained minor injuries.", (0, 12)),
        ("Forty-one of the 230 passengers were injured.", (0, 41)),
        ("Of the 230 passengers and 9 crewmembers on board, 41 passengers and 2 crewmembers were injured.", (0, 43)),
        ("Sixty of the 190 passengers and 8 crew on board were treated at hospitals.", (0, 60)),
        ("The conductor was fatally injured; two others suffered serious injuries.", (1, 2)),
        ("The accident resulted in 2 fatalities and 19 injuries.", (2, 19)),
        ("The wreck resulted in the death of 3 employees and the injury of 21 others.", (3, 21)),
        ("It caused injuries to six passengers and the death of the engineer.", (1, 6)),
        ("Eleven persons were killed and 174 injured.", (11, 174)),
        ("Two crewmembers died, and 110 passengers and crewmembers were taken to local hospitals.", (2, 110)),
        ("The collision killed 25 people, including the engineer, and injured 102.", (25, 102)),
        ("It claimed the lives of two men, and hurt 39.", (2, 39)),
        ("Two employees, the engineer and the conductor, were killed.", (2, None)),
        ("Four cars overturned, killing two employees, the engineer and the conductor.", (2, None)),
        ("Six cars overturned and the conductor was injured.", (0, 1)),
        ("The engineer jumped clear and two brakemen were injured.", (0, 2)),
        ("The engineer and the conductor jumped before the impact and sustained minor injuries.", (0, 2)),
        ("Both crewmembers of the striking train were killed. There were no other injuries.", (2, 0)),
        ("Nine passengers were injured, as were two motorists.", (0, 11)),
        ("Twelve people were injured, three of them seriously.", (0, 12)),
        ("The 46-year-old truckdriver, who was not wearing a seat belt, was killed.", (1, None)),
        ("Eight passengers died at the scene, and a ninth died in a hospital.", (9, None)),
        ("Fifteen residents and 2 firefighters were treated for smoke inhalation.", (0, 17)),
        ("About 1,500 residents were evacuated, and one brakeman was injured.", (0, 1)),
        ("Injuries to 14 passengers and damage of $250,000 resulted.", (0, 14)),
        ("The engineer, conductor, and brakeman were killed, and 3 locomotives were destroyed.", (3, None)),
        ("One passenger was killed, 5 were seriously injured, and 30 sustained minor injuries.", (1, 35)),
        ("Each train had a three-person crew. The entire crew of train 9 was killed.", (3, None)),
        ("The train had 3 crewmembers. All three were injured.", (0, 3)),
        ("Fifty persons were injured, one fatally.", (1, None)),
        ("A watchman/lookout was struck and killed.", (1, None)),
        ("The wreck resulted in 4 deaths and 60 people being taken to hospitals.", (4, 60)),
        ("Ambulance services reported transporting 52 people to local hospitals.", (0, 52)),
        ("The fireman was fatally burned, and a total of 7 passengers were hurt.", (1, 7)),
        ("Minor injuries were reported by three passengers.", (0, 3)),
        ("A brakeman fell from the car, sustaining cuts.", (0, 1)),
        ("The engineers of both trains were injured.", (0, 2)),
        ("The fireman and conductor of that train, and the tower operator, were injured.", (0, 3)),
        ("Two workers were seriously injured. Medics treated and released 10 passengers.", (0, 12)),
        ("Sixteen people were taken to hospitals, and 3 others were treated at the scene.", (0, 19)),
        ("The evacuation prevented loss of life. Six firemen were injured.", (0, 6)),
        ("Of the five crewmembers, two were killed. Two residents were killed and eight were injured.", (4, 8)),
        ("Fifty passengers were injured. Additionally, 8 individuals on the road were injured.", (0, 58)),
        ("The engineers on both trains and one passenger were killed.", (3, None)),
        ("Three crewmembers were hurt. The coach held 20. Of these, five were injured.", (0, None)),
        ("The brakeman lost his life.", (1, None)),
    ],
)
def test_what_is_told_is_counted(told, expected):
    assert toll(told) == expected


@pytest.mark.parametrize(
    ("told", "expected"),
    [
        ("It struck and killed a track worker. The foreman died at the scene.", (1, None)),
        ("The engineer was killed. The conductor was also killed.", (2, None)),
        ("The engineer of train 9 was killed. The engineer of train 12 was killed.", (2, None)),
        ("Two employees were killed. The engineer and the fireman died in the cab.", (2, None)),
        ("Thirty people were injured. Eight passengers were seriously injured.", (0, 30)),
        ("Thirty passengers were injured and four were hospitalized.", (0, 30)),
        ("Nine passengers had been aboard. Two sustained serious injuries. Five sustained minor injuries.", (0, 7)),
        ("The conductor suffered serious burns and died the next day.", (1, None)),
        ("The conductor was seriously injured. He died two days later.", (1, None)),
        ("A pedestrian was killed. She suffered head injuries.", (1, None)),
        ("A brakeman was injured. The injured man was given first aid.", (0, 1)),
        ("The engineer and conductor were injured. They were taken to a hospital.", (0, 2)),
    ],
)
def test_a_person_counts_once(told, expected):
    assert toll(told) == expected


@pytest.mark.parametrize(
    ("told", "expected"),
    [
        ("Nobody was hurt.", (0, 0)),
        ("There were no fatalities or injuries.", (0, 0)),
        ("No injuries were reported.", (0, 0)),
        ("The accident did not result in any injuries.", (0, 0)),
        ("The two crew members were not injured.", (0, 0)),
        ("There were no serious injuries.", (0, None)),
        ("There were no fatalities.", (0, None)),
        ("Several passengers were injured.", (0, None)),
        ("More than 100 people were injured.", (0, None)),
        ("The engineer was taken to a hospital for observation.", (0, None)),
        ("The crew were killed.", (None, None)),
        ("The entire crew was killed, and two passengers were injured.", (None, 2)),
        ("The conductor of each train was killed.", (None, None)),
        ("Several people died and 12 were injured.", (None, 12)),
        ("Train No. 5 was delayed for 3 hours.", (None, None)),
        ("A passenger was killed. In 1979, seven people died there.", (1, None)),
        ("A similar accident in 1985 killed three people.", (None, None)),
        ("The release could have killed 200 people.", (None, None)),
        ("Forty cattle were killed.", (None, None)),
    ],
)
def test_a_nought_needs_words_and_a_vague_toll_is_unknown(told, expected):
    assert toll(told) == expected


def test_a_rough_count_is_kept_with_a_warning():
    report = read_text(ntsb_text(summary="the train derailed. About 200 people were injured."))
    assert (report.injured, report.warnings) == (200, ["the report gives a count of casualties only roughly"])


def test_a_title_that_tells_of_a_death_forbids_a_nought():
    assert toll("The engineer was injured.", title="Derailment with Employee Fatality") == (None, 1)


@pytest.mark.parametrize(
    ("narrative", "killed"),
    [
        ("The driver of the truck was fatally injured.", 1),
        ("The driver of the truck and his passenger died at the scene.", 2),
        ("In 1998, a motorist was killed at this crossing.", 0),
        ("The truck was destroyed.", 0),
    ],
)
def test_a_death_that_only_the_narrative_tells_of(narrative, killed):
    text = tsb_text(event="Crossing accident", summary="the train struck a truck. The conductor was injured.")
    report = read_text(text.replace("The crew had been", f"{narrative} The crew had been"))
    assert (report.killed, report.injured) == (killed, 1)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("Fatalities: None\nInjuries: 2 serious, 14 minor", (0, 16)),
        ("Fatalities: Two\nInjuries: 0", (2, 0)),
        ("Date April 4, 1991\nFatalities 1\nInjuries 26", (1, 26)),
        ("Injuries: 1 fatal, 3 minor", (None, None)),
        ("Contents\nInjuries 7", (None, None)),
        ("Injuries Crew Passengers Total\nFatal 2 4 6\nNonfatal 10 31 41\nNone 3 15 18", (6, 41)),
        ("Fatal - 1 1\nSerious 1 2 3\nMinor/None 4 90 94", (1, None)),
        ("Fatal 1998 1999 2000", (None, None)),
    ],
)
def test_a_covers_figures(lines, expected):
    text = ntsb_text(summary="the train derailed.").replace("Executive Summary", f"{lines}\n\nExecutive Summary")
    report = read_text(text.partition("Accident Location")[0])
    assert (report.killed, report.injured) == expected
