"""States and provinces, by name or by any abbreviation, to postal codes."""

import re
from functools import cache, lru_cache

from rapidfuzz.distance import Levenshtein

from railreports.data_files import load_table
from railreports.names.countries import country_code, nations

_ILLINOIS = re.compile(r"[il1]{3}")
_DIGITS = str.maketrans("015", "ols")
_SLIPS = (("rn", "m"), ("m", "in"), ("c", "e"), ("e", "c"), ("o", "e"), ("e", "o"), ("l", "i"), ("i", "l"), ("b", "h"))


def _key(printed: str) -> str:
    return re.sub(r"[^a-z0-9]", "", printed.lower())


@cache
def _codes() -> dict[str, str]:
    table = load_table("names/states")
    provinces = {_key(printed): code for code, names in table["provinces"].items() for printed in names}
    return provinces | {_key(printed): code for code, names in table["states"].items() for printed in (code, *names)}


@lru_cache(maxsize=4096)
def state_code(printed: str, *, mends: bool = True) -> str | None:
    """The postal code, or None where the text is no state or could be either of two."""
    key, codes = _key(printed), _codes()
    if _ILLINOIS.fullmatch(key):
        return "IL"
    if key.isdigit():
        return None
    key = key.translate(_DIGITS)
    if key in codes or len(key) < 3 or not mends:
        return codes.get(key)
    mended = {
        key[: slip.start()] + true + key[slip.end() :] for wrong, true in _SLIPS for slip in re.finditer(wrong, key)
    }
    found = {codes[form] for form in mended if form in codes}
    if not found and len(key) > 4:
        found = {code for form, code in codes.items() if len(form) > 4 and Levenshtein.distance(key, form) == 1}
    return found.pop() if len(found) == 1 else None


def country_of(code: str) -> str:
    return "CA" if code in load_table("names/states")["provinces"] else "GB" if code in nations() else "US"


def has_states(country: str) -> bool:
    """Whether the country's places are named with their states or provinces."""
    return country in ("US", "CA")


def named_state(typed: str) -> str | None:
    """As `state_code`, for what a user types or a label gives: there a province's bare code is meant as one."""
    code = country_code(typed)
    is_code = typed.upper() in load_table("names/states")["provinces"]
    return typed.upper() if is_code else code if code in nations() else state_code(typed)
