"""Whose failure a cause was, and which rule it broke."""

import pytest

from invented import report_text
from railreports import read_text

TWO_ROADS = """INTERSTATE COMMERCE COMMISSION

On May 4, 1931, there was a side collision between a train of the Chicago, Rock Island & Pacific Railway and a train of
the Wabash Railway at Orrin, Mo., which resulted in the injury of 5 employees.

Conclusions

"""
FORMULA = "This accident was caused by "
RULE_99 = "Rule 99 provides that when a train stops the flagman must go back to protect it. "


def at_fault(conclusions):
    report = read_text(TWO_ROADS + conclusions)
    names = {railroad.name.split()[0].strip(","): railroad.name for railroad in report.railroads}
    short = {names["Chicago"]: "Rock Island", names["Wabash"]: "Wabash"}
    return [short[name] for factor in report.factors if factor.role == "primary" for name in factor.railroads]


@pytest.mark.parametrize(
    ("conclusions", "blamed"),
    [
        (f"{FORMULA}the failure of the Wabash engineman to obey a stop signal.", ["Wabash"]),
        (f"{FORMULA}failure to operate the C. R. I. & P. train in accordance with a signal.", ["Rock Island"]),
        (f"{FORMULA}a Rock Island train moving without authority into the Wabash train.", ["Rock Island"]),
        (f"The Wabash freight had stopped. Its flagman stayed in the caboose. {FORMULA}failure to flag.", ["Wabash"]),
        (f"{FORMULA}failure to obey a stop signal. The Wabash crew were in no way at fault.", ["Rock Island"]),
        (f"{FORMULA}failure to obey a stop signal.", []),
        (f"{FORMULA}malicious tampering with a switch of the Wabash.", []),
    ],
)  # fmt: skip
def test_a_cause_is_laid_to_a_railroad_only_where_the_report_shows_it(conclusions, blamed):
    assert at_fault(conclusions) == blamed


@pytest.mark.parametrize(("cause", "railroads"), [("a broken rail", ["Erie Railroad"]), ("malicious tampering", [])])
def test_a_sole_railroad_answers_for_its_own_people_and_plant(cause, railroads):
    assert read_text(report_text(cause=cause)).factors[0].railroads == railroads


@pytest.mark.parametrize(
    ("discussion", "cause", "breach", "violated"),
    [
        (RULE_99 + "The flagman violated rule 99.", "failure to provide flag protection", "stated", True),
        (RULE_99, "failure to provide flag protection", "inferred", None),
        (RULE_99, "a broken rail", None, None),
    ],
)
def test_a_breach_is_stated_inferred_or_unknown(discussion, cause, breach, violated):
    report = read_text(report_text(discussion=discussion, cause=cause))
    assert [(rule.breach, rule.violated) for rule in report.rules] == [(breach, violated)]
    assert report.factors[0].rules == (["r1"] if breach else [])
