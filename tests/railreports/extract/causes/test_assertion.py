"""The same subject, asserted in different ways."""

from pathlib import Path

import pytest

from invented import report_text
from railreports.pipeline import read_text

# Invented passages, model-labelled: the causal modes or "none", a tab, the passage.
PASSAGES = [line.split("\t") for line in Path(__file__).with_name("discussions.tsv").read_text().splitlines()]
FOUND = ("contributing", "found")
RULED_OUT = ("ruled-out", "found")
NOTED = ("noted", "found")


def discussed(discussion):
    report = read_text(report_text(discussion=discussion, cause="logs falling from a car"))
    return {factor.mode: (factor.role, factor.basis) for factor in report.factors if factor.role != "primary"}


@pytest.mark.parametrize(
    ("discussion", "mode", "verdict"),
    [
        ("The engineman was asleep, and this contributed to the accident.", "fatigue", FOUND),
        ("It is probable that the engineman was asleep.", "fatigue", ("contributing", "probable")),
        ("The engineman's being asleep may have contributed to the accident.", "fatigue", ("contributing", "possible")),
        ("The engineman was not asleep.", "fatigue", RULED_OUT),
        ("Nothing suggests that the engineman had been tired or asleep.", "fatigue", RULED_OUT),
        ("The fireman said that the engineman was asleep.", "fatigue", ("contributing", "claimed")),
        ("The flagman was asleep, but this had no bearing on the accident.", "fatigue", NOTED),
        ("The fireman said that the engineman was asleep. This cannot be accepted.", "fatigue", RULED_OUT),
        ("Evidently the two men, who said that they were awake, misread the signal.", "misread-aspect", FOUND),
        ("The flagman is at fault, for he did not protect his train.", "inadequate-protection", FOUND),
        ("Had Flagman Roe gone back, the other train could have been stopped.", "inadequate-protection", FOUND),
        ("An automatic train stop would have prevented the collision.", "missing-train-control", FOUND),
        ("With an electric lock the switch could not have been opened.", "missing-switch-locking", FOUND),
        ("It has no block system; had one been in use, they would not have met.", "missing-block-signals", FOUND),
        ("But for the fog the markers would have been seen.", "restricted-visibility", FOUND),
        ("It is evident that the electric lock failed to hold the lever.", "ineffective-switch-locking", FOUND),
        ("Speed does not appear to have been a factor.", "excessive-speed", RULED_OUT),
        ("The brakes were in good order.", "brake-failure", RULED_OUT),
        ("Some rotten ties were seen a mile away. These had nothing to do with the accident.", "track-geometry", NOTED),
        ("Some rotten ties were seen there. These contributed to the accident.", "track-geometry", FOUND),
        ("We also found a hazard that played no part. A switch point was badly worn.", "switch-defect", NOTED),
        ("Had the engine been equipped for cab signals, it would have stopped.", "missing-train-control", FOUND),
        ("The cracked side frame was a result of the derailment.", "truck-defect", RULED_OUT),
        ("He said it was customary to go without orders.", "customary-violation", ("contributing", "inferred")),
    ],
)  # fmt: skip
def test_how_a_failure_is_asserted_decides_role_and_basis(discussion, mode, verdict):
    assert discussed(discussion) == {mode: verdict}


@pytest.mark.parametrize(
    "discussion",
    [
        "The switch is fitted with an electric lock.",
        "Even if a block system had been in use, it would not have prevented the collision.",
        "The rules require that a train must not be run at excessive speed.",
        "If a signal fails to display stop, the dispatcher is told.",
        "Three rails were broken and a coupler was pulled out.",
        "Two cars slid down the embankment.",
        "The flagman did not have time to provide protection.",
        "The brakeman walked ahead to open the switch.",
    ],
)
def test_equipment_rules_and_damage_are_no_factors(discussion):
    assert discussed(discussion) == {}


def test_text_without_full_stops_is_still_read():
    text = report_text(discussion="The train ran on and on " * 3000 + "and the engineman was asleep.")
    assert [suggestion.mode for suggestion in read_text(text).suggestions] == ["fatigue"]


def causal_modes(discussion):
    verdicts = discussed(discussion).items()
    return {mode for mode, (role, basis) in verdicts if role == "contributing" and basis != "claimed"}


@pytest.mark.parametrize(("modes", "discussion"), PASSAGES)
def test_a_passage_gives_no_cause_but_its_own(modes, discussion):
    assert causal_modes(discussion) <= set(modes.split(","))


def test_most_causes_of_the_passages_are_counted():
    """The rest are told with no word on their part, and most of those are suggested."""
    found = [mode in causal_modes(text) for modes, text in PASSAGES if modes != "none" for mode in modes.split(",")]
    assert sum(found) / len(found) > 0.8


def test_a_back_reference_quotes_both_sentences_and_keeps_its_hedge():
    passage = "A heavy fog lay over the valley. This may have contributed to the accident."
    _, fog = read_text(report_text(discussion=passage)).factors
    assert (fog.mode, fog.basis, fog.evidence[0].quote) == ("restricted-visibility", "possible", passage)


@pytest.mark.parametrize(
    ("discussion", "signals"),
    [
        ("No. 17 ran past signal 52 at stop.", ["52"]),
        ("No. 17 ran past signal 52 at stop. It then ran past signal 54 at stop.", ["52", "54"]),
        ("No. 17 ran past signal 52. It then ran past signal 54.", []),
        ("The fireman said that No. 17 ran past signal 52 at stop.", []),
    ],
)
def test_a_cause_takes_its_signal_from_the_discussion_only_beyond_doubt(discussion, signals):
    report = read_text(report_text(discussion=discussion, cause="failure to obey a signal indication"))
    assert report.factors[0].signals == signals
