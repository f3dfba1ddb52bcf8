import json
from collections import Counter
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings, strategies

import railcause
from commands import railcause as run
from four_accidents import ERIE, WABASH
from question_scoring import outcomes, pair_outcomes
from railcause.graph.vocabulary import synonyms
from railcause.research.questions import lexicon, names
from railcause.research.questions.understanding import understand

LABELLED = Path(__file__).parents[3] / "labelled" / "questions"


@pytest.mark.parametrize(("name", "least_right", "most_wrong"), [("tuned", 0.95, 0.02), ("unseen", 0.8, 0.08)])
def test_the_labelled_questions(name, least_right, most_wrong):
    tally = Counter(outcome for _, outcome, _ in outcomes(LABELLED / f"{name}.jsonl"))
    print(name, tally)
    assert tally["right"] >= least_right * tally.total()
    assert tally["wrong"] <= most_wrong * tally.total()


@pytest.mark.parametrize(
    "question",
    [
        "derailments not on CSX", "causes outside Texas", "which states had no deaths", "broken rails on curves",
        "every cause but speeding", "fatal or in Ohio", "broken rails in tunnels", "who won the cup in 1950",
        "which railroad is safest", "hot boxes per million miles", "causes on the Atlantis Southern", "", "x" * 600,
    ],
)  # fmt: skip
def test_what_has_no_faithful_answer_is_declined_with_questions_that_have_one(question):
    with pytest.raises(railcause.NotUnderstood) as declined:
        understand(question)
    assert declined.value.suggestions
    assert all(understand(other).query for other in declined.value.suggestions)


@pytest.mark.parametrize(("name", "least_answered"), [("pairs", 0.75), ("unseen-pairs", 0.5)])
def test_no_qualifier_is_dropped(name, least_answered):
    scored = list(pair_outcomes(LABELLED / f"{name}.jsonl"))
    assert [pair for pair, outcome, _ in scored if outcome == "same"] == []
    assert sum(outcome == "both answered" for _, outcome, _ in scored) >= least_answered * len(scored)


def test_what_the_query_cannot_meet_is_named():
    with pytest.raises(railcause.NotUnderstood, match="“fewest”"):
        understand("Which rules are broken in the fewest accidents?")


@pytest.mark.parametrize(
    ("question", "column", "cells"),
    [
        ("Which railroad had the most injuries?", "group", [WABASH, ERIE]),
        ("Which railroad had the most deaths?", "group", [ERIE, WABASH]),
        ("Top 1 states by injuries", "injured", [13]),
        ("How many accidents had deaths?", "accidents", [2]),
        ("Accidents caused by both a SPAD and a broken rail", "id", ["fra-1"]),
        ("SPADs not involving a broken rail in fog", "id", ["icc-2"]),
        ("What share of derailments were fatal?", "percent", [50, 0]),
        ("Compare SPADs on the Erie and the Wabash", "accidents", [2, 2]),
        ("How long had drivers been on duty in SPADs since 2000?", "hours_on_duty", [7.5]),
    ],
)
def test_the_common_kinds(four, question, column, cells):
    assert [row[column] for row in four.ask(question).result.rows] == cells


def test_a_part_of_a_cause_has_its_code_or_is_said_to_be_wider():
    assert understand("sun kinks").params["code"] == "T109"
    abroad = understand("sun kinks in Canada")
    assert "code" not in abroad.params
    assert "may be wider" in abroad.in_words


def test_no_synonym_is_read_as_another_cause():
    def read(phrase):
        meaning = lexicon.meaning_of(lexicon.stems_of(phrase))
        return meaning.value if meaning and meaning.name == "mode" else None

    assert {phrase for phrase, mode in synonyms().items() if read(phrase) not in (mode, None)} == set()
    assert list(map(read, ("SPADs", "hot boxes", "sun kink", "runaways"))) == [
        "signal-not-obeyed", "axle-or-bearing", "track-geometry", "unsecured-equipment",
    ]  # fmt: skip


WORDS = sorted(lexicon.known_words() | names.name_words())
FRAMES = ["why {}", "which accidents {}", "is {} rising", "{} by state", "what is unusual {}", "rules {}"]
PARTS = ["SPAD", "on CSX", "in 1948", "since 9999", "2020 13 45", "IN", "icc-1", "FRA", "winter", "'\"}", "1950s", "ß·"]


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(
    strategies.sampled_from(FRAMES),
    strategies.lists(strategies.sampled_from(PARTS) | strategies.sampled_from(WORDS) | strategies.text(), max_size=5),
)
def test_any_question_is_declined_or_gives_a_call_that_is_well_formed(frame, words):
    with suppress(railcause.NotUnderstood):
        read = understand(frame.format(" ".join(words)))
        assert read.query.partition(" ")[0] in read.command
        assert "SELECT" in read.sparql


def test_an_answer_can_be_adjusted(decade):
    answer = decade.ask("why do trains derail in Texas")
    assert (answer.query, answer.params) == ("recurring-causes", {"state": "TX", "kind": "derailment"})
    assert answer.result.rows[0]["mode"] == "wheel-defect"
    assert decade.ask("why do trains derail in Texas", {"state": "MN"}).result.rows[0]["mode"] == "broken-rail"
    assert decade.ask("why do trains derail in Texas", {"state": ""}).params == {"kind": "derailment"}


def test_the_command(decade):
    assert json.loads(run("ask", "--explain", "Where do rails break in winter?").stdout) == {
        "query": "causes-by-state",
        "params": {"mode": "broken-rail", "month": [12, 1, 2]},
    }
    done = run("ask", "Where do rails break in winter?", "--store", decade.path)
    assert done.stdout.splitlines()[2].split()[0] == "MN"
    assert "Understood as: Causes by state" in done.stderr
    assert "SELECT" in done.stderr
    declined = run("ask", "--explain", "accidents not in Ohio", expect=1)
    assert (declined.stdout, "You could ask" in declined.stderr) == ("", True)
