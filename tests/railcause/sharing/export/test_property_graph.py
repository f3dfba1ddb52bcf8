import networkx
import pandas
import pytest

from odd_accident import CLEAN_QUOTE, QUOTE, RAILROAD


@pytest.fixture(scope="module")
def graph(five):
    return five.to_networkx()


def targets(graph, node, edge_type):
    return {target for target, edge in graph[node].items() if edge["type"] == edge_type}


def test_nodes_are_typed_and_shared_ones_appear_once(graph):
    assert pandas.Series(dict(graph.nodes(data="type"))).value_counts(dropna=False).drop("Family").to_dict() == {
        "Accident": 5, "Factor": 15, "Mode": 11, "Railroad": 3, "Train": 5, "Person": 4, "Signal": 3, "Observation": 4,
        "Rule": 5, "StandardRule": 2, "Safeguard": 5, "Recommendation": 2, "Finding": 3,
    }  # fmt: skip
    assert "injured" not in graph.nodes["accident/icc-2"]
    assert graph.nodes["accident/icc-9/factor/f1"]["quote"] == QUOTE


def test_only_causal_factors_lead_to_the_accident(graph):
    assert targets(graph, "accident/icc-2", "CAUSAL_MODE") == {
        "mode/signal-not-obeyed", "mode/disputed-aspect", "mode/missing-switch-locking",
    }  # fmt: skip
    steps = [targets(graph, f"accident/icc-1/factor/f{n}", "LEADS_TO") for n in (4, 3, 1, 5)]
    assert steps == [{"accident/icc-1/factor/f3"}, {"accident/icc-1/factor/f1"}, {"accident/icc-1"}, set()]
    assert graph.edges["accident/icc-1/factor/f4", "accident/icc-1/factor/f3"]["support"] == "rule"


def test_a_link_keeps_its_hedge_and_all_its_words(linked):
    edge = linked.to_networkx().edges["accident/raib-11/factor/f3", "accident/raib-11/factor/f4"]
    assert (edge["hedge"], edge["quote"], edge["text"]) == ("probable", "no stop", "no stop … no lock")


def test_chosen_accidents(five):
    assert set(dict(five.to_networkx(["icc-3"]).nodes(data="accident")).values()) == {"icc-3", None}


@pytest.mark.parametrize(("format", "read"), [("graphml", networkx.read_graphml), ("gexf", networkx.read_gexf)])
def test_networkx_reads_the_same_graph(five, graph, tmp_path, format, read):
    five.export(tmp_path / "graph", format)
    found = read(tmp_path / "graph")
    assert type(found) is networkx.DiGraph
    assert set(found) == set(graph)
    assert len({edge.pop("id") for *_, edge in found.edges(data=True)}) == len(graph.edges)
    assert dict(found.edges) == dict(graph.edges)
    assert all(found.nodes[node] == graph.nodes[node] for node in graph if "icc-9" not in node)
    assert found.nodes["accident/icc-9/factor/f1"]["quote"] == CLEAN_QUOTE
    assert [found.nodes[node]["label"] for node in targets(found, "accident/icc-9", "ON_RAILROAD")] == [RAILROAD]


def test_neo4j_files_hold_the_same_graph(five, graph, tmp_path):
    five.export(tmp_path, "neo4j")
    nodes = pandas.read_csv(tmp_path / "nodes.csv", dtype=str, index_col="id:ID")
    edges = pandas.read_csv(tmp_path / "edges.csv")
    assert sorted(nodes[":LABEL"].items()) == sorted(graph.nodes(data="type"))
    assert sorted(map(tuple, edges[[":START_ID", ":END_ID", ":TYPE"]].values)) == sorted(graph.edges(data="type"))
    assert nodes.loc["accident/icc-1", "injured:long"] == "10"
    assert list(nodes.loc["accident/icc-9/factor/f1", ["causal:boolean", "quote:string"]]) == [
        "true",
        f"'{CLEAN_QUOTE}",
    ]
