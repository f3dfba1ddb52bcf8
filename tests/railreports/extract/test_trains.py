from entity_reading import entities_of
from railreports.records import Train


def test_trains_of_a_report_without_a_summary():
    report = entities_of(
        trains=[],
        description="Northbound passenger train second No. 12 consisted of four coaches, hauled by engine 77. It held "
        "order No. 9 to meet train No. 3 on track No. 2. Southbound freight train extra 640 consisted of 20 cars, "
        "hauled by engines 640 and 655.",
    )
    assert [(t.number, t.direction, t.service, t.engines, t.railroad) for t in report.trains] == [
        ("Second 12", "north", "passenger", ["77"], "Tarn Valley Railroad"),
        ("Extra 640 South", "south", "freight", ["640", "655"], "Tarn Valley Railroad"),
    ]


def test_a_train_that_only_passed_by_is_not_added():
    report = entities_of(trains=["31"], kind="derailment", discussion="No. 77, which consisted of 9 cars, had passed.")
    assert [t.number for t in report.trains] == ["31"]


def test_the_commoner_engine_number_wins():
    report = entities_of(
        trains=[Train("31", engines=["7130"])],
        description="No. 31 consisted of engine 7180 and five cars. Engine 7180 overturned.",
    )
    assert report.trains[0].engines == ["7180"]
    assert report.warnings == ["engine number printed as both 7130 and 7180"]


def test_another_railroads_train_is_not_given_to_the_owner_of_the_track():
    report = entities_of(
        trains=[],
        kind="derailment",
        description="Quillby & Western train No. 8 was a westbound passenger train. It was hauled by engine 41.",
    )
    assert [(t.number, t.direction, t.railroad) for t in report.trains] == [("8", "west", None)]


def test_a_train_is_known_by_its_crew():
    description = "No. 4 had gone by. Extra 77 North, 12 cars, was in charge of Conductor Ablett."
    report = entities_of(trains=(), kind="derailment", description=description)
    assert [train.number for train in report.trains] == ["Extra 77 North"]


def test_a_train_that_opens_the_description_is_one_of_the_accident():
    description = "Extra 55 West, a west-bound freight train, stopped at the tank. Its caboose was struck by No. 6."
    assert {train.number for train in entities_of(trains=[], description=description).trains} == {"6", "Extra 55 West"}
