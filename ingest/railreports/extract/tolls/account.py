"""Adds up an account's deaths and injuries, so that a person who is told of twice counts once."""

import re
from dataclasses import dataclass, field

from railreports.extract.tolls.harms import DEATH, INJURY, Harm, SentenceToll, read_sentence
from railreports.extract.tolls.people import NUMBER, Group, names_people
from railreports.names.numbers import number_named
from railreports.patterns import pattern

_NOBODY = pattern(
    r"""
    \bno (?:[\w ,]{1,60}(?:,| or| nor) )?(?:\w+ )?(?:injur(?:y|ies)|casualties)|\bno .* or casualties
    |(?:no-? ?one|nobody)(?: else)? (?:was|had been|sustained|suffered)[ ]
        (?:any |killed or |physically )?(?:injur|hurt|harmed)
    |(?:without|not result in|not cause) (?:any )?injur
    """,
    matches=["no release of product and no injuries", "nobody was hurt"],
    rejects=["none of the passengers was injured"],
)
_OF_SOME = re.compile(r"(?:injuries|casualties) (?:to|on|among|aboard)\b")
_GRAVE = re.compile(r"serious|significant|major|severe|threatening|hospital|treatment")
_CREW_SIZE = pattern(
    rf"""
    \b(\w+)-(?:person|member|man) (?:\w+ )?crews?\b
    |\bcrews? of ({NUMBER})(?=[,.;]| and| persons| members| people)
    """,
    matches=["three-person crews", "had a crew of two, and"],
    rejects=["the crew of train 5", "the crew of 818 was"],
)
_ROUGHLY = pattern(
    rf"\b(?:about|approximately|around|some|nearly|estimated) {NUMBER}(?! ?[ap]\.)",
    matches=["about 200 passengers"],
    rejects=["about 4 p. m."],
)
_AMONG_INJURED = re.compile(r"\bof (?:the|those) (?:(?!was |were )[\w-]+ ){0,3}(?:who were )?injured,")
_RESULTED = re.compile(r"result\w+ in (.{0,200}?)injur")


@dataclass
class Tally:
    """Of one outcome."""

    counted: list[tuple[Group, bool | None]] = field(default_factory=list)  # with whether the harm was grave
    is_vague: bool = False
    is_closed: bool = False  # the whole toll has been stated

    @property
    def is_told(self) -> bool:
        return self.is_vague or bool(self.counted)

    @property
    def total(self) -> int | None:
        return None if self.is_vague else sum(group.size for group, _ in self.counted)

    def add_sentence(self, harms: list[Harm], *, adds: bool) -> None:
        """Within a sentence the groups add up. Against earlier sentences, they may be the same people."""
        harms = [one for at, one in enumerate(harms) if not self._is_sequel(one, harms[:at] + harms[at + 1 :], at)]
        if not harms or self.is_closed:
            return
        if any(harm.groups is None for harm in harms):
            self.is_vague, self.is_closed = True, any(harm.is_whole for harm in harms)
            return
        distinct = {id(harm.groups): harm for harm in harms}.values()
        new = [(group, harm.is_grave) for harm in distinct for group in harm.groups or ()]
        if not self.counted or adds or new[0][0].is_added:
            self.counted += new
        else:
            self._reconcile(new)
        self.is_closed = any(harm.is_whole for harm in harms) and len(self.counted) == len(new)

    def _is_sequel(self, harm: Harm, others: list[Harm], place: int) -> bool:
        """Those who were taken to hospital are among the injured already told of, unless they are said to be others."""
        beside = [one for at, one in enumerate(others) if not one.is_care or at < place]
        if not harm.is_care or not (self.is_told or beside):
            return False
        known = [*(group for group, _ in self.counted), *(group for one in beside for group in one.groups or ())]
        told = harm.groups or ()
        return self.is_vague or all(not new.is_added and any(_alike(new, old) for old in known) for new in told)

    def _reconcile(self, new: list[tuple[Group, bool | None]]) -> None:
        related = [(old, grave) for old, grave in self.counted if any(_alike(old, one) for one, _ in new)]
        known, told = (sum(group.size for group, _ in part) for part in (related, new))
        gravities = [{grave for _, grave in part} for part in (related, new)]
        if not related or gravities in ([{True}, {False}], [{False}, {True}]):
            self.counted += new  # the slightly injured are not the seriously injured
        elif told <= known and all(any(_alike(old, one) for old, _ in related) for one, _ in new):
            return
        elif told > known and all(any(one.noun and one.covers(old) for one, _ in new) for old, _ in related):
            self.counted = [pair for pair in self.counted if pair not in related] + new
        else:
            self.is_vague = True


def _alike(one: Group, other: Group) -> bool:
    return one.covers(other) or other.covers(one)


@dataclass
class Account:
    killed: Tally = field(default_factory=Tally)
    injured: Tally = field(default_factory=Tally)
    says_nobody: bool = False  # was hurt, or nobody else
    says_no_death: bool = False
    says_no_grave_harm: bool = False
    some_unharmed: bool = False
    says_no_injuries: bool = False  # of some people at least
    died_later: bool = False  # some whom a stated toll counts among the injured
    is_rough: bool = False  # "about 200"

    @property
    def is_told(self) -> bool:
        return self.killed.is_told or self.injured.is_told


