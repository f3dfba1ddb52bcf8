"""The weather, the method of operation and the track."""

import re

from railreports.data_files import load_table
from railreports.document.idioms import capitalised
from railreports.document.spelling import is_word
from railreports.sources.icc.header.witnesses import Witnesses

_WEATHER_WORD = re.compile(rf"\b(?:{load_table('sources/icc/header/header')['weather']})", re.IGNORECASE)
_THEN = r" (?:at the time|when the (?:accident|collision|derailment))"
_WORDS = r"[a-z][a-z ,-]{2,70}?"
_DEGREE = r"(?:heavy|dense|thick|thin|light|blinding|driving|severe)"
_FALL = r"(?:fog|mist|blizzard|(?:rain|snow|sleet)(?: ?storm)?)"
_WEATHER_STATEMENTS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"weather (?:conditions )?(?:at the time (?:of the \w+ )?)?(?:was|were|being) ({_WORDS})"
        rf"(?:,?{_THEN}|[.;]|,? and (?:it|the|there)\b|, (?:the|but|with)\b| [A-Z]| when| at )",
        rf"(?:It|There| it| there) was (?:an? )?({_WORDS})(?: prevailing| falling)?,?{_THEN}",
        rf"(?:An?|\.) ([A-Za-z][a-z ]{{2,30}}?) (?:was falling|prevailed|was prevailing|was raging){_THEN}",
        rf"time of the (?:accident|collision|derailment)[^;]{{0,60}}? (?:it|there) was (?:an? )?({_WORDS})[.,;]",
        r" (?:in|under) (?:an? )?([a-z ]{3,25}?) (?:weather|skies|sky)",
        r"It was ((?:snowing|raining|sleeting|misting|drizzling|foggy)(?: hard| [a-z]+ly)?)[.,;]",
        rf"\b(?:An?|[Ii]n an?|[Dd]uring an?) ({_DEGREE} {_FALL})(?=[.,;]| (?:lay|hung|prevailed|was falling))",
        r"\b(Snow|Rain|Sleet) was falling",
        r"(?:The (?:night|day|morning|evening|sky)) was ([a-z ]{3,30})[.,;]",
    )
)
_OPERATION = re.compile(
    r"(?:trains|movements) (?:are |were |being )?(?:operated?|governed) (?:by|under) ([^.;]{5,160}?)(?:[.;]| [A-Z]|$)"
)
_TRACK = re.compile(r"\b(single|double|three|four)[- ]track(?:ed)?\b")
# Two columns that wrap are read line by line, so the first breaks off where the second begins.
_BROKEN_OFF = r"(?:[;,]|\d|percent|[ad]e?scending)"
_INTERLEAVED = re.compile(
    rf"{_BROKEN_OFF} [:;] (?:Single|Double|Three|Four)\b|(?:tangent|curve)[;,] (?:Single|Double)\b[;,]| : .* : "
)
_LONGEST_WEATHER, _LONGEST_VALUE = 60, 300


def read_weather(witnesses: Witnesses) -> str | None:
    printed = witnesses.summary.get("weather", "").strip(" .,;:").lower()
    if _WEATHER_WORD.search(printed):
        return _legible(re.split(r" \S+: |\d", printed)[0][:_LONGEST_WEATHER])
    for pattern in _WEATHER_STATEMENTS:
        for match in pattern.finditer(witnesses.narrative):
            if _WEATHER_WORD.search(match[1]):
                return _legible(match[1].lower())
    is_plain = len(printed) < _LONGEST_WEATHER and _legible(printed) == printed and not witnesses.is_rough
    return printed if printed and is_plain else None


def _legible(weather: str) -> str:
    """The words of the weather, without the debris of a scan."""
    words = weather.strip(" ,'*").split()
    if not all(_is_word(word) or _WEATHER_WORD.match(word) for word in words):
        words = [word for word in words if _WEATHER_WORD.match(word) or re.fullmatch(_DEGREE, word)]
    return " ".join(words).strip(" ,;")


def _is_word(word: str) -> bool:
    return word == "a" or (len(word) > 1 and all(is_word(part) for part in re.findall(r"\w+", word)))


def read_operation(witnesses: Witnesses) -> str | None:
    return _summarised_or_narrated(witnesses, "operation", _OPERATION)


def read_track(witnesses: Witnesses) -> str | None:
    if _INTERLEAVED.search(witnesses.summary.get("track", "")):
        return None
    return _summarised_or_narrated(witnesses, "track", _TRACK)


def _summarised_or_narrated(witnesses: Witnesses, label: str, statement: re.Pattern[str]) -> str | None:
    value = witnesses.summary.get(label, "").strip(" .,;:")
    if not 0 < len(value) < _LONGEST_VALUE:
        match = statement.search(witnesses.narrative)
        value = match[1] if match else ""
    return capitalised(value) or None
