"""What SPARQL cannot say: which modes are central, and which few safeguards touch most accidents."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

import networkx

from railcause.graph.vocabulary import concepts, failure_modes
from railcause.sparql.results import Cell, Result

COVERAGE_CAVEAT = "This is coverage in the record, not proof that a safeguard would have prevented an accident."


@dataclass(frozen=True)
class Cover:
    safeguards: tuple[str, ...]
    accidents: int  # that have a cause against which at least one of them guards
    share: float  # of the accidents that any safeguard touches


@dataclass(frozen=True)
class Coverage:
    covers: list[Cover]  # the best set of each size, up to the smallest that touches all that can be touched
    notes: list[str]


def mode_network(causal_links: Result) -> "networkx.DiGraph[str]":
    network: networkx.DiGraph[str] = networkx.DiGraph(notes=causal_links.notes)
    for row in causal_links.rows:
        counts = {name: row[name] for name in ("accidents", "stated", "hedged")}
        network.add_edge(str(row["cause"]), str(row["effect"]), **counts)
    for mode, betweenness in networkx.betweenness_centrality(network).items():
        network.nodes[mode].update(
            label=failure_modes()[mode].label,
            family=failure_modes()[mode].family,
            causes=network.in_degree(mode),
            effects=network.out_degree(mode),
            degree=network.degree(mode),
            betweenness=betweenness,
        )
    return network


def commonest_links(network: "networkx.DiGraph[str]", most: int) -> "networkx.DiGraph[str]":
    """The part of the network that so many of its links make, those of most accidents first."""
    ranked = sorted(network.edges, key=lambda edge: -network.edges[edge]["accidents"])
    part: networkx.DiGraph[str] = network.edge_subgraph(ranked[:most]).copy()
    return part


def central_modes(network: "networkx.DiGraph[str]") -> list[dict[str, Cell]]:
    rows = [{"mode": mode, **about} for mode, about in network.nodes(data=True)]
    return sorted(rows, key=lambda row: (-row["betweenness"], -row["degree"], row["mode"]))


def safeguard_coverage(safeguard_reach: Result) -> Coverage:
    """There are few kinds of safeguard, so every set is tried and the answer is exact."""
    touched: dict[str, set[str]] = defaultdict(set)
    for binding in safeguard_reach.bindings:
        touched[binding["safeguard"]["value"]].add(binding["id"]["value"])

    def reach(safeguards: tuple[str, ...]) -> int:
        return len(set[str]().union(*(touched[safeguard] for safeguard in safeguards)))

    kinds = tuple(kind for kind in concepts("safeguard") if kind in touched)
    reachable, covers = reach(kinds), []
    for size in range(1, len(kinds) + 1):
        best = max(combinations(kinds, size), key=reach)
        covers.append(Cover(best, reach(best), reach(best) / reachable))
        if reach(best) == reachable:
            break
    return Coverage(covers, [COVERAGE_CAVEAT, *safeguard_reach.notes])
