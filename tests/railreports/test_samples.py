"""The samples are retellings that read cleanly and agree with the reports they retell."""

import json
from functools import cache

import pytest

from railcause.common.resources import SAMPLES
from railreports import read_text

NAMES = sorted(path.name for path in SAMPLES.glob("*.txt"))
LONG = [
    "1941-grand-trunk.txt",
    "1948-levis.txt",
    "1948-templeton.txt",
    "1948-west-unity.txt",
    "1953-philadelphia.txt",
]
FOLDERS = {"taic": "any-board", "pkbwk": "any-board"}
FIELDS = ["number", "time", "place", "state", "kind", "killed", "injured"]

each_sample = pytest.mark.parametrize("name", NAMES)


@cache
def read_sample(name):
    return read_text((SAMPLES / name).read_text("utf-8"), name)


def primary_modes(report):
    return {factor.mode for factor in report.factors if factor.role == "primary"}


def causal_modes(report):
    return {factor.mode for factor in report.factors if factor.is_causal}


def one_spelling(railroad):
    return railroad.replace("&", "and").replace("Saint", "St.").removesuffix(" Railroad").removesuffix(" Railway")


@pytest.fixture(scope="module")
def gold_by_date(corpus):
    files = [corpus / folder / "gold.jsonl" for folder in ("icc-full", "icc-openings")]
    labels = [json.loads(line) for file in files for line in file.read_text("utf-8").splitlines()]
    return {gold["date"]: gold for gold in labels if "primary" in gold}


@each_sample
def test_sample_is_marked_as_a_retelling(name):
    assert read_sample(name).retelling


@each_sample
def test_sample_has_a_classified_cause_and_no_warning(name):
    report = read_sample(name)
    assert (causal_modes(report) if report.findings else primary_modes(report)) - {"unclassified"}
    assert report.warnings == []


@pytest.mark.parametrize("name", LONG)
def test_long_sample_has_600_words_or_more(name):
    assert len((SAMPLES / name).read_text("utf-8").split()) >= 600


@pytest.mark.parametrize("name", [name for name in NAMES if name > "1970"])
def test_a_boards_sample_agrees_with_the_report_it_retells(name, corpus):
    report = read_sample(name)
    labels = map(
        json.loads, (corpus / FOLDERS.get(report.source, report.source) / "gold.jsonl").read_text("utf-8").splitlines()
    )
    (gold,) = [gold for gold in labels if gold.get("date") == report.date]
    assert all(getattr(report, field) == gold[field] for field in FIELDS if gold.get(field) is not None)
    labelled = {
        one for f in gold["findings"] for modes in (*f["modes"], *f.get("optional", ())) for one in modes.split("|")
    }
    assert len(causal_modes(report) - labelled) <= 1 <= len(causal_modes(report) & labelled)


@pytest.mark.parametrize("name", [name for name in NAMES if name < "1970"])
def test_sample_agrees_with_the_report_it_retells(name, gold_by_date):
    report = read_sample(name)
    gold = gold_by_date[report.date]
    assert {field: getattr(report, field) for field in FIELDS} == {field: gold.get(field) for field in FIELDS}
    assert gold["weather"] in report.weather  # the label is a stem, such as "cloud"
    assert {one_spelling(road.name) for road in report.railroads} == set(map(one_spelling, gold["railroads"]))
    # A finding may name its own consequence, which the labels of a whole report list as contributing.
    assert primary_modes(report) - set(gold.get("contributing", [])) == set(gold["primary"])
