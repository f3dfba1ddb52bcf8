import pytest

from entity_reading import entities_of


def observed(**text):
    return [(o.signal, o.shown, o.by) for o in entities_of(**text).observations]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("No. 31 ran by signal 6138, which indicated Approach.", ("6138", "approach", "report")),
        ("No. 31 ran by the home signal in the stop position.", ("14L", "stop", "report")),
        ("It is evident that the distant signal was at caution.", ("6138", "approach", "report")),
        ("The home signal was displaying a stop indication.", ("14L", "stop", "report")),
        ("Signal 14L displayed a red aspect as No. 31 drew near.", ("14L", "stop", "report")),
        ("Signal 14L indicated Proceed-at-restricted-speed.", ("14L", "restricting", "report")),
        ("No. 31 ran past the stop indication of signal 14L.", ("14L", "stop", "report")),
        ("The engineer said that the distant signal was green.", ("6138", "proceed", "witness")),
        ("The engineer said he received a clear indication at signal 6138.", ("6138", "proceed", "witness")),
        ("The engineer said he found the distant signal in the clear position.", ("6138", "proceed", "witness")),
        ("The fireman said he saw signal 14L and that it was dark.", ("14L", "dark", "witness")),
    ],
)
def test_a_display_is_observed(text, expected):
    assert observed(discussion=text) == [expected]


@pytest.mark.parametrize(
    "text",
    [
        "If signal 14L displayed stop, the derail was open.",
        "Had signal 6138 displayed approach, there would have been room.",
        "Signal 14L should have displayed stop.",
        "Signal 14L displays stop when the block is occupied.",
        "The circuits were so arranged that signal 6138 displayed approach.",
        "The fireman said he did not know that signal 14L displayed stop.",
        "After the accident signal 14L displayed stop.",
        "Tests were made the next week. Signal 14L displayed stop.",
        "Signal 14L displayed proceed for No. 77.",
        "The engineer of No. 77 said that signal 14L displayed proceed.",
        "The statement of the engineer that signal 14L displayed proceed is hard to credit.",
        "Signal 14L displayed red-over-green.",
        "Signal 14L was clear of the trees.",
    ],
)
def test_what_is_no_observation(text):
    assert observed(discussion=text) == []


def test_witness_and_finding_are_both_kept():
    report = entities_of(
        discussion="The engineer of No. 31 said that signal 14L indicated Clear. He said it was foggy. "
        "It is apparent that this signal indicated Stop for No. 31."
    )
    assert [(o.shown, o.by, o.witness, o.train) for o in report.observations] == [
        ("proceed", "witness", report.people[0].id, "31"),
        ("stop", "report", None, "31"),
    ]


def test_a_signal_is_shown_to_the_train_that_passes_it_not_the_one_that_is_struck():
    report = entities_of(
        description="Extra 906 East left late. It passed signal 14L, which indicated Stop, and struck No. 31."
    )
    assert [o.train for o in report.observations] == ["Extra 906 East"]


def test_the_home_signal_is_not_guessed_among_two():
    location = "Home signal 2 and home signal 7 are located at the crossing."
    assert observed(location=location, discussion="The home signal displayed stop.") == []


@pytest.mark.parametrize(
    ("words", "shown"),
    [("red-over-yellow", ["restricting"]), ("stop", ["stop-and-proceed"]), ("yellow over green", [])],
)
def test_the_aspect_table_says_what_a_display_means(words, shown):
    location = (
        "Signal 52 is located at the mill. Aspect Indication Name Red-over-yellow Go on slowly. Restricting. "
        "Red Halt, then go on. Stop-and-proceed. The line is level."
    )
    assert [o[1] for o in observed(location=location, discussion=f"Signal 52 displayed {words}.")] == shown


@pytest.mark.parametrize(
    ("mistake", "expected"),
    [
        ("misread it as clear rather than as caution", [("6138", "approach", "report")]),
        ("mistook its yellow light for a green one", [("6138", "approach", "report")]),
        ("misread it as clear", []),
    ],
)
def test_a_mistake_tells_what_was_shown_and_what_it_was_taken_for(mistake, expected):
    found = observed(discussion=f"It is evident that the engineer saw signal 6138 and {mistake}.")
    assert found == [*expected, ("6138", "proceed", "witness")]
