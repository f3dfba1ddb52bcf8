"""What FRA narratives add to the record, and what they leave as the codes give it."""

import pytest

from commands import railcause as run
from form54 import ID, PORTAL, table
from railreports import read_paths

BROKEN = "THE CARS DERAILED DUE TO A BROKEN RAIL."
MOVED = "THE SWITCHMAN THREW THE SWITCH UNDER THE MOVING CARS."
LEAD_IN = "JOB 12 WAS PULLING 30 CARS OUT OF TRK 4. "


def download(narrative, code="T207", **cells):
    row = PORTAL | {"Narrative": narrative, "Accident Cause Code": code, "Contributing Accident Cause Code": ""}
    return "t.csv", table(row | cells)


def read(narrative, code="T207"):
    (report,) = read_paths(download(narrative, code))
    return report


def told(report):
    return [(factor.mode, factor.basis, factor.evidence[0].section) for factor in report.factors]


def test_a_coded_mode_gains_the_sentence_as_its_quote():
    report = read(LEAD_IN + BROKEN)
    assert told(report) == [("broken-rail", "coded", "narrative")]
    assert report.factors[0].evidence[0].quote == BROKEN


def test_another_mode_is_narrated():
    assert told(read(LEAD_IN + MOVED)) == [
        ("broken-rail", "coded", "coded"),
        ("switch-moved-under-train", "narrated", "narrative"),
    ]


@pytest.mark.parametrize(
    "narrative",
    [
        "THREE CARS DERAILED. A BROKEN RAIL WAS RULED OUT.",
        "THREE CARS DERAILED. NO EVIDENCE OF A BROKEN RAIL WAS FOUND.",
        "THREE CARS DERAILED. CAUSE IS UNDER INVESTIGATION.",
        "THREE CARS DERAILED, DAMAGING A SWITCH AND 200 FEET OF TRACK.",
    ],
)
def test_denials_damage_and_open_inquiries_are_no_causes(narrative):
    assert told(read(narrative)) == [("broken-rail", "coded", "coded")]


def test_a_link_comes_from_the_narratives_words():
    report = read("THE CREW FAILED TO APPLY SUFFICIENT HAND BRAKES, RESULTING IN A RUN THROUGH SWITCH.", "H018")
    modes = {factor.id: factor.mode for factor in report.factors}
    assert [(modes[link.cause], modes[link.effect]) for link in report.links] == [
        ("unsecured-equipment", "run-through-switch")
    ]


def column(store, query, name, **params):
    return [row[name] for row in store.query(query, params).rows]


def test_counts_stay_as_coded_and_lists_show_what_is_narrated(store):
    store.ingest(download(LEAD_IN + MOVED))
    assert column(store, "recurring-causes", "mode") == ["broken-rail"]
    assert column(store, "recurring-causes", "mode", narrated=True) == ["broken-rail", "switch-moved-under-train"]
    assert column(store, "accidents-by-cause", "basis") == ["coded", "narrated"]
    assert column(store, "accidents-by-cause", "basis", narrated=False) == ["coded"]
    assert column(store, "narrative-against-code", "quote") == [MOVED]
    assert f"UP: {LEAD_IN}" in run("show", ID, "--store", store.path).stdout


def test_a_narrative_that_bears_out_its_code_is_no_disagreement(store):
    store.ingest(download(f"{MOVED} {BROKEN}"))
    assert column(store, "narrative-against-code", "id") == []


def test_filters_by_month_track_and_service(store):
    store.ingest(download(BROKEN, **{"Track Type Code": "1", "Equipment Type Code": "3"}))
    assert column(store, "accidents", "id", month=[3, 4], track="main", service="passenger") == [ID]
    for other in ({"month": 4}, {"track": "yard"}, {"service": "freight"}):
        assert column(store, "accidents", "id", **other) == []


def test_an_unknown_total_is_not_zero(store):
    store.ingest(download(BROKEN, **{"Total Persons Killed": ""}))
    assert store.query("totals").rows == [
        {"source": "fra", "accidents": 1, "killed": None, "injured": 2, "killed_unknown": 1, "injured_unknown": 0}
    ]


def test_each_step_of_a_table_is_metered(store):
    steps = {}
    store.ingest(download(BROKEN), meter=lambda doing, done, total: steps.update({doing: total}))
    assert steps == {"Reading rows": 2, "Storing accidents": 1, "Indexing accidents": 1}
