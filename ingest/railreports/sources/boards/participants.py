"""The signals, rules, jobs and railroads that findings name."""

import re
from collections.abc import Iterator
from functools import cache

from railreports.document.idioms import capitalised, list_of, split_list
from railreports.extract.findings.levels import without_references
from railreports.models.taxonomy import is_outside
from railreports.names.jobs import titles_by_role
from railreports.records import CrewRole, Factor, Finding, Person, Report, Rule, Signal
from railreports.sources.boards.header.operators import named_operators
from railreports.sources.boards.profile import Profile, profile_of

_SIGNAL_NAME = r"(?:[A-Z]{1,4} ?)?\d{1,5}(?:[-.]\d{1,2})?[A-Z]{0,3}\b"
_SIGNALS = re.compile(
    rf"\b[Ss]ignals? (?:[Nn]os?\.? )?(?P<names>{list_of(_SIGNAL_NAME, 4)})(?! ?(?:m\b|metres|feet|yards|miles"
    rf"|seconds|mph))"
    r"|\b(?P<before>[A-Z]{1,3}\d{1,4}) signal\b"
)
_RULE_NUMBER = r"\d{1,4}(?:\.\d{1,2}){0,2}(?: ?\([a-z]{1,3}\)){0,2}"
_RULES = re.compile(
    rf"\b(?:[Rr]ules?|CROR|GCOR|NORAC) (?:No\. )?(?P<numbers>{list_of(_RULE_NUMBER, 8)})(?!\d)"
    r"|\b(?P<part>[Mm]odule [A-Z]{1,3}\d{1,2}|Handbook \d{1,2})\b"
)
_BREACH = re.compile(
    r"(?i)(?:contrary to|in (?:violation|contravention|breach) of|not (?:\w+ ){0,3}(?:in accordance|compl\w+) with"
    r"|(?:not|failure to|failed to) (?:\w+ly )?(?:apply|follow|observe|comply with))[^.;,]{0,60}$"
)
_ROAD = re.compile(r"(?i)\b(?:car|lorry|van|bus|coach|tractor|truck|vehicle|road|taxi|hgv|motor|crane|machine)\W{1,3}$")
_OF_ROAD_VEHICLE = re.compile(r" of (?:the|a) (?:\w+ )?(?:car|lorry|van|bus|coach|tractor|truck|vehicle)\b")
# In a board's prose these are as often a company or a stranger.
_AMBIGUOUS = frozenset({"operator", "agent", "supervisor", "maintainer"})
_VARIED = ("track-worker", "officer")  # for other roles, "driver" and "train driver" are one job
_POSSESSES = r"(?:[’']s?\s|\s(?:management|did not|had not|failed)\b)"


def add_participants(profile: Profile, report: Report) -> None:
    """Fill in the report's signals, rules and people, and name them in the factors of the findings that do."""
    factors: dict[str | None, list[Factor]] = {}
    for factor in report.factors:
        factors.setdefault(factor.finding, []).append(factor)
    signals: dict[str, Signal] = {}
    rules: dict[str, Rule] = {}
    people: dict[str, Person] = {}
    for finding in report.findings:
        text = without_references(finding.text)
        named_signals = [signals.setdefault(name, Signal(name, evidence=finding.evidence)) for name in _signals(text)]
        named_rules = [_rule(rules, finding, *mention) for mention in _rules(profile, text)]
        named_people = [
            people.setdefault(title if role in _VARIED else role, Person(f"p{len(people) + 1}", role, title=title))
            for title, role in _jobs(profile, text, at_crossing=report.kind == "highway crossing")
        ]
        for factor in factors.get(finding.id, ()):
            factor.signals = list(dict.fromkeys(signal.name for signal in named_signals))
            factor.rules = list(dict.fromkeys(rule.id for rule in named_rules))
            factor.people = list(dict.fromkeys(person.id for person in named_people))
            factor.railroads = [] if is_outside(factor) else _at_fault(profile, text)
    report.signals, report.rules, report.people = [*signals.values()], [*rules.values()], [*people.values()]


def _signals(text: str) -> Iterator[str]:
    for match in _SIGNALS.finditer(text):
        yield from [match["before"]] if match["before"] else split_list(match["names"])


def _rules(profile: Profile, text: str) -> Iterator[tuple[str, str | None, bool]]:
    """Each rule's number, its book, and whether the finding says that it was broken."""
    books = [book for book, pattern in profile.rule_books.items() if profile.pattern(pattern).search(text)]
    for match in _RULES.finditer(text):
        numbers = [capitalised(match["part"])] if match["part"] else split_list(match["numbers"])
        is_broken = bool(_BREACH.search(text, max(0, match.start() - 120), match.start()))
        yield from ((number.replace(" (", "("), books[0] if len(books) == 1 else None, is_broken) for number in numbers)


def _rule(rules: dict[str, Rule], finding: Finding, number: str, book: str | None, is_broken: bool) -> Rule:
    rule = rules.setdefault(number, Rule(f"r{len(rules) + 1}", number, evidence=finding.evidence))
    rule.book = rule.book or book
    if is_broken:
        rule.violated, rule.breach = True, "stated"
    return rule


@cache
def _job_titles(source_id: str) -> tuple[re.Pattern[str], dict[str, tuple[str, CrewRole]]]:
    profile = profile_of(source_id)
    tables = (titles_by_role(), profile.jobs)
    known = {title.lower(): (title, role) for table in tables for role, titles in table.items() for title in titles}
    plain = sorted(known.keys() - _AMBIGUOUS - set(profile.not_jobs), key=lambda title: (-len(title), title))
    return re.compile(rf"\b({'|'.join(map(re.escape, plain))})s?\b", re.IGNORECASE), known


def _jobs(profile: Profile, text: str, *, at_crossing: bool) -> Iterator[tuple[str, CrewRole]]:
    pattern, known = _job_titles(profile.source.id)
    for match in pattern.finditer(text):
        title, role = known[match[1].lower()]
        is_road_user = _ROAD.search(text, max(0, match.start() - 12), match.start()) or _OF_ROAD_VEHICLE.match(
            text, match.end()
        )
        if title == "driver" and (at_crossing or is_road_user):
            continue
        if not re.match(r" (?:rail|rails|wire)\b", text[match.end() : match.end() + 7]):  # guard rail, conductor rail
            yield title, role


def _at_fault(profile: Profile, text: str) -> list[str]:
    """The one railroad that the finding names, if it is named as the owner or doer of what went wrong."""
    named = named_operators(profile, text, unlisted=False)
    owns = re.search(rf"\b[A-Z]\w+{_POSSESSES}|(?:failure|oversight) (?:of|by) (?:the )?[A-Z]", text)
    if len(named) != 1 or not owns:
        return []
    window = text[max(0, owns.start() - 50) : owns.end() + (50 if owns[0].startswith(("failure", "oversight")) else 0)]
    return named if named_operators(profile, window, unlisted=False) else []
