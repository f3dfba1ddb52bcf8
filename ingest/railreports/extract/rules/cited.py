"""The operating rules that a report prints or cites."""

import re
from functools import cache
from typing import NamedTuple, cast

from railreports.data_files import load_table
from railreports.document.style import compiled
from railreports.extract.rules.breaches import is_breach, told_after
from railreports.extract.rules.mentions import CITATION, CITATION_HINTS, cited_numbers
from railreports.extract.scene import Line, Scene
from railreports.patterns import pattern
from railreports.records import Rule, StandardRule

_PARAPHRASE = pattern(
    r"""
    [^.;]{0,70}?  # of which book
    [ ](?:provides|requires|states|prescribes|specifies|stipulates),?(?: \(?in part\)?,?)?
    (?: that[:,]?|:)[ ](?P<text>.{10,})
    """,
    matches=[" of this railroad provides, in part, that trains must stop"],
    rejects=[" provides for flag protection"],
)
_INSTRUCTIONS = pattern(
    r"""
    (?i)^(?!.*\brules?\b)
    .*\b(?:time-? ?table|special) (?:\w+ )?instructions?\b
    """,
    matches=["Timetable special instructions read:"],
    rejects=["The rules and special instructions read:"],
)
_VARIANT = re.compile(r"^[SD]-?(?=\d)|(?<=\d)-?[A-Za-z]$")  # S-87 and 104a are forms of 87 and 104
_REACH = 4  # sentences, from a citation to the breach


class _Standard(NamedTuple):
    cues: re.Pattern[str]
    subject: re.Pattern[str]
    numbers: list[str]
    books: dict[str, list[str]]


@cache
def _standard_rules() -> dict[StandardRule, _Standard]:
    return {
        cast(StandardRule, name): _Standard(
            re.compile("|".join(one["cues"])), re.compile(one["subject"]), one["numbers"], one.get("books", {})
        )
        for name, one in load_table("extract/rules/standard").items()
    }


def add_rules(scene: Scene) -> None:
    style = scene.document.style
    rules: dict[tuple[str, str | None], Rule] = {}
    books_of: dict[str, set[str | None]] = {}

    def rule_of(number: str, railroad: str | None) -> Rule:
        books_of.setdefault(number.lower(), set()).add(railroad)
        return rules.setdefault((number.lower(), railroad), Rule(f"r{len(rules) + 1}", number, railroad))

    railroad = None
    for printed in scene.quoted_rules:
        # Special instructions follow the rules of the railroad that issued them, without naming it again.
        inherited = None if "rule" in printed.lead_in.lower() else railroad
        railroad = scene.railroad_in(printed.lead_in) or inherited
        rule = rule_of(printed.number, railroad)
        rule.text = rule.text or printed.text
        if not rule.evidence and _INSTRUCTIONS.search(printed.lead_in):
            rule.book = f"Timetable instructions of the {railroad}" if railroad else None
        rule.evidence.append(scene.document.evidence(printed.start, printed.end))
    for at, line in enumerate(scene.lines):
        if not any(map(line.text.__contains__, CITATION_HINTS)):
            continue
        railroad = scene.railroad_in(line.text)
        for citation in CITATION.finditer(line.text):
            for number in cited_numbers(citation, style):
                books = list(books_of.get(number.lower(), ()))
                if len(books) > 1 and railroad not in books:
                    continue
                _cite(scene, rule_of(number, books[0] if len(books) == 1 else railroad), at, citation)
    for rule in rules.values():
        rule.standard = _shared_standard(rule) if style.form == "findings" else _standard(rule)
    scene.report.rules = list(rules.values())


def _cite(scene: Scene, rule: Rule, at: int, citation: re.Match[str]) -> None:
    line = scene.lines[at]
    if scene.quote(line) not in rule.evidence[-1:]:
        rule.evidence.append(scene.quote(line))
    is_british = citation["modules"] or citation["handbook"]
    rule.book = rule.book or ("Rule Book" if is_british else _shared_book(scene, line))
    is_alone = len(cited_numbers(citation, scene.document.style)) == 1
    if not rule.text and is_alone and (paraphrase := _PARAPHRASE.match(line.text, citation.end())):
        rule.text = paraphrase["text"]
    before = line.text[max(0, citation.start() - 200) : citation.start()]
    if rule.violated or line.sentence.speaker:
        return
    is_only = is_alone and len(CITATION.findall(line.text)) == 1
    last = line if is_breach(before, citation) else is_only and told_after(scene.lines[at : at + _REACH])
    if last:
        rule.violated, rule.breach = True, "stated"
        told = scene.document.quotes(line.sentence, last.sentence)
        rule.evidence = [*told[::-1], *rule.evidence[:-1]]  # a row shows the first


def _shared_book(scene: Scene, line: Line) -> str | None:
    """The one that the line names, or else its section."""
    document = scene.document
    section = next(span for span in document.sections if line.sentence.start < span.end)
    books = document.style.rule_books.items()
    if len(named := [book for book, written in books if compiled(written).search(line.text)]) == 1:
        return named[0]
    named = [book for book, written in books if compiled(written).search(document.text, section.start, section.end)]
    return named[0] if len(named) == 1 else None


def _shared_standard(rule: Rule) -> StandardRule | None:
    """By its number in a shared book, or else by its words. The Standard Code's numbers mean nothing here."""
    known, number = _standard_rules().items(), rule.number.partition("(")[0]
    by_number = (name for name, one in known if number in one.books.get(rule.book or "", ()))
    # A British module sets many duties, so the one that was broken speaks for it.
    words = " ".join(rule.evidence[0].quote.split()) if rule.breach else rule.text or ""
    by_cue = (name for text in (words, rule.text or "") for name, one in known if one.cues.search(text.lower()))
    return next(by_number, None) or next(by_cue, None)


def _standard(rule: Rule) -> StandardRule | None:
    if not rule.text:
        return next((name for name, known in _standard_rules().items() if rule.number in known.numbers), None)
    text, number = rule.text.lower(), _VARIANT.sub("", rule.number)
    by_cue = (name for name, known in _standard_rules().items() if known.cues.search(text))
    by_number = (
        name for name, known in _standard_rules().items() if number in known.numbers and known.subject.search(text)
    )
    return next(by_cue, None) or next(by_number, None)
