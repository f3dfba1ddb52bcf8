import textwrap

import pytest

from board_reports import causes, listed, ntsb_text, raib_text, tsb_text
from file_formats import as_html, as_pdf
from railreports import read_paths, read_text

NESTED = """Immediate cause
80 The train ran past the signal at danger (paragraph 30).
Causal factors
81 The causal factors were:
a. the driver was distracted by a mobile phone (paragraph 41,
Recommendation 1); and
b. the driver had not been trained on this route (paragraph 44). This arose because:
i. the operator had no procedure for assessing route knowledge; and
ii. the depot was short of staff, and its managers had too heavy a workload.
82 It is possible that the following factor was causal:
l the driver was fatigued (paragraph 50).
83 The condition of the track did not contribute to the accident.
Factors affecting the severity of consequences
84 The poor design of the cab let its door burst open.
Additional observations
85 Although not linked to the accident, the RAIB observes that:
a. the risk from trees on this line had not been assessed."""


def test_causes_come_from_the_findings_alone():
    report = read_text(tsb_text())
    assert [level for level, _ in listed(report)] == ["causal", "risk"]
    assert causes(report) == {("broken-rail", "contributing", "found")}
    assert {(f.role, f.finding) for f in report.factors if not f.is_causal} == {("noted", "n2")}


def test_nested_lists_give_levels_parents_and_hedges():
    report = read_text(raib_text(conclusions=NESTED))
    assert [(finding.level, finding.parent) for finding in report.findings] == [
        ("immediate", None), ("causal", None), ("causal", None), ("causal", "n3"), ("causal", "n3"), ("causal", None),
        ("other", None), ("severity", None), ("other", None),
    ]  # fmt: skip
    assert report.findings[1].text == "the driver was distracted by a mobile phone (paragraph 41, Recommendation 1)"
    assert {
        ("signal-not-obeyed", "primary", "found"), ("inadequate-lookout", "contributing", "found"),
        ("inadequate-training", "contributing", "found"), ("workload", "contributing", "found"),
        ("fatigue", "contributing", "possible"),
    } <= causes(report)  # fmt: skip
    roles = {factor.mode: factor.role for factor in report.factors if not factor.is_causal}
    assert roles.items() >= {("equipment-design", "aggravating"), ("risk-management", "noted")}
    assert roles["track-geometry"] == "ruled-out"
    assert [(advice.number, advice.modes) for advice in report.recommendations] == [("1", ["inadequate-lookout"])]


def test_running_heads_footnotes_and_ligatures_stay_out_of_a_finding():
    split = (
        "Immediate cause\n80 The patrol had not identiﬁ ed the twist in the track, which had been grow-\n"
        "ing since the\nSummary of conclusions\n\fReport 07/2019 5 May 2019\nwinter.\n3 A footnote on twists, which "
        "runs\nover two lines."
    )
    text = raib_text(conclusions=split)
    (finding,) = read_text(text).findings
    assert (
        finding.text == "The patrol had not identified the twist in the track, which had been growing since the winter."
    )
    assert [(quote.page, text[quote.start : quote.end] == quote.quote) for quote in finding.evidence] == [
        (4, True),
        (5, True),
    ]


def test_a_web_pages_sub_items_belong_to_their_finding():
    items = "The rail broke because of:\nan internal defect; and\nthe impact of a flat wheel.\nThe crew was fatigued."
    text = tsb_text(causes=items, summary="the train derailed. " + "It was a long and heavy train. " * 12)
    report = read_text(text.replace("Factual information", "The line is old. " * 30))
    assert [words for level, words in listed(report) if level == "causal"] == [
        "The rail broke because of: an internal defect; and the impact of a flat wheel.", "The crew was fatigued.",
    ]  # fmt: skip


@pytest.mark.parametrize("convert", [as_html, as_pdf, lambda text: text.replace("\n", "\r\n").encode("utf-16")])
def test_every_format_gives_the_same_findings(convert):
    numbered = "1. " + textwrap.fill("A rail broke under the train, from an old defect in its head. " * 3, 70)
    text = tsb_text(causes=f"{numbered}\n\n2. Ultrasonic testing had not detected the defect.")
    (report,) = read_paths(("copy", convert(text)))
    assert (report.id, listed(report)) == ("tsb-R09M0901", listed(read_text(text)))
    assert len(report.findings) == 3


