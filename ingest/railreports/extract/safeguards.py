"""The safeguards that a report speaks of, and whether each was there."""

import re
from collections.abc import Iterator
from functools import cache
from typing import cast

from railreports.data_files import load_table
from railreports.document.style import NEVER
from railreports.extract.scene import Line, Scene
from railreports.patterns import Hinted, fragment, pattern
from railreports.records import Safeguard, SafeguardKind, SafeguardState

_NOT_THE_THING = fragment(r"""
    (?![\w-]|[ ](?:territory|rules|records?|usage|warnings?|alarms?|horn|interventions?|activations?|brake|faults?|data
    |messages?|communications?|readings?|training|indications? (?:of|that))\b)
""")
_TABLE = load_table("extract/safeguards")
_HINTS = {hint for entry in _TABLE.values() for hint in entry["hints"]}

_IN_USE = r"(?:in (?:use|service|effect|operation|force)|provided|installed|fitted|used|employed|maintained)"
_FITTED = r"(?:provided|equipped|protected|fitted|governed|operated|worked) (?:with|by|under)"
_FILLER = r"(?:(?!but |and the |which |that )[\w-]+,? ){0,5}"
_LACKING_BEFORE = pattern(
    rf"""
    \b(?:
        no|neither|nor|without
        |(?:absence|lack|want) of|(?:need|necessity) (?:of|for)
        |(?:not|never)(?: been)? {_FITTED}|not have
        |fail(?:ure|ed) to (?:provide|install|fit)
        |(?:absence|lack) of [^.;]{{0,70}} such as(?: that provided by)?
    )[ ]
    (?:
        (?:an?|any|the|adequate|proper|form|kind|system|use|of|automatic|electric|or|other
        |approach|time|route|locking|means|advance|functioning),?[ ]
    ){{0,6}}$
    """,
    matches=["the lack of any form of ", "the line was not equipped with an "],
    rejects=["no fault was found in the "],
)
_LACKING_AFTER = pattern(
    rf"""
    (?: \w+){{0,4}}? (?:(?:is|are|was|were) not|ha[sd] not been) {_IN_USE}(?! to its| \w+ly)
    |,? (?:(?!not )[\w,]+ ){{0,6}}?(?:would|may|might|could) (?:(?!not )\w+ )?have (?:\w+ly )?
    (?:prevented|averted|avoided|compensated|mitigated|stopped|reduced|alerted|been (?:a )?more effective)
    |[ ](?:has|have) the potential to (?:\w+ly )?(?:prevent|reduce)
    """,
    matches=[" had not been installed", " on this line would probably have prevented it"],
    rejects=[" was not at fault", " is not used to its full extent", " was not maintained properly"],
)
_SUPPOSED_BEFORE = pattern(
    rf"""
    \b(?:had (?:[\w-]+ ){{1,8}}?been|if (?:[\w-]+ ){{1,10}}?had been) {_FITTED} {_FILLER}$
    |\b(?:had there been|if there had been) {_FILLER}$
    """,
    matches=["had the engine been fitted with a ", "if there had been a "],
    rejects=["the engine had been fitted with a "],
)
_SUPPOSED_AFTER = pattern(
    rf"(?: [\w-]+){{0,6}}? been {_IN_USE}", matches=[" of some kind been in use"], rejects=[" been tested"]
)
_CONDITION = pattern(rf"\b(?:had|if) {_FILLER}$", matches=["had a modern "], rejects=["he had stopped, but the "])
_FAILED = pattern(
    r"""
    (?:, [^,;]{1,60},)?(?: (?!(?:but|and|which)\b)[\w-]+){0,5}?
    [ ](?:
        (?:is|was|were|had been) (?:\w+ly |therefore |thus |then )?
        (?:ineffective|not effective|inoperative|cut out|out of (?:service|order)|isolated|disabled)
        |(?:failed to|did not) (?:\w+ly )?(?:operate|function|act|apply|lock|prevent|detect|intervene)
        |(?:was not|had not been) (?:set|placed|left|restored) (?:in|to) the derail(?:ing)?
        |(?:was|had been) (?:left )?in the non-derailing
    )
    """,
    matches=[" on the engine had been cut out", " failed to operate"],
    rejects=[" was not cut out"],
)
_FAILED_BEFORE = pattern(
    r"\b(?:was|were|went) (?:not |un)(?:detected|identified) by (?:an?|the|any) (?:\w+ ){0,2}$",
    matches=["the hot bearing was not detected by a wayside "],
    rejects=["it was detected by a ", "such faults are not detected by a "],
)
_THERE_BEFORE = pattern(
    rf"""
    \b(?:{_FITTED}|operates? by|there (?:is|are|was|were)|supplemented by|ha(?:s|ve)(?! been))\b
    [^;]{{0,130}}$
    """,
    matches=["trains are operated by timetable and an ", "the line has an "],
    rejects=["it has been urged that an "],
)
_THERE_AFTER = pattern(
    rf"""
    [^;]{{0,60}}? (?:is|are|was|were) (?:also )?{_IN_USE}
    |[ ]{_IN_USE}
    |[ ](?:prevents|operates|was effective)
    """,
    matches=[" of the usual kind is also provided", " was effective"],
    rejects=[" was under study"],
)
_UNREAL = pattern(
    r"""
    \b(?:no|not|if|had|unless|where|whether
    |would|should|could|might|must|will|proposed|since)\b
    """,
    matches=["it has since been fitted with "],
    rejects=["it is now fitted with "],
)
_INSTALL = pattern(
    r"""
    \b(?:install|fit|provid|plac|establish|adopt|exten|equip|protect|consider|need|use of)\w*\b
    (?:(?! in | governing | where| under )[^;]){0,120}$  # after these words, a safeguard is only the setting
    """,
    matches=["that the carrier install an adequate "],
    rejects=["provide a flagman where there is no "],
)
_BE_INSTALLED = pattern(
    rf"[^;]{{0,60}}? be (?:{_IN_USE}|placed|established|adopted|extended)",
    matches=[" should be extended to Tarn"],
    rejects=[" should be tested"],
)
_NUMBER_SIGN = re.compile(r"no\. (?=\d)")  # "No. 5" denies nothing
_ABBREVIATION = re.compile(r" \([a-z]{2,5}\)")
_MATTERED = Hinted(
    pattern(
        r"""
        \b(?:causal|contributory|contributing|underlying) factor\b|\bcontributed to\b
        |\bhave (?:\w+ ){0,12}?(?:prevented|averted|avoided) (?:the|this)\b
        |\b[Ii]n this (?:occurrence|accident|incident|case)\b
        """,
        matches=["It would have prevented the collision", "This was a causal factor"],
        rejects=["It prevents collisions"],
    ),
    hints=("factor", "contributed", "prevented", "averted", "avoided", "n this"),
)
_NO_MATTER = pattern(
    r"""
    \bnot (?:\w+ ){0,3}(?:a factor|(?:causal|contributory|contributing|underlying) factor|contribute|have prevented)\b
    |\bno (?:bearing|role|part) (?:on|in)\b|\bunlikely (?:to|that)\b
    """,
    matches=["its absence was not a causal factor", "it would not have prevented this"],
    rejects=["it was not fitted, which was a causal factor"],
)
_ONLY_UNSET = re.compile(r" (?:been |being )?(?:set|placed) in the derailing")
_REACH = 200


