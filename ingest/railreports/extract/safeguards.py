"""The safeguards that a report speaks of, and whether each was there."""

import re
from typing import cast

from railreports.data_files import load_table
from railreports.extract.scene import Scene
from railreports.records import Safeguard, SafeguardKind, SafeguardState

_NOT_THE_THING = r"(?![\w-]| (?:territory|rules|records?))"
_KINDS = {
    cast(SafeguardKind, kind): (
        entry["hints"],
        re.compile(rf"\b(?:{'|'.join(name.replace(' ', '[ -]') for name in entry['names'])}){_NOT_THE_THING}"),
    )
    for kind, entry in load_table("extract/safeguards").items()
}
_HINTS = {hint for hints, _ in _KINDS.values() for hint in hints}

_IN_USE = r"(?:in (?:use|service|effect|operation|force)|provided|installed|used|employed|maintained)"
_FITTED = r"(?:provided|equipped|protected|fitted|governed|operated|worked) (?:with|by|under)"
_FILLER = r"(?:(?!but |and the |which |that )[\w-]+,? ){0,5}"
_WITHOUT = r"no|neither|nor|without|(?:absence|lack|want) of|(?:need|necessity) (?:of|for)"
_NOT_FITTED = rf"(?:not|never)(?: been)? {_FITTED}|not have|fail(?:ure|ed) to (?:provide|install)"
_QUALIFIER = r"an?|any|the|adequate|proper|form|kind|system|of|automatic|electric|or|other|approach|time|route|locking"
_LACKING_BEFORE = re.compile(rf"\b(?:{_WITHOUT}|{_NOT_FITTED}) (?:(?:{_QUALIFIER}),? ){{0,6}}$")
_LACKING_AFTER = re.compile(
    rf"(?: \w+){{0,4}}? (?:(?:is|are|was|were) not|ha[sd] not been) {_IN_USE}"
    r"|,? (?:[\w,]+ ){0,6}?would (?:\w+ )?have (?:\w+ly )?(?:prevented|averted)"
)
_SUPPOSED_BEFORE = re.compile(
    rf"\b(?:had (?:[\w-]+ ){{1,8}}?been|if (?:[\w-]+ ){{1,10}}?had been) {_FITTED} {_FILLER}$"
    rf"|\b(?:had there been|if there had been) {_FILLER}$"
)
_SUPPOSED_AFTER = re.compile(rf"(?: [\w-]+){{0,6}}? been {_IN_USE}")
_CONDITION = re.compile(rf"\b(?:had|if) {_FILLER}$")
_USELESS = r"ineffective|not effective|inoperative|cut out|out of (?:service|order)"
_WAS_USELESS = rf"(?:is|was|were|had been) (?:\w+ly |therefore |thus |then )?(?:{_USELESS})"
_DID_NOT_WORK = r"(?:failed to|did not) (?:operate|function|act|apply|lock|prevent)"
_FAILED = re.compile(rf"(?: (?!but|and|which)[\w-]+){{0,5}}? (?:{_WAS_USELESS}|{_DID_NOT_WORK})")
_THERE_BEFORE = re.compile(
    rf"\b(?:{_FITTED}|operates? by|there (?:is|are|was|were)|supplemented by|ha(?:s|ve)(?! been))\b[^;]{{0,130}}$"
)
_THERE_AFTER = re.compile(
    rf"[^;]{{0,60}}? (?:is|are|was|were) (?:also )?{_IN_USE}| {_IN_USE}| (?:prevents|operates|was effective)"
)
_UNREAL = re.compile(r"\b(?:no|not|if|had|unless|where|whether|would|should|could|might|must|will|proposed|since)\b")
_INSTALL = re.compile(
    r"\b(?:install|fit|provid|plac|establish|adopt|exten|equip|protect|consider|need|use of)\w*\b"
    r"(?:(?! in | governing | where| under )[^;]){0,120}$"
)
_BE_INSTALLED = re.compile(rf"[^;]{{0,60}}? be (?:{_IN_USE}|placed|established|adopted|extended)")
_NUMBER_SIGN = re.compile(r"no\. (?=\d)")  # "No. 5" denies nothing
_REACH = 200


def add_safeguards(scene: Scene) -> None:
    """Only the report's own voice counts."""
    found: dict[tuple[SafeguardKind, SafeguardState], Safeguard] = {}
    advice = [quote for recommendation in scene.report.recommendations for quote in recommendation.evidence]
    for line in scene.lines:
        if line.sentence.speaker:
            continue
        text = line.text.lower()
        hinted = {hint for hint in _HINTS if hint in text}
        if not hinted:
            continue
        text = _NUMBER_SIGN.sub("# ", text)
        for kind, (hints, names) in _KINDS.items():
            for match in () if hinted.isdisjoint(hints) else names.finditer(text):
                quote = scene.quote(line)
                advised = any(span.start <= quote.start < span.end for span in advice)
                if state := _recommended(match) if advised else _state(match):
                    known = found.setdefault((kind, state), Safeguard(kind, state, []))
                    if quote not in known.evidence[-1:]:
                        known.evidence.append(quote)
    scene.report.safeguards = list(found.values())


def _around(match: re.Match[str]) -> tuple[str, str]:
    text, (start, end) = match.string, match.span()
    return text[max(0, start - _REACH) : start], text[end : end + _REACH]


def _recommended(match: re.Match[str]) -> SafeguardState | None:
    before, after = _around(match)
    return "recommended" if _INSTALL.search(before) or _BE_INSTALLED.match(after) else None


def _state(match: re.Match[str]) -> SafeguardState | None:
    before, after = _around(match)
    supposed = _CONDITION.search(before)
    if supposed and re.match(r"(?: \w+){0,3} not\b", after):
        return None
    if _LACKING_BEFORE.search(before):
        return None if re.search(r"\bno (?:need|necessity)|\bif\b", before) or _FAILED.match(after) else "absent"
    if _SUPPOSED_BEFORE.search(before) or (supposed and _SUPPOSED_AFTER.match(after)):
        # "Had the train stop been in service" speaks of one that exists.
        return None if before.endswith("the ") or " not " in before[-60:] else "absent"
    if _LACKING_AFTER.match(after):
        return None if before.endswith("the ") else "absent"
    clause = re.split(r";|\bbut\b", before)[-1]
    if _FAILED.match(after):
        return None if re.search(r"\b(?:no|nothing|if|whether|not)\b", clause.rpartition(",")[2]) else "ineffective"
    there = _THERE_AFTER.match(after)
    if (there or _THERE_BEFORE.search(before)) and not _UNREAL.search(clause + (there[0] if there else "")):
        return "present"
    return None
