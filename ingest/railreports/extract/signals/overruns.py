"""Signals that were passed at stop without authority."""

import re

from railreports.extract.scene import Line, Scene
from railreports.extract.signals.catalogue import SignalList
from railreports.extract.signals.mentions import SignalMention
from railreports.patterns import fragment, pattern
from railreports.records import Overrun

_PASSED = fragment(r"""
    (?:(?<!has )(?<!have )(?<!signal )(?<!being )passed|(?:(?<=fter )|(?<=before ))passing|overran
    |(?:ran|run|went|continued|proceeded|slid|moved|rolled|operated|travell?ed) (?:past|by|through))
""")
_AT_STOP = fragment(r"""
    (?:["“]?(?i:stop|red|danger)["”]?(?![- ](?:and|then)[- ]proceed)(?: \(\w+\))?
    [ ](?:[\w-]+ )?(?i:signal|indication|aspect))
""")
_PASSED_AT_STOP = pattern(
    rf"""
    \b{_PASSED} (?:an?|the|two) (?:[\w-]+ )?{_AT_STOP}  # passed a stop signal
    |\b{_PASSED} [^;]{{0,40}}?\b[Ss]ignals?\b[^;]{{0,90}}?
        (?:at |(?:display|show|indicat)(?:ing|ed) (?:an? )?)["“]?(?:red|[Ss]top|danger)\b(?![- ]and)
    |\b[Ss]ignal (?:\S+ )?(?:was|had been) passed at (?:danger|red|stop)
    |(?:fail(?:ed|ure)(?: of [^;]{{1,110}}?)? to|did not)[ ]
        (?:stop (?:\w+ ){{0,2}}?(?:at|for|short of|before)|obey|comply with)
        [ ](?:an?|the) (?:[\w-]+ )?{_AT_STOP}
    """,
    matches=["it ran past a stop signal", "passed signal T12 at danger", "the engineer's failure to obey a red signal"],
    rejects=["it passed a stop-and-proceed signal", "it stopped at signal T12 at danger", "passed a clear signal"],
)
_PASSED_BEFORE = pattern(
    rf"\b(?:{_PASSED}|past|beyond) (?:the )?(?:\w+ )?$",
    matches=["the train ran past ", "it stopped beyond the westward "],
    rejects=["it stopped short of "],
)
_NOT_AN_OVERRUN = pattern(
    r"""
    (?i)\b(?:authori[sz]\w+|authority (?:to|for)|permission|permitted|instructed|talked|rule 564
    |if|^had|provided|no(?= [^,;]*$)|should|would|could|might|may|must|can|risks?|event of
    |prevent\w*|avoid\w*|without passing|never|not (?:have )?pass
    |stated|said|claimed|believed|thought|previous\w*|cases|number of|occasions)\b
    """,
    matches=["the signaller authorised it", "if a train passed", "had it broken as the train passed"],
    rejects=["it passed without authority"],
)
_LENGTH = r"(?P<length>\d[\d,]*(?:\.\d+)?) ?(?P<unit>m|metres|meters|yards|feet|ft)\b"
_ABOUT = r"(?:(?:a distance of|approximately|about|around|some) )*"
_DISTANCE_AFTER = pattern(
    rf"^[^;.]{{0,80}}? by {_ABOUT}{_LENGTH}",
    matches=[" at danger by about 35 m"],
    rejects=[" at danger, 35 m from the bridge"],
)
_DISTANCE_BEFORE = pattern(
    rf"""
    \b(?:stopp(?:ed|ing)|to (?:a )?(?:stop|stand|rest|halt)|collided|struck|derailed)\b(?:(?!located)[^;]){{0,70}}?
    [ ]{_LENGTH}(?: \([^)]*\))? (?:past|beyond) (?:the |this )?(?:[\w-]+ )?$
    """,
    matches=["it came to a stand 210 feet beyond "],
    rejects=["the points are 43 m beyond ", "it stopped 50 feet short of "],
)
_METRES = {"yards": 0.9144, "feet": 0.3048, "ft": 0.3048}
_SECTIONS = frozenset({"opening", "description", "discussion", "cause", "findings"})
_OF_THIS_ACCIDENT = frozenset({"opening", "cause", "findings"})
_HINTS = ("pass", "past", "ran ", "overr", "fail", "did not", "beyond")
_MAX_QUOTES = 3


