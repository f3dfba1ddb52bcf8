"""The trains, as far as the columns of the summary give them."""

import re

from railreports.patterns import pattern
from railreports.records import Train

_ORDINALS = {"1st": "First", "2nd": "Second", "2d": "Second", "3rd": "Third", "3d": "Third", "4th": "Fourth"}
_DIRECTION = r"(?:North|South|East|West)\b"
_NUMBER = pattern(
    rf"""
    \b(?:(?:Work|Passenger|Mail) )?Extra (?:[A-Z]{{2,4}} )?\d{{1,5}}(?:-?[A-Z]\b)?(?: {_DIRECTION})?
    |\b(?:(?:First|Second|Third|Fourth|Fifth|{"|".join(_ORDINALS)}) (?:No\. )?)?  # a section
    (?:[A-Z]{{1,4}}-)?\d{{1,5}}[A-Z]?\b
    """,
    re.IGNORECASE,
    matches=["Work Extra 718 South", "2nd No. 46", "AB-2"],
    rejects=["Extra South"],
)
_WRAPPED_DIRECTIONS = pattern(
    rf"""
    ^(.*Extra \d+) ?(:? ?Extra \d+)
    [ ]({_DIRECTION}) ?:? ({_DIRECTION})$  # the second line of both cells
    """,
    matches=["Extra 12 : Extra 34 East : West"],
    rejects=["Extra 12 East : Extra 34 West"],
)
_EQUIPMENT = pattern(
    r"""
    (?P<other>
        (?:track )?motor[- ]?(?:car|truck)|automobile|(?:school )?bus|truck
        |cut of cars|cars|(?:light |yard )?(?:engine|locomotive)(?: (?:and|with) cars)?
    )
    |(?:passenger|freight|mixed|work|baggage|mail|express|troop|milk|transfer|yard)(?:-(?!\d)[a-z]+){0,2}
    """,
    re.IGNORECASE,
    matches=["Track motor-car", "Yard engine and cars", "Mail-express"],
    rejects=["Caboose"],
)
_FIGURE = re.compile(r"\d")
_ENGINE = re.compile(r"\b\d{1,5}(?:-?[A-Z]\b)?")
_ENGINES = pattern(
    r"""
    (?:[A-Z][a-z-]+ (?:units?|motors?|locomotives?) )[^a-z]*?(?:and [^a-z]*?)?
    (?= [A-Z][a-z]|$)  # up to the next column
    |\S*\d\S*
    """,
    matches=["Diesel-electric units 70A and 70B", "412"],
    rejects=["Not known"],
)
_CONSIST = pattern(
    r"""
    (?:\d+|No) (?:[a-z-]+ ){0,2}cars?(?:(?:,| and) (?:\d )?cabooses?)?
    |Caboose
    """,
    matches=["40 loaded cars, caboose", "Caboose"],
    rejects=["Cut of cars"],
)
_SPEED = pattern(
    r"""
    \d+(?:(?:-| to )\d+)? ?m\.? ?p\.? ?h\b\.?
    |Standing|(?:Nearly |Practically )?[Ss]topped
    |Un[a-z]+  # Unknown, Undetermined
    """,
    matches=["20 to 25 m. p. h.", "Nearly stopped", "Unknown"],
    rejects=["4:20 p. m."],
)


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
