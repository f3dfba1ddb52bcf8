import csv
import io
import shlex

import pytest
from lxml import etree
from PIL import Image

import railcause
from commands import railcause as run
from hostile import HOSTILE, hostile_store


def words(figure):
    return " ".join(etree.fromstring(figure.to_bytes("svg")).itertext())


def rows(figure):
    return list(csv.DictReader(io.StringIO(figure.to_bytes("csv").decode("utf-8-sig"))))


@pytest.mark.parametrize(
    ("name", "params", "drawn", "count"),
    [
        ("compare", {"railroad": "CSX"}, "Ratio of shares", 3),
        ("trend", {"mode": "signal-not-obeyed"}, "not in the store", 10),
        ("history", {"mode": "misread-aspect"}, "not recorded by this source", 1),
        ("map", {"mode": "broken-rail"}, "Track and structures", 2),
        ("causes-over-time", {}, "partial year", 27),
        ("recurring-causes", {}, "Wheel defect", 3),
    ],
)
def test_a_figure_carries_its_title_filters_sources_and_state(decade, name, params, drawn, count):
    figure = decade.figure(name, params | {"kind": "derailment"})
    text = words(figure)
    for expected in (figure.title, drawn, "Kind: derailment", "FRA accident records", railcause.__version__):
        assert expected in text
    assert decade.state() in figure.citation
    assert len(rows(figure)) == count


def test_a_modes_table_bears_its_own_name(decade):
    assert {row["mode"] for row in rows(decade.figure("trend", {"mode": "broken-rail"}))} == {"broken-rail"}


def test_the_map_says_what_it_cannot_show(four, samples):
    assert "Not on the map, for lack of coordinates: 3 of the ICC." in words(four.figure("map"))
    with pytest.raises(railcause.RailcauseError, match=r"nothing to draw.*TSB in Canada"):
        samples.figure("map")


def test_the_network_is_drawn(four):
    assert len(rows(figure := four.figure("causal-links"))) == 3
    assert "Misread aspect" in words(figure)


def test_an_accidents_diagram_is_written_without_graphviz_on_the_path(linked, elsewhere, monkeypatch):
    monkeypatch.setenv("PATH", "")
    run("figure", "why-because", "-p", "id=raib-11", "-o", "a.png", "--store", linked.path)
    assert Image.open("a.png").width > 1500
    figure = linked.figure("why-because", {"id": "raib-11"})
    assert (words(figure).count("Fatigue"), words(figure).count("probable")) == (1, 1)
    assert [row["quote"] for row in rows(figure)] == ["steam", "no stop … no lock", "flaw", "gremlins", "again"]


def test_users_words_stay_text_in_a_diagram(tmp_path):
    store, place = hostile_store(tmp_path), '<b>&lt; "\\N" \\\\ é\\'
    store.corrections.set_field("icc-8102", "place", place)
    for accident, typed in (("icc-8101", HOSTILE), ("icc-8102", place)):
        drawn = "".join(words(store.figure("why-because", {"id": accident})).split())
        assert drawn.count(typed.replace(" ", "")) == 2  # in the title and in the box


@pytest.mark.parametrize(
    ("name", "params", "message"),
    [
        ("map", {"squares": 0}, "1 or more"),
        ("trend", {"mode": "signal-not-obeyed"}, "shows one source"),
        ("why-because", {}, "one accident"),
        ("why-because", {"id": "icc-1,icc-2"}, "one accident"),
        ("warnings", {}, "no numbers"),
    ],
)
def test_what_cannot_be_drawn_is_refused(four, name, params, message):
    with pytest.raises(railcause.UsageError, match=message):
        four.figure(name, params)


def test_users_words_stay_text_and_the_state_follows_the_store(tmp_path):
    store = hostile_store(tmp_path)
    figure = store.figure("accidents-by-railroad", {"railroad": HOSTILE})
    assert "<script>" in words(figure)
    assert b"<script" not in figure.to_bytes("svg")
    store.corrections.confirm("icc-8101", "broken-rail")
    assert store.state() not in figure.citation


def test_the_command_writes_each_file_and_prints_the_citation(four, elsewhere):
    done = run("figure", "recurring-causes", "-o", "a.png", "-o", "a.csv", "--store", four.path)
    assert Image.open("a.png").width > 1500
    assert done.stdout.startswith("Recurring causes. Filters: none. Measure: Accidents. Sources: ICC")
    assert "not 'gif'" in run("figure", "totals", "-o", "a.gif", "--store", four.path, expect=2).stderr
    assert sorted(path.name for path in elsewhere.iterdir()) == ["a.csv", "a.png"]


def test_a_comparison_draws_the_causes_that_one_side_lacks(decade):
    for railroad, mark in (("CSX", "(none here)"), ("Union Pacific", "(none in the rest)")):
        assert f"Signal not obeyed {mark}" in words(decade.figure("compare", {"railroad": railroad}))


def test_a_citation_gives_the_command_that_draws_the_same_figure(decade, elsewhere):
    params = {"railroad": "Union Pacific", "from": 2004}
    figure = decade.figure("compare", params, within=["from"])
    assert "Both sides: From: 2004." in figure.citation
    assert rows(figure) != rows(decade.figure("compare", params))
    command = shlex.split(figure.citation.partition("To draw it again: railcause ")[2])
    assert run(*command, "-o", "a.csv", "--store", decade.path).stdout.strip() == figure.citation
    assert (elsewhere / "a.csv").read_bytes() == figure.to_bytes("csv")
