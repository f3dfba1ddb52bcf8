"""Which employees were killed or injured."""

from collections.abc import Iterator
from typing import Literal

from railreports.document.idioms import NOT_A_NUMBER_SIGN
from railreports.extract.crews.mentions import PersonMention
from railreports.extract.crews.roster import Roster
from railreports.extract.scene import Line, Scene
from railreports.patterns import pattern

Injury = Literal["killed", "injured"]

_HOW = r"(?:(?:\w+ly|also|both) )?"
_HARM = pattern(
    rf"""
    \b(?P<before_list>(?:killed|{_HOW}injured) (?:was|were|being)|(?:death|injury) (?:of|to))\b
    |\b(?:(?:was|were|being) (?:among (?:the|those) )?{_HOW}(?:killed|injured)|died)\b
    """,
    matches=["Those killed were the two firemen", "the death of the flagman", "the conductor was badly injured"],
    rejects=["he helped the injured passengers"],
)
# What may stand between the people of a list, or between the last of them and the verb.
_LIST_WORDS = pattern(
    r"""
    (?:
        [ ,:]
        |\b(?:
            and|the|of|on|at|both|each|this|that|who
            |trains?|extra|engine|first|second|freight|passenger
            |one|two|three|four|passengers|employees?  # other victims
            |[a-z]{4,5}-?bound|subsequently|later
        )\b
        |\b[A-Z\d][\w-]*+\.?  # a name or a number
    )++
    """,
    matches=["eastbound", "No.", "and"],
    rejects=["jumped", "another"],
)
_LONGEST_SENTENCE = 3000  # a longer one has lost its stops, and its lists cannot be trusted
_SINGLE = frozenset({"the", "his", "its", "and", "both", ""})
_DOUBT = pattern(
    rf"\b(?:[Nn]o{NOT_A_NUMBER_SIGN}|[Nn]one|[Nn]either|[Ii]f|would|might|previous)\b",
    matches=["No trainman was injured"],
    rejects=["The fireman of No. 5 was injured"],
)


def add_injuries(scene: Scene, roster: Roster) -> None:
    for line, mentions in roster.mentions:
        if line.sentence.speaker or len(line.text) > _LONGEST_SENTENCE:
            continue
        if not _HARM.search(line.text) or _DOUBT.search(line.text):
            continue
        for injury, listed in _casualty_lists(line.text, mentions):
            # "On No. 5 the engineer was killed."
            leading = [scene.involved(t.number) for t in line.trains if line.text[: t.start] in ("On ", "On train ")]
            trains = [number for number in leading if number]
            # In "the engineer and the fireman of No. 5" the train is printed once, at the end.
            for mention in reversed(listed):
                trains = roster.trains_of(mention, line) or ([] if mention.plural else trains)
                if mention.name or mention.determiner in _SINGLE:
                    _mark(scene, roster, line, mention, trains, injury)


def _casualty_lists(text: str, mentions: list[PersonMention]) -> Iterator[tuple[Injury, list[PersonMention]]]:
    for harm in _HARM.finditer(text):
        listed: list[PersonMention] = []
        if harm["before_list"]:
            edge = harm.end()
            for mention in (m for m in mentions if m.start >= harm.end()):
                if mention.start > edge and not _LIST_WORDS.fullmatch(text, edge, mention.start):
                    break
                listed.append(mention)
                edge = mention.end
        else:
            edge = harm.start()
            for mention in (m for m in reversed(mentions) if m.end <= harm.start()):
                if mention.end < edge and not _LIST_WORDS.fullmatch(text, mention.end, edge):
                    break
                listed.insert(0, mention)
                edge = mention.start
        yield "injured" if "injur" in harm[0] and "fatal" not in harm[0] else "killed", listed


def _mark(scene: Scene, roster: Roster, line: Line, mention: PersonMention, trains: list[str], injury: Injury) -> None:
    for train in trains or (None if mention.name else scene.only_train(),):
        for employee in roster.identify(mention, train):
            employee.person.evidence = employee.person.evidence or [scene.quote(line)]
            if employee.person.injury != "killed":
                employee.person.injury = injury
