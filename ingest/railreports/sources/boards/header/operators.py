"""The railroads and operators that a report names as involved."""

import re
from collections.abc import Iterator

from railreports.names.railroads import canonical_railroad, listed_railroad
from railreports.records import Railroad
from railreports.sources.boards.header.front import Front
from railreports.sources.boards.profile import Profile

_WORD = r"(?:St\.|[A-ZÀ-Ý][\w’'-]*)"
_RUN = re.compile(rf"{_WORD}(?:,? (?:(?:and|&|of|de|AND) )?(?:{_WORD}|métropolitaine?|transport\b))*")
_SUFFIX = re.compile(r"(?i)(?:rail ?(?:way|road)s?|tramway|tramlink|supertram|trans\w+ authority)$")
_SUFFIX_WORD = re.compile(r"(?i)rail ?(?:way|road)|tram|authority")
_ALSO_A_PLACE = re.compile(r"(?i)santa fe|long island|ann arbor|atlantic city|rock island|new haven|rio grande")
# Capitalised in a title or at the start of a sentence, and no part of a name.
_NOT_A_NAME = """
a accident an and at between brief collision commuter derailment eastbound end extra fatality federal freight head-on
in its main-track near northbound of on passenger railroad railway rear rear-end report runaway southbound the track
tracks train trains two westbound with
"""
_OTHER_WORDS = frozenset(_NOT_A_NAME.split())
# Initials that mean a railroad wherever they stand. Others are also mileposts, signals or states.
_PLAIN_INITIALS = frozenset({"CN", "CPR", "VIA", "BNSF", "CSX", "CSXT", "Amtrak", "AMTRAK", "Conrail", "CONRAIL",
                             "Metra", "Metrolink", "Metrolinx", "Caltrain", "SEPTA", "WMATA"})  # fmt: skip
_LONGEST_NAME = 9  # words
_OPENING_SENTENCES = 2


def read_operators(front: Front) -> list[Railroad]:
    header = front.profile.header
    title = front.profile.pattern(header.not_operators).sub("", front.title)
    opening = front.accounts[0][:_OPENING_SENTENCES] if front.accounts else []
    parties = front.section(header.parties) or (front.accounts[0] if header.operators and front.accounts else [])
    names = named_operators(front.profile, title.replace("\n", " ; " if header.title_names_operators else " "))
    if not names or not header.title_names_operators:
        names += named_operators(front.profile, " ; ".join(opening))
        names += named_operators(front.profile, " ; ".join(parties), unlisted=False)
    return [Railroad(name) for name in dict.fromkeys(names)]


def named_operators(profile: Profile, text: str, *, unlisted: bool = True) -> list[str]:
    """In the order of the text. A profile with a table of its own does not use the list of North American roads."""
    own = profile.header.operators
    found = [
        (match.start(), match.end(), name)
        for name, others in own.items()
        for printed in (name, *others)
        if printed in text and (match := re.search(rf"\b{re.escape(printed)}\b", text))
    ]
    for run in _RUN.finditer(text):
        if any(start < run.end() and run.start() < end for start, end, _ in found):
            continue
        words = re.sub(r"[’']s\b", "", run[0])
        names = [] if own else list(_listed_in(words, profile.source.country))
        if unlisted and len(names) < len(_SUFFIX_WORD.findall(words)):
            others = (name for name in _unlisted_in(words) if own or not any(_listed_in(name, profile.source.country)))
            names += others if own else map(canonical_railroad, others)
        found += [(run.start(), run.start(), name) for name in names]
    return list(dict.fromkeys(name for _, _, name in sorted(found, key=lambda one: one[0])))


def _listed_in(run: str, country: str) -> Iterator[str]:
    """The listed roads within a run of capitalised words, the longest name first at each place."""
    words, at = run.split(), 0
    while at < len(words):
        names = ((end, _listed(words[at:end], country)) for end in range(min(len(words), at + _LONGEST_NAME), at, -1))
        at, name = next(((end, name) for end, name in names if name), (at + 1, None))
        if name:
            yield name


def _listed(words: list[str], country: str) -> str | None:
    printed = " ".join(words).rstrip(",")
    if words[0].lower() in _OTHER_WORDS or not (listed := listed_railroad(printed)):
        return None
    if len(words) == 1:  # south of the border, CP is a control point
        return listed if printed in _PLAIN_INITIALS or (printed == "CP" and country == "CA") else None
    return listed if _SUFFIX.search(printed) or not _ALSO_A_PLACE.fullmatch(printed) else None


def _unlisted_in(run: str) -> Iterator[str]:
    """Names that end in "Railway" or the like."""
    words: list[str] = []
    for word in run.split():
        words = [] if word.lower() in _OTHER_WORDS - {"and", "railway", "railroad"} else [*words, word]
        if len(words) > 1 and words[0] not in ("and", "&") and _SUFFIX.search(name := " ".join(words)):
            yield name
        if word.endswith(",") or _SUFFIX.search(" ".join(words)) or words in (["and"], ["&"]):
            words = []
