import json
import re

import pytest

from railreports.pipeline import read_text


def read(corpus, name, pattern=None, replacement=""):
    text = (corpus / "icc-full" / f"{name}.txt").read_text("utf-8")
    if pattern:
        text, count = re.subn(pattern, replacement, text)
        assert count
    return read_text(text)


def verdicts(report):
    return {factor.mode: (factor.role, factor.basis) for factor in report.factors}


@pytest.mark.parametrize("folder", ["icc-full", "icc-fiction", "icc-openings"])
def test_causal_factors_agree_with_the_labels(corpus, folder):
    for gold in map(json.loads, (corpus / folder / "gold.jsonl").read_text("utf-8").splitlines()):
        if "primary" not in gold:
            continue
        text = (corpus / folder / gold["file"]).read_text("utf-8")
        report = read_text(text)
        causal = {factor.mode for factor in report.factors if factor.is_causal}
        wanted = {*gold["primary"], *gold.get("contributing", [])}
        assert wanted <= causal <= wanted | set(gold.get("optional", [])), gold["file"]
        assert all(text[e.start : e.end] == e.quote for factor in report.factors for e in factor.evidence)


def test_a_misreading_explains_the_dispute(corpus):
    report = read(corpus, "1941-grand-trunk")
    found = verdicts(report)
    assert found["misread-aspect"] == ("contributing", "probable")
    assert found["false-clear"] == ("ruled-out", "found")
    assert "disputed-aspect" not in found
    modes = {factor.id: factor.mode for factor in report.factors}
    assert {(modes[link.cause], modes[link.effect]) for link in report.links} == {
        ("signal-lamp-out", "misread-aspect"),
        ("restricted-visibility", "misread-aspect"),
        ("misread-aspect", "signal-not-obeyed"),
    }


def test_a_negated_misreading_leaves_a_dispute(corpus):
    found = verdicts(read(corpus, "1941-grand-trunk", "misread", "did not misread"))
    assert found["misread-aspect"][0] == "ruled-out"
    assert found["disputed-aspect"] == ("contributing", "inferred")


def test_without_its_counterfactual_no_safeguard_is_missing(corpus):
    report = read(corpus, "1948-levis")
    assert report.recommendations[0].modes == ["missing-switch-locking"]
    assert "disputed-aspect" not in verdicts(report)
    assert "missing-switch-locking" not in verdicts(read(corpus, "1948-levis", r"If the switches[^.]*\."))


def test_a_finding_in_a_witness_mouth_is_a_claim(corpus):
    report = read(corpus, "1948-templeton", "In this case,", "The conductor said that")
    assert verdicts(report)["communication-failure"] == ("contributing", "claimed")


def test_a_factor_names_the_signal_in_its_evidence(corpus):
    factors = {factor.mode: factor for factor in read(corpus, "1953-philadelphia").factors}
    assert factors["disputed-aspect"].signals == ["54R"]


def named(report, mode):
    factor = next(factor for factor in report.factors if factor.mode == mode)
    rules = [rule.number for rule in report.rules if rule.id in factor.rules]
    return factor.trains, factor.signals, rules, factor.railroads


def seen(report):
    return {(one.signal, one.shown, one.name, one.hedge) for one in report.observations}


def test_an_overrun_names_the_signal_at_stop_and_the_railroad_that_passed_it(corpus):
    report = read(corpus, "1948-west-unity")
    assert named(report, "signal-not-obeyed") == (["257"], ["3"], [], ["New York Central Railroad"])
    assert ("491", "dark", None, None) in seen(report)
    assert verdicts(report)["restricted-visibility"] == ("noted", "found")
    assert [advice.modes for advice in report.recommendations] == [["interlocking-design-flaw"]]
    assert report.links == []


def test_an_operator_speaks_of_the_signal_at_his_own_station(corpus):
    report = read(corpus, "1948-templeton")
    assert named(report, "lever-error")[1] == ["12"]
    assert "home signal" not in {one.signal for one in report.observations}


def test_what_rests_on_a_probable_misreading_is_probable(corpus):
    report = read(corpus, "1941-grand-trunk")
    assert verdicts(report)["signal-lamp-out"] == ("contributing", "probable")
    assert verdicts(report)["restricted-visibility"] == ("contributing", "possible")
    assert ("4288", "approach", "Approach-signal", "probable") in seen(report)
    assert len(next(factor for factor in report.factors if factor.mode == "misread-aspect").people) == 3
    assert [rule.number for rule in report.rules if rule.book] == ["D1102"]


def test_a_missing_lock_stands_beside_poor_flagging(corpus):
    report = read(corpus, "1948-levis")
    assert named(report, "inadequate-protection")[:3] == (["511"], [], ["99"])
    indicator = {one[2:] for one in seen(report) if one[0] == "switch indicator"}
    assert indicator == {("Clear-medium", None), ("Stop", "expected")}
    lock = next(factor.id for factor in report.factors if factor.mode == "missing-switch-locking")
    assert all(lock not in (link.cause, link.effect) for link in report.links)


def test_a_stated_cause_links_its_parts(corpus):
    report = read(corpus, "1953-philadelphia")
    modes = {factor.id: factor.mode for factor in report.factors}
    links = {(modes[link.cause], modes[link.effect], link.support) for link in report.links}
    assert ("signal-not-obeyed", "switch-moved-under-train", "text") in links
    assert all(cause != "disputed-aspect" for cause, _, _ in links)
