"""Finds where a text names a train."""

import re
from collections.abc import Iterator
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
_SYMBOL = r"(?=[A-Z\d-]{0,9}\d)[A-Z\d]++(?:-[A-Z\d]++){0,3}+(?:(?<=[A-Z]\d{5}) \d\d\b)?(?![\w°]|[,.:/]\d)"
_BY_SYMBOL = pattern(
    rf"""
    \b(?:
        (?P<word>[Tt]rains?|TRAIN|[Aa]ssignment)(?: (?i:no\.?|(?:reporting )?number))?(?: (?!EXTRA)[A-Z]{{2,4}}(?= \d))?
        |(?:VIA|AMT|Amtrak)(?! \d{{4}})  # four figures are a locomotive's
    )[ ](?P<symbol>{_SYMBOL})
    (?! (?:feet|miles?|metres|m\b|yards|minutes|seconds|hours?|hrs|times|cars?|mph|or \d|to \d|[ap]\. ?m|locomotive))
    (?:(?<=\d) and (?:[A-Z]{{2,4}} )?(?P<second>{_SYMBOL}))?
    |(?<![\w/-])(?P<headcode>\d[A-Z]\d\d)(?![\w/-])  # a British train's reporting number
    """,
    matches=["train No. Q10251-10", "Trains AB 94 and AB 93", "the driver of 1A23"],
    rejects=["the train 300 metres away", "train CREW", "GE/RT/1A23/2"],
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
_PLAIN = re.compile(r" (?:No\.? )?(?:[A-Z]{1,3}-)?\d{1,4}")
_SHORTENED = re.compile(r"([A-Z]?)-?(\d{3}|\d\d[A-Z])(?=[\w -]*[- ]\d|[A-Z]\d{3})")
_NOT_IN_KEY = re.compile(r"\b(?:north|south|east|west|work|passenger|train|no)\b|\W")


class TrainMention(Struct, frozen=True):
    number: str  # "26", "Second 46", "Extra 718 South"
    start: int
    end: int
    is_object: bool
    is_certain: bool = True  # a bare "No. 2" may be a track


@lru_cache(maxsize=1024)
def train_key(number: str) -> str:
    """What stays the same however a train is printed: "extra 718" and "Extra 718 South" share a key."""
    return _NOT_IN_KEY.sub("", number.lower())


def is_same_train(one: str, other: str) -> bool:
    """Reports shorten a symbol after its first use: "Q10131-27" is "Q101" or "101", and "401-17" is "401"."""
    short, full = sorted((one, other), key=len)
    return train_key(short).lstrip("0") in _short_keys(full)


@lru_cache(maxsize=1024)
def _short_keys(number: str) -> set[str]:
    keys = {train_key(number)}
    if parts := _SHORTENED.match(number):
        keys |= {parts[2], train_key(parts[0]), train_key(re.split(r"(?<=\d)[- ]", number)[0])}
    return {key.lstrip("0") for key in keys}


def train_mentions(text: str) -> list[TrainMention]:
    found = list(_by_symbol(text))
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
        is_certain = bool(match["train"] or not match["number"])
        if not any(one.start < match.end() and match.start() < one.end for one in found):
            found.append(TrainMention(number, match.start(), match.end(), bool(_OBJECT.search(before)), is_certain))
    return sorted(found, key=lambda one: one.start)


def _by_symbol(text: str) -> Iterator[TrainMention]:
    """Today's trains have symbols of letters and figures. A plain number after "train" is left to `_TRAIN`."""
    for match in _BY_SYMBOL.finditer(text):
        is_object = bool(_OBJECT.search(text, max(0, match.start() - 30), match.start()))
        is_pair = match["second"] and match["word"] in ("trains", "Trains")
        group = "headcode" if match["headcode"] else "symbol"
        if match["word"] not in ("train", "Train") or not _PLAIN.fullmatch(text, match.end("word"), match.end(group)):
            yield TrainMention(match[group], match.start(), match.end(group), is_object)
        if is_pair:
            yield TrainMention(match["second"], *match.span("second"), is_object)
