"""Every query against rows worked out on paper from the four invented accidents."""

import pytest
import rdflib

import railcause
from four_accidents import ERIE, REPORTS, WABASH, store_of
from library_calls import NARROWINGS, library_calls, table
from linked import LINKED

OVERRUN = ("signal-not-obeyed", "Signal not obeyed")
MISREAD = ("misread-aspect", "Misread aspect")
LAMP = ("signal-lamp-out", "Signal lamp out")
DISPUTED = ("disputed-aspect", "Disputed aspect")
NO_LOCK = ("missing-switch-locking", "Missing switch locking")
RAIL = ("broken-rail", "Broken rail")
UNPLACED = ("unclassified", "Unclassified")
FIRST, SECOND, CODED = [MISREAD, LAMP, OVERRUN], [DISPUTED, NO_LOCK, OVERRUN], [RAIL, OVERRUN]
ALDER, BIRCH = "Derailment at Alder, IN, 1941-05-05", "Side collision at Birch, OH, 1948-03-07"
CEDAR = "Derailment at Cedar, IN, 2005-01-02"
OBSERVANCE = ("signal-observance", "Signals not observed")
TRAIN_CONTROL, LOCKING = ("train-control", "automatic train control"), ("switch-locking", "switch locking")
CALLING, FLAGGING = ("calling-signals", "calling signals"), ("flag-protection", "flag protection")


def once(key, *modes):
    return [(key, *mode, 1) for mode in modes]


def chain(stated, year, example, *modes):
    """Of one ICC report."""
    ids, labels = zip(*modes, strict=True)
    return (" → ".join(labels), len(modes), 1, 0, stated, 1, 0, 0, 0, 0, year, year, example, ",".join(ids), 0)


