import pytest
from rdflib import Literal, Namespace, URIRef

from railcause.graph import terms
from railcause.graph.checking.shapes import shape_violations
from railcause.graph.mapping import to_ntriples
from railcause.graph.rdflib_view import rdflib_graph

RC = Namespace(terms.RC)
ACCIDENT = URIRef(terms.accident_iri("icc-2499"))
PRIMARY = URIRef(f"{ACCIDENT}/factor/f1")


def graph_of(store, ids):
    return rdflib_graph(to_ntriples(store.accident(accident)) for accident in ids)


def test_the_samples_conform(samples):
    assert shape_violations(graph_of(samples, samples.ids())) == []


def test_the_five_real_reports_conform(real_five):
    assert shape_violations(graph_of(real_five, real_five.ids())) == []


@pytest.mark.parametrize(
    ("damage", "complaint"),
    [
        (lambda g: g.remove((PRIMARY, RC.evidence, None)), "quoted passage"),
        (lambda g: g.add((ACCIDENT, RC.killed, Literal(-1))), "rc:killed"),
        (lambda g: g.set((PRIMARY, RC.mode, RC["mode-gremlins"])), "rc:mode"),
        (lambda g: g.set((PRIMARY, RC.basis, RC["basis-claimed"])), "claim is not causal"),
        (lambda g: g.add((PRIMARY, RC.leadsTo, g.value(None, RC.leadsTo, PRIMARY))), "leads back to itself"),
        (lambda g: g.add((g.value(None, RC.effect, PRIMARY), RC.hedge, Literal("expected"))), "hedge"),
        (lambda g: g.set((g.value(None, RC.effect, PRIMARY), RC.support, Literal("text"))), "needs its quote"),
        (lambda g: g.remove((PRIMARY, RC.leadsTo, None)), "must end in the accident"),
        (lambda g: g.set((PRIMARY, RC.mode, RC["mode-disputed-aspect"])), "always an inference"),
    ],
)
def test_a_broken_graph_does_not(samples, damage, complaint):
    graph = graph_of(samples, ["icc-2499"])
    damage(graph)
    assert complaint in "\n".join(shape_violations(graph))


@pytest.mark.parametrize(
    ("part", "name"),
    [("overrun/1", "evidence"), ("crewMember/p1", "onDutyEvidence"), ("crewMember/p1", "awakeEvidence")],
)
def test_an_overrun_and_a_persons_hours_need_their_quotes(board_facts, part, name):
    graph = graph_of(board_facts, board_facts.ids())
    assert shape_violations(graph) == []
    graph.remove((URIRef(f"{terms.accident_iri('raib-1')}/{part}"), RC[name], None))
    assert "quoted passage" in "\n".join(shape_violations(graph))