def read_account(sentences: list[str]) -> Account:
    """Of sentences in lower case."""
    account = Account()
    sizes = {
        number_named("".join(match))
        for sentence in sentences
        if "crew" in sentence
        for match in _CREW_SIZE.findall(sentence)
    }
    crew_size = sizes.pop() if len(sizes) == 1 else None
    for sentence in sentences:
        if DEATH.search(sentence) or INJURY.search(sentence) or re.search("harmed|suffer|sustain", sentence):
            _add(account, sentence, read_sentence(sentence, crew_size))
    return account


def _add(account: Account, sentence: str, told: SentenceToll) -> None:
    for denial in told.denials:
        is_of_all = _NOBODY.search(denial) and not _GRAVE.search(denial) and not _OF_SOME.search(sentence)
        account.says_no_injuries |= bool(_NOBODY.search(denial))
        account.says_nobody |= bool(is_of_all)
        account.says_no_death |= bool(DEATH.search(denial))
        account.says_no_grave_harm |= bool(_GRAVE.search(denial))
        account.some_unharmed |= bool(INJURY.search(denial) or "harmed" in denial) and not _GRAVE.search(denial)
    killed, injured = account.killed, account.injured
    deaths, injuries = ([harm for harm in told.harms if harm.outcome == outcome] for outcome in ("killed", "injured"))
    # "He suffered serious injuries, and died at the scene."
    injuries = [harm for harm in injuries if not any(harm.groups and harm.groups is death.groups for death in deaths)]
    if re.match(r"(?:\w+ )?(?:they|all of them)\b", sentence):
        deaths, injuries = [] if killed.is_told else deaths, [] if injured.is_told or deaths else injuries
    adds = bool(re.search(r"\balso\b|^(?:in addition|additionally),", sentence))
    killed.add_sentence(deaths, adds=adds)
    if deaths and not injuries and " died" in sentence and injured.is_told and not injured.is_closed:
        _move_to_dead(injured, deaths)
    elif not (killed.total == 1 and not deaths and _is_the_dead(injuries, killed)):
        injured.add_sentence(injuries, adds=adds)
    if told.later_deaths and injured.is_closed:
        account.died_later = True
    elif told.later_deaths:
        killed.add_sentence([Harm("killed", [Group(told.later_deaths, "anyone")])], adds=True)
        injured.is_vague = True
    account.is_rough |= bool(told.harms) and any(_is_of_toll(rough, told) for rough in _ROUGHLY.finditer(sentence))
    _allow_for_unread(account, sentence, told)


def _is_of_toll(rough: re.Match[str], told: SentenceToll) -> bool:
    count = number_named(rough[0].partition(" ")[2])
    return any(group.size == count for harm in told.harms for group in harm.groups or ())


def _is_the_dead(injuries: list[Harm], killed: Tally) -> bool:
    """ "A pedestrian was killed. She suffered head injuries." tells of one person."""
    groups = [group for harm in injuries for group in harm.groups or ()]
    return len(groups) == 1 and groups[0] == Group(1, "anyone") and bool(killed.counted)


def _move_to_dead(injured: Tally, deaths: list[Harm]) -> None:
    """One who was injured and then died is not also among the injured."""
    dead = [group for harm in deaths for group in harm.groups or ()]
    if injured.total == 1 and len(dead) == 1 and _alike(dead[0], injured.counted[0][0]):
        injured.counted.clear()
    elif any(_alike(one, other) for one in dead for other, _ in injured.counted):
        injured.is_vague = True


def _allow_for_unread(account: Account, sentence: str, told: SentenceToll) -> None:
    """What is left unread may hide more people."""
    killed, injured = account.killed, account.injured
    # A word that OCR destroyed may have been "death".
    lost = _RESULTED.search(sentence)
    is_lost = lost and " of " in lost[1] and names_people(lost[1]) and not DEATH.search(lost[1])
    killed.is_vague |= bool((DEATH.search(told.unread) and not told.later_deaths) or is_lost) and not killed.counted
    killed.is_vague |= (
        bool(re.search(r"\bwho (?:\w+ )?died", told.unread)) and not told.later_deaths and not killed.is_closed
    )
    if (injury := INJURY.search(told.unread)) and not injured.is_closed and not _is_follow_up(injury, account):
        injured.is_vague = True
    injured.is_vague |= bool(_AMONG_INJURED.search(sentence) and DEATH.search(sentence))


def _is_follow_up(injury: re.Match[str], account: Account) -> bool:
    """As in "…and was given first aid", of someone already counted."""
    unread = injury.string
    counted = [group for tally in (account.killed, account.injured) for group, _ in tally.counted]
    if not counted or re.search(
        rf"(?:{NUMBER}|\bothers?|several|many)\b(?! (?:day|week|hour|month))",
        unread[max(0, injury.start() - 30) : injury.end() + 25],
    ):
        return False
    return bool(account.injured.counted) or not names_people(unread) or "injuries" in unread
