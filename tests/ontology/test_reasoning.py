import re
from itertools import product
from typing import get_args

import pytest

from board_facts import BOARDS
from four_accidents import REPORTS, factor
from java import needs_java
from railcause.graph.checking import reasoner
from railcause.graph.defined_classes import definitions
from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import OWL, PREFIXES, RC, RDF, RDFS, accident_iri
from railcause.graph.vocabulary import failure_modes
from railreports.records import Basis, CrewRole, Person, Report, Role, Safeguard, SafeguardKind, Signal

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
    report = Report(id="a", file="a", factors=[factor(n, m, "primary", "found", "ran") for n, m in enumerate(modes)])
    assert set(re.findall(rf"<{RC}(\w+)Accident>", to_ntriples(report))) == set(classes)


@needs_java
def test_the_ontology_is_consistent_and_every_class_can_have_members():
    assert reasoner.ontology_faults() == []


@needs_java
def test_a_class_that_can_have_no_members_is_named(monkeypatch):
    classify = reasoner.classify
    monkeypatch.setattr(reasoner, "classify", lambda: classify([f"<{RC}Switch> <{RDFS}subClassOf> <{RC}Train> .\n"]))
    assert reasoner.ontology_faults() == ["the ontology's class rc:Switch can have no members"]


def varied_reports():
    """Every mode, every role on every basis, every job, and each kind of safeguard in two states."""
    modes, kinds = list(failure_modes()), get_args(SafeguardKind)
    standings = list(product(get_args(Role), get_args(Basis)))
    for place, mode in enumerate(modes):
        yield Report(id=mode, file="a.txt", factors=[factor(1, mode, "primary", "inferred", "ran")])
        if place < len(standings):
            yield Report(id=f"as-{place}", file="a.txt", factors=[factor(1, "fatigue", *standings[place], "ran")])
    for job in get_args(CrewRole):
        named = [factor(1, "lever-error", "primary", "found", "ran", people=["p1"])]
        yield Report(id=job, file="a.txt", people=[Person("p1", job)], factors=named)
    for absent, wanted in (*zip(kinds, kinds, strict=True), kinds[:2]):
        both = [Safeguard(absent, "absent", []), Safeguard(wanted, "recommended", [])]
        yield Report(id=f"{absent}+{wanted}", file="a.txt", safeguards=both)
    at_home = [factor(1, "signal-not-obeyed", "primary", "found", "ran", signals=["5"])]
    yield Report(id="home", file="a.txt", signals=[Signal("5", "home")], factors=at_home)
    yield from (*REPORTS, *BOARDS)


@needs_java
def test_hermit_derives_all_that_is_materialised():
    derived = ("causalFactor", "causalOrNarratedFactor", "causalMode", "causalFamily")
    members, links, stripped = {name: set() for name in definitions()}, set(), []
    for line in "".join(map(to_ntriples, varied_reports())).splitlines(keepends=True):
        subject, predicate, value = (term.strip("<>").removeprefix(RC) for term in line.split()[:3])
        if value in members:
            members[value].add(subject)
        elif predicate in derived:
            links.add((predicate, value))
        else:
            stripped.append(line)
    # HermiT gives classes, so a class stands in for each property.
    for name in derived[:2]:
        members[f"Some{name}"] = {end for predicate, end in links if predicate == name}
        stripped.append(
            f"<{RC}Some{name}> <{RDF}type> <{OWL}Class> .\n<{RC}Some{name}> <{OWL}equivalentClass> _:r{name} .\n"
            f"_:r{name} <{RDF}type> <{OWL}Restriction> .\n_:r{name} <{OWL}onProperty> _:i{name} .\n"
            f"_:r{name} <{OWL}someValuesFrom> <{RC}Accident> .\n_:i{name} <{OWL}inverseOf> <{RC}{name}> .\n"
        )

    world = reasoner.classify(stripped)
    assert all(members.values())
    assert {name: {member.iri for member in world[RC + name].instances()} for name in members} == members


@needs_java
@pytest.mark.parametrize(
    "addition",
    [
        f"<{FIRST}> <{RDF}type> <{RC}SideCollision> .\n",
        f"<{FIRST}/factor/f1> <{RC}role> <{RC}role-ruled-out> .\n",
        f'<{FIRST}> <{RC}killed> "2"^^<{PREFIXES["xsd"]}integer> .\n',
        f"<{FIRST}> <{RC}causalFactor> <{FIRST}/factor/f5> .\n",
    ],
    ids=["two kinds", "two roles", "two death tolls", "a cause that was ruled out"],
)
def test_hermit_rejects_a_contradictory_graph(addition):
    assert not reasoner.is_consistent([to_ntriples(REPORTS[0]), addition])


@needs_java
def test_an_inconsistent_graph_is_not_classified():
    assert reasoner.classify([f"<{RC}role-primary> <{RDF}type> <{RC}Train> .\n"]) is None
