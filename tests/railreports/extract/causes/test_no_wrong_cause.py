"""A mention is not a cause: other accidents, refuted claims, indirect blame and exceptions."""

import pytest

from railreports import read_text

HEAD = """INTERSTATE COMMERCE COMMISSION

On May 4, 1921, there was a derailment of a freight train on the Erie Railroad at Orrin, Ohio, which resulted in the
injury of 5 employees.

Conclusions

"""
CAUSE = " This accident was caused by a broken axle. "


def roles(conclusions):
    return {factor.mode: factor.role for factor in read_text(HEAD + conclusions).factors if factor.basis != "claimed"}


@pytest.mark.parametrize(
    "passage",
    [
        "In 1914 a collision occurred near this point. The engineman had fallen asleep. He ran past a stop signal.",
        'Our report on a former wreck said: "This accident was caused by excessive speed. The track was also bad."',
        "Last year 212 derailments were caused by broken rails. Defective wheels were responsible for many more.",
        'Rule 7 reads: "Failure to protect a standing train will be held the cause of any collision."',
        "Fatigue is a frequent cause of accidents, and lax supervision always invites disaster.",
        "Had the flagman failed to go back, a second collision would have followed; he is to be commended.",
    ],
)
@pytest.mark.parametrize("is_first", [True, False])
def test_what_is_not_told_of_this_accident_gives_no_cause(passage, is_first):
    found = roles(passage + CAUSE if is_first else CAUSE + passage)
    assert {mode for mode, role in found.items() if role in ("primary", "contributing")} == {"axle-or-bearing"}


@pytest.mark.parametrize(
    ("passage", "mode"),
    [
        ("It was rumored that the engineman was drunk. Inquiry was made. The rumor is groundless.", "intoxication"),
        ("The roadmaster contended that the speed was excessive. He pointed to the wreckage. His theory can not be "
         "accepted.", "excessive-speed"),
        ("The officials believed that the switch had been tampered with, but the evidence does not support this.",
         "tampering"),
    ],
)  # fmt: skip
def test_a_refuted_claim_is_ruled_out(passage, mode):
    factors = {factor.mode: factor for factor in read_text(HEAD + CAUSE + passage).factors}
    assert (factors[mode].role, factors[mode].people) == ("ruled-out", [])


@pytest.mark.parametrize(
    ("conclusions", "mode"),
    [
        ("Flagman Roe remained in the caboose and put down no torpedoes. Upon him the blame must rest.",
         "inadequate-protection"),
        ("The left journal of the tender burned off, and to this the derailment is attributed.", "axle-or-bearing"),
        ("Nothing was found that could have caused the derailment except a loose wheel under the tender.",
         "wheel-defect"),
    ],
)  # fmt: skip
def test_a_cause_in_other_words_is_found_and_quoted(conclusions, mode):
    (factor,) = read_text(HEAD + conclusions).factors
    assert (factor.mode, factor.role, factor.evidence[0].quote) == (mode, "primary", conclusions)


def test_an_exception_rules_nothing_out():
    assert "restricted-visibility" not in roles(CAUSE + "Nothing obscured the view, except smoke on the left side.")


def test_a_failure_that_is_given_no_part_is_only_suggested():
    report = read_text(HEAD + CAUSE + "The flagman was asleep.")
    assert [factor.mode for factor in report.factors] == ["axle-or-bearing"]
    assert [(one.mode, one.evidence[0].quote) for one in report.suggestions] == [("fatigue", "The flagman was asleep.")]


@pytest.mark.parametrize(
    ("judgement", "is_cause"),
    [("For this he must share the blame.", True), ("This had nothing to do with the accident.", False)],
)
def test_a_judgement_is_read_with_the_sentences_before_it(judgement, is_cause):
    told = "The yardmaster learned at noon that the track was occupied. Word of it was never passed to the crew."
    report = read_text(f"{HEAD}\n{told} {judgement}\n\nThis accident was caused by a broken rail.")
    assert any(one.mode == "communication-failure" and one.is_causal for one in report.factors) == is_cause
