import csv

from rdflib import OWL, RDF, SKOS, URIRef

from railcause.graph.rdflib_view import rdflib_graph
from railcause.graph.terms import PREFIXES

ONTOLOGY = rdflib_graph()
MAPPINGS = [(term, target) for term, link, target in ONTOLOGY if link in SKOS and link.endswith("Match")]


def test_every_mapped_concept_exists(corpus):
    with (corpus.parent / "reference" / "era-iss-concepts.csv").open(encoding="utf-8") as file:
        published = {row["iri"] for row in csv.DictReader(file)}
    assert MAPPINGS
    assert {str(target) for _, target in MAPPINGS} - published == set()


def test_no_pair_is_mapped_in_two_ways():
    assert len(set(MAPPINGS)) == len(MAPPINGS)


def test_every_borrowed_term_is_declared_as_one_sort_of_thing():
    borrowed = (PREFIXES["skos"], PREFIXES["prov"], PREFIXES["dcterms"])
    terms = {
        term for triple in ONTOLOGY for term in triple if isinstance(term, URIRef) and str(term).startswith(borrowed)
    }
    assert SKOS.closeMatch in terms
    for term in terms:
        assert list(ONTOLOGY.objects(term, RDF.type)) in ([OWL.Class], [OWL.ObjectProperty], [OWL.AnnotationProperty])
