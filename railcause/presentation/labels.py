"""Plain words for the ids and column names in query results."""

from functools import cache

from railcause.graph.vocabulary import concepts, failure_modes
from railcause.wording import capitalised
from railreports.names.countries import country_name
from railreports.sources import declared_sources
from railreports.tables import load_table

SOURCES = {source.id: source.label for source in declared_sources().values()}
ACCIDENT_COLUMNS = ("id", "similar", "later")
MODE_COLUMNS = ("mode", "family", "other", "cause", "effect", "coded")
_SCHEMES = {
    "role": "role", "basis": "basis", "job": "crew", "standard": "standard", "safeguard": "safeguard",
    "condition": "state", "said": "indication", "found": "indication", "function": "function", "type": "signal-type",
    "level": "hfacs",
}  # fmt: skip
_HEADINGS = {
    **dict.fromkeys(ACCIDENT_COLUMNS, "Accident"),
    "mode": "Cause", "other": "Other cause", "standard": "Standard rule", "said": "Witness said",
    "found": "Report finds", "quote": "The witness's account", "finding": "The report's words",
    "later_icc": "Later, ICC", "later_fra": "Later, FRA", "later_boards": "Later, boards", "book": "Rule book",
    "coded": "Coded cause",
    "from": "From year", "to": "To year",
}  # fmt: skip


@cache
def state_names() -> dict[str, str]:
    """States and provinces by postal code."""
    table = load_table("names/states")
    return {code: names[0] for code, names in (table["states"] | table["provinces"]).items()}


def label(column: str, value: object) -> str:
    """A cell of a library query in words. Whatever is no id stays as it is."""
    text = "" if value is None else str(value)
    if column in ("source", "state"):
        return (SOURCES if column == "source" else state_names()).get(text, text)
    if column == "country":
        return country_name(text)
    if column == "level" and text in concepts("level"):  # of a finding; any other is an HFACS level
        return concepts("level")[text].label
    known = failure_modes() if column in MODE_COLUMNS else concepts(_SCHEMES[column]) if column in _SCHEMES else {}
    return known[text].label if text in known else text


def heading(column: str) -> str:
    return _HEADINGS.get(column) or capitalised(column.replace("_", " "))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
