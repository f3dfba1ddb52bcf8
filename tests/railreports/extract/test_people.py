from entity_reading import entities_of


def people(**text):
    return [(p.role, p.name, p.train, p.injury) for p in entities_of(**text).people]


def test_crews_trains_and_injuries():
    assert people(
        description="Train No. 31 was in charge of Conductor Brisk and Motorman Orlop. Extra 906 was in charge of "
        "Enginemen Tarn and O'Dell. Motorman Orlop was fatally injured. The conductor of train No. 31 was injured."
    ) == [
        ("conductor", "Brisk", "31", "injured"),
        ("engineer", "Orlop", "31", "killed"),
        ("engineer", "Tarn", "Extra 906 East", None),
        ("engineer", "O'Dell", "Extra 906 East", None),
    ]


def test_unnamed_people_are_one_per_role_and_train():
    assert sorted(
        people(
            description="The engineer and the fireman of No. 31 were killed, and the engineer of Extra 906 East was "
            "injured.",
            discussion="The engineman of No. 31 had been on duty two hours.",
        )
    ) == [
        ("engineer", None, "31", "killed"),
        ("engineer", None, "Extra 906 East", "injured"),
        ("fireman", None, "31", "killed"),
    ]


def test_namesakes_in_different_roles_stay_apart():
    report = entities_of(evidence="Operator Brisk stated that it snowed. He was cold. Roadmaster Brisk said it rained.")
    assert [(p.role, p.name, [s.quote for s in p.statements]) for p in report.people] == [
        ("operator", "Brisk", ["Operator Brisk stated that it snowed.", "He was cold."]),
        ("officer", "Brisk", ["Roadmaster Brisk said it rained."]),
    ]


def test_namesakes_with_different_initials_stay_apart():
    found = people(evidence="Operator A. Brisk stated that it snowed. Operator J. T. Brisk said it rained.")
    assert [name for _, name, _, _ in found] == ["A. Brisk", "J. T. Brisk"]


def test_a_misprinted_name_is_the_same_person():
    report = entities_of(
        evidence="Operator Halloway stated that it snowed. Operator Halloway said he was cold. "
        "Operator Hallowav said he went home."
    )
    assert [(p.name, len(p.statements)) for p in report.people] == [("Halloway", 3)]
    assert report.warnings == ["name printed as both Halloway and Hallowav"]


def test_a_witness_from_another_train_is_on_none_of_the_accidents():
    found = people(trains=["31"], kind="derailment", evidence="Engineman Orlop, of No. 77, stated that he felt a jolt.")
    assert found == [("engineer", "Orlop", None, None)]


def test_a_bystander_in_the_sentence_is_not_a_casualty():
    found = people(description="The conductor of No. 31 found that the flagman of No. 31 was injured.")
    assert found == [("conductor", None, "31", None), ("flagman", None, "31", "injured")]


def test_a_train_named_first_holds_for_the_whole_sentence():
    found = people(description="On No. 31 the engineer was killed and the fireman was injured.")
    assert found == [("engineer", None, "31", "killed"), ("fireman", None, "31", "injured")]


def test_who_is_no_employee():
    text = "Commissioner Brisk presided. The operator of the truck and the news agent were killed."
    assert people(discussion=text) == []


def test_a_short_title_stands_for_the_longer_one():
    report = entities_of(evidence="Section Foreman Ablett walked the line. Foreman Ablett met Inspector Quarrie there.")
    assert [(p.name, p.role) for p in report.people] == [("Ablett", "track-worker"), ("Quarrie", "officer")]
