"""Links and chains, against what can be worked out on paper from the invented records."""

from copy import deepcopy

import pytest

import railcause
from four_accidents import said, store_of
from linked import LINKED, MISREAD, PASSED, RAIL, ROSTER, SPEED, TIRED, dense
from railreports.records import Link


def links(store, **params):
    rows = store.query("causal-links", params).rows
    return {(row["cause"], row["effect"]): (row["accidents"], row["stated"], row["hedged"]) for row in rows}


def chains(store, **params):
    return {tuple(row["path"].split(",")): row for row in store.query("causal-chains", params).rows}


def test_a_rule_is_never_stated_and_a_hedge_is_counted_apart(linked):
    assert links(linked) == {
        (ROSTER, TIRED): (2, 2, 0), (TIRED, MISREAD): (2, 2, 1), (MISREAD, PASSED): (2, 1, 0),
        (TIRED, SPEED): (1, 1, 1), (TIRED, PASSED): (1, 1, 0),
    }  # fmt: skip


def test_the_hedged_filter_leaves_out_hedged_links_between_firm_causes(linked):
    firm = links(linked, hedged=False)
    assert (firm[TIRED, MISREAD], (TIRED, SPEED) in firm) == ((1, 1, 0), False)
    assert chains(linked, hedged=False)[TIRED, MISREAD, PASSED]["example"] == "tsb-11"


@pytest.mark.parametrize("query", ["causal-links", "causal-chains", "accidents-by-link"])
def test_a_narratives_link_counts_only_when_asked_even_between_coded_causes(linked, query):
    unasked, asked = (linked.query(query, {"source": "fra", "narrated": on}) for on in (None, True))
    assert (len(unasked.rows), len(asked.rows), asked.notes) == (0, 1, [])
    assert "unless narrated is on" in unasked.notes[0]


@pytest.mark.parametrize("filters", [{}, {"hedged": False}, {"narrated": True}, {"from": 2000}])
def test_each_count_has_its_rows(linked, filters):
    counts = links(linked, **filters)
    for (cause, effect), (accidents, *_) in counts.items():
        rows = linked.query("accidents-by-link", {"cause": cause, "effect": effect, **filters}).rows
        assert len({row["id"] for row in rows}) == accidents
    assert ((SPEED, RAIL) in counts) == ("narrated" in filters)


def test_a_chain_is_joined_by_mode_and_has_its_sources_and_years(linked):
    row = chains(linked)[TIRED, MISREAD, PASSED]
    wanted = {"accidents": 2, "stated": 1, "tsb": 1, "raib": 1, "first": 1999, "last": 2008, "example": "raib-11"}
    assert row.items() >= wanted.items()
    assert chains(linked)[ROSTER, TIRED, SPEED]["first"] is None


def test_a_chain_counts_only_where_one_report_holds_all_of_it(linked):
    assert chains(linked)[ROSTER, TIRED, MISREAD, PASSED]["accidents"] == 1
    assert (ROSTER, TIRED, MISREAD) not in chains(linked, id="ntsb-11,tsb-11")


def test_the_end_is_a_mode_a_broader_one_or_an_overrun(linked):
    assert set(chains(linked, end="impairment")) == set(chains(linked, end="crew-alertness")) == {(ROSTER, TIRED)}
    disobeyed = set(chains(linked, end=PASSED))
    assert {path[-1] for path in disobeyed} == {PASSED}
    assert set(chains(linked, end="overrun")) == disobeyed | {(TIRED, SPEED), (ROSTER, TIRED, SPEED)}
    with pytest.raises(railcause.UsageError, match="overrun or the id of a failure mode"):
        chains(linked, end="overun")


def test_both_engines_agree_on_a_dense_network(tmp_path):
    store = store_of(tmp_path, [*LINKED, *dense(400)])
    ends = [{"end": end, "hedged": hedged} for end in (None, "overrun", "impairment") for hedged in (True, False)]
    calls = [("causal-links", {"hedged": False}), ("accidents-by-link", {"effect": TIRED})]
    for name, params in (*calls, *(("causal-chains", params) for params in ends)):
        result = store.query(name, params)
        assert (result.engine, result.rows) == ("duckdb", store.query(name, params, engine="oxigraph").rows), params


def test_no_link_joins_a_mode_to_itself_or_outlives_its_factor(tmp_path):
    report = deepcopy(LINKED[0])
    report.links += [Link("f2", "f3", "text", said("fit")), Link("f4", "f2", "text", said("fit"))]
    report.factors[0].role = "rejected"
    store = store_of(tmp_path, [report])
    assert set(links(store)) == {(TIRED, MISREAD), (MISREAD, TIRED), (MISREAD, PASSED), (TIRED, PASSED)}
    assert set(chains(store)) - set(links(store)) == {(TIRED, MISREAD, PASSED), (MISREAD, TIRED, PASSED)}
