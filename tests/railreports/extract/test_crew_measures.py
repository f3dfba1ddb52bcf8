"""Experience and hours go to the person of whom they are said."""

import pytest

from tests.support.entity_reading import entities_of


def measures(text):
    report = entities_of(description=text)
    figures = [(p.role, p.train, p.experience_years, p.hours_on_duty, p.hours_awake) for p in report.people]
    return [row for row in figures if any(row[2:])]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The engineer of No. 31 had twenty-two years' experience.", [("engineer", "31", 22, None, None)]),
        ("The fireman of No. 31 was new. He had been a fireman for six months.", [("fireman", "31", 0.5, None, None)]),
        (
            "The conductor of No. 31 slept. The crew of No. 31 had been on duty 7 hours and 30 minutes.",
            [("conductor", "31", None, 7.5, None)],
        ),
        (
            "The engineer of No. 31 slept. The fireman of No. 31 dozed. "
            "The engineer and fireman of No. 31 had been awake for 20 and 9 hours respectively.",
            [("engineer", "31", None, None, 20), ("fireman", "31", None, None, 9)],
        ),
    ],
)
def test_a_printed_figure_is_read(text, expected):
    assert measures(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "The engineer of No. 31 had been on duty less than six hours.",
        "The engineer of No. 31 had been off duty 14 hours.",
        "The engineer of No. 31 said that his brother had 12 years of service.",
        "The son of the engineer of No. 31 had 12 years of service.",
        "On the previous day the engineer of No. 31 had been on duty 15 hours.",
        "The engineer of No. 31 slept. A farmer ran up. He had been awake for 3 hours.",
    ],
)
def test_a_bound_or_anothers_figure_is_not_read(text):
    assert measures(text) == []


def test_a_person_and_his_figure_have_their_quotes():
    first, second = "The engineer of No. 31 slept.", "He had been awake for 19 hours."
    (person,) = entities_of(description=f"{first} {second}").people
    assert [quote.quote for quote in person.evidence + person.awake_evidence] == [first, second]
