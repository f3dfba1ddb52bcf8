from copy import deepcopy

import pytest
from msgspec.structs import replace

from commands import railcause
from four_accidents import factor, said
from linked import LINKED
from railcause.common.wording import provenance
from railcause.presentation.diagram import to_dot
from railcause.presentation.why_because import WhyBecause
from railreports.records import Link


def test_the_factors_of_a_mode_share_a_box_and_only_a_chains_end_meets_the_accident():
    graph = WhyBecause(LINKED[0])
    assert list(graph.paths()) == [["f1", "f2", "f4", "f5"], ["f1", "f2", "f5"]]
    assert graph.last == ["f5"]


def test_modes_that_lead_to_each_other_still_meet_the_accident():
    report = deepcopy(LINKED[0])
    report.links = [Link("f2", "f4", "text", said("fit")), Link("f4", "f3", "text", said("fit"))]
    assert [path for path in WhyBecause(report).paths() if path[1:]] == [["f2", "f4"], ["f4", "f2"]]


def test_stated_hedged_and_ruled_links_are_drawn_apart():
    assert '"f1" -> "f2" [style=solid];' in to_dot(LINKED[0])
    assert '"f2" -> "f4" [style=solid, arrowhead=empty' in to_dot(LINKED[0])
    assert '"f2" -> "f3" [style=dashed];' in to_dot(LINKED[1])


def test_show_prints_each_link_with_its_quotes_or_its_rule(linked):
    def shown(accident):
        return " ".join(railcause("show", accident, "--store", linked.path).stdout.split())

    assert "Misread aspect (in the report's words, probable) “no stop” (characters 58-65) “no lock”" in shown("raib-11")
    assert "Signal not obeyed (by a rule of railroading) A crew acts on what it sees." in shown("tsb-11")


@pytest.mark.parametrize(
    ("changes", "is_shown"),
    [
        ({}, True),
        ({"role": "noted"}, True),
        ({"role": "aggravating"}, False),
        ({"role": "ruled-out"}, False),
        ({"finding": None}, False),
        ({"finding": None, "basis": "narrated"}, False),
    ],
)
def test_a_percentage_is_shown_only_where_it_was_calibrated(changes, is_shown):
    read = factor(1, "fatigue", "primary", "found", "ran", finding="n1", method="model", confidence=0.95)
    assert provenance(replace(read, **changes)) == "by the model alone" + ", 95% sure" * is_shown
