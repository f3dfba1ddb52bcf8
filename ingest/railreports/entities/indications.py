"""The words for what a signal shows."""

import re
from typing import cast

from railreports.records import Indication
from railreports.tables import load_table

_TABLE = load_table("indications")


def _any_of(phrases: list[str]) -> str:
    return "|".join(phrase.replace(" ", "[- ]{1,2}") for phrase in phrases)


_SHOWN = {cast(Indication, name): re.compile(_any_of(words), re.IGNORECASE) for name, words in _TABLE["shown"].items()}

# Atomic, so that an unknown compound ("proceed-at-limited-speed", "red over green") is not read as its first word.
INDICATION = rf"(?>(?i:{'|'.join(pattern.pattern for pattern in _SHOWN.values())}))(?![\w-]| over\b| at \w+ speed)"
ASPECT_NAME = rf"(?=[A-Z])(?i:(?:{_any_of(_TABLE['aspect_names'])})(?:[- ]{{1,2}}signal)?)"


def indication_of(words: str) -> Indication:
    """The meaning of a match of `INDICATION`."""
    return next(name for name, pattern in _SHOWN.items() if pattern.fullmatch(words))
