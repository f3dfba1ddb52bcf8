from entity_reading import entities_of


def installations(text):
    return [(i.kind, i.name, i.type) for i in entities_of(location=text).installations]


def test_interlocking_switch_and_derail():
    assert installations(
        "The wreck lay within Tarn interlocking limits. The interlocking is of the all-relay type. "
        "Power-operated switch 7 and derail 9 are near the tower. The west siding switch is hand-operated."
    ) == [
        ("interlocking", "Tarn", "all-relay"),
        ("switch", "7", "power-operated"),
        ("derail", "9", None),
        ("switch", "west siding switch", "hand-operated"),
    ]


def test_what_is_not_there_is_not_listed():
    assert (
        installations("There is no interlocking at the crossing. A switch engine stood at a switch 40 feet away.") == []
    )
