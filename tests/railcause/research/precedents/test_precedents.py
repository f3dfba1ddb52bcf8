import csv
import io
import json
import subprocess

import pytest
from msgspec.structs import replace

import railcause
from commands import railcause as run
from file_formats import as_docx, as_html, as_pdf
from form54 import ID, LEAD, STORY, table
from four_accidents import ERIE, REPORTS, WABASH, factor, said, store_of
from invented import report_text, write_report
from railreports.records import Recommendation, Report

OVERRUN = "the train passed a signal at danger"


def ids(found):
    return [hit.id for hit in found.hits]


def accident(number, *modes, **fields):
    factors = [factor(place, mode, "primary", "found", "flaw") for place, mode in enumerate(modes, 1)]
    return Report(id=f"icc-{number}", file="x.txt", factors=factors, **fields)


def test_a_hit_has_its_reasons_its_quote_and_its_recommendations(four):
    found = four.precedents("a passenger train derailed after it passed a signal at danger")
    first = found.hits[0]
    assert (ids(found), found.total) == (["icc-1", "icc-2", "fra-1"], 3)
    assert first.why.startswith("Same cause: signal not obeyed (primary, found). Same kind: derailment.")
    assert four.text("icc-1")[first.evidence.start : first.evidence.end] == first.quote == "ran"
    assert ([one.text for one in first.recommendations], first.aimed) == (["Fit train stops"], 1)
    assert found.notes[0] == "Signal not obeyed is a cause of 2 investigated accidents and 1 FRA record in the store."


def test_the_summary_counts_the_listed_hits_alone(four):
    assert four.precedents(OVERRUN).shared_causes == {"signal-not-obeyed": ["icc-1", "icc-2", "fra-1"]}
    cut = four.precedents(OVERRUN, limit=2)
    assert (cut.shared_causes, cut.total) == ({"signal-not-obeyed": ["icc-1", "icc-2"]}, 3)
    assert cut.shared_recommendations == {"signal-not-obeyed": ["icc-1"]}


def test_recommendations_aimed_at_the_matching_cause_come_first_and_lift_their_report(tmp_path):
    advice = [Recommendation(mode, said("fit"), [mode]) for mode in ("fatigue", "broken-rail")]
    both = ("broken-rail", "fatigue")
    store = store_of(tmp_path, [accident(1, *both), accident(2, *both, recommendations=advice)])
    first = store.precedents("a rail broke").hits[0]
    assert (first.id, [one.text for one in first.recommendations]) == ("icc-2", ["broken-rail", "fatigue"])


def test_the_taxonomy_counts_both_ways(tmp_path):
    store = store_of(tmp_path, [accident(1, "impairment"), accident(2, "fatigue"), accident(3, "intoxication")])
    found = store.precedents("the driver fell asleep")
    assert ids(found) == ["icc-2", "icc-1"]
    assert found.hits[1].why.startswith("A broader cause: ")
    assert len(store.precedents("impairment").hits) == 3


def test_kind_and_equipment_decide_between_equal_causes(tmp_path):
    guarded = accident(3, "excessive-speed", safeguards=REPORTS[0].safeguards)
    store = store_of(
        tmp_path, [accident(1, "excessive-speed"), accident(2, "excessive-speed", kind="derailment"), guarded]
    )
    assert ids(store.precedents("the train was speeding and derailed"))[0] == "icc-2"
    assert ids(store.precedents("the train was speeding despite its cab signals"))[0] == "icc-3"


def test_the_text_decides_between_equal_causes_in_either_dialect(store, tmp_path):
    store.ingest(write_report(tmp_path, "1.txt"))
    store.ingest(write_report(tmp_path, "2.txt", number=8102, date="May 2, 1950", cause="a broken rail at a switch"))
    assert ids(store.precedents("a rail broke near the points")) == ["icc-8102", "icc-8101"]


def test_forms_do_not_swamp_an_investigation(tmp_path):
    forms = [replace(REPORTS[3], id=f"fra-{number}") for number in range(60)]
    store = store_of(tmp_path, [*forms, accident(1, "broken-rail")])
    assert ids(store.precedents("a rail broke and the train derailed", limit=1)) == ["icc-1"]
    assert ids(store.precedents("a rail broke", {"source": "fra"}, limit=1)) == ["fra-0"]
    assert ids(store.precedents("a rail broke", limit=None))[:10] == ids(store.precedents("a rail broke"))


def test_an_fra_record_quotes_its_narrative_and_never_railcauses_label(store):
    silent = LEAD | {"INCDTNO": "9", "INCDTNO3": "9", "NARR1": "", "NARR2": "", "NARRLEN": "0"}
    store.ingest(("form54.csv", table(LEAD, silent)))
    assert {hit.id: hit.quote for hit in store.precedents("wide gauge").hits} == {ID: STORY, "fra-UP9-201503": None}


