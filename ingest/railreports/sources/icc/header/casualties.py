"""How many were killed and injured, from the summary's figures and the opening's prose."""

import re
from itertools import pairwise
from typing import NamedTuple

from railreports.data_files import load_table
from railreports.document.spelling import is_sound
from railreports.names.numbers import NUMBER_WORDS
from railreports.sources.icc.header.witnesses import Witnesses, weigh

_VALUES = {"no": 0, **NUMBER_WORDS, **dict.fromkeys("li", 1)}  # "l" and "i" are a misread 1
_NUMBER_WORD = rf"(?:{'|'.join(_VALUES)})\b"
_NUMBER = re.compile(
    rf"(?<![\w-])(?<!no\. )(?<!train )(?<!extra )(?<!engine )"
    rf"(?:\d{{1,4}}\b|{_NUMBER_WORD}(?: hundred)?(?:[- ]{_NUMBER_WORD}){{0,2}})(?![-.]\w|\. \d)"
)
_PERSON = load_table("sources/icc/header/header")["person"]
_ANYONE = re.compile(rf"\b{_PERSON}s?\b")
_ONE_PERSON = re.compile(rf"\b{_PERSON}(?<!men)(?<!people)(?<!children)(?: (?:on|off|not|in|who|at|riding)\b.*)?$")

_DEATH = r"(?:deaths? (?:of|to)|fatal injur(?:y|ies) (?:of|to)|killing(?: of)?|loss of the li(?:fe|ves) of)"
_INJURY = r"(?:injur(?:y|ies),? (?:of|to)|injuring(?: of)?)"
_NOUN_CLAUSE = re.compile(rf"\b(?<!no )(?:(?P<killed>{_DEATH})|(?P<injured>{_INJURY})) ")
_DIED_AT_ONCE = r"(?<!later )(?<!quently )(?<!who )died(?!.{0,30}(?:later|injuries))"
_KILLED = rf"killed|fatally injured|lost (?:his|her|their) li(?:fe|ves)|{_DIED_AT_ONCE}"
_VERB_CLAUSE = re.compile(
    rf"(?: (?:were|was|being))?(?: (?:seriously|slightly|instantly))? (?:(?P<killed>{_KILLED})|injured|hurt)\b"
)
_SUFFERED = re.compile(r"\b(?:sustained|received|suffered) (?:(fatal) |[a-z-]+ )?injuries")
_TALLY = re.compile(rf"\b(?!no )(\d+|{_NUMBER_WORD}) (?:(fatalit(?:y|ies)|deaths?)|injur(?:y|ies))\b(?! of)")
_VERB_LEAD = re.compile(r".*(?:\bin which|\bas a result(?: of which| of the \w+)?|\bresult(?:ed|ing) in|[;:]) ")
_ACTIVE = re.compile(r"\b(?:(killed)|injured)(?= (?:about )?(?:\d|the |an? |" + _NUMBER_WORD + "))")
_CLAUSE_END = re.compile(
    r"[.,;]? ?\b(?:(?:after|an|the) investigation|th(?:is|e) accident|including|and was caused)"
    r"| and (?:in )?(?:\w+ )?damage|(?<=[a-z]{4})\. "
)
_ASIDE = re.compile(r"\([^)]{0,80}\)|,? (?:and )?[\w-]+ of (?:whom|which|these)\b[^,]{0,80}|, of whom[^,]{0,80}")
_ITEM_BREAK = re.compile(r"[,;]? and\b|[,;]")
_UNLISTED_PERSON = re.compile(r"(?:the|an?) (?:[a-z]+ )?[a-z]+(?:er|or|ist)$")
_NEXT_PERSON = re.compile(r"(?:the|an?|his|her) |(?:(?:front|head|rear|swing|middle|road) )?\S+$")
_PER_TRAIN = re.compile(r"\b(?:of|on|from) (?:each|both)\b(?! of)")
_ROUGH_TOLL = re.compile(
    r"(?i:(?:(?:death|injur\w+) (?:of|to)|casualties:)[^.:]{0,80}? "
    r"(?:about|approximately|some|nearly|over|more than) \d)"
)
_OF = re.compile(r" of (?!(?:about|approximately) )")
_NOBODY = re.compile(
    r"no (?:casualties|deaths|fatalities|(?:personal )?injuries|one was (?:killed or )?(?:injured|hurt))|^none\b"
)
_NO_DEATHS = re.compile(r"no (?:deaths|fatalities)")
_MENTIONS = {
    "killed": re.compile(r"death|kill|fatal|died|perish|drown|li(?:fe|ves)"),
    "injured": re.compile(r"injur|hurt"),
}
_LATER_DEATH = re.compile(r"injur.{0,150}? of whom (?:\w+ ){0,2}died")
_TOLL = re.compile(r"(?:result(?:ed|ing) in|there were no casualties)[^.]*")
_NEXT_SECTION = 80  # characters after the opening that show that the text did not break off there
_FIGURE = re.compile(r"\b(\d{1,4}|[a-z-]+) ?(?:[a-z]+s )?(killed|dead|injured)")


