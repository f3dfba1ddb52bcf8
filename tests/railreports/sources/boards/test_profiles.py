"""A profile only overrides the general reader, and a user can add one."""

import pytest

from commands import railcause_process

PROFILE = """
[source]
id = "arb"
issuer = "Atlantis Rail Board"
country = "NZ"
marks = ['Atlantis Rail Board']

[reference]
patterns = ['Case (?P<number>\\d+)']
id = "{number}"

[findings.headings]
causal = ['What went wrong']
"""
REPORT = """Atlantis Rail Board
Case 17
Derailment at Tarn
4 May 2011

Summary
On 4 May 2011 a freight train derailed at Tarn. Nobody was hurt.

What went wrong
1. A rail broke under the train, from a transverse defect.
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/arb.toml").write_text(PROFILE)
    (tmp_path / "report.txt").write_text(REPORT)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RAILCAUSE_PROFILES", "profiles")
    return lambda *arguments, **options: railcause_process(*arguments, "--store", tmp_path / "store", **options)


def test_a_users_profile_gives_a_source_whose_reports_outlive_it(run, monkeypatch):
    run("ingest", "report.txt")
    assert "broken-rail" in run("query", "recurring-causes", "--param", "source=arb").stdout
    monkeypatch.delenv("RAILCAUSE_PROFILES")
    assert "has no profile arb; its earlier record is kept" in run("rebuild").stderr
    assert "Derailment at Tarn" in run("show", "arb-17").stdout
    assert "Atlantis Rail Board" in run("query", "accidents-by-issuer").stdout
    assert "broken-rail" in run("query", "recurring-causes").stdout


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("[source]", "[source", "Expected ']'"),
        ('"arb"', '"tsb"', "the id tsb is taken"),
        ("causal =", "casual =", "casual"),
        ("What went wrong", "What (went", "is no regular expression"),
        ("{number}", "{year}", "no pattern with the group 'year'"),
        ("marks = ['Atlantis Rail Board']", "", "needs marks"),
    ],
)
def test_a_faulty_profile_is_named_with_its_fault(run, tmp_path, old, new, reason):
    (tmp_path / "profiles/arb.toml").write_text(PROFILE.replace(old, new))
    done = run("ingest", "report.txt", expect=1)
    assert "arb.toml: not a usable profile" in done.stderr and reason in done.stderr
