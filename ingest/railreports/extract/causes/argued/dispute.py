"""Infers `disputed-aspect`: the crew saw a more permissive aspect than the report finds."""

from railreports.extract.causes.factors import new_factor
from railreports.names.jobs import TITLE
from railreports.patterns import pattern
from railreports.records import PERMISSIVENESS, Factor, Observation, Report

_TRAIN_CREW = frozenset({"engineer", "fireman", "conductor", "brakeman", "flagman", "baggageman"})
_NAMES_SPEAKER = pattern(
    rf"^\W*(?:\S+\s+){{0,4}}?{TITLE}",
    matches=["According to Fireman Ash, it was green"],
    rejects=["He said that he called it to the fireman"],
)
_EXPLANATIONS = frozenset({"misread-aspect", "false-clear"})


def disputed_aspect(report: Report, causal_modes: set[str]) -> Factor | None:
    """The factor, quoting the crew's account and what contradicts it."""
    if "signal-not-obeyed" not in causal_modes or causal_modes & _EXPLANATIONS:
        return None
    crew = {person.id for person in report.people if person.role in _TRAIN_CREW}
    disputes = [
        (claim, against)
        for claim in report.observations
        if claim.by == "witness" and claim.witness in crew and (against := _contradiction(report, claim))
    ]
    accounts = [(quote, against) for claim, against in disputes for quote in claim.evidence]
    if not accounts:
        return None
    account, against = next((pair for pair in accounts if _NAMES_SPEAKER.search(pair[0].quote)), accounts[0])
    quotes = list(dict.fromkeys([account, *against.evidence[:1]]))
    factor = new_factor("disputed-aspect", "contributing", "inferred", quotes)
    claims = [claim for claim, _ in disputes]
    factor.people = sorted({claim.witness for claim in claims if claim.witness})
    factor.signals = sorted({claim.signal for claim in claims})
    factor.trains = sorted({claim.train for claim in claims if claim.train})
    return factor


def _contradiction(report: Report, claim: Observation) -> Observation | None:
    """The report's own finding on that signal; failing one, a stop aspect that cannot go with the claim."""
    seen = [
        other
        for other in report.observations
        if other.shown != "dark"
        and other.hedge != "expected"
        and (not other.train or not claim.train or other.train == claim.train)
    ]
    if found := [other for other in seen if other.by == "report" and other.signal == claim.signal]:
        return found[-1] if all(PERMISSIVENESS[other.shown] < PERMISSIVENESS[claim.shown] for other in found) else None
    if PERMISSIVENESS[claim.shown] < PERMISSIVENESS["slow-clear"]:
        return None
    functions = {signal.name: signal.function for signal in report.signals}
    for other in reversed(seen):
        # An approach signal does not show proceed ahead of a home signal at stop.
        in_advance = (functions.get(claim.signal), functions.get(other.signal)) == ("approach", "home")
        if other.shown == "stop" and (other.signal == claim.signal or (in_advance and other.by == "report")):
            return other
    return None
