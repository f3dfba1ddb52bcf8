"""What a finding's own words say of its level and of how sure it is."""

import re
from typing import Literal

from railreports.patterns import pattern
from railreports.records import Basis, Level

_FACTOR = r"(?:factors?|causes?)"
_HARM = r"(?:severity|consequences?|extent of (?:the )?(?:damage|injur\w+)|(?:number|seriousness) of (?:\w+ )?injuries)"
_EXCLUDES = pattern(
    rf"""
    (?i)neither causal
    |not (?:considered (?:to be )?)?(?:an? )?(?:causal|contributory|linked to|relevant to the)
    |\bno (?:\w+ ){{0,2}}{_FACTOR}\b.{{0,40}}\b(?:found|identified|considered|determined)
    |no bearing on
    |played no (?:part|role)
    |(?:\bnot|\bneither\b.{{0,120}}|no evidence.{{0,120}}) (?:contributed?|a factor|factors)[ ]
        (?:to|in) (?:the|this) (?:accident|incident|derailment|collision|occurrence)
    |^(?:neither|none of)\b[^.]{{0,120}}?[ ]
        (?:(?:was|were) (?:an? )?(?:causal )?factors?|played (?:a|any) (?:part|role))\b
    |\bdid not contribute\b
    |\b(?:was|were) not (?:a factor|factors)\b
    |\b(?:was|were|been) (?:discounted|ruled out)
    """,
    matches=[
        "The dim lamp is not considered causal",
        "No medical factors could be identified",
        "There is no evidence that ice contributed to the collision",
        "Neither ice nor wind played any part",
        "Vandalism has been ruled out",
    ],
    rejects=["Not sounding the horn was a factor in the accident", "Neither driver braked"],
)
_NAMED: dict[Level, re.Pattern[str]] = {
    "severity": pattern(
        rf"""
        (?i)(?:contribut\w+ to|affect\w+|influenc\w+|exacerbat\w+|increas\w+|mitigat\w+|add\w+ to) the {_HARM}
        |^the {_HARM} of the \w+ (?:was|were) \w+ed by
        |^the (?:\w+ ){{0,2}}(?:injuries|fatalities|deaths)\b.{{0,60}}? (?:resulted from|(?:was|were) (?:caused|due))
        |causes? of the (?:\w+ ){{0,4}}(?:injuries|fatalities|deaths)
        |contribut\w+ to the (?:\w+ ){{0,3}}(?:injuries|fatalities|deaths|loss of life)\b
        """,
        matches=["Loose seats added to the number of injuries", "The two deaths resulted from smoke"],
        rejects=["Loose bolts contributed to the derailment"],
    ),
    "immediate": pattern(
        rf"(?i)^(?:\w+ ){{1,4}}immediate {_FACTOR}",
        matches=["The most likely immediate cause was ice"],
        rejects=["Ice on the rails led to the immediate cause"],
    ),
    "underlying": pattern(
        rf"(?i)\bunderlying (?:\w+ )?{_FACTOR}",
        matches=["an underlying management factor"],
        rejects=["the underlying clay"],
    ),
    "contributory": pattern(
        rf"(?i)\bcontribut(?:ory|ing) (?:{_FACTOR}|to)|\b(?:be|was|were) (?:\w+ly )?contributory",
        matches=["Contributing to the wreck was ice", "The glare was possibly contributory"],
        rejects=["a contributing stream"],
    ),
    "causal": pattern(
        rf"(?i)\bcausal {_FACTOR}|\b(?:be|was|were) (?:\w+ly )?causal\b",
        matches=["Ice was a causal factor", "The glare was probably causal"],
        rejects=["the causal analysis"],
    ),
}
_TELLS_EVENT = pattern(
    r"\b(?:occurred|derailed|(?:was|were) (?:caused|derailed)|cause of the (?:acc|der|coll))",
    matches=["the cause of the collision"],
    rejects=["the cause of the injuries"],
)
_STATES_CAUSE = pattern(
    r"""
    (?:The|This) (?:accident|incident|collision|derailment)\b[^.:]{0,80}?[ ]
        (?:occurred (?:because|as a result|due to)|was caused by|was due to|resulted from)
    |.{10,120} (?:due to|because(?: of)?):$  # the reasons are listed under it
    """,
    matches=["The collision at Tarn resulted from ice", "The wagons ran away because:"],
    rejects=["The collision occurred at Tarn"],
)
_ABOUT_FACTORS = r"(?:\w+ ){0,4}?(?:factors?|causes?|causal|contributory|explanations?)\b"
_POSSIBLE = pattern(
    rf"""
    (?i)\b(?:possibl[ey]|feasible|plausible) {_ABOUT_FACTORS}
    |\b(?:may|might) have (?:been )?{_ABOUT_FACTORS}
    """,
    matches=["a possible underlying factor", "ice may have been a cause"],
    rejects=["he may have dozed"],
)
_PROBABLE = pattern(
    rf"(?i)\b(?:probabl[ey]|likely) {_ABOUT_FACTORS}",
    matches=["the likely explanation"],
    rejects=["he probably dozed"],
)
_ALTERNATIVES = pattern(
    r"""
    (?i)\bone (?:or \w+ )?of the following
    |\beither:$
    |\b(?:may|might|possibl[ey])\b.{0,80}:$
    """,
    matches=["one or both of the following", "He may have missed it because:"],
    rejects=["all of the following:"],
)
HEDGE = pattern(
    r"""
    \b(?:
        (?P<possible>(?<!not )(?<!\bas )possibl[ey](?! to\b| for\b)|(?:may|might) (?:\w+ )?have|perhaps|conceivabl[ey])
        |(?<!less )(?<!more )(?<!\bas )(?:probabl[ey]|likely)(?! to (?!have))
        |apparently
        |in all (?:probability|likelihood)
    )\b
    (?P<of_effect> (?:\w+ )?(?:led|caused|contributed|resulted|affected|influenced|played|a factor))?
    """,
    re.IGNORECASE,
    matches=["he may well have dozed", "the glare probably contributed", "it is likely to have cracked"],
    rejects=["as soon as possible", "it was possible to stop", "wet rail is likely to be slippery"],
)


def excludes(sentence: str) -> bool:
    return bool(_EXCLUDES.search(sentence))


def named_level(sentence: str) -> Level | None:
    """The level that a sentence gives itself, or the list that it leads into."""
    if excludes(sentence):
        return "other"
    for level, wording in _NAMED.items():
        if (found := wording.search(sentence)) and not (level == "severity" and _is_afterthought(sentence, found)):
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


def worded_hedge(text: str) -> Literal["probable", "possible"] | None:
    """The weakest in the text."""
    found = list(HEDGE.finditer(text))
    return "possible" if any(one["possible"] for one in found) else "probable" if found else None
