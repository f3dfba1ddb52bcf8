"""Whether a report says that a rule was violated: where it cites the rule, or just after it gives the duty."""

import re
from collections.abc import Sequence

from railreports.document.idioms import NOT_A_NUMBER_SIGN
from railreports.extract.rules.mentions import CITATION
from railreports.extract.scene import Line
from railreports.names.jobs import TITLE
from railreports.patterns import pattern

_OBEY = r"(?:\w+ly )?(?:obey|observe|comply with|follow|apply|meet|adhere to|conform (?:to|with))"
_OBEYED = r"(?:obeyed|observed|complied with|followed|adhered to)"
_DONE = rf"(?:{_OBEYED}|met|done|applied|completed|carried out|performed)"
_BREACH_BEFORE = pattern(
    rf"""
    (?:
        [Cc]ontrary to
        |[Ii]n (?:\w+ )?(?:violation|disregard|contravention|breach) of
        |not (?:\w+ ){{0,3}}(?:in accordance|in compliance|compliant|consistent) with
        |\b(?:[Nn]ot|without) (?:following|complying with|observing|applying|carrying out)
        |(?:violat|disregard|ignor|disobey)(?:ed|ing)
        |(?:violation|disregard|non-?observance|infraction) of
        |non-?compliance with
        |(?:fail(?:ed|ure|ing)|neglect(?:ed)?)\b[^.;]{{0,80}}? to {_OBEY}
        |did not (?:\w+,? or )?{_OBEY}
        |\b[Hh]ad [^.;,]{{1,60}}? {_OBEYED}
    )[ ]
    (?:(?:
        the|of|plain|provisions?|requirements?|operating|both|rule book|[A-Z]\w+(?:[’']s)?|\([A-Z]+\)
        |applicable|relevant|(?:procedure|instruction)s?|(?:laid down|set out|specified) in|module
        |(?:section|clause|paragraph) \d[\d.]*(?: ?\(\w\))?
    ),? ){{0,9}}(?:\(|GE/)?$
    """,
    matches=[
        "in direct violation of the provisions of ",
        "his failure to obey ",
        "Had the flagman observed ",
        "contrary to section 4.1 of ",
        "without observing the relevant instructions set out in ",
    ],
    rejects=["in accordance with ", "he ignored the signal and quoted "],
)
_BREACH_AFTER = pattern(
    rf"""
    (?:,? (?:of the|and) [\w ()]{{1,45}}?,?|, which)?
    [ ](?:
        (?:was|were|had been) (?:\w+ly )?(?:violated|disregarded|ignored|broken|not (?:being )?(?:\w+ly )?{_DONE})
        |been (?:\w+ly )?(?:obeyed|observed|complied)  # had Rule 99 been obeyed
    )
    """,
    matches=[" of the rule book was plainly ignored", ", which was not followed", " been obeyed"],
    rejects=[" was obeyed"],
)
_DENIED = pattern(
    rf"""
    \b(?:no{NOT_A_NUMBER_SIGN}|not|cannot|none|nor|neither|never|without|nothing
    |whether|if|would|may|might|could|any)\b
    """,
    re.IGNORECASE,
    matches=["There was no ", "he may have "],
    rejects=["the crew of No. 5 "],
)
_OMISSION = pattern(
    r"""
    \b(?:
        fail(?:ed|ure|ing)|neglect(?:ed)?|did not|(?:was|were|had|and) not|[Nn]either|should have|instead of
        |without (?:first )?\w+ing
        |(?:If (?:\w+ ){1,4}had|^Had (?:\w+ ){1,4}?)(?: ?been)? ?\w+  # what was not done, had it been
    )\b
    (?:[^.;]|(?<=\d)\.(?=\d)){0,140}$
    """,
    matches=["he did not go back with a flag, as "],
    rejects=["he did not wait; he went back with a flag, as "],
)
_NEW_CLAUSE = re.compile(r"\b(?:but|however|although|though|until|and (?:he|the|then))\b")
_AS_REQUIRED = pattern(
    r"""
    \b(?:(?:required|prescribed|provided) (?:by|in|under)|in accordance with)
    [ ](?:(?:section|clause) \d[\d.]* of )?(?:the )?(?:Rule Book,? |\w+ )?(?:GE/)?$
    """,
    matches=["as required by operating "],
    rejects=["as required by the dispatcher under "],
)
_AS_RULE_REQUIRES = re.compile(r" (?:require|prescribe|direct)[sd]")
_DUTY = pattern(
    r"(?<!not )(?<!no )(?<!as )\b(?:require[sd]|instruct(?:s|ed)|must|shall|should|obliges?)\b(?! not| by)",
    matches=["Rule 9 requires a light", "a driver must stop"],
    rejects=["no light was shown, as required", "he was not required to stop", "a driver must not go on"],
)
_LEFT_UNDONE = pattern(
    rf"""
    \b(?:did not|failed to) do (?:so|this|that)\b
    |^(?:[\w ]{{1,25}}, )?(?:the \S+ (?:\S+ ){{0,3}}of )?(?:[Tt]his|[Tt]hese|[Tt]hat)
        (?: (?:rule|requirement|instruction|step|check)s?(?: to [\w ]{{1,40}}?)?)?
        [ ](?:(?:was|were|had) not (?:been )?(?:\w+ly )?{_DONE}|did not (?:happen|occur|take place))
    |\b(?:[Cc]ontrary to|[Ii]n (?:breach|violation|contravention) of|did not {_OBEY})
        [ ](?:this|these|that) (?:rule|requirement|instruction)
    """,
    matches=["He did not do so.", "However, this was not done.", "The guard did not follow this rule."],
    rejects=["This was not known.", "He did so.", "The rule did not apply."],
)
_NOT_DONE = pattern(
    rf"""
    ^(?:[^,]{{1,40}}, )?(?:[Hh]e|[Ss]he|[Tt]hey|(?:[Tt]he|[Bb]oth) (?:\S+ ){{0,2}}?(?:crews?|staff|drivers?|{TITLE}))
    (?: (?!did|that|who|\w+ed\b)\S+){{0,4}}
    [ ](?:did not|failed to) (?:\w+ly |at any time )?(?P<verb>[a-z]{{4,}})
    """,
    matches=["They did not inspect the cars.", "However, the driver of 1A23 failed to report it."],
    rejects=["The rule did not cover it.", "The driver believed that he did not need to."],
)
_STATES = frozenset({"have", "know", "need", "believe", "consider", "understand", "expect", "think"})  # no deeds


def is_breach(before: str, citation: re.Match[str]) -> bool:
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


def told_after(lines: Sequence[Line]) -> Line | None:
    """The first line cites a rule. Of those after it, the one that says that the rule's duty was left undone."""
    duty = lines[0].text
    for line in lines[1:]:
        if line.sentence.speaker or CITATION.search(line.text):
            break
        if _DUTY.search(duty) and _is_left_undone(line.text, duty):
            return line
        if _DUTY.search(line.text):  # the rule's text goes on
            duty += f" {line.text}"
        elif line is not lines[1]:
            break
    return None


def _is_left_undone(text: str, duty: str) -> bool:
    if undone := _LEFT_UNDONE.search(text):
        return not _DENIED.search(text[: undone.start()].lower())
    deed = _NOT_DONE.search(text)
    return bool(deed and deed["verb"] not in _STATES and re.search(rf"\b{deed['verb']}\b", duty))
