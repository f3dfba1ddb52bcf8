"""The questions on signals, rules and crews, and the other views of those facts, on invented records of the boards."""

import pandas
import pytest
from msgspec.structs import replace

import railcause
from board_facts import BOARDS
from commands import railcause as run
from four_accidents import factor, said
from library_calls import table
from railcause.graph import joins
from railcause.presentation.highlights import all_evidence
from railcause.storage.changes import change
from railcause.storage.outcomes import NO_FACT_CHANGED, Change
from railreports.records import Observation, Overrun, Safeguard

RAIB = BOARDS[0]
EXPECTED = {
    "signal-overruns": [
        ("raib", "raib-1", "2006-02-09", "passed at stop", "A3", "6Z41", "A1: approach → A3: stop", 150.5, 9.5, 22,
         "none", None, None, "ran too fast", "steam", "lamp", "no stop"),
        ("fra", "fra-2", "2012-01-01", "passed at stop", None, None, None, None, 11.25, None, "cab signals", True,
         "H221", "H221", None, None, None),
        ("fra", "fra-3", "2013-01-01", "signal not obeyed", *[None] * 8, "H222", "ran", None, None, None),
    ],
    "misread-aspects": [
        ("raib-1", "2006-02-09", None, None, "said", "raib", "A3", "stop", "proceed", "Driver", None, "showed", "said"),
    ],
    "rules-broken": [
        ("calling-signals", "stated", 2, "tsb", "tsb-1", "2009-03-03", "CROR", "34", "said", None),
        ("calling-signals", "stated", 2, "raib", "raib-1", "2006-02-09", "Rule Book", "S7", "again", None),
        (None, "stated", 1, "tsb", "tsb-1", "2009-03-03", "CROR", "999", "flaw", None),
        ("flag-protection", "inferred", 1, "tsb", "tsb-1", "2009-03-03", "CROR", "35", "fit", None),
        ("obeying-signals", "coded", 2, "fra", "fra-2", "2012-01-01", None, "H221", "H221", None),
        ("obeying-signals", "coded", 2, "fra", "fra-3", "2013-01-01", None, "H222", "ran", None),
    ],
    "crew-hours": [
        ("raib", "raib-1", "2006-02-09", "engineer", "Driver", "6Z41", 9.5, 22, 12, "primary, found", "yes", "steam",
         "lamp", "tested", "gremlins"),
        ("raib", "raib-1", "2006-02-09", "engineer", "Driver", "1A23", 2, None, None, "primary, found", "no", "fit",
         None, None, "gremlins"),
        ("tsb", "tsb-1", "2009-03-03", "conductor", "Conductor", None, None, 5, None, "ruled-out, found", "no", "lamp",
         "lamp", None, "tested"),
        ("fra", "fra-2", "2012-01-01", "engineer", None, None, 11.25, None, None, "contributing, coded", *[None] * 4,
         "T201"),
        ("fra", "fra-2", "2012-01-01", "conductor", None, None, 3, None, None, "contributing, coded", *[None] * 4,
         "T201"),
        ("fra", "fra-3", "2013-01-01", "engineer", None, None, 1, None, None, "no finding", *[None] * 5),
    ],
    "safeguard-gap-accidents": [
        ("train-control", "absent", "raib-1", "2006-02-09", None, None, "no stop", "no", "raib"),
        ("train-control", "ineffective", "fra-2", "2012-01-01", None, None, "flaw", "yes", "fra"),
        ("vigilance-device", "ineffective", "raib-1", "2006-02-09", None, None, "flaw", "no", "raib"),
    ],
    "recommendations": [
        ("raib-1", "2006-02-09", "fatigue", 0, 0, "Plan rosters", 1, "", "raib", "1", "The operator", "no"),
        ("raib-1", "2006-02-09", "fatigue", 0, 0, "Screen drivers", 1, "", "raib", "4", "The regulator", "yes"),
    ],
}  # fmt: skip


@pytest.mark.parametrize("name", EXPECTED)
def test_rows(board_facts, name):
    assert table(board_facts.query(name)) == EXPECTED[name]


def test_gaps_are_counted_for_each_source(board_facts):
    rows = board_facts.query("safeguard-gaps").rows
    assert [(row["raib"], row["fra"], row["causal"], row["example"], row["quote"]) for row in rows] == [
        (1, 0, 0, "raib-1", "no stop"), (0, 1, 1, "fra-2", "flaw"), (1, 0, 0, "raib-1", "flaw"),
    ]  # fmt: skip


