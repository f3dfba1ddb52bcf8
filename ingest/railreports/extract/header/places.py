"""Finds where a text names a place: with its state in North America, and by the words around it elsewhere."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from railreports.document.spelling import is_word
from railreports.names.countries import is_region
from railreports.names.states import state_code
from railreports.patterns import fragment, pattern

# Capitalised in a title, or at the start of a sentence.
_NOT_A_PLACE = fragment(r"""
    (?!(?:ON|AT|[NH]EAR|AND|THE|The|This|Near|At|On|In|Location
    |(?i:rail(?:road|way)s?|company|corporation|authority|trains?|tracks?|subdivision|mile(?:post)?|report|brief
    |collisions?|derailments?|accident|fatalit(?:y|ies)|release|explosions?))\b)
""")
_WORD = fragment(rf"""
    {_NOT_A_PLACE}(?:(?i:St|Ste|Mt|Ft|Pt|No)\.|[A-Z]\.|[A-ZÀ-Ý][\w'’/–-]{{0,34}}
    |\d{{1,3}}(?:st|d|nd|rd|th)?\b)
""")
_NAME = rf"(?!\d+ [a-z]){_WORD}(?: (?:(?:de|du|des|la|of|on|upon|the) ){{0,2}}{_WORD}){{0,4}}"
_PLACE = pattern(
    rf"""
    (?P<first>{_NAME})
    (?:(?:,? [A-Z][\w. ]{{1,9}},)? (?:and|AND) (?P<second>{_NAME}))?  # the first may have a state of its own
    """,
    matches=["Fond du Tarn", "Tarn, Pa., and Oake Hill"],
    rejects=["The Railroad", "12 miles"],
)
_STATE = re.compile(r"[.,;) ]{1,4}((\w{1,14})(?:\.? ?([A-Z]\w{0,9}))?)")
_LONG_STATE = re.compile(r", (\w+ (?:\w+ )?\w+)")
_NAME_GOES_ON = pattern(
    r" (?:&|and|AND) [A-Z]\w+ (?:\w+ )?(?i:rail)| (?i:rail(?:road|way)|central|pacific)\b",
    matches=[" & Texas Railway", " Central"],
    rejects=[" and two cars"],
)
_COUNTY = re.compile(r"(?i)\b(?:county|parish)$")
_JUNCTION = re.compile(r"\bJ[ce]t\b")
_SMALL_WORD = re.compile(r"(?<=[- ])(?:De|Du|Des|Sur|On|Upon|Of|And)(?=[- ])")

_CAPITAL = "[A-ZÀ-ÝĆČĐĽŁŃŇŐŘŚŞȘŠŢȚŤŰŹŻŽĀĒĪŌŪ]"
_NAME_WORD = rf"(?:St\.|No\.? ?\d+|{_CAPITAL}[\w'’/–-]*)"
_BRITISH = rf"{_NAME_WORD}(?: (?:(?:and|&|of|upon|on|under|le|in|the|y) ){{0,2}}{_NAME_WORD}){{0,5}}"
_FEATURE = r"(?: (?:junction|tunnel|viaduct|bridge|depot|sidings?|yard|loop|curve|cutting|line)\b)?"
# The name ends here, and describes no thing that follows it.
_ALONE = fragment(r"""
    (?![\w’'-]| [A-Z]| \d{3}\b| \d\d? ?$
    | (?!station|level|to |on |in |near |and [A-Z]|at |after|due|follow|from)[a-z])
""")
# The surest first.
_BY_PREPOSITION = (
    pattern(
        rf"(?:\b(?:at|on|over)|,|(?<=[a-z]) and(?= \w+ Level)) (?P<place>{_BRITISH})(?: [a-z-]+){{0,4}} (?i:crossing)",
        matches=["on Alder Lane footpath crossing, near Tarnwick"],
        rejects=["on a level crossing near Tarnwick"],
    ),
    pattern(
        rf"\b(?:on|in|through) (?P<place>{_BRITISH}{_FEATURE})(?:,? \(?near\b| station\b)",
        matches=["Rockfall in Alder Tunnel, near Tarnwick"],
        rejects=["Rockfall in a tunnel near Tarnwick"],
    ),
    pattern(
        rf"""
        \b(?:(?:at|near|outside|approach to) (?:the )?
        |the railway station )(?!(?i:danger|speed))(?P<place>{_BRITISH}{_FEATURE})
        """,
        matches=["Derailment near Tarnwick tunnel"],
        rejects=["Signal Passed at Danger"],
    ),
    pattern(
        rf"\bbetween (?P<place>{_NAME_WORD}(?: {_NAME_WORD})*{_FEATURE})(?: station)? and [A-Z]",
        matches=["Runaway between Alder Road and Tarnwick"],
        rejects=["Collision between a train and a car"],
    ),
    pattern(
        rf"\b(?:on|in|inside|into|over|under|through) (?:the )?(?P<place>{_BRITISH}{_FEATURE}){_ALONE}",
        matches=["Fire in Tarnwick Tunnel"],
        rejects=["Fire in a Tank Wagon", "Fire in Metro driving cab", "Fire on Alder Class 9"],
    ),
    pattern(
        rf", (?P<place>{_BRITISH}{_FEATURE}){_ALONE}",
        matches=["Wagon runaway, Tarnwick"],
        rejects=["Runaway, and fire", "Report 4, Unsafe entry"],
    ),
    pattern(
        rf"\b(?:of|from) (?:the )?(?P<place>{_BRITISH}{_FEATURE}){_ALONE}",
        matches=["Collapse of Tarnwick viaduct"],
        rejects=["Runaway of a Tank Wagon"],
    ),
    pattern(
        rf"^(?P<place>{_NAME_WORD} (?:Viaduct|Tunnel|Bridge|Junction))\b",
        matches=["Tarnwick Viaduct Collapse"],
        rejects=["Viaduct Collapse"],
    ),
)
_STATION = pattern(
    rf"(?:^|(?<=, )|(?<=\bat )|(?<=\bin )|(?<=\bthe ))({_BRITISH}) (?:railway )?[Ss]tation|station ({_BRITISH})",
    matches=["track 6, Tarn Górny station"],
    rejects=["the station"],
)
_OPENING_NAME = pattern(
    rf"^(?:[Nn]ear |[Aa]t )?({_BRITISH})(?: ?,|\.?$| \(| to )",
    matches=["Tarnwick, Otago", "near Tarnwick"],
    rejects=["Railway line 5"],
)
_KIND_OF_PLACE = pattern(
    r"""
    (?i)(?: (?:underground|tram|railway|station|level|foot(?:path)?|bridleway|user[- ]worked|automatic|half|barrier
    |open|locally|monitored|public|private|AHB|AOCL|UWC|DLR|metro))*
    [ ](?:stations?|crossing|(?:tram ?)?stop)(?: and .*)?$
    |[ ](?:user[- ]worked|automatic (?:half[- ]|open ?)?(?:barrier)?|footpath|level)$
    """,
    matches=["Tarnwick station", "Alder Automatic Half Barrier Crossing", "Alder User Worked"],
    rejects=["Tarnwick Junction", "Charing Cross"],
)
_COUNTY_FOLLOWS = re.compile(r" (?:in )?(?:County .*|Co)$")
_THING_FOLLOWS = pattern(
    r"""
    [ ](?:(?:freight|passenger|empty|grain|coal) )?(?:trains?|trams?(?! ?stop)|services?|locomotives?|wagons?|units?)\b
    |(?:\u2011| [-–] | to )[^\d,]{2,30} (?i:section|route|line)\b  # the other end of a stretch of line
    """,
    matches=[" freight train", " – Oake section"],
    rejects=[" tram stop"],
)
_SOMETHING_ELSE = pattern(
    r"""
    (?i)\b(?:railway|railroad|tramway|tramlink|metrolink|supertram|underground|line|train|company|signals?|wagons?)\b
    |\d{3}|^(?:class|bridge|platform) \d
    |^(?:no\b|km\b|track\b|cat(?:egory)?\b|level crossing|(?:mon|tues|wednes|thurs|fri|satur|sun)day)
    |^(?:accident|incident|investigation|location|what )|\b(?:derailment|collision|summary|trains)\b
    |^(?:level|co|points)$|\b(?:vehicle|locomotive)s?\b
    |^(?:january|february|april|may|june|july|august|september|october|november|december)$
    """,
    matches=["Alder Valley Railway", "Signal TW412", "Bridge 94", "Track No. 2"],
    rejects=["Alder Bridge", "Alder Mill No.1"],
)


class Location(NamedTuple):
    place: str | None  # None where only a county is named
    state: str | None
    end: int  # of the name that stands before the state


def location_at(text: str, start: int, *, mends: bool) -> Location | None:
    """The place whose name starts there. `mends` allows for slips of OCR in the name of its state."""
    match = _PLACE.match(text, start)
    if match is None:
        return None
    is_between = match["second"] and (start == 0 or text[:start].lower().endswith("between "))
    end = match.end() if is_between else match.end("first")
    place = f"between {_tidy(match['first'])} and {_tidy(match['second'])}" if is_between else _tidy(match["first"])
    state = _state_at(text, end, mends)
    if state is None and text.startswith((", ", ", in "), end):
        wider = _PLACE.match(text, end + (5 if text.startswith(", in ", end) else 2))
        if wider and (state := _state_at(text, wider.end("first"), mends)):
            # A street or a yard and then its city, or a town and then its county.
            place, end = place if _COUNTY.search(wider["first"]) else _tidy(wider["first"]), wider.end("first")
    if state is None and not is_between and " " in place and text[end : end + 1] in (".", ""):
        town, last = place.rsplit(" ", 1)  # a lost comma
        if (
            len(last) > 1
            and not state_code(place, mends=False)
            and (state := state_code(last, mends=mends and not is_word(last)))
        ):
            place = town
    return Location(None if _COUNTY.search(place) else place, state, end)


def labelled_places(value: str, country: str) -> Iterator[str]:
    """Of a value that is labelled as the location: a station, or else the name with which it opens."""
    names = [*map("".join, _STATION.findall(value)), *_OPENING_NAME.findall(value)]
    return (place for name in names for place in named_places(f"at {name}", country))


def named_places(title: str, country: str) -> Iterator[str]:
    """Where places have no states: a level crossing first, and then by how surely a preposition gives the scene."""
    for form in _BY_PREPOSITION:
        for match in form.finditer(title):
            if _THING_FOLLOWS.match(title, match.end()):
                continue
            whole = _KIND_OF_PLACE.sub("", _COUNTY_FOLLOWS.sub("", match["place"]))
            for place in (whole, re.split(" (?:on|in) the ", whole)[0]):  # "Tarnwick on the Alder Railway"
                if not _SOMETHING_ELSE.search(place.removesuffix(" line")) and not is_region(place, country):
                    yield place


def _state_at(text: str, position: int, mends: bool) -> str | None:
    if (long := _LONG_STATE.match(text, position)) and (state := state_code(long[1], mends=False)):
        return state
    match = _STATE.match(text, position)
    if match is None or not match[0].startswith((",", ".", ";", " ,", ") ")):
        return None
    if match[2] in ("in", "or", "me", "at", "on") or (match[2], match[3]) == ("IN", "RE"):
        return None
    is_doubtful = mends and not is_word(match[2])  # "near" is no misread "N. Car."
    if state := state_code(match[1], mends=is_doubtful or (mends and bool(match[3]))):
        return None if _NAME_GOES_ON.match(text, match.end()) else state
    return None if _NAME_GOES_ON.match(text, match.end(2)) else state_code(match[2], mends=is_doubtful)


def _tidy(name: str) -> str:
    if name.isupper() and len(name) > 2:
        name = _SMALL_WORD.sub(lambda word: word[0].lower(), name.title())
    return _JUNCTION.sub("Jct.", name).strip("-")
