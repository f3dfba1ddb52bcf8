"""Counts the people in a phrase such as "the engineer and 12 of the 80 passengers". Phrases are in lower case."""

import re
from typing import Literal, NamedTuple

from railreports.names.numbers import NUMBER_WORDS, number_named
from railreports.patterns import fragment, pattern

Sort = Literal["anyone", "staff", "job", "passenger", "public"]

_NUMBER_WORD = rf"(?:{'|'.join(NUMBER_WORDS)})\b"
NUMBER = fragment(rf"""
    (?<![\w.:$-])(?<!no\. )(?<!train )(?<!extra )(?<!engine )
    (?:\d{{1,3}},\d{{3}}\b|\d{{1,4}}\b|[li](?= [a-z])  # "l" and "i" are a misread 1
    |{_NUMBER_WORD}(?: hundred)?(?:[- ]{_NUMBER_WORD}){{0,2}})
    (?![-.:]\w|\. \d| years? old| (?:the|an?|s?he)\b)  # nor the number of a paragraph
""")
# In the singular. The first sort that has a word decides.
_WORDS: dict[Sort, str] = {
    "anyone": "person|people|other|individual|victim|casualt(?:y|ies)",
    "passenger": "passenger|commuter|customer",
    "public": fragment("""
        occupant|pedestrian|(?:motor|bi)?cyclist|motorist|trespasser|resident|bystander|citizen|civilian|user|rider|public
        |(?:wo)?m[ae]n|child(?:ren)?|infant|boy|girl|teenager|youth|student|pupil|wife|husband|son|daughter|lady
        |soldier|sailor|marine|drover|tramp|teamster|caretaker|nurse|firefighter|responder
    """),
    "staff": "employ[eé]e?|\\w*worker|\\w*member|(?:crew|train|work)m[ae]n|(?:train)?crew|staff|personnel|contractor",
    "job": fragment("""
        \\w*driver|engineer|conductor|operator|guard|shunter|signaller|dispatcher|telegrapher|switchtender|hostler
        |helper|pilot|trainee|technician|inspector|maintainer|lookout|patroller|coss|flagger|welder|laborer|machinist
        |electrician|carpenter|clerk|messenger|porter|attendant|host|waiter|cook|chef|maid|agent|manager|officer
        |official|supervisor|superintendent|[a-z]*master|(?!hum|germ)[a-z]{3,}m[ae]n
    """),
}
_OF_A_THING = r"(?:train|car|service|coach|seat|cab|door|room|crossing|compartment|equipment|consist)s?\b"
_PERSON = pattern(
    rf"""
    \b(?:{"|".join(f"(?P<{sort}>{words})" for sort, words in _WORDS.items())})(?P<s>s)?\b
    (?! {_OF_A_THING}(?! (?:crew|attendant|employee|member|driver)))(?!['’]s)
    """,
    matches=["two track workers", "the brakeman"],
    rejects=["a passenger train", "the driver's cab"],
)
_COLLECTIVE = re.compile(r"people|children|men$|crew$|staff|personnel|public|ies$")
_THING = pattern(
    r"""
    (?:[\w-]+ ){0,3}?(?:cars?|coach(?:es)?|wagons?|locomotives?|units?|engines?|trains?|vehicles?|homes?|houses?
    |deaths?|fatalit(?:y|ies)|horses?|cattle|dogs?|mph|miles?|feet|metres|tons?|minutes?|hours?|days?|weeks?
    |percent|million)\b
    """,
    matches=["loaded tank cars"],
    rejects=["passengers"],
)
_COUNT = pattern(NUMBER, matches=["two hundred five", "1,200"], rejects=["train 5", "a 3-year-old", "9:40"])
_ITEM_BREAK = re.compile(r"[,;]? (?:and|as well as|plus)\b|[;]|,(?!\d{3})")
_OWNER = re.compile(r" (?:of|on|from|in|aboard|onboard|inside|at)(?= )(?! (?:about|approximately) )")
_PARTITIVE = pattern(
    rf"(?P<part>{NUMBER}|all) (?:out )?of (?:the|its|them|those|these|a total|\d)",
    matches=["41 of the 230 passengers", "two of them"],
    rejects=["two members of staff"],
)
_UNCOUNTED = pattern(
    r"""
    \b(?:several|many|numerous|dozens|scores|number of|(?:more|fewer|less) than|at least|up to|over \d)\b
    |\b(?:of|on|in|from) (?:each|both)\b(?! of)
    |\b1[89]\d\d\b  # a year has run into the list
    """,
    matches=["more than 40 people", "the fireman of each train"],
    rejects=["about 40 people"],
)
_FINITE_VERB = pattern(
    r"""
    \b(?:was|were|is|are|ha[ds]|did|[cw]ould|took|fell|ran|left|struck|hit|lost|came|went|saw|got|became|began|stood
    |(?:derail|collid|jump|remain|overturn|exit|escap|evacuat|attempt|occurr|caus|enter|stopp|mov|tri)ed)\b
    """,
    matches=["the driver jumped", "six cars were wrecked"],
    rejects=["two crew members located in the cab"],
)
_LATER_ORDINAL = "(?:four|fif|six|seven|eigh|nin|ten)th"
_ADDS = pattern(
    rf"\b(?:also|another|others?|second|third|{_LATER_ORDINAL}|remaining|further|additional|in addition)\b",
    matches=["two others", "a fifth passenger"],
    rejects=["two passengers"],
)
_WHOSE = pattern(
    r"\b(?:train|tram|truck|lorry|car|bus|van|tractor|assistant|student|front|head|rear)(?= ?\w*$)",
    matches=["the lorry driver", "the rear brakeman"],
    rejects=["the driver"],
)
_UNLISTED = re.compile(r"(?:the|an?) (?:[a-z]+ )?[a-z]+(?:er|or|ist)$")
_DETERMINED = re.compile(r"(?:the|an?|his|her|its|their|another) |(?:\S+ )?\S+$")
_SOMEONE = re.compile(r"(?:an?|the) (?:[\w-]+ ){0,2}\w+(?:er|or|ist|ant|ian)")  # of a calling that is not listed
_ONE_OF_EACH = re.compile(r"\b(engineer|conductor|operator|driver)s o[fn] both ")
_ONE_MORE = pattern(
    rf"\b(?:he|she|another|(?:the|a) (?:second|third|{_LATER_ORDINAL}|other))$",
    matches=["and she", "a fifth"],
    rejects=["the second car"],
)
_WHOLE_CREW = re.compile(r"\b(?:entire|whole|all (?:the )?(?:members of the )?|all) ?(?:\w+ )?crew")


