"""One row of Form 54 as the file gave it, and how the rows of one accident combine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace


class Row(Struct, frozen=True, omit_defaults=True, gc=False):
    """One railroad's report on one train or track. `columns.toml` names the column behind each field."""

    railroad: str = ""
    number: str = ""
    other_railroad: str = ""
    track_railroad: str = ""
    track_number: str = ""
    track_month: str = ""
    incident_key: str = ""
    joint: str = ""
    year: str = ""
    month: str = ""
    day: str = ""
    date: str = ""
    hour: str = ""
    minute: str = ""
    half_day: str = ""
    time: str = ""
    kind: str = ""
    station: str = ""
    county: str = ""
    state: str = ""
    weather: str = ""
    track: str = ""
    train: str = ""
    equipment: str = ""
    direction: str = ""
    speed: str = ""
    killed: str = ""
    injured: str = ""
    own_killed: str = ""  # as this railroad wrote on its form; blank for none
    own_injured: str = ""
    damage: str = ""
    accident_cause: str = ""
    cause: str = ""
    contributing: str = ""
    narrative_length: str = ""
    highest_speed: str = ""
    track_class: str = ""
    tons: str = ""
    loads_derailed: str = ""
    empties_derailed: str = ""
    coaches_derailed: str = ""
    empty_coaches_derailed: str = ""
    cabooses_derailed: str = ""
    hazardous_cars: str = ""
    cars_releasing: str = ""
    evacuated: str = ""
    engineer_hours: str = ""
    engineer_minutes: str = ""
    conductor_hours: str = ""
    conductor_minutes: str = ""
    signalling: str = ""
    authority: str = ""
    methods: str = ""
    adjunct_1: str = ""
    adjunct_2: str = ""
    adjunct_3: str = ""
    remote_control: str = ""
    light: str = ""
    temperature: str = ""
    alcohol: str = ""
    drugs: str = ""
    milepost: str = ""
    subdivision: str = ""
    latitude: str = ""
    longitude: str = ""
    url: str = ""
    narrative: tuple[str, ...] = ()  # whole, or in pieces

    @property
    def is_lead(self) -> bool:
        return plain_code(self.joint) == "1"

    @property
    def filing(self) -> tuple[str, str, bool]:
        """What an amended row shares with the one that it replaces. Joint code 3 marks a railroad's further trains."""
        return self.railroad.upper(), plain_code(self.number), plain_code(self.joint) == "3"


@dataclass
class Table:
    accidents: Mapping[str, list[Row]]  # by id
    rows: int = 0  # how many were sound
    bad_rows: list[str] = field(default_factory=list)  # "line 7: ..."
    warnings: list[str] = field(default_factory=list)  # on its columns
    miles: dict[tuple[str, int, int], int] = field(default_factory=dict)  # of Form 55: by railroad, year and month


@lru_cache(maxsize=4096)
def plain_code(value: str) -> str:
    """A code or number as it is after any spreadsheet has saved it: "7" for "007" and "7.0"."""
    digits = without_decimals(value)
    return digits.lstrip("0") or "0" if digits.isdigit() else value.upper()


def without_decimals(value: str) -> str:
    """Three zeros stay, since "7.000" may be seven thousand."""
    return value[:-3] if value.endswith(".00") else value.removesuffix(".0")


def lead_of(rows: list[Row]) -> Row:
    """The latest lead row; in an extract that lacks one, the latest row."""
    return next((row for row in rows if row.is_lead), rows[0])


def combine(earlier: list[Row], later: list[Row]) -> list[Row]:
    """The later rows, then the earlier ones that they do not replace."""
    if not earlier:
        return later
    amended = {row.filing for row in later}
    amended |= {(railroad, "", is_further) for railroad, _, is_further in amended}  # a table may lack the number
    if urls := {row.filing: row.url for row in earlier if row.url}:  # which not every kind of table has
        later = [row if row.url else replace(row, url=urls.get(row.filing, "")) for row in later]
    return later + [row for row in earlier if row.filing not in amended]
