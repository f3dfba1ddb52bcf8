import os
from functools import cache

import pytest
from msgspec.structs import replace

from commands import railcause
from four_accidents import REPORTS, store_of
from java import needs_java
from railcause.graph.checking import check_reports, reasoner, selection
from railreports.records import Aspect, Signal

# The shapes allow this: only the ontology says that a signal's aspect has one appearance.
TWO_FACED = replace(
    REPORTS[2], signals=[Signal("5", aspects=[Aspect(colour, None, None)]) for colour in ("Red", "Green")]
)
COPIES = [replace(REPORTS[3], id=f"fra-{number}") for number in range(60)]
ONTOLOGY_FAULTS = cache(reasoner.ontology_faults)


@pytest.fixture
def ontology_classified_once(monkeypatch):
    monkeypatch.setattr(reasoner, "ontology_faults", ONTOLOGY_FAULTS)


@pytest.fixture
def no_java(tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))


@needs_java
def test_the_samples_pass(samples, ontology_classified_once):
    report = samples.check()
    assert report.passed
    assert report.validated == report.reasoned == len(samples.ids())


@needs_java
def test_the_five_real_reports_pass(real_five, ontology_classified_once):
    assert real_five.check().summary()[1] == "HermiT: the ontology and 5 of 5 accidents checked; consistent."


@needs_java
def test_a_contradiction_is_traced_to_its_accident(tmp_path, ontology_classified_once):
    store = store_of(tmp_path / "store", [*REPORTS[:2], TWO_FACED, REPORTS[3]])
    lines = railcause("check", "--store", store.path, expect=1).stdout.splitlines()
    assert lines[:2] == ["icc-3: contradicts the ontology", "SHACL: 4 of 4 accidents checked; violations: 0."]


def test_without_java_it_says_what_it_skipped_and_passes(four, no_java):
    assert railcause("check", "--all", "--store", four.path).stdout.splitlines() == [
        "SHACL: 4 of 4 accidents checked; violations: 0.",
        "HermiT: skipped, so OWL consistency was not checked. It needs `java` on the PATH.",
    ]


def test_a_violation_names_its_accident(tmp_path, no_java):
    store = store_of(tmp_path / "store", [REPORTS[0], replace(REPORTS[1], killed=-1)])
    done = railcause("check", "--store", store.path, expect=1)
    assert done.stdout.startswith("accident/icc-2 rc:killed: ")


@pytest.mark.skipif(os.name != "posix", reason="the broken java is a shell script")
def test_a_crash_of_the_reasoner_is_not_blamed_on_the_data(four, tmp_path, monkeypatch):
    java = tmp_path / "java"
    java.write_text("#!/bin/sh\necho java.lang.OutOfMemoryError >&2\nexit 1\n")
    java.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    report = four.check()
    assert (report.passed, report.inconsistencies, report.validated, report.reasoned) == (False, [], 4, 0)
    assert report.summary()[1].endswith("says nothing about the data: java.lang.OutOfMemoryError")
    with pytest.raises(reasoner.ReasonerFailure, match="OutOfMemoryError"):
        reasoner.is_consistent([])


@pytest.fixture
def small_budgets(monkeypatch):
    monkeypatch.setattr(selection, "SAMPLE_TRIPLES", 700)
    monkeypatch.setattr(selection, "BATCH_TRIPLES", 500)
    monkeypatch.setattr(reasoner, "has_java", lambda: False)


def test_the_sample_ignores_order_and_keeps_the_rarer_source(small_budgets):
    reports = [*COPIES, REPORTS[0]]
    drawn = selection.sample(reports)
    assert drawn == selection.sample(reversed(reports))
    assert "icc-1" in dict(drawn)
    assert 600 < sum(ntriples.count("\n") for accident, ntriples in drawn if accident != "icc-1") <= 700


def test_a_sample_is_announced_and_everything_finds_what_it_missed(small_budgets):
    drawn = dict(selection.sample(COPIES))
    missed = next(report for report in COPIES if report.id not in drawn)
    reports = [replace(report, killed=-1) if report is missed else report for report in COPIES]

    sampled = check_reports(reports, 60)
    assert sampled.passed
    assert sampled.summary()[2].startswith(f"Not checked: {60 - len(drawn)} accidents.")

    steps = []
    whole = check_reports(reports, 60, lambda *step: steps.append(step), everything=True)
    assert [line.split()[0] for line in whole.violations] == [f"accident/{missed.id}"]
    assert (len(steps), steps[-1]) == (whole.batches, (60, 60))
    assert "different batches" in whole.summary()[2]
