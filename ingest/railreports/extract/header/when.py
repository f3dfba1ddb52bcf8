"""The date and time of the accident."""

import datetime
import re

from railreports.document import Document
from railreports.document.spelling import damaged_share
from railreports.document.weighing import weigh
from railreports.names.dates import dates_in, first_date
from railreports.names.states import has_states
from railreports.patterns import fragment, pattern

_CLOCK = fragment(r"""
    (?i:
        (?P<hour>\d\d?)(?:[:.](?P<minute>\d\d))?(?: (?:or|and|to) \d\d?:\d\d)?(?: o\W?clock)? ?
        (?P<half>[ap]\.? ?m\b|noon|midnight|in the (?:morning|afternoon|evening)|(?<=[:.]\d\d )h(?:ou)?rs)
        |(?P<word>noon|midnight)
        |(?:(?<=at )|(?<=about )|(?<=around )|(?<=mately ))
        (?P<figures>\d{4})(?=,| hours| (?:\w+ )?(?:daylight|standard) | [a-z][sd]t\b)
    )
""")
_TIME = pattern(
    rf"""
    (?<![\w:.\]])(?<!:\d )(?<!\b1 )  # not a piece of a figure that OCR has split
    (?<!the )  # "the 09:25 hrs service" is a train
    (?<!before )(?<!after ){_CLOCK}
    """,
    matches=["at 9:40 p. m.", "about 14:05 hrs", "at 0515 Eastern Standard Time"],
    rejects=["shortly after noon", "the 09:25 hrs service", "at 1200 feet", "for 12 hours"],
)
# Outside North America it is of the 24-hour clock.
_BARE_TIME = pattern(
    r"(?i)\b\d\d?:\d\d(?![:\d]| ?(?:[ap]\.? ?m\b|h|in the))",
    matches=["at 6:40 at Tarn"],
    rejects=["at 6:40 pm", "at 06:40 hrs"],
)
_TITLED_TIME = re.compile(r"(?<!the )\b\d\d?[:.]\d\d(?![\d.]).{0,6}")
_AT = r"(?:at |about |approximately |around |between ){1,3}"
_SAME_SENTENCE = r"(?:[^.;]|\.(?! [A-Z]))"
_EVENT = r"(?:accident|collision|derailment)"
_IMPACT = fragment(r"""
    (?:(?:was|were) (?:derailed|struck|run into|wrecked|ditched)|derailed|collided|came together
    |(?:ran|crashed) into(?! (?:the )?(?:sid|yard))|left the (?:rails|track)|struck the (?:rear|side))
""")
_OTHER_EVENT = fragment(r"""
    left|passed|leav|pass(?!enger)|due|arriv|depart
    |stopped|clear|report|notif|call|until|died
""")
# The surest first.
_TIME_STATEMENTS = (
    pattern(
        rf"{_EVENT},? (?:which )?(?:occurred|happened|took place),? {_AT}{_CLOCK}",
        matches=["the accident, which occurred about 4:10 p. m."],
        rejects=["the accident was reported at 4:10 p. m."],
    ),
    pattern(
        rf"time of the {_EVENT}(?:,| was) (?:about )?{_CLOCK}",
        matches=["at the time of the accident, 1:15 a. m."],
        rejects=["the time of departure was 1:15 a. m."],
    ),
    pattern(rf"which occurred {_AT}{_CLOCK}", matches=["which occurred at noon"], rejects=["which left at noon"]),
    pattern(
        rf"{_EVENT} occurred (?:(?!left|passed){_SAME_SENTENCE}){{1,90}}? {_AT}{_CLOCK}",
        matches=["The accident occurred in a cut at 4:10 p. m."],
        rejects=["The accident occurred after it left Tarn at 4:10 p. m."],
    ),
    pattern(
        rf"[Aa]t (?:about )?{_CLOCK}\.?,? (?:it |they |the trains? )?{_IMPACT}",
        matches=["and at 2:09 a. m. left the rails"],
        rejects=["and at 2:09 a. m. left Tarn"],
    ),
    pattern(
        rf"""
        \b(?:At|About) (?:about |approximately )?{_CLOCK}\.?,?[ ]
        (?:(?!{_OTHER_EVENT}|later|after){_SAME_SENTENCE}){{1,90}}? {_IMPACT}
        """,
        matches=["At 9:15 p. m., when running slowly, it was wrecked"],
        rejects=["At 9:15 p. m. it passed Ash, and was wrecked"],
    ),
    pattern(
        rf"{_IMPACT},? (?:(?!{_OTHER_EVENT}){_SAME_SENTENCE}){{0,90}}?{_AT}{_CLOCK}",
        matches=["It was derailed near the mill at 4:10 p. m."],
        rejects=["Two cars derailed and the line was cleared at 9:30 p. m."],
    ),
    pattern(
        rf"(?:ing|clear|cloudy|foggy|dark|prevailed) at the time, (?:about )?{_CLOCK}",
        matches=["It was raining at the time, about 6:30 a. m."],
        rejects=["It was due at the time, 6:30 a. m."],
    ),
)
_DEPARTURE = pattern(
    r"""
    \b(?:departed|left(?= [A-Z])|originated|was (?:called|ordered)
    |(?:went|came|reported) (?:on|for) duty)\b
    """,
    matches=["train 5 departed Tarn", "it left Tarn", "the crew went on duty"],
    rejects=["it left the rails", "soon after departing Tarn"],
)
_NOTIFICATION = re.compile(r"(?:(?!colli[ds]|derail|struck|occurred).)* notified ")
_IN_PASSING = re.compile(r"\b(?:had|which|that|when|while|as|after)\b")
_LEADS_TIME = re.compile(r"(?i)\b(?:at|about|approximately|around) $")
_MISHAP = re.compile(r"(?i)colli[ds]|derail|struck|accident|explo|ran into|sideswip|injur|killed")
_NEXT_DAY = re.compile(r"\b(?:next|following) (?:day|morning)|\b(?:days?|weeks?) later")
_SOONEST_REPORT = datetime.timedelta(days=30)


