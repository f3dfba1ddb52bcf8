"""How the five real reports' passages are asserted, where the labels say nothing."""

from railreports import read_text


def standings(corpus, name):
    report = read_text((corpus / "icc-full" / name).read_text("utf-8"))
    return {factor.mode: (factor.role, factor.basis) for factor in report.factors}


def test_an_excuse_that_only_a_witness_gives_is_a_claim(corpus):
    assert standings(corpus, "1948-levis.txt")["restricted-visibility"] == ("contributing", "claimed")


def test_locking_that_was_provided_is_no_factor(corpus):
    assert not [mode for mode in standings(corpus, "1941-grand-trunk.txt") if "switch-locking" in mode]
