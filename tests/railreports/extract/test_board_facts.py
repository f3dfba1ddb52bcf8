"""Trains, signals and overruns, from the whole of a board's report."""

import pytest

from board_reports import raib_text, tsb_text
from invented import report_text
from railreports import read_text

SUMMARY = "freight train Q20711-03 (Train 207) collided with train No. 418-02. There were no injuries."


def canadian(narrative, **changes):
    text = tsb_text(event="Collision", summary=SUMMARY, **changes).replace("Freight train 411\n", "")
    return read_text(text.replace("The crew had been on duty", f"{narrative}\n\nThe crew had been on duty"))


def seen(narrative):
    return [(one.signal, one.shown, one.name, one.by) for one in canadian(narrative).observations]


def test_a_train_has_its_full_symbol_and_is_known_by_its_short_one():
    report = canadian("Train 930 had passed earlier. Train 207 passed signal 126, which displayed a stop indication.")
    assert [train.number for train in report.trains] == ["Q20711-03", "418-02"]
    assert report.observations[0].train == "Q20711-03"
    assert "Q20711-03" in report.trains[0].evidence[0].quote


def test_a_british_train_is_the_one_that_the_account_dwells_on():
    told = "the train derailed. No-one was injured.\nThe accident\n5 Train 6E12 left late. The driver of 6E12 braked."
    assert [one.number for one in read_text(raib_text(summary=f"{told} Train 1A07 had gone by.")).trains] == ["6E12"]


@pytest.mark.parametrize(
    ("narrative", "expected"),
    [
        ("Signal 104 was displaying a Clear to Stop indication.", [("104", "approach", "Clear to stop", "report")]),
        ("A Stop (red) indication was displayed on signal 126D.", [("126D", "stop", None, "report")]),
        ("He saw signal TW12 showing two yellow lights.", [("TW12", "approach", "Two yellow", "report")]),
        ("The crew stated that signal 104 displayed a clear indication.", [("104", "proceed", "Clear", "witness")]),
        (
            "At signal 104, the crew identified the indication as Medium to Clear rather than Medium to Stop.",
            [("104", "slow-clear", "Medium to clear", "witness")],
        ),
        ("She came to the next signal, KL7, showing a red aspect.", [("KL7", "stop", "Red", "report")]),
        ("The exit signal (KL7) had reverted to ‘danger’.", [("KL7", "stop", "Danger", "report")]),
        ("Train 207 was held at signal 126.", [("126", "stop", None, "report")]),
        ("Trains are held at signal 126.", []),
        ("At the last signal, 30 cars showed red lamps.", []),
        ("He had the impression that signal 104 was clear.", [("104", "proceed", "Clear", "witness")]),
        ("If signal 104 displayed a stop indication, trains waited.", []),
        ("A crew nearing signal 104 displaying a stop indication has little time.", []),
        ("In 1998, a train derailed after signal 104 displayed a stop indication.", []),
        ("In occurrence R98M0001, signal 104 displayed a stop indication.", []),
        ("Other similar occurrences\n\nSignal 104 displayed a stop indication.\n\nWeather", []),
    ],
)
def test_what_a_signal_showed_in_this_occurrence(narrative, expected):
    assert seen(narrative) == expected


def test_the_aspects_come_in_the_order_of_the_approach():
    told = "Signal 126 displayed a stop indication. Signal 104 displayed clear to stop. Signal 82 displayed clear."
    assert [signal for signal, *_ in seen(told)] == ["82", "104", "126"]


@pytest.mark.parametrize(
    ("narrative", "expected"),
    [
        ("Train 207 passed signal 126 at danger by about 80 metres.", [("126", "Q20711-03", 80)]),
        (
            "Train 207 continued past signal 126 at Stop. It came to a stop 500 feet beyond the signal.",
            [("126", "Q20711-03", 152.4)],
        ),
        ("Signal 126 displayed a stop indication. Train 207 passed signal 126.", [("126", "Q20711-03", None)]),
        ("Train 207 passed signal 126, which was displaying a clear indication.", []),
        ("Train 207 stopped 50 feet short of signal 126, which was displaying a stop indication.", []),
        ("Train 207 passed signal 126. Signal 126 displayed a stop indication.", []),
        ("With the controller's permission, train 207 passed signal 126 at Stop.", []),
        ("Train 207 was held at signal 126. Had it failed after train 207 passed signal 126, it was worse.", []),
        ("Such a system warns a crew that has passed a stop signal.", []),
    ],
)
def test_an_overrun(narrative, expected):
    overruns = canadian(narrative).overruns
    assert [(one.signal, one.train, one.distance_m) for one in overruns] == expected
    assert all(one.evidence for one in overruns)


