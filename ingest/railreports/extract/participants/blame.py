"""Whose failure a factor was, where an accident had several railroads."""

import re
from collections import Counter

from railreports.document.style import HouseStyle
from railreports.extract.causes.argued.argument import Step
from railreports.extract.railroads.mentions import RailroadNames
from railreports.extract.railroads.printed import railroads_in
from railreports.models.clauses import scan, split_clauses
from railreports.patterns import pattern
from railreports.records import Factor, Report

_EXONERATES = pattern(
    r"""
    (?i)\b(?:
        exonerat|absolv|acquit|blameless
        |no (?:\w+ )?(?:part|share|fault|blame|responsibility|criticism|failure)
        |in no (?:way|manner|degree|sense|respect)
        |not (?:\w+ ){0,3}(?:responsible|at fault|to blame|chargeable)
        |free from|victim|without fault|nothing
    )
    """,
    matches=["the Erie had no share in it", "the Erie is not held to blame"],
    rejects=["the Erie is to blame"],
)
# After these words a railroad is the one that was struck, crossed or owed something.
_ACTED_ON = pattern(
    r"""
    (?i)\b(?:
        struck|into|with|to|against|upon|onto|across|before|behind|ahead of|front of|path of|time of
        |foul\w*(?: of)?|enter\w*|occup\w+|warn\w*|notify\w*|than|not
    ) (?:the|an?) (?:\w+ )?$
    """,
    matches=["it ran into the standing ", "without warning the "],
    rejects=["the crew of the "],
)
_BLAMED = pattern(
    r"(?i)\b(?:rests?|lies|laid|attaches|chargeable|charged) (?:\w+ )?(?:with|upon|on|to) the $",
    matches=["the fault lies wholly with the "],
    rejects=["it collided with the "],
)
_ITS_TRACK = re.compile(r"(?:'s)? (?:main )?(?:tracks?|line|rails)\b")
_POINTS_BACK = re.compile(r"(?:Its|His|Their|He|They|It|That|This|These|The latter)\b")
_OWNS = pattern(
    r"""
    \b[A-Z]\w+(?:[’']s?\s|\s(?:management|did not|had not|failed)\b)
    |(?P<ahead>failure|oversight) (?:of|by) (?:the )?[A-Z]
    """,
    matches=["Network Rail’s patrols", "the failure of Amtrak"],
    rejects=["on track that Network Rail maintains"],
)
_OF_THE_LINE = ("track-and-structures", "signal-apparatus")
_QUOTED, _CLEARED, _THRESHOLD, _MARGIN = 2.0, 1.0, 0.35, 0.3


def railroad_at_fault(factor: Factor, report: Report, steps: list[Step], names: RailroadNames) -> list[str]:
    """The railroad that the report most plainly ties to the failure, or none where it ties no one more than another."""
    votes: dict[str, float] = {railroad.name: 0 for railroad in report.railroads}
    quoted = " ".join(" ".join(quote.quote for quote in factor.evidence).split())
    owners = {train.railroad for train in report.trains if train.number in factor.trains}
    if len(owners) == 1 and (owner := owners.pop()) in votes:
        votes[owner] += _QUOTED / 2
    of_line = factor.broader[-1] in _OF_THE_LINE
    for name in _doers(quoted, names, of_line=of_line):
        votes[name] += _QUOTED
    latest: set[str] = set()
    for step in (step for step in steps if step.argues):
        text = step.sentence.text
        doers = _doers(text, names, of_line=of_line)
        is_named = bool(names.mentions(text))
        carried = 1 if is_named or _POINTS_BACK.match(text) else 0.5
        latest = doers if is_named else latest
        told = step.subjects.get(factor.mode, 0) * (step.stance.fact + step.stance.causal)
        judged = step.stance.cause * (factor.role == "primary")
        for name in latest if len(latest) == 1 else ():
            votes[name] += carried * (told + judged) - is_named * step.stance.cleared / 2
        for name in _cleared(text, names) if step.is_own else ():
            votes[name] -= _CLEARED
    (first, most), (_, second) = Counter(votes).most_common(2)
    by_elimination = len(votes) == 2 and factor.role == "primary" and second <= -_CLEARED and most >= 0
    return [first] if by_elimination or (most >= _THRESHOLD and most - second >= _MARGIN) else []


def railroad_named_at_fault(finding: str, style: HouseStyle) -> list[str]:
    """The one railroad that a finding names, if it is named as the owner or doer of what went wrong."""

    def listed(text: str) -> list[str]:
        return list(dict.fromkeys(one.name for one in railroads_in(text, style) if one.is_listed))

    owns = _OWNS.search(finding)
    if not owns or len(named := listed(finding)) != 1:
        return []
    return named if listed(finding[max(0, owns.start() - 50) : owns.end() + (50 if owns["ahead"] else 0)]) else []


def _doers(text: str, names: RailroadNames, *, of_line: bool) -> set[str]:
    return {
        name
        for clause in split_clauses(text)
        for name, start, end in names.mentions(clause)
        if not _exonerates(clause)
        if _BLAMED.search(clause, 0, start) or not _ACTED_ON.search(clause, max(0, start - 40), start)
        if of_line or not _ITS_TRACK.match(clause, end)
    }


def _cleared(text: str, names: RailroadNames) -> set[str]:
    return {name for clause in split_clauses(text) for name, _, _ in names.mentions(clause)[:1] if _exonerates(clause)}


def _exonerates(clause: str) -> bool:
    return bool(_EXONERATES.search(clause)) or any(one.has("blameless", "no_part") for one in scan([clause]))
