"""Joins between a record's facts that SPARQL cannot make in order, or without repeating rows.

Each gives nothing where the record leaves a choice open.
"""

from collections.abc import Collection, Iterator
from itertools import groupby

from railreports.records import Factor, Link, Observation, Overrun, Person, Report, Safeguard

_LONGEST_CHAIN = 4  # modes
_DISOBEYED = "signal-not-obeyed"
_MISREADINGS = ("misread-aspect", "disputed-aspect")
_ROLES_BY_WEIGHT = ("primary", "contributing", "aggravating", "noted", "ruled-out")


def approach(report: Report, overrun: Overrun) -> str | None:
    """What the report says that the train was shown, up to the signal that it passed: "3: approach → 5: stop"."""

    def is_met(seen: Observation) -> bool:
        if seen.train and overrun.train:
            return seen.train == overrun.train
        return seen.signal == overrun.signal or _has_one_train(report)

    met = [seen for seen in report.observations if seen.by == "report" and is_met(seen)]
    end = max((place for place, seen in enumerate(met, 1) if seen.signal == overrun.signal), default=len(met))
    steps = (f"{seen.signal}: {seen.shown}" + (f" ({seen.hedge})" if seen.hedge else "") for seen in met[:end])
    return " → ".join(step for step, _ in groupby(steps)) or None


def driver(report: Report, overrun: Overrun) -> Person | None:
    """The one engineer of the train that passed the signal."""
    engineers = [
        person
        for person in report.people
        if person.role == "engineer"
        and (person.train == overrun.train if person.train and overrun.train else _has_one_train(report))
    ]
    return engineers[0] if len(engineers) == 1 else None


def contradictions(report: Report) -> dict[int, int]:
    """By position, each witness's account that differs from all that the report finds, and the last such finding.

    An account that a witness repeats is given once.
    """
    numbered = list(enumerate(report.observations, 1))
    pairs: dict[tuple[str, str, str | None], tuple[int, int]] = {}
    for position, account in numbered:
        found = {
            place: seen.shown
            for place, seen in numbered
            if (account.by, seen.by, seen.signal) == ("witness", "report", account.signal)
            and (seen.train == account.train or not (seen.train and account.train))
        }
        if found and account.shown not in found.values():
            pairs.setdefault((account.signal, account.shown, account.witness), (position, max(found)))
    return dict(pairs.values())


def misreadings(report: Report, factor: Factor) -> list[int]:
    """The contradicted accounts of the signals that a cause names or, if it names none, of the only one in dispute."""
    if factor.mode not in _MISREADINGS or not factor.is_causal:
        return []
    disputed = {position: report.observations[position - 1].signal for position in contradictions(report)}
    is_only = not factor.signals and len(set(disputed.values())) == 1
    return [position for position, signal in disputed.items() if is_only or signal in factor.signals]


def train_control(report: Report) -> tuple[str, Safeguard] | None:
    """All that the report says of train control in a word or two, and the safeguard that says most."""
    told = {guard.state: guard for guard in reversed(report.safeguards) if guard.kind == "train-control"}
    if "ineffective" in told:
        return "ineffective", told["ineffective"]
    if "absent" in told:
        return "in part" if "present" in told else "none", told["absent"]
    return ("present", told["present"]) if "present" in told else None


def fatigue_finding(report: Report) -> Factor | None:
    """The weightiest of the investigator's own words on fatigue."""
    found = [
        factor
        for factor in report.factors
        if factor.mode == "fatigue" and factor.role in _ROLES_BY_WEIGHT and factor.basis not in ("claimed", "narrated")
    ]
    return min(found, key=lambda factor: _ROLES_BY_WEIGHT.index(factor.role), default=None)


def causal_links(report: Report) -> list[tuple[Link, Factor, Factor]]:
    """Each link with its cause and its effect. A link falls when a user rejects either."""
    causal = {factor.id: factor for factor in report.factors if factor.is_causal}
    standing = (link for link in report.links if link.cause in causal and link.effect in causal)
    return [(link, causal[link.cause], causal[link.effect]) for link in standing]


def chains(steps: Collection[tuple[str, str]]) -> Iterator[tuple[str, ...]]:
    """Each path of different modes along these pairs of a cause and its effect."""
    paths: list[tuple[str, ...]] = [(cause,) for cause in dict.fromkeys(cause for cause, _ in steps)]
    for _ in range(_LONGEST_CHAIN - 1):
        paths = [(*path, end) for path in paths for start, end in steps if start == path[-1] and end not in path]
        yield from paths


def is_overrun(report: Report, mode: str, steps: Collection[tuple[str, str]]) -> bool:
    """Whether a chain ending in this mode leads to an overrun. Where no cause names one, the last causes stand in."""
    if any(factor.is_causal and factor.mode == _DISOBEYED for factor in report.factors):
        return mode == _DISOBEYED
    return bool(report.overruns) and all(end == mode for start, end in steps if start == mode)


def _has_one_train(report: Report) -> bool:
    return len(report.trains) == 1
