"""People and safeguards in reports that print no names and list their findings."""

import pytest

from railreports.extract.crews import add_people
from railreports.extract.crews.roster import Roster
from railreports.extract.safeguards import add_safeguards
from railreports.extract.scene import Scene
from railreports.records import Report, Train
from railreports.sources import declared_sources
from railreports.sources.profiles import style_of
from tests.support.entity_reading import icc_document, invented_text


def scene_of(source, trains=(), **text):
    document = icc_document(invented_text(**text))
    document.style = style_of(declared_sources()[source])
    scene = Scene(document, Report(id="test", file="test", trains=[Train(number) for number in trains]))
    add_people(scene)
    add_safeguards(scene)
    return scene


def test_each_train_has_its_own_crew():
    text = "The conductor of train 301 slept. The conductor of train 101 waved. The locomotive engineer braked."
    scene = scene_of("tsb", ("301", "101"), description=text)
    people = [(person.role, person.train) for person in scene.report.people]
    assert people == [("conductor", "301"), ("conductor", "101"), ("engineer", None)]
    assert scene.shared(Roster).meant_in("the conductor of train 101") == ["p2"]
    assert scene.shared(Roster).meant_in("the conductor") == []


@pytest.mark.parametrize(
    "text", ["The guard must close the doors.", "She had joined as a guard.", "Shunters were issued with radios."]
)
def test_a_job_in_general_is_nobody(text):
    assert scene_of("raib", description=text).report.people == []


@pytest.mark.parametrize(
    ("source", "text", "expected"),
    [
        ("raib", "The lack of TPWS was a causal factor.", [("train-control", "absent")]),
        ("raib", "The vigilance device was isolated, a causal factor.", [("vigilance-device", "ineffective")]),
        ("tsb", "A hot box detector could have prevented the derailment.", [("defect-detector", "absent")]),
        ("tsb", "In this occurrence, the derail was left in the non-derailing position.", [("derail", "ineffective")]),
        ("raib", "Many branch lines are not fitted with TPWS.", []),
        ("raib", "The lack of TPWS was not a causal factor.", []),
        ("raib", "In this accident there was no AWS warning.", []),
        ("tsb", "In this occurrence the cars did not derail.", []),
        ("tsb", "The lack of additional defences against corrosion contributed to it.", []),
    ],
)
def test_a_gap_counts_where_it_mattered(source, text, expected):
    assert [(one.kind, one.state) for one in scene_of(source, discussion=text).report.safeguards] == expected
