"""The date, time and place."""

import datetime
import re

from railreports.names.months import month_named
from railreports.names.states import state_code
from railreports.sources.boards.header.front import Front

_CLOCK = re.compile(
    r"(?i)\b(?:at|about|around|approximately) (?:(?P<hour>\d\d?)[:.](?P<minute>\d\d) ?(?:(?P<half>[ap])\.? ?m\b"
    r"|h(?:ou)?rs)"
    r"|(?P<both>\d{4})(?=,| hours| (?:\w+ )?(?:daylight|standard) | [A-Z][SD]T\b))"
)
_SMALL_WORD = re.compile(r"(?<=[- ])(?:De|Du|Des|Sur|On|Upon|Of|And)(?=[- ])")
_NOT_A_PLACE = re.compile(r"(?i)\b(?:railway|railroad|tramway|line|train|company|signals?|wagons?)\b|\d{3}")


def read_date(front: Front, warnings: list[str]) -> str | None:
    dates = [date for match in front.matches(front.profile.header.date) if (date := _iso(match["date"]))]
    if len(dates) > 1 and dates[0] not in dates[1:] and dates[0] not in _dates_in_summary(front):
        warnings.append(f"date printed as both {dates[0]} and {dates[1]}")
    return dates[0] if dates else None


def _dates_in_summary(front: Front) -> set[str | None]:
    return set(map(_iso, front.profile.pattern("{date}").findall(front.summary)))


def _iso(printed: str) -> str | None:
    """A date in figures alone has its month first: only the NTSB prints such."""
    numbers, month = [int(number) for number in re.findall(r"\d+", printed)], re.search(r"[A-Za-z]{3,}", printed)
    try:
        return datetime.date(numbers[-1], month_named(month[0]) if month else numbers[0], numbers[-2]).isoformat()
    except ValueError:
        return None


def read_time(front: Front) -> str | None:
    """From the summary's first sentence, if that gives just one time."""
    clocks = list(_CLOCK.finditer(front.accounts[0][0])) if front.accounts else []
    if len(clocks) != 1:
        return None
    clock = clocks[0]
    hour, minute = divmod(int(clock["both"]), 100) if clock["both"] else (int(clock["hour"]), int(clock["minute"]))
    if clock["half"]:
        hour = hour % 12 + 12 * (clock["half"].lower() == "p")
    return f"{hour:02}:{minute:02}" if hour < 24 and minute < 60 else None


def read_location(front: Front) -> tuple[str | None, str | None]:
    header = front.profile.header
    found = [
        (place, _state(match.groupdict().get("state")))
        for match in front.matches(header.place)
        if (place := _place(front, match["place"]))
    ]
    # A summary also names where the trains came from; a place counts there if the title or the record agrees.
    agreed = (one for one in found if sum(one[0].lower() == other.lower() for other, _ in found) > 1 and one[1])
    place, state = next(agreed, found[0] if found else (None, None))
    return place, state or next((_state(match["state"]) for match in front.matches(header.state)), None)


def _state(printed: str | None) -> str | None:
    return state_code(printed) if printed else None


def _place(front: Front, printed: str) -> str | None:
    place = front.profile.pattern(front.profile.header.not_place).sub("", " ".join(printed.split())).strip(" ,-")
    if not place[:1].isupper() or _NOT_A_PLACE.search(place.removesuffix(" line")):
        return None
    return _SMALL_WORD.sub(lambda word: word[0].lower(), place.title()) if place.isupper() else place