@cache
def _names(kind: str, country: str) -> re.Pattern[str]:
    entry = _TABLE[kind]
    plain = "|".join([*entry["names"], *entry.get("national", {}).get(country, [])])
    names = f"{plain}|(?P<vague>{'|'.join(entry.get('vague', [NEVER]))})".replace(" ", "[ -]")
    return re.compile(rf"\b(?:{names}){_NOT_THE_THING}")


def safeguards_named(text: str) -> list[str]:
    """The kinds that a text names outright, in any country's words."""
    return [
        kind
        for kind, entry in _TABLE.items()
        if any(
            not m["vague"] for land in entry.get("national", [""]) for m in _names(kind, land).finditer(text.lower())
        )
    ]


def add_safeguards(scene: Scene) -> None:
    """Only the report's own voice counts."""
    found: dict[tuple[SafeguardKind, SafeguardState], Safeguard] = {}
    advice = [quote for recommendation in scene.report.recommendations for quote in recommendation.evidence]
    is_listed = scene.document.style.form == "findings"
    for at, line in enumerate(scene.lines):
        if line.sentence.speaker or (is_listed and not _is_judgement(line)):
            continue
        for kind, match in _mentions(scene, at):
            quote = scene.quote(line)
            advised = any(span.start <= quote.start < span.end for span in advice)
            state = _recommended(match) if advised else _state(match)
            if state and not (is_listed and state == "present"):
                known = found.setdefault((kind, state), Safeguard(kind, state, []))
                if quote not in known.evidence[-1:]:
                    known.evidence.append(quote)
    scene.report.safeguards = list(found.values())


def _is_judgement(line: Line) -> bool:
    """A report that lists findings also surveys equipment at large. A gap counts where it is held to have mattered."""
    section = line.sentence.section
    return section == "findings" or (section == "discussion" and bool(_MATTERED.search(line.text)))


def _mentions(scene: Scene, at: int) -> Iterator[tuple[SafeguardKind, re.Match[str]]]:
    text = scene.lines[at].text.lower()
    hinted = {hint for hint in _HINTS if hint in text}
    if not hinted or _NO_MATTER.search(text):
        return
    text = _ABBREVIATION.sub("", _NUMBER_SIGN.sub("# ", text))
    for kind, entry in _TABLE.items():
        if not hinted.isdisjoint(entry["hints"]):
            for match in _names(kind, scene.document.style.country).finditer(text):
                near = (line.text.lower() for line in scene.lines[max(0, at - 1) : at + 1])
                if not match["vague"] or re.search(entry["setting"], " ".join(near)):
                    yield cast(SafeguardKind, kind), match


def _around(match: re.Match[str]) -> tuple[str, str]:
    text, (start, end) = match.string, match.span()
    return text[max(0, start - _REACH) : start], text[end : end + _REACH]


def _recommended(match: re.Match[str]) -> SafeguardState | None:
    before, after = _around(match)
    return "recommended" if _INSTALL.search(before) or _BE_INSTALLED.match(after) else None


def _state(match: re.Match[str]) -> SafeguardState | None:
    before, after = _around(match)
    supposed = _CONDITION.search(before)
    if _ONLY_UNSET.match(after) and before.endswith(("without the ", "had the ")):
        return "ineffective"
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
    if _FAILED_BEFORE.search(clause):
        return None if re.search(r"\b(?:if|whether)\b", clause) else "ineffective"
    if _FAILED.match(after):
        return None if re.search(r"\b(?:no|nothing|if|whether|not)\b", clause.rpartition(",")[2]) else "ineffective"
    there = _THERE_AFTER.match(after)
    if (there or _THERE_BEFORE.search(before)) and not _UNREAL.search(clause + (there[0] if there else "")):
        return "present"
    return None
