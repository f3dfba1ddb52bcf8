"""The rules whose text a report prints."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from railreports.document import Document
from railreports.extract.rules.mentions import CITATION, RULE_NUMBER, tidy_number
from railreports.patterns import pattern

_THEN_RULES = r"(?::|[.;,]?(?= [\"“]|\s\d{1,4}\. ))"  # a colon, a quotation or a numbered item
# Each branch opens with a plain character, which lets `re` skip ahead.
_LEAD_IN = pattern(
    rf"""
    as follows{_THEN_RULES}
    |in part{_THEN_RULES}
    |the following{_THEN_RULES}
    |reads?{_THEN_RULES}
    |provides?{_THEN_RULES}
    |:(?= {RULE_NUMBER}\. [A-Z])
    |Rules(?= (?:{RULE_NUMBER}|G)\. [A-Z])  # a heading
    """,
    matches=["The rules read as follows:", "Rule 7 reads, “Keep a lookout”", "Operating Rules 93. Within yards"],
    rejects=["Rule 7 provides that a lookout be kept"],
)
_OF_RULES = re.compile(r"\b(?:[Rr]ules?|[Ii]nstructions?)\b")
_ITEM = pattern(
    rf"""
    (?:(?<=[.:;,*"”)] )|(?<=[A-Z]{{3}} )|(?<= ["“])|(?<=Rules ))  # after a stop, a heading or an opening quote
    (?<!No\. )(?<!RULE )
    (?:(?:Rule|RULE) (?=\w{{1,5}}[.:]))?
    (?P<number>{RULE_NUMBER}|(?<=[eE] )[A-Z]|G)  # of the lettered rules, only G may lack the word "Rule"
    [.:] ?-{{0,2}} ?
    (?=[A-Z*("“]|\. \.)  # its text, or the mark of an omission
    """,
    matches=["as follows: 99. When a train stops", "at once. Rule K: Employees must", "SIGNALS 27. * * * A signal"],
    rejects=["it passed No. 99. The flagman", "at mile 12. The flagman"],
)
# Rules speak in the present. The report's own story resumes in the past tense, or with one of its stock openings.
_STORY = pattern(
    rf"""
    (?<=[.*"”] )(?:
        The maximum (?:authorized )?speed
        |(?:The |This )?(?:[Cc]arrier['’]s|[Oo]perating rules|[Rr]ules of)
        |(?:Special )?[Tt]ime[- ]?table (?:special )?instructions
        |(?:Special|Bulletin) instructions
        |Rule {RULE_NUMBER},? (?:of|reads|provides|requires)
        |In the vicinity|Under (?:this|these|the) rules?|This rule
        |[A-Z][^.*"”]{{0,160}}? (?:was|were|had|stated|said)\b
    )
    """,
    matches=["must stop. The night was dark", "must stop. Under this rule a flag is needed"],
    rejects=["must stop. The flagman must go back"],
)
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
