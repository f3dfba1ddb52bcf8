"""Finds where a text speaks of a fixed signal."""

import re

from msgspec import Struct

from railreports.document.idioms import list_of, split_list
from railreports.records import SignalFunction

SIGNAL_NUMBER = r"(?:[A-Z]{1,2}-?)?\d{1,5}(?:[.-]\d{1,2})?(?:-?[A-Z]{1,2})?"
_MEASURE = (
    r" (?:feet|ft|miles?|yards|rods|poles?|cars?|car-|minutes?|seconds?|times|hours?|inches|or \d|to \d|[ap]\. ?m)"
)
_NUMBER = rf"(?>{SIGNAL_NUMBER})(?![\w°/]|[,:]\d|{_MEASURE})"
_NUMBERED = rf"s (?:Nos?\. )?(?P<many>{list_of(_NUMBER, 10)})| (?:No\. ?)?(?P<one>{_NUMBER})"
_COMPOUND = r"system|indications|apparatus|territory|rules|maintainer|department|lever|forces"  # as in "signal rules"
_UNNUMBERED = rf"(?P<plural>s)?\b(?![-'’]| (?:{_COMPOUND}))"
_SIGNAL = re.compile(
    rf"\b(?:[Ss]ignal(?:{_NUMBERED}|{_UNNUMBERED})|(?P<indicator>[Ii]ndicators?\b)|(?P<board>board\b))"
)
_QUALIFIER = re.compile(
    r"\b(?:(?P<home>home)|(?P<approach>approach|distant)|(?P<dwarf>dwarf)|(?P<cab>cab)|(?P<order>(?:train[- ])?order)"
    r"|(?P<block>block|(?<!semi-)(?<!semi )automatic)|(?P<switch>switch)|(?P<definite>the|this|that|these))"
    r"(?: (?:interlocking|(?:manual[- ])?block))?[ -]$",
    re.IGNORECASE,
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
        listed = match["many"] or match["one"]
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
