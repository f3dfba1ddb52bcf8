"""What the FRA's cause codes and railroad codes stand for."""

from functools import cache, lru_cache
from typing import NamedTuple

from railreports.data_files import load_table
from railreports.names.railroads import canonical_railroad


class Cause(NamedTuple):
    mode: str  # the family itself, where the code tells no more
    family: str
    label: str


@cache
def _listed() -> dict[str, Cause]:
    return {
        code: Cause(mode, family, label)
        for family, modes in load_table("sources/fra/causes")["codes"].items()
        for mode, labels in modes.items()
        for code, label in labels.items()
    }


@lru_cache(maxsize=4096)
def cause_of(code: str) -> Cause:
    table, listed = load_table("sources/fra/causes"), _listed()
    if len(code) != 4:
        return Cause("unclassified", "unexplained", "Not a cause code")
    if code in listed:
        return listed[code]
    if (part := listed.get(code[:3])) and (vehicle := table["equipment"].get(code[3])):
        return part._replace(label=f"{part.label} ({vehicle})")
    family = table["prefixes"].get(code[:2]) or table["prefixes"].get(code[:1])
    return Cause(family or "unclassified", family or "unexplained", "A code that railcause does not list")


@lru_cache(maxsize=8192)
def railroad_name(code: str) -> str:
    """An unknown code stays a code, marked as one if it could be taken for an older road's initials."""
    code = code.upper()
    if name := load_table("sources/fra/railroads")["marks"].get(code):
        return str(name)
    return code if canonical_railroad(code) == code else f"{code} (FRA code)"


def railroad_meant(typed: str) -> str:
    """By its name or usual initials, and else by its FRA code."""
    name = canonical_railroad(typed)
    return str(load_table("sources/fra/railroads")["marks"].get(name.upper(), name))
