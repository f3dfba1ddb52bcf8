"""Marks a record's trains, signals, rules, crews, safeguards and links against a line of facts.jsonl."""

import re
from collections.abc import Callable, Collection, Iterator
from math import isclose
from typing import Annotated, NamedTuple, TypeVar

from msgspec import Meta, Struct

from railreports.document.idioms import letters_of
from railreports.records import Person, Report
from railreports.scoring.marks import Mark

_Label = TypeVar("_Label")
_Fact = TypeVar("_Fact")
_Showing = Annotated[str, Meta(pattern=r"\S \S+$")]  # "4288 stop|restricting"
_Quantity = Annotated[str, Meta(pattern=r"^\S+ \S+ \d+(\.\d+)?(\|\d+(\.\d+)?)*$")]  # "engineer hours_awake 9|9.5"

# The labels know fewer jobs than the records do.
_LABELLED_AS = {"operator": "signalman", "leverman": "signalman", "flagman": "brakeman", "switchtender": "brakeman"}
_UNLABELLED_JOBS = ("baggageman", "train-director", "agent", "hostler")
_QUANTITIES = ("experience_years", "hours_on_duty", "hours_awake")


class FactLabels(Struct):
    """Each list holds what must be found, and its `_also` what may be. A list that is left out is not scored."""

    file: str
    text: str | None = None  # the report itself, in place of a file of that name
    trains: list[str] | None = None
    trains_also: list[str] = []
    signals: list[str] | None = None
    signals_also: list[str] = []
    showed: list[_Showing] | None = None
    showed_also: list[_Showing] = []
    overrun: bool | None = None
    rules: list[str] | None = None
    rules_also: list[str] = []
    breached: list[str] | None = None
    breached_also: list[str] = []
    crew: list[str] | None = None
    crew_also: list[str] = []
    crew_facts: list[_Quantity] | None = None
    crew_facts_also: list[_Quantity] = []
    gaps: list[str] | None = None
    gaps_also: list[str] = []
    recommendations: list[str] | None = None
    recommendations_also: list[str] = []
    links: list[tuple[str, str]] | None = None
    links_also: list[tuple[str, str]] = []
    modes: list[str] = []  # only the links among these are scored


class _Link(NamedTuple):
    cause: tuple[str, ...]  # a mode, and those that are broader
    effect: tuple[str, ...]


def fact_marks(labels: FactLabels, report: Report) -> Iterator[Mark]:
    people = [person for person in report.people if person.role not in _UNLABELLED_JOBS]
    established = [seen for seen in report.observations if seen.by == "report" and seen.hedge != "expected"]
    gaps = [guard for guard in report.safeguards if guard.state in ("absent", "ineffective")]
    found = {
        "trains": ([train.number for train in report.trains if train.number and _is_numbered(train.number)], _names),
        "signals": ([signal.name for signal in report.signals if _is_numbered(signal.name)], _names),
        "showed": ([f"{seen.signal} {seen.shown}" for seen in established if _is_numbered(seen.signal)], _shows),
        "rules": ([rule.number for rule in report.rules], _cites),
        "breached": ([rule.number for rule in report.rules if rule.breach == "stated"], _cites),
        "crew": ([_job(person) for person in people], _names),
        "crew_facts": ([fact for person in people for fact in _quantities(person)], _measures),
        "gaps": ([f"{guard.kind} {guard.state}" for guard in gaps], _names),
        "recommendations": ([one.number or str(n) for n, one in enumerate(report.recommendations, 1)], _names),
    }
    for key, (facts, agrees) in found.items():
        yield from _marks(key, getattr(labels, key), getattr(labels, f"{key}_also"), sorted(set(facts)), agrees)
    yield from _marks("links", labels.links, labels.links_also, _stated_links(report, labels.modes), _joins)
    if labels.overrun:
        yield Mark("overrun recall", bool(report.overruns), "no overrun")
    if labels.overrun is not None and report.overruns:
        yield Mark("overrun precision", labels.overrun, "the overrun is not labelled")


def _marks(
    key: str,
    required: list[_Label] | None,
    allowed: list[_Label],
    facts: list[_Fact],
    agrees: Callable[[_Label, _Fact], bool],
) -> Iterator[Mark]:
    if required is None:
        return
    name = key.replace("_", " ")
    for label in required:
        yield Mark(f"{name} recall", any(agrees(label, fact) for fact in facts), f"{name}: no {label}")
    for fact in facts:
        right = any(agrees(label, fact) for label in required + allowed)
        yield Mark(f"{name} precision", right, f"{name}: {fact} is not labelled")


def _is_numbered(name: str) -> bool:
    return any(map(str.isdigit, name))


def _job(person: Person) -> str:
    return _LABELLED_AS.get(person.role, person.role)


def _quantities(person: Person) -> list[str]:
    return [f"{_job(person)} {name} {value}" for name in _QUANTITIES if (value := getattr(person, name)) is not None]


def _stated_links(report: Report, labelled: Collection[str]) -> list[_Link]:
    modes = {factor.id: (factor.mode, *factor.broader) for factor in report.factors}
    links = {_Link(modes[link.cause], modes[link.effect]) for link in report.links if link.support == "text"}
    return sorted(link for link in links if link.cause != link.effect and all(set(end) & {*labelled} for end in link))


def _names(label: str, fact: str) -> bool:
    return any(letters_of(choice) == letters_of(fact) for choice in label.split("|"))


def _shows(label: str, fact: str) -> bool:
    (names, _, aspects), (name, _, aspect) = label.rpartition(" "), fact.rpartition(" ")
    return _names(names, name) and aspect in aspects.split("|")


def _cites(label: str, fact: str) -> bool:
    return any(_rule_key(choice) == _rule_key(fact) for choice in label.split("|"))


def _rule_key(number: str) -> list[str]:
    """A rule without its paragraph, and a British module without its book: 104(b) is 104, and GE/RT8000/T3 is T3."""
    return [letters_of(part) for part in re.split(r"\.(?=.)", number.rpartition("/")[2].partition("(")[0])]


def _measures(label: str, fact: str) -> bool:
    (subject, _, choices), (whose, _, value) = label.rpartition(" "), fact.rpartition(" ")
    # Hours are often worked out from two times of day, and rounded.
    close = (isclose(float(choice), float(value), rel_tol=0.05, abs_tol=0.1) for choice in choices.split("|"))
    return subject == whose and any(close)


def _joins(label: tuple[str, str], link: _Link) -> bool:
    return all(not set(modes).isdisjoint(choices.split("|")) for choices, modes in zip(label, link, strict=True))
