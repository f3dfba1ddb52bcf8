"""The years and months that a question names."""

import re
from calendar import month_name
from datetime import date

from railcause.research.questions.quantities import Rule

_DECADES = ("twenties", "thirties", "forties", "fifties", "sixties", "seventies", "eighties", "nineties")
_COUNTS = {"two": 2, "three": 3, "five": 5, "ten": 10, "fifteen": 15, "twenty": 20, "decade": 10}
_DAY = r"\d{4} \d\d \d\d"
_TIME = (
    rf"(?:the )?(?:{_DAY}|(?:1[89]|20)\d0 ?s|(?:1[89]|20)\d\d|[2-9]0 ?s|{'|'.join(_DECADES)}"
    r"|(?:20th|twentieth|21st|twenty first|this) century|world war (?:ii|two|2)|second world war|ww ?(?:ii|2))"
)
_MONTH = "|".join(name.lower() for name in month_name[1:])


def _span(time: str) -> tuple[str, str]:
    """Its first and last year, or day."""
    time = time.removeprefix("the ")
    if re.fullmatch(_DAY, time):
        return (time.replace(" ", "-"),) * 2
    if "century" in time:
        return ("1900", "1999") if time.startswith(("20th", "twentieth")) else ("2000", "2099")
    if "war" in time or time.startswith("ww"):
        return "1939", "1945"
    if not time.endswith("s"):
        return time, time
    first = 1920 + 10 * _DECADES.index(time) if time in _DECADES else int(time.rstrip(" s"))
    first += 1900 * (first < 100)
    return str(first), str(first + 9)


def _step(time: str, by: int) -> str:
    if "-" not in time:
        return str(int(time) + by)
    try:
        return date.fromordinal(date.fromisoformat(time).toordinal() + by).isoformat()
    except ValueError:
        return time  # no day: the parameter's own check says so


def _joined(match: re.Match[str]) -> dict[str, str] | None:
    """ "The 1940s and 1950s" are one period; "1940 and 1960" are none."""
    (first, end), (start, last) = _span(match[1]), _span(match[2])
    return {"from": first, "to": last} if _step(end, 1) == start else None


def _recent(match: re.Match[str]) -> dict[str, str]:
    return {"from": str(date.today().year - (_COUNTS.get(match[1] or "decade") or int(match[1])))}


def _months(match: re.Match[str]) -> dict[str, str]:
    first, last = (_MONTH.split("|").index(name) for name in match.groups() if name)
    return {"month": ",".join(str((first + step) % 12 + 1) for step in range((last - first) % 12 + 1))}


def _range(match: re.Match[str]) -> dict[str, str]:
    return {"from": _span(match[1])[0], "to": _span(match[2])[1]}


PERIODS: list[Rule] = [
    (rf"(?:war years )?between ({_TIME}) and ({_TIME})", _range),
    (rf"(?:war years )?(?:from )?({_TIME}) (?:(?:up )?to |through |thru |until |till )?({_TIME})", _range),
    (r"(?:from )?((1[89]|20)\d\d) (?:to )?(\d\d)(?! \d| s)", lambda m: {"from": m[1], "to": m[2] + m[3]}),
    (rf"({_TIME}) (?:and|or) ({_TIME})", _joined),
    (
        rf"(?:from )?({_TIME}) (?:onwards?|on$|(?:and|or) (?:later|after)|to (?:date|now|today|(?:the )?present))",
        lambda m: {"from": _span(m[1])[0]},
    ),
    (rf"({_TIME}) (?:and|or) (?:earlier|before)", lambda m: {"to": _span(m[1])[1]}),
    (rf"(?:since|starting(?: in| from)?) ({_TIME})", lambda m: {"from": _span(m[1])[0]}),
    (rf"(?:after|post) ({_TIME})", lambda m: {"from": _step(_span(m[1])[1], 1)}),
    (rf"(?:before|pre|prior to|earlier than) ({_TIME})", lambda m: {"to": _step(_span(m[1])[0], -1)}),
    (rf"(?:until|till|up to|through) ({_TIME})", lambda m: {"to": _span(m[1])[1]}),
    (rf"({_TIME})", lambda m: dict(zip(("from", "to"), _span(m[1]), strict=True))),
    (rf"(?:last|past) (?:(\d\d?|{'|'.join(_COUNTS)}) years|decade)", _recent),
    (r"(this|last) year", lambda m: dict.fromkeys(("from", "to"), str(date.today().year - (m[1] == "last")))),
    (rf"between ({_MONTH}) and ({_MONTH})|({_MONTH}) (?:to|through|thru|until) ({_MONTH})", _months),
    (r"(?:in|during|and|or|of) may|may(?= (?:and|or|\d))", lambda m: {"month": "5"}),
    (
        r"(?:in|during) (?:the )?fall|(?<=spring )(?:and|or) fall|fall(?= (?:and|or) winter| months| season)",
        lambda m: {"month": "9,10,11"},
    ),
]