class Group(NamedTuple):
    size: int
    sort: Sort
    noun: str = ""
    owner: str = ""  # what tells "the conductor of train 5" from "the conductor of train 6"
    is_added: bool = False  # "two others"

    def covers(self, other: "Group") -> bool:
        """Whether the other's people may be among these."""
        if self.owner and other.owner and self.owner != other.owner:
            return False
        is_wider = self.sort == "anyone" or (self.sort, other.sort) in (("staff", "job"), ("staff", "staff"))
        return is_wider or self.noun == other.noun or self.sort == other.sort == "public"


def sort_named(text: str) -> Group | None:
    """The first people that the text names, whatever their number."""
    person = _PERSON.search(text)
    return _group(0, "", person, "") if person else None


def names_people(text: str) -> bool:
    return bool(_PERSON.search(text))


def people_after(phrase: str, crew_size: int | None) -> list[Group] | None:
    """Those of the list with which the phrase opens. None unless all of them can be counted."""
    items = _items(phrase)
    end = next((at for at, item in enumerate(items) if at and _FINITE_VERB.search(item)), len(items))
    return _counted(items[:end], crew_size)


def people_before(phrase: str, crew_size: int | None, *, is_single: bool) -> list[Group] | None:
    """The subject of the verb that follows the phrase."""
    items = _items(phrase)
    subject: list[str] = []
    # In "the driver jumped and was injured", the subject is that of the verb before.
    for item in [] if re.search(r"\b(?:and|but)(?: then)? ?$", phrase) else reversed(items):
        is_people = _is_people(item)
        if (_FINITE_VERB.search(item) and (subject or not is_people)) or (subject and not is_people):
            break
        subject[:0] = [item] if is_people else []
    if not subject:
        verb = _FINITE_VERB.search(phrase)
        subject = [item for item in _items(phrase[: verb.start() if verb else None]) if _is_people(item)]
    if not subject and items and _SOMEONE.fullmatch(items[-1]) and not _THING.match(items[-1]):
        return [Group(1, "anyone")]
    if is_single and subject and not (_WHOLE_CREW.search(subject[-1]) or _UNCOUNTED.search(subject[-1])):
        groups = _counted(subject[-1:], crew_size)
        return (
            None if groups is None and "crew" in subject[-1] else [(groups or [Group(1, "anyone")])[0]._replace(size=1)]
        )
    return _counted(subject, crew_size)


