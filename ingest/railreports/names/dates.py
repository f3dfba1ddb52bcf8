"""Dates as reports print them."""

import datetime
import re
from collections.abc import Iterator

from railreports.patterns import fragment, pattern

MONTH = r"(?i:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[A-Za-z]{0,6}\.?"
DATE = fragment(rf"""
    (?:\b\d\d?\s?(?:st|nd|rd|th)?\s(?:of\s)?{MONTH},?\s\d{{4}}  # 4 June 2018
    |\b{MONTH}\s\d\d?,?\s?\d{{4}}  # June 4, 2018
    |\b\d\d?[/.]\d\d?[/.]\d{{4}})
""")

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_YEARS = range(1880, 2100)
_DAY = r"(?P<day>\d\d?|[lI])(?i:st|nd|rd|th|d| th| nd| rd| st)?"  # "l" and "I" are a misread 1
_FORMS = (
    pattern(
        rf"\b(?P<month>{MONTH}),? ?{_DAY}\b ?[,.;]? ?(?P<year>\d{{4}})\b",
        matches=["Sept. 9th, 1931", "MAY l. 1931"],
        rejects=["May 1931"],
    ),
    pattern(
        rf"\b{_DAY} (?:(?:day )?of )?(?P<month>{MONTH}),? (?P<year>\d{{4}})\b",
        matches=["the 9th day of May, 1931", "04 June 2018"],
        rejects=["Report 7/2019 May 2019"],
    ),
    pattern(
        r"(?<![\d.])(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>(?:19|20)\d\d)\b",
        matches=["05.02.2021", "5. 2. 2021"],
        rejects=["section 4.5.2.2021"],
    ),
    pattern(
        r"(?<![\w-])(?P<year>(?:19|20)\d\d)-(?P<month>\d\d)-(?P<day>\d\d)(?![\w-])",
        matches=["2021-02-05"],
        rejects=["RO-2021-02-05"],
    ),
)
_MONTH_FIRST = pattern(
    r"\b(?P<month>\d\d?)([/-])(?P<day>\d\d?)\2(?P<year>\d{4}|[1-9]\d)\b(?!-)(?<!-\d\d-\d\d-\d\d)",
    matches=["5/2/31", "10-9-1973"],
    rejects=["train M-365-21-21-14", "5/2-31"],
)
_DAY_FIRST = pattern(
    r"(?<![\w/-])(?P<day>\d\d?)([/-])(?P<month>\d\d?)\2(?P<year>\d{4})\b",
    matches=["10/1/2024"],
    rejects=["Report PK/10/1/2024"],
)
_YEAR = pattern(
    rf"(?:\b(?:[Ii]n|of|[Ss]ince) |\b{MONTH}(?: \d\d?)?,? |\d[./])((?:19|20)\d\d)\b",
    matches=["in 1998", "June 4, 2018", "11.05.2022"],
    rejects=["engine 1998"],
)


def month_named(name: str) -> int:
    """Its number, by the first three letters. Raises ValueError if they are no month's."""
    return _MONTHS.index(name[:3].lower()) + 1


def dates_in(text: str, country: str = "US") -> Iterator[tuple[int, str]]:
    """Where each date starts, with the date as YYYY-MM-DD, in the order of the text.

    In 4/5/2010 North Americans put the month first, and others the day. Without a country, it is not read.
    """
    forms = (*_FORMS, *([_MONTH_FIRST if country in ("US", "CA") else _DAY_FIRST] if country else []))
    for match in sorted((match for form in forms for match in form.finditer(text)), key=re.Match.start):
        month, day, year = match.group("month", "day", "year")
        try:
            number = int(month) if month.isdigit() else month_named(month)
            date = datetime.date(int(year if len(year) > 2 else f"19{year}"), number, int(day) if day.isdigit() else 1)
        except ValueError:
            continue
        if date.year in _YEARS:
            yield match.start(), date.isoformat()


def years_in(text: str) -> list[str]:
    return _YEAR.findall(text)


def first_date(text: str, country: str = "US") -> str | None:
    return next((date for _, date in dates_in(text, country)), None)
