"""What one sentence says of deaths and injuries. Sentences are in lower case."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from railreports.extract.tolls.people import NUMBER, Group, names_people, people_after, people_before, sort_named
from railreports.names.numbers import number_named
from railreports.patterns import fragment, pattern

Outcome = Literal["killed", "injured"]

DEATH = pattern(
    r"""
    fatal|\bkill(?:ed|ing|s)\b|\bdie[ds]\b|\bdeaths?\b|deceased|perish|drowned|succumb|\bdead\b(?![- ](?:end|man|eng))
    |\blives\b|\b(?:his|her|of) life\b
    """,
    matches=["lost his life", "fatally"],
    rejects=["life-threatening injuries", "killarney", "a dead-end track"],
)
INJURY = pattern(
    r"injur|\bhurt|hospital|casualt|treated|treatment|\bburns\b|bruis|first aid|shock\b",
    matches=["taken to hospital"],
    rejects=["it burned"],
)

_HOW = r"(?:(?:also|all|both|later|then|\w+ly) ){0,2}"
_WOUNDS = fragment(r"""
    (?:(?!(?:no|suffered|sustained|received|was|were)\b)[\w,-]+ ){0,7}?
    (?:injur(?:y|ies)|burns?|bruis\w+|lacerations?|fracture[sd]?|concussion|cuts|inhalation|broken \w+)(?: and shock)?
