"""Plain words for the ids and column names in query results."""

from calendar import month_name
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial
from operator import itemgetter

from railcause.common.wording import capitalised
from railcause.graph.vocabulary import concepts, failure_modes, modes_under
from railreports.data_files import load_table
from railreports.names.countries import country_code, country_name, nations
from railreports.names.states import named_state
from railreports.sources import declared_sources
from railreports.sources.fra.codes import railroad_meant

SOURCES = {source.id: source.label for source in declared_sources().values()}
ACCIDENT_COLUMNS = ("id", "similar", "later", "example")
MODE_COLUMNS = ("mode", "family", "other", "cause", "effect", "coded")
_SCHEMES = {
    "role": "role", "basis": "basis", "job": "crew", "standard": "standard", "safeguard": "safeguard",
    "condition": "state", "said": "indication", "found": "indication", "function": "function", "type": "signal-type",
    "level": "hfacs", "showed": "indication", "taken_for": "indication",
}  # fmt: skip
_HEADINGS = {
    **dict.fromkeys(ACCIDENT_COLUMNS, "Accident"),
    "mode": "Cause", "other": "Other cause", "standard": "Standard rule", "said": "Witness said",
    "found": "Report finds", "quote": "The witness's account", "finding": "The report's words",
    "later_icc": "Later, ICC", "later_fra": "Later, FRA", "later_boards": "Later, boards", "book": "Rule book",
    "coded": "Coded cause", "of": "Of", "percent": "%", "rest_accidents": "In the rest", "rest_of": "Of the rest",
    "rest_percent": "% of the rest", "p": "p", "of_family": "Of that family",
    "from": "From year", "to": "To year", "distance_m": "Metres past", "example": "Example",
    "first": "First year", "last": "Last year", "train_miles": "Train-miles",
    "per_million_miles": "Per million train-miles",
    "killed_unknown": "Deaths unknown", "injured_unknown": "Injuries unknown",
    **{source.id: capitalised(source.short) for source in declared_sources().values()},
}  # fmt: skip
_FILTER_NAMES = {"from": "From", "to": "To", "id": "Accidents", "track": "Type of track", "kind": "Kind"}
_FILTER_NAMES |= {
    "causes": "All of these causes", "either": "Any of these causes", "without": "None of these causes",
    "code": "FRA code", "speed": "Highest speed in mph", "damage": "Damage in dollars", "by": "Grouped by",
    "part": "The share is of those that meet the filter",
}  # fmt: skip
_RANGES = ("killed", "injured", "damage", "speed")
_SWITCHES = {  # off, on
    "hedged": ("Without hedged causes", "With hedged causes"),
    "inferred": ("Without inferred causes", "With inferred causes"),
    "narrated": ("Without narrated causes", "With narrated causes"),
    "fault": ("Whoever was at fault", "Only its own failures"),
}


@cache
def state_names() -> dict[str, str]:
    """States, provinces and the nations of the United Kingdom, by their codes."""
    table = load_table("names/states")
    names = {code: names[0] for code, names in (table["states"] | table["provinces"]).items()}
    return names | {code: country_name(code) for code in nations()}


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


def exact_label(mode: str) -> str:
    """For a count that leaves out the modes under this one."""
    return label("mode", mode) + " (unspecified)" * (len(modes_under(mode)) > 1)


def counts_exactly(row: Mapping[str, object], column: str) -> bool:
    """Whether the row counts accidents of this column's mode alone. A comparison tells that by its label."""
    if "verdict" in row:
        return row["label"] != label(column, row[column])
    return "accidents" in row and "label" in row and column == "mode"


def heading(column: str) -> str:
    return _HEADINGS.get(column) or capitalised(column.replace("_", " "))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def unknown_in(row: Mapping[str, object], toll: str) -> str:
    """What a sum of deaths or injuries lacks, in brackets to follow it."""
    unknown = row.get(f"{toll}_unknown")
    return f" (unknown in {counted(unknown, 'accident')})" if isinstance(unknown, int) and unknown else ""


def links_in_words(accidents: int, stated: int, hedged: int) -> str:
    """What the accidents of one link rest on."""
    told = f"{stated:,} in the report's words" + (f" ({hedged:,} hedged)" if hedged else "")
    return told + (f", {accidents - stated:,} only by a rule of railroading" if accidents > stated else "")


def modes_in_words(modes: Iterable[str]) -> str:
    return capitalised(" or ".join(label("mode", mode).lower() for mode in modes))


def filter_in_words(name: str, value: object) -> str:
    """As "States: Texas, Ohio". The value is as a user gave it, and has been checked."""
    given = list(map(str, value)) if isinstance(value, list | tuple) else [str(value)]
    if name in _SWITCHES:
        return _SWITCHES[name][given[0].lower() in ("true", "yes", "1")]
    if name == "area":
        return "Area: {}° to {}° north, {}° to {}° east".format(*itemgetter(0, 2, 1, 3)(given[0].split(",")))
    if name in _RANGES:
        return f"{filter_heading(name)}: {_range_in_words(given[0])}"
    texts = given if name in ("railroad", "issuer") else [piece.strip() for text in given for piece in text.split(",")]
    words: dict[str, Callable[[str], str]] = {
        "railroad": railroad_meant, "month": lambda month: month_name[int(month)],
        "country": lambda country: country_name(country_code(country)),
        "state": lambda state: label("state", named_state(state) or state),
        **dict.fromkeys(("causes", "either", "without"), partial(label, "mode")),
    }  # fmt: skip
    shown = ", ".join(map(words.get(name, partial(label, name)), texts))
    return f"{filter_heading(name)}: {shown}"


def filter_heading(name: str) -> str:
    return _FILTER_NAMES.get(name) or heading(name)


def _range_in_words(text: str) -> str:
    low, dots, high = (f"{int(end):,}" if end.isdigit() else end for end in text.replace(" ", "").partition(".."))
    return low if not dots else f"{low} to {high}" if low and high else f"{low} or more" if low else f"{high} or less"


def filters_in_words(params: Mapping[str, object]) -> list[str]:
    return [filter_in_words(name, value) for name, value in params.items() if value not in (None, "", [], ())]
