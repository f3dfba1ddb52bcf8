"""Finds the names of railroads in a title or a sentence, listed or not."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from railreports.document.style import HouseStyle
from railreports.names.railroads import canonical_railroad, known_railroad, listed_railroad
from railreports.patterns import pattern

_WORD = r"(?:(?:St|Ft|Co|Ry|R\. ?R|[A-Z])\.(?:[A-Z&]\.?)*|[A-ZÀ-Ý][\w’'&-]*)"
_RUN = pattern(
    rf"{_WORD}(?:,? (?:(?:and|end|&|of|de|AND) )?(?:{_WORD}|métropolitaine?|transport\b))*",
    matches=["the Chicago, Rock Island & Pacific Railway", "N. Y. C. train 5"],
    rejects=["a freight train"],
)
_SUFFIX = pattern(
    r"""
    (?i)[ ](?:rail ?(?:way|road)s?|r\. ?r\.|ry\.|tramway|tramlink|supertram
    |trans\w+ (?:authority|district|administration)|(?:rapid|rail) transit)\b\.?
    """,
    matches=["Alder Valley Rail Road", "Tarn Transit Authority"],
    rejects=["Railroad", "Alder Railyard"],
)
_CORPORATE = re.compile(r" (?:System|Lines|Company|Corporation)\b")
_ALSO_A_PLACE = pattern(
    r"(?i)santa fe|long island|ann arbor|atlantic city|rock island|new haven|rio grande|new jersey|kansas city",
    matches=["Santa Fe"],
    rejects=["Union Pacific"],
)
# Capitalised in a title or at the start of a sentence, and no part of a name.
_NOT_A_NAME = """
a about accident administration an at between brief by collision collisions commission commuter derailment eastbound end
extra fatality federal freight head-end head-on highway in investigation its main-track near no northbound on passenger
rear rear-end report runaway side southbound subsequent the three track tracks train trains two westbound with
"""
_OTHER_WORDS = frozenset(_NOT_A_NAME.split())
_JOINTS = frozenset({"and", "&", "of", "railroad", "railway", "company"})
# Initials that mean a railroad wherever they stand. Others are also mileposts, signals or states.
_PLAIN_INITIALS = frozenset(
    "CN CPR VIA BNSF CSX CSXT Amtrak AMTRAK Conrail CONRAIL Metra Metrolink Metrolinx Caltrain SEPTA WMATA".split()
)
_ON_ITS_LINE = re.compile(r"(?:\bon|line of|tracks? of) the $")
_ITS_TRAIN = re.compile(r" (?:[\w-]+ )?train")
_LONGEST_NAME = 9  # words


class PrintedRailroad(NamedTuple):
    name: str  # canonical where it is listed
    start: int
    is_listed: bool
    is_host: bool  # the accident was on its line


def railroads_in(text: str, style: HouseStyle) -> list[PrintedRailroad]:
    """In the order of the text. A style with a table of operators does not use the list of North American roads."""
    own = [
        (match.span(), name)
        for name, others in style.operators.items()
        for printed in (name, *others)
        if printed in text and (match := re.search(rf"\b{re.escape(printed)}\b", text))
    ]
    found = [PrintedRailroad(name, start, True, False) for (start, _), name in own]
    for run in _RUN.finditer(text):
        if not any(start < run.end() and run.start() < end for (start, end), _ in own):
            is_host = bool(_ON_ITS_LINE.search(text, max(0, run.start() - 16), run.start()))
            is_a_railroad = is_host or bool(_ITS_TRAIN.match(text, run.end()))
            names = (one for piece in _pieces(run[0]) for one in _names(piece, style, is_a_railroad))
            found += [PrintedRailroad(name, run.start(), is_listed, is_host) for name, is_listed in names]
    return sorted(found, key=lambda one: one.start)


def _pieces(run: str) -> Iterator[list[str]]:
    """A run of capitalised words, cut at the words that are no part of a name, and after each "Railroad"."""
    words: list[str] = []
    printed = re.sub(r"[’']s\b", "", run).split()
    for word, following in zip(printed, [*printed[1:], ""], strict=True):
        is_other = word.lower().rstrip(",") in _OTHER_WORDS or word in ("No.", "NO.")
        if not is_other and (words or word.lower() not in _JOINTS):
            words.append(word)
        ends_name = _SUFFIX.fullmatch(f" {word.rstrip(',')}") and following not in ("of", "Company", "COMPANY")
        if words and (is_other or ends_name or not following or word.rstrip(",").lower() == "company"):
            yield words
            words = []


def _names(words: list[str], style: HouseStyle, is_a_railroad: bool) -> Iterator[tuple[str, bool]]:
    """The piece as one name if it can be, since "Tarn & Ohio Central Railway" is not the Ohio Central."""
    whole = " ".join(words).rstrip(",")
    suffix = _SUFFIX.search(whole) or (_CORPORATE.search(whole) if is_a_railroad else None)
    if style.operators:
        yield from [(whole[: suffix.end()], False)] if suffix else []
        return
    known = known_railroad if style.scanned else listed_railroad
    if (suffix or is_a_railroad) and (name := known(whole) or (suffix and known(whole[: suffix.end()]))):
        if suffix or style.scanned or len(words) > 1 or _listed(words, style.country):
            yield name, True
            return
    names, left_over = _listed_in(words, style.country)
    if suffix and (
        not names or any(word.lower().strip(",") not in _JOINTS for word in left_over) and _is_joined(words, left_over)
    ):
        yield canonical_railroad(whole[: suffix.end()]), False
    else:
        yield from ((name, True) for name in names)


def _is_joined(words: list[str], left_over: list[str]) -> bool:
    """Whether the words that no listed name explains belong to the name, as in "Tarn, Oake & Southern Railway"."""
    return words[0] == left_over[0] or words[-2] in left_over


def _listed_in(words: list[str], country: str) -> tuple[list[str], list[str]]:
    """The listed roads, the longest name first at each place; and the other words."""
    names, left_over, at = [], [], 0
    while at < len(words):
        runs = ((end, _listed(words[at:end], country)) for end in range(min(len(words), at + _LONGEST_NAME), at, -1))
        end, name = next(((end, name) for end, name in runs if name), (at + 1, None))
        names += [name] if name else []
        left_over += [] if name else [words[at]]
        at = end
    return names, left_over


def _listed(words: list[str], country: str) -> str | None:
    printed = " ".join(words).rstrip(",")
    if words[0].lower() in _JOINTS or not (listed := listed_railroad(printed)):
        return None
    if len(words) == 1:  # south of the border, CP is a control point
        return listed if printed in _PLAIN_INITIALS or (printed == "CP" and country == "CA") else None
    return listed if _SUFFIX.search(printed) or not _ALSO_A_PLACE.fullmatch(printed) else None


def has_suffix(name: str) -> bool:
    """Whether a name ends in "Railway" or the like."""
    return bool(_SUFFIX.search(name) or _CORPORATE.search(name))
