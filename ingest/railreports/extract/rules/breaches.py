"""Whether the words around a citation say that the rule was violated."""

import re

from railreports.document.idioms import NOT_A_NUMBER_SIGN

_OBEY = r"(?:\w+ly )?(?:obey|observe|comply with|follow|apply)"
_OBEYED = r"(?:obeyed|observed|complied with|followed)"
_BREACHES = (
    r"[Cc]ontrary to|[Ii]n (?:\w+ )?(?:violation|disregard|contravention|breach) of",
    r"not (?:\w+ ){0,3}(?:in accordance|in compliance|compliant) with",
    r"(?:violat|disregard|ignor|disobey)(?:ed|ing)",
    r"(?:violation|disregard|non-?observance|infraction) of|non-?compliance with",
    rf"(?:fail(?:ed|ure|ing)|neglect(?:ed)?)\b[^.;]{{0,80}}? to {_OBEY}",
    rf"did not {_OBEY}",
    rf"\b[Hh]ad [^.;,]{{1,60}}? {_OBEYED}",
)
_FILLER = r"(?:(?:the|of|plain|provisions|requirements|operating|both|[A-Z]\w+(?:[’']s)?|\([A-Z]+\)) ){0,8}"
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
