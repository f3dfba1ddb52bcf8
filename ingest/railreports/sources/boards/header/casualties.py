"""How many were killed and injured, from a summary's prose. A toll that cannot be counted in full is unknown."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from railreports.names.numbers import NUMBER_WORDS, number_named
from railreports.records import Kind
from railreports.sources.boards.header.front import Front

_NUMBER_WORD = rf"(?:{'|'.join(NUMBER_WORDS)})"
_NUMBER = (
    rf"(?<![\w.:-])(?<!train )(?<!no\. )(?<!extra )"
    rf"(?:\d{{1,3}}(?:,\d{{3}})?|{_NUMBER_WORD}(?: hundred)?(?:[- ]{_NUMBER_WORD}){{0,2}})(?![\w:-]|\.\d)"
)
_ONE = (
    r"(?:\w*worker|\w*member|\w*driver|employee|passenger|engineer|conductor|operator|occupant|pedestrian|cyclist"
    r"|motorist|person|\w*man|child|guard|technician|inspector|helper|user|trainee|attendant|host|resident|contractor"
    r"|supervisor|lookout|shunter|manager|trespasser|teenager|boy|girl|student|patroller|coss|signaller|rider|other)"
)
_MANY = rf"(?:{_ONE}s|people|\w*men|children|crews?|traincrew|staff|personnel|public)"
_PERSON = re.compile(
    rf"\b(?:(?P<many>{_MANY})|{_ONE})\b(?! (?:train|car|service|coach|member|seat|cab|door)s?\b)(?!['’]s)"
)
_COUNT = re.compile(rf"(?P<number>{_NUMBER})(?:(?P<of> of\b)|(?! (?:mph|miles|feet|metres|hours|days|cars|tons)\b))")
_ITEM_BREAK = re.compile(r",? and (?!crew\b)|, |; |,? as well as ")
_ADVERBS = r"(?:(?:also|all|later|subsequently|both) )?"
_HARMED = r"(?:(?:struck|hit|trapped)(?: by [^.;]{1,60}?)? and )?(?:(?:\w+ly) )?(?:injured|hurt|killed)"
_WOUND = r"(?:injur(?:y|ies)|burns?|bruis\w+|lacerations?|fractures?|concussion|cuts|broken \w+)"
_INJURIES = rf"(?:(?!no\b)[\w,-]+ ){{0,6}}?{_WOUND}"
_AFTER_PEOPLE = re.compile(
    rf"(?<!who) {_ADVERBS}(?:(?:was|were) {_ADVERBS}{_HARMED}|(?:sustained|suffered|received|reported) {_INJURIES}"
    rf"|died|lost (?:his|her|their) li(?:fe|ves)"
    rf"|(?:was|were|being) (?:taken|transported|treated)[^.;]{{0,60}}? (?:with|for) {_INJURIES})\b"
)
_BEFORE_PEOPLE = re.compile(
    r"\b(?:(?:and|which|that|accident|collisions?|derailment) (?:\w+ly )?(?:killed|injured)"
    r"|(?:\w+ly )?(?:killing|injuring)|deaths? of"
    r"|(?:fatal )?injur(?:y|ies) to)(?= (?:an?|the|\d+|" + _NUMBER_WORD + r")\b)"
)
_TALLY = re.compile(rf"({_NUMBER}) (?:[\w-]+ )?(?:fatalit(?:y|ies)|deaths?|injur(?:y|ies))\b(?! to)")
_PEOPLE_END = re.compile(
    r"[.;(]|,? (?:who|which|while|when|as|after|at|on|in|near|using|but|and caus\w+)\b|, (?!(?:and )?(?:the|an?|\d))"
)
_PEOPLE_START = re.compile(
    r".*(?:[;:]|\b(?:but|while|after|that|although|resulting in|of whom|as a result[^,]*,)) (?=.)"
)
_FIRST_VERB = r"(?<=[a-z]) (?:took|remained|had|jumped)\b.*(?:and|but)$"  # "The driver jumped and" was injured
_ALL_ON_BOARD = r"^,? ?(?:and )?(?:of the [^,]+(?:, \d[^,]+)?, )?"
_NOT_THE_PEOPLE = re.compile(rf"{_FIRST_VERB}|{_ALL_ON_BOARD}|\([^)]*\)|,? (?:who|including)\b[^,]*,?")
_UNHARMED = re.compile(
    r"\b(?:no|none|neither|nobody|no-? ?one)\b[^.;]*?\b(?:injur|hurt|casualt|fatalit|killed"
    r"|death)\w*(?:,? n?or (?:\w+ )?(?:injur|fatalit|death)\w+)?"
    r"|\bnot (?:\w+ )?(?:injured|hurt)|\bun(?:injured|hurt|harmed)|without (?:\w+ )?injur\w+"
)
_NOBODY = re.compile(
    r"\bno (?:[\w ,]{1,60}(?:,| or| nor) )?(?:reported )?(?:injur(?:y|ies)|casualties)\b(?! (?:to|on|among))"
    r"|\b(?:no-? ?one|nobody) (?:was|had been) (?:physically )?(?:injured|hurt)|without injury"
    r"|or (?:casualties|injuries)"
)
_DEATH = re.compile(r"fatal|kill|\bdied|death|deceased|perish|\bdead\b|\blives\b|\blife\b(?![- ](?:threat|chang))")
_INJURY = re.compile(r"injur|\bhurt|hospital|casualt|treated|treatment|\bburns\b|bruis|first aid|shock\b")
_OVERLAP = re.compile(
    r"\bof (?:the \d+ \w+ )?(?:who|whom)\b|injured, \w+ fatally|died (?:\w+ ){0,3}(?:later|after)|a total of"
)
_ANOTHER_CASE = re.compile(
    r"\b(?:causes? of|similar|previous|earlier|recommendation|could have|potential|risk of|report \d)"
)
_SOMEONE = re.compile(rf"(?:^|killed |injured |, )an? (?:[\w-]+ ){{0,3}}{_ONE}\b")
_YEAR = re.compile(r"(?:\b(?:[Ii]n|of)|(?:ary|ch|il|ay|ne|ly|st|ber)(?: \d\d?,)?) ((?:19|20)\d\d)\b")
_ROUGHLY = re.compile(
    r"\b(?:about|approximately|around|over|more than|at least|some|several|many|number of) (?!\d\d?[:.]\d)"
)


@dataclass
class _Toll:
    """Each group of people by the word that names it, so that one told of twice counts once."""

    groups: dict[str, int] = field(default_factory=dict)
    is_vague: bool = False
    is_anonymous: bool = False  # its one person came in as "a worker", and may be named again in other words

    def add(self, groups: dict[str, int] | None) -> None:
        if groups is None:
            self.is_vague = True
        elif groups.keys() != {"he"} or not self.groups:
            self.groups |= groups

    @property
    def is_told(self) -> bool:
        return self.is_vague or bool(self.groups)

    @property
    def total(self) -> int | None:
        return None if self.is_vague else sum(self.groups.values())


def read_casualties(front: Front, kind: Kind | None, date: str | None) -> tuple[int | None, int | None]:
    """From the first account that speaks of casualties at all."""
    is_fatal = bool(_DEATH.search(front.title.lower()))
    for sentences in front.accounts:
        killed, injured = _count([one.lower() for one in sentences if not _is_of_earlier_year(one, date)], kind)
        if (killed, injured) != (None, None):
            return (None, injured or None) if is_fatal and not killed else (killed, injured)
    return None, None


def _is_of_earlier_year(sentence: str, date: str | None) -> bool:
    years = _YEAR.findall(sentence)
    return bool(date and years) and max(years) < str(date)[:4]


def _count(sentences: list[str], kind: Kind | None) -> tuple[int | None, int | None]:
    killed, injured = _Toll(), _Toll()
    nobody = some_unharmed = no_deaths = False
    for sentence in (sentence.replace("hundred and", "hundred") for sentence in sentences):
        if _ANOTHER_CASE.search(sentence) and not _UNHARMED.search(sentence):
            continue
        nobody |= bool(_NOBODY.search(sentence))
        for denial in _UNHARMED.finditer(sentence):
            no_deaths |= bool(re.search(r"serious|significant|fatal|killed|death", denial[0]))
            some_unharmed |= not re.search(r"serious|significant|fatal|killed|death", denial[0])
        rest = _UNHARMED.sub(";", sentence)
        # "A worker was killed. The death of the foreman…" tells of one person.
        is_retold = killed.is_anonymous and not re.search(r"\b(?:also|another|second)\b", sentence)
        for span, groups in list(_harmed(rest)):
            if not _DEATH.search(span):
                injured.add(groups)
            elif not (killed.total == 1 and is_retold and groups and sum(groups.values()) == 1):
                killed.add(groups)
            rest = rest.replace(span, " ", 1)
        killed.is_anonymous |= killed.total == 1 and bool(_SOMEONE.search(sentence))
        # What is left unread may hide more people.
        killed.is_vague |= bool(_DEATH.search(rest)) and not killed.groups
        injured.is_vague |= bool(_INJURY.search(rest)) and not _is_follow_up(rest, injured)
        injured.is_vague |= bool(_OVERLAP.search(sentence) and _INJURY.search(sentence) and _DEATH.search(sentence))
    if killed.is_told:
        is_whole = injured.is_told or nobody or (some_unharmed and kind == "highway crossing")
        return killed.total, injured.total if is_whole else None
    if injured.is_told:
        return 0, injured.total
    if nobody or (some_unharmed and kind != "highway crossing"):
        return 0, 0
    return (0 if no_deaths else None), None


def _is_follow_up(rest: str, injured: _Toll) -> bool:
    """As in "…and was taken to hospital", of someone already counted."""
    names = {person[0] for person in _PERSON.finditer(rest)}
    counted = " ".join(injured.groups)
    is_one_person = injured.total == 1 and not _COUNT.match(rest.strip()) and len(names) <= 1
    return is_one_person or (bool(counted) and all(name.removesuffix("s") in counted for name in names))


def _harmed(sentence: str) -> Iterator[tuple[str, dict[str, int] | None]]:
    """The words that tell of each harm, with the people who came to it."""
    done = 0
    for verb in _AFTER_PEOPLE.finditer(sentence):
        subject = sentence[done : verb.start()]
        lead = _PEOPLE_START.match(subject)
        yield verb[0], _people(subject[lead.end() if lead else 0 :], is_single=" was " in verb[0])
        done = verb.end()
    for verb in _BEFORE_PEOPLE.finditer(sentence):
        if not _AFTER_PEOPLE.search(sentence, max(0, verb.start() - 80), verb.end()):
            yield verb[0], _people(_PEOPLE_END.split(sentence[verb.end() + 1 :])[0], is_single=False)
    if not done:
        for tally in _TALLY.finditer(sentence):
            yield tally[0], {tally[0]: number_named(tally[1])}


def _whose(rest: str) -> str:
    """What tells "the conductor of train 5" from "the conductor of train 6"."""
    return owner[0] if (owner := re.match(r" (?:of|on|from) [\w -]{1,30}", rest)) else ""


def _people(phrase: str, *, is_single: bool) -> dict[str, int] | None:
    """None unless every group in the phrase can be counted."""
    groups: dict[str, int] = {}
    for item in _ITEM_BREAK.split(_NOT_THE_PEOPLE.sub("", phrase.strip())):
        person, count = _PERSON.search(item), _COUNT.search(item)
        if re.search(r"\b(?:of|on|in|from) (?:each|both)\b", item):
            return None
        if re.search(r"\b(?:he|she)$|^(?:he|she) ", item):
            return {"he": 1}
        if count and (count["of"] or item.strip() == count[0] or (person and count.start() < person.start())):
            if _ROUGHLY.search(item, 0, count.end()):
                return None
            groups[item.strip()] = number_named(count["number"])
        elif person and (person["many"] and not re.match(r" ?(?:an?|the) \w*member of", item)):
            return None
        elif person:
            groups[re.split(r"\b(?:the|an?) ", item[: person.end()])[-1].strip() + _whose(item[person.end() :])] = 1
    if is_single:
        return dict(list(groups.items())[:1]) if sum(groups.values()) == 1 else {"he": 1} if groups else None
    return groups or None
