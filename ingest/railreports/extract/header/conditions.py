"""The weather, the method of operation and the track."""

import re

from railreports.document import Document
from railreports.document.front import Front
from railreports.document.idioms import capitalised
from railreports.document.spelling import is_word
from railreports.patterns import pattern

_WEATHER_WORD = pattern(
    r"""
    (?i)\b(?:clear|fair|sunny|cloud|overcast|fog|mist|haz[ey]|smok|dust
    |rain|drizzl|shower|snow|sleet|storm|blizzard)
    """,
    matches=["Misty", "light rain"],
    rejects=["train"],
)
_EVENT = r"(?:accident|collision|derailment)"
_THEN = rf" (?:at the time|when the {_EVENT})"
_WORDS = r"[a-z][a-z ,-]{2,70}?"
_DEGREE = r"(?:heavy|dense|thick|thin|light|blinding|driving|severe)"
_FALL = r"(?:fog|mist|blizzard|(?:rain|snow|sleet)(?: ?storm)?)"
# The surest first.
_WEATHER_STATEMENTS = (
    pattern(
        rf"""
        weather (?:conditions )?(?:at the time (?:of the \w+ )?)?(?:was|were|being) ({_WORDS})
        (?:,?{_THEN}|[.;]|,? and (?:it|the|there)\b|, (?:the|but|with)\b| [A-Z]| when| at )
        """,
        matches=["The weather at the time was cloudy."],
        rejects=["The weather had been cloudy."],
    ),
    pattern(
        rf"(?:It|There| it| there) was (?:an? )?({_WORDS})(?: prevailing| falling)?,?{_THEN}",
        matches=["It was dark and raining when the accident occurred"],
        rejects=["It was raining when the train left"],
    ),
    pattern(
        rf"(?:An?|\.) ([A-Za-z][a-z ]{{2,30}}?) (?:was falling|prevailed|was prevailing|was raging){_THEN}",
        matches=["A dense fog prevailed at the time"],
        rejects=["A dense fog prevailed that week"],
    ),
    pattern(
        rf"time of the {_EVENT}[^;]{{0,60}}? (?:it|there) was (?:an? )?({_WORDS})[.,;]",
        matches=["At the time of the accident it was snowing."],
        rejects=["At the time of the test it was snowing."],
    ),
    pattern(
        r" (?:in|under) (?:an? )?([a-z ]{3,25}?) (?:weather|skies|sky)",
        matches=[" in foggy weather"],
        rejects=["in fog"],
    ),
    pattern(
        r"It was ((?:snowing|raining|sleeting|misting|drizzling|foggy)(?: hard| [a-z]+ly)?)[.,;]",
        matches=["It was sleeting hard."],
        rejects=["It was raining at Ash"],
    ),
    pattern(
        rf"\b(?:An?|[Ii]n an?|[Dd]uring an?) ({_DEGREE} {_FALL})(?=[.,;]| (?:lay|hung|prevailed|was falling))",
        matches=["during a blinding snowstorm."],
        rejects=["In a heavy fog the signal is hard to see."],
    ),
    re.compile(r"\b(Snow|Rain|Sleet) was falling"),
    re.compile(r"The (?:night|day|morning|evening|sky) was ([a-z ]{3,30})[.,;]"),
)
_OPERATION = pattern(
    r"""
    (?:trains|movements) (?:are |were |being )?(?:operated?|governed) (?:by|under)[ ]
    ([^.;]{5,160}?)(?:[.;]| [A-Z]|$)
    """,
    matches=["over which trains are operated by timetable and train orders."],
    rejects=["the switch is operated by hand."],
)
_TRACK = re.compile(r"\b(single|double|three|four)[- ]track(?:ed)?\b")
# Two columns that wrap are read line by line, so the first breaks off where the second begins.
_INTERLEAVED = pattern(
    r"""
    (?:[;,]|\d|percent|[ad]e?scending) [:;] (?:Single|Double|Three|Four)\b
    |(?:tangent|curve)[;,] (?:Single|Double)\b[;,]
    |[ ]: .* :[ ]
    """,
    matches=["Double; 3° curve; : Single; tangent;", "Double; tangent; Single; level"],
    rejects=["Double; tangent; level : Single; 1° curve; level"],
)
_LONGEST_WEATHER, _LONGEST_VALUE = 60, 300


def read_weather(document: Document) -> str | None:
    printed = document.front.fields.get("weather", "").strip(" .,;:").lower()
    if _WEATHER_WORD.search(printed):
        return _legible(re.split(r" \S+: |\d", printed)[0][:_LONGEST_WEATHER])
    for statement in _WEATHER_STATEMENTS:
        for match in statement.finditer(document.front.narrative):
            if _WEATHER_WORD.search(match[1]):
                return _legible(match[1].lower())
    is_plain = len(printed) < _LONGEST_WEATHER and _legible(printed) == printed and not document.is_rough
    return printed if printed and is_plain else None


def _legible(weather: str) -> str:
    """The words of the weather, without the debris of a scan."""
    words = weather.strip(" ,'*").split()
    if not all(_is_word(word) or _WEATHER_WORD.match(word) for word in words):
        words = [word for word in words if _WEATHER_WORD.match(word) or re.fullmatch(_DEGREE, word)]
    return " ".join(words).strip(" ,;")


def _is_word(word: str) -> bool:
    return word == "a" or (len(word) > 1 and all(is_word(part) for part in re.findall(r"\w+", word)))


def read_operation(document: Document) -> str | None:
    return _labelled_or_narrated(document.front, "operation", _OPERATION)


def read_track(document: Document) -> str | None:
    if _INTERLEAVED.search(document.front.fields.get("track", "")):
        return None
    return _labelled_or_narrated(document.front, "track", _TRACK)


def _labelled_or_narrated(front: Front, label: str, statement: re.Pattern[str]) -> str | None:
    value = front.fields.get(label, "").strip(" .,;:")
    if not 0 < len(value) < _LONGEST_VALUE:
        match = statement.search(front.narrative)
        value = match[1] if match else ""
    return capitalised(value) or None
