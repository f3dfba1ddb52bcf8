"""Whether the words around a citation say that the rule was violated."""

import re

from railreports.document.idioms import NOT_A_NUMBER_SIGN
from railreports.patterns import pattern

_OBEY = r"(?:\w+ly )?(?:obey|observe|comply with|follow|apply|meet|adhere to|conform (?:to|with))"
_OBEYED = r"(?:obeyed|observed|complied with|followed|adhered to)"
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
        |did not {_OBEY}
        |\b[Hh]ad [^.;,]{{1,60}}? {_OBEYED}
    )[ ]
    (?:(?:
        the|of|plain|provisions?|requirements?|operating|both|rule book|[A-Z]\w+(?:[’']s)?|\([A-Z]+\)
        |applicable|relevant|(?:procedure|instruction)s?|(?:laid down|set out|specified) in
        |(?:section|clause|paragraph) \d[\d.]*(?: ?\(\w\))?
    ),? ){{0,9}}\(?$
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
    (?:,? of the [\w ]{{1,30}},?|, which)?
    [ ](?:
        (?:was|were|had been) (?:\w+ly )?(?:violated|disregarded|ignored|broken|not (?:being )?(?:\w+ly )?{_OBEYED})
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
    \b(?:fail(?:ed|ure|ing)|neglect(?:ed)?|did not|(?:was|were|and) not|[Nn]either|should have|instead of)\b
    [^.;]{0,140}$
    """,
    matches=["he did not go back with a flag, as "],
    rejects=["he did not wait; he went back with a flag, as "],
)
_NEW_CLAUSE = re.compile(r"\b(?:but|however|although|though|until|and (?:he|the|then))\b")
_AS_REQUIRED = pattern(
    r"""
    \b(?:(?:required|prescribed|provided) (?:by|in|under)|in accordance with)
    [ ](?:(?:section|clause) \d[\d.]* of )?(?:the )?(?:Rule Book,? |\w+ )?$
    """,
    matches=["as required by operating "],
    rejects=["as required by the dispatcher under "],
)
_AS_RULE_REQUIRES = re.compile(r" (?:require|prescribe|direct)[sd]")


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
