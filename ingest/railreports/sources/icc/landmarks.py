"""The fixed phrases by which a report's parts are found in flat text."""

import re

from railreports.names.dates import MONTH
from railreports.patterns import fragment, pattern
from railreports.records import Section

# Loose, since OCR mangles months and figures.
_ANY_DATE = fragment(r"""
    (?:[A-Z]\w{2,9}[.,]? \w{1,4} ?[,.;]? ?\d\w{3}  # June 4, 1918
    |\d{1,2} [A-Z]\w{2,8},? \d{4}  # 4 June 1918
    |\d\d?[/-]\d\d?[/-]\d{2,4})
""")
MISHAP = r"(?i:collision|collided|derail|accident|struck|explo|wreck|sideswip|ran into|runaway)"
OPENING = pattern(
    rf"""
    \b(?:
        (?:On|(?:At|About|Shortly|Early)\b[^;]{{0,50}}? on) (?:the \w+ of |[A-Z][a-z]{{2,5}}day,? )?
        {_ANY_DATE}(?=.{{0,260}}?{MISHAP})
        |(?:\w{{2}} {_ANY_DATE}\W{{1,3}})?  # with "On" misread
        [Tt]here (?:was|occurred) (?=.{{0,40}}?{MISHAP})
    )
    """,
    matches=["At dawn on Monday, June 4, 1928, two trains collided", "0n June 4, 1928, there was a derailment"],
    rejects=["On June 4, 1928, a hearing was held"],
)
SALUTATION = re.compile(r"To (?i:the Commission)\b\W?|Commissioner ?:")

_HEADINGS: dict[Section, str] = {
    "opening": r"S(?i:ynopsis)",
    "location": r"""
        L(?i:ocation (?:of (?:the )?accidents? )?(?:and|&)[ -]methods? of operations?)
        |M(?i:ethod of operation)
        |B(?i:ackground)
        |A(?i:pplicable (?:operating )?rules)
    """,
    "evidence": r"S(?i:ummary of (?:the )?(?:evidence|testimony)|tatements of (?:employees|witnesses))",
    "inspection": r"""
        O(?i:bservations? of (?:the )?commission\W?s inspectors?)
        |P(?i:ost[- ]?accident (?:examinations?|investigations?|inspections?)(?: and tests)?)
    """,
    "discussion": r"D(?i:(?:escription and d)?iscussion)|C(?i:onclusions)|F(?i:indings?)|A(?i:nalysis)",
    "description": r"""
        D(?i:escription(?: of (?:the )?accidents?)?)
        |The Accident|THE ACCIDENT
        |C(?i:asualties)|D(?i:amages)
        |C(?i:ircumstances (?:prior to|involved in|of) (?:the )?accident)
    """,
    "cause": r"""
        (?:P(?i:robable cause)|C(?i:ause))(?i:s?(?: of (?:the )?accident)?)
        |C(?i:onclusion)
    """,
    "recommendation": r"R(?i:ecommendations?)",
}
_NAMED_HEADINGS = "|".join(f"(?P<{name}>{written})" for name, written in _HEADINGS.items())
HEADING = pattern(
    rf"""
    \b(?=[A-T])  # the headings' initials, for speed
    (?:
        (?:{_NAMED_HEADINGS})\b[.:,;]?
        (?= ["“]?[A-Z]| \(?\d{{1,2}}[.)] | ?$)  # what follows starts a sentence or a numbered item
        |(?P<closing>(?=Dated at Washington|Respectfully submitted|By the Commission[,.]))
    )
    """,
    matches=["SUMMARY OF EVIDENCE The fireman", "Findings: 1. The brakes", "Respectfully submitted"],
    rejects=["Discussion with the crew followed", "the cause. The fireman"],
)

_NUMBERS = r"(?:numbers?|nos?\b)"
_LABELS = {
    "railroad": r"R(?i:ailroads?|ailways?)|C(?i:arriers?)",
    "date": r"D(?i:ate)",
    "location": r"L(?i:ocation)(?! (?i:of acc|and meth))|P(?i:lace)(?=:)",
    "kind": r"(?:K(?i:ind)|T(?i:ype))(?i:\W? of accidents?)|A(?i:ccident type)(?=:)",
    "service": r"(?:T(?i:rains?)|E(?i:quipment))(?i: involved)",
    "train numbers": rf"T(?i:rains? {_NUMBERS})",
    "engines": rf"(?:E(?i:ngines?)|L(?i:ocomotives?)|M(?i:otors?))(?i: {_NUMBERS}|(?=:))",
    "consist": r"C(?i:onsists?)",
    "speed": r"E(?i:stimated speeds?)|S(?i:peeds?)",
    "operation": r"(?:M(?i:ethod of o)|O)(?i:peration)",
    "track": r"T(?i:racks?)(?! (?i:motor))",
    "highway": r"(?:H(?i:ighway)|S(?i:treet))(?=:| Tangent)",
    "weather": r"W(?i:eather)",
    "time": r"T(?i:ime)(?![- ](?i:table))",
    "casualties": r"C(?i:asualties|asualty)",
    "cause": r"P(?i:robable cause)|C(?i:auses?)",
    "recommendation": r"R(?i:ecommendations?)",
}
LABEL_NAMES = tuple(_LABELS)
# The group that matched, `lastindex`, counts from 1 in LABEL_NAMES.
LABEL = pattern(
    rf"""
    \b(?:{"|".join(f"({written})" for written in _LABELS.values())})\b
    (?: ?[:;.,](?!\d))?
    """,
    matches=["Kind of accident:", "ENGINE NUMBERS", "Highway: Level"],
    rejects=["Time-table", "Track motor-car", "Location and method of working"],
)

# The values of a summary that are known by their form, where their labels are lost or stand apart.
SHAPES = {
    "date": pattern(rf"{MONTH} \d\d?[,.]? \d{{4}}", matches=["Sept. 4, 1948"], rejects=["September 1948"]),
    "kind": pattern(
        r"""
        (?:[A-Z][a-z]+(?:[-,][a-z]+)? c|C)ollision(?: with(?: [a-z]+){1,3})?
        |Derailment(?: and \w+)?
        |Boiler explosion
        """,
        matches=["Rear-end collision", "Collision with motor truck", "Derailment and fire"],
        rejects=["after the collision"],
    ),
    "operation": pattern(
        r"(?:Timetable|Signal ind|Interlocking|Automatic|Manual|Train orders|Operating)[^A-Z]*",
        matches=["Timetable and train orders"],
        rejects=["Failure to obey train orders"],
    ),
    "track": re.compile(r"(?:Single|Double|Three|Four)\b[^A-Z]*"),
    "weather": re.compile(r"[A-Z][a-z ,;]{2,30}(?= (?:About )?\d\d?:\d\d)"),
    "time": re.compile(r"(?:About )?\d\d?:\d\d [ap]\. m\."),
    "casualties": re.compile(r"(?:\d+ )?(?:\d+ (?i:killed|injured)\W{0,2}){1,2}|None"),
}
