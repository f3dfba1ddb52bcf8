"""The rules whose text a report prints."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from railreports.document import Document
from railreports.extract.rules.mentions import CITATION, RULE_NUMBER, tidy_number

_THEN_RULES = r"(?::|[.;,]?(?= [\"“]|\s\d{1,4}\. ))"
_LEAD_IN = re.compile(
    "|".join(words + _THEN_RULES for words in ("as follows", "in part", "the following", "reads?", "provides?"))
    + rf"|:(?= {RULE_NUMBER}\. [A-Z])|Rules(?= (?:{RULE_NUMBER}|G)\. [A-Z])"
)
_OF_RULES = re.compile(r"\b(?:[Rr]ules?|[Ii]nstructions?)\b")
_ITEM_START = r"(?:(?<=[.:;,*\"”)] )|(?<=[A-Z]{3} )|(?<= [\"“])|(?<=Rules ))(?<!No\. )(?<!RULE )"
_ITEM_NUMBER = rf"(?:(?:Rule|RULE) (?=\w{{1,5}}[.:]))?(?P<number>{RULE_NUMBER}|(?<=[eE] )[A-Z]|G)"
_ITEM = re.compile(rf"{_ITEM_START}{_ITEM_NUMBER}[.:] ?-{{0,2}} ?(?=[A-Z*(\"“]|\. \.)")
_STOCK_OPENINGS = (
    r"The maximum (?:authorized )?speed",
    r"(?:The |This )?(?:[Cc]arrier['’]s|[Oo]perating rules|[Rr]ules of)",
    r"(?:Special )?[Tt]ime[- ]?table (?:special )?instructions|(?:Special|Bulletin) instructions",
    rf"Rule {RULE_NUMBER},? (?:of|reads|provides|requires)",
    r"In the vicinity|Under (?:this|these|the) rules?|This rule",
)
_PAST_TENSE = r"[A-Z][^.*\"”]{0,160}? (?:was|were|had|stated|said)\b"
# Rules speak in the present. The report's own story resumes in the past tense, or with one of its stock openings.
_STORY = re.compile(rf"(?<=[.*\"”] )(?:{'|'.join(_STOCK_OPENINGS)}|{_PAST_TENSE})")
_QUOTED = re.compile(r" ?[\"“](?P<text>[^\"”]{10,1500})[\"”]")
_LONGEST_RULE = 2500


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
    cited = [match["one"] for match in CITATION.finditer(lead_in)]
    if cited and cited[-1] and (quoted := _QUOTED.match(text, start, end)):
        return [QuotedRule(tidy_number(cited[-1]), quoted["text"].rstrip(", "), *quoted.span("text"), lead_in)]
    story = _STORY.search(text, start, end)
    end = story.start() if story else end
    items = [(item["number"], item.start(), item.end()) for item in _ITEM.finditer(text, start, end)]
    if not items and cited and cited[-1]:
        items = [(cited[-1], start + 1, start + 1)]
    found = []
    for (number, first, body), (_, following, _) in pairwise([*items, ("", end, end)]):
        printed = text[body : min(following, body + _LONGEST_RULE)].rstrip(' *"“”')
        if words := printed.lstrip(' *"“'):
            found.append(QuotedRule(tidy_number(number), words, first, body + len(printed), lead_in))
    return found
