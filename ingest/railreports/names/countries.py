"""Countries by their ISO 3166 codes."""

_NAMES = {
    "US": ("United States", "USA"),
    "CA": ("Canada",),
    "GB": ("United Kingdom", "UK", "Great Britain", "Britain"),
    "IE": ("Ireland",),
    "AU": ("Australia",),
    "NZ": ("New Zealand",),
}


def country_name(code: str) -> str:
    return _NAMES.get(code, (code,))[0]


def country_code(typed: str) -> str:
    """The code of a country's name; anything else in capitals, as a code would be."""
    return next((code for code, names in _NAMES.items() if typed.lower() in map(str.lower, names)), typed.upper())