EXPECTED = {
    "recurring-causes": [
        (*OVERRUN, 3, 2, 0, 3, 13), (*RAIL, 1, 1, 0, 0, 3), (*UNPLACED, 1, 1, 0, 0, 0), (*DISPUTED, 1, 0, 1, 2, 0),
        (*MISREAD, 1, 0, 0, 1, 10), (*NO_LOCK, 1, 0, 0, 2, 0), (*LAMP, 1, 0, 0, 1, 10),
    ],
    "causes-by-family": [
        (*OBSERVANCE, 3, 2, 0, 3, 13), ("track-and-structures", "Track and structures", 1, 1, 0, 0, 3),
        ("unexplained", "Unexplained", 1, 1, 0, 0, 0), ("signal-apparatus", "Signal apparatus", 1, 0, 0, 1, 10),
        ("switch-locking", "Switch locking", 1, 0, 0, 2, 0),
    ],
    "causes-by-hfacs": [
        ("unsafe-acts", "Unsafe acts", 3, 2, 0, 3, 13), ("unassigned", "No level", 1, 1, 0, 0, 0),
        ("organizational-influences", "Organizational influences", 1, 0, 0, 2, 0),
        ("technical-failures", "Track and equipment failures", 2, 1, 0, 1, 13),
    ],
    "causes-by-decade": [(1940, *OVERRUN, 2), *once(1940, DISPUTED, MISREAD, NO_LOCK, LAMP), *once(2000, *CODED)],
    "causes-by-railroad": [
        (ERIE, *OVERRUN, 2), *once(ERIE, DISPUTED, MISREAD, NO_LOCK, LAMP),
        (WABASH, *OVERRUN, 2), *once(WABASH, RAIL, MISREAD, LAMP),
    ],
    "causes-by-state": [("IN", *OVERRUN, 2), *once("IN", RAIL, MISREAD, LAMP), *once("OH", *SECOND)],
    "causes-by-kind": [
        ("derailment", *OVERRUN, 2), *once("derailment", RAIL, MISREAD, LAMP, UNPLACED),
        *once("side collision", *SECOND),
    ],
    "causes-by-weather": [*once("clear", *FIRST), *once("fog", *SECOND), *once("snow", *CODED)],
    "causes-by-hour": [*once(0, *FIRST), *once(1, *SECOND), *once(13, *CODED)],
    "causes-by-source": [
        ("fra", *RAIL, 1, 100, 1), ("fra", *OVERRUN, 1, 100, 1), ("icc", *OVERRUN, 2, 66.7, 3),
        *(("icc", *mode, 1, 33.3, 3) for mode in (DISPUTED, MISREAD, NO_LOCK, LAMP, UNPLACED)),
    ],
    "causes-over-time": [
        ("fra", 2005, *OBSERVANCE, 1), ("fra", 2005, "track-and-structures", "Track and structures", 1),
        ("icc", 1941, "signal-apparatus", "Signal apparatus", 1), ("icc", 1941, *OBSERVANCE, 1),
        ("icc", 1948, *OBSERVANCE, 1), ("icc", 1948, "switch-locking", "Switch locking", 1),
    ],
    "accidents-by-cause": [
        ("icc-1", ALDER, "1941-05-05", "signal-not-obeyed", "primary", "found", "ran"),
        ("icc-1", ALDER, "1941-05-05", "signal-not-obeyed", "contributing", "probable", "too fast"),
        ("icc-2", BIRCH, "1948-03-07", "signal-not-obeyed", "primary", "found", "ran"),
        ("fra-1", CEDAR, "2005-01-02", "signal-not-obeyed", "contributing", "coded", "H221"),
    ],
    "misread-aspects": [
        ("icc-1", "1941-05-05", "misread-aspect", "probable", "misread", "icc", "5", "stop", "proceed", "Engineer Ames",
         None, "showed", "said"),
        ("icc-2", "1948-03-07", "disputed-aspect", "inferred", "said", "icc", *[None] * 7),
    ],
    "signal-overruns": [
        ("icc", "icc-1", "1941-05-05", "signal not obeyed", *[None] * 6, "none", None, None, "ran", None, None,
         "no stop"),
        ("icc", "icc-2", "1948-03-07", "signal not obeyed", *[None] * 6, "none", None, None, "ran", None, None,
         "no stop"),
        ("fra", "fra-1", "2005-01-02", "signal not obeyed", *[None] * 4, 7.5, *[None] * 4, "H221", None, None, None),
    ],
    "signal-approaches": [
        ("icc", "icc-1", 1, "5", "proceed", None, None, "Engineer Ames", None, "said"),
        ("icc", "icc-1", 2, "5", "proceed", None, None, "Engineer Ames", None, "again"),
        ("icc", "icc-1", 3, "5", "stop", None, None, "the report", None, "showed"),
        ("icc", "icc-2", 1, "7", "approach", None, None, "Conductor", None, "said"),
    ],
    "rules-broken": [
        ("calling-signals", "stated", 1, "icc", "icc-1", "1941-05-05", f"Rules of the {ERIE}", "34", None, "Call it."),
    ],
    "crew-hours": [("fra", "fra-1", "2005-01-02", "engineer", None, None, 7.5, None, None, "no finding", *[None] * 5)],
    "facts-read": [
        ("accounts", "icc", 2), ("aspects", "icc", 1), ("breaches", "icc", 1), ("hours", "fra", 1),
        ("rules", "icc", 2), ("safeguards", "icc", 2),
    ],
    "switch-locking": [("icc-2", "1948-03-07", "missing-switch-locking", "found", "no lock")],
    "causes-ruled-out": [("icc-1", "1941-05-05", "false-clear", "found", "tested")],
    "hazards-noted": [("icc-2", "1948-03-07", "interlocking-design-flaw", "found", "flaw")],
    "signal-observations": [
        ("icc-1", "5", "Engineer Ames", "proceed", "stop", "again", "showed", ""),
        ("icc-2", "7", "Conductor", "approach", "not stated", "said", "", ""),
    ],
    "accidents-with-a-cause": [("fra", 2005, 1), ("icc", None, 1), ("icc", 1941, 1), ("icc", 1948, 1)],
    "years-held": [("fra", 2005, 1, 1), ("icc", 1941, 1, 1), ("icc", 1948, 1, 1)],
    "accidents-by-location": [(41.5, -86.5, 1, family, 1) for family in (OBSERVANCE[0], "track-and-structures")],
    "places-known": [
        ("fra", "US", "IN", 1, 1), ("icc", "US", None, 1, 0), ("icc", "US", "IN", 1, 0), ("icc", "US", "OH", 1, 0),
    ],
    "co-occurring-causes": [
        (RAIL[0], OVERRUN[0], 1, 0.25, 1.33), (DISPUTED[0], NO_LOCK[0], 1, 0.25, 4),
        (DISPUTED[0], OVERRUN[0], 1, 0.25, 1.33), (MISREAD[0], LAMP[0], 1, 0.25, 4),
        (MISREAD[0], OVERRUN[0], 1, 0.25, 1.33), (NO_LOCK[0], OVERRUN[0], 1, 0.25, 1.33),
        (LAMP[0], OVERRUN[0], 1, 0.25, 1.33),
    ],
    "causal-links": [
        (DISPUTED[0], OVERRUN[0], 1, 0, 0, 0), (MISREAD[0], OVERRUN[0], 1, 1, 0, 0), (LAMP[0], MISREAD[0], 1, 0, 0, 0),
    ],
    "accidents-by-link": [
        ("icc-1", ALDER, "1941-05-05", "icc", MISREAD[0], OVERRUN[0], "text", None, "misread", None),
        ("icc-1", ALDER, "1941-05-05", "icc", LAMP[0], MISREAD[0], "rule", None, None,
         "A dark lamp invites a misreading."),
        ("icc-2", BIRCH, "1948-03-07", "icc", DISPUTED[0], OVERRUN[0], "rule", None, None,
         "A crew acts on the aspect that it believes it saw."),
    ],
    "causal-chains": [
        chain(0, 1941, "icc-1", LAMP, MISREAD, OVERRUN), chain(0, 1948, "icc-2", DISPUTED, OVERRUN),
        chain(1, 1941, "icc-1", MISREAD, OVERRUN), chain(0, 1941, "icc-1", LAMP, MISREAD),
    ],
    "safeguard-gaps": [
        (*TRAIN_CONTROL, "absent", 2, 3, 10, 0, 0, 0, 2, 0, 0, 0, 0, "icc-2", "no stop", 0, 0, 1, 0, 0),
        (*LOCKING, "absent", 1, 2, 0, 1, 2, 0, 1, 0, 0, 0, 0, "icc-2", "no lock", 0, 0, 1, 0, 1),
    ],
    "safeguard-gap-accidents": [
        ("switch-locking", "absent", "icc-2", "1948-03-07", 2, None, "no lock", "yes", "icc"),
        ("train-control", "absent", "icc-1", "1941-05-05", 1, 10, "fit", "no", "icc"),
        ("train-control", "absent", "icc-1", "1941-05-05", 1, 10, "no stop", "no", "icc"),
        ("train-control", "absent", "icc-2", "1948-03-07", 2, None, "no stop", "no", "icc"),
    ],
    "safeguards-by-cause": [(*TRAIN_CONTROL, "absent", 2), (*LOCKING, "absent", 1), (*LOCKING, "present", 1)],
    "safeguard-reach": [
        ("switch-locking", "icc-2"), ("train-control", "fra-1"), ("train-control", "icc-1"), ("train-control", "icc-2"),
    ],
    "recommendations": [
        ("icc-1", "1941-05-05", "signal-not-obeyed", 1, 1, "Fit train stops", 0, "", "icc", None, None, "no"),
        ("icc-2", "1948-03-07", "", 0, 0, "Enforce the rules", 0, "It names no cause to count.", "icc", None, None,
         "no"),
    ],
    "findings": [
        ("icc-3", None, 1, "immediate", "unclassified", "Gremlins"), ("icc-3", None, 2, "causal", None, "Again"),
        ("icc-3", None, 3, "risk", None, "Steam"),
    ],
    "causes-by-railroad-at-fault": [(ERIE, *OVERRUN, 1)],
    "suggested-causes": [("icc-2", "1948-03-07", "fatigue", "contributing", "flaw")],
    "narrative-against-code": [("fra-1", "2005-01-02", "T201", RAIL[0], "excessive-speed", "too fast")],
    "unfitted-findings": [("icc-3", None, 2, "causal", "Again")],
    "later-accidents": [
        ("icc-2", BIRCH, "1948-03-07", OVERRUN[0], "ran", "icc"),
        ("fra-1", CEDAR, "2005-01-02", OVERRUN[0], "H221", "fra"),
    ],
    "rules-cited": [(*CALLING, 2, 1, 2, 0), (*FLAGGING, 1, 0, 0, 0)],
    "rule-citations": [
        ("icc-1", ERIE, "34", "calling-signals", "yes", "Call it.", f"Rules of the {ERIE}", "stated"),
        ("icc-1", WABASH, "34", "calling-signals", "not stated", None, f"Rules of the {WABASH}", None),
        ("icc-2", None, "99", "flag-protection", "not stated", None, None, None),
        ("icc-2", ERIE, "34", "calling-signals", "not stated", None, f"Rules of the {ERIE}", None),
    ],
    "rules-by-cause": [(*CALLING, 2), (*FLAGGING, 1)],
    "crew-roles": [
        (DISPUTED[0], "conductor", 1), (MISREAD[0], "engineer", 1), (MISREAD[0], "fireman", 1),
        (OVERRUN[0], "engineer", 1),
    ],
    "crews": [
        ("icc-1", "engineer", "Engineer Ames", "No. 1", "killed"), ("icc-1", "fireman", "Fireman", None, None),
        ("icc-2", "conductor", "Conductor", None, None),
    ],
    "signals": [("icc-1", "5", "home", "semaphore"), ("icc-2", "7", None, None)],
    "similar-accidents": [
        ("fra-1", CEDAR, 5, "Signal not obeyed; same kind of accident; same railroad"),
        ("icc-2", BIRCH, 4, "Signal not obeyed; same railroad"),
    ],
    "accidents": [
        ("icc-3", None, "derailment", None, None, None, 0, 0, None),
        ("icc-1", "1941-05-05", "derailment", "Alder, IN", "IN", f"{ERIE}; {WABASH}", 1, 10, "Overrun"),
        ("icc-2", "1948-03-07", "side collision", "Birch, OH", "OH", ERIE, 2, None, None),
        ("fra-1", "2005-01-02", "derailment", "Cedar, IN", "IN", WABASH, 0, 3, None),
    ],
    "totals": [("icc", 3, 3, 10, 0, 1), ("fra", 1, 0, 3, 0, 0)],
    "accidents-by-issuer": [
        ("Interstate Commerce Commission", "icc", "US", 3), ("Federal Railroad Administration", "fra", "US", 1),
    ],
    "accidents-by-state": [("IN", 2), ("OH", 1)],
    "accidents-by-year": [(1941, 1), (1948, 1), (2005, 1)],
    "accidents-by-railroad": [(ERIE, 2), (WABASH, 2)],
    "accident-classes": [
        ("human-factors accident", 3), ("signal overrun", 3), ("misread or disputed aspect", 2),
        ("overrun without train control", 2), ("train crew named in a cause", 2), ("safeguard gap", 1),
        ("stated breach of a rule", 1), ("switch-locking gap", 1), ("track failure", 1),
    ],
    "class-members": [
        ("factor", 14), ("causal factor", 10), ("safeguard", 5), ("absent safeguard", 4), ("accident", 4),
        ("observation", 4), ("report", 4), ("rule citation", 4), ("causal link", 3), ("crew member", 3),
        ("derailment", 3), ("employee", 3), ("human-factors accident", 3), ("place", 3), ("signal overrun", 3),
        ("train crew member", 3), ("witness's observation", 3), ("misread or disputed aspect", 2),
        ("overrun without train control", 2), ("railroad", 2), ("recommendation", 2), ("signal", 2), ("train", 2),
        ("train crew named in a cause", 2), ("collision", 1), ("report's observation", 1), ("safeguard gap", 1),
        ("side collision", 1), ("stated breach of a rule", 1), ("switch-locking gap", 1), ("track failure", 1),
    ],
    "ranking": [(ERIE, 2, 3, 10, 0, 0, 1, 2), (WABASH, 2, 1, 13, 0, 0, 0, 2)],
    "side-by-side": [
        (*OVERRUN, ERIE, 2, 2, 100), (*OVERRUN, WABASH, 2, 2, 100), (*RAIL, WABASH, 1, 2, 50),
        (*DISPUTED, ERIE, 1, 2, 50), (*MISREAD, ERIE, 1, 2, 50), (*MISREAD, WABASH, 1, 2, 50),
        (*NO_LOCK, ERIE, 1, 2, 50), (*LAMP, ERIE, 1, 2, 50), (*LAMP, WABASH, 1, 2, 50),
    ],
    "share": [("icc", 1, 2, 50), ("fra", 0, 1, 0)],
    "costliest-accidents": [],
    "warnings": [("icc-1", "smudged")],
    "unclassified-causes": [("icc-3", None, "gremlins")],
    "missing-fields": [("icc-2", "injured"), ("icc-3", "date, place, state, railroad")],
}  # fmt: skip
OF_SECOND = [*dict(SECOND), "signal-observance", "switch-locking", "unsafe-acts", "organizational-influences"]
for ranking in ("recurring-causes", "causes-by-family", "causes-by-hfacs"):
    # None is corrected, all give their deaths, and icc-2 does not give its injuries.
    EXPECTED[ranking] = [(*row, 0, 0, int(row[0] in OF_SECOND)) for row in EXPECTED[ranking]]