class _Losses(NamedTuple):
    killed: int | None = None
    injured: int | None = None


def read_casualties(witnesses: Witnesses, warnings: list[str]) -> tuple[int | None, int | None]:
    summary = _from_figures(witnesses.summary.get("casualties", "").lower())
    sentences = [witnesses.opening, *witnesses.sequel]
    goes_on = len(witnesses.narrative.partition(sentences[-1])[2]) > _NEXT_SECTION if sentences[-1] else False
    prose = _from_prose([sentence.lower() for sentence in sentences], goes_on=goes_on)
    if _LATER_DEATH.search(witnesses.opening):
        warnings.append("some of the injured died later; they are counted as the report counts them, among the injured")
    if _ROUGH_TOLL.search(f"{witnesses.opening} Casualties: {witnesses.summary.get('casualties', '')}"):
        warnings.append("the report gives a count of casualties only roughly")
    if witnesses.is_rough:
        prose = _Losses(*(count if _is_legible(witnesses.opening, count) else None for count in prose))
    # One figure is less exposed to OCR than a sum of several, but in a poor scan neither outweighs the other.
    weight = 2 if witnesses.is_rough else 3
    killed = weigh("number killed", [(summary.killed, weight), (prose.killed, 2)], warnings)
    injured = weigh("number injured", [(summary.injured, weight), (prose.injured, 2)], warnings)
    return killed, injured


def _is_legible(opening: str, count: int | None) -> bool:
    """Whether a poor scan's toll can be trusted: a damaged word in it may be a number, or "injury" itself."""
    toll = _TOLL.search(opening)
    words = re.findall(r"[\w\]]+", toll[0]) if toll else []
    is_split = any(first.isdigit() and second.isdigit() for first, second in pairwise(words))
    doubtful = [at for at, word in enumerate(words) if not is_sound(word) or (len(word) == 1 and word.islower())]
    # After a figure, a damaged word only says what kind of people they were.
    harmless = count != 0 and all(_NUMBER.fullmatch(words[at - 1]) and len(words[at]) > 4 for at in doubtful)
    return bool(words) and not is_split and (not doubtful or harmless)


def _value(number: str) -> int:
    if number.isdigit():
        return int(number)
    total = 0
    for word in re.split(r"[- ]", number):
        total = total * 100 if word == "hundred" else total + _VALUES[word]
    return total


def _from_figures(text: str) -> _Losses:
    if _NOBODY.match(text):
        return _Losses(0, 0)
    if re.search(r"(?:\d |\])\d+ (?:killed|injured)", text):  # a figure split in two
        return _Losses()
    counts: dict[bool, int] = {}
    for figure in _FIGURE.finditer(text):
        if _NUMBER.fullmatch(figure[1]):
            counts[figure[2] == "injured"] = counts.get(figure[2] == "injured", 0) + _value(figure[1])
    # What is not listed is 0 only if all that is listed could be read.
    rest = 0 if len(counts) == 1 and len(re.findall(r"\w+", text)) == 2 else None
    return _Losses(counts.get(False, rest), counts.get(True, rest))


