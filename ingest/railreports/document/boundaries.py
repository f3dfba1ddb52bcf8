"""Where sentences end, given the abbreviations of railroad English."""

import re
from collections.abc import Iterator

from railreports.data_files import load_table
from railreports.patterns import last_word, pattern

_TABLE = load_table("document/sentences")
_LEADING = frozenset(_TABLE["leading"].split())
_TRAILING = frozenset(_TABLE["trailing"].split())
_OPENERS = frozenset(_TABLE["openers"].split())
_STOP = pattern(
    r"""
    [.?!]["”']? +
    (?=["“(]?(?P<next>[A-Z][A-Za-z]*\.?)
    |\*  # the stars of an omission
    |(?P<item>\d{1,4}[A-Za-z]?(?: ?\(\w\))?\. ))  # the number of a rule
    """,
    matches=["It stopped. Then", "as follows. 104 (a). Switches"],
    rejects=["at 4 p. m. on Monday", "mile 4. 20 cars"],
)
_TELEGRAPHIC_STOP = pattern(
    r"""
    [.;]
    (?<!\b[Nn][Oo].)(?<!\b[Mm][Pp].)(?<!\b[A-Za-z].)(?<!\bS[Tt].)  # not that of an abbreviation
    (?: |(?=[A-Z]{2})|$)
    """,
    matches=["CARS DERAILED.NO INJURIES", "rail broke; two cars derailed"],
    rejects=["TRACK NO. 5", "AT MP. 4.5"],
)


def sentence_ends(text: str, start: int, end: int) -> Iterator[int]:
    """The end of each sentence of `text[start:end]`, the last being `end`."""
    for stop in _STOP.finditer(text, start, end):
        before = last_word(text[max(start, stop.start() - 12) : stop.start()])
        is_item_number = before[:1].isdigit() and stop.start() - start <= len(before) + 1
        if not is_item_number and _ends_sentence(before, stop):
            start = stop.end()
            yield start
    yield end


def telegraphic_ends(text: str, start: int, end: int) -> Iterator[int]:
    """As `sentence_ends`, for the notes on a form, whose capitals and spaces tell nothing."""
    yield from (stop.start() + 1 for stop in _TELEGRAPHIC_STOP.finditer(text, start, end))
    yield end


def _ends_sentence(before: str, stop: re.Match[str]) -> bool:
    word = before.title()
    if stop[0].rstrip() != ".":
        return True
    if word in _LEADING:
        return False
    if before in ("m", "h"):  # a. m., m. p. h.
        return stop["next"] not in _TABLE["after_time"]
    if word in _TRAILING or (len(before) == 1 and before.isalpha()):
        return stop["next"] in _OPENERS or (stop["next"] == "No." and len(before) > 1) or stop["item"] is not None
    return True


def sentences_of(text: str) -> list[str]:
    ends = list(sentence_ends(text, 0, len(text)))
    return [sentence for start, end in zip([0, *ends], ends, strict=False) if (sentence := text[start:end].strip())]
