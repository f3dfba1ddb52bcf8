"""Lays corrections over a record."""

import re

from railcause.corrections.fields import field_value
from railcause.corrections.model import Correction
from railcause.graph.vocabulary import failure_modes
from railcause.wording import one_line
from railreports.records import Amendment, Evidence, Factor, Report


class _DoesNotApply(Exception):
    pass


def overlay(report: Report, text: str, corrections: list[Correction]) -> dict[str, str]:
    """Change the report in place, oldest correction first. Returns, by id, why any could not be applied."""
    as_read, problems = (report.date, report.place), {}
    for correction in corrections:
        try:
            _check_accident(correction, *as_read)
            factor = _apply(report, text, correction)
        except _DoesNotApply as problem:
            problems[correction.id] = str(problem)
            report.warnings.append(f"correction {correction.id} ({correction.summary}) no longer applies: {problem}")
        else:
            factor_id = factor.id if factor else None
            report.corrections.append(
                Amendment(correction.id, correction.summary, correction.time, correction.note, factor_id)
            )
    causal = {factor.id for factor in report.factors if factor.is_causal}
    report.links = [link for link in report.links if {link.cause, link.effect} <= causal]
    return problems


def _check_accident(correction: Correction, date: str | None, place: str | None) -> None:
    if date and place and correction.date not in (None, date) and correction.place not in (None, place):
        raise _DoesNotApply(f"it was made for an accident at {correction.place} on {correction.date}")


def _apply(report: Report, text: str, correction: Correction) -> Factor | None:
    if correction.action == "set":
        try:
            setattr(report, correction.field or "", field_value(correction.field or "", correction.value))
        except ValueError as error:
            raise _DoesNotApply(error) from None
        return None
    if correction.action == "add":
        return _add(report, text, correction)
    factor = _target(report, correction)
    if correction.action == "confirm":
        # Its basis stays: a confirmed "probable" is still only what the investigator thought probable.
        if factor.role != correction.role:
            raise _DoesNotApply(f"the factor is now read as {factor.role}")
        return factor
    if correction.action == "reject":
        factor.role = "rejected"
    else:
        mode, factor.broader = _mode(correction.new_mode)
        if mode != factor.mode:  # a domain rule was about the old mode
            report.links = [x for x in report.links if x.support == "text" or factor.id not in (x.cause, x.effect)]
        factor.mode, factor.role = mode, correction.role or factor.role
    factor.basis = "corrected"
    return factor


def _mode(mode: str | None) -> tuple[str, list[str]]:
    if mode is None or mode not in failure_modes():
        raise _DoesNotApply(f"no failure mode is named {mode!r}")
    family = failure_modes()[mode].family
    return mode, [] if family == mode else [family]


def _target(report: Report, correction: Correction) -> Factor:
    candidates = [factor for factor in report.factors if factor.mode == correction.mode]
    quote = one_line(correction.quote or "")
    quoted = [factor for factor in candidates if any(one_line(e.quote) == quote for e in factor.evidence)]
    if not quoted and len(candidates) != 1:
        raise _DoesNotApply("the record no longer has that factor")
    return (quoted or candidates)[0]


def _add(report: Report, text: str, correction: Correction) -> Factor:
    words = (correction.quote or "").split()
    if not words or not (found := re.search(r"\s+".join(map(re.escape, words)), text)):
        raise _DoesNotApply("the quote is not in the report's text; copy it exactly as it stands there")
    page = text.count("\f", 0, found.start()) + 1 if "\f" in text else None
    evidence = [Evidence(found[0], *found.span(), page=page)]
    mode, broader = _mode(correction.mode)
    report.factors.append(
        Factor(f"c{correction.id}", mode, broader, correction.role or "contributing", "corrected", evidence)
    )
    return report.factors[-1]
