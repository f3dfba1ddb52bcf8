"""Finds where a text speaks of an employee."""

import re
import sys
from functools import cache

from msgspec import Struct

from railreports.document.idioms import split_list
from railreports.document.style import HouseStyle
from railreports.extract.trains.mentions import train_mentions
from railreports.names.jobs import NAME, ROLES, SHORT_TITLES, any_title, singular
from railreports.patterns import WordLed, pattern
from railreports.records import CrewRole

_NO_EMPLOYEE = pattern(
    r"""
    (?:Pullman|news|express|[Cc]ity|dining[- ]car|sleeping[- ]car|Commission['’]s
    |\b(?i:return|electrical|cattle|truck|bus|lorry|van|coach|tractor|vehicle|road|taxi|hgv|crane|machine)(?:['’]s)?)\W$
    """,
    matches=["a Pullman ", "the lorry "],
    rejects=["the freight "],
)
_NO_EMPLOYEE_AFTER = pattern(
    r"""
    [ ]of (?:the|an?) (?:\w+ ?)?(?:truck|automobile|bus|vehicle|tractor|lorry|van)\b
    |(?<=river) of (?:the|an?) (?:\w+ )?(?:car|coach)\b
    |[ ](?:rails?|wire|irons?)\b
    |(?<=helper) (?:locomotive|unit|engine|consist|service)
    """,
    matches=[" of the motor truck", " rail"],
    rejects=[" of the freight train"],
)
_ENGINE = pattern(
    r",? (?:of|on) the (first|second|third|lead(?:ing)?|helper|road) (?:engine|locomotive)",
    matches=[", of the second engine"],
    rejects=[" of the second train"],
)
_OF = pattern(
    r"""
    ,? (?:(?:who was )?in charge )?(?:of|on)[ ]
    (?:(?:the|train|freight|passenger|[a-z]{4,5}-?bound|[A-Z][\w.&-]{0,20}|&) ){0,6}
    """,
    matches=[", who was in charge of eastbound train "],
    rejects=[", at Tarn, "],
)
_LOOSE_TRAIN = pattern(
    r"""
    ,? of (?:
        (?P<same>th(?:is|at) train)|(?P<each>each train|both trains)|(?P<other>an(?:other)? [\w -]{0,30}train)
        |the (?P<kind>extra\b(?! \d)|[\w-]+(?= train))
    )
    """,
    matches=[" of that train", " of the freight train"],
    rejects=[" of the tower"],
)
_PLACE = pattern(
    r"""
    (?:, of the [A-Z][\w. ]{1,20}?)?  # his railroad
    ,? (?:(?:on duty|located|stationed) )?at ((?:[A-Z][\w-]* ?){1,3})
    """,
    matches=[", on duty at Tarn Junction"],
    rejects=[" at the time"],
)
_ARTICLE = pattern(
    r"""
    (?:\b(?P<article>(?i:the|an?|its|his|her|their|this|that|one|two|three|both))|\w['’]s)[ ]
    (?:(?!(?:of|to|for|by|and|or|in|on|with|that|as|from|the|an?) )[\w–/-]+ ){0,3}$
    """,
    matches=["the Tarn box ", "train 4's "],
    rejects=["the duties of "],
)
_WHICH = pattern(
    r"\b(operating|in[-–]charge|second|relief|relieving|student|trainee|incoming|outgoing) $",
    matches=["the relief "],
    rejects=["the tired "],
)
_TRAINS_OWN = re.compile(r"['’]s $")
_DETERMINER = re.compile(r"(\w+) (?:[A-Z][\w.]* )?$")


@cache
def _jobs(style: HouseStyle) -> tuple[WordLed, dict[str, tuple[str, CrewRole]]]:
    """What finds the style's job titles, and each title's usual spelling and role."""
    known = {title: (title, role) for title, role in ROLES.items() if title not in style.not_jobs}
    known |= {title.lower().replace("-", " "): (title, role) for role, titles in style.jobs.items() for title in titles}
    names = rf"(?: (?P<name>{NAME})(?P<more>(?:(?:,| and|, and) {NAME}){{0,3}}))?" if style.names_people else ""
    openings = (title.replace(" ", "[ -]").removesuffix("an") for title in (*known, *SHORT_TITLES))  # "firem"
    return WordLed(re.compile(rf"\b(?P<title>{any_title(known)}){names}"), openings=openings), known


class PersonMention(Struct, frozen=True):
    role: CrewRole
    title: str
    name: str | None
    start: int
    end: int
    determiner: str  # the word before, in lower case: "the", "both", "three"
    plural: bool = False
    engine: str | None = None  # "first", where a train had two
    train: str | None = None  # as the text names it
    loose_train: str | None = None  # "same", "each", "other", or a word that describes the train: "extra", "freight"
    place: str | None = None


def person_mentions(text: str, style: HouseStyle, within: int = sys.maxsize) -> list[PersonMention]:
    """The people whose titles stand in the first `within` characters."""
    found = []
    finder, known = _jobs(style)
    for match in finder.matches(text, within):
        title, start, end = match["title"], match.start(), match.end()
        before = text[max(0, start - 24) : start]
        job = known.get(title.lower().replace("-", " ")) or known.get(singular(title))
        role = job[1] if job else "officer" if title.lower() in SHORT_TITLES and style.names_people else None
        if not role or _NO_EMPLOYEE.search(before) or _NO_EMPLOYEE_AFTER.match(text, end):
            continue
        if job and not style.names_people:
            found.append(_unnamed(role, job[0], match))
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


def _unnamed(role: CrewRole, title: str, match: re.Match[str]) -> PersonMention:
    """In a report that prints no names, people differ only by their train, their post or a word such as "relief"."""
    text, (start, end) = match.string, match.span()
    before = text[max(0, start - 50) : start]
    article = _ARTICLE.search(before)
    word = (article["article"] or "the").lower() if article else ""
    determiner = "the" if word in ("its", "his", "her", "their", "this", "that") else word
    plural = match["title"].lower().replace("-", " ") != title.lower().replace("-", " ")
    which = _WHICH.search(before)
    train = _train_after(text, end)
    if not train and _TRAINS_OWN.search(before):
        train = next((one.number for one in train_mentions(before) if one.end >= len(before) - 3), None)
    place = _PLACE.match(text, end) if role == "signalman" else None
    post = (which[1].replace("–", "-") if which else None, train, None, place[1].strip() if place else None)
    return PersonMention(role, title, None, start, end, determiner, plural, *post)


def _train_after(text: str, position: int) -> str | None:
    """The train in "..., of eastbound train No. 6"."""
    if not _OF.match(text, position):
        return None
    following = text[position : position + 80]
    for train in train_mentions(following)[:1]:
        if _OF.fullmatch(following, 0, train.start):
            return train.number
    return None
