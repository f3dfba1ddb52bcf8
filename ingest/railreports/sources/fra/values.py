"""Dates, times, amounts and keys, however they were saved. `BadRow` is raised where a value would be a guess."""

import datetime
import re
from contextlib import suppress
from functools import lru_cache

from railreports.names.dates import month_named
from railreports.patterns import pattern
from railreports.sources.fra.rows import Row, plain_code, without_decimals

_FIRST_YEAR = 1975
_AMOUNT = pattern(
    r"""
    \$?\s*
    (\d{1,3}(?:[,.'’\s]\d{3})+|\d{1,12})  # with any country's mark for thousands, or none
    (?:[.,]\d\d?)?  # cents
    (?:\s*\$)?
    """,
    re.ASCII,
    matches=["$12,500.00", "12 500,00 $"],
    rejects=["$ -"],
)
_POWER = re.compile(r"\d(?:\.(?P<places>\d{1,15}))?(?P<e>[eE])\+?(?P<power>0?\d|1[01])", re.ASCII)
_CLOCK = pattern(
    r"""
    (\d\d?):(\d\d?)
    (?::\d\d(?:\.\d+)?)?  # seconds
    \s*(?:([AP])\.?\s?M?\.?)?
    """,
    re.IGNORECASE,
    matches=["4:05 p.m.", "16:05:00"],
    rejects=["1605"],
)
_TIME_IN_DATE = re.compile(r"[T\s,]+\d\d?:\d\d.*")
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E[+-]\d+")
_KEY = re.compile(r"(.+)((?:19|20)\d\d(?:0[1-9]|1[0-2]))")
_PADDING = re.compile(r"^([A-Z]+)0+(?=\d+$)")
_UNSAFE = re.compile(r"[^A-Z0-9-]")


class BadRow(ValueError):
    pass


@lru_cache(maxsize=1024)
def amount(value: str, what: str) -> int | None:
    """A whole number of people, dollars or miles."""
    if not value:
        return None
    if value.isdecimal() and len(value) <= 12:
        return int(value)
    if power := _POWER.fullmatch(value):
        # R writes 100000 as 1e+05, and loses nothing. A spreadsheet writes 1.23E+06 for a number that it has rounded.
        if power["e"] == "E" and len(power["places"] or "") < int(power["power"]):
            raise BadRow(f"a spreadsheet may have rounded {what} to {value}; use the file as downloaded")
        if float(value).is_integer():
            return int(float(value))
    if not (match := _AMOUNT.fullmatch(value.replace("\xa0", " ").replace("\u202f", " "))):
        raise BadRow(f"{what} is {value[:40]!r}, which is no whole number")
    return int(re.sub(r"\D", "", match[1]))


def printed_time(row: Row) -> str:
    return row.time or (f"{row.hour}:{row.minute:0>2} {row.half_day}".strip() if row.hour else "")


def time_of(row: Row) -> str | None:
    return _time(row.time or f"{plain_code(row.hour)}:{plain_code(row.minute)} {row.half_day or '?'}")


@lru_cache(maxsize=8192)
def _time(printed: str) -> str | None:
    if not (match := _CLOCK.fullmatch(printed)):
        return None
    hour, minute, half = int(match[1]), int(match[2]), (match[3] or "").upper()
    if minute > 59 or hour not in (range(1, 13) if half else range(24)):
        return None
    return f"{hour % 12 + 12 * (half == 'P') if half else hour:02}:{minute:02}"


def date_of(row: Row) -> str:
    return _date(row.year, row.month, row.day, row.date, row.incident_key[-2:])


@lru_cache(maxsize=32768)
def _date(year: str, month: str, day: str, printed: str, key_month: str) -> str:
    """From the year, month and day columns; failing those, from the date column, with their help."""
    if year and month and day:
        dates = real_dates([(plain_code(year), plain_code(month), plain_code(day))])
        printed = f"year {year}, month {month}, day {day}"
    elif not printed:
        raise BadRow("the date is missing")
    else:
        dates = real_dates(_readings(printed))
    if len(dates) > 1:
        month = plain_code(month or ("" if day else key_month))
        dates = {d for d in dates if month in ("", str(d.month)) and plain_code(day) in ("", str(d.day))} or dates
    if len(dates) > 1:
        raise BadRow(f"the date {printed[:40]!r} can be read in two ways; write it as YYYY-MM-DD")
    if not dates:
        raise BadRow(f"{printed[:60]!r} is no date")
    return dates.pop().isoformat()


def _readings(printed: str) -> list[tuple[str, str, str]]:
    """Each year, month and day that a date could mean."""
    match re.findall(r"\d+|[a-z]{3,}", _TIME_IN_DATE.sub("", printed).lower()):
        case [serial] if serial.isdecimal() and len(serial) == 5:
            date = _SPREADSHEET_EPOCH + datetime.timedelta(int(serial))
            return [(str(date.year), str(date.month), str(date.day))]
        case [digits] if len(digits) == 8:
            return [(digits[:4], digits[4:6], digits[6:])]
        case [year, month, day] if len(year) == 4 and year.isdigit():
            return [(year, month, day)]
        case [first, second, year]:
            return [(year, first, second), (year, second, first)]
    return []


def real_dates(readings: list[tuple[str, str, str]]) -> set[datetime.date]:
    dates = set()
    for year, month, day in readings:
        with suppress(ValueError, OverflowError):
            full_year = int(year) if len(year) > 2 else _FIRST_YEAR + (int(year) - _FIRST_YEAR) % 100
            month_number = month_named(month) if month.isalpha() else int(month)
            if 1900 < full_year < 2100:
                dates.add(datetime.date(full_year, month_number, int(day)))
    return dates


def incident_key(row: Row) -> str:
    """The track owner's code, its number for the accident, the year and the month; else the reporter's own."""
    date = date_of(row)
    if row.incident_key:
        if not _KEY.fullmatch(row.incident_key):
            raise BadRow(f"the incident key {row.incident_key[:40]!r} does not end in a year and a month")
        return row.incident_key.upper()
    railroad, number, month = row.railroad, row.number, date[5:7]
    if row.track_number:
        railroad, number, month = row.track_railroad, row.track_number, plain_code(row.track_month) or month
    if not number or not row.railroad:
        raise BadRow("the railroad or its accident number is missing")
    if _ROUNDED.fullmatch(number):
        raise BadRow(f"a spreadsheet has rounded the accident number to {number}; use the file as downloaded")
    if not (month.isdecimal() and len(month) <= 2 and int(month) <= 12):
        raise BadRow(f"the track owner's month is {month[:40]!r}")
    return f"{railroad}{without_decimals(number)}{date[:4]}{month:0>2}".upper()


def report_key(row: Row) -> str:
    """Names a railroad's own report, which stays the same when an amendment gives its accident another key."""
    return f"{row.railroad.upper()} {plain_code(row.number) or row.incident_key} {date_of(row)}"


def without_padding(key: str) -> str:
    """The key as it is once a spreadsheet has dropped the number's leading zeros."""
    return _PADDING.sub(r"\1", key[:-6]) + key[-6:]


def accident_id(key: str) -> str:
    return f"fra-{_UNSAFE.sub(lambda char: f'_{ord(char[0]):02x}', key[:-6])}-{key[-6:]}"
