import pytest

from entity_reading import icc_document, invented_text


def speakers(section, text):
    return [sentence.speaker for sentence in icc_document(invented_text(**{section: text})).sentences_in(section)]


@pytest.mark.parametrize(
    ("text", "speaker"),
    [
        ("Engineman Orlop testified that the rail was wet.", "Engineman Orlop"),
        ("Head Brakeman McTarn, of extra 906, said the lamp was lit.", "Head Brakeman McTarn, of extra 906"),
        ("The flagman, who was on the rear platform, maintained that he went back.", "The flagman"),
        ("The swing brakeman was of the opinion that a wheel had broken.", "The swing brakeman"),
        ("According to the statement of the towerman, the lever stuck.", "the towerman"),
        ("When questioned, the conductor admitted that he had dozed.", "the conductor"),
        ("The driver of the truck said that he heard no whistle.", "The driver"),
        ("Both the engineer and the fireman said that the lamp was out.", "Both the engineer"),
        ("According to the train sheet, the train was late.", None),
        ("According to the dispatcher's record, the train was late.", None),
        ("It is apparent that the fireman, who said he was awake, was asleep.", None),
        ("The fireman, who stated that he was awake, could not have been on his seat.", None),
        ("Although the engineer said that the brakes failed, it is apparent that he did not use them.", None),
        ("The Commission's inspectors thought the ties unsound.", None),
        ("The rule stated that a flag must be sent out.", None),
        ("The engineer was running at an estimated speed of 50 miles per hour.", None),
        ("The engineer maintained a speed of 50 miles per hour.", None),
    ],
)
def test_who_speaks(text, speaker):
    assert speakers("discussion", text) == [speaker]


def test_in_a_discussion_only_pronouns_continue_an_account():
    text = "The fireman said it was dark. He saw no lamp. He should have looked again. The lamp was lit."
    assert speakers("discussion", text) == ["The fireman", "The fireman", None, None]


def test_a_pronoun_speaks_for_the_last_subject():
    assert speakers("discussion", "The flagman was in the caboose. He said he felt a jolt.") == [None, "The flagman"]


def test_an_account_runs_through_the_summary_of_evidence():
    text = (
        "Fireman Orlop stated that it was dark. The lamp was out. Conductor Brisk heard a crash. The car tipped. "
        "Examination of the track disclosed a loose bolt. It was rusty."
    )
    assert speakers("evidence", text) == ["Fireman Orlop"] * 2 + ["Conductor Brisk"] * 2 + [None] * 2
