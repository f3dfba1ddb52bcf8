"""The trains, as far as the columns of the summary give them."""

import re

from railreports.records import Train

_ORDINALS = {"1st": "First", "2nd": "Second", "2d": "Second", "3rd": "Third", "3d": "Third", "4th": "Fourth"}
_DIRECTION = r"(?:North|South|East|West)\b"
_EXTRA = rf"(?:(?:Work|Passenger|Mail) )?Extra (?:[A-Z]{{2,4}} )?\d{{1,5}}(?:-?[A-Z]\b)?(?: {_DIRECTION})?"
_SECTION = rf"(?:First|Second|Third|Fourth|Fifth|{'|'.join(_ORDINALS)}) (?:No\. )?"
_NUMBER = re.compile(rf"\b{_EXTRA}|\b(?:{_SECTION})?(?:[A-Z]{{1,4}}-)?\d{{1,5}}[A-Z]?\b", re.IGNORECASE)
_WRAPPED_DIRECTIONS = re.compile(rf"^(.*Extra \d+) ?(:? ?Extra \d+) ({_DIRECTION}) ?:? ({_DIRECTION})$")
_VEHICLE = r"(?:track )?motor[- ]?(?:car|truck)|automobile|(?:school )?bus|truck"
_YARD_MOVEMENT = r"cut of cars|cars|(?:light |yard )?(?:engine|locomotive)(?: (?:and|with) cars)?"
_SERVICE = r"(?:passenger|freight|mixed|work|baggage|mail|express|troop|milk|transfer|yard)(?:-(?!\d)[a-z]+){0,2}"
_EQUIPMENT = re.compile(f"(?P<other>{_VEHICLE}|{_YARD_MOVEMENT})|{_SERVICE}", re.IGNORECASE)
_FIGURE = re.compile(r"\d")
_ENGINE = re.compile(r"\b\d{1,5}(?:-?[A-Z]\b)?")
_ENGINES = re.compile(
    r"(?:[A-Z][a-z-]+ (?:units?|motors?|locomotives?) )[^a-z]*?(?:and [^a-z]*?)?(?= [A-Z][a-z]|$)|\S*\d\S*"
)
_CONSIST = re.compile(r"(?:\d+|No) (?:[a-z-]+ ){0,2}cars?(?:(?:,| and) (?:\d )?cabooses?)?|Caboose")
_SPEED = re.compile(r"\d+(?:(?:-| to )\d+)? ?m\.? ?p\.? ?h\b\.?|Standing|(?:Nearly |Practically )?[Ss]topped|Un[a-z]+")


def read_trains(summary: dict[str, str]) -> list[Train]:
    numbers = _numbers(summary.get("train numbers", ""))
    equipment = list(_EQUIPMENT.finditer(summary.get("service", "")))
    columns = max(len(equipment), len(numbers))
    # A column for a road vehicle or a track car has no train number.
    places = [at for at, item in enumerate(equipment) if not item["other"] or len(numbers) == columns]
    if len(equipment) < len(numbers):
        places, equipment = list(range(columns)), []
    if len(numbers) != len(places):
        return [Train(number) for number in numbers]
    engines = _columns(summary.get("engines", ""), _ENGINES, columns, places)
    # Lists of units that wrap are read across the columns, and cannot be told apart again.
    if not all(_ENGINE.search(value) and value.count("unit") < 2 for value in engines.values()):
        engines = {}
    consists = _columns(summary.get("consist", ""), _CONSIST, columns, places)
    speeds = _columns(summary.get("speed", ""), _SPEED, columns, places)
    return [
        Train(
            number,
            service=equipment[at][0].lower() if equipment else None,
            engines=_ENGINE.findall(engines.get(at, "")),
            consist=consists.get(at),
            speed=speeds.get(at),
        )
        for at, number in zip(places, numbers, strict=True)
    ]


def split_train_rows(text: str, start: int, end: int) -> dict[str, tuple[int, int]]:
    """Where each row about the trains lies in a run of values without labels, which begins with the services."""
    figure = _FIGURE.search(text, start, end)
    services = list(_EQUIPMENT.finditer(text, start, figure.start() if figure else start))
    if not services or any(item["other"] for item in services):  # a column may then lack a number
        return {}
    numbers = list(_NUMBER.finditer(text, services[-1].end(), end))[: len(services)]
    if not numbers:
        return {}
    after = numbers[-1].end()
    rows = {
        "service": services,
        "train numbers": numbers,
        "consist": list(_CONSIST.finditer(text, after, end)),
        "speed": list(_SPEED.finditer(text, after, end)),
    }
    spans = {name: (cells[0].start(), cells[-1].end()) for name, cells in rows.items() if cells}
    return spans | ({"engines": (after, spans["consist"][0])} if "consist" in spans else {})


def _numbers(value: str) -> list[str]:
    numbers: list[str] = []
    for printed in _NUMBER.findall(_WRAPPED_DIRECTIONS.sub(r"\1 \3 \2 \4", value[:200])):
        words = [
            _ORDINALS.get(word, word.title() if word.isalpha() and len(word) > 3 else word) for word in printed.split()
        ]
        if not any(printed in number.split() and "Extra" in number for number in numbers):  # its engine's number
            numbers.append(" ".join(word for word in words if word != "No."))
    return numbers


def _columns(value: str, shape: re.Pattern[str], columns: int, places: list[int]) -> dict[int, str]:
    """The value of each column, or nothing where the columns cannot be told apart."""
    value = value[:300]
    if not value:
        return {}
    cells = [cell.strip(" ,;") for cell in value.split(":")]
    if len(cells) != columns:
        cells = shape.findall(value)
    if len(cells) == columns:
        return dict(enumerate(cells))
    return dict(zip(places, cells, strict=True)) if len(cells) == len(places) else {}
