"""The place and state of the accident."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from railreports.document.idioms import letters_of
from railreports.document.spelling import is_word
from railreports.names.states import state_code
from railreports.sources.icc.header.witnesses import Witnesses, doubt, weigh

_NOT_A_PLACE = r"(?!(?:ON|AT|[NH]EAR|AND|THE|The|This|Rail(?:road|way)|RAIL(?:ROAD|WAY)|COMPANY)\b)"
_WORD = rf"{_NOT_A_PLACE}(?:(?i:St|Ste|Mt|Ft|Pt|No)\.|[A-Z]\.|[A-Z][\w'’-]{{0,24}}|\d{{1,3}}(?:st|d|nd|rd|th)?\b)"
_NAME = rf"(?!\d+ [a-z]){_WORD}(?: (?:(?:de|du|la|of|on|the) ){{0,2}}{_WORD}){{0,4}}"
_PLACE = re.compile(rf"(?P<first>{_NAME})(?:(?:,? [A-Z][\w. ]{{1,9}},)? (?:and|AND) (?P<second>{_NAME}))?")
_STATE = re.compile(r"[.,;) ]{1,4}((\w{1,14})(?:\.? ?([A-Z]\w{0,9}))?)")
_BEARING = "north|south|east|west|vicinity"  # "Lines West of Pittsburgh" is a railroad
_LEAD = re.compile(
    rf"\b(?:(?i:(at|[nh]ear|between)|in)|(?<!LINES )(?:{_BEARING}|{_BEARING.upper()}) (?i:of)) (?=[A-Z\d])"
)
_AFTER_RAILROAD = re.compile(
    r"(?<!FEDERAL )RAIL(?:ROAD|WAY)(?: COMPANY)?,? (?!COMPANY|IN RE|REPORT|ACCIDENT|WASHINGTON)()"
)
_SUMMARY_LEAD = re.compile(r"^(?i:near|at|between) ")
_MENTION = re.compile(r" (?:[Aa]t|of|near|passed|approaching|left|to|from) ([A-Z][a-z]{3,20})\b")
_AFTERMATH = re.compile(r" result(?:ed|ing) in the ")
_JUNCTION = re.compile(r"\bJ[ce]t\b")
_MOST_FROM_MENTIONS = 3


class _Location(NamedTuple):
    place: str
    state: str | None


def read_location(text: str, witnesses: Witnesses, warnings: list[str]) -> tuple[str | None, str | None]:
    in_opening = list(_locations(_AFTERMATH.split(witnesses.opening)[0], _LEAD))
    opening = next((found for found in in_opening if found.state), None)
    in_title = [*_locations(witnesses.title, _LEAD), *_locations(witnesses.title, _AFTER_RAILROAD)]
    votes = [
        (opening, 3),
        (_location(_SUMMARY_LEAD.sub("", witnesses.summary.get("location", "")), 0), 3),
        *((found, 2) for found in in_title if found.state),
        (_location(witnesses.file_header.get("location", ""), 0), 1),
    ]
    found = [(location, weight) for location, weight in votes if location]
    if not found:  # a place whose state is missing or illegible
        near = (_location(witnesses.opening, lead.end()) for lead in _LEAD.finditer(witnesses.opening) if lead[1])
        found = [(location, 1) for location in near if location and location.place[0].isalpha()][:1]
    # The narrative's own spelling settles a tie.
    mentions = {place: min(_MOST_FROM_MENTIONS, witnesses.narrative.count(place)) / 2 for (place, _), _ in found}
    names = [(location.place, weight) for location, weight in found]
    place = weigh("place", [*names, *mentions.items()], warnings, key=_spelling)
    if place and len({_spelling(name) for name in mentions}) == 1 and (other := _other_spelling(place, text)):
        place = weigh("place", [(name, _copies(name, text)) for name in (place, other)], warnings)
    if place and witnesses.is_rough:
        place = _best_attested([name for name, _ in names], [place for (place, state), _ in found if state], text)
        if place is None:
            doubt("place", warnings)
    return place, weigh("state", [(location.state, weight) for location, weight in found], warnings)


def _copies(name: str, text: str) -> int:
    return len(re.findall(rf"(?<!\w){re.escape(name)}(?!\w)", text, re.IGNORECASE))


def _best_attested(names: list[str], complete: list[str], text: str) -> str | None:
    """In a poor scan: the name that stands before its state, is spelt alike twice, and is no piece of another."""
    whole = [
        name
        for name in complete
        if not any(_spelling(name) != _spelling(other) and _spelling(name) in _spelling(other) for other in names)
    ]
    best = max(whole, key=lambda name: _copies(name, text), default=None)
    return best if best and _copies(best, text) > 1 else None


def _spelling(place: str) -> str:
    return letters_of(place.lower().replace("saint ", "st").replace("junction", "jct"))


def _other_spelling(place: str, text: str) -> str | None:
    return next((name for name in _MENTION.findall(text) if Levenshtein.distance(name, place) == 1), None)


def _locations(text: str, leads: re.Pattern[str]) -> Iterator[_Location]:
    for lead in leads.finditer(text):
        if location := _location(text, lead.end()):
            yield location


def _location(text: str, start: int) -> _Location | None:
    match = _PLACE.match(text, start)
    if match is None:
        return None
    is_between = match["second"] and (start == 0 or text[:start].lower().endswith("between "))
    end = match.end() if is_between else match.end("first")
    place = f"between {_tidy(match['first'])} and {_tidy(match['second'])}" if is_between else _tidy(match["first"])
    state = _state_at(text, end)
    if state is None and (wider := _PLACE.match(text, end + 2)) and text[end : end + 2] == ", ":
        state = _state_at(text, wider.end("first"))
        place = _tidy(wider["first"]) if state else place  # a street or yard, then its city
    if state is None and not is_between and " " in place:
        town, last = place.rsplit(" ", 1)  # a lost comma
        if text[end : end + 1] in (".", "") and len(last) > 1 and (state := state_code(last, mends=not is_word(last))):
            place = town
    return _Location(place, state)


def _state_at(text: str, position: int) -> str | None:
    match = _STATE.match(text, position)
    if (
        match is None
        or not match[0].startswith((",", ".", ";", " ,", ") "))
        or match[2] in ("in", "or", "me", "at", "on")
    ):
        return None
    mends = not is_word(match[2])  # "near" is no misread "N. Car."
    short = None if match[2] == "IN" and match[3] == "RE" else state_code(match[2], mends=mends)
    return state_code(match[1], mends=mends or bool(match[3])) or short


def _tidy(name: str) -> str:
    return _JUNCTION.sub("Jct.", name.title() if name.isupper() and len(name) > 2 else name).strip("-")
