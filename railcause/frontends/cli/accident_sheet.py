"""One accident laid out for the terminal."""

import shutil
import textwrap
from collections.abc import Iterable

import typer

from railcause.common.wording import (
    RETELLING_NOTICE,
    accident_title,
    capitalised,
    footing,
    involvement,
    one_line,
    provenance,
    standing,
    whereabouts,
)
from railcause.frontends.cli.terminal import printable
from railcause.graph.joins import causal_links
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.facts import facts_by_kind
from railcause.presentation.narrative import (
    causal_chains,
    factors_in_causal_order,
    findings_by_level,
    is_coded,
    summary_fields,
)
from railreports.records import Evidence, Factor, Finding, Link, Recommendation, Report
from railreports.sources.fra.narratives import narratives_in


def print_accident(report: Report, text: str) -> None:
    typer.secho(printable(f"{report.id}  {accident_title(report)}"), bold=True)
    if report.retelling:
        typer.secho(RETELLING_NOTICE, fg="yellow")
    for label, value in summary_fields(report).items():
        print(_wrapped(f"{label}: {value}", 2))
    told = narratives_in(text) if is_coded(report) else []
    _section("Narrative", (_wrapped(f"{railroad}: {narrative}", 2) for railroad, narrative in told))
    _section("Causal chain", (f"  {' -> '.join(chain)}" for chain in causal_chains(report)))
    _section("Links", (_link(*link) for link in causal_links(report)))
    for level, listed in findings_by_level(report):
        _section(capitalised(level), (_finding(*item) for item in listed))
    _section("Causes", (_factor(factor, report) for factor in factors_in_causal_order(report) if not factor.finding))
    _section(
        "Not counted as causes", (_factor(one, report) for one in report.factors if not (one.is_causal or one.finding))
    )
    for kind, facts in facts_by_kind(report).items():
        _section(kind, ("\n".join((_wrapped(words, 2), *_quotes(evidence))) for words, evidence in facts))
    _section("Recommendations", map(_recommendation, report.recommendations))
    _section("Recommendations reiterated", map(_recommendation, report.reiterated))
    _section("Corrections", (_wrapped(f"{c.id}  {c.time}  {c.change}. {c.note}", 2) for c in report.corrections))
    _section("Warnings", (_wrapped(warning, 2) for warning in report.warnings))


def _section(title: str, items: Iterable[str]) -> None:
    if body := "\n".join(items):
        typer.secho(f"\n{title}", bold=True)
        typer.echo(body)


def _link(link: Link, cause: Factor, effect: Factor) -> str:
    ends = " -> ".join(failure_modes()[factor.mode].label for factor in (cause, effect))
    rule = [_wrapped(link.rule, 6)] if link.rule else []
    return "\n".join((_wrapped(f"{ends} ({footing(link)})", 2), *rule, *_quotes(link.evidence)))


def _finding(finding: Finding, factors: list[Factor]) -> str:
    under = f" (under {finding.parent})" if finding.parent else ""
    words = _wrapped(f"{finding.id}{under} “{finding.text}” ({whereabouts(finding.evidence[0])})", 2)
    modes = [_heading(factor, 6) for factor in factors] or (["      no mode fits"] if finding.is_causal else [])
    return "\n".join((words, *modes))


def _heading(factor: Factor, indent: int) -> str:
    name = f"{' ' * indent}{factor.id}  {failure_modes()[factor.mode].label} [{factor.mode}] ({standing(factor)})"
    how = provenance(factor)
    return typer.style(name, fg="cyan") + (f"\n{_wrapped(how, indent + 4)}" if how else "")


def _factor(factor: Factor, report: Report) -> str:
    involved = involvement(factor, report)
    return "\n".join((_heading(factor, 2), *([_wrapped(involved, 6)] if involved else []), *_quotes(factor.evidence)))


def _recommendation(advice: Recommendation) -> str:
    words = _wrapped(f"{advice.number}  {advice.text}" if advice.number else advice.text, 2)
    modes = "; ".join(failure_modes()[mode].label for mode in advice.modes)
    details = {"To": advice.addressee, "Addresses": modes}
    return "\n".join((words, *(_wrapped(f"{lead}: {value}", 6) for lead, value in details.items() if value)))


def _quotes(passages: list[Evidence]) -> list[str]:
    return [_wrapped(f"“{evidence.quote}” ({whereabouts(evidence)})", 6) for evidence in passages]


def _wrapped(text: str, indent: int) -> str:
    width = min(shutil.get_terminal_size((120, 24)).columns, 120)
    return textwrap.fill(
        one_line(printable(text)), max(width, 40), initial_indent=" " * indent, subsequent_indent=" " * (indent + 1),
        break_on_hyphens=False, break_long_words=False,
    )  # fmt: skip
