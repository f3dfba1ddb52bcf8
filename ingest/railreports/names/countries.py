"""Countries by their ISO 3166 codes, the nations of the United Kingdom, and the names that show each."""

import re
from collections import Counter
from functools import cache

import msgspec

from railreports.data_files import load_table

_LEAD = 3  # a country must be shown so many times as often as any other


class Country(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    names: list[str]
    people: str = ""
    regions: str = ""
    cities: str = ""
    railways: dict[str, list[str]] = {}
    nations: dict[str, "Country"] = {}


@cache
def known_countries() -> dict[str, Country]:
    return msgspec.convert(load_table("names/countries"), dict[str, Country])


def nations() -> dict[str, Country]:
    return known_countries()["GB"].nations


def country_name(code: str) -> str:
    """Of a nation too."""
    known = known_countries().get(code) or nations().get(code)
    return known.names[0] if known else code


def country_code(typed: str) -> str:
    """The code of a country's or a nation's name; anything else in capitals, as a code would be."""
    named = (known_countries() | nations()).items()
    return next((code for code, one in named if typed.lower() in map(str.lower, one.names)), typed.upper())


def railways_of(code: str) -> dict[str, list[str]]:
    return known_countries()[code].railways if code in known_countries() else {}


def _listed(names: str) -> list[str]:
    return re.split(r",\s+", names.strip()) if names else []


def _any_of(names: list[str]) -> str:
    return "|".join(re.escape(name).replace(r"\ ", r"\s") for name in sorted(names, key=len, reverse=True))


@cache
def _regions(code: str) -> re.Pattern[str]:
    whole = [known_countries()[code], *known_countries()[code].nations.values()] if code in known_countries() else []
    names = [name for one in whole for name in (*one.names, *_listed(one.regions))]
    return re.compile(
        rf"(?:County|Co\.) \w+|\w+ (?:Prefecture|County)|(?:(?:North|South|East|West|Central) )?(?:{_any_of(names)})"
    )


def is_region(name: str, country: str) -> bool:
    """Whether it names a county, a state or the whole country, and so no place."""
    return bool(_regions(country).fullmatch(name))


@cache
def _signs() -> tuple[re.Pattern[str], dict[str, str]]:
    codes: dict[str, str] = {}
    for code, country in known_countries().items():
        for one in (country, *country.nations.values()):
            railways = (name for usual, others in one.railways.items() for name in (usual, *others))
            names = (*one.names, one.people, *_listed(one.regions), *_listed(one.cities), *railways)
            codes |= dict.fromkeys(filter(None, names), code)
    return re.compile(rf"(?<!\w)(?<!New )(?:{_any_of(list(codes))})(?!\w)|\bNew\sSouth\sWales|\bNew\sZealand"), codes


def country_shown(text: str, fewest: int) -> str | None:
    """The country whose places and railways the text names far more often than any other's."""
    signs, codes = _signs()
    counts = Counter(codes[" ".join(name.split())] for name in signs.findall(text))
    (code, most), (_, second) = (*counts.most_common(2), ("", 0), ("", 0))[:2]
    return code if most >= max(fewest, _LEAD * second) else None


@cache
def _nation_signs(code: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    nation = nations()[code]
    regions, cities = _any_of([*nation.names, *_listed(nation.regions)]), _any_of(_listed(nation.cities))
    part = r"(?:(?i:north|south|east|west|mid|central)[- ]?){0,2}"
    # "Liverpool Street" is a place, but "London Road" may be anywhere, and "Kent Railway" is a company.
    alone = r"\b(?! (?:Road|Lane|Rail|Trains|Midland|Main|County Council|to )|\sand\s[A-Z])"
    return (
        re.compile(rf"(?:,|\b(?:in|at|near))\s{part}(?:{regions}|{cities}){alone}"),
        re.compile(rf"(?:,\s{part}(?:{regions})|\bin\s(?:the\s)?{part}(?:{regions}|{cities})){alone}"),
    )


def nation_shown(title: str, account: str) -> str | None:
    """The one that the title puts the accident in, or else the only one in which the account puts anything."""
    for at, text in enumerate((title, account)):
        if shown := [code for code in nations() if _nation_signs(code)[at].search(text)]:
            return None if shown[1:] else shown[0]
    return None
