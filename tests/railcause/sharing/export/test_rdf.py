import json
import shutil
import subprocess

import owlready2
import pyoxigraph
import pytest
import rdflib
from rdflib import OWL, RDF, RDFS, BNode, Literal, URIRef

from odd_accident import CLEAN_QUOTE, RAILROAD
from railcause.graph.rdflib_view import rdflib_graph
from railcause.graph.terms import ID, accident_iri, railroad_iri

RC = rdflib.Namespace("https://w3id.org/railcause#")
PARSERS = {"turtle": "turtle", "rdfxml": "xml", "ntriples": "nt", "jsonld": "json-ld"}
N_TRIPLES = pyoxigraph.RdfFormat.N_TRIPLES
IDS = {"fra-1", "icc-1", "icc-2", "icc-3", "icc-9"}


def read_back(store, folder, format="ntriples", **options):
    store.export(folder / "graph", format, **options)
    return rdflib.Graph().parse(folder / "graph", format=PARSERS[format])


def isomorphic(*graphs):
    """rdflib's own test takes seconds over the ontology's blank nodes."""
    one, other = (pyoxigraph.Dataset(pyoxigraph.parse(g.serialize(format="nt"), N_TRIPLES)) for g in graphs)
    for dataset in (one, other):
        dataset.canonicalize(pyoxigraph.CanonicalizationAlgorithm.UNSTABLE)
    return set(one) == set(other)


def accidents(graph):
    return {str(graph.value(accident, RC.id)) for accident in graph.subjects(RDF.type, RC.Accident)}


@pytest.fixture(scope="module")
def whole(five):
    return five.to_rdflib()


@pytest.mark.parametrize("format", PARSERS)
def test_each_syntax_reads_back_isomorphic(five, whole, tmp_path, format):
    graph = read_back(five, tmp_path, format)
    assert isomorphic(graph, whole)
    assert accidents(graph) == IDS
    assert graph.value(URIRef(accident_iri("icc-9")), RC.statedCause) == Literal(CLEAN_QUOTE)
    assert graph.value(URIRef(railroad_iri(RAILROAD)), RDFS.label) == Literal(RAILROAD)


def test_the_export_holds_the_triples_of_the_index_and_their_description(five, tmp_path):
    def term(value):
        if value["type"] == "literal":
            return Literal(value["value"], lang=value.get("xml:lang"), datatype=value.get("datatype"))
        return {"uri": URIRef, "bnode": BNode}[value["type"]](value["value"])

    index = rdflib.Graph()
    for row in five.sparql("SELECT ?s ?p ?o { ?s ?p ?o }", limit=None).bindings:
        index.add(tuple(term(row[name]) for name in "spo"))
    exported = read_back(five, tmp_path)
    for described in list(exported.subjects(RDF.type, rdflib.VOID.Dataset)):
        exported.remove((described, None, None))
    assert isomorphic(exported, index)


def test_a_shared_triple_is_written_once(five, tmp_path):
    five.export(tmp_path / "graph.nt", "ntriples")
    lines = [line for line in (tmp_path / "graph.nt").read_text("utf-8").split("\n") if line.startswith(f"<{ID}")]
    assert len(lines) == len(set(lines)) > 300


@pytest.mark.skipif(not shutil.which("rapper"), reason="Raptor's rapper is not installed")
@pytest.mark.parametrize("format", ["turtle", "rdfxml", "ntriples"])  # Raptor has no JSON-LD parser
def test_raptor_reads_the_same_graph(five, whole, tmp_path, format):
    five.export(tmp_path / "graph", format)
    done = subprocess.run(["rapper", "-q", "-i", format, "-o", "ntriples", tmp_path / "graph"], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert isomorphic(rdflib.Graph().parse(data=done.stdout, format="nt"), whole)


def test_the_json_ld_context_is_inline(five, tmp_path):
    five.export(tmp_path / "graph.jsonld", "jsonld")
    document = json.loads((tmp_path / "graph.jsonld").read_bytes())
    assert document["@context"]["rc"] == str(RC)
    assert [node["rc:injured"] for node in document["@graph"] if node["@id"] == accident_iri("icc-1")] == [10]


def test_the_ontology_alone(five, tmp_path):
    assert isomorphic(read_back(five, tmp_path, content="ontology"), rdflib_graph())


def test_the_data_alone_declares_what_it_uses(five, whole, tmp_path):
    graph = read_back(five, tmp_path, content="data")
    data = {triple for triple in whole if triple[0].startswith(ID)}
    assert data < set(graph)
    assert {predicate for _, predicate, _ in set(graph) - data} == {RDF.type}
    assert len(set(graph.subjects(RDF.type, OWL.Ontology))) == 1
    for _, predicate, value in data:
        if predicate == RDF.type:
            assert value.startswith(str(OWL)) or (value, RDF.type, OWL.Class) in graph
        elif predicate != RDFS.label:
            assert graph.value(predicate, RDF.type) in (
                OWL.ObjectProperty,
                OWL.DatatypeProperty,
                OWL.AnnotationProperty,
            )


def test_chosen_accidents(five, tmp_path):
    graph = read_back(five, tmp_path, ids=["icc-2", "fra-1", "icc-2"])
    assert accidents(graph) == {"icc-2", "fra-1"}
    assert isomorphic(graph, five.to_rdflib(["fra-1", "icc-2"]))
    assert accidents(five.to_rdflib([])) == set()


@pytest.mark.parametrize("content", ["all", "data"])
def test_owlready_finds_classes_and_individuals(five, tmp_path, content):
    five.export(tmp_path / "graph.owl", "rdfxml", content=content)
    world = owlready2.World().get_ontology((tmp_path / "graph.owl").as_uri()).load().world
    assert {"Accident", "Factor", "Signal"} <= {each.name for each in world.classes()}
    assert {each.iri for each in world[str(RC.Accident)].instances()} == set(map(accident_iri, IDS))
    assert {str(RC["mode-broken-rail"]), accident_iri("icc-1")} <= {each.iri for each in world.individuals()}
    assert world[railroad_iri(RAILROAD)].label == [RAILROAD]


def test_to_owlready(five):
    world = five.to_owlready(["icc-1"]).world
    (accident,) = world[str(RC.Accident)].instances()
    assert (accident.iri, accident.injured, len(accident.causalFactor)) == (accident_iri("icc-1"), 10, 4)
    assert {accident, *accident.causalFactor} <= set(world.individuals())