EXPECTED["rates"] = EXPECTED["train-miles"] = []  # they have no train-miles: test_rates.py has some
EXPECTED["accidents-by-month"] = [(1941, 5, 1), (1948, 3, 1), (2005, 1, 1)]
EXPECTED["caused-accidents"] = EXPECTED["accidents"]
PARAMS = {
    "accidents-by-location": {"squares": 2},
    "co-occurring-causes": {"least": 1},
    "accidents-by-cause": {"mode": "signal-not-obeyed"},
    "share": {"kind": "derailment", "killed": "1..", "part": "killed"},
    "later-accidents": {"id": "icc-1"},
    "similar-accidents": {"id": "icc-1"},
}


@pytest.mark.parametrize("name", [query.name for query in railcause.list_queries()])
def test_rows(four, name):
    assert table(four.query(name, PARAMS.get(name))) == EXPECTED[name]


@pytest.mark.parametrize(
    ("params", "counts"),
    [
        ({"railroad": "The Wabash R.R."}, {OVERRUN: 2, RAIL: 1, MISREAD: 1, LAMP: 1}),
        ({"state": "Ohio"}, dict.fromkeys(SECOND, 1)),
        ({"from": 1948, "to": 1948}, dict.fromkeys(SECOND, 1)),
        ({"from": "1948-03-08"}, dict.fromkeys(CODED, 1)),
        ({"source": "FRA"}, dict.fromkeys(CODED, 1)),
        ({"kind": "side collision", "inferred": False}, {OVERRUN: 1, NO_LOCK: 1}),
        ({"id": ["icc-1", "icc-3"], "hedged": "no"}, {OVERRUN: 1, LAMP: 1, UNPLACED: 1}),
        ({"mode": "signal-observance,broken-rail"}, {OVERRUN: 3, MISREAD: 1, DISPUTED: 1, RAIL: 1}),
    ],
)
def test_filters(four, params, counts):
    assert {row[:2]: row[2] for row in table(four.query("recurring-causes", params))} == counts