def test_a_factor_names_the_signal_and_train_of_the_overrun():
    causes = "The crew did not obey the stop signal, and the train ran through the switch."
    report = canadian("Train 207 passed signal 126 at Stop.", causes=causes)
    factor = next(one for one in report.factors if one.mode == "signal-not-obeyed")
    assert (factor.signals, factor.trains) == (["126"], ["Q20711-03"])


@pytest.mark.parametrize(
    ("told", "breach"),
    [
        ("The crew left without carrying out the requirements of CROR Rule 112.", "stated"),
        ("He relied on air instead of applying hand brakes as required by CROR Rule 112.", "stated"),
        ("He applied hand brakes as required by CROR Rule 112.", None),
        ("No crew may leave without complying with CROR Rule 112.", None),
    ],
)
def test_a_breach_is_quoted_before_the_rules_other_citations(told, breach):
    cited = "CROR Rule 112 deals with standing cars."
    (rule,) = canadian(f"{cited} {told}").rules
    assert (rule.standard, rule.breach) == ("securing-equipment", breach)
    assert rule.evidence[0].quote == (told if breach else cited)


@pytest.mark.parametrize(
    ("told", "breach"),
    [
        ("He did not do so.", "stated"),
        ("However, this was not done.", "stated"),
        ("It was raining. The conductor did not apply any.", "stated"),
        ("The conductor did not see the car move.", None),
        ("He did not know this.", None),
        ("If he did not do so, the car could roll.", None),
        ("The air gauge did not apply here.", None),
        ("It was raining. The yard was busy. This was not done.", None),
    ],
)
def test_a_breach_may_follow_the_duty(told, breach):
    duty = "CROR Rule 112 requires a crew to apply hand brakes."
    (rule,) = canadian(f"{duty} {told}").rules
    assert (rule.breach, rule.evidence[0].quote) == (breach, f"{duty} {told}" if breach else duty)


def test_a_british_module_takes_the_duty_that_was_broken():
    told = "it derailed.\nThe accident\n5 He did not run at no more than 75 mph, as module TW3 requires."
    assert [(one.number, one.standard) for one in read_text(raib_text(summary=told)).rules] == [("TW3", "speed-limits")]


def test_a_rules_plural_is_no_new_rule():
    assert [rule.number for rule in canadian("He issued two Rule 564s. Rule 564 allows it.").rules] == ["564"]


def test_two_failures_in_one_sentence_keep_their_own_people():
    cause = "failure of the flagman to provide flag protection, and by failure of the engineman to obey a signal"
    report = read_text(report_text(cause=cause))
    roles = {person.id: person.role for person in report.people}
    named = {factor.mode: [roles[one] for one in factor.people] for factor in report.factors}
    assert "engineer" not in named["inadequate-protection"] and "flagman" not in named["signal-not-obeyed"]


@pytest.mark.parametrize("layout", ["Recommendations\n{}", "{}Recommendations\n"])
def test_recommendations_need_no_lead_in_and_may_come_before_their_heading(layout):
    listed = "1 Tarn Rail should fence the line at the quarry.\n2 Tarn Rail to brief its drivers on the quarry.\n"
    text = raib_text().partition("Recommendations\n90")[0] + layout.format(listed)
    assert [(one.number, one.text[-7:]) for one in read_text(text).recommendations] == [
        ("1", "quarry."),
        ("2", "quarry."),
    ]


@pytest.mark.parametrize(
    ("finding", "gaps"),
    [
        ("Positive train control would have stopped the train.", [("train-control", "absent")]),
        ("Positive train control has the potential to prevent such collisions.", [("train-control", "absent")]),
        ("The hot bearing was not detected by a wayside detector.", [("defect-detector", "ineffective")]),
        ("The hot bearing was detected by a wayside detector.", []),
        ("Positive train control would not have stopped the train.", []),
        ("He missed the hot box detector communications, which would have alerted him.", []),
    ],
)
def test_a_finding_tells_of_a_safeguard_that_was_wanting(finding, gaps):
    assert [(one.kind, one.state) for one in canadian("", causes=finding).safeguards] == gaps


@pytest.mark.parametrize(
    ("told", "hours"),
    [
        ("The conductor came on duty at Tarnwick at about 0130.", [3.75]),
        ("The conductor came on duty at 2200 on 2 March.", [7.25]),
        ("The conductor came on duty at 2200 on 1 March.", []),
        ("The conductor came on duty at 0900.", []),
        ("On the previous day, the conductor came on duty at 0130.", []),
        ("The conductor came on duty at 0130. The conductor had been on duty for 4 hours.", [4]),
    ],
)
def test_hours_on_duty_run_from_booking_on_to_the_accident(told, hours):
    people = canadian(f"The conductor applied the brakes. The conductor left the cab. {told}").people
    assert [person.hours_on_duty for person in people if person.on_duty_evidence] == hours