def test_probable_cause_is_no_hedge_and_each_sentence_is_a_finding():
    cause = (
        "the engineer's failure to stop at a stop signal because he was asleep. Contributing to the accident was the "
        "lack of positive train control. Contributing to the severity of the injuries was the poor design of the "
        "seats. "
        "As a result of its investigation, the Board made four recommendations."
    )
    report = read_text(ntsb_text(cause=cause))
    assert [level for level, _ in listed(report)] == ["immediate", "contributory", "severity"]
    assert causes(report) == {
        ("signal-not-obeyed", "primary", "found"), ("fatigue", "primary", "found"),
        ("missing-train-control", "contributing", "found"),
    }  # fmt: skip
    modes = {factor.id: factor.mode for factor in report.factors}
    assert [(modes[link.cause], modes[link.effect], link.support) for link in report.links] == [
        ("fatigue", "signal-not-obeyed", "text")
    ]


def test_a_whole_ntsb_report_prints_its_cause_twice():
    stated = ntsb_text().partition("Probable Cause")[2].partition("Accident Location")[0]
    body = (
        "\nAnalysis\n\nThe Board determined that the probable cause of a wreck in 1980 was a drunken crew.\n\n"
        "3.1 Findings\n\n1. The weather was not a factor in this accident.\n2. The rail had an old defect.\n\n"
        f"3.2 Probable Cause{stated}4. Recommendations\n\nThe Board makes the following safety recommendations:\n\n"
        "To the Federal Railroad Administration:\n\nRequire that old rail be tested twice a year. (R-92-11)\n\n"
        "The Board reiterates the following recommendation:\n\nBan the use of drink on duty by any crew. (R-81-2)\n"
    )
    report = read_text(ntsb_text() + body)
    assert [level for level, _ in listed(report)] == ["immediate", "other", "other"]
    assert causes(report) == {("broken-rail", "primary", "found")}
    assert [(advice.number, advice.text) for advice in report.recommendations] == [
        ("R-92-11", "Require that old rail be tested twice a year.")
    ]
    assert report.recommendations[0].addressee == "the Federal Railroad Administration"
    assert [advice.number for advice in report.reiterated] == ["R-81-2"]


def test_only_the_boards_own_recommendations_are_taken():
    action = (
        "In 1999 the Board recommended that:\n\nThe Department of Transport test old rail.\nTSB Recommendation "
        "R99-01\n\n"
        "The Board therefore recommends that:\n\nThe Department of Transport set a life for rail.\nTSB "
        "Recommendation R10-02"
    )
    (advice,) = read_text(tsb_text(action=action)).recommendations
    assert (advice.number, advice.text) == ("R10-02", "The Department of Transport set a life for rail.")


@pytest.mark.parametrize(
    ("finding", "basis"),
    [
        ("The crew was fatigued.", "found"),
        ("Fatigue was a causal factor.", "found"),
        ("The crew was likely fatigued.", "probable"),
        ("Fatigue may have affected the crew.", "possible"),
        ("It was not possible to rouse the fatigued engineer, who was asleep.", "found"),
    ],
)
def test_a_hedge_is_kept(finding, basis):
    assert ("fatigue", "contributing", basis) in causes(read_text(tsb_text(causes=finding)))


def test_a_finding_that_fits_no_mode_is_unclassified_only_if_it_is_the_only_cause():
    odd = "The occurrence took place on a Tuesday."
    assert causes(read_text(tsb_text(causes=odd))) == {("unclassified", "contributing", "found")}
    report = read_text(tsb_text(causes=f"1. {odd}\n2. A rail broke under the train."))
    assert (len(report.findings), causes(report)) == (3, {("broken-rail", "contributing", "found")})


