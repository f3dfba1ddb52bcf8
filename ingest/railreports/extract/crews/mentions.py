"""Finds where a text speaks of an employee."""

import re
import sys

from msgspec import Struct

from railreports.data_files import load_table
from railreports.document.idioms import split_list
from railreports.extract.trains.mentions import train_mentions
from railreports.names.jobs import NAME, SHORT_TITLES, TITLE, role_of, singular
from railreports.patterns import WordLed
from railreports.records import CrewRole

_TITLES = SHORT_TITLES.union(*load_table("names/job_titles")["roles"].values())
_PERSON = WordLed(
    re.compile(rf"\b(?P<title>{TITLE})(?: (?P<name>{NAME})(?P<more>(?:(?:,| and|, and) {NAME}){{0,3}}))?"),
    openings=(title.replace(" ", "[ -]").removesuffix("an") for title in _TITLES),  # "firem" opens "firemen" too
)
_NO_EMPLOYEE = re.compile(r"(?:Pullman|news|express|[Cc]ity|dining[- ]car|sleeping[- ]car|truck|bus|Commission['’]s) $")
_OF_A_VEHICLE = re.compile(r" of (?:the|an?) (?:motor ?)?(?:truck|automobile|bus|vehicle|tractor)")
_ENGINE = re.compile(r",? (?:of|on) the (first|second|third|lead(?:ing)?|helper|road) (?:engine|locomotive)")
_OF = re.compile(
    r",? (?:(?:who was )?in charge )?(?:of|on) "
    r"(?:(?:the|train|freight|passenger|[a-z]{4,5}-?bound|[A-Z][\w.&-]{0,20}|&) ){0,6}"
)
_LOOSE_TRAIN = re.compile(
    r",? of (?:(?P<same>th(?:is|at) train)|(?P<each>each train|both trains)|(?P<other>an(?:other)? [\w -]{0,30}train)"
    r"|the (?P<kind>extra\b(?! \d)|[\w-]+(?= train)))"
)
_PLACE = re.compile(
    r"(?:, of the [A-Z][\w. ]{1,20}?)?,? (?:(?:on duty|located|stationed) )?at ((?:[A-Z][\w-]* ?){1,3})"
)
_DETERMINER = re.compile(r"(\w+) (?:[A-Z][\w.]* )?$")


class PersonMention(Struct, frozen=True):
    role: CrewRole
    title: str
    name: str | None
    start: int
    end: int
    determiner: str  # the word before, in lower case: "the", "both", "three"
    plural: bool
    engine: str | None  # "first", where a train had two
    train: str | None  # as the text names it
    loose_train: str | None  # "same", "each", "other", or a word that describes the train: "extra", "freight"
    place: str | None


def person_mentions(text: str, within: int = sys.maxsize) -> list[PersonMention]:
    """The people whose titles stand in the first `within` characters."""
    found = []
    for match in _PERSON.matches(text, within):
        title, start, end = match["title"], match.start(), match.end()
        before = text[max(0, start - 24) : start]
        role = role_of(title)
        if not role or _NO_EMPLOYEE.search(before) or _OF_A_VEHICLE.match(text, end):
            continue
        word = _DETERMINER.search(before)
        determiner = word[1].lower() if word else ""
        plural = singular(title) != title.lower().replace("-", " ")
        names: list[str | None] = [match["name"]]
        if title.islower() and determiner in ("the", "his", "a", "an"):
            names, end = [None], match.end("title")
        elif plural and match["name"]:
            names += split_list(match["more"])[1:]
            title, plural = singular(title).title(), False
        elif match["name"]:
            end = match.end("name")
        engine = _ENGINE.match(text, end)
        after = engine.end() if engine else end
        train = _train_after(text, after)
        loose = None if train else _LOOSE_TRAIN.match(text, after)
        place = _PLACE.match(text, after)
        post = (
            engine[1] if engine else None,
            train,
            (loose["kind"] or loose.lastgroup) if loose else None,
            place[1].strip() if place else None,
        )
        found += [PersonMention(role, title, name, start, end, determiner, plural, *post) for name in names]
    return found


def _train_after(text: str, position: int) -> str | None:
    """The train in "..., of eastbound train No. 6"."""
    if not _OF.match(text, position):
        return None
    following = text[position : position + 80]
    for train in train_mentions(following)[:1]:
        if _OF.fullmatch(following, 0, train.start):
            return train.number
    return None
