from pathlib import Path

import pytest

from invented import report_text
from railreports.pipeline import read_text

# Invented wordings, model-labelled: modes, a tab, the cause.
WORDINGS = [line.split("\t") for line in Path(__file__).with_name("stated_causes.tsv").read_text().splitlines()]
OLD_REPORT = """In re investigation of an accident on the Erie Railroad near Tarnwick, Ohio, on May 2, 1914.

On May 2, 1914, there was a derailment of a freight train on the Erie Railroad near Tarnwick, Ohio, which resulted
in the death of 1 employee. The train left Ash on time. {}
"""


def verdicts(report):
    return {factor.mode: (factor.role, factor.basis) for factor in report.factors}


@pytest.mark.parametrize(("modes", "cause"), WORDINGS)
def test_a_stated_cause_gives_its_modes_and_no_others(modes, cause):
    report = read_text(report_text(cause=cause))
    assert {factor.mode for factor in report.factors if factor.is_causal} == set(modes.split(","))


@pytest.mark.parametrize("spelling", ["motor truck", "motor-truck", "motortruck", "MOTOR TRUCKS"])
def test_hyphen_space_and_nothing_are_alike(spelling):
    assert verdicts(read_text(report_text(cause=f"a stalled {spelling}"))) == {"highway-vehicle": ("primary", "found")}


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("It is believed that this derailment was due to a loose tire.", {"wheel-defect": ("primary", "probable")}),
        ("The wreck may have been caused by a sun kink.", {"track-geometry": ("primary", "possible")}),
        ("The cause of the derailment remains unknown.", {"undetermined": ("primary", "found")}),
        (
            "This derailment was due to a hot box, the origin of which could not be learned.",
            {"axle-or-bearing": ("primary", "found")},
        ),
        (
            "This accident was not caused by excessive speed, but by a cracked wheel.",
            {"wheel-defect": ("primary", "found"), "excessive-speed": ("ruled-out", "found")},
        ),
        (
            "The derailment was due to a washout. A contributing cause was the speed of the train.",
            {"roadbed-failure": ("primary", "found"), "excessive-speed": ("contributing", "found")},
        ),
        (
            "Engineman Roe stated that the accident was caused by a sun kink.",
            {"track-geometry": ("contributing", "claimed")},
        ),
        ("The impact caused the derailment of six cars.", {}),
    ],
)
def test_the_cause_may_be_a_sentence_of_the_body(sentence, expected):
    assert verdicts(read_text(OLD_REPORT.format(sentence))) == expected


def test_the_cause_loses_its_formula_but_not_its_hedge():
    assert read_text(report_text(cause="a cracked wheel")).cause == "A cracked wheel"
    hedged = "It is believed that this derailment was due to a loose tire"
    assert read_text(OLD_REPORT.format(hedged + ".")).cause == hedged


def test_a_part_that_fits_no_mode_is_kept_with_a_warning():
    report = read_text(report_text(cause="a cracked wheel, and by a gale"))
    assert verdicts(report) == {"wheel-defect": ("primary", "found"), "unclassified": ("primary", "found")}
    assert "stated cause fits no failure mode: A gale" in report.warnings


def test_a_report_without_a_cause_says_so():
    report = read_text(OLD_REPORT.format(""))
    assert (report.cause, report.factors) == (None, [])
    assert "no stated cause found" in report.warnings


def test_the_model_tries_a_stated_cause_that_no_cue_fits():
    report = read_text(report_text(cause="wet leaves which made the wheels slide"))
    assert [(factor.mode, factor.method, factor.confidence > 0.5) for factor in report.factors] == [
        ("low-adhesion", "model", True)
    ]
    assert report.warnings == []


NO_HEADINGS = """

This part of the railroad is a single-track line. The train consisted of 30 cars and a caboose. The train was running
at an excessive rate of speed on the sharp curve, and overturned. """


@pytest.mark.parametrize(
    "end", ["The weather was clear at the ti", "It carried 14 cars,", "The grade at that point is des-"]
)
def test_the_last_part_of_a_text_that_breaks_off_is_no_conclusion(end):
    report = read_text(OLD_REPORT.format(NO_HEADINGS + end))
    assert (report.factors, report.cause) == ([], None)
    assert "no stated cause found" in report.warnings


@pytest.mark.parametrize("end", ["", "\n\n- 7 -", "\n\nChief Inspector of Safety Appliances"])
def test_the_last_part_of_a_whole_report_without_headings_is_its_conclusion(end):
    assert "excessive-speed" in verdicts(read_text(OLD_REPORT.format(NO_HEADINGS + end)))
