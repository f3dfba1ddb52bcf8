"""Finds a board's title, the labelled values of its cover, and its summary."""

import re

from railreports.document import Document
from railreports.document.boundaries import sentences_of
from railreports.document.clean import tidy
from railreports.document.front import Front
from railreports.document.outline import Title, outline
from railreports.document.passage import Passage, clipped
from railreports.document.style import compiled
from railreports.names.dates import DATE, first_date
from railreports.patterns import pattern
from railreports.sources.profiles import Header

FRONT = 8000  # characters

_TABLE, _SUMMARY_REACH, _LONGEST_SECTION, _LONGEST_NARRATIVE = 300, 40_000, 3000, 12_000
_PREFACE_REACH = 15_000
_FEWEST_WORDS = 12  # of a paragraph of prose
_TELLS_EVENT = pattern(
    r"\b(?:colli[ds]|derail|struck|occurred|injur|killed|[ap]\.m\.|hrs|[Aa]t \D{0,14}\d{4})",
    matches=["two trains collided", "at about 0515"],
    rejects=["An underlying cause was poor planning."],
)
_PUBLICATION_DATE = pattern(
    rf"""
    (?i)\b(?P<word>adopted|published|issued|released|revised|report date|publication date)
    (?: on)?:?\s{{0,3}}{DATE}
    """,
    matches=["Adopted: March 14, 1974", "Published 3 May 2019"],
    rejects=["Accident Date: 4/4/1991"],
)
_NO_PART_OF_TITLE = pattern(
    r"""
    (?i)^\W*(?:date )?(?:adopted|published|issued|released|revised)\W*$
    |washington,? d\.? ?c\.? \d{5}|\d\. washington,? d\.? ?c  # the board's address
    """,
    matches=["Date Adopted", "Washington, D.C. 20594"],
    rejects=["Washington, D.C.", "Hazardous materials released"],
)
_OPENS_ACCOUNT = pattern(
    r"(?:Abstract|Synopsis): |(?:At|About|Shortly)\b.{0,30}\d[:.]\d\d|On (?:\w+day|\w+ \d|\d\d? [A-Z])",
    matches=["About 2:10 p.m., a train", "On May 5, 1975"],
    rejects=["On the Alder Valley Railway"],
)
_FIELD = pattern(
    r"""
    (?im)^\W{0,3}(?:
        (?P<date>(?:accident|occurrence|event) date|date of (?:the )?accident|date(?: and |/| & )time)
        |(?P<bare_date>date)
        |(?P<time>time(?: of accident)?)
        |(?P<location>(?:accident )?location)
        |(?P<kind>accident type|type of accident)
        |(?P<railroad>railroads?(?: owner)?(?! accident| investigation)|carriers?|transit (?:system|agency)
            |(?:owner/|rail )?(?:system )?operator)
        |(?P<killed>fatalities|deaths)
        |(?P<injured>injuries|(?:persons )?injured)
    )(?:(?P<colon> ?:)\s{0,3}|[ ](?=(?-i:[A-Z\d])))
    (?=(?P<value>[^\n:]*(?:(?<=\d):\d\d[^\n:]*)?)$)
    """,
    matches=["Location: Orrin, Ohio", "Date and Time: May 2, 1997; 5:30 p.m.", "Fatalities:\nNone", "Injuries 26"],
    rejects=["Report Date: May 2, 1997", "Location of the derailment"],
)
_CELLS = r"((?:[ \t]+(?:\d{1,4}|-)){3,8})[ \t]*$"
_FATAL_ROW = re.compile(rf"(?m)Fatal{_CELLS}")
_INJURY_ROW = re.compile(rf"(?m)(Fatal|Non-?fatal|Serious|Minor){_CELLS}")
_NARRATIVE_END = pattern(
    r"""
    (?im)^[#*\d. ]*(?:
        (?:key facts and )?analysis|the investigation|findings|conclusions
        |(?:previous|other|similar|related) (?:\w+ ){0,2}(?:occurrence|accident|incident|event)s\b.{0,40}
    )[* ]*$
    """,
    matches=["2.0 Analysis", "Previous occurrences of a similar character"],
    rejects=["Analysis of the rail showed a crack."],
)


def find_front(document: Document, head: str, header: Header) -> Front:
    """`head` is the start of the text."""
    cover = _PUBLICATION_DATE.sub(r"\g<word>", head)
    sections = [_section(document, heading) for heading in header.summary]
    if not _TELLS_EVENT.search(" ".join(passage.text for passage in sections[0])):  # its heading is lost or astray
        later = [section[0].spans[0][0] for section in sections if section]
        sections[0] = _opening(document, min(later) if later else None) or sections[0]
    accounts = [section for section in sections if section]
    return Front(
        title=_title(document, cover, header),
        fields=_injury_table(document) | _fields(cover),
        accounts=[_sentences(account) for account in accounts],
        parties=_sentences(_section(document, header.parties)),
        start=accounts[0][0].spans[0][0] if accounts else 0,
        find_narrative=lambda: _narrative(document, accounts[0][0].spans[0][0]) if accounts else "",
    )


