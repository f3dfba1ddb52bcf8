from pyoxigraph import BlankNode, RdfFormat, parse

from railcause.graph.mapping import to_ntriples
from railcause.graph.terms import RC, segment
from railreports.records import Railroad, Report


def quads(report):
    return list(parse(to_ntriples(report), RdfFormat.N_TRIPLES))


def values(report, name):
    return [quad.object.value for quad in quads(report) if quad.predicate.value == RC + name]


def test_an_unknown_count_is_absent_and_zero_is_kept():
    report = Report(id="a", file="a.txt", killed=0)
    assert (values(report, "killed"), values(report, "injured")) == (["0"], [])


def test_any_text_stays_one_literal():
    cause = 'a "quote" \\ <x> .\n\x0c\x01'
    report = Report(id="a b", file="/home/me/a.txt", cause=cause, railroads=[Railroad("A & B <>")])
    assert values(report, "statedCause") == ['a "quote" \\ <x> .\n  ']
    assert values(report, "fileName") == ["a.txt"]


def test_different_names_get_different_iris():
    names = ["A B", "A_B", "A/B", "A%20B", ".", ".."]
    assert len(set(map(segment, names))) == len(names)


def test_data_has_no_blank_nodes(samples):
    terms = [term for quad in quads(samples.accident("icc-2499")) for term in quad.triple]
    assert terms
    assert not any(isinstance(term, BlankNode) for term in terms)


def test_two_railroads_rules_34_are_two_rules_behind_one_standard_rule(samples):
    rows = samples.sparql("""SELECT ?rule ?standard { ?a rc:id "icc-3192" ; rc:citation ?c .
        ?c rc:rule ?rule ; rc:standardRule/rc:id ?standard . ?rule rc:ruleNumber "34" }""").rows
    assert len({row["rule"] for row in rows}) == 2
    assert {row["standard"] for row in rows} == {"calling-signals"}
