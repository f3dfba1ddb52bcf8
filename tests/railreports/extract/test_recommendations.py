from entity_reading import entities_of


def recommended(**text):
    return [r.text for r in entities_of(**text).recommendations]


def test_a_numbered_list_gives_one_each():
    found = recommended(closing="It is recommended: 1. That the bridge be rebuilt. 2. That the crews be examined.")
    assert found == ["That the bridge be rebuilt.", "That the crews be examined."]


def test_a_recommendation_among_the_conclusions():
    text = "The officials should take prompt steps to end this practice."
    assert recommended(discussion=f"The practice was common. {text}") == [text]


def test_what_is_no_recommendation():
    assert recommended(discussion="The roadmaster said the company should install guard rails.") == []
    assert recommended(discussion="In 1920 it was recommended that guard rails be laid.") == []
