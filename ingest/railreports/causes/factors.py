"""Weighs the mentions on each mode into one factor, and names who and what it involves."""

import re
from collections import defaultdict
from copy import copy

from railreports.causes.mentions import Mention, Weight
from railreports.modes.taxonomy import broader_than
from railreports.records import Basis, Evidence, Factor, Method, Person, Report, Role
from railreports.text.quotable import Quotable

_WORD = re.compile(r"[a-z\d]+")
_MOST_QUOTES = 3
_SUBJECT_WORDS = 4
_ROLE_ORDER: tuple[Role, ...] = ("primary", "contributing", "aggravating", "noted", "ruled-out")


def new_factor(mode: str, role: Role, basis: Basis, evidence: list[Evidence]) -> Factor:
    method: Method | None = None if mode in ("unclassified", "disputed-aspect") else "cue"
    return Factor("", mode, broader_than(mode), role, basis, list(evidence), method=method)


def weigh_mentions(document: Quotable, mentions: list[Mention]) -> list[Factor]:
    by_mode: dict[str, list[Mention]] = defaultdict(list)
    for mention in mentions:
        if mention.weight > Weight.DESCRIBED:
            by_mode[mention.mode].append(mention)
    # "Asleep" says all that "not alert" does.
    for mode, found in list(by_mode.items()):
        for wider in broader_than(mode)[:-1]:
            if wider in by_mode and _heaviest(by_mode[wider]).role == _heaviest(found).role:
                found += by_mode.pop(wider)
    factors = []
    for mode, found in by_mode.items():
        found.sort(key=_precedence)
        best = found[0]
        spans = dict.fromkeys(mention.span for mention in found if _supports(mention, best))
        # One statement of the cause is enough: its repetitions would crowd out the reasons.
        repeats = {mention.span for mention in found if mention.weight == Weight.STATED} - {best.span}
        quotes = [document.evidence(*span) for span in spans if span not in repeats][:_MOST_QUOTES]
        factors.append(new_factor(mode, best.role, best.basis, quotes))
    return factors


def _precedence(mention: Mention) -> tuple[int, int]:
    return -mention.weight, _ROLE_ORDER.index(mention.role)


def _heaviest(mentions: list[Mention]) -> Mention:
    return min(mentions, key=_precedence)


def _supports(mention: Mention, best: Mention) -> bool:
    if best.role == "primary":
        return mention.role in ("primary", "contributing") and mention.basis != "claimed"
    return mention.role == best.role and (mention.basis == "claimed") == (best.basis == "claimed")


def in_numbered_order(factors: list[Factor]) -> list[Factor]:
    ordered = sorted(factors, key=lambda factor: (not factor.is_causal, _ROLE_ORDER.index(factor.role)))
    for count, factor in enumerate(ordered, 1):
        factor.id = f"f{count}"
    return ordered


def name_participants(factor: Factor, report: Report, about: list[str]) -> None:
    """Fill in the people, signals, rules and trains that the factor's evidence names beyond doubt.

    Where it names none of a kind, the sentences `about` its mode supply one, provided that they name only one.
    A person must open such a sentence: further on stand those who were passed, told or struck.
    """
    _name_from(" ".join(quote.quote for quote in factor.evidence), factor, report)
    if not about:
        return
    whole, opening = copy(factor), copy(factor)
    _name_from(" ".join(about), whole, report)
    _name_from(" ".join(word for text in about for word in text.split()[:_SUBJECT_WORDS]), opening, report)
    factor.people = factor.people or _sole(opening.people)
    factor.signals = factor.signals or _sole(whole.signals)
    factor.rules = factor.rules or _sole(whole.rules)
    factor.trains = factor.trains or _sole(whole.trains)


def _sole(names: list[str]) -> list[str]:
    return names if len(names) == 1 else []


def _spaced_words(text: str) -> str:
    return f" {' '.join(_WORD.findall(text.lower()))} "


def _name_from(passage: str, factor: Factor, report: Report) -> None:
    text = _spaced_words(passage)

    def names(phrase: str) -> bool:
        return _spaced_words(phrase) in text

    def title(person: Person) -> str:
        return (person.title or person.role).lower()

    titles = [title(person) for person in report.people]
    numbers = [rule.number for rule in report.rules]
    factor.people = [
        person.id
        for person in report.people
        if (person.name and names(f"{title(person)} {person.name}"))
        or (titles.count(title(person)) == 1 and names(f"the {title(person)}"))
    ]
    factor.signals = [
        signal.name
        for signal in report.signals
        if names(signal.name if " " in signal.name else f"signal {signal.name}")
    ]
    factor.rules = [
        rule.id for rule in report.rules if numbers.count(rule.number) == 1 and names(f"rule {rule.number}")
    ]
    factor.trains = [
        train.number
        for train in report.trains
        if train.number and names(f"no {train.number}" if train.number.isdigit() else train.number)
    ]
