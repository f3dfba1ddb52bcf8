"""The place and state of the accident."""

import re
from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.idioms import letters_of
from railreports.document.weighing import doubt, weigh
from railreports.extract.header.places import Location, labelled_places, location_at, named_places
from railreports.extract.header.when import tells_of_departure
from railreports.names.countries import nation_shown
from railreports.names.dates import DATE
from railreports.names.states import has_states, state_code
from railreports.patterns import pattern

_BEARING = "north|south|east|west|vicinity|outside|limits|outskirts"
_LEAD = pattern(
    rf"""
    \b(?:(?i:(at|[nh]ear|between)|in|through)
    |(?<!LINES )(?:(?:north|south)?(?:{_BEARING})|{_BEARING.upper()}) (?i:of))  # "Lines West of…" is a railroad
    [ ](?:the (?:(?:city|town|village|borough|community) of )?|downtown )?(?=[A-ZÀ-Ý\d])
    """,
    matches=["near Tarn", "2 miles northeast of Tarn", "in the village of Tarn"],
    rejects=["from Tarn", "LINES WEST OF TARN"],
)
_AFTER_RAILROAD = pattern(
    r"(?<!FEDERAL )RAIL(?:ROAD|WAY)(?: COMPANY)?,? (?!COMPANY|IN RE|REPORT|ACCIDENT|WASHINGTON)",
    matches=["ERIE RAILROAD COMPANY TARN, PA."],
    rejects=["FEDERAL RAILROAD WASHINGTON, D. C."],
)
_ELSEWHERE = pattern(
    r"""
    \b(?:dispatch\w+|controller|headquarter\w+|based|hospitals?|cent(?:er|re)|offices?
    |originat\w+|departed|boarded|assembled|inspected|loaded|on duty|crew change|arriv\w+|bound for)
    ,?(?: (?:who|which|was|located|stationed|working|on duty))* $
    """,
    matches=["the dispatcher, who was located ", "the train originated "],
    rejects=["the train derailed ", "the dispatcher let two trains collide "],
)
_FIELD_LEAD = re.compile(r"^(?i:near|at|between) ")
_SPOT_AND_TOWN = re.compile(r"([A-Z][\w -]+ (?:Yard|Station|Junction)), (?:near )?")
_ON_A_RAILWAY = re.compile(r"\bon the ((?:[A-Z][\w’'-]* (?:and |& )?)+(?:Railway|Tramway))")
_WORD_START = re.compile(r"(?<![\w'’.–-])(?=[A-ZÀ-Ý])")
_MENTION = re.compile(r" (?:[Aa]t|of|near|passed|approaching|left|to|from) ([A-Z][a-z]{3,20})\b")
_AFTERMATH = re.compile(r" result(?:ed|ing) in the ")
_MOST_FROM_MENTIONS = 3


def read_location(document: Document, warnings: list[str]) -> tuple[str | None, str | None]:
    if document.style.scanned:
        return _by_vote(document, warnings)
    title = re.sub(rf",?\s*{DATE}\W*$", "", document.front.title)
    return _by_precedence(document, title) if has_states(document.style.country) else _without_states(document, title)


def _without_states(document: Document, title: str) -> tuple[str | None, str | None]:
    front, country, joined = document.front, document.style.country, title.replace("\n", " ")
    small_railway = _ON_A_RAILWAY.search(joined)
    titled = sorted(named_places(joined, country), key=lambda place: place.endswith(" line"))
    labelled = next(labelled_places(front.fields.get("location", ""), country), None)
    place = (
        next((place for place in titled if place == labelled), None)
        or next(iter(titled), labelled)
        or _opening_place(front.opening, country)
    )
    nation = nation_shown(joined, _sentences_naming(place, front.narrative)) if country == "GB" else None
    return place or (small_railway[1] if small_railway else None), nation


def _sentences_naming(place: str | None, text: str) -> str:
    return " ".join(sentence for sentence in sentences_of(text) if place in sentence) if place else ""


def _opening_place(sentence: str, country: str) -> str | None:
    """Only by "at" or "near": other prepositions also give where the train came from, or what it carried."""
    places = named_places(sentence, country)
    return next((place for place in places if re.search(rf"(?i:at|near|station) {re.escape(place)}", sentence)), None)


