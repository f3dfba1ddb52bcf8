"""Months by name."""

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


def month_named(name: str) -> int:
    """Its number, by the first three letters. Raises ValueError if they are no month's."""
    return _MONTHS.index(name[:3].lower()) + 1
