import pytest

from entity_reading import icc_document

OPENING = (
    "On May 2, 1931, there was a derailment on the Erie Railroad at Tarn, Pa., which resulted in the injury of 1 cook."
)


def sections(text):
    return [(sentence.section, sentence.text) for sentence in icc_document(text).sentences if sentence.text != OPENING]


def test_a_body_without_headings_is_the_description():
    assert sections(f"June 9, 1931. {OPENING} A wheel broke.") == [
        ("title", "June 9, 1931."),
        ("description", "A wheel broke."),
    ]


def test_headings_are_found_in_any_case_and_through_damage():
    text = f"{OPENING} DESCRIPTION It ran fast. Summary of evidcnce. He spoke. Conclusions. A rail broke. Causc A rail."
    assert [name for name, _ in sections(text)] == ["description", "evidence", "discussion", "cause"]


def test_a_heading_word_inside_a_sentence_is_no_heading():
    assert [name for name, _ in sections(f"{OPENING} He read the Discussion Paper twice.")] == ["description"]


def test_the_layout_of_the_federal_railroad_administration():
    text = "REPORT NO. 4200 Synopsis A train derailed. Findings 1. A rail broke. 2. It was old. PROBABLE CAUSE A rail."
    assert sections(text)[1:] == [
        ("opening", "A train derailed."),
        ("discussion", "1. A rail broke."),
        ("discussion", "2. It was old."),
        ("cause", "A rail."),
    ]


def test_the_label_of_a_late_summary_is_not_the_cause_section():
    summary = "SUMMARY Railroad: Erie Date: May 2, 1931 Kind of accident: Derailment Cause: Broken wheel"
    found = sections(f"{OPENING} {summary} Cause It was a wheel.")
    assert [name for name, _ in found] == ["summary", "cause"]
    assert found[1][1] == "It was a wheel."


@pytest.mark.parametrize(
    "sentences",
    [
        ["It left at 2:10 a. m.", "He saw No. 7 at 40 m. p. h. near St. Clair, Mich., and stopped."],
        ["It passed at 3:05 p. m.", "No. 9 followed."],
        ["Mr. J. T. Oake went to Tarn Jct. and then to Rome, N. Y.", "The crew stayed."],
        ["The N. Y. C. Railroad crosses here.", "99. A train must be protected."],
    ],
)
def test_sentences_end_where_they_should(sentences):
    assert [sentence.text for sentence in icc_document(" ".join(sentences)).sentences] == sentences
