import pytest

from entity_reading import entities_of


def safeguards(**text):
    return {(s.kind, s.state) for s in entities_of(**text).safeguards}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Trains are governed by a manual block system.", {("block-signals", "present")}),
        ("Time and route locking are provided.", {("time-locking", "present"), ("route-locking", "present")}),
        ("The engine of No. 31 was equipped with cab signals.", {("train-control", "present")}),
        ("The crossing is protected by gates.", {("crossing-protection", "present")}),
        ("There is no block system on this branch.", {("block-signals", "absent")}),
        ("No form of block-signal system is in use.", {("block-signals", "absent")}),
        ("The switch was not equipped with an electric lock.", {("switch-locking", "absent")}),
        ("Approach locking is not provided.", {("approach-locking", "absent")}),
        ("Had an automatic train-stop system been in use, the train would have halted.", {("train-control", "absent")}),
        ("If the switch had been equipped with an electric lock, it would have held.", {("switch-locking", "absent")}),
        ("An automatic train control device would have prevented this wreck.", {("train-control", "absent")}),
        ("The automatic train stop was cut out.", {("train-control", "ineffective")}),
        ("The detector bar failed to operate.", {("switch-locking", "ineffective")}),
        ("Had the block signals been obeyed, all would have been well.", set()),
        ("The engineer said that there was no block system.", set()),
        ("There is no evidence that the route locking failed to operate.", set()),
    ],
)
def test_state(text, expected):
    assert safeguards(discussion=text) == expected


def test_only_what_is_to_be_installed_is_recommended():
    text = "It is recommended that the carrier install cab signals in its automatic block-signal territory."
    assert safeguards(closing=text) == {("train-control", "recommended")}
    text = "It is recommended that the carrier install cab signals wherever block signals are used."
    assert safeguards(closing=text) == {("train-control", "recommended")}
