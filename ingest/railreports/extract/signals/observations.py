"""What each signal showed to a train of the accident, by a witness's word or by the report's own."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from railreports.document.idioms import NOT_A_NUMBER_SIGN, letters_of
from railreports.extract.crews.roster import Roster
from railreports.extract.scene import Line, Scene
from railreports.extract.signals.catalogue import SignalList
from railreports.extract.signals.indications import COLOURS, INDICATION, aspect_name, indication_of
from railreports.extract.signals.mentions import SignalMention
from railreports.patterns import Hinted, fragment, pattern
from railreports.records import PERMISSIVENESS, Observation, Signal

_DISPLAYS = fragment(rf"""
    [ ](?:(?:each|both|also|still|then|apparently|probably|evidently) )?
    (?:
        (?:(?:was|were|to be) (?:still |then )?)?(?:display|indicat|show)ing
        |displayed|indicated|showed|(?:would have|had) been (?:display|show)ing|(?:was|had been) set to (?:display|show)
        |(?:was |had been )?(?:also )?(?:placed|replaced|set|held) (?:to|at)|to display(?= an? ["“])
        |at(?= (?:danger|red|caution|["“]?[Ss]top)\b(?! sign))|[-–](?= ['"“])
        |(?P<expected>should) have (?:displayed|indicated|shown)
        |continued to (?:display|indicate|show)
        |(?:changed|went|dropped|cleared|(?:had )?revert(?:ed)?)(?: from \w+)? to(?: display| indicate)?
        |(?:was|were|stood|remained)(?: still)?(?: set| displayed)? (?:at|in)
        |(?:was|were)(?: still)?(?= (?:red|green|yellow|dark|clear(?! of)))
        |in(?= (?:the )?{INDICATION} position)
        |to (?:comply with|obey)(?= an? ["“]?{INDICATION}["”]? (?:signal )?(?:indication|aspect))
    )
    [ ](?:an? (?:aspect|indication) (?:indicating|to|of) |an? |the |its )?
    ['"“‘]{{0,2}}(?P<shown>{COLOURS}|{INDICATION})
""")
_AFTER_SIGNAL = pattern(
    rf"""
    (?: involved| in question| \([^)]{{1,60}}\)|\)|,(?= (?:at|just) ))?
    (?:  # an aside on where it stands or what it governs
        , (?:located|governing|at|the (?:last|first|next)) [^;]{{1,110}}?,
        |[ ](?:at|for|governing|located|just)(?: (?!and (?!at)|that |when |he |it |was |were )[\w.,-]++){{1,14}}?
    )?
    (?:,? (?:(?:both|each|all) of )?which)?
    ,?{_DISPLAYS}
    """,
    matches=[" at Tarn was showing red", ", both of which went to stop", " should have displayed approach"],
    rejects=[" was clear of the bridge", " displayed proceed-at-limited-speed"],
)
_AFTER_IT = pattern(
    rf"(?:,| that| but| and| said) (?:it|the aspect|its aspect){_DISPLAYS}",
    matches=[" and it changed from green to red"],
    rejects=[" and the flagman displayed a red lamp"],
)
_BEFORE_SIGNAL = pattern(
    rf"""
    (?:\b(?:under|passed|past|received|receiving|got|saw|observed|encountered|had|approaching
    |\w+ engineer|\w+ engineman)  # gave the engineer
    [ ](?:an?|the)|^(?i:an?))(?: permissive)? ["“]?(?P<shown>{INDICATION})["”]?(?: \([^)]*\))?
    [ ](?:(?:signal )?indication|aspect|signal)
    [ ](?:(?:was )?(?:displayed|shown) (?:by|at|on)|at|on|from|of)
    [ ](?:the )?(?:\w+ward |controlled |advance |intermediate )?$
    """,
    matches=["it received a clear indication at the eastward ", "A Stop (red) indication was displayed on "],
    rejects=["he wanted a clear indication at "],
)
_HELD_BY = pattern(
    r"""
    \b(?:(?:was|were|been|being) (?:held|detained) at
    |(?:issued|received|gave|given|obtained) (?:\w+ ){0,4}(?:authority|permission) to pass (?:the )?[Ss]top)
    [ ](?:the )?$
    """,
    matches=["the train was held at ", "it was issued a written authority to pass stop "],
    rejects=["trains are held at ", "he asked for authority to pass stop "],
)
_TAKEN_FOR = pattern(
    rf"""
    \b(?:mis(?:read|took|identified|interpreted|perceived)|identified|perceived|interpreted|read|took|called)
    [ ](?:(?!and |that )[\w'’()-]+ ){{1,9}}?(?:as(?: being)?|for|to be) (?:an? )?["“]?(?P<shown>{COLOURS}|{INDICATION})
    """,
    matches=["misread the two-light aspect as proceed", "perceived signal 12 to be clear to stop"],
    rejects=["read the order as clearly as he could"],
)
# Of two aspects that were confused, the one that was really shown.
_MISTAKEN = pattern(
    rf"""
    \b(?:misread|mistook|misinterpreted|(?:mistakenly|erroneously|wrongly) (?:read|took|accepted|called))\b
    (?:[^;]{{0,200}}? (?:instead of|rather than|and not) (?:as |for )?(?:an? )?  # as proceed instead of approach
    |[ ](?:the|its|an?) (?=[\w -]{{3,40}}? (?:aspect|indication|light) (?:as|for) ))  # the stop aspect for proceed
    (?P<shown>{COLOURS}|{INDICATION})
    """,
    matches=["misread it as clear rather than as caution", "mistook its red light for a green one"],
    rejects=["misread the two-light aspect as proceed", "did not read it as proceed"],
)

_AT_PLACE = re.compile(r" at ([A-Z]\w+)")
_PROBABLY = pattern(
    r"\b(?:probabl[ey]|apparently|believed|likely|(?:appears|seems) that)\b",
    matches=["it seems that the lamp was out"],
    rejects=["the lamp seems dim"],
)
_SUPPOSED = pattern(
    r"""
    \b(?:
        [Ii]f|[Uu]nless|[Ww]hether|[Pp]rovided|^Had  # a condition
        |(?:so )?arranged|[Nn]ormally|usually|ordinarily|whenever  # a habit
        |(?:^An?|^Any|[Oo]nce a|[Ww]hen a) (?:train|movement|driver|crew) (?:\w+ing|has|is)  # any train at all
        |event of|risk|for example|simulat\w+|assum\w+|suppos\w+|expect\w+|opinion  # a belief
        |(?:previous|other|several|former) (?:day|night|trip|occasion)s?
    )\b
    """,
    matches=["Had he looked, ", "he assumed that ", "on the previous trip ", "Any movement nearing "],
    rejects=["he had seen that ", "The train nearing "],
)
_DENIED = pattern(
    rf"""
    \b(?:not|(?<!with )[Nn]o{NOT_A_NUMBER_SIGN}|never|[Nn]or|[Nn]either|[Nn]othing
    |cannot|impossible|unable|denied|would|should)\b
    """,
    matches=["he was unable to say that "],
    rejects=["as No. 5 drew near, ", "with no cars, it passed "],
)
_NEW_CLAUSE = pattern(
    r"""
    \bbut\b|\bhowever\b|, and\b|\band that\b|\buntil\b
    |\bit is (?:apparent|evident|clear) that
    """,
    matches=["he did not look, and then ", "though unlit it is clear that "],
    rejects=["the engineer and the fireman"],
)
_HEARSAY = pattern(
    r"""
    \b(?:statements?|testimony|claims?|contention
    |said|stated|claimed|told|reported|recall\w+|belie\w+|thought|mental model|impression
    |[Aa]ccording to the (?:crew|driver))\b
    """,
    matches=["by the fireman's testimony"],
    rejects=["this report shows"],
)
_FINDING = pattern(
    r"""
    \b[Ii]t (?:is |(?:therefore )?appears )?(?:\w+ )?
    (?:apparent|evident|clear|believed|found|probable)
    """,
    matches=["It is quite evident", "it therefore appears probable"],
    rejects=["It is not at all clear"],
)
_AFTERWARDS = Hinted(
    pattern(
        r"""
        \b(?:
            (?:[Aa]fter|[Ff]ollowing|[Ss]ubsequent to) the (?:occurrence of the )?
            (?:accident|collision|derailment|wreck)
            |(?:arrived at|reached) the (?:scene|point of (?:the )?accident)
            |(?:hours?|days?) later|next (?:day|morning)
            |(?<!brake )(?<!running )(?<!terminal )(?<!standing )[Tt]ests?\b(?! of the (?:air )?brakes)  # of signals
            |went back
        )
        """,
        matches=["Soon after the wreck", "when he reached the scene", "Tests showed no fault"],
        rejects=["after the brake test", "two minutes later"],
    ),
    hints=(
        "fter the ", "ollowing the ", "ubsequent to", "the scene", "the point of", " later", "next ", "test", "Test",
        "went back",
    ),
)  # fmt: skip
_OF_A_TRAIN = re.compile(r"(?i)\b(?:train|driver|crew|engineer|locomotive|it|s?he|they)\b")
_APPROACHING = re.compile(r"\b(?:approach(?:ing|ed)|his (?:train|engine))\b")
_EVENT_SECTIONS = frozenset({"opening", "description", "evidence", "discussion", "cause", "findings"})
_CALLED_TO_THE_SCENE = frozenset({"signal-maintainer", "officer"})
_MAX_JOINED = 10
_REACH = 3  # how many sentences back "this signal" may point


@dataclass(frozen=True, slots=True)
class _Display:
    signals: list[Signal]
    shown: str
    start: int  # of the words that name the signal
    end: int
    is_expected: bool = False  # "should have displayed"
    is_belief: bool = False  # what someone took it for


def add_observations(scene: Scene) -> None:
    roster = scene.shared(Roster)
    found: dict[tuple[str | None, ...], Observation] = {}
    is_argued = scene.document.style.form == "prose"
    referent = _Referent(scene.shared(SignalList))
    for line, afterwards in _timed_lines(scene):
        post = next((witness.place for witness in roster.speakers(line) if witness.place), None)
        for display in referent.displays(line, post):
            if not scene.document.style.names_people and _is_hearsay(line, display):
                display = replace(display, is_belief=True)
            if not afterwards and _is_asserted(scene, line, display):
                for new in _observations(scene, roster, line, display):
                    # The report's narrative and its finding are kept apart; a witness's repetitions are one.
                    section = line.sentence.section if new.by == "report" and is_argued else None
                    known = found.setdefault((new.signal, new.shown, new.witness, new.train, new.hedge, section), new)
                    known.evidence += [quote for quote in new.evidence if quote not in known.evidence[-1:]]
    # A board's summary tells the last signal first. On the approach, each aspect is stricter than the one before.
    scene.report.observations = list(found.values()) if is_argued else sorted(found.values(), key=_strictness)


def _strictness(seen: Observation) -> tuple[int, bool]:
    return -PERMISSIVENESS[seen.shown], not re.match(r"Double|Two|Prelim|Advance|Clear to [^s]", seen.name or "")


def _timed_lines(scene: Scene) -> Iterator[tuple[Line, bool]]:
    """Each sentence, and whether it tells of tests or of the time after the accident."""
    afterwards, voice = False, None
    for line in scene.lines:
        sentence = line.sentence
        if sentence.section not in _EVENT_SECTIONS:
            continue
        # A board tells of its tests among other things; a witness, or the ICC, goes on about them.
        if voice != (voice := (sentence.section, sentence.speaker)) or scene.document.style.form != "prose":
            afterwards = False
        if _AFTERWARDS.search(line.text):
            afterwards = True
            yield line, not (line.trains and _FINDING.search(line.text))
            continue
        if afterwards and (line.trains or _FINDING.search(line.text) or _APPROACHING.search(line.text)):
            afterwards = False
        yield line, afterwards


class _Referent:
    """Follows which signal is under discussion, for "this signal" and "it"."""

    def __init__(self, signals: SignalList) -> None:
        self._signals = signals
        self._latest: list[Signal] = []
        self._age = 0

    def displays(self, line: Line, post: str | None) -> list[_Display]:
        """`post` is the station of the witness who speaks, if he has one."""
        self._age += 1
        text = line.text
        mentions = self._signals.mentions.get(line.sentence.start, [])
        if self._age > _REACH:
            self._latest = []
        if not mentions:
            return self._beliefs(text, self._latest)
        found = []
        joined: list[Signal] = []  # "approach signal 9 and home signal 7 each displayed..."
        for index, mention in enumerate(mentions):
            # In "the distant signal for the home signal" the talk is of the first.
            is_aside = index > 0 and text[mentions[index - 1].end : mention.start] in (" for ", " for the ")
            named = self._latest if is_aside else self._resolve(mention, _place_of(text, mention) or post)
            following = mentions[index + 1].start if index + 1 < len(mentions) else len(text)
            shown = _AFTER_SIGNAL.match(text, mention.end, following) or _BEFORE_SIGNAL.search(
                text, max(0, mention.start - 100), mention.start
            )
            if shown:
                found.append(_Display(joined + named, shown["shown"], mention.start, shown.end(), _is_expected(shown)))
            elif mention.numbers and _HELD_BY.search(text, max(0, mention.start - 100), mention.start):
                found.append(_Display(named, "stop", mention.start, mention.end))
            joined = (joined + named)[-_MAX_JOINED:] if text[mention.end : following] in (" and ", " and the ") else []
            later = [*_AFTER_IT.finditer(text, mention.end, following), _MISTAKEN.search(text, mention.end, following)]
            found += [
                _Display(named, it["shown"], *it.span(), _is_expected(it)) for it in later if it and len(named) == 1
            ]
        return found + self._beliefs(text, self._latest)

    def _beliefs(self, text: str, signals: list[Signal]) -> list[_Display]:
        taken = (
            _TAKEN_FOR.search(text)
            if len(signals) == 1 and (" as " in text or " for " in text or "to be" in text)
            else None
        )
        if taken is None or not re.search(r"(?i)signal|indication|aspect", text):
            return []
        return [_Display(signals, taken["shown"], *taken.span(), is_belief=True)]

    def _resolve(self, mention: SignalMention, place: str | None) -> list[Signal]:
        if mention.numbers or mention.function:
            named = self._signals.meant_at(mention, place)
        elif mention.plural:
            named = self._latest if len(self._latest) > 1 else []
        else:
            everything = self._signals.signals()
            named = self._latest if len(self._latest) == 1 else everything if len(everything) == 1 else []
        self._latest, self._age = named, 0
        return named


def _place_of(text: str, mention: SignalMention) -> str | None:
    return place[1] if (place := _AT_PLACE.match(text, mention.end)) else None


def _is_expected(match: re.Match[str]) -> bool:
    return bool(match.groupdict().get("expected"))


def _hedge(line: Line, display: _Display) -> Literal["probable", "expected"] | None:
    if display.is_expected:
        return "expected"
    clause = line.text[max(0, display.start - 400) : display.end].rpartition(";")[2]
    return "probable" if _PROBABLY.search(clause) else None


def _is_hearsay(line: Line, display: _Display) -> bool:
    before = line.text[: display.start].rpartition(";")[2]
    return bool(_HEARSAY.search(before) and re.search(r"(?i)crew|driver|engineer|conductor|\bs?he\b", before))


def _is_asserted(scene: Scene, line: Line, display: _Display) -> bool:
    before = line.text[max(0, display.start - 400) : display.start].rpartition(";")[2]
    if display.is_expected:  # only as the report's own finding, and not as what would follow from a witness's word
        return not line.sentence.speaker and bool(_FINDING.search(before))
    if finding := _FINDING.search(before):
        before = before[finding.end() :]
    if _MISTAKEN.match(line.text, display.start) and not display.is_belief:
        return (bool(finding) or scene.document.style.form != "prose") and not _DENIED.search(before)
    if _SUPPOSED.search(before) or _DENIED.search(_NEW_CLAUSE.split(before)[-1]):
        return False
    return bool(line.sentence.speaker) or display.is_belief or not _HEARSAY.search(before)


def _printed_name(printed: str, meaning: str) -> str | None:
    """Where it says more than the indication's own name: "Clear to stop", "Double yellow"."""
    name = " ".join(re.split(r"[- –]+", printed)).capitalize()
    return None if letters_of(name) == letters_of(meaning) else name


def _observations(scene: Scene, roster: Roster, line: Line, display: _Display) -> Iterator[Observation]:
    evidence = scene.quote(line)
    shown = [
        (signal.name, meaning, aspect_name(meaning, signal) or _printed_name(display.shown, meaning))
        for signal in display.signals
        if (meaning := indication_of(display.shown, signal))
    ]
    addressed = next(
        (t.number for t in line.trains if re.fullmatch(r"(?: \w+)? for (?:\S+ )?", line.text[display.end : t.start])),
        None,
    )
    if addressed and not scene.involved(addressed):
        return
    if display.is_belief and not line.sentence.speaker:
        people = roster.meant_in(line.text[: display.start])
        witness, train = people[0] if len(people) == 1 else None, scene.involved(line.topic) or scene.only_train()
        yield from (
            Observation(signal, meaning, "witness", [evidence], witness, train, name) for signal, meaning, name in shown
        )
        return
    if not line.sentence.speaker:
        named = addressed or line.topic
        # A board describes the signalling between its accounts of two trains.
        is_unrelated = scene.document.style.form != "prose" and not _OF_A_TRAIN.search(line.text)
        train = (None if is_unrelated else scene.involved(named)) or scene.only_train()
        train = None if display.is_expected and not addressed else train
        is_about_another = not scene.involved(named) and any(not t.is_object for t in line.trains)
        if not (is_about_another and scene.report.trains):
            for signal, meaning, name in shown:
                yield Observation(signal, meaning, "report", [evidence], None, train, name, _hedge(line, display))
        return
    speakers = roster.speakers(line)
    if not addressed and any(witness.person.role in _CALLED_TO_THE_SCENE for witness in speakers):
        return
    if not addressed and roster.speaks_of_another_train(line):
        return
    witnesses = [(witness.person.id, witness.train) for witness in speakers]
    for witness, own_train in witnesses or ((None, None),):
        train = scene.involved(addressed) or own_train or scene.only_train()
        for signal, meaning, name in shown:
            yield Observation(signal, meaning, "witness", [evidence], witness, train, name)