@pytest.mark.parametrize(
    ("text", "params", "expected"),
    [
        (OVERRUN, {"state": "OH"}, ["icc-2"]),
        (OVERRUN, {"railroad": ERIE, "fault": True}, ["icc-1"]),
        (OVERRUN, {"railroad": WABASH, "fault": True}, []),
        ("misread aspect", {}, ["icc-1"]),
        ("misread aspect", {"hedged": False}, []),
        ("excessive speed", {}, []),
        ("excessive speed", {"narrated": True}, ["fra-1"]),
        ("false clear", {}, []),  # ruled out
    ],
)
def test_only_the_causes_that_the_filters_leave_are_matched(four, text, params, expected):
    assert [hit.id for hit in four.precedents(text, params).hits if hit.why.startswith("Same cause")] == expected


def test_without_a_cause_words_find_the_hits_and_are_never_operators(store, tmp_path):
    store.ingest(write_report(tmp_path, discussion="Pigeons nested in the\nviaduct."))
    (hit,) = store.precedents('pigeons" NEAR( text:* \x00\ud800').hits
    assert hit.why.startswith("No cause in common")
    assert hit.quote.endswith("Pigeons nested in the viaduct.")
    assert store.text(hit.id)[hit.evidence.start : hit.evidence.end] == hit.evidence.quote
    assert store.precedents("bananas").hits == []


def test_corrections_and_removals_are_heeded_at_once(store, tmp_path):
    assert store.precedents("a rail broke").hits == []
    store.ingest(write_report(tmp_path, "1.txt"), write_report(tmp_path, "2.txt", number=8102, date="May 2, 1950"))
    assert len(store.precedents("a rail broke").hits) == 2
    rejection = railcause.open_store(store.path).corrections.reject("icc-8101", "f1")
    assert ids(store.precedents("a rail broke")) == ["icc-8102"]
    store.corrections.undo(rejection.id)
    store.remove("icc-8102")
    assert ids(store.precedents("a rail broke")) == ["icc-8101"]


def test_a_read_only_store(tmp_path):
    path = store_of(tmp_path / "store").path
    subprocess.run(["chmod", "-R", "a-w", path], check=True)
    try:
        assert ids(railcause.open_store(path).precedents(OVERRUN, {"state": "OH"})) == ["icc-2"]
    finally:
        subprocess.run(["chmod", "-R", "u+w", path], check=True)


def test_a_draft_is_not_its_own_precedent(store, tmp_path):
    store.ingest(write_report(tmp_path, "1.txt"), write_report(tmp_path, "2.txt", number=8102, date="May 2, 1950"))
    found = store.precedents(report_text())
    assert (ids(found), found.notes[0]) == (["icc-8102"], "The text is a report of icc-8101, which is left out.")


def test_the_command_on_the_samples(elsewhere):
    done = run("precedents", "the engineer misread a signal", "--limit", "3")
    assert done.stdout.index("Causes that they share") < done.stdout.index(". icc-2499: Derailment at Grand Trunk")
    assert "Do not cite the quotes" in done.stdout


def test_each_row_of_csv_and_json_has_the_id(four):
    call = ("precedents", OVERRUN, "--store", four.path, "-p", "source=icc", "--format")
    rows = list(csv.DictReader(io.StringIO(run(*call, "csv").stdout)))
    assert [row["id"] for row in rows] == ["icc-1", "icc-2"]
    assert rows[0]["recommendations"] == "Recommendation, aimed at signal not obeyed: Fit train stops"
    done = run(*call, "json")
    assert [row["id"]["value"] for row in json.loads(done.stdout)["results"]["bindings"]] == ["icc-1", "icc-2"]
    assert "Signal not obeyed: 2 of 2 (no. 1, 2)" in done.stderr
    assert "Signal not obeyed: 1 of 2 (no. 1)\n    No. 1: “Fit train stops”" in done.stderr


@pytest.mark.parametrize(("name", "write"), [("a.docx", as_docx), ("a.pdf", as_pdf), ("a.html", as_html)])
def test_a_draft_in_a_file(four, tmp_path, name, write):
    content = write(report_text())
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    assert "1. fra-1: " in run("precedents", "--file", tmp_path / name, "--store", four.path).stdout


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ((), 2, "give an account"),
        (("words", "--file", "empty.txt"), 2, "not both"),
        (("--file", "empty.txt"), 1, "empty.txt: the file is empty"),
        (("--file", "absent.txt"), 1, "absent.txt: no such file"),
        (("--file", "."), 2, "one draft report"),
        (("--file", "form54.csv"), 2, "not a table"),
        (("words", "-p", "colour=red"), 2, "no parameter 'colour'"),
    ],
)
def test_wrong_calls(four, elsewhere, arguments, status, message):
    (elsewhere / "empty.txt").touch()
    assert message in run("precedents", *arguments, "--store", four.path, expect=status).stderr
