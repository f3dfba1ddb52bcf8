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
    |there (?:was|were) no (?:\w+ ){{0,2}}{_FACTOR}\b
    |no (?:direct )?causal (?:link|connection)|other than the causal|irrelevant to the
    |not (?:directly )?(?:related to|connected with) the
    |no (?:bearing|influence|effect|impact) on
    |unlikely to have (?:been (?:an? )?(?:\w+ )?factor|contributed)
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
        rf"(?i)(?:^(?:\w+ ){{1,7}}|(?<!that )(?<!which )\b(?:was|were|as) the )(?:immediate|direct) {_FACTOR}",
        matches=["The most likely immediate cause was ice"],
        rejects=["Ice on the rails of the bridge led to the immediate cause", "An indirect cause was ice"],
    ),
    "underlying": pattern(
        rf"(?i)\b(?:underlying (?:\w+ )?|systemic |root ){_FACTOR}",
        matches=["an underlying management factor"],
        rejects=["the underlying clay"],
    ),
    "contributory": pattern(
        rf"""
        (?i)\bcontribut(?:ory|ing) (?:(?:safety )?{_FACTOR}|to)|\b(?:be|was|were) (?:\w+ly )?contributory
        |indirect causes?
        |factors? (?:that |which )?(?:\w+ ){{0,3}}contribut|\b(?:was|were) also (?:an? )?factors?\b
        """,
        matches=["Contributing to the wreck was ice", "The glare was possibly contributory"],
        rejects=["a contributing stream"],
    ),
    "causal": pattern(
        rf"(?i)\bca(?:us|su)al {_FACTOR}|\b(?:primary|main) causes?|\b(?:be|was|were) (?:\w+ly )?causal\b",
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
    (?:The|This) (?:accident|incident|occurrence|collision|derailment)\b[^.:]{0,80}?[ ]
        (?:occurred (?:because|as a result|due to)|was caused by|was due to|resulted from)
    |The (?:\w+ )?causes? of (?:the|this) (?:accident|incident|occurrence|collision|derailment) (?:was|were|is)\b
    |It is (?:\w+ )?(?:probable|likely) that (?:the|this) (?:accident|incident) (?:occurred|was caused)
    |.{10,120} (?:due to|because(?: of)?):$  # the reasons are listed under it
    """,
    matches=["The collision at Tarn resulted from ice", "The wagons ran away because:"],
    rejects=["The collision occurred at Tarn"],
)
_EMPTY = pattern(
    rf"""
    (?i)^\W*(?:none|nil|n/a|not (?:identified|stated|found|established|applicable)|did not occur)\b.{{0,30}}$
    |^\W*(?:means )?any (?:causal|act|action)|(?:acts?|actions?), (?:omissions?|mistakes?|errors?),[ ]  # a definition
    |^(?:an? |the term )?\W?(?:\w+ )?{_FACTOR}\W? (?:means|is defined|is an?y? (?:event|action|condition|factor))
    |^(?:the|any) (?:situation|condition|factor)s?(?:\(s\))?,? (?:event|associated|related)
    |^(?:\w+ investigation report findings|safety factors|safety issues?,? (?:are|is|or))\b|apportion\w* blame
    |{_FACTOR}\b.{{0,80}}\b(?:are|is) (?:\w+ )?(?:described|discussed|set out|outlined|listed|given|shown
    |presented) (?:in|below|above)
    |safety management system\)$|^and related occurrences  # the end of a definition that a page has cut
    |^the following findings\b|^(?:all )?(?:of )?the above (?:\w+ )?{_FACTOR}
    """,
    matches=["None found.", "Any action, omission or event that adds risk", "The factors are described in Part IV"],
    rejects=["None of the crew saw the signal, though it was lit and stood in plain view"],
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
IN_ORDER = pattern(
    r"""
    (?i)\bin (?:accordance|compliance) with
    |\b(?:met\b|complied with|conformed|within (?:\w+ )?(?:limits|tolerance))
    |as (?:designed|intended|required)
    |\bno (?:evidence|indication|defects?)\b
    |\b(?:good condition|appropriate|timely)
    """,
    matches=["the gauge was within safe limits", "the gates worked as designed"],
    rejects=["the gauge was beyond its limits"],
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


def is_empty(text: str) -> bool:
    """Whether it stands where a finding would, but only says that there is none, defines a term or points elsewhere."""
    return bool(_EMPTY.search(text))


def states_cause(sentence: str) -> bool:
    return bool(_STATES_CAUSE.match(sentence))


def named_hedge(text: str) -> Basis:
    """Of "a possible causal factor", "probably causal" or "one of the following"."""
    if _POSSIBLE.search(text) or _ALTERNATIVES.search(text):
        return "possible"
    return "probable" if _PROBABLE.search(text) else "found"


def weakest(*bases: Basis) -> Basis:
    doubts: tuple[Basis, ...] = ("inferred", "possible", "probable")
    return next((basis for basis in doubts if basis in bases), "found")


def worded_hedge(text: str) -> Literal["probable", "possible"] | None:
    """The weakest in the text."""
    found = list(HEDGE.finditer(text))
    return "possible" if any(one["possible"] for one in found) else "probable" if found else None
