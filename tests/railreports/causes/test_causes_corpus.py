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
