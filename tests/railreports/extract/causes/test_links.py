import pytest

from invented import report_text
from railreports.data_files import load_table
from railreports.models.taxonomy import broader_than, mode_entries
from railreports.pipeline import read_text


def links(**changes):
    report = read_text(report_text(**changes))
    modes = {factor.id: factor.mode for factor in report.factors}
    return {(modes[link.cause], modes[link.effect], link.support) for link in report.links}


@pytest.mark.parametrize(
    "cause", ["a broken rail, which was due to a flat wheel", "a flat wheel, which resulted in a broken rail"]
)
def test_the_connective_gives_the_direction(cause):
    assert links(cause=cause) == {("wheel-defect", "broken-rail", "text")}


def test_a_domain_rule_links_what_the_text_does_not():
    found = links(cause="failure to obey a signal", discussion="The engineman was asleep.")
    assert found == {("fatigue", "signal-not-obeyed", "rule")}


def test_a_claim_is_not_linked():
    assert (
        links(cause="failure to obey a signal", discussion="The fireman said that the engineman was asleep.") == set()
    )


def test_a_rule_never_closes_a_cycle():
    found = links(cause="excessive speed, which resulted in failure of the brakes")
    assert found == {("excessive-speed", "brake-failure", "text")}


def test_the_rules_name_only_known_modes():
    named = {mode for rule in load_table("extract/causes/domain_rules")["rules"] for mode in rule["from"] + rule["to"]}
    assert named <= set(mode_entries())
    assert broader_than("lever-error")[-1] == "switch-operation"


def test_a_consequence_links_two_sentences():
    discussion = "The operator did not notify the crew. In consequence the train ran too fast."
    assert links(cause="excessive speed", discussion=discussion) == {
        ("communication-failure", "excessive-speed", "text")
    }


def test_an_argued_factor_names_its_cue():
    (factor,) = read_text(report_text(cause="a broken rail")).factors
    assert (factor.method, factor.cue.partition("/")[0]) == ("cue", "broken-rail")