def add_overruns(scene: Scene) -> None:
    """Where the words say so, or where a train of the accident passed a signal that the report finds was at stop."""
    signals = scene.shared(SignalList)
    lines = [
        line
        for line in scene.lines
        if line.sentence.section in _SECTIONS and not line.sentence.speaker
        if ("ignal" in line.text or "ndication" in line.text) and any(map(line.text.__contains__, _HINTS))
    ]
    found: dict[str | None, Overrun] = {}
    for line in lines:
        for name in _overrun_signals(scene, signals, line):
            overrun = found.setdefault(name, Overrun(name, None, None, []))
            overrun.train = overrun.train or scene.involved(line.topic) or scene.only_train()
            overrun.evidence += [scene.quote(line)] if len(overrun.evidence) < _MAX_QUOTES else []
    if found.keys() <= {None} and (implied := _implied(scene, found.get(None))):
        found = {implied.signal: implied}
    if len(found) > 1:
        found.pop(None, None)  # "the stop signal" is one of those that are named
    for line in lines if found else ():
        _add_distance(scene, signals, line, found)
    scene.report.overruns = list(found.values())


def _overrun_signals(scene: Scene, signals: SignalList, line: Line) -> list[str | None]:
    """None stands for a signal that is not named."""
    text, mentions = line.text, signals.mentions.get(line.sentence.start, [])
    stated = _PASSED_AT_STOP.search(text)
    if _NOT_AN_OVERRUN.search(text, 0, stated.end() if stated else len(text)):
        return []
    if stated:
        within = [one for one in mentions if stated.start() <= one.start <= stated.end() + 12]
        # In "passed signal 9 at caution and signal 7 at danger", the aspect is the last one's.
        named = [signal.name for mention in within[-1:] for signal in signals.meant_by(mention)]
        # The analysis speaks of overruns in general too.
        is_told = line.sentence.section in _OF_THIS_ACCIDENT or text in scene.document.front.summary
        return [*named] or ([None] if is_told else [])
    passed = (one for one in mentions if one.numbers and _PASSED_BEFORE.search(text, max(0, one.start - 30), one.start))
    return [
        signal.name for one in passed for signal in signals.meant_by(one) if _stood_at_stop(scene, signal.name, line)
    ]


def _implied(scene: Scene, unnamed: Overrun | None) -> Overrun | None:
    """At the one signal that the report finds to have stayed at stop: an overrun of a signal that is not named, or a
    wreck that is laid to a signal not obeyed."""
    report = scene.report
    seen = [one for one in report.observations if one.by == "report" and one.hedge is None]
    at_stop = [one for one in seen if all(other.shown == "stop" for other in seen if other.signal == one.signal)]
    if len({one.signal for one in at_stop}) != 1:
        return None
    stop = at_stop[0]
    if unnamed:
        return Overrun(stop.signal, unnamed.train or stop.train, None, [*unnamed.evidence, stop.evidence[0]])
    causes = [one for one in report.factors if one.mode == "signal-not-obeyed" and one.is_causal]
    is_wreck = report.kind == "derailment" or "collision" in (report.kind or "")
    return (
        Overrun(stop.signal, stop.train, None, [stop.evidence[0], causes[0].evidence[0]])
        if causes and is_wreck
        else None
    )


def _stood_at_stop(scene: Scene, name: str, line: Line) -> bool:
    """To this train, with no other aspect told of. A signal returns to stop behind a train, so what the same section
    first tells after the passing does not count."""
    seen = [one for one in scene.report.observations if one.signal == name and one.by == "report"]
    train = scene.involved(line.topic)
    is_moving = re.search(rf"\b{_PASSED}\b", line.text)
    passing = scene.quote(line)
    is_known = any(at.start < passing.end or at.section != passing.section for one in seen for at in one.evidence)
    return bool(is_known and is_moving) and all(one.shown == "stop" and one.train in (None, train) for one in seen)


def _add_distance(scene: Scene, signals: SignalList, line: Line, found: dict[str | None, Overrun]) -> None:
    mentions = signals.mentions.get(line.sentence.start, [])
    for mention, following in zip(mentions, [*mentions[1:], None], strict=False):
        after = line.text[mention.end : following.start if following else None]
        is_passed = re.search(rf"\b{_PASSED}\b", line.text[: mention.start])
        distance = (is_passed and _DISTANCE_AFTER.search(after)) or _DISTANCE_BEFORE.search(line.text, 0, mention.start)
        overrun = _meant(signals, mention, found)
        if distance and overrun and overrun.distance_m is None and not _NOT_AN_OVERRUN.search(line.text):
            overrun.distance_m = round(float(distance["length"].replace(",", "")) * _METRES.get(distance["unit"], 1), 1)
            overrun.evidence += [] if scene.quote(line) in overrun.evidence else [scene.quote(line)]


def _meant(signals: SignalList, mention: SignalMention, found: dict[str | None, Overrun]) -> Overrun | None:
    named = signals.meant_by(mention)
    if named:
        return found.get(named[0].name) if len(named) == 1 else None
    return next(iter(found.values())) if len(found) == 1 else None
