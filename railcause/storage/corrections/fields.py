"""The fields that a user can fix, and how a typed value is read."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from typing import get_args

from railreports.records import Kind, Railroad

_FIRST_YEAR = 1800


def _date(text: str) -> str:
    try:
        day = date.fromisoformat(text)
    except ValueError:
        raise ValueError("a date such as 1948-03-07") from None
    if day.year < _FIRST_YEAR or day > date.today() + timedelta(days=1):  # it is already tomorrow somewhere
        raise ValueError(f"between the year {_FIRST_YEAR} and today")
    return day.isoformat()


def _time(text: str) -> str:
    if not re.fullmatch(r"([01]?[0-9]|2[0-3]):[0-5][0-9]", text):
        raise ValueError("a time on the 24-hour clock, such as 13:05")
    return text.zfill(5)


def _count(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise ValueError("a whole number")
    return int(text)


def _state(text: str) -> str:
    from railreports.names.states import named_state

    if not (code := named_state(text)):
        raise ValueError("a state's name or postal code")
    return code


def _kind(text: str) -> str:
    if text.lower() not in get_args(Kind):
        raise ValueError(f"one of {', '.join(get_args(Kind))}")
    return text.lower()


def _railroads(text: str) -> list[Railroad]:
    from railreports.names.railroads import canonical_railroad

    return [Railroad(name) for name in dict.fromkeys(map(canonical_railroad, text.split(";"))) if name]


FIELDS: dict[str, Callable[[str], object]] = {
    "date": _date,
    "time": _time,
    "place": str,
    "state": _state,
    "kind": _kind,
    "killed": _count,
    "injured": _count,
    "weather": str.lower,
    "railroads": _railroads,
    "number": _count,
    "operation": str,
    "track": str,
    "cause": str,
}


def field_value(name: str, text: str | None) -> object:
    """No text means unknown. Raises ValueError with the whole complaint."""
    if name not in FIELDS:
        raise ValueError(f"no field is named {name!r}; choose from {', '.join(FIELDS)}")
    if not text or not text.strip():
        return [] if name == "railroads" else None
    try:
        return FIELDS[name](text.strip())
    except ValueError as error:
        raise ValueError(f"{name} must be {error}, not {text!r}") from None
