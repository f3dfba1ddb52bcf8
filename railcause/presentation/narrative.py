"""An accident's record arranged for reading: its summary and its chains of causes."""

from collections.abc import Iterator
from graphlib import TopologicalSorter
from itertools import groupby, islice

from railcause.common.resources import VERSION
from railcause.common.wording import accident_title, casualties, railroad_names, standing, train_title
from railcause.graph.vocabulary import concepts, failure_modes
from railcause.presentation.why_because import UNSURE, WhyBecause
from railreports.records import Factor, Finding, Report
from railreports.sources import GENERAL, Source, issuer_of, source_named

ADDRESS = "Address"
_MOST_CHAINS = 20


def summary_fields(report: Report) -> dict[str, str]:
    """The known fields, by label."""
    fields = {
        "Railroads": railroad_names(report),
        "County": report.county,
        "Time": report.time,
        "Weather": report.weather,
        "Trains": "; ".join(map(train_title, report.trains)),
        "Operation": report.operation,
        "Track": report.track,
        **_conditions(report),
        "Casualties": casualties(report),
        "Damage": None if report.damage is None else f"${report.damage:,}",
        "Coded cause" if is_coded(report) else "Stated cause": report.cause,
        ADDRESS: report.url,
    }
    return {label: value for label, value in fields.items() if value}


def _conditions(report: Report) -> dict[str, str]:
    """A count of 0 is left out, since nearly every accident has it."""

    def worded(*parts: tuple[str, object]) -> str:
        return ", ".join(words.format(value) for words, value in parts if value)

    point = report.latitude and f"{report.latitude}, {report.longitude}"
    signalled = {True: "signalled", False: "not signalled", None: None}[report.signalled]
    return {
        "Where": worded(("{} subdivision", report.subdivision), ("milepost {}", report.milepost), ("{}", point)),
        "Line": worded(("class {}", report.track_class), ("{}", signalled), ("{}", report.train_control)),
        "Light": worded(("{}", report.light), ("{} °F", report.temperature)),
        "Movement": worded(
            ("up to {} mph", report.highest_speed),
            ("{:,} tons", report.tons),
            ("remote control", report.remote_control),
        ),
        "Cars": worded(
            ("{} derailed", report.cars_derailed),
            ("{} with hazardous materials", report.hazardous_cars),
            ("{} releasing", report.cars_releasing),
        ),
        "Evacuated": worded(("{:,}", report.evacuated)),
        "Hours on duty": worded(("engineer {:g}", report.engineer_hours), ("conductor {:g}", report.conductor_hours)),
        "Positive tests": worded(
            ("alcohol {}", report.positive_alcohol_tests), ("drugs {}", report.positive_drug_tests)
        ),
    }


def report_name(report: Report) -> str:
    """The document behind the record: "ICC report 2499"."""
    name = " ".join(filter(None, (source_of(report).cited_as, _number(report))))
    name += f" of {report.issuer}" if report.source == GENERAL and report.issuer else ""
    name += "" if _number(report) or is_coded(report) else ", number not read"
    return f"retelling of {name}" if report.retelling else name


def source_of(report: Report) -> Source:
    return source_named(report.source)


def is_coded(report: Report) -> bool:
    return source_of(report).form == "codes"


def _number(report: Report) -> str:
    return str(report.reference or report.number or report.incident_key or "")


def citation(report: Report) -> str:
    subject = ", ".join(filter(None, (accident_title(report), railroad_names(report))))
    declared, number = source_of(report), _number(report)
    source = ", ".join(
        filter(
            None,
            (issuer_of(report) or "Issuer not read", declared.series, number and f"{declared.numbered_as} {number}"),
        )
    )
    if report.retelling:
        source = f"A retelling, not the original text, of: {source}"
    corrected = ", with a user's corrections" if report.corrections else ""
    address = f" <{report.url}>." if report.url else ""
    return f"{source}. {subject}.{address} Causes as classified by railcause {VERSION}{corrected}."


def factor_title(factor: Factor) -> str:
    return f"{failure_modes()[factor.mode].label} ({standing(factor)})"


def factors_in_causal_order(report: Report) -> list[Factor]:
    """The causal factors, each before those that it led to."""
    causal = {factor.id: factor for factor in report.factors if factor.is_causal}
    order = TopologicalSorter[str](dict.fromkeys(causal, ()))
    for cause, effect in report.causal_steps():
        if effect:
            order.add(effect.id, cause.id)
    return [causal[factor_id] for factor_id in order.static_order()]


def causal_chains(report: Report) -> list[list[str]]:
    """The paths from a first cause to the accident, in words, the longest first."""
    graph, outcome = WhyBecause(report), report.kind if report.kind and report.kind != "other" else "accident"

    def name(box: str) -> str:
        factor = graph.causes[box][0]
        doubt = f" ({factor.basis})" if factor.basis in UNSURE else ""
        return failure_modes()[factor.mode].label.lower() + doubt

    # Beside a list of findings, a cause that is linked to no other would only repeat that list.
    paths = islice((path for path in graph.paths() if len(path) > 1 or not report.findings), _MOST_CHAINS)
    return sorted(([*map(name, path), outcome] for path in paths), key=len, reverse=True)


def findings_by_level(report: Report) -> Iterator[tuple[str, list[tuple[Finding, list[Factor]]]]]:
    """Each run of findings at one level, under that level's name, and each finding with its factors."""
    for level, run in groupby(report.findings, key=lambda finding: finding.level):
        listed = [(finding, [one for one in report.factors if one.finding == finding.id]) for finding in run]
        yield concepts("level")[level].label, listed
