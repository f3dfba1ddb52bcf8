"""The kinds of fault that OBO's `robot report` counts as errors. Each query in lint/ finds one kind."""

from pathlib import Path

import pytest
from pyoxigraph import Store

from railcause.graph.terms import PREFIXES
from railcause.graph.vocabulary import ontology_quads

CHECKS = {path.stem: path.read_text("utf-8") for path in sorted((Path(__file__).parent / "lint").glob("*.rq"))}
DAMAGE = {
    "deprecated-not-boolean": ['INSERT DATA { rc:Train owl:deprecated "true" }'],
    "deprecated-term-in-axiom": [
        "INSERT DATA { rc:CrewMember owl:equivalentClass rc:Employee }",
        "INSERT DATA { rc:Officer rdfs:subClassOf rc:CrewMember }",
        "INSERT DATA { [] owl:onProperty rc:involvesPerson ; owl:someValuesFrom rc:CrewMember }",
        "INSERT DATA { [] owl:unionOf ( rc:Train rc:CrewMember ) }",
        "INSERT DATA { rc:old a owl:ObjectProperty, owl:FunctionalProperty ; owl:deprecated true }",
        "INSERT DATA { rc:old owl:deprecated true . rc:role-primary rc:old rc:basis-found }",
    ],
    "duplicate-definition": ['INSERT DATA { rc:One skos:definition "A thing." . rc:Two skos:definition "A thing." }'],
    "duplicate-label": ['INSERT DATA { rc:New rdfs:label "employee" }', 'INSERT DATA { rc:New rdfs:label "train"@en }'],
    "label-whitespace": [
        f'INSERT DATA {{ rc:New rdfs:label "{label}" }}' for label in ("", " new", "new ", r"a\tb", r"a\nb")
    ],
    "missing-label": ["DELETE WHERE { prov:wasQuotedFrom rdfs:label ?label }", "INSERT DATA { rc:New a owl:Class }"],
    "missing-ontology-metadata": [
        f"DELETE WHERE {{ ?ontology dcterms:{name} ?value }}" for name in ("title", "description", "license")
    ],
    "multiple-definitions": ['INSERT DATA { rc:Train skos:definition "Cars on rails." }'],
    "multiple-equivalent-classes": ["INSERT DATA { rc:Officer owl:equivalentClass [ owl:complementOf rc:Train ] }"],
    "multiple-labels": ['INSERT DATA { rc:Train rdfs:label "consist" }'],
    "redefined-built-in": ["INSERT DATA { rdf:type a owl:ObjectProperty }"],
    "retired-but-not-deprecated": [
        "DELETE DATA { rc:CrewMember owl:deprecated true }",
        'INSERT DATA { rc:New rdfs:label "Obsolete tender" }',
    ],
}


@pytest.fixture
def ontology():
    store = Store()
    store.extend(ontology_quads())
    return store


def faults(ontology, check):
    return [" ".join(map(str, row)) for row in ontology.query(CHECKS[check], prefixes=PREFIXES)]


@pytest.mark.parametrize("check", CHECKS)
def test_the_ontology_passes(ontology, check):
    assert faults(ontology, check) == []


@pytest.mark.parametrize(("check", "damage"), [(check, damage) for check in CHECKS for damage in DAMAGE[check]])
def test_a_broken_ontology_fails(ontology, check, damage):
    ontology.update(damage, prefixes=PREFIXES)
    assert faults(ontology, check)
