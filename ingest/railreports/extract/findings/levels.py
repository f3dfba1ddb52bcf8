"""What a finding's own words say of its level and of how sure it is. The boards share this vocabulary."""

import re

from railreports.records import Basis, Level

_FACTOR = r"(?:factors?|causes?)"
_HARM = r"(?:severity|consequences?|extent of (?:the )?(?:damage|injur\w+)|(?:number|seriousness) of (?:\w+ )?injuries)"
_TO_EVENT = r"(?:to|in) (?:the|this) (?:accident|incident|derailment|collision|occurrence)"
_EXCLUDES = re.compile(
    r"(?i)neither causal|not (?:considered (?:to be )?)?(?:an? )?(?:causal|contributory|linked to|relevant to the)"
    rf"|\bno (?:\w+ ){{0,2}}{_FACTOR}\b.{{0,40}}\b(?:found|identified|considered|determined)|no bearing on"
    rf"|played no (?:part|role)"
    rf"|(?:\bnot|\bneither\b.{{0,120}}|no evidence.{{0,120}}) (?:contributed?|a factor|factors) {_TO_EVENT}"
    r"|^(?:neither|none of)\b[^.]{0,120}? (?:(?:was|were) (?:an? )?(?:causal )?factors?"
    r"|played (?:a|any) (?:part|role))\b"
    r"|\bdid not contribute\b|\b(?:was|were) not (?:a factor|factors)\b|\b(?:was|were|been) (?:discounted|ruled out)"
)
_NAMED: dict[Level, re.Pattern[str]] = {
    "severity": re.compile(
        rf"(?i)(?:contribut\w+ to|affect\w+|influenc\w+|exacerbat\w+|increas\w+|mitigat\w+|add\w+ to) the {_HARM}"
        rf"|^the {_HARM} of the \w+ (?:was|were) \w+ed by"
        r"|^the (?:\w+ ){0,2}(?:injuries|fatalities|deaths)\b.{0,60}? (?:resulted from|(?:was|were) (?:caused|due))"
        r"|causes? of the (?:\w+ ){0,4}(?:injuries|fatalities|deaths)|contribut\w+ to the (?:\w+ ){0,3}"
        r"(?:injuries|fatalities|deaths|loss of life)\b"
    ),
    "immediate": re.compile(rf"(?i)^(?:\w+ ){{1,4}}immediate {_FACTOR}"),
    "underlying": re.compile(rf"(?i)\bunderlying (?:\w+ )?{_FACTOR}"),
    "contributory": re.compile(
        rf"(?i)\bcontribut(?:ory|ing) (?:{_FACTOR}|to)|\b(?:be|was|were) (?:\w+ly )?contributory"
    ),
    "causal": re.compile(rf"(?i)\bcausal {_FACTOR}|\b(?:be|was|were) (?:\w+ly )?causal\b"),
}
_TELLS_EVENT = re.compile(r"\b(?:occurred|derailed|(?:was|were) (?:caused|derailed)|cause of the (?:acc|der|coll))")
_STATES_CAUSE = re.compile(
    r"(?:The|This) (?:accident|incident|collision|derailment)\b[^.:]{0,80}? "
    r"(?:occurred (?:because|as a result|due to)|was caused by|was due to|resulted from)"
    r"|.{10,120} (?:due to|because(?: of)?):$"
)
_ABOUT_FACTORS = r"(?:\w+ ){0,4}?(?:factors?|causes?|causal|contributory|explanations?)\b"
_POSSIBLE = re.compile(
    rf"(?i)\b(?:possibl[ey]|feasible|plausible) {_ABOUT_FACTORS}|\b(?:may|might) have (?:been )?{_ABOUT_FACTORS}"
)
_PROBABLE = re.compile(rf"(?i)\b(?:probabl[ey]|likely) {_ABOUT_FACTORS}")
_ALTERNATIVES = re.compile(r"(?i)\bone (?:or \w+ )?of the following|\beither:$|\b(?:may|might|possibl[ey])\b.{0,80}:$")


def excludes(sentence: str) -> bool:
    return bool(_EXCLUDES.search(sentence))


def named_level(sentence: str) -> Level | None:
    """The level that a sentence gives itself, or the list that it leads into."""
    if excludes(sentence):
        return "other"
    for level, pattern in _NAMED.items():
        if (found := pattern.search(sentence)) and not (level == "severity" and _is_afterthought(sentence, found)):
            return level
    return None


def _is_afterthought(sentence: str, severity: re.Match[str]) -> bool:
    """Whether the sentence tells a cause first, and what made the outcome worse only after it."""
    before = sentence[: severity.start()]
    return before.endswith(" and ") or bool(_TELLS_EVENT.search(before))


def states_cause(sentence: str) -> bool:
    return bool(_STATES_CAUSE.match(sentence))


def named_hedge(text: str) -> Basis:
    """Of "a possible causal factor", "probably causal" or "one of the following"."""
    if _POSSIBLE.search(text) or _ALTERNATIVES.search(text):
        return "possible"
    return "probable" if _PROBABLE.search(text) else "found"


def weakest(*bases: Basis) -> Basis:
    return "possible" if "possible" in bases else "probable" if "probable" in bases else "found"
