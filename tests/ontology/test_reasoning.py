import pytest

from four_accidents import REPORTS, factor
from java import needs_java
from railcause.graph.checking import reasoner
from railcause.graph.defined_classes import defined_classes, definitions
from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import PREFIXES, RC, RDF, RDFS, accident_iri
from railcause.graph.vocabulary import failure_modes
from railreports.records import Report

FIRST = accident_iri("icc-1")


@pytest.mark.parametrize(
    ("modes", "classes"),
    [
        (["ineffective-switch-locking"], ["SwitchLockingGap", "SafeguardGap"]),
        (["missing-train-control"], ["SafeguardGap"]),
        (["disputed-aspect"], ["MisreadOrDisputedAspect", "HumanFactors"]),
        (["impairment"], ["HumanFactors"]),
        (["wheel-defect", "broken-rail"], ["EquipmentFailure", "TrackFailure"]),
        (["false-clear", "tampering"], []),
        ([], []),
    ],
)
def test_classes_follow_from_the_causal_modes(modes, classes):
    assert set(defined_classes(frozenset(modes))) == {f"{name}Accident" for name in classes}


@needs_java
def test_the_ontology_is_consistent_and_every_class_can_have_members():
    assert reasoner.ontology_faults() == []


@needs_java
def test_a_class_that_can_have_no_members_is_named(monkeypatch):
    classify = reasoner.classify
    monkeypatch.setattr(reasoner, "classify", lambda: classify([f"<{RC}Switch> <{RDFS}subClassOf> <{RC}Train> .\n"]))
    assert reasoner.ontology_faults() == ["the ontology's class rc:Switch can have no members"]


@needs_java
def test_hermit_derives_the_members_that_are_materialised():
    one_for_each_mode = [
        Report(id=mode, file="a.txt", factors=[factor(1, mode, "primary", "inferred", "ran")])
        for mode in failure_modes()
    ]
    not_causal = [
        factor(1, "broken-rail", "ruled-out", "found", "ran"),
        factor(2, "impairment", "contributing", "claimed", "said"),
    ]
    reports = [*REPORTS, *one_for_each_mode, Report(id="no-cause", file="a.txt", factors=not_causal)]
    materialised, stripped = {name: set() for name in definitions()}, []
    for line in "".join(map(to_ntriples, reports)).splitlines(keepends=True):
        subject, predicate, value = (term.strip("<>").removeprefix(RC) for term in line.split()[:3])
        if value in materialised:
            materialised[value].add(subject)
        elif predicate not in ("causalMode", "causalFamily"):
            stripped.append(line)

    world = reasoner.classify(stripped)
    assert all(materialised.values())
    assert {name: {member.iri for member in world[RC + name].instances()} for name in materialised} == materialised


@needs_java
@pytest.mark.parametrize(
    "addition",
    [
        f"<{FIRST}> <{RDF}type> <{RC}SideCollision> .\n",
        f"<{FIRST}/factor/f1> <{RC}role> <{RC}role-ruled-out> .\n",
        f'<{FIRST}> <{RC}killed> "2"^^<{PREFIXES["xsd"]}integer> .\n',
    ],
    ids=["two kinds", "two roles", "two death tolls"],
)
def test_hermit_rejects_a_contradictory_graph(addition):
    assert not reasoner.is_consistent([to_ntriples(REPORTS[0]), addition])


@needs_java
def test_an_inconsistent_graph_is_not_classified():
    assert reasoner.classify([f"<{RC}role-primary> <{RDF}type> <{RC}Train> .\n"]) is None