@pytest.mark.parametrize(
    ("params", "ids"),
    [
        ({"causes": "signal-not-obeyed,track-and-structures"}, "fra-1"),
        ({"causes": "signal-not-obeyed,excessive-speed"}, ""),  # a narrated cause does not count
        ({"either": "broken-rail,signal-apparatus"}, "fra-1 icc-1"),
        ({"causes": "signal-observance", "without": "broken-rail,misread-aspect"}, "icc-2"),
        ({"code": "t201,T109"}, "fra-1"),
        ({"killed": "1.."}, "icc-1 icc-2"),
        ({"injured": "..3"}, "fra-1 icc-3"),  # an unknown toll is in no range
        ({"weather": "fog,snow", "hour": "0,1"}, "icc-2"),
    ],
)
def test_conditions(four, params, ids):
    assert sorted(row["id"] for row in four.query("accidents", params).rows) == ids.split()


@pytest.mark.parametrize("params", [{"killed": ".."}, {"speed": "9..2"}, {"code": "T1'"}, {"part": "state"}])
def test_a_bad_condition_is_refused(four, params):
    with pytest.raises(railcause.UsageError, match=next(iter(params))):
        four.query("share", params)


def test_a_ranking_puts_an_unknown_toll_last(four):
    rows = four.query("ranking", {"by": "state", "sort": "injured", "order": "fewest"}).rows
    assert [(row["group"], row["injured_unknown"]) for row in rows] == [("IN", 0), ("OH", 1)]