def _title(document: Document, cover: str, header: Header) -> str:
    """A match that runs on into prose ends where that begins."""
    title = next((match["title"] for written in header.title if (match := compiled(written).search(cover))), "")
    lines = [tidy(line, document.style, 0).text for line in title.split("\n") if line.strip()]
    prose = next(
        (at for at, line in enumerate(lines) if (at or ":" in line[:12]) and _OPENS_ACCOUNT.match(line)), len(lines)
    )
    return "\n".join(line for line in lines[:prose] if not _NO_PART_OF_TITLE.search(line))


def _fields(cover: str) -> dict[str, str]:
    fields: dict[str, str] = {}
    matches = list(_FIELD.finditer(cover))
    # Without its colon, a label could be an entry of the contents: it must stand in a table with the date.
    dated = [one.start() for one in matches if (one["date"] or one["bare_date"]) and first_date(one["value"])]
    for match in matches:
        if match["colon"] or any(abs(match.start() - start) < _TABLE for start in dated):
            label = next(name for name, printed in match.groupdict().items() if printed)
            fields.setdefault(label, match["value"].strip())
    bare = fields.pop("bare_date", None)
    # A letter's "Date" is its own.
    return {"date": bare, **fields} if bare and "location" in fields else fields


def _injury_table(document: Document) -> dict[str, str]:
    """The totals of the usual table, which has a row for each degree of injury and a column for each kind of person."""
    first = _FATAL_ROW.search(document.pages.source, 0, _SUMMARY_REACH)
    rows = _INJURY_ROW.findall(document.pages.source, first.start(), first.start() + _TABLE) if first else []
    figures = {
        degree.lower().replace("-", ""): [int(cell.replace("-", "0")) for cell in row.split()] for degree, row in rows
    }
    totals = {degree: row[-1] for degree, row in figures.items() if sum(row[:-1]) == row[-1]}
    hurt = next((names for names in (["nonfatal"], ["serious", "minor"]) if totals.keys() >= set(names)), None)
    killed = {"killed": str(totals["fatal"])} if "fatal" in totals else {}
    return killed | ({"injured": str(sum(totals[name] for name in hurt))} if hurt else {})


def _sentences(paragraphs: list[Passage]) -> list[str]:
    return [sentence for paragraph in paragraphs for sentence in sentences_of(paragraph.text)]


def _section(document: Document, heading: str) -> list[Passage]:
    """The paragraphs under the first such heading that has prose under it, and so is not in the contents."""
    written, position = rf"[#* \t]*(?:(?:\d[\d.]*|[IVX]+\.)[ \t]+)?(?:{heading})[* \t]*(?::|$)", 0
    while match := document.find_line(written, position, _SUMMARY_REACH):
        position = match.end()
        if paragraphs := _prose(document, position):
            return paragraphs
    return []


def _prose(document: Document, start: int) -> list[Passage]:
    paragraphs: list[Passage] = []
    for count, part in enumerate(outline(document, start)):
        if isinstance(part, Title):
            if count:
                break
            continue  # a sub-heading directly under the heading
        passage = Passage(document, clipped(part.all_spans(), start, start + _LONGEST_SECTION))
        if not passage.spans or (not paragraphs and not re.search(r"(?:[a-z)]|[a-z] \d{4})\.(?: |$)", passage.text)):
            break
        paragraphs.append(passage)
    return paragraphs


def _opening(document: Document, before: int | None) -> list[Passage]:
    """The first paragraph that tells of an accident. Ahead of a headed account, it must open with a time or a date."""
    for line in document.pages.lines(0, FRONT if before is None else min(before, _PREFACE_REACH)):
        words = line.text.split()
        is_prose = before is None and len(words) >= _FEWEST_WORDS and sum(map(str.islower, words)) > len(words) / 2
        if is_prose or _OPENS_ACCOUNT.match(line.text.lstrip("0123456789. ")):
            paragraphs = _prose(document, line.start)
            if _TELLS_EVENT.search(" ".join(_sentences(paragraphs)[:3])):
                return paragraphs
    return []


def _narrative(document: Document, start: int) -> str:
    """From the summary up to the analysis, or to the account of other accidents."""
    end = _NARRATIVE_END.search(document.pages.source, start, start + _LONGEST_NARRATIVE)
    return document.passage(start, end.start() if end else start + _LONGEST_NARRATIVE).text
