"""Finds where a text speaks of a fixed signal."""

import re

from msgspec import Struct

from railreports.document.idioms import list_of, split_list
from railreports.patterns import fragment, pattern
from railreports.records import SignalFunction

SIGNAL_NUMBER = r"(?:[A-Z]{1,2}-?|[A-Z]{3,4}(?=\d))?\d{1,5}(?:[.-]\d{1,3})?(?:-?[A-Z]{1,2})?"
_MEASURE = fragment(r"""
    [ ](?:feet|ft|miles?|yards|rods|poles?|inches|metres|m\b|mph|cars?|car-
    |minutes?|seconds?|times|hours?|or \d|to \d|[ap]\. ?m)
""")
_NUMBER = rf"(?:(?!No)[A-Z]{{2,3}} )?(?>{SIGNAL_NUMBER})(?![\w°/]|[,:]\d|{_MEASURE})"
_COMPOUND = r"system|indications|apparatus|territory|rules|maintainer|department|lever|forces"  # as in "signal rules"
_SIGNAL = pattern(
    rf"""
    \b(?:
        [Ss]ignal(?:
            s (?:[Nn]os?\. )?(?P<many>{list_of(_NUMBER, 10)})
            |(?:[ ](?:[Nn]o\.? ?)?|(?<=\w signal)(?:, (?=\S+, )|[ ]\((?=[A-Z]+\d+\))))  # or "the next signal, 12L,"
                (?P<one>{_NUMBER})
            |(?P<plural>s)?\b(?![-'’]| (?:{_COMPOUND}))
        )
        |(?P<indicator>[Ii]ndicators?\b)|(?P<board>board\b)
    )
    """,
    matches=["signals 12 and 14L", "Signal No. 4288", "the train-order board"],
    rejects=["the signal maintainer", "the signal's lamp"],
)
_NUMBER_BEFORE = re.compile(r"\b[A-Z]{1,3}\d{1,4} $")  # "WK338 signal"
_QUALIFIER = pattern(
    r"""
    (?i)\b(?:
        (?P<home>home)|(?P<approach>approach|distant)|(?P<dwarf>dwarf)|(?P<cab>cab)|(?P<order>(?:train[- ])?order)
        |(?P<block>block|(?<!semi-)(?<!semi )automatic)|(?P<switch>switch)|(?P<definite>the|this|that|these)
    )(?: (?:interlocking|(?:manual[- ])?block))?[ -]$
    """,
    matches=["a distant ", "the home interlocking "],
    rejects=["a semi-automatic ", "a hand "],
)
_FUNCTIONS: dict[str, SignalFunction] = {
    "home": "home", "approach": "approach", "dwarf": "dwarf", "cab": "cab", "order": "train-order", "block": "block",
}  # fmt: skip


class SignalMention(Struct, frozen=True):
    numbers: list[str]
    function: SignalFunction | None
    label: str  # the name to use where there is no number: "distant signal"; empty for "this signal"
    start: int
    end: int
    plural: bool


def signal_mentions(text: str) -> list[SignalMention]:
    found = []
    for match in _SIGNAL.finditer(text) if "ignal" in text or "ndicator" in text or "board" in text else ():
        qualifier = _QUALIFIER.search(text, max(0, match.start() - 26), match.start())
        kind = (qualifier.lastgroup if qualifier else None) or ""
        function = _FUNCTIONS.get(kind)
        before = _NUMBER_BEFORE.search(text, max(0, match.start() - 9), match.start())
        listed = match["many"] or match["one"] or (before and before[0].strip())
        label = f"{qualifier[kind].lower()} signal" if qualifier and function else ""
        if match["indicator"]:
            if kind not in ("switch", "definite"):
                continue
            function, label = "switch-indicator", "switch indicator" if kind == "switch" else ""
        elif kind == "order":
            label = "train-order signal"
        elif match["board"] or not (listed or function or kind == "definite"):
            continue
        numbers = split_list(listed) if listed else []
        start = qualifier.start() if qualifier else match.start()
        plural = bool(match["many"] or match["plural"])
        found.append(SignalMention(numbers, function, label, start, match.end(), plural))
    return found
