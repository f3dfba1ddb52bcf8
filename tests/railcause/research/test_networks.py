import networkx
import pytest

from railcause.research.networks import Cover, central_modes, commonest_links, safeguard_coverage
from railcause.sparql.results import Result


def test_the_mode_between_two_others_is_the_most_central(four):
    ranked = central_modes(four.mode_network())
    # Of the 3 x 2 ordered pairs of other modes, one has its path through the misreading.
    assert [(row["mode"], row["degree"], row["betweenness"]) for row in ranked] == [
        ("misread-aspect", 2, pytest.approx(1 / 6)),
        ("signal-not-obeyed", 2, 0),
        ("disputed-aspect", 1, 0),
        ("signal-lamp-out", 1, 0),
    ]


def test_the_network_takes_filters(four):
    assert list(four.mode_network({"hedged": False}).edges) == [("disputed-aspect", "signal-not-obeyed")]


def test_the_commonest_links_keep_only_their_own_modes():
    network = networkx.DiGraph()
    network.add_weighted_edges_from([("a", "b", 1), ("b", "c", 5), ("c", "d", 3)], weight="accidents")
    part = commonest_links(network, 2)
    assert (sorted(part), sorted(part.edges)) == (["b", "c", "d"], [("b", "c"), ("c", "d")])


def test_coverage_says_what_it_is_not(four):
    coverage = four.safeguard_coverage()
    assert coverage.covers == [Cover(("train-control",), 3, 1.0)]
    assert "not proof" in coverage.notes[0]
    assert four.safeguard_coverage({"state": "AK"}).covers == []


def test_the_best_pair_need_not_hold_the_best_single():
    touched = {"block-signals": "bcde", "switch-locking": "abc", "train-control": "def"}
    rows = [{"safeguard": {"value": kind}, "id": {"value": i}} for kind, ids in touched.items() for i in ids]
    assert [(c.safeguards, c.accidents) for c in safeguard_coverage(Result("select", [], rows)).covers] == [
        (("block-signals",), 4),
        (("switch-locking", "train-control"), 6),
    ]
