"""The operating rules that a report prints or cites."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, cast

from railreports.entities.scene import Line, Scene
from railreports.records import Rule, StandardRule
from railreports.tables import load_table
from railreports.text.document import Document
from railreports.text.idioms import NOT_A_NUMBER_SIGN, list_of, split_list

_NUMBER = r"(?:[A-Z]-?)?\d{1,4}(?:-?[A-Za-z]\b|-? ?\([A-Za-z]\))?"
_CITED_NUMBER = rf"(?:{_NUMBER}(?![\w°]|[.,:]\d| (?:feet|miles|minutes))|[A-HJ-Z]\b(?![.-]? ?[A-Z]\.))"
_CITATION = re.compile(
    rf"\b[Rr]ule(?:s (?:Nos?\. )?(?P<many>{list_of(_CITED_NUMBER, 10)})"
    rf"| (?:No\. ?)?[\"“]?(?P<one>{_CITED_NUMBER}))"
)
_THEN_RULES = r"(?::|[.;,]?(?= [\"“]|\s\d{1,4}\. ))"
_LEAD_IN = re.compile(
    "|".join(words + _THEN_RULES for words in ("as follows", "in part", "the following", "reads?", "provides?"))
    + rf"|:(?= {_NUMBER}\. [A-Z])|Rules(?= (?:{_NUMBER}|G)\. [A-Z])"
)
_OF_RULES = re.compile(r"\b(?:[Rr]ules?|[Ii]nstructions?)\b")
_ITEM_START = r"(?:(?<=[.:;,*\"”)] )|(?<=[A-Z]{3} )|(?<= [\"“])|(?<=Rules ))(?<!No\. )(?<!RULE )"
_ITEM_NUMBER = rf"(?:(?:Rule|RULE) (?=\w{{1,5}}[.:]))?(?P<number>{_NUMBER}|(?<=[eE] )[A-Z]|G)"
_ITEM = re.compile(rf"{_ITEM_START}{_ITEM_NUMBER}[.:] ?-{{0,2}} ?(?=[A-Z*(\"“]|\. \.)")
_STOCK_OPENINGS = (
    r"The maximum (?:authorized )?speed",
    r"(?:The |This )?(?:[Cc]arrier['’]s|[Oo]perating rules|[Rr]ules of)",
    r"(?:Special )?[Tt]ime[- ]?table (?:special )?instructions|(?:Special|Bulletin) instructions",
    rf"Rule {_NUMBER},? (?:of|reads|provides|requires)",
    r"In the vicinity|Under (?:this|these|the) rules?|This rule",
)
_PAST_TENSE = r"[A-Z][^.*\"”]{0,160}? (?:was|were|had|stated|said)\b"
# Rules speak in the present. The report's own story resumes in the past tense, or with one of its stock openings.
_STORY = re.compile(rf"(?<=[.*\"”] )(?:{'|'.join(_STOCK_OPENINGS)}|{_PAST_TENSE})")
_QUOTED = re.compile(r" ?[\"“](?P<text>[^\"”]{10,1500})[\"”]")
_PARAPHRASE = re.compile(r"[^.;]{0,70}? (?:provides|requires|states|prescribes),?(?: in part,?)? that (?P<text>.{10,})")
_VARIANT = re.compile(r"^[SD]-?(?=\d)|(?<=\d)-?[A-Za-z]$")  # S-87 and 104a are forms of 87 and 104
_LONGEST_RULE = 2500

_OBEY = r"(?:\w+ly )?(?:obey|observe|comply with|follow)"
_OBEYED = r"(?:obeyed|observed|complied with|followed)"
_BREACHES = (
    r"contrary to|in (?:\w+ )?(?:violation|disregard|contravention) of",
    r"(?:violat|disregard|ignor|disobey)(?:ed|ing)",
    r"(?:violation|disregard|non-?observance|infraction) of|non-?compliance with",
    rf"(?:fail(?:ed|ure|ing)|neglect(?:ed)?)\b[^.;]{{0,80}}? to {_OBEY}",
    rf"did not {_OBEY}",
    rf"\b[Hh]ad [^.;,]{{1,60}}? {_OBEYED}",
)
_FILLER = r"(?:(?:the|of|plain|provisions|requirements|operating|both) ){0,5}"
_BREACH_BEFORE = re.compile(rf"(?:{'|'.join(_BREACHES)}) {_FILLER}$")
_BROKEN = rf"(?:violated|disregarded|ignored|broken|not (?:being )?(?:\w+ly )?{_OBEYED})"
_HAD_IT_BEEN_OBEYED = r"been (?:\w+ly )?(?:obeyed|observed|complied)"
_BREACH_AFTER = re.compile(
    rf"(?:,? of the [\w ]{{1,30}},?|, which)? (?:(?:was|were|had been) (?:\w+ly )?{_BROKEN}|{_HAD_IT_BEEN_OBEYED})"
)
_DENIED = re.compile(
    rf"\b(?:no{NOT_A_NUMBER_SIGN}|not|cannot|none|nor|neither|never|without|nothing|whether|if|would|may|might|any)\b",
    re.IGNORECASE,
)
_OMISSION = re.compile(r"\b(?:fail(?:ed|ure|ing)|neglect(?:ed)?|did not|(?:was|were) not|[Nn]either)\b[^.;]{0,140}$")
_NEW_CLAUSE = re.compile(r"\b(?:but|however|although|though|until|and (?:he|the|then))\b")
_AS_REQUIRED = re.compile(r"\b(?:(?:required|prescribed|provided) (?:by|in|under)|in accordance with) (?:\w+ )?$")
_AS_RULE_REQUIRES = re.compile(r" (?:require|prescribe|direct)[sd]")


class _Standard(NamedTuple):
    cues: re.Pattern[str]
    subject: re.Pattern[str]
    numbers: list[str]


_STANDARD = {
    cast(StandardRule, name): _Standard(
        re.compile("|".join(entry["cues"])), re.compile(entry["subject"]), entry["numbers"]
    )
    for name, entry in load_table("standard_rules").items()
}


@dataclass(frozen=True, slots=True)
class QuotedRule:
    number: str
    text: str
    start: int
    end: int
    lead_in: str  # the words that introduce it, and may name the railroad


def quoted_rules(document: Document) -> list[QuotedRule]:
    """The rules whose text is printed, in order."""
    text = document.text
    starts = [sentence.start for sentence in document.sentences]
    leads = []
    for match in _LEAD_IN.finditer(text):
        index = bisect_right(starts, match.start()) - 1
        lead_in = text[max(starts[index] if index >= 0 else 0, match.start() - 200) : match.end()]
        if _OF_RULES.search(lead_in):
            leads.append((match.end(), lead_in))
    found = []
    for (start, lead_in), (following, next_lead_in) in pairwise([*leads, (len(text), "")]):
        section_end = next((span.end for span in document.sections if start <= span.end), len(text))
        end = max(start, min(section_end, following - len(next_lead_in)))
        found += _rules_after(text, lead_in, start, end)
    return found


def _rules_after(text: str, lead_in: str, start: int, end: int) -> list[QuotedRule]:
    cited = [match["one"] for match in _CITATION.finditer(lead_in)]
    if cited and cited[-1] and (quoted := _QUOTED.match(text, start, end)):
        return [QuotedRule(_tidy(cited[-1]), quoted["text"].rstrip(", "), *quoted.span("text"), lead_in)]
    story = _STORY.search(text, start, end)
    end = story.start() if story else end
    items = [(item["number"], item.start(), item.end()) for item in _ITEM.finditer(text, start, end)]
    if not items and cited and cited[-1]:
        items = [(cited[-1], start + 1, start + 1)]
    found = []
    for (number, first, body), (_, following, _) in pairwise([*items, ("", end, end)]):
        printed = text[body : min(following, body + _LONGEST_RULE)].rstrip(' *"“”')
        if words := printed.lstrip(' *"“'):
            found.append(QuotedRule(_tidy(number), words, first, body + len(printed), lead_in))
    return found


def find_rules(scene: Scene, quoted: list[QuotedRule]) -> list[Rule]:
    rules: dict[tuple[str, str | None], Rule] = {}
    books_of: dict[str, set[str | None]] = {}

    def rule_of(number: str, railroad: str | None) -> Rule:
        books_of.setdefault(number.lower(), set()).add(railroad)
        return rules.setdefault((number.lower(), railroad), Rule(f"r{len(rules) + 1}", number, railroad))

    railroad = None
    for printed in quoted:
        # Special instructions follow the rules of the railroad that issued them, without naming it again.
        inherited = None if "rule" in printed.lead_in.lower() else railroad
        railroad = scene.railroad_in(printed.lead_in) or inherited
        rule = rule_of(printed.number, railroad)
        rule.text = rule.text or printed.text
        rule.evidence.append(scene.document.evidence(printed.start, printed.end))
    for line in scene.lines:
        if "ule" not in line.text:
            continue
        railroad = scene.railroad_in(line.text)
        for citation in _CITATION.finditer(line.text):
            for number in map(_tidy, split_list(citation["many"] or citation["one"])):
                books = list(books_of.get(number.lower(), ()))
                if len(books) > 1 and railroad not in books:
                    continue
                _cite(scene, rule_of(number, books[0] if len(books) == 1 else railroad), line, citation)
    for rule in rules.values():
        rule.standard = _standard(rule)
    return list(rules.values())


def _cite(scene: Scene, rule: Rule, line: Line, citation: re.Match[str]) -> None:
    if scene.quote(line) not in rule.evidence[-1:]:
        rule.evidence.append(scene.quote(line))
    if not rule.text and citation["one"] and (paraphrase := _PARAPHRASE.match(line.text, citation.end())):
        rule.text = paraphrase["text"]
    if not line.sentence.speaker:
        rule.violated |= _is_breach(line.text[max(0, citation.start() - 200) : citation.start()], citation)


def _is_breach(before: str, citation: re.Match[str]) -> bool:
    text, end = citation.string, citation.end()
    if breach := _BREACH_BEFORE.search(before):
        return not _DENIED.search(re.split(r"[,;]", before[: breach.start()])[-1])
    if _BREACH_AFTER.match(text, end):
        return not _DENIED.search(re.split(r"[,;]", before)[-1])
    if _AS_REQUIRED.search(before) or (before.endswith("as ") and _AS_RULE_REQUIRES.match(text, end)):
        clause = _NEW_CLAUSE.split(before)[-1]
        omission = _OMISSION.search(clause)
        return bool(omission and not _DENIED.search(clause[: omission.start()]) and "not required" not in clause)
    return False


def _tidy(number: str) -> str:
    return re.sub(r"-? ?\((\w)\)", r"\1", number)


def _standard(rule: Rule) -> StandardRule | None:
    if not rule.text:
        return next((name for name, known in _STANDARD.items() if rule.number in known.numbers), None)
    text, number = rule.text.lower(), _VARIANT.sub("", rule.number)
    by_cue = (name for name, known in _STANDARD.items() if known.cues.search(text))
    by_number = (name for name, known in _STANDARD.items() if number in known.numbers and known.subject.search(text))
    return next(by_cue, None) or next(by_number, None)
