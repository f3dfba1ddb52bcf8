"""The date and time of the accident."""

import datetime
import re

from railreports.document.idioms import MONTH
from railreports.document.spelling import damaged_share
from railreports.names.months import month_named
from railreports.sources.icc.header.witnesses import Witnesses, weigh

_YEARS = range(1880, 2100)
_DAY = r"(?P<day>\d\d?|[lI])(?:st|nd|rd|th|d)?"
_DATE_FORMS = (
    re.compile(rf"\b(?P<month>{MONTH}),? ?{_DAY}\b ?[,.;]? ?(?P<year>\d{{4}})\b"),
    re.compile(rf"\b{_DAY} (?:(?:day )?of )?(?P<month>{MONTH}),? (?P<year>\d{{4}})\b"),
    re.compile(r"\b(?P<month>\d\d?)([/-])(?P<day>\d\d?)\2(?P<year>\d{4}|[1-9]\d)\b"),
)
# In a title the accident's date follows "on" or the place; a date by itself is the report's.
_TITLE_DATE = re.compile(rf"\b(?:(?i:[oc]n)|[A-Z]{{2}}, [A-Z][A-Z. ]{{1,14}},?) (?={MONTH} \d)")

_CLOCK = (
    r"(?:(?P<hour>\d\d?)(?::(?P<minute>\d\d))?(?: (?:or|and|to) \d\d?:\d\d)?(?: o\W?clock)? ?"
    r"(?P<half>[ap]\.? ?m\b|noon|midnight|in the (?:morning|afternoon|evening))|(?P<word>noon|midnight))"
)
_TIME = re.compile(rf"(?<![\w:.\]])(?<!:\d )(?<!\b1 ){_CLOCK}", re.IGNORECASE)
_AT = r"(?:at |about |approximately |between ){1,3}"
_SAME_SENTENCE = r"(?:[^.;]|\.(?! [A-Z]))"
_IMPACT = (
    r"(?:(?:was|were) (?:derailed|struck|run into|wrecked|ditched)|derailed|collided"
    r"|(?:ran|crashed) into(?! (?:the )?(?:sid|yard))"
    r"|left the (?:rails|track)|came together|struck the (?:rear|side))"
)
_OTHER_EVENT = r"left|passed|leav|pass(?!enger)|due|arriv|depart|stopped|clear|report|notif|call|until|died"
_TIME_STATEMENTS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"(?:accident|collision|derailment),? (?:which )?(?:occurred|happened|took place),? {_AT}{_CLOCK}",
        rf"time of the (?:accident|collision|derailment)(?:,| was) (?:about )?{_CLOCK}",
        rf"which occurred {_AT}{_CLOCK}",
        rf"(?:accident|collision|derailment) occurred (?:(?!left|passed){_SAME_SENTENCE}){{1,90}}? {_AT}{_CLOCK}",
        rf"[Aa]t (?:about )?{_CLOCK}\.?,? (?:it |they |the trains? )?{_IMPACT}",
        rf"\bAt (?:about )?{_CLOCK}\.?,? (?:(?!{_OTHER_EVENT}|later|after){_SAME_SENTENCE}){{1,90}}? {_IMPACT}",
        rf"{_IMPACT},? (?:(?!{_OTHER_EVENT}){_SAME_SENTENCE}){{0,90}}?{_AT}{_CLOCK}",
        rf"(?:ing|clear|cloudy|foggy|dark|prevailed) at the time, (?:about )?{_CLOCK}",
    )
)


def read_date(witnesses: Witnesses, warnings: list[str]) -> str | None:
    title = witnesses.title
    votes = [
        (_date_in(witnesses.summary.get("date", "")), 3),
        (_date_in(witnesses.opening[:100]) or _date_in(witnesses.opening), 3),
        (_date_in(witnesses.file_header.get("date", "")), 2),
        *((_date_in(title[lead.end() : lead.end() + 22]), 2) for lead in _TITLE_DATE.finditer(title)),
    ]
    # Without its lead-in, the only date left in a poor scan may be that on which the report was signed.
    if witnesses.is_rough and not re.match(r"(?:On|At|About) ", witnesses.opening):
        votes[1] = (None, 0)
    return weigh("date", votes, warnings)


def _date_in(text: str) -> str | None:
    matches = [match for form in _DATE_FORMS if (match := form.search(text))]
    if not matches:
        return None
    month, day, year = min(matches, key=re.Match.start).group("month", "day", "year")
    try:
        number = int(month) if month.isdigit() else month_named(month)
        date = datetime.date(int(year if len(year) > 2 else f"19{year}"), number, int(day) if day.isdigit() else 1)
    except ValueError:
        return None
    return date.isoformat() if date.year in _YEARS else None


def read_time(witnesses: Witnesses, warnings: list[str]) -> str | None:
    stated = [(_time_of(_TIME.search(witnesses.summary.get("time", ""))), 3)]
    stated.append((_time_of(_TIME.search(witnesses.opening)), 2))
    # The looser wordings count only where nothing else gives the time.
    statements = _TIME_STATEMENTS[:1] if any(time for time, _ in stated) else _TIME_STATEMENTS
    matches = (match for pattern in statements if (match := pattern.search(witnesses.narrative)))
    # A damaged word may be the "left" or "passed" that makes it another event's time.
    narrated = next((match for match in matches if not damaged_share(match[0])), None)
    return weigh("time", [*stated, (_time_of(narrated), 2)], warnings)


def _time_of(match: re.Match[str] | None) -> str | None:
    if match is None:
        return None
    half = (match["half"] or match["word"]).lower()
    hour, minute = int(match["hour"] or 12), int(match["minute"] or 0)
    if not 1 <= hour <= 12 or minute > 59:
        return None
    is_late = half.startswith("p") or half.endswith(("noon", "evening"))
    return f"{hour % 12 + 12 * is_late:02}:{minute:02}"