def _from_prose(sentences: list[str], *, goes_on: bool) -> _Losses:
    counts: dict[str, int | None] = {}
    totals: set[str] = set()  # "the death of..." is the whole toll; "... was killed" may be a part of it
    for sentence in sentences:
        clauses = _clauses(_ASIDE.sub("", sentence))
        # Where the text breaks off, so may the list.
        is_cut = not goes_on and sentence is sentences[-1] and not sentence.endswith(".") and len(sentence) < 400
        for outcome in {outcome for outcome, _ in clauses} - totals:
            parts = [_count(people) for kind, people in clauses if kind == outcome]
            is_whole = None not in parts and not (is_cut and clauses[-1][0] == outcome)
            count = sum(filter(None, parts)) if is_whole else None
            is_addition = outcome in counts and (counts[outcome] != count or " also " in sentence)
            counts[outcome] = None if is_addition else count
            if sentence is sentences[0] or "result" in sentence or _NOUN_CLAUSE.search(sentence):
                totals.add(outcome)
    said = " ".join(_ASIDE.sub("", sentence) for sentence in sentences)
    if not counts and _NOBODY.search(said) and not _NO_DEATHS.search(said):
        counts["injured"] = 0
    if any(count is not None for count in counts.values()) or (counts and sentences[0].endswith(".")):
        for outcome, mention in _MENTIONS.items():
            if outcome not in counts and not mention.search(_NOBODY.sub("", said)):
                counts[outcome] = 0
    if counts.get("killed") is None and counts.get("injured") == 0:  # the unread list may hold the injured too
        counts["injured"] = None
    if counts.get("killed") == 0 and _has_unread_clause(said):
        counts["killed"] = None
    return _Losses(counts.get("killed"), counts.get("injured"))


def _has_unread_clause(text: str) -> bool:
    """Whether people are listed between "resulted in" and the injured, after a word that OCR destroyed."""
    between = re.search(r"result\w+ in (.{0,200}?)injur", text)
    return bool(between and _ANYONE.search(between[1]) and " of " in between[1])


def _clauses(sentence: str) -> list[tuple[str, str]]:
    """Each outcome that a sentence states, with the words that list its victims."""
    sentence = re.sub(r"(?<=hundred) and", "", sentence)
    sentence = _SUFFERED.sub(lambda words: "were killed" if words[1] else "were injured", sentence)
    sentence = _TALLY.sub(lambda words: f"{words[1]} persons were {'killed' if words[2] else 'injured'}", sentence)
    if not _VERB_CLAUSE.search(_ACTIVE.sub("", sentence)):
        sentence = _ACTIVE.sub(lambda verb: "killing" if verb[1] else "injuring", sentence)
    if heads := list(_NOUN_CLAUSE.finditer(sentence)):
        ends = [*(head.start() for head in heads[1:]), len(sentence)]
        return [
            (str(head.lastgroup), _CLAUSE_END.split(sentence[head.end() : end])[0])
            for head, end in zip(heads, ends, strict=True)
        ]
    clauses, start = [], 0
    for verb in _VERB_CLAUSE.finditer(sentence):
        people = sentence[start : verb.start()]
        lead = _VERB_LEAD.match(people)
        outcome = "killed" if verb["killed"] else "injured"
        if people.endswith("no one"):
            clauses += [] if "seriously" in verb[0] else [(outcome, "no one")]
        elif not _NOBODY.search(sentence, start, verb.end()) or _NUMBER.search(people):
            clauses.append((outcome, people[lead.end() if lead else 0 :]))
        start = verb.end()
    return clauses


def _count(people: str) -> int | None:
    """The sum of a list such as "the engineer and fireman, and about 20 passengers"; None if any part is vague."""
    if _PER_TRAIN.search(people):
        return None
    total, is_read, is_open = 0, False, False
    for item in filter(None, (item.strip(" .") for item in _ITEM_BREAK.split(people.replace("no one", "no man")))):
        head, *rest = _OF.split(item, maxsplit=1)
        if numbers := _NUMBER.findall(head):
            if re.search(r"\b1[89]\d\d\b", head):
                return None
            total += sum(map(_value, numbers))
            is_read, is_open = True, not _ANYONE.search(item)
        elif re.match(r"\d", head):
            return None
        elif is_open and _ANYONE.search(head):  # "3 mail and express clerks"
            is_open = False
        elif _ONE_PERSON.search(head) and (not is_read or _NEXT_PERSON.match(head)):
            total, is_read = total + 1, True
        elif _ANYONE.search(head) or _UNLISTED_PERSON.match(head) or (rest and _NUMBER.match(rest[0])):
            return None
    return total if is_read else None
