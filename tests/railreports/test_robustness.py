"""The reader on damaged, re-wrapped and arbitrary text."""

import graphlib
import textwrap
from pathlib import Path

import msgspec
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from ocr_damage import archive_damage, damage
from railreports import Evidence, Refused, read_text

SAMPLES = [path.read_text("utf-8") for path in sorted((Path(__file__).parents[2] / "ingest/samples").glob("*.txt"))]
FIELDS = ("number", "date", "time", "place", "state", "kind", "killed", "injured", "weather", "railroads")
SEEDS = range(4)
quick = settings(derandomize=True, deadline=None, max_examples=150, database=None, suppress_health_check=[*HealthCheck])


def texts_in(corpus, *folders):
    return [path.read_text("utf-8") for folder in folders for path in sorted((corpus / folder).glob("*.txt"))]


@pytest.fixture(params=["samples", "corpus"])
def reports(request):
    if request.param == "samples":
        return [text for text in SAMPLES if read_text(text).source == "icc"]
    return texts_in(request.getfixturevalue("corpus"), "icc-full", "icc-openings", "icc-rough")


def read_or_none(text):
    try:
        return read_text(text)
    except Refused:
        return None


def primary_modes(report):
    return {factor.mode for factor in report.factors if factor.role == "primary"} if report else set()


def test_damage_is_seeded_and_at_the_rate_asked():
    text = "x" * 20_000
    assert damage(text, 0.01, 1) == damage(text, 0.01, 1) != damage(text, 0.01, 2)
    assert 140 < len(text) - damage(text, 0.01, 1).count("x") < 210  # a split loses no letter


def test_fields_and_primary_causes_survive_ocr_damage(reports):
    fields, causes = [], []
    for index, text in enumerate(reports):
        clean = read_text(text)
        known = [name for name in FIELDS if getattr(clean, name) not in (None, [])]
        for seed in SEEDS:
            damaged = read_or_none(damage(text, 0.01, index * len(SEEDS) + seed))
            fields += [getattr(damaged, name, None) == getattr(clean, name) for name in known]
            causes += [mode in primary_modes(damaged) for mode in primary_modes(clean)]
    print(f"fields {sum(fields)}/{len(fields)}, primary causes {sum(causes)}/{len(causes)}")
    assert sum(fields) / len(fields) >= 0.9
    assert sum(causes) / len(causes) >= 0.9


@pytest.mark.parametrize(("rate", "least_right"), [(0.05, 0.75), (0.1, 0.55)])
def test_a_poor_scan_gives_unknown_fields_and_not_wrong_ones(reports, rate, least_right):
    given, right, known = 0, 0, 0
    for seed, text in enumerate(reports, 1000):
        clean, damaged = read_text(text), read_or_none(archive_damage(text, rate, seed))
        for name in (name for name in FIELDS if getattr(clean, name) not in (None, [])):
            value, true = getattr(damaged, name, None), getattr(clean, name)
            known += 1
            given += value not in (None, [])
            right += value == true or (name == "railroads" and bool(value) and set(value) <= set(true))
    print(f"at {rate:.0%}: {right} right of {given} given and {known} known")
    assert right / given >= 0.96
    assert right / known >= least_right


def facts(report):
    return {
        **{name: getattr(report, name) for name in FIELDS},
        "trains": [msgspec.structs.replace(train, evidence=[]) for train in report.trains],
        "signals": [signal.name for signal in report.signals],
        "rules": [(rule.number, rule.standard, rule.violated) for rule in report.rules],
        "people": [(person.role, person.name, person.train) for person in report.people],
        "factors": [(factor.mode, factor.role, factor.basis) for factor in report.factors],
        "links": [(link.cause, link.effect) for link in report.links],
    }


def wrapped(text, width, at_hyphens):
    return "\n".join(
        textwrap.fill(line, width, break_on_hyphens=at_hyphens, break_long_words=False) for line in text.splitlines()
    )


def test_wrapping_changes_no_fact(reports):
    for text in reports:
        expected = facts(read_text(text))
        for copy in (" ".join(text.split()), wrapped(text, 72, False), wrapped(text, 61, True)):
            assert facts(read_text(copy)) == expected


def evidence_in(value):
    if isinstance(value, Evidence):
        yield value
    elif isinstance(value, msgspec.Struct | list):
        for part in value if isinstance(value, list) else msgspec.structs.astuple(value):
            yield from evidence_in(part)


def check_record(text):
    report = read_or_none(text)
    if report is None:
        return
    for evidence in evidence_in(report):
        assert 0 <= evidence.start < evidence.end <= len(text)
        assert text[evidence.start : evidence.end] == evidence.quote
    people, rules = {person.id for person in report.people}, {rule.id for rule in report.rules}
    signals, trains = {signal.name for signal in report.signals}, {train.number for train in report.trains}
    for factor in report.factors:
        assert factor.evidence
        assert set(factor.people) <= people and set(factor.rules) <= rules
        assert set(factor.signals) <= signals and set(factor.trains) <= trains
    for seen in report.observations:
        assert seen.signal in signals and seen.witness in {None, *people} and seen.train in {None, *trains}
    assert {person.train for person in report.people} <= {None, *trains}
    order = graphlib.TopologicalSorter()
    for link in report.links:
        assert {link.cause, link.effect} <= {factor.id for factor in report.factors}
        order.add(link.effect, link.cause)
    order.prepare()  # raises on a cycle


@st.composite
def passages(draw):
    text = draw(st.sampled_from(SAMPLES))
    start = draw(st.integers(0, len(text)))
    return text[start : start + draw(st.integers(1, 3000))]


@st.composite
def mutated_reports(draw):
    text = draw(st.sampled_from(SAMPLES))
    for _ in range(draw(st.integers(1, 6))):
        at = draw(st.integers(0, len(text)))
        text = text[:at] + draw(st.text(max_size=8) | passages()) + text[at + draw(st.integers(0, 400)) :]
    return damage(text, draw(st.sampled_from([0, 0.01, 0.1])), draw(st.integers(0, 99)))


def test_whole_reports_give_sound_records(reports):
    for text in reports:
        check_record(text)


@quick
@given(st.lists(st.text() | passages(), max_size=8).map("".join))
def test_arbitrary_text_gives_a_sound_record_or_a_refusal(text):
    check_record(text)


@quick
@given(mutated_reports())
def test_mutated_reports_give_a_sound_record_or_a_refusal(text):
    check_record(text)