def test_a_rare_pair_has_no_lift(four):
    assert {row["lift"] for row in four.query("co-occurring-causes").rows} == {None}


def test_a_recommendation_has_no_count_in_a_source_that_cannot_record_its_cause(samples):
    (row,) = samples.query("recommendations", {"mode": "missing-switch-locking"}).rows
    assert (row["later_fra"], row["remark"]) == (None, "FRA: not recorded by this source")


@pytest.mark.parametrize("has_subquery", [False, True])
def test_rdflib_gives_the_same_rows_over_the_export(varied, tmp_path, has_subquery):
    """rdflib runs the subquery of the filter `either` again for each row, so that one gets a smaller store."""
    narrowings = [narrowing for narrowing in NARROWINGS if ("either" in narrowing) == has_subquery]
    store = store_of(tmp_path / "store", [*REPORTS, *LINKED[:2]]) if has_subquery else varied
    store.export(tmp_path / "graph.nt", "ntriples")
    graph = rdflib.Graph().parse(tmp_path / "graph.nt")

    def cell(term):
        value = None if term is None else term.toPython()
        return value if isinstance(value, str | int | None) else float(value)

    for name, params in library_calls("icc-1", "icc-3171", narrowings=narrowings):
        result = store.query(name, params)
        assert [tuple(map(cell, row)) for row in graph.query(result.sparql)] == table(result), (name, params)
