"""Finds the names of railroads in a title or a sentence, listed or not."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from railreports.document.style import HouseStyle
from railreports.names.countries import railways_of
from railreports.names.railroads import canonical_railroad, known_railroad, listed_railroad
from railreports.names.states import has_states
from railreports.patterns import pattern

_WORD = r"(?:(?:Ste?|STE?|Ft|Co|Ry|R\. ?R|[A-Z])\.(?:[A-Z&]\.?)*|[A-ZÀ-Ý][\w’'&-]*)"
_RUN = pattern(
    rf"{_WORD}(?:,? (?:(?:and|end|&|of|de) )?(?:{_WORD}|métropolitaine?|transport\b))*",
    matches=["the Chicago, Rock Island & Pacific Railway", "N. Y. C. train 5"],
    rejects=["a freight train"],
)
_SUFFIX = pattern(
    r"""
    (?i)[ ](?:rail ?(?:way|road)s?|r\. ?r\.|ry\.|tramway|tramlink|supertram
    |trans\w+ (?:authority|district|administration)|(?:rapid|rail) transit(?: district| authority)?
    |rail (?:link|authority))(?!\w)
    (?: (?:and|&) navigation company| association)?
    """,
    matches=["Alder Valley Rail Road", "Tarn Transit Authority"],
    rejects=["Railroad", "Alder Railyard"],
)
_CORPORATE = re.compile(r" (?:System|Lines|Company|Corporation)\b")
_ALSO_A_PLACE = frozenset(
    {"santa fe", "long island", "ann arbor", "atlantic city", "rock island", "new haven", "rio grande"}
)
# Capitalised in a title or at the start of a sentence, and no part of a name.
_NOT_A_NAME = """
a about accident an at between brief by collision collisions commuter derailment eastbound end extra fatality federal
freight head-end head-on in investigation its main-track near no. northbound on passenger rear rear-end report runaway
side southbound subdivision subsequent the three time track tracks train trains two westbound with
"""
_OTHER_WORDS = frozenset(_NOT_A_NAME.split())
_JOINTS = frozenset({"and", "&", "of", "railroad", "railway", "company"})
# Initials that mean a railroad wherever they stand. Others are also mileposts, signals or states.
_PLAIN_INITIALS = frozenset({
    "CN", "CPR", "VIA", "BNSF", "CSX", "CSXT", "Amtrak", "AMTRAK", "Conrail", "CONRAIL", "Metra", "Metrolink",
    "Metrolinx", "Caltrain", "SEPTA", "WMATA",
})  # fmt: skip
_ON_ITS_LINE = re.compile(r"(?:\bon|line of|tracks of) the $")
_ITS_TRAIN = re.compile(r"\w* (?:[\w-]+ )?train")
_TRAINS_DIRECTION = [[direction, "and"] for direction in ("North", "South", "East", "West")]
_LONGEST_NAME = 10  # words


class PrintedRailroad(NamedTuple):
    name: str  # canonical where it is listed
    start: int
    is_listed: bool
    is_host: bool = False  # the accident was on its line


class _Name(NamedTuple):
    first: int  # in the words of its run
    end: int
    name: str
    is_listed: bool = True


def railroads_in(text: str, style: HouseStyle) -> list[PrintedRailroad]:
    """In the order of the text. The list of North American roads serves only there."""
    own = [
        (match.span(), name)
        for name, others in railways_of(style.country).items()
        for printed in (name, *others)
        if printed in text and (match := re.search(rf"\b{re.escape(printed)}\b", text))
    ]
    found = [PrintedRailroad(name, start, True) for (start, _), name in own]
    for run in _RUN.finditer(text):
        if not any(start < run.end() and run.start() < end for (start, end), _ in own):
            is_host = bool(_ON_ITS_LINE.search(text, max(0, run.start() - 16), run.start()))
            names = _names(re.sub(r"[’']s\b", "", run[0]), style, is_host or bool(_ITS_TRAIN.match(text, run.end())))
            found += [
                PrintedRailroad(
                    one.name, run.start() + len(" ".join(run[0].split()[: one.first])), one.is_listed, is_host
                )
                for one in names
            ]
    return sorted(found, key=lambda one: one.start)


def has_suffix(name: str) -> bool:
    """Whether a name has "Railway", "Company" or the like."""
    return bool(_SUFFIX.search(name) or _CORPORATE.search(name))


def _names(run: str, style: HouseStyle, is_a_railroad: bool) -> list[_Name]:
    """Of a run of capitalised words. `is_a_railroad` is whether the words around it show that it names one."""
    words, is_overseas = run.split(), not has_states(style.country)
    if not has_suffix(run) and (is_overseas or (style.scanned and not is_a_railroad)):
        return []
    if style.scanned and is_a_railroad and (known := known_railroad(run)):
        return [_Name(0, len(words), known)]
    names = [] if is_overseas else list(_listed_in(words, style.country))
    if style.scanned and not is_a_railroad:  # early railroads are named after places
        names = [one for one in names if has_suffix(" ".join(words[one.first : one.end]))]
    done = 0
    for suffix in list(_SUFFIX.finditer(run)) or (_CORPORATE.finditer(run) if style.scanned else ()):
        end = len(run[: suffix.end()].split())
        last = len(run[: suffix.start()].split())
        whole = (one.end for one in names if one.end < last and has_suffix(" ".join(words[one.first : one.end])))
        first, done = _name_start(words, max([done, *whole]), last), end
        printed = " ".join(words[first:end]).rstrip(",")
        within = [one for one in names if one.first < end and first < one.end]
        if has_suffix(printed) and (not within or _is_longer_name(words, first, within)):
            known = known_railroad(printed) if style.scanned else None
            name = known or (printed if is_overseas else canonical_railroad(printed))
            names = [*(one for one in names if one not in within), _Name(first, end, name, bool(known))]
    return sorted(names)


def _name_start(words: list[str], limit: int, end: int) -> int:
    """A name has commas only before its "and": "Tarn, Oake & Southern"."""
    first = end
    while first > limit and (
        (word := words[first - 1].lower()).rstrip(",") not in _OTHER_WORDS or (word == "commuter" and first == end)
    ):
        if word.endswith(",") and not {"and", "AND", "&"} & set(words[first:end]):
            break
        first -= 1
    if words[first : first + 2] in _TRAINS_DIRECTION:  # "Extra 17 East and Tarn Railway train 5"
        first += 1
    while first < end and words[first].lower().rstrip(",") in _JOINTS:
        first += 1
    return first


def _is_longer_name(words: list[str], first: int, within: list[_Name]) -> bool:
    """ "Tarn & Ohio Central Railway" is not the Ohio Central, but "Standing Union Pacific Railroad" is as listed."""
    last = within[-1]
    if last.first <= first or any(one.end >= last.first - 1 for one in within[:-1]):
        return False
    core = [word for word in words[last.first : last.end] if word.lower().rstrip(",") not in _JOINTS]
    before = words[last.first - 1].lower()
    return before in ("and", "&") or (before != "of" and len(core) == 1 and core[0] not in _PLAIN_INITIALS)


def _listed_in(words: list[str], country: str) -> Iterator[_Name]:
    """The longest name first at each place."""
    at = 0
    while at < len(words):
        is_opening = words[at].lower() not in _JOINTS and words[at].lower() not in _OTHER_WORDS
        ends = range(min(len(words), at + _LONGEST_NAME), at, -1) if is_opening else ()
        end, name = next(((end, name) for end in ends if (name := _listed(words[at:end], country))), (at + 1, None))
        if name:
            yield _Name(at, end, name)
        at = end


def _listed(words: list[str], country: str) -> str | None:
    printed = " ".join(words).rstrip(",")
    if words[-1].lower() in ("and", "&", "the") or not (listed := listed_railroad(printed)):
        return None
    if len(words) == 1:  # south of the border, CP is a control point
        return listed if printed in _PLAIN_INITIALS or (printed == "CP" and country == "CA") else None
    return listed if has_suffix(printed) or printed.lower() not in _ALSO_A_PLACE else None
