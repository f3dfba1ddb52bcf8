"""The conditions of an accident: speeds, track, consist, crews and surroundings. What is blank or absurd is unknown."""

import re
from collections.abc import Iterable
from functools import lru_cache

from railreports.data_files import load_table
from railreports.records import Report
from railreports.sources.fra.coded import meaning
from railreports.sources.fra.rows import Row, plain_code

_FORM = load_table("sources/fra/form")
_NUMBER = re.compile(r"[-+]?(?:\d{1,9}(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?0?\d)?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[,'\s]\d{3}|\.(?!000)\d{3})+")
_SIGNALLED_METHODS = frozenset("DEFG")
_NO_NAME = frozenset({"", "0", "N/A", "NA", "NONE", "UNKNOWN", "SYSTEM"})
_TRACK_CLASSES = frozenset("123456789X")
_FASTEST, _COLDEST, _HOTTEST = 200, -70, 130


def add_conditions(report: Report, rows: list[Row]) -> None:
    """`rows` has the lead row first. What belongs to one train comes from the first row that has one."""
    lead = rows[0]
    crewed = next((row for row in rows if row.equipment), lead)
    report.speed = _within(crewed.speed, 0, _FASTEST) if crewed.equipment or _whole(crewed.speed) else None
    report.highest_speed = _max_known(_within(row.highest_speed, 0, _FASTEST) for row in rows)
    report.tons = _whole(crewed.tons) or None
    report.track_type = report.track and report.track.split()[0]
    report.track_class = next((code for row in rows if (code := plain_code(row.track_class)) in _TRACK_CLASSES), None)
    report.cars_derailed = _total(
        cell
        for row in rows
        for cell in (
            row.loads_derailed, row.empties_derailed, row.coaches_derailed, row.empty_coaches_derailed,
            row.cabooses_derailed,
        )
    )  # fmt: skip
    report.hazardous_cars = _total(row.hazardous_cars for row in rows)
    report.cars_releasing = _total(row.cars_releasing for row in rows)
    report.evacuated = _max_known(_whole(row.evacuated) for row in rows)  # each railroad reports the same people
    report.engineer_hours = _hours(crewed.engineer_hours, crewed.engineer_minutes)
    report.conductor_hours = _hours(crewed.conductor_hours, crewed.conductor_minutes)
    report.positive_alcohol_tests = _total(row.alcohol for row in rows)
    report.positive_drug_tests = _total(row.drugs for row in rows)
    report.remote_control = meaning("remote_control", crewed.remote_control)
    report.light = meaning("light", lead.light)
    report.temperature = _within(lead.temperature, _COLDEST, _HOTTEST) or None  # a blank is filed as 0
    report.milepost = None if lead.milepost.upper() in _NO_NAME else _milepost(lead.milepost)
    report.subdivision = None if lead.subdivision.upper() in _NO_NAME else " ".join(lead.subdivision.split()).title()
    report.signalled, report.operation, report.train_control = _territory(
        lead.signalling, lead.authority, lead.methods, f"{lead.adjunct_1}{lead.adjunct_2}{lead.adjunct_3}"
    )
    report.latitude, report.longitude = next(filter(None, (_point(row, report.state) for row in rows)), (None, None))


def _number(cell: str) -> float | None:
    cell = cell.replace("\N{MINUS SIGN}", "-")
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


@lru_cache(maxsize=32768)
def _integer(cell: str) -> int | None:
    number = _number(re.sub(r"\D", "", cell) if _THOUSANDS.fullmatch(cell) else cell)
    return int(number) if number is not None and number.is_integer() else None


def _within(cell: str, minimum: int, maximum: int) -> int | None:
    number = _integer(cell)
    return number if number is not None and minimum <= number <= maximum else None


def _whole(cell: str) -> int | None:
    return _within(cell, 0, 10**9)


def _max_known(numbers: Iterable[int | None]) -> int | None:
    return max((number for number in numbers if number is not None), default=None)


def _total(cells: Iterable[str]) -> int | None:
    known = [number for cell in cells if cell and (number := _whole(cell)) is not None]
    return sum(known) if known else None


@lru_cache(maxsize=4096)
def _hours(hours: str, minutes: str) -> float | None:
    whole = _within(hours, 0, 99)
    return None if whole is None else round(whole + (_within(minutes, 0, 59) or 0) / 60, 2) or None


def _milepost(cell: str) -> str | None:
    """A spreadsheet drops the zeros of "012.50", so they are dropped here too."""
    return cell if (number := _number(cell)) is None else f"{number:g}" if number else None


@lru_cache(maxsize=4096)
def _territory(
    signalling: str, authority: str, methods: str, adjuncts: str
) -> tuple[bool | None, str | None, str | None]:
    """Whether it is signalled, its method of operation and its train control, on the form of either era."""
    letters = methods.upper() if re.fullmatch(r"[A-Pa-p ]{1,20}", methods) else ""
    signalled = meaning("signalling", signalling)
    if signalled is None and not _SIGNALLED_METHODS.isdisjoint(letters):
        signalled = True
    operation = meaning("authority", authority) or _named("methods", letters)
    control = _named("adjuncts", adjuncts.upper()) or _named("controls", letters)
    return signalled, operation and operation.capitalize(), control


def _named(table: str, letters: str) -> str | None:
    return "; ".join(name for letter, name in _FORM[table].items() if letter in letters) or None


def _point(row: Row, state: str | None) -> tuple[float, float] | None:
    latitude, longitude = _number(row.latitude), _number(row.longitude)
    if not (latitude and longitude and state):
        return None
    south, north, west, east = load_table("names/state_bounds")["bounds"][state]
    is_inside = south <= latitude <= north and west <= longitude <= east
    return (round(latitude, 6), round(longitude, 6)) if is_inside else None