""")
_FIRST = r"(?:(?:struck|hit|trapped|pinned|crushed|ejected|thrown|run over|shaken)(?: [^.;]{1,70}?)? and )?"
_AFTER_PEOPLE = pattern(
    rf"""
    (?<!who)(?<!who were)(?<!who was) {_HOW}(?:
        (?:was|were|being) {_HOW}{_FIRST}(?:was |were )?{_HOW}
            (?:injured?|hurt|killed|drowned|(?<=fatally )\w+ed
            |(?:burned|scalded|crushed) to death|pronounced dead)
        |(?:sustain|suffer|receiv|report|incurr)(?:ed|ing) {_WOUNDS}
        |died|perished|lost (?:his|her|their) li(?:fe|ves)
        |(?P<cared_for>(?:
            (?:was|were|being) {_HOW}(?:hospitali[sz]ed|treated|admitted(?= with| for)
                |(?:taken|transported|airlifted|admitted|sent)[^.;]{{0,40}}? (?:hospitals?|medical \w+))
            |(?:required|needed|received) (?:\w+ )?(?:treatment|medical attention)
        )(?:[^.;]{{0,50}}? (?:with|for|of) {_WOUNDS})?)
    )\b
    |(?:(?<=\d)|(?<=others)|(?<=ngers)|(?<=oyees)|(?<=rsons)|(?<=eople)) {_HOW}(?:injured|killed)(?=[,.;]| and|$)
    """,
    matches=["he was struck by a train and killed", "two suffered minor burns", "and 14 injured."],
    rejects=["the driver, who was injured", "they sustained no injuries"],
)
_BEFORE_PEOPLE = pattern(
    rf"""
    \b(?:
        (?P<listed>deaths? (?:of|to)|(?:\w+ )?injur(?:y|ies),? (?:of|to)|(?:loss of|claimed|took) the li(?:fe|ves) of)
        |injuries (?:was|were) (?:sustained|suffered|received|reported) by
        |(?P<cared_for>transport(?:ed|ing)(?= {NUMBER}[^.;]{{0,50}} hospital)|treated(?: and released)?(?= {NUMBER}))
        |(?<!was )(?<!were )(?<!the )(?:\w+ly )?(?:kill(?:ed|ing)|injur(?:ed|ing)|hurt)(?: of)?
            (?= (?:an?|the|all|about|approximately|more|at least|several|{NUMBER})\b)
    )[ ]
    """,
    matches=["the death of 2", "struck and killed a worker"],
    rejects=["he injured his arm", "the injured were moved"],
)
_TALLY = pattern(
    rf"""
    (?P<number>{NUMBER}) (?:(?!and |or )[\w-]+ ){{0,2}}?(?:fatalit(?:y|ies)|deaths?|injur(?:y|ies))\b(?! (?:of|to) )
    """,
    matches=["1 passenger fatality", "27 injuries"],
    rejects=["two deaths of note", "4 cars and injuries"],
)
_DENIAL = pattern(
    r"""
    \b(?:no(?!\.| \d)|none|neither|nobody|no-? ?one)\b(?:(?!\bbut\b|, and (?:the|\w+ \w+ w))[^.;])*?
        \b(?:injur|hurt|casualt|fatalit|killed|death|harmed)\w*
        (?:,? n?or (?:\w+ )?(?:injur|fatalit|death|hurt|killed)\w*)?
    |\bnot (?:\w+ )?(?:injured|hurt|harmed|killed|hospitali[sz]ed)|\bun(?:injured|hurt|harmed)
    |(?:without|escaped|not (?:sustain|suffer|result in|cause|report)) (?:\w+ ){0,2}(?:injur|fatalit)\w+
    |\b(?:none|neither)\b[^.;]{0,30} (?:required|needed) [\w ]*(?:treatment|hospital\w*)
    """,
    matches=["there were no injuries", "the crew escaped injury"],
    rejects=["no. 5 struck and injured him", "no cars derailed, but he was injured"],
)
_ASIDE = pattern(
    r"""
    [ ]?\([^)]{0,80}\)
    |,? (?:including|among them)\b(?:[^,.;]|, (?=\d|and ))*?(?:,|(?=[.;]| were | was |$))
    |,? (?:and )?[\w-]+ of whom\b[^,;.]{0,80},?|, of whom[^,;.]{0,80}
    |,(?: and)? [\w-]+(?: of (?:them|which))? (?:seriously|critically)(?=[,.;]| and)
    """,
    matches=["14 persons, including 3 employees", "9 passengers, 2 of whom later died,", ", one seriously."],
    rejects=["two of them were treated"],
)
_LATER_DEATH = pattern(
    rf"""
    (?P<number>{NUMBER})(?: of (?:whom|them|which))?(?: \w+)? (?:fatally\b(?! injured)|(?:\w+ )?died)
    """,
    matches=["79 were injured, 1 fatally", "2 of whom later died"],
    rejects=["two were fatally injured"],
)
_CLAUSE_START = pattern(
    r"""
    .*(?:[;:]|\b(?:while|when|after|before
    |that(?= (?:the|an?|s?he|\d+|one|two|three|four)\b)|although
    |(?:in|from|result of) which|result(?:ed|ing) in|however,
    |but|as a (?:result|consequence)[^,]*,))[ ](?=.)
    """,
    matches=["the train stopped, but the driver"],
    rejects=["the driver left his cab but "],
)
_WHEN = re.compile(r"^(?:at|on|about|shortly)\b.{0,70}? (?:19|20)\d\d\b,? ")
_RELATIVE = re.compile(r",?(?<! in)(?<! of)(?<! from) (?:who|which)\b(?! result)[^,]*,?|, (?!and )[^,]*,$")
_COMPLEMENT = re.compile(r"(?:(?! and | but )[^,;])*")
_LIKEWISE = re.compile(r"[^,;]*, as (?:was|were) ")
_OF_THOSE = re.compile(r"^,? ?(?:and )?(?:out )?of (?:the|th[eo]se|its|\d)")
_LIST_END = pattern(
    r"""
    [.,;]? ?\b(?:(?:after|an|the) investigation|th(?:is|e) accident|and was caused)
    |,? and (?:in )?(?:\w+ ){0,2}(?:damage|evacuation|caus(?:ed|ing)|destr\w+)
    |,? (?:who|whose|which|while|when|after|as (?!well)|but|using)\b|(?<=[a-z]{4})\.(?: |$)|;(?! and| \d)
    """,
    matches=["2 employees and damage of $500", "a worker who was"],
    rejects=["2 employees and 3 passengers"],
)
_OF_THE_BODY = re.compile(r"(?:his|her|their|the (?:head|back|leg))\b(?! wife)")
_JOINED = re.compile(r"\b(?:and|but)(?: \w+ly| later)?$|^$")
_SEVERITY = re.compile(r"(?P<grave>serious|sever|critical)|minor|slight")
_NOT_HARMED = re.compile(r"observation|precaution|evaluation|examination|assessment")


class Harm(NamedTuple):
    outcome: Outcome
    groups: list[Group] | None  # None where they cannot be counted
    is_whole: bool = False  # worded as the accident's whole toll: "the death of", "19 injuries"
    is_grave: bool | None = None
    is_care: bool = False  # only of being taken to hospital, or treated


class SentenceToll(NamedTuple):
    harms: list[Harm]
    denials: list[str]
    unread: str  # the sentence, less the words of its harms and denials
    later_deaths: int | None = None  # among the injured


def read_sentence(sentence: str, crew_size: int | None) -> SentenceToll:
    sentence = re.sub(r"['’]s(?= (?:being|sustaining|suffering) )", "", sentence)
    sentence = re.sub(r"\b(the [\w ]{3,30}?)['’]s death\b(?: on the spot)?", r"the death of \1", sentence)
    sentence = _WHEN.sub("", sentence.replace("hundred and", "hundred").replace("a total of ", ""))
    injury = INJURY.search(sentence)
    later = _LATER_DEATH.search(sentence, injury.end()) if injury else None
    if later and not re.search(r"whom|them|which|fatally", later[0]):
        later = None
    told = _ASIDE.sub(lambda aside: "," if aside[0][0] == aside[0][-1] == "," and "of wh" in aside[0] else "", sentence)
    denials = _DENIAL.findall(told)
    told = _DENIAL.sub(";", told)
    harms, unread = [], told
    for words, harm in _harms(told, crew_size):
        harms.append(harm)
        unread = unread.replace(words, " ", 1)
    return SentenceToll(
        _with_owners(_with_nouns(harms, told)), denials, unread, number_named(later["number"]) if later else None
    )


def _harms(sentence: str, crew_size: int | None) -> Iterator[tuple[str, Harm]]:
    """Each with the words that state it."""
    passive = list(_AFTER_PEOPLE.finditer(sentence))
    active = [verb for verb in _BEFORE_PEOPLE.finditer(sentence) if not any(_overlap(verb, one) for one in passive)]
    verbs = sorted([*passive, *active], key=re.Match.start)
    tallies = [one for one in _TALLY.finditer(sentence) if not any(_overlap(one, verb) for verb in verbs)]
    done, last = 0, None
    for verb, following in zip(verbs, [*verbs[1:], None], strict=False):
        outcome: Outcome = "killed" if DEATH.search(verb[0]) else "injured"
        after = sentence[verb.end() : following.start() if following else None]
        if verb in active:
            phrase = _LIST_END.split(_before_next_subject(after) if following in passive else after)[0]
            done = verb.end() + len(phrase)
            if not (verb["listed"] and _OF_THE_BODY.match(phrase)):
                groups = people_after(phrase, crew_size)
                yield (
                    verb[0] + phrase,
                    Harm(outcome, groups, bool(verb["listed"]), _gravity(verb[0]), bool(verb["cared_for"])),
                )
            continue
        before, done = sentence[done : verb.start()], verb.end()
        is_same_subject = not names_people(before) and not re.search(NUMBER, before) and _JOINED.search(before)
        groups = last.groups if last and is_same_subject else _subject(before, verb, crew_size)
        if groups and (likewise := _LIKEWISE.match(after)):
            more = people_after(_LIST_END.split(after[likewise.end() :])[0], crew_size)
            groups = groups + more if more else None
        is_only_checked = verb["cared_for"] and _NOT_HARMED.search(verb[0] + after)
        last = Harm(outcome, None if is_only_checked else groups, False, _gravity(verb[0]), bool(verb["cared_for"]))
        yield verb[0] + _COMPLEMENT.findall(after)[0], last
    for tally in tallies:
        group = Group(number_named(tally["number"]), "anyone", is_added=True)
        yield tally[0], Harm("killed" if DEATH.search(tally[0]) else "injured", [group], True, _gravity(tally[0]))


def _before_next_subject(phrase: str) -> str:
    """Of "the engineer, and two passengers", where a verb of their own follows the passengers."""
    return next((head for joint in (", and ", "; ", " and ", ", ") if (head := phrase.rpartition(joint)[0])), phrase)


def _with_nouns(harms: list[Harm], sentence: str) -> list[Harm]:
    """In "Of the five crewmembers, two were killed", a bare number is of the people whom the sentence has named."""
    named = sort_named(sentence)
    for harm in harms if named else ():
        for at, group in enumerate(harm.groups or ()):
            if (
                named
                and harm.groups
                and not group.noun
                and not group.is_added
                and (group.size > 1 or "one" in sentence)
            ):
                harm.groups[at] = group._replace(sort=named.sort, noun=named.noun)
    return harms


def _with_owners(harms: list[Harm]) -> list[Harm]:
    """A sentence names a train once: "The engineer and conductor of train 5 were hurt, and the brakeman killed"."""
    groups = [group for harm in harms for group in harm.groups or ()]
    trains = {group.owner for group in groups if group.owner and group.sort in ("job", "staff")}
    for harm in harms if len(trains) == 1 else ():
        for at, group in enumerate(harm.groups or ()):
            if harm.groups and group.sort == "job" and not group.owner:
                harm.groups[at] = group._replace(owner=next(iter(trains)))
    return harms


def _subject(before: str, verb: re.Match[str], crew_size: int | None) -> list[Group] | None:
    if _OF_THOSE.match(before) and ", " in before:  # "Of the 80 on board, 9 passengers and the guard"
        pieces = before.split(", ")
        before = ", ".join(pieces[1:]) if pieces[-1].startswith("and ") else pieces[-1]
    before = _RELATIVE.sub(",", before)
    is_single = bool(re.match(rf" {_HOW}was\b", verb[0]))
    if verb[0].split()[0].endswith("ing") and before.endswith(","):  # "He fell, suffering cuts"
        before = f"{before[:-1]} and"
    lead = _CLAUSE_START.match(before)
    clause = before[lead.end() :] if lead else before
    if not (names_people(clause) or re.match(r"s?he ", clause)) and _JOINED.search(clause):  # "…when it hit, and"
        clause = before
    return people_before(clause, crew_size, is_single=is_single)


def _gravity(words: str) -> bool | None:
    return bool(severity["grave"]) if (severity := _SEVERITY.search(words)) else None


def _overlap(one: re.Match[str], other: re.Match[str]) -> bool:
    return one.start() < other.end() and other.start() < one.end()
