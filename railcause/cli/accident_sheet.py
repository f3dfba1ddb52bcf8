"""One accident laid out for the terminal."""

import shutil
import textwrap
from collections.abc import Iterable

import typer

from railcause.cli.terminal import printable
from railcause.graph.vocabulary import failure_modes
from railcause.presentation.narrative import causal_chains, factors_in_causal_order, summary_fields
from railcause.wording import RETELLING_NOTICE, accident_title, one_line, standing, whereabouts
from railreports.records import Factor, Report


def print_accident(report: Report) -> None:
    typer.secho(printable(f"{report.id}  {accident_title(report)}"), bold=True)
    if report.retelling:
        typer.secho(RETELLING_NOTICE, fg="yellow")
    for label, value in summary_fields(report).items():
        print(_wrapped(f"{label}: {value}", 2))
    _section("Causal chain", (f"  {' -> '.join(chain)}" for chain in causal_chains(report)))
    _section("Causes", map(_factor, factors_in_causal_order(report)))
    _section("Not counted as causes", (_factor(factor) for factor in report.factors if not factor.is_causal))
    _section("Recommendations", (_wrapped(recommendation.text, 2) for recommendation in report.recommendations))
    _section("Corrections", (_wrapped(f"{c.id}  {c.time}  {c.change}. {c.note}", 2) for c in report.corrections))
    _section("Warnings", (_wrapped(warning, 2) for warning in report.warnings))


def _section(title: str, items: Iterable[str]) -> None:
    if body := "\n".join(items):
        typer.secho(f"\n{title}", bold=True)
        typer.echo(body)


def _factor(factor: Factor) -> str:
    heading = f"  {factor.id}  {failure_modes()[factor.mode].label} [{factor.mode}] ({standing(factor)})"
    quotes = (_wrapped(f"“{evidence.quote}” ({whereabouts(evidence)})", 6) for evidence in factor.evidence)
    return "\n".join((typer.style(heading, fg="cyan"), *quotes))


def _wrapped(text: str, indent: int) -> str:
    width = min(shutil.get_terminal_size((120, 24)).columns, 120)
    return textwrap.fill(
        one_line(printable(text)), max(width, 40), initial_indent=" " * indent, subsequent_indent=" " * (indent + 1),
        break_on_hyphens=False,
    )  # fmt: skip
