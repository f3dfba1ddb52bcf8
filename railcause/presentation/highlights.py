"""Where an accident's evidence stands in its text."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import TypeVar

from railcause.common.wording import link_text, one_line
from railreports.records import Evidence, Report

Tag = TypeVar("Tag")


def pieces(text: str, spans: Iterable[tuple[int, int, Tag]]) -> Iterator[tuple[str, list[Tag]]]:
    """The whole text, cut wherever a span starts or ends, each piece with the tags of the spans that cover it."""
    spans = list(spans)
    cuts = {0, len(text), *(min(edge, len(text)) for start, end, _ in spans for edge in (start, end))}
    for left, right in pairwise(sorted(cuts)):
        yield text[left:right], [tag for start, end, tag in spans if start <= left and right <= end]


def all_evidence(report: Report) -> list[Evidence]:
    """That of the factors first."""
    attested = (
        report.factors, report.findings, report.links, report.observations, report.signals, report.installations,
        report.safeguards, report.rules, report.recommendations, report.reiterated, report.overruns, report.trains,
        report.people,
    )  # fmt: skip
    passages = [evidence for things in attested for thing in things for evidence in thing.evidence]
    for person in report.people:
        passages += [*person.statements, *person.experience_evidence, *person.on_duty_evidence, *person.awake_evidence]
    return passages


def find_quote(report: Report, quote: str) -> Evidence | None:
    """The passage behind a quote in a query's result."""
    passages = [(evidence.quote, evidence) for evidence in all_evidence(report)]
    passages += [(finding.text, finding.evidence[0]) for finding in report.findings]
    passages += [(advice.text, advice.evidence[0]) for advice in (*report.recommendations, *report.reiterated)]
    passages += [(words, link.evidence[0]) for link in report.links if (words := link_text(link))]
    return next((evidence for words, evidence in passages if one_line(words) == one_line(quote)), None)
