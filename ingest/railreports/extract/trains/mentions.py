"""Finds where a text names a train."""

import re
from functools import lru_cache

from msgspec import Struct

from railreports.patterns import WordLed, pattern

_NUMBER = r"\d{1,4}(?![\d°]|[,.:/]\d)"
_TRAIN = WordLed(
    pattern(
        rf"""
        \b(?:
            # an extra
            (?:(?P<kind>[Ww]ork|Passenger) )?[Ee]xtra (?:train )?(?:No\.? ?)?(?P<engine>{_NUMBER}(?:-?[A-Z]\b)?)
            (?: (?P<direction>(?i:north|south|east|west))\b(?! of|-))?
            # a section of a regular train
            |(?P<section>(?i:first|second|third|fourth))(?: section of)?(?: train)?
            [ ](?P<marked>No\.? ?)?(?P<schedule>{_NUMBER})
            # a regular train
            |(?:No\.? ?|(?P<train>[Tt]rain (?:No\.? ?)?))(?P<number>(?:[A-Z]{{1,3}}-)?{_NUMBER})
        )
        (?! (?:feet|miles?|minutes|hours?|cars?|car-|seconds|inches|or \d|to \d|track|main|frog|turnout|[ap]\. ?m))
        """,
        matches=["Extra 718 South", "the second section of train No. 46", "train AB-2"],
        rejects=["the first 12 cars", "a No. 10 turnout", "he stopped the train 300 feet away"],
    ),
    openings=("work", "passenger", "extra", "first", "second", "third", "fourth", "no[. 0-9]", "train"),
)
_OTHER_NUMBERED_THING = pattern(
    r"""
    (?i:orders?|tracks?|engines?|locomotives?|units?|form|report|investigation|inv\.?|switch|cars?|coach|bridge
    |signal|rule|lever|derail|tunnel|route|highway|bulletin|table|docket|file|caboose|motor|crossover|mine
    |designated as|parte) $
    """,
    matches=["train order ", "Ex Parte "],
    rejects=["the engine of "],
)
# After these words a train is what something happened to, not what the sentence is about.
_OBJECT = pattern(
    r"""
    \b(?:with|struck|by|to|behind|ahead of|saw|see|meet|met|against|over|(?:proceeded|ran|run) as|for)
    [ ](?:\S+ ){0,2}$
    """,
    matches=["it collided with eastbound "],
    rejects=["with a jolt the engine of "],
)
_NOT_IN_KEY = re.compile(r"\b(?:north|south|east|west|work|passenger|train|no)\b|\W")


class TrainMention(Struct, frozen=True):
    number: str  # "26", "Second 46", "Extra 718 South"
    start: int
    end: int
    is_object: bool


@lru_cache(maxsize=1024)
def train_key(number: str) -> str:
    """What stays the same however a train is printed: "extra 718" and "Extra 718 South" share a key."""
    return _NOT_IN_KEY.sub("", number.lower())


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