def test_a_finding_names_signals_rules_and_jobs():
    finding = "Contrary to CROR Rule 411, the locomotive engineer did not stop at Signal 1439, 200 feet beyond Mile 12."
    report = read_text(tsb_text(causes=finding))
    assert [signal.name for signal in report.signals] == ["1439"]
    assert [(rule.number, rule.book, rule.violated) for rule in report.rules] == [("411", "CROR", True)]
    assert [(person.role, person.name) for person in report.people] == [("engineer", None)]
    assert (report.factors[0].signals, report.factors[0].rules, report.factors[0].people) == (["1439"], ["r1"], ["p1"])
    lorry = "Immediate cause\n80 The lorry driver drove onto the line, past a guard rail."
    assert read_text(raib_text(conclusions=lorry)).people == []


def test_a_factor_says_what_gave_it_and_how_surely():
    (factor,) = read_text(ntsb_text()).factors
    assert (factor.method, factor.finding, factor.cue.partition("/")[0]) == ("cue", "n1", "broken-rail")
    assert 0.9 < factor.confidence <= 1
    assert any("rail" in word for word in factor.words)


@pytest.mark.parametrize("spellings", [("non-compliance", "noncompliance"), ("non-observance", "nonobservance")])
def test_a_prefixs_hyphen_changes_nothing(spellings):
    reports = [
        read_text(tsb_text(causes=f"The crew's {word} on the curve led to the derailment.")) for word in spellings
    ]
    hyphenated, closed = ([(one.mode, one.confidence) for one in report.factors] for report in reports)
    assert hyphenated == closed


def test_a_finding_boxed_in_the_analysis_and_a_headings_preamble_are_no_further_findings():
    boxed = "Finding as to causes and contributing factors\n\nA rail broke.\n\n3.0 FINDINGS\n\nFindings as to causes"
    preamble = "These are conditions, acts or deficiencies that led to this occurrence."
    text = tsb_text(causes=f"{preamble}\n\n1. A rail broke under the train.").replace("Findings as to causes", boxed)
    assert listed(read_text(text))[:-1] == [("causal", "A rail broke under the train.")]


def test_what_only_contributed_is_not_primary_even_under_the_heading_cause():
    text = tsb_text(causes="A rail broke under the train. The fatigue of the sleepy crew contributed to the accident.")
    report = read_text(text.replace("Findings as to causes and contributing factors", "Cause"))
    assert causes(report) == {("broken-rail", "primary", "found"), ("fatigue", "contributing", "found")}


@pytest.mark.parametrize(
    "opening", ["The Board finds that the wreck was caused by", "We determined the probable cause was"]
)
def test_under_its_heading_a_probable_cause_needs_no_formula(opening):
    text = ntsb_text(cause="a broken rail.\n\nThe injuries resulted from the poor design of the seats.")
    formula = "The National Transportation Safety Board determines that the probable cause of this accident was"
    assert [level for level, _ in listed(read_text(text.replace(formula, opening)))] == ["immediate", "severity"]


def test_a_side_tab_ends_the_findings_where_a_heading_is_a_picture():
    taken = (
        "\n\fReport 07/2019 5 May 2019\n81 The operator has since trained its drivers again.\nActions already taken\n\f"
    )
    report = read_text(raib_text(conclusions="Immediate cause\n80 The rail broke under a wagon." + taken))
    assert listed(report) == [("immediate", "The rail broke under a wagon.")]


@pytest.mark.parametrize("written", [tsb_text, raib_text, ntsb_text])
@pytest.mark.parametrize("space", ["\xa0", "\u202f"])
def test_fixed_spaces_read_as_spaces_and_stay_in_the_quotes(written, space):
    plain, text = read_text(written()), written().replace(" ", space)
    fixed = read_text(text)
    assert (fixed.id, listed(fixed), causes(fixed)) == (plain.id, listed(plain), causes(plain))
    quotes = [quote for factor in fixed.factors for quote in factor.evidence]
    assert quotes and all(quote.quote == text[quote.start : quote.end] for quote in quotes)


@pytest.mark.parametrize(
    ("told", "level"),
    [("The low speed of the train limited the damage.", "other"), ("Loose seats made the injuries worse.", "severity")],
)
def test_what_kept_the_outcome_mild_is_no_cause(told, level):
    conclusions = f"Immediate cause\n80 A rail broke.\nFactors affecting the severity of consequences\n81 {told}"
    assert [finding.level for finding in read_text(raib_text(conclusions=conclusions)).findings] == ["immediate", level]
