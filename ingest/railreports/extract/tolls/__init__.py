"""How many were killed and injured. A toll that cannot be counted in full is unknown.

A 0 needs words that say so, or a full account of the casualties with none of that kind in it.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.spelling import is_sound
from railreports.document.weighing import weigh
from railreports.extract.scene import Scene
from railreports.extract.tolls.account import Account, read_account
from railreports.extract.tolls.harms import DEATH
from railreports.extract.tolls.people import NUMBER
from railreports.names.dates import years_in
from railreports.names.numbers import number_named
from railreports.patterns import pattern
from railreports.records import Report

_NOT_OF_THIS_ACCIDENT = pattern(
    r"""
    \b(?:similar|previous|earlier (?:accident|incident)|another (?:accident|incident)|report \d|recommend
    |(?:could|might|would|may) (?:\w+ )?(?:have|result|lead|cause)|potential|risk of|likel(?:y|ihood) (?:of|to)
    |(?:prevent|avoid|avert)\w* (?:\w+ ){0,2}(?:loss of life|injur|deaths|fatalit)
    |causes? of the|contribut\w+ to the|safety issues|statistic|(?:each|per|every) year|fatality rate|weighted)
    """,
    matches=["a similar accident killed three", "it could have killed him"],
    rejects=["the accident killed three"],
)

_NONE = re.compile(r"(?:none|nil|0|no (?:casualties|deaths|fatalities|(?:personal )?injuries|one))\b")
_NO_INJURIES = pattern(
    r"""
    (?:(?:crew|passengers?|others?)\W+)?(?:nil|none|0
    |no injuries)\b(?: reported)?\W*(?:(?:passengers?|others?)\W+(?:nil|none|0)\b\W*)*
    """,
    matches=["nil", "crew - nil passengers - nil"],
    rejects=["one minor"],
)
_ONE_DEATH = pattern(
    r"^(?:one|1)\b(?!.*(?:minor|serious|\band\b))[^\d;]{0,30}\bfatal(?:ity)?\W*$",
    matches=["one fatality", "one: van driver, fatal"],
    rejects=["one fatal, 2 minor"],
)
_FIGURE = pattern(
    rf"({NUMBER}) ?(?:[a-z]+s )?(killed|dead|injured)",
    matches=["2 killed; 5 injured", "three passengers injured"],
    rejects=["several injured"],
)
_SPLIT_FIGURE = re.compile(r"(?:\d |\])\d+ (?:killed|injured)")
_STATED_TOLL = re.compile(r"(?:result(?:ed|ing) in|there were no casualties)[^.]*")
_TELLS_DEATH = ("fatally", "killed", " died", "fatal injur", "his life", "their lives")
_LONGEST_CUT_OPENING = 400  # characters; a longer one has only lost its full stop
_MET_OTHERS = ("highway crossing", "person struck")  # that a train's crew was unhurt says nothing of these


class Toll(NamedTuple):
    killed: int | None = None
    injured: int | None = None


def add_tolls(scene: Scene) -> None:
    document, report = scene.document, scene.report
    labelled, told = _labelled(document.front.fields), _told(scene)
    if document.is_rough:
        told = Toll(*(count if _is_legible(document.front.opening, count) else None for count in told))
    if re.search(r"(?i)\b(?:about|approximately) \d", document.front.fields.get("casualties", "")):
        scene.warn("the report gives a count of casualties only roughly")
    # One figure is less exposed to OCR than a sum of several, but in a poor scan neither outweighs the other.
    weight = 2 if document.is_rough else 3
    report.killed = weigh("number killed", [(labelled.killed, weight), (told.killed, 2)], report.warnings)
    report.injured = weigh("number injured", [(labelled.injured, weight), (told.injured, 2)], report.warnings)


def _labelled(fields: dict[str, str]) -> Toll:
    text = fields.get("casualties", "").lower()
    if not text:
        injuries = fields.get("injured", "").lower()
        if "killed" not in fields and _NO_INJURIES.fullmatch(injuries):  # such a table counts deaths among injuries
            return Toll(0, 0)
        if "killed" not in fields and _ONE_DEATH.search(injuries):
            return Toll(1, 0)
        return Toll(_figure(fields.get("killed", "")), _figure(fields.get("injured", "")))
    if _NONE.match(text):
        return Toll(0, 0)
    if _SPLIT_FIGURE.search(text):
        return Toll()
    counts: dict[bool, int] = {}
    for number, outcome in _FIGURE.findall(text):
        counts[outcome == "injured"] = counts.get(outcome == "injured", 0) + (number_named(number) or 1)
    # What is not listed is 0 only if all that is listed could be read.
    rest = 0 if len(counts) == 1 and len(re.findall(r"\w+", text)) == 2 else None
    return Toll(counts.get(False, rest), counts.get(True, rest))


def _figure(value: str) -> int | None:
    """Of "None", "3" or "2 serious, 14 minor"."""
    value = re.sub(r"\([^)]*\)", "", value.lower())
    if _NONE.match(value):
        return 0
    numbers = re.findall(NUMBER, value)
    is_plain = re.match(NUMBER, value) and not DEATH.search(value if len(numbers) > 1 else "") and "includ" not in value
    return sum(map(number_named, numbers)) if is_plain and not re.search(r"fatal(?!it)", value) else None


def _told(scene: Scene) -> Toll:
    """From the first account that speaks of casualties. A death that only a later one tells of still counts."""
    document, report = scene.document, scene.report
    accounts = _accounts(document, report)
    account = next((one for one in accounts if one.killed.is_told or _toll(one, document, report) != Toll()), Account())
    killed, injured = _toll(account, document, report)
    if killed and injured is None and not account.injured.is_told:  # a summary may tell only of the dead
        tolls = (_toll(later, document, report) for later in accounts)
        injured = next((toll.injured for toll in tolls if toll.killed == killed), None)
    if account.died_later:
        scene.warn("some of the injured died later; they are counted as the report counts them, among the injured")
        return Toll(killed or None, injured)
    if account.is_rough:
        scene.warn("the report gives a count of casualties only roughly")
    is_fatal = bool(DEATH.search(document.front.title.lower()))
    is_sure = account.says_nobody or account.says_no_death or account.injured.is_closed
    if not killed and (is_fatal or killed is None or not is_sure):
        later = _narrated_deaths(document, report)
        if account.killed.is_vague and account.killed.counted:  # it tells of more deaths than could be counted
            return Toll(None, injured or None)
        if later.killed.is_told or is_fatal:
            return Toll(later.killed.total or None, injured or None)
    return Toll(killed, injured)


def _accounts(document: Document, report: Report) -> Iterator[Account]:
    for at, sentences in enumerate(document.front.accounts):
        account = read_account(_own_sentences(sentences, report))
        if _breaks_off(document):
            (account.injured if account.injured.is_told else account.killed).is_vague |= account.is_told
        # A summary leaves out none of the injured, but a narrative tells of each person in turn.
        account.some_unharmed &= at == 0 or account.says_no_injuries or account.killed.is_told
        yield account


def _breaks_off(document: Document) -> bool:
    """Whether the text stops within its opening sentence, and so perhaps within the last list of people."""
    opening = document.front.opening
    return len(document.front.summary) == 1 and len(opening) < _LONGEST_CUT_OPENING and not opening.endswith(".")


def _toll(account: Account, document: Document, report: Report) -> Toll:
    killed, injured = account.killed, account.injured
    if killed.is_told:
        if injured.is_told or account.says_nobody:
            return Toll(killed.total, injured.total)
        # Where the cause is argued in prose, the opening lists every casualty.
        is_whole = document.style.form == "prose" and not account.says_no_grave_harm
        is_whole |= account.some_unharmed and report.kind in _MET_OTHERS
        return Toll(killed.total, 0 if is_whole and killed.total else None)
    if injured.is_told:
        return Toll(0, injured.total)
    if account.says_nobody or (account.some_unharmed and report.kind not in _MET_OTHERS):
        return Toll(0, 0)
    return Toll(0 if account.says_no_death or account.says_no_grave_harm else None, None)


def _own_sentences(sentences: list[str], report: Report) -> list[str]:
    """In lower case, and without those that tell of other accidents or of what might have been."""
    lowered = (sentence.lower() for sentence in sentences if not _is_of_earlier_year(sentence, report))
    return [told for sentence in lowered if (told := _before_speculation(sentence))]


def _is_of_earlier_year(sentence: str, report: Report) -> bool:
    years = years_in(sentence)
    return bool(report.date and years and max(years) < report.date[:4])


def _before_speculation(sentence: str) -> str:
    """The clauses before the first that is not of this accident."""
    other = _NOT_OF_THIS_ACCIDENT.search(sentence)
    if other is None:
        return sentence
    clauses = re.split(r";|,? (?:but|although|though|however)\b|, and\b|, \b(?=the)", sentence[: other.start()])
    return "; ".join(clauses[:-1])


def _narrated_deaths(document: Document, report: Report) -> Account:
    """What the narrative tells, as far as the first word of another accident."""
    if not any(map(document.source.__contains__, _TELLS_DEATH)):
        return Account()
    own: list[str] = []
    for sentence in sentences_of(document.front.narrative):
        if _is_of_earlier_year(sentence, report) and re.search(r"accident|collision|derail", sentence):
            break
        if any(map(sentence.__contains__, _TELLS_DEATH)) or "crew" in sentence:
            own.append(sentence)
    return read_account(_own_sentences(own, report))


def _is_legible(opening: str, count: int | None) -> bool:
    """Whether a poor scan's toll can be trusted: a damaged word in it may be a number, or "injury" itself."""
    toll = _STATED_TOLL.search(opening)
    words = re.findall(r"[\w\]]+", toll[0]) if toll else []
    is_split = any(first.isdigit() and second.isdigit() for first, second in pairwise(words))
    doubtful = [at for at, word in enumerate(words) if not is_sound(word) or (len(word) == 1 and word.islower())]
    # After a figure, a damaged word only says what kind of people they were.
    harmless = count != 0 and all(re.fullmatch(NUMBER, words[at - 1]) and len(words[at]) > 4 for at in doubtful)
    return bool(words) and not is_split and (not doubtful or harmless)
