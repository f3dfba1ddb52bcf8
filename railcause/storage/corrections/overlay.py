"""Lays corrections over a record."""

import re

from railcause.common.wording import one_line
from railcause.graph.vocabulary import failure_modes
from railcause.storage.corrections.fields import field_value
from railcause.storage.corrections.model import STRAY, SUGGESTED, WARNING, Correction
from railreports.models.taxonomy import lay_to_sole_railroad
from railreports.names.states import country_of
from railreports.records import Amendment, Evidence, Factor, Report


class _DoesNotApply(Exception):
    pass


def overlay(report: Report, text: str, corrections: list[Correction]) -> dict[str, str]:
    """Change the report in place, oldest correction first. Returns, by id, why any could not be applied."""
    as_read, problems = (report.date, report.place), {}
    for correction in (one for one in corrections if one.reason != STRAY):  # that was about the accident's absence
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
    broken = {rule for factor in report.factors if factor.is_causal for rule in factor.rules}
    for rule in report.rules:
        if rule.breach == "inferred" and rule.id not in broken:
            rule.breach = None
    judged = {factor.mode for factor in report.factors if factor.basis == "corrected"}
    report.suggestions = [one for one in report.suggestions if one.mode not in judged]
    return problems


def _check_accident(correction: Correction, date: str | None, place: str | None) -> None:
    if date and place and correction.date not in (None, date) and correction.place not in (None, place):
        raise _DoesNotApply(f"it was made for an accident at {correction.place} on {correction.date}")


def _apply(report: Report, text: str, correction: Correction) -> Factor | None:
    if correction.action == "set":
        _set(report, correction)
        return None
    if correction.action == "dismiss":
        _dismiss(report, correction)
        return None
    if correction.action == "add":
        return _add(report, text, correction)
    _restore_suggested(report, correction)
    factors = _targets(report, correction)
    if correction.action == "confirm":
        # Its basis stays: a confirmed "probable" is still only what the investigator thought probable.
        if not (same := [factor for factor in factors if factor.role == correction.role]):
            raise _DoesNotApply(f"the factor is now read as {factors[0].role}")
        return same[0]
    for factor in factors:
        _overrule(report, factor, correction)
    return factors[0]


def _set(report: Report, correction: Correction) -> None:
    had_one_railroad = len(report.railroads) == 1
    try:
        setattr(report, correction.field or "", field_value(correction.field or "", correction.value))
    except ValueError as error:
        raise _DoesNotApply(error) from None
    if correction.field == "state" and report.state:
        report.country = country_of(report.state)
    if correction.field == "railroads":
        names = [railroad.name for railroad in report.railroads]
        is_renamed = had_one_railroad and len(names) == 1
        for factor in (factor for factor in report.factors if factor.railroads):
            factor.railroads = list(names) if is_renamed else [name for name in factor.railroads if name in names]


def _dismiss(report: Report, correction: Correction) -> None:
    """Other items are facts of the record, and only leave the review list. That one is gone already is no fault."""
    if correction.reason == SUGGESTED:
        report.suggestions = [one for one in report.suggestions if one.mode != correction.mode]
    elif correction.reason == WARNING:
        report.warnings = [warning for warning in report.warnings if warning != correction.quote]


def _overrule(report: Report, factor: Factor, correction: Correction) -> None:
    if correction.action == "reject":
        factor.role = "rejected"
    else:
        mode, factor.broader = _mode(correction.new_mode)
        if mode != factor.mode:  # a domain rule was about the old mode
            report.links = [x for x in report.links if x.support == "text" or factor.id not in (x.cause, x.effect)]
            factor.method, factor.confidence, factor.words, factor.cue = "user", None, [], None
        factor.mode, factor.role = mode, correction.role or factor.role
        lay_to_sole_railroad(factor, report)
    factor.basis = "corrected"


def _mode(mode: str | None) -> tuple[str, list[str]]:
    if mode is None or mode not in failure_modes():
        raise _DoesNotApply(f"no failure mode is named {mode!r}")
    concept = failure_modes()[mode]
    return mode, [wider for wider in (concept.broader, concept.family) if wider and wider != mode]


def _restore_suggested(report: Report, correction: Correction) -> None:
    """A newer reader may only suggest the factor that the user judged."""
    if all(correction.mode not in (factor.mode, *factor.broader[:-1]) for factor in report.factors):
        for suggestion in report.suggestions:
            mode, broader = _mode(suggestion.mode)
            if correction.mode in (mode, *broader[:-1]):
                factor = Factor(f"c{correction.id}", mode, broader, suggestion.role, "corrected", suggestion.evidence)
                lay_to_sole_railroad(factor, report)
                report.factors.append(factor)
                return


def _targets(report: Report, correction: Correction) -> list[Factor]:
    """The factor with that mode and quote. A newer reader may quote another passage, or give a narrower mode."""
    candidates = [factor for factor in report.factors if correction.mode in (factor.mode, *factor.broader[:-1])]
    quote = one_line(correction.quote or "")
    quoted = [factor for factor in candidates if any(one_line(e.quote) == quote for e in factor.evidence)]
    if quoted:
        return [min(quoted, key=lambda factor: factor.mode != correction.mode)]
    # A record without findings had one factor for each mode, so a correction made on it is about the mode.
    is_about_mode = not correction.of_finding and all(factor.finding for factor in candidates)
    if not candidates or not (is_about_mode or (len(candidates) == 1 and not correction.of_finding)):
        raise _DoesNotApply("the record no longer has that factor")
    return [factor for factor in candidates if factor.is_causal] or candidates


def _add(report: Report, text: str, correction: Correction) -> Factor:
    evidence = _quoted(report, text, one_line(correction.quote or ""))
    mode, broader = _mode(correction.mode)
    factor = Factor(f"c{correction.id}", mode, broader, correction.role or "contributing", "corrected", evidence)
    factor.method, factor.finding = "user", _finding_at(report, evidence[0].start)
    lay_to_sole_railroad(factor, report)
    report.factors.append(factor)
    return factor


def _quoted(report: Report, text: str, quote: str) -> list[Evidence]:
    """The words as given; failing that, without regard to case or to the marks that a page puts around a quote."""
    for words, flags in ((quote, re.NOFLAG), (quote.strip('“”" '), re.IGNORECASE)):
        if not words:
            break
        pattern = re.compile(r"\s+".join(map(re.escape, words.split())), flags)
        # A finding is shown tidied, and may run over a page's end. Of two alike, one without a mode is the one meant.
        if whole := [one for one in report.findings if pattern.fullmatch(one.text.strip())]:
            taken = {factor.finding for factor in report.factors}
            return list(min(whole, key=lambda one: (not one.is_causal, one.id in taken)).evidence)
        # A finding's words often stand in the summary too; the finding is the one meant.
        in_findings = (pattern.search(text, part.start, part.end) for one in report.findings for part in one.evidence)
        if found := next(filter(None, in_findings), None) or pattern.search(text):
            page = text.count("\f", 0, found.start()) + 1 if "\f" in text else None
            return [Evidence(found[0], *found.span(), page=page)]
    raise _DoesNotApply("the quote is not in the report's text; copy it exactly as it stands there")


def _finding_at(report: Report, position: int) -> str | None:
    return next(
        (one.id for one in report.findings for quote in one.evidence if quote.start <= position < quote.end), None
    )
