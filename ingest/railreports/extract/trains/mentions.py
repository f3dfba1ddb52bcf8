"""Finds where a text names a train."""

import re
from functools import lru_cache

from msgspec import Struct

from railreports.patterns import WordLed

_SECTION = r"(?i:first|second|third|fourth)"
_NUMBER = r"\d{1,4}(?![\d°]|[,.:/]\d)"
_DIRECTION = r"(?: (?P<direction>(?i:north|south|east|west))\b(?! of|-))?"
_EXTRA = rf"(?:(?P<kind>[Ww]ork|Passenger) )?[Ee]xtra (?:train )?(?:No\.? ?)?(?P<engine>{_NUMBER}(?:-?[A-Z]\b)?)"
_IN_SECTIONS = rf"(?P<section>{_SECTION})(?: section of)?(?: train)? (?P<marked>No\.? ?)?(?P<schedule>{_NUMBER})"
_REGULAR = rf"(?:No\.? ?|(?P<train>[Tt]rain (?:No\.? ?)?))(?P<number>(?:[A-Z]{{1,3}}-)?{_NUMBER})"
_MEASURE = r"feet|miles?|minutes|hours?|cars?|car-|seconds|inches|or \d|to \d"
_TRAIN = WordLed(
    re.compile(
        rf"\b(?:{_EXTRA}{_DIRECTION}|{_IN_SECTIONS}|{_REGULAR})(?! (?:{_MEASURE}|track|main|frog|turnout|[ap]\. ?m))"
    ),
    openings=("work", "passenger", "extra", "first", "second", "third", "fourth", "no[. 0-9]", "train"),
)
_OTHER_NUMBERED_THING = re.compile(
    r"(?i:orders?|tracks?|engines?|locomotives?|units?|form|report|investigation|inv\.?|switch|cars?|coach|bridge"
    r"|signal|rule|lever|derail|tunnel|route|highway|bulletin|table|docket|file|caboose|motor|crossover|mine"
    r"|designated as|parte) $"
)
# After these words a train is what something happened to, not what the sentence is about.
_OBJECT = re.compile(
    r"\b(?:with|struck|by|to|behind|ahead of|saw|see|meet|met|against|over|(?:proceeded|ran|run) as|for) (?:\S+ ){0,2}$"
)


class TrainMention(Struct, frozen=True):
    number: str  # "26", "Second 46", "Extra 718 South"
    start: int
    end: int
    is_object: bool


@lru_cache(maxsize=1024)
def train_key(number: str) -> str:
    """What stays the same however a train is printed: "extra 718" and "Extra 718 South" share a key."""
    return re.sub(r"\b(?:north|south|east|west|work|passenger|train|no)\b|\W", "", number.lower())


def train_mentions(text: str) -> list[TrainMention]:
    found = []
    for match in _TRAIN.matches(text):
        before = text[max(0, match.start() - 30) : match.start()]
        if match["engine"]:
            words = (match["kind"], "extra", match["engine"], match["direction"])
            number = " ".join(word.title() for word in words if word)
        elif match["section"]:
            if not (match["marked"] or match["section"].istitle() or before.endswith("train ")):
                continue
            number = f"{match['section'].capitalize()} {match['schedule']}"
        elif not match["train"] and _OTHER_NUMBERED_THING.search(before):
            continue
        else:
            number = match["number"]
        found.append(TrainMention(number, match.start(), match.end(), bool(_OBJECT.search(before))))
    return found
