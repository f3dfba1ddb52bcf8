"""One name for each railroad, however it is printed."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from railreports.data_files import load_table
from railreports.patterns import pattern

_CORPORATE = pattern(
    r"""
    \b(?:the|and|end  # a misread "and"
    |rail ?roads?|railways?|company|corporation|corp|inc|transportation|system|lines)\b
    |(?<=\w\w)\W+(?:co|ry|rwy|rr|r\. ?r)\b  # only after a word: on their own these may be a road's initials
    """,
    matches=["tarn valley railroad", "tarn valley r. r."],
    rejects=["tarn valley", "co"],
)
_COMPASS = re.compile(r"(?:north|south|east|west)(?:ern)?")
_SMALL_WORDS = re.compile(r"\b(?:And|Of|The)\b")
_SHORTEST_MENDED = 6


def _words(name: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", _CORPORATE.sub(" ", name.lower().replace("saint ", "st ")))


def railroad_key(name: str) -> str:
    """What is left of a name without case, punctuation and corporate words."""
    return "".join(_words(name))


@cache
def _by_key() -> dict[str, str]:
    roads: dict[str, list[str]] = load_table("names/railroads")["railroads"]
    return {railroad_key(printed): name for name, others in roads.items() for printed in (name, *others)}


@lru_cache(maxsize=4096)
def known_railroad(printed: str) -> str | None:
    """The canonical name of a listed road, allowing for slips of OCR; None for any other."""
    key, roads = railroad_key(printed), _by_key()
    if exact := roads.get(key) or roads.get(key.removesuffix("rr")) or roads.get(key.removesuffix("ry")):
        return exact
    if len(key) < _SHORTEST_MENDED:
        return None
    slips = min(3, 1 + len(key) // 12)
    near = process.extract(key, roads.keys(), scorer=Levenshtein.distance, score_cutoff=slips, limit=2)
    if not near or (len(near) > 1 and near[0][1] == near[1][1]):
        return None
    # "Northern" is two letters from "Southern", and no slip.
    bearings = (word for word in _words(printed) if _COMPASS.fullmatch(word))
    return roads[near[0][0]] if all(word in near[0][0] for word in bearings) else None


@lru_cache(maxsize=4096)
def listed_railroad(printed: str) -> str | None:
    """The canonical name of a listed road, with no allowance for slips."""
    return _by_key().get(railroad_key(printed))


def canonical_railroad(printed: str) -> str:
    """The canonical name of a listed road; any other as printed, less "The", "Company" and capitals throughout."""
    if known := known_railroad(printed):
        return known
    name = " ".join(printed.split()).strip(" ,;:")
    if name.isupper() and len(max(re.split(r"\W", name), key=len)) > 4:
        name = _SMALL_WORDS.sub(lambda word: word[0].lower(), name.title())
    return re.sub(r"^[Tt]he |(?:(?<=Railroad)|(?<=Railway)) (?:Company|Co\.?)$", "", name)


def resolve_railroad(short: str, roads: Iterable[str]) -> str | None:
    """Which of a report's own roads an abbreviation or short name means ("N.Y.C.", "the Omaha"), if just one."""
    roads, key = list(roads), railroad_key(short)
    if (known := known_railroad(short)) in roads:
        return known
    matches = [road for road in roads if key in _short_forms(road)]
    return matches[0] if len(matches) == 1 else None


def _short_forms(road: str) -> set[str]:
    words = _words(road)
    initials = "".join(word if word in ("st", "of") else word[0] for word in words)
    runs = {"".join(words[start:end]) for end in range(len(words) + 1) for start in range(end)}
    forms = {initials, initials.replace("st", "s"), initials.replace("of", ""), f"{initials}rr"}
    return {form for form in forms if len(form) > 1} | {run for run in runs if len(run) > 3}
