from typing import get_args

import pytest
from rdflib import DCTERMS, OWL, RDF, RDFS, SKOS, VANN, Graph, URIRef

from railcause.common.resources import SHAPES, VERSION
from railcause.graph.mapping import KIND_CLASSES, to_ntriples
from railcause.graph.rdflib_view import rdflib_graph
from railcause.graph.terms import RC
from railcause.graph.vocabulary import concepts, failure_modes
from railcause.presentation.palette import FAMILY_COLOURS
from railreports import records
from railreports.data_files import load_table
from railreports.models.taxonomy import mode_entries

ONTOLOGY = rdflib_graph()


def own_terms(graph):
    return {term for triple in graph for term in triple if isinstance(term, URIRef) and term.startswith(RC)}


def test_every_term_has_a_type_one_label_and_one_definition():
    for term in own_terms(ONTOLOGY):
        assert ONTOLOGY.value(term, RDF.type), term
        assert len(list(ONTOLOGY.objects(term, RDFS.label))) == 1, term
        assert len(list(ONTOLOGY.objects(term, SKOS.definition))) == 1, term


def test_every_property_has_a_domain_and_a_range():
    for kind in (OWL.ObjectProperty, OWL.DatatypeProperty):
        for term in set(ONTOLOGY.subjects(RDF.type, kind)) & own_terms(ONTOLOGY):
            assert ONTOLOGY.value(term, RDFS.domain), term
            assert ONTOLOGY.value(term, RDFS.range), term


def test_no_term_is_two_sorts_of_thing():
    sorts = {OWL.Class, OWL.ObjectProperty, OWL.DatatypeProperty, OWL.AnnotationProperty, OWL.NamedIndividual}
    for term in own_terms(ONTOLOGY):
        assert len(sorts & set(ONTOLOGY.objects(term, RDF.type))) == 1, term


def test_it_has_a_version_and_imports_nothing():
    assert len(list(ONTOLOGY.objects(None, OWL.versionIRI))) == 1
    assert not list(ONTOLOGY.objects(None, OWL.imports))


def test_it_has_the_usual_metadata():
    (ontology,) = ONTOLOGY.subjects(RDF.type, OWL.Ontology)
    assert ONTOLOGY.value(ontology, OWL.versionIRI).endswith(f"/{VERSION}")
    assert all(isinstance(ONTOLOGY.value(ontology, name), URIRef) for name in (DCTERMS.license, OWL.priorVersion))
    assert all(ONTOLOGY.value(ontology, name) for name in (DCTERMS.creator, VANN.preferredNamespacePrefix))


def test_the_taxonomy_is_a_sound_skos_scheme():
    (scheme,) = ONTOLOGY.subjects(RDF.type, SKOS.ConceptScheme)
    modes, names = failure_modes(), []
    assert set(ONTOLOGY.subjects(SKOS.inScheme, scheme)) == {URIRef(mode.iri) for mode in modes.values()}
    for mode in modes.values():
        (preferred,) = ONTOLOGY.objects(URIRef(mode.iri), SKOS.prefLabel)
        names += [preferred, *ONTOLOGY.objects(URIRef(mode.iri), SKOS.altLabel)]
        above = [] if mode.id == mode.family else [URIRef(modes[mode.broader or mode.family].iri)]
        assert list(ONTOLOGY.objects(URIRef(mode.iri), SKOS.broader)) == above
        assert ((scheme, SKOS.hasTopConcept, URIRef(mode.iri)) in ONTOLOGY) == (not above)
        assert ONTOLOGY.value(URIRef(mode.iri), RDFS.label).language is None
    assert {name.language for name in names} == {"en"}
    assert len(set(names)) == len(names)


def test_the_jobs_on_a_train_are_the_readers():
    on_train = ONTOLOGY.subjects(RDF.type, URIRef(f"{RC}TrainRole"))
    assert {job.removeprefix(f"{RC}crew-") for job in on_train} == set(load_table("names/job_titles")["on_train"])


def test_data_and_shapes_use_only_declared_terms(samples):
    used = Graph().parse(SHAPES)
    for accident in samples.ids():
        used.parse(data=to_ntriples(samples.accident(accident)), format="nt")
    assert own_terms(used) - own_terms(ONTOLOGY) == set()


@pytest.mark.parametrize(
    ("scheme", "values"),
    [
        ("role", records.Role),
        ("basis", records.Basis),
        ("crew", records.CrewRole),
        ("indication", records.Indication),
        ("function", records.SignalFunction),
        ("signal-type", records.SignalType),
        ("safeguard", records.SafeguardKind),
        ("state", records.SafeguardState),
        ("standard", records.StandardRule),
    ],
)
def test_the_records_and_the_ontology_share_their_lists(scheme, values):
    assert set(concepts(scheme)) == set(get_args(values))


def test_every_kind_has_a_class():
    assert set(KIND_CLASSES) == set(get_args(records.Kind))


def test_the_cue_file_the_crosswalk_and_the_taxonomy_are_in_step():
    cued = {(mode, entry["family"]) for mode, entry in mode_entries().items()}
    crosswalk = load_table("sources/fra/causes")
    coded = {(mode, family) for family, modes in crosswalk["codes"].items() for mode in modes if mode != family}
    assert cued | coded == {(mode.id, mode.family) for mode in concepts("mode").values()}
    assert {*crosswalk["codes"], *crosswalk["prefixes"].values(), *dict(cued).values()} == set(concepts("family"))
    assert {mode: entry.get("broader", "") for mode, entry in mode_entries().items()} == {
        mode.id: mode.broader for mode in concepts("mode").values()
    }


def test_every_family_has_a_colour_of_its_own():
    assert set(FAMILY_COLOURS) == set(concepts("family"))
    assert len(set(FAMILY_COLOURS.values())) == len(FAMILY_COLOURS)