def test_later_accidents_are_of_the_same_country(board_facts):
    assert [row["later"] for row in board_facts.query("later-accidents", {"id": "raib-1"}).rows] == ["raib-2"]


def test_an_overrun_makes_the_class_whatever_the_findings(board_facts):
    assert board_facts.sparql('ASK { ?a rc:id "raib-1" ; a rc:SignalOverrunAccident }').rows == [{"answer": True}]


@pytest.mark.parametrize(
    ("params", "words"),
    [
        ({}, "2 of 3 reports (TSB 1 of 1, RAIB 1 of 2) and 0 of 2 FRA records"),
        ({"country": "GB", "from": 2010}, "0 of 1 report"),
    ],
)
def test_an_answer_says_what_it_rests_on_even_when_empty(board_facts, params, words):
    assert board_facts.query("rules-broken", params).notes[0].startswith(f"Rules were read in {words}. ")


def test_a_query_cannot_rest_on_an_unknown_fact(board_facts, tmp_path):
    (path := tmp_path / "q.rq").write_text("# rests on: luck\nASK {}")
    with pytest.raises(railcause.UsageError, match="cannot rest on 'luck'"):
        board_facts.query(path)


def test_nothing_is_guessed_of_an_overrun_by_an_unknown_one_of_two_trains():
    overrun = Overrun("A3", None, None, said("ran"))
    assert (joins.approach(RAIB, overrun), joins.driver(RAIB, overrun)) == ("A3: stop", None)


def test_an_account_that_any_finding_bears_out_is_not_contradicted():
    earlier = Observation("A3", "proceed", "report", said("fit"))
    assert joins.contradictions(replace(RAIB, observations=[earlier, *RAIB.observations])) == {}


@pytest.mark.parametrize(("signals", "accounts"), [([], [4]), (["A3"], [4]), (["A1"], [])])
def test_a_misreading_is_of_the_signal_that_its_cause_names(signals, accounts):
    assert joins.misreadings(RAIB, factor(2, "misread-aspect", "primary", "found", "ran", signals=signals)) == accounts


def test_one_system_without_another_is_train_control_in_part():
    both = [Safeguard("train-control", "present", said("fit")), *RAIB.safeguards]
    assert joins.train_control(replace(RAIB, safeguards=both)) == ("in part", both[1])


def test_show_gives_each_fact_with_its_quote(board_facts):
    shown = " ".join(run("show", "raib-1", "--store", board_facts.path).stdout.split())
    for words in (
        "Train 6Z41 passed signal A3 at stop, by 150 m “ran too fast”",
        "Signal A3: proceed, according to Driver “said”",
        "Driver, train 6Z41: 22 hours awake “lamp”",
        "Rule S7, Rule Book, calling signals, breach stated “again”",
        "Vigilance device: ineffective “flaw”",
        "Recommendations reiterated 4 Screen drivers To: The regulator",
    ):
        assert words in shown


def test_the_exports_keep_each_quote_with_its_fact(board_facts, tmp_path):
    board_facts.export(tmp_path, "csv", ids=["raib-1"])
    driver = pandas.read_csv(tmp_path / "people.csv").iloc[0]
    node = board_facts.to_networkx().nodes["accident/raib-1/person/p1"]
    for row in (driver, node):
        quotes = [row[f"{fact}quote"] for fact in ("", "experience_", "on_duty_", "awake_")]
        assert quotes == ["said", "tested", "steam", "lamp"]
    assert list(pandas.read_csv(tmp_path / "overruns.csv").distance_m) == [150.5]
    assert list(pandas.read_csv(tmp_path / "reiterated.csv").addressee) == ["The regulator"]


def test_the_new_passages_are_evidence_and_not_facts():
    assert {"ran", "ran too fast", "tested", "steam"} <= {passage.quote for passage in all_evidence(RAIB)}
    requoted = replace(RAIB, people=[replace(RAIB.people[0], awake_evidence=said("fit")), RAIB.people[1]])
    assert change(RAIB, requoted) == Change(RAIB.id, NO_FACT_CHANGED)
    assert change(RAIB, replace(RAIB, overruns=[])) == Change(RAIB.id, "1 overrun fewer")