def read_date(document: Document, warnings: list[str]) -> str | None:
    front, country = document.front, document.style.country
    told = next(filter(None, (_told_date(account, country) for account in front.accounts[:2])), None)
    # Without its lead-in, the only date left in a poor scan may be that on which the report was signed.
    if document.is_rough and not re.match(r"(?:On|At|About) ", front.opening):
        told = None
    titled = [date for _, date in dates_in(front.title.replace("\n", " "), country)]
    if not document.style.scanned:
        titled = [date for date in titled if not (told and _is_long_after(date, told))][:1]
        # A summary may begin on the day before.
        if titled and titled[0] in (date for _, date in dates_in(" ".join(front.summary), country)):
            told = titled[0]
    votes = [
        (first_date(front.fields.get("date", ""), country), 3 if document.style.scanned else 4),
        (told, 3),
        (first_date(front.catalogue.get("date", "")), 2),
        *((date, 2 if document.style.scanned else 3.5) for date in titled),
    ]
    return weigh("date", votes, warnings)


def tells_of_departure(sentence: str) -> bool:
    """Whether the sentence only tells how the train set out."""
    return bool(_DEPARTURE.search(sentence)) and not _MISHAP.search(sentence)


def _is_long_after(date: str, accident: str) -> bool:
    """Then the cover's date is the report's own."""
    return datetime.date.fromisoformat(date) - datetime.date.fromisoformat(accident) > _SOONEST_REPORT


def _told_date(summary: list[str], country: str) -> str | None:
    """The last date that is given up to the first mention of the mishap, unless the story moves on a day."""
    date = None
    for sentence in summary[:4]:
        mishap = _MISHAP.search(sentence)
        dates = list(dates_in(sentence, country))
        earlier = [one for at, one in dates if mishap and at < mishap.start()]
        if _NEXT_DAY.search(sentence, 0, mishap.start() if mishap else len(sentence)) and not earlier:
            date = None
        date = earlier[-1] if earlier else date or next((one for _, one in dates), None)
        if mishap and date:
            break
    return date


def read_time(document: Document, warnings: list[str]) -> str | None:
    front = document.front
    labelled, opening = front.fields.get("time") or front.fields.get("date", ""), front.opening
    if document.style.country and not has_states(document.style.country):
        titled = _TITLED_TIME.search(front.title)
        labelled = labelled or (titled[0] if titled else "")
        labelled, opening = (_BARE_TIME.sub(r"\g<0> hrs", text) for text in (labelled, opening))
    stated = [
        (_time_of(_TIME.search(labelled)), 3),
        (_time_of(_opening_time(opening)), 2),
    ]
    # The looser wordings count only where nothing else gives the time. A board's narrative tells of many times.
    statements = _TIME_STATEMENTS[:1] if any(time for time, _ in stated) else _TIME_STATEMENTS
    text = front.narrative if document.style.form == "prose" else " ".join(front.summary)
    matches = (match for statement in statements if (match := statement.search(text)))
    # A damaged word may be the "left" or "passed" that makes it another event's time.
    narrated = next((match for match in matches if not (document.style.scanned and damaged_share(match[0]))), None)
    return weigh("time", [*stated, (_time_of(narrated), 2)], warnings)


def _opening_time(sentence: str) -> re.Match[str] | None:
    """The sentence's one time, not counting that of a departure."""
    clocks = [] if _NOTIFICATION.match(sentence) else list(_TIME.finditer(sentence))
    for departure in _DEPARTURE.finditer(sentence):
        mishap = _MISHAP.search(sentence, 0, departure.start())
        own = [clock for clock in clocks if 0 < clock.start() - departure.end() < 60]
        own = [clock for clock in own if not _MISHAP.search(sentence, departure.end(), clock.start())]
        is_main = not mishap and not _IN_PASSING.search(sentence, 0, departure.start())
        own = own[:1] or [clock for clock in clocks if is_main and clock.start() < departure.start()]
        clocks = [clock for clock in clocks if clock not in own]
    if len(clocks) > 1:
        clocks = [clock for clock in clocks if _LEADS_TIME.search(sentence, 0, clock.start())]
    return clocks[0] if len(clocks) == 1 else None


def _time_of(match: re.Match[str] | None) -> str | None:
    if match is None:
        return None
    half = (match["half"] or match["word"] or "h").lower()
    if match["figures"]:
        hour, minute = divmod(int(match["figures"]), 100)
    else:
        hour, minute = int(match["hour"] or 12), int(match["minute"] or 0)
    if not half.startswith("h"):
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + 12 * (half.startswith("p") or half.endswith(("noon", "evening")))
    return f"{hour:02}:{minute:02}" if hour < 24 and minute < 60 else None