def _items(phrase: str) -> list[str]:
    return [item for piece in _ITEM_BREAK.split(phrase) if (item := piece.strip(" .:-"))]


def _is_people(item: str) -> bool:
    head = _OWNER.split(item)[0]
    if _PERSON.search(head) or _ONE_MORE.search(head) or head.endswith("they"):
        return True
    count = _COUNT.search(head)
    if _PARTITIVE.search(item):
        return bool(_PERSON.search(item)) or item.endswith("them")
    return count is not None and not _THING.match(head, count.end() + 1) and count.start() <= len("approximately ")


def _counted(items: list[str], crew_size: int | None) -> list[Group] | None:
    groups: list[Group] = []
    is_open = in_whole = False  # "3 mail | and express clerks"; "9 of the 80 passengers | and 4 crew on board"
    for item in items:
        if pair := _ONE_OF_EACH.search(item):
            groups.append(Group(2, "job", pair[1], "both"))
            continue
        if _UNCOUNTED.search(item):
            return None
        part = _PARTITIVE.search(item)
        head, *rest = _OWNER.split(item[part.end("part") + 3 :] if part else item, maxsplit=1)
        people = list(_PERSON.finditer(head))
        person = next((one for one in people if not _PERSON.match(head, one.end() + 1)), None)
        numbers = [number for number in _COUNT.finditer(head) if not people or number.start() < people[-1].start()]
        if part and part["part"] != "all":
            count = number_named(part["part"])
        elif (in_whole and "board" in item) or (
            person and not numbers and (is_open or _shares_count(head, person, groups))
        ):
            is_open = False
            continue
        elif numbers:
            if not person and _THING.match(head, numbers[0].end() + 1):
                continue
            count = sum(1 if number[0] in "li" else number_named(number[0]) for number in numbers)
        elif _WHOLE_CREW.search(item) and crew_size:
            count = crew_size
        elif _ONE_MORE.search(head) or (person and not _is_plural(person) and (not groups or _DETERMINED.match(head))):
            count = 1
        elif person or part or _UNLISTED.match(head) or head[0].isdigit() or (rest and _COUNT.match(rest[0].strip())):
            return None
        else:
            continue
        is_open, in_whole = not (person or part), bool(part)
        groups.append(_group(count, head, person, "".join(rest)))
    return _without_apposition(groups) or None


def _is_plural(person: re.Match[str]) -> bool:
    return bool(person["s"] or _COLLECTIVE.search(person[0]))


def _shares_count(head: str, person: re.Match[str], groups: list[Group]) -> bool:
    """As in "110 passengers and crew members"."""
    return bool(groups) and groups[-1].size > 1 and _is_plural(person) and not re.match(r"(?:the|an?|\w) ", head)


def _group(count: int, head: str, person: re.Match[str] | None, rest: str) -> Group:
    if person is None:
        return Group(count, "anyone", is_added=bool(_ADDS.search(head)))
    sort = next(sort for sort in _WORDS if person[sort])
    noun = re.sub("men$", "man", person[sort])
    if noun == "member" and "public" in rest:
        sort = "public"
    train = re.search(r"\d[\w-]*|\w+(?= train)", rest)
    vehicle = _WHOSE.search(head, 0, person.end()) or re.match(r" the (?:\w+ )?\b(truck|lorry|car|bus|van)", rest)
    owner = train[0] if train else vehicle[vehicle.lastindex or 0] if vehicle else ""
    return Group(count, sort, noun, owner, bool(_ADDS.search(head)))


def _without_apposition(groups: list[Group]) -> list[Group]:
    """In "two employees, the engineer and the conductor", the jobs only say who the two were."""
    if len(groups) > 2 and groups[0].sort in ("anyone", "staff"):
        first, *named = groups
        if first.size == len(named) and all(one.size == 1 and one.sort == "job" for one in named):
            return named
    return groups