def _by_precedence(document: Document, title: str) -> tuple[str | None, str | None]:
    """In typeset text, two names are no misprint: they are a spot and its town, and the title's is the usual one."""
    front = document.front
    told = [
        found
        for account in front.accounts[:2]
        for sentence in account
        for found in _told(sentence, mends=False)
        if found.state
    ]
    labelled = _labelled(front.fields.get("location", ""), mends=False)
    # A catalogue may name the nearest city instead.
    is_borne_out = labelled and labelled.place and labelled.place.lower() in " ".join(front.summary).lower()
    found = [*_titled(title), *([labelled] if labelled and is_borne_out else []), *told[:2], *filter(None, [labelled])]
    place = next((one.place for one in found if one.place), None) or _opening_place(title.replace("\n", " "), "")
    last_words = (title.split()[-count:] for count in (3, 2, 1))
    states = (*(one.state for one in found), *(_spelt_state(" ".join(words)) for words in last_words))
    return place and place.removesuffix(" Station"), next(filter(None, states), None)


def _spelt_state(words: str) -> str | None:
    return state_code(words.removesuffix(" City"), mends=False) if len(words) > 3 else None


def _titled(title: str) -> list[Location]:
    """The last place that has its state: a railroad's name may hold another."""
    for line in reversed(re.sub(r",\n", ", ", title).split("\n")):
        if (spot := _SPOT_AND_TOWN.match(line)) and (town := location_at(line, spot.end(), mends=False)) and town.state:
            return [town._replace(place=spot[1])]
        found = [one for at in _WORD_START.finditer(line) if (one := location_at(line, at.start(), mends=False))]
        if with_state := [one for one in found if one.state]:
            return [max(with_state, key=lambda one: one.end)]
    return []


def _labelled(value: str, *, mends: bool) -> Location | None:
    return location_at(_FIELD_LEAD.sub("", value).replace(" ,", ","), 0, mends=mends)


def _told(sentence: str, *, mends: bool) -> Iterator[Location]:
    for lead in _LEAD.finditer(sentence):
        is_elsewhere = _ELSEWHERE.search(sentence, max(0, lead.start() - 50), lead.start())
        if (
            not is_elsewhere
            and not tells_of_departure(sentence)
            and (location := location_at(sentence, lead.end(), mends=mends))
        ):
            yield location


def _by_vote(document: Document, warnings: list[str]) -> tuple[str | None, str | None]:
    """In a scan, any one printing may be misread."""
    front, text = document.front, document.text
    in_opening = [found for found in _told(_AFTERMATH.split(front.opening)[0], mends=True) if found.state]
    after_railroad = (location_at(front.title, at.end(), mends=True) for at in _AFTER_RAILROAD.finditer(front.title))
    votes = [
        (min(in_opening, key=lambda found: not found.place, default=None), 3),
        (_labelled(front.fields.get("location", ""), mends=True), 3),
        *((found, 2) for found in (*_told(front.title, mends=True), *after_railroad) if found and found.state),
        (_labelled(front.catalogue.get("location", ""), mends=True), 1),
    ]
    found = [(location, weight) for location, weight in votes if location]
    if not found:  # a place whose state is missing or illegible
        near = (location_at(front.opening, lead.end(), mends=True) for lead in _LEAD.finditer(front.opening) if lead[1])
        found = [(location, 1) for location in near if location and (location.place or "")[:1].isalpha()][:1]
    names = [(location.place, weight) for location, weight in found if location.place]
    # The narrative's own spelling settles a tie.
    mentions = {name: min(_MOST_FROM_MENTIONS, front.narrative.count(name)) / 2 for name, _ in names}
    place = weigh("place", [*names, *mentions.items()], warnings, key=_spelling)
    if place and len({_spelling(name) for name in mentions}) == 1 and (other := _other_spelling(place, text)):
        place = weigh("place", [(name, _copies(name, text)) for name in (place, other)], warnings)
    if place and document.is_rough:
        place = _best_attested(list(mentions), [name for (name, state, _), _ in found if name and state], text)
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
