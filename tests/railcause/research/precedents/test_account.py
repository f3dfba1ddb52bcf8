import pytest

from invented import report_text
from railcause import UsageError
from railcause.research.precedents.account import understand


@pytest.mark.parametrize(
    ("mode", "british", "american"),
    [
        ("signal-not-obeyed", "there was a SPAD at the junction", "the engineer ran a red signal"),
        ("unsecured-equipment", "wagons with no scotches ran away", "cars rolled out as no hand brakes were set"),
        ("switch-misaligned", "the points were set the wrong way", "the switch was left lined for the spur"),
        ("highway-vehicle", "a lorry drove onto the level crossing", "a semi pulled onto the grade crossing"),
        ("track-geometry", "the track buckled in the heat", "sun kink"),
    ],
)
def test_british_and_american_words_give_the_same_cause(mode, british, american):
    assert [next(iter(understand(text).causes)) for text in (british, american)] == [mode, mode]


@pytest.mark.parametrize(
    ("text", "kind", "equipment"),
    [
        ("the goods train came off the rails", "derailment", ("freight train",)),
        ("two trains collided where no TPWS was fitted", "collision", ("automatic train control",)),
        ("a passenger train rear-ended another", "rear-end collision", ("passenger train",)),
        ("passengers smelt dangerous goods while crossing a bridge", "", ()),
    ],
)
def test_kind_and_equipment(text, kind, equipment):
    assert (understand(text).kind, understand(text).equipment) == (kind, equipment)


def test_it_says_when_no_cause_was_recognised():
    assert str(understand("a train derailed")) == "No cause was recognised. Kind: derailment."


@pytest.mark.parametrize("joint", [". The", ", but the"])
def test_what_the_account_rules_out_is_no_cause(joint):
    assert list(understand(f"Fatigue was not a factor{joint} rail broke.").causes) == ["broken-rail"]


def test_a_draft_report_is_read_as_a_report():
    read = understand(report_text(cause="an overheated journal"))
    assert (read.report.id, list(read.causes), read.kind) == ("icc-8101", ["axle-or-bearing"], "derailment")


def test_long_notes_give_the_cause_that_they_come_to_late():
    scene = "The train had two locomotives and forty cars. The crew came on duty at noon. " * 30
    read = understand(f"{scene}The derailment was caused by a wheel that broke.")
    assert (read.report, next(iter(read.causes))) == (None, "wheel-defect")
    assert "wheel" in read.words.values()


@pytest.mark.parametrize("text", ["", " \n", '*** ""'])
def test_an_account_needs_words(text):
    with pytest.raises(UsageError, match="no words"):
        understand(text)
