import pytest

from entity_reading import entities_of


def test_a_list_of_rules_ends_where_the_story_resumes():
    report = entities_of(
        location="The operating rules read in part as follows: 12(a). Intoxicants are forbidden. * * * "
        "S-87. An inferior train must clear the time of a superior one. See Rule 5. The night was cold."
    )
    assert [(r.number, r.text, r.standard) for r in report.rules] == [
        ("12a", "Intoxicants are forbidden.", "intoxicants"),
        ("S-87", "An inferior train must clear the time of a superior one. See Rule 5.", "clearing-superior-trains"),
    ]


def test_each_railroad_has_its_own_book():
    report = entities_of(
        railroads=("Tarn Valley Railroad", "Quillby and Western Railway"),
        location="Operating rules of the Tarn Valley read as follows: 40. Bells must be rung. "
        "Operating rules of the Q. & W. read as follows: 40. Lamps must be lit.",
    )
    assert [(r.id, r.railroad, r.text) for r in report.rules] == [
        ("r1", "Tarn Valley Railroad", "Bells must be rung."),
        ("r2", "Quillby and Western Railway", "Lamps must be lit."),
    ]


def test_any_mention_of_rules_may_lead_into_a_list():
    report = entities_of(location="Two rules bear on the case: 40. Bells must be rung. 41. Lamps must be lit.")
    assert [(r.number, r.text) for r in report.rules] == [("40", "Bells must be rung."), ("41", "Lamps must be lit.")]


def test_text_outranks_the_standard_number():
    report = entities_of(discussion='Rule 99 reads as follows: "Bells must be rung at stations." Rules 93 and G apply.')
    assert [(r.number, r.standard) for r in report.rules] == [("99", None), ("93", "yard-limits"), ("G", "intoxicants")]


@pytest.mark.parametrize(
    ("text", "violated"),
    [
        ("The flagman stayed in the caboose, in violation of rule 99.", True),
        ("The flagman of No. 31 failed to comply with the provisions of Rule 99.", True),
        ("The flagman did not go back as required by rule 99.", True),
        ("Rule 99 was not obeyed.", True),
        ("Had rule 99 been observed, the trains would not have met.", True),
        ("The flagman went back as required by rule 99.", False),
        ("The flagman did not wait, but went back as required by rule 99.", False),
        ("There was no violation of rule 99.", False),
        ("It cannot be said that rule 99 was violated.", False),
        ("The conductor said that the flagman violated rule 99.", False),
    ],
)
def test_violated_only_on_the_reports_word(text, violated):
    assert [(r.number, r.violated) for r in entities_of(discussion=text).rules] == [("99", violated or None)]


def test_under_a_heading_a_standard_number_counts_if_the_subject_agrees():
    report = entities_of(
        location="Company Rules 99. Protect a halted train. S-87. Yield to opposing trains. 93. Be civil."
    )
    assert [(r.number, r.standard) for r in report.rules] == [
        ("99", "flag-protection"), ("S-87", "clearing-superior-trains"), ("93", None),
    ]  # fmt: skip


def test_a_british_rule_is_its_module():
    rules = entities_of(
        discussion="The move was contrary to section 4.1 of module SS2. Handbook 8 applied. Module X4 covers design."
    ).rules
    assert [(r.number, r.book, r.breach) for r in rules] == [("SS2", "Rule Book", "stated"), ("HB8", "Rule Book", None)]
