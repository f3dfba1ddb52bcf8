"""The words for what a signal shows."""

import re
from typing import cast

from railreports.data_files import load_table
from railreports.document.idioms import letters_of
from railreports.records import Indication, Signal

_TABLE = load_table("extract/signals/indications")


def _any_of(phrases: list[str]) -> str:
    return "|".join(phrase.replace(" ", "[- –]{1,2}") for phrase in phrases)


_SHOWN = {cast(Indication, name): re.compile(_any_of(words), re.IGNORECASE) for name, words in _TABLE["shown"].items()}

# Atomic, so that an unknown compound ("proceed-at-limited-speed", "red over green") is not read as its first word.
INDICATION = rf"(?>(?i:{'|'.join(pattern.pattern for pattern in _SHOWN.values())}))(?![\w-]| over\b| at \w+ speed)"
_COLOUR = r"(?:red|yellow|green|lunar|white)"
COLOURS = rf"(?i:{_COLOUR}(?:[- ]{{1,2}}over[- ]{{1,2}}{_COLOUR}){{1,2}})(?![\w-]| over\b)"
ASPECT_NAME = rf"(?=[A-Z])(?i:(?:{_any_of(_TABLE['aspect_names'])})(?:[- ]{{1,2}}signal)?)"


def indication_of(words: str, signal: Signal) -> Indication | None:
    """What a match of `INDICATION` or `COLOURS` means on this signal: the report's aspect table has the last word."""
    table = {
        letters_of(row.aspect): _usual_meaning(row.name) or _usual_meaning(row.indication) for row in signal.aspects
    }
    meaning = table.get(letters_of(words)) or _usual_meaning(words)
    if meaning == "stop" and "stop" not in table.values() and "stop-and-proceed" in table.values():
        return "stop-and-proceed"
    return meaning


def aspect_name(meaning: Indication, signal: Signal) -> str | None:
    """The name of the one row of the signal's table that has this meaning."""
    names = {row.name for row in signal.aspects if row.name and _usual_meaning(row.name) == meaning}
    return re.sub(r"- ", "-", names.pop()).capitalize() if len(names) == 1 else None


def _usual_meaning(printed: str | None) -> Indication | None:
    words = re.sub(r"(?i:[- ]signal)?\W*$", "", printed or "", count=1)
    return next((name for name, pattern in _SHOWN.items() if pattern.fullmatch(words)), None)
