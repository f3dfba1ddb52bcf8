"""Each person's experience, hours on duty and hours awake, where the report prints the figure or the shift's start."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta

from railreports.extract.crews.mentions import PersonMention
from railreports.extract.crews.roster import Employee, Roster
from railreports.extract.scene import Line, Scene
from railreports.names.dates import MONTH
from railreports.names.jobs import ON_TRAIN
from railreports.names.numbers import NUMBER_WORDS, number_named
from railreports.patterns import fragment, pattern

_WORD = "|".join(word for word in NUMBER_WORDS if word != "both")
_NUMBER = rf"(?:\d{{1,2}}(?:\.\d+| ?½| 1/2)?|(?:{_WORD})(?:[ -](?:{_WORD}))?(?: and (?:a|one)[ -]half)?)"
_FIGURE = fragment(rf"""
    (?:(?:about|approximately|around|some|over|more than|nearly|almost|just|under|only|a total of
    |the (?:past|last|previous)) ){{0,2}}
    (?P<first>{_NUMBER})(?:(?: years| hours)? and (?P<second>{_NUMBER})(?=.* respectively))?
""")
_YEARS = rf"{_FIGURE} (?P<unit>year|month)s?\b(?! (?:ago|before|earlier|prior|old|of age))"
_HOURS = rf"{_FIGURE} hours?(?:,? (?:and )?(?P<minutes>{_NUMBER}) minutes)?\b"
_HAD = r"\b(?:(?:each|both) )?(?:had|has|having)(?: (?:each|both|then|also|only))?"
_EXPERIENCE = pattern(
    rf"(?:{_HAD}(?: had)?|\bwith) {_YEARS}['’]? (?:of )?(?:[\w-]+ ){{0,2}}?(?:experience|service)\b",
    matches=["had over 12 years of railway experience", "with six years' service"],
    rejects=["had less than two years of experience"],
)
_SERVICE = pattern(
    rf"""
    {_HAD} (?:
        (?:worked|been working)(?! together| with (?:the|him|her|them)\b)|served|driven
        |been (?:\w+ly )?(?:qualified|employed|driving|an?|in the (?:service|employ|rail\w*))
    )
    [ ](?:(?!and |but |not |less |least )[\w'’&-]+ ){{0,8}}?(?<!than )(?<!least )(?<! in )(?<! to )(?<! or ){_YEARS}
    """,
    matches=["had been a signaller for nine years", "had been in the service 20 years"],
    rejects=["had worked together for two years", "had been qualified two years before"],
)
_ON_DUTY = pattern(
    rf"{_HAD} been (?:continuously )?(?:on duty|at work|on shift) (?:for )?{_HOURS}",
    matches=["had been on duty 8 hours and 17 minutes"],
    rejects=["had been off duty 8 hours", "had been on duty less than six hours"],
)
_AWAKE = pattern(
    rf"{_HAD} (?:\w+ly )?been (?:continuously )?(?:awake|without sleep) (?:continuously )?(?:for )?{_HOURS}",
    matches=["had been awake for about 19 hours"],
    rejects=["could have been awake for 19 hours"],
)
_BOOKED_ON = pattern(
    r"""
    (?:\bhad )?\b(?:
        (?:booked|signed) on(?: (?:for )?duty)?|(?:came|come|went|gone|arrived) on duty|reported for duty
        |(?:started|began|begun) (?:his|her|their) (?:shift|turn)
    )
    (?: early)?(?: (?:at|in) (?:[A-Za-z’']+ ){0,4}?[A-Za-z]+)?  # where
    [ ]at (?:about |approximately |around )?(?P<first>(?:[01]\d|2[0-3]):?[0-5]\d)\b(?! [ap]\.)(?P<second>)
    """,
    matches=["had booked on at Tarn depot at 04:20 hrs", "came on duty at about 1530"],
    rejects=["was due to book on at 04:20", "went on duty at 10:20 p. m."],
)
_DAY = pattern(rf"\b(\d\d?)(?= {MONTH})", matches=["on 2 March"], rejects=["in March 2009"])
_LONGEST_SHIFT = 14  # hours: an earlier start was another day's
# A word that each wording contains, the wording, and the fields of Person that it fills.
_MEASURES = (
    (("experience", "service"), _EXPERIENCE, "experience_years", "experience_evidence"),
    ((" year", " month"), _SERVICE, "experience_years", "experience_evidence"),
    (("on duty", "at work", "on shift"), _ON_DUTY, "hours_on_duty", "on_duty_evidence"),
    (("awake", "without sleep"), _AWAKE, "hours_awake", "awake_evidence"),
)
_NOT_THEN = pattern(
    r"\b(?:[Ii]f|would|[Pp]revious (?:day|shift|trip|tour)|(?:day|night) before|went off duty|[Nn]either|[Nn]one)\b",
    matches=["On the previous day he had been on duty 9 hours"],
    rejects=["He had been on duty 9 hours"],
)
_CLAUSE_OPENS = pattern(
    r"(?:^|[,;:] |\d |\b(?:that|while|whereas|and|but|although|because|accident) )(?:[Tt]he (?:[\w'’–-]+ ){0,2})?$",
    matches=["The relief ", "It was dark, and the "],
    rejects=["The manager of the ", "He spoke to the "],
)
_TO_VERB = pattern(
    r"""
    ^(?: \(\w+\))?
    (?:,? (?:of|on|at|in|involved)(?: (?!and\b|that\b|which\b|whose\b)[\w.-]+){0,6}?)?  # his train or post
    (?:
        ,? who
        |[ ](?:stated|said|reported|testified) (?:that )?s?he
        |,? (?:was|is|had|has|an?)(?: (?!that\b|which\b|who\b|by\b|with\b)[\w'’-]+,?){1,14}?
    )?,? $
    """,
    matches=[" of train 4 ", " was qualified and ", ", who "],
    rejects=["'s manager ", " said that his mate ", " was helped by a man who "],
)
_PRONOUN = pattern(
    r"^(?:\d+ )?(?:[^,]{0,40}, )?(?:[Hh]e|[Ss]he)\b", matches=["By then, he had"], rejects=["Her mate had"]
)
_CREW = pattern(
    r"""
    \b(?:[Tt]he|[Bb]oth) (?:train )?crew(?: members)?(?: of (?P<train>[\w. -]{1,30}?))?
    (?:, an? [\w ]{1,60},| had (?:(?!that |who |the \w+ had )\w+ ){1,8}and)? $
    """,
    matches=["The crew of train 4 "],
    rejects=["The engine crew ", "The crew of train 4, except the fireman, "],
)
_TOPIC_REACH = 600  # characters for which the train last named is still the one spoken of


def add_measures(scene: Scene, roster: Roster) -> None:
    for at, line in enumerate(scene.lines):
        text = line.text
        if " hour" not in text and " year" not in text and " month" not in text:
            continue
        for hints, wording, measure, quotes in _MEASURES:
            if not any(hint in text for hint in hints) or (measure != "experience_years" and _NOT_THEN.search(text)):
                continue
            for match in wording.finditer(text):
                for employee, printed in _holders(scene, roster, at, match):
                    value = _value(printed, match)
                    if getattr(employee.person, measure) is None:  # later figures are for parts of a career
                        setattr(employee.person, measure, value)
                        getattr(employee.person, quotes).append(scene.quote(line))
    if scene.report.time and scene.report.date:
        _add_time_since_booking_on(scene, roster, datetime.fromisoformat(f"{scene.report.date} {scene.report.time}"))


def _add_time_since_booking_on(scene: Scene, roster: Roster, accident: datetime) -> None:
    for at, line in enumerate(scene.lines):
        text = line.text
        match = _BOOKED_ON.search(text) if " on " in text or "duty" in text or "shift" in text else None
        if not match or _NOT_THEN.search(text):
            continue
        start = accident.replace(hour=int(match["first"][:2]), minute=int(match["first"][-2:]))
        start -= timedelta(days=start > accident)
        hours = round((accident - start) / timedelta(hours=1), 2)
        if hours <= _LONGEST_SHIFT and all(int(day) == start.day for day in _DAY.findall(text)):
            for employee, _ in _holders(scene, roster, at, match):
                if employee.person.hours_on_duty is None:
                    employee.person.hours_on_duty = hours
                    employee.person.on_duty_evidence.append(scene.quote(line))


def _value(printed: str, match: re.Match[str]) -> float:
    whole, halves = re.subn(r" ?½| 1/2| and \w+[ -]half", "", printed)
    value = (float(whole) if whole[0].isdigit() else number_named(whole)) + halves / 2
    parts = match.groupdict()
    return round(value / (12 if parts.get("unit") == "month" else 1) + number_named(parts.get("minutes") or "") / 60, 2)


def _holders(scene: Scene, roster: Roster, at: int, match: re.Match[str]) -> Iterator[tuple[Employee, str]]:
    """Those of whom the figure is said, each with his own."""
    line = scene.lines[at]
    before = line.text[: match.start()]
    mentions = [mention for mention in roster.mentions_in(line.text) if mention.end <= len(before)]
    if len(mentions) > 1 and before[mentions[-2].end : mentions[-1].start] in (" and ", " and the "):
        pair = mentions[-2:]
        if _CLAUSE_OPENS.search(before[: pair[0].start]) and _TO_VERB.match(before[pair[1].end :]):
            for mention, printed in zip(pair, (match["first"], match["second"] or match["first"]), strict=True):
                yield from ((one, printed) for one in _meant(scene, roster, at, mention, pair[1]))
        return
    if match["second"]:
        return
    subjects: list[Employee] = []
    if match.re.pattern not in (_EXPERIENCE.pattern, _SERVICE.pattern) and (crew := _CREW.search(before)):
        named = [train.number for train in line.trains if crew.start("train") <= train.start < crew.end("train")]
        train = scene.involved(named[0]) if named else None if crew["train"] else scene.only_train()
        subjects = [one for one in roster.employees if train and one.train == train]
    elif subject := next((one for one in reversed(mentions) if _is_subject(one, before)), None):
        subjects = _meant(scene, roster, at, subject, subject)
    elif (pronoun := _PRONOUN.match(before)) and _TO_VERB.match(before[pronoun.end() :]):
        subjects = roster.speakers(line) or _antecedent(scene, roster, at)
    yield from ((one, match["first"]) for one in subjects)


def _is_subject(mention: PersonMention, before: str) -> bool:
    rest = before[mention.end :]
    return rest in (" who ", ", who ") or bool(_CLAUSE_OPENS.search(before[: mention.start]) and _TO_VERB.match(rest))


def _antecedent(scene: Scene, roster: Roster, at: int) -> list[Employee]:
    """Whom "he" means: the person with whom the sentences just before open."""
    for earlier in range(at - 1, max(at - 4, -1), -1):
        text = scene.lines[earlier].text
        if not _PRONOUN.match(text):
            for mention in roster.mentions_in(text)[:1]:
                opens = re.fullmatch(r"(?:[^.,]{0,40}\d )?(?:The (?:[\w-]+ )?)?", text[: mention.start])
                if opens and re.match(r",? (?:of|at|on|was|had|is|has|who|\w+ed)\b| \(", text[mention.end :]):
                    return _meant(scene, roster, earlier, mention, mention)
            break
    return []


def _meant(scene: Scene, roster: Roster, at: int, mention: PersonMention, posted: PersonMention) -> list[Employee]:
    """`posted` bears the train: in "the engineer and conductor of train 4" it is printed once."""
    if mention.plural or mention.determiner in ("a", "an"):
        return []
    train = next(iter(roster.trains_of(posted, scene.lines[at])), None)
    fitting = roster.fitting(mention, train)
    if not train and not mention.name and mention.role in ON_TRAIN and len(scene.report.trains) > 1:
        train = _train_spoken_of(scene, scene.lines[max(0, at - 5) : at + 1])
        if train or len(fitting) > 1:
            fitting = [one for one in fitting if one.train in (None, train)]
    return fitting if len(fitting) == 1 else []


def _train_spoken_of(scene: Scene, lines: list[Line]) -> str | None:
    for line in reversed(lines):
        if line.trains and lines[-1].sentence.start - line.sentence.end < _TOPIC_REACH:
            named = {scene.involved(train.number) for train in line.trains}
            return named.pop() if len(named) == 1 else None
    return None
