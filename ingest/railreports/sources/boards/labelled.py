"""The labelled values of a report's cover, of its summary, or of its table of data."""

import re

from railreports.document import Document
from railreports.document.clean import tidy
from railreports.document.passage import Passage
from railreports.names.dates import first_date
from railreports.patterns import pattern

_TABLE, _REACH, _LONGEST_ACCOUNT = 300, 40_000, 2500  # characters
_EVENT = r"(?:accident|incident|occurrence|event)"
_OF_EVENT = rf"\sof\s{{1,3}}(?:the\s{{1,3}})?{_EVENT}"
_FIELD = pattern(
    rf"""
    (?im)^\W{{0,3}}(?:\d\d?\. )?(?:
        (?P<date>{_EVENT} date|date{_OF_EVENT}|date(?: and | ?/ ?| & |, )time(?:{_OF_EVENT})?)
        |(?P<bare_date>date)
        |(?P<time>(?:{_EVENT} )?time(?:{_OF_EVENT})?)
        |(?P<location>(?:{_EVENT} )?location(?:{_OF_EVENT})?|(?:place|site){_OF_EVENT})
        |(?P<kind>(?:primary )?{_EVENT} type|event(?=:)|type{_OF_EVENT})
        |(?P<railroad>railroads?(?: owner)?(?! accident| investigation)|carriers?|transit (?:system|agency)
            |(?:owner/|rail )?(?:system )?operator)
        |(?P<killed>fatalities|deaths)
        |(?P<injured>injuries|(?:persons )?injured)
    )(?:(?P<colon> ?:)(?:[ ]{{4,}}|\s{{0,3}})|[ ]+(?=(?-i:[A-Z\d]|nil|none))|[ ]{{2,}}(?=\w))
    (?=(?P<value>[^\n:]*(?:(?<=\d):\d\d[^\n:]*)*)$)
    """,
    matches=["Location: Orrin, Ohio", "Date and Time: May 2, 1997; 5:30 p.m.", "Fatalities:\nNone", "Injuries 26"],
    rejects=["Report Date: May 2, 1997", "Location of the derailment"],
)
_DATE_LABEL = pattern(
    rf"\n[ \d.]*(?:(?i:{_EVENT}) d|D)ate\b[^\n]{{0,30}}?\s*:?\s*\d",
    matches=["\nDate and time  0840, 5 June 2019"],
    rejects=["\nThe date was 5 June"],
)
_DESCRIPTION = pattern(
    rf"(?im)^(?:(?:a |brief |short )?description(?:{_OF_EVENT})?|{_EVENT} description) ?:",
    matches=["Description: A car was hit", "A description of the\noccurrence:"],
    rejects=["Description of the track"],
)
_CONSEQUENCES = pattern(
    rf"(?im)^(?:consequences|implications|effects|casualties)(?:{_OF_EVENT})? ?:",
    matches=["Consequences of the event: None"],
    rejects=["Consequences were slight"],
)
_HARM = pattern(
    r"""
    (?i)fatal|kill|\bdie[ds]|dea[dt]|injur|hurt|hospital|casualt|victim|medical|wound
    |person|people|passenger(?! train)|driver|crew
    """,
    matches=["The driver was shaken"],
    rejects=["Two wagons of the passenger train were damaged"],
)
_NEXT_LABEL = pattern(
    rf"""
    \n(?:[A-Z][a-z]+(?: [a-z]+){{0,4}}(?i:{_OF_EVENT})? ?:(?!\d)|(?:Ca(?:us|su)al|Contributing|Systemic) factors?\b)
""",
    matches=["\nPlace of the\noccurrence: Tarn"],
    rejects=["\nAt about 10:05"],
)
_CELLS = r"((?:[ \t]+(?:\d{1,4}|-)){3,8})[ \t]*$"
_FATAL_ROW = re.compile(rf"(?m)Fatal{_CELLS}")
_INJURY_ROW = re.compile(rf"(?m)(Fatal|Non-?fatal|Serious|Minor){_CELLS}")


def labelled_values(document: Document, cover: str) -> dict[str, str]:
    """Beyond the cover, only a table that gives both the date and the place counts."""
    source, fields = document.pages.source, _fields(cover, document)
    if "date" not in fields:
        around = (
            source[max(0, one.start() - _TABLE) : one.end() + _LONGEST_ACCOUNT] for one in _DATE_LABEL.finditer(source)
        )
        tables = (_fields(text, document) for text in around)
        fields |= next((table for table in tables if table.keys() >= {"date", "location"}), {})
    consequences = " ".join(value.text for value in labelled_accounts(document)[1:])
    if consequences and not _HARM.search(consequences):  # the form asks for all of them
        fields["casualties"] = "none"
    return _injury_table(document) | fields


def labelled_accounts(document: Document) -> list[Passage]:
    """What a summary in the form of a table gives as the description and the consequences."""
    source = document.pages.source
    consequences = _CONSEQUENCES.search(source, 0, _REACH)
    start = max(0, consequences.start() - 2 * _LONGEST_ACCOUNT) if consequences else 0
    if not consequences or not (description := _DESCRIPTION.search(source, start, consequences.start())):
        return []
    values = []
    for label in (description, consequences):
        following = _NEXT_LABEL.search(source, label.end() + 2, label.end() + _LONGEST_ACCOUNT)
        values.append(document.passage(label.end(), following.start() if following else label.end() + _TABLE))
    return [value for value in values if value.spans]


def _fields(text: str, document: Document) -> dict[str, str]:
    fields: dict[str, str] = {}
    matches = {match: tidy(match["value"], document.style, 0).text for match in _FIELD.finditer(text)}
    # Without its colon, a label could be an entry of the contents: it must stand in a table with the date.
    dates = (one for one in matches if one["date"] or one["bare_date"])
    dated = [one.start() for one in dates if first_date(matches[one], document.style.country or "US")]
    for match, value in matches.items():
        if match["colon"] or any(-_TABLE < match.start() - start < 2 * _TABLE for start in dated):
            label = next(name for name, printed in match.groupdict().items() if printed)
            fields.setdefault(label, value)
    bare = fields.pop("bare_date", None)
    # A letter's "Date" is its own.
    return {"date": bare, **fields} if bare and "location" in fields else fields


def _injury_table(document: Document) -> dict[str, str]:
    """The totals of the usual table, which has a row for each degree of injury and a column for each kind of person."""
    first = _FATAL_ROW.search(document.pages.source, 0, _REACH)
    rows = _INJURY_ROW.findall(document.pages.source, first.start(), first.start() + _TABLE) if first else []
    figures = {
        degree.lower().replace("-", ""): [int(cell.replace("-", "0")) for cell in row.split()] for degree, row in rows
    }
    totals = {degree: row[-1] for degree, row in figures.items() if sum(row[:-1]) == row[-1]}
    hurt = next((names for names in (["nonfatal"], ["serious", "minor"]) if totals.keys() >= set(names)), None)
    killed = {"killed": str(totals["fatal"])} if "fatal" in totals else {}
    return killed | ({"injured": str(sum(totals[name] for name in hurt))} if hurt else {})
