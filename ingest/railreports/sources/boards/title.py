"""Finds a report's title on its cover."""

import re

from railreports.document import Document
from railreports.document.clean import tidy
from railreports.document.style import compiled
from railreports.names.dates import DATE
from railreports.patterns import pattern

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
OPENS_ACCOUNT = pattern(
    r"(?:Abstract|Synopsis): |(?:At|About|Shortly)\b.{0,30}\d[:.]\d\d|On (?:\w+day|\w+ \d|\d\d? [A-Z])",
    matches=["About 2:10 p.m., a train", "On May 5, 1975"],
    rejects=["On the Alder Valley Railway"],
)
_IMPRINT = pattern(
    r"""
    (?i)^\W*(?:(?:rail(?:way|road)?|local|accident|incident|occurrence|investigation|inquiry|safety|transport|final|interim
        |provisional|summary|report|of|the|and|(?-i:[A-Z]{3,5}))\b\W*)+(?:(?:no|number)\b.*|[\w/:.-]*\d[\w/:.-]*)?$
    |^(?:report|reference|file|case)\b.{0,12}\d|www\.|https?:|@|©|^\[|XX-|^ministry|^translation|^final\b.{0,3}\d|^\W*\d{1,3}\W*$
    |\b(?:adopted|published|issued|released)\b
    |\binvestigati\w+ (?:unit|body|board|branch|commission|authority|agency|department)
    |with a view to|commiss?ion (?:on|for)\b|pursuant to|in accordance with|\bregulations?\b|\bdirective\b
    |official journal
    |reporting structure
    """,
    matches=["Rail Occurrence Investigation", "Final report RO-2012-011", "REPORT No. TARN 06/2022"],
    rejects=["Railway accident at Tarn", "Derailment"],
)
_EVENT = pattern(
    r"""
    (?i)derail|colli[ds]|accident|incident|occurrence|struck|\bstrike|fatal|injur|near.(?:miss|hit)|runaway|\bfire\b|signal
    |failure|irregularit|collapse|exceed|overrun|\btra(?:in|m)s?\b|crossing|wagon|locomotive
    """,
    matches=["Runaway of two wagons"],
    rejects=["Government of Tarnland"],
)
_DATE_LEADS = pattern(
    rf"(?i)(?:occurr\w+|took place)\s+(?:at \S+ )?on\s+{DATE}",
    matches=["that occurred on 5 May 2021"],
    rejects=["Derailment at Tarn on 5 May 2021"],
)
_SMALL_WORD = re.compile(r"(?<!^)\b(?:At|Near|In|On|Of|The|And|Between|With|An?|By)(?= )")
_NUMBERED = re.compile(r"(?i)^(?:final )?(?:report|inquiry) [\w/-]*\d: ")
_NAME_AT_LINE_END = pattern(
    r"\b(?!(?:at|near|of|the|and|on|in|to|by|with|between|an?|over|into|from)\n)(\w+)\n(?=([^\Wa-z\d]\w+))",
    matches=["at Tarn\nOtago"],
    rejects=["derailment at\nTarn"],
)
_COVER_LINES, _TITLE_LINES, _UNDATED_LINES = 30, 7, 3


def without_publication_dates(head: str) -> str:
    return _PUBLICATION_DATE.sub(r"\g<word>", head)


def find_title(document: Document, cover: str, patterns: tuple[str, ...], issuer: str) -> str:
    """By a profile's patterns, if it has any. A match that runs on into prose ends where that begins."""
    matched = (match["title"] for written in patterns if (match := compiled(written).search(cover)))
    title = next(matched, "") if patterns else _by_its_words(cover, issuer, document.source)
    lines = [tidy(line, document.style, 0).text for line in title.split("\n") if line.strip()]
    prose = next(
        (at for at, line in enumerate(lines) if (at or ":" in line[:12]) and OPENS_ACCOUNT.match(line)), len(lines)
    )
    return "\n".join(line for line in lines[:prose] if not _NO_PART_OF_TITLE.search(line))


def _by_its_words(cover: str, issuer: str, source: str) -> str:
    """The lines from the first that tells of an event to the one with its date, less those that every cover has."""
    printed = [_NUMBERED.sub("", line.strip(" *#\ufeff")) for line in cover.splitlines() if line.strip(" \ufeff")][
        :_COVER_LINES
    ]
    if not printed or OPENS_ACCOUNT.match(printed[0]):
        return ""  # an abstract
    own = [
        _in_sentence_case(line) for line in printed if line.lower() not in issuer.lower() and not _IMPRINT.search(line)
    ]
    told = next((at for at, line in enumerate(own) if _EVENT.search(line)), len(own))
    dated = [at for at in range(len(own)) if re.search(DATE, " ".join(own[max(0, at - 1) : at + 1]))]
    if (last := next((at for at in dated if told <= at < told + _TITLE_LINES), None)) is None:
        last = next((at for at in dated if 0 < at < min(told, _TITLE_LINES)), None)
        return _joined(
            own[max(0, last - _UNDATED_LINES) : last + 1] if last else own[told : told + _UNDATED_LINES], source
        )
    if _DATE_LEADS.search(" ".join(own[told : last + 1])):
        return " ".join(own[told : last + 3])
    return _joined(own[told - (told > 0 and own[told][0].islower()) : last + 1], source)


def _joined(lines: list[str], source: str) -> str:
    """A line that ends in a name ends a part of the title, unless the name runs on, as the text shows."""

    def joint(names: re.Match[str]) -> str:
        return names[0] if names[1][0].isupper() and f"{names[1]} {names[2]}" in source else f"{names[1]},\n"

    return _NAME_AT_LINE_END.sub(joint, "\n".join(lines)).replace(" | ", ", ").replace(" ,", ",")


def _in_sentence_case(line: str) -> str:
    return _SMALL_WORD.sub(lambda word: word[0].lower(), line.title() if line.isupper() else line)
