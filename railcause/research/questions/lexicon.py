"""The phrases that a question may use, and what each stands for."""

import re
import tomllib
from calendar import month_abbr, month_name
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from railcause.graph.vocabulary import failure_modes, synonyms
from railcause.research.questions.quantities import QUANTITIES
from railreports.names.countries import known_countries, nations
from railreports.sources import GENERAL, declared_sources

NEGATION = "not"
FEATURE = "feature"
ARTICLES = ("a", "an", "the")
_IRREGULAR = {
    "broke": "break", "broken": "break", "ran": "run", "blew": "blow", "blown": "blow", "threw": "throw",
    "thrown": "throw", "worn": "wear", "wore": "wear", "burnt": "burn", "caught": "catch", "failure": "fail",
    "defective": "defect", "faulty": "fault", "drove": "drive", "left": "left", "leaves": "leaves", "went": "go",
    "goes": "go", "gone": "go", "going": "go",
    "came": "come", "fell": "fall", "fallen": "fall", "slept": "sleep", "forgot": "forget", "forgotten": "forget",
    "overran": "overrun", "mistook": "mistake", "violation": "violate", "wrongly": "wrong", "badly": "bad",
    "poorly": "poor", "improperly": "improper", "derailment": "derail",
}  # fmt: skip
# Their stems would be those of other words: training is no train.
_KEPT_WHOLE = {
    "training", "trained", "switching", "crossing", "siding", "bearing", "goods", "findings", "leading", "missing",
    "coupling", "coupler", "quoted", "timing", "lining", "signalling", "following", "marshalling", "tired", "ties",
    "points", "winter", "spring", "lives", "rating", "fired", "speed", "flagging", "humping", "designed", "reading",
    "heading", "note",
}  # fmt: skip


class Meaning(NamedTuple):
    name: str  # of a filter, or FEATURE
    value: str


@cache
def table() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))


@cache
def small_words() -> frozenset[str]:
    return frozenset(table()["small"].split())


@cache
def harmless_stems() -> frozenset[str]:
    return frozenset(map(stem, table()["harmless"].split())) - {NEGATION}


def stem(word: str) -> str:
    if word in table()["negations"].split():
        return NEGATION
    for form in (word, word.removesuffix("s")):
        if form in _KEPT_WHOLE:
            return form
    word = _IRREGULAR.get(word) or _IRREGULAR.get(word.removesuffix("s")) or word
    if word not in _KEPT_WHOLE and len(word) > 3:
        word = re.sub(r"ie[sd]$", "y", word)
        word = re.sub(r"(?<=\w{3})(?:ing|ed)$|(?<![su])s$|(?<=[sxh])es$", "", word) if word != "leaves" else word
        word = re.sub(r"(?<=\w{3})e$|(?<=(\w))\1$", "", word)
    return word


def stems_of(phrase: str) -> tuple[str, ...]:
    return tuple(stem(word) for word in re.findall(r"[^\W_]+", phrase.lower()) if word not in small_words())


def _entries() -> Iterator[tuple[str, Meaning]]:
    """Of two with the same stems, the later counts."""
    for feature, phrases in table()["features"].items():
        yield from ((phrase, Meaning(FEATURE, feature)) for phrase in phrases.split("; "))
    for mode in failure_modes().values():
        yield from ((phrase, Meaning("mode", mode.id)) for phrase in (mode.id, mode.label) if mode.id != "unclassified")
    yield from ((phrase, Meaning("mode", mode)) for phrase, mode in synonyms().items())
    for name, values in table()["filters"].items():
        for value, phrases in values.items():
            yield from ((phrase, Meaning(name, value)) for phrase in phrases.split("; "))
    for code, country in (known_countries() | nations()).items():
        yield from ((phrase, Meaning("country", code)) for phrase in (*country.names, country.people) if phrase)
    for source in (source for source in declared_sources().values() if source.id != GENERAL):
        yield from ((phrase, Meaning("source", source.id)) for phrase in (source.short, source.issuer))
    for number in range(1, 13):
        yield from ((name[number], Meaning("month", str(number))) for name in (month_name, month_abbr) if number != 5)


@cache
def _in_order() -> dict[tuple[str, ...], Meaning]:
    """No mode goes by one harmless word, to which a phrase such as "run-in" shrinks."""
    return {
        stems: meaning
        for phrase, meaning in _entries()
        for stems in [stems_of(phrase)]
        if meaning.name != "mode" or stems[1:] or stems[0] not in harmless_stems()
    }


@cache
def _in_any_order() -> dict[tuple[str, ...], Meaning]:
    """So that "rails break" is a broken rail."""
    fixed = {stem("cause"), stem("related")}
    modes = {stems: meaning for stems, meaning in _in_order().items() if meaning.name == "mode"}
    return {tuple(sorted(stems)): meaning for stems, meaning in modes.items() if fixed.isdisjoint(stems)}


def meaning_of(stems: tuple[str, ...]) -> Meaning | None:
    return _in_order().get(stems) or _in_any_order().get(tuple(sorted(stems)))


def is_known_alone(stem: str) -> bool:
    return stem in harmless_stems() or (stem,) in _in_order()


@cache
def scattered_phrases() -> list[tuple[frozenset[str], Meaning]]:
    """Those of modes that still tell their mode with other words between theirs, the longest first."""
    vague = {NEGATION, stem("train")}
    phrases = [(frozenset(stems), meaning) for stems, meaning in _in_any_order().items() if vague.isdisjoint(stems)]
    return sorted((phrase for phrase in phrases if len(phrase[0]) > 1), key=lambda phrase: -len(phrase[0]))


@cache
def stems_that_tell_of(mode: str) -> frozenset[str]:
    phrases = [phrase for phrase, own in phrases_of_modes().items() if own == mode]
    return frozenset(stems_of(" ".join((*phrases, failure_modes()[mode].definition, table()["scene"])))) - {NEGATION}


def codes_of(phrase: str) -> list[str]:
    """The FRA's codes, if the phrase names a part of a mode that has its own."""
    stems = sorted(stems_of(phrase))
    for codes, phrases in table()["codes"].items():
        if any(sorted(stems_of(one)) == stems for one in phrases.split("; ")):
            return list(codes.split(","))
    return []


@cache
def known_words() -> frozenset[str]:
    """As they are spelt, for mending slips of the hand."""
    lists = (
        table()["small"],
        table()["harmless"],
        table()["scene"],
        table()["negations"],
        table()["exclusions"],
        *(pattern for pattern, _ in QUANTITIES),
        *table()["patterns"].values(),
    )
    text = " ".join((*lists, *(phrase for phrase, _ in _entries())))
    return frozenset(re.findall(r"(?<!\\)[a-z]+", text.lower()))


def phrases_of_modes() -> dict[str, str]:
    return {phrase: meaning.value for phrase, meaning in _entries() if meaning.name == "mode"}
