"""Rejoins a narrative that was cut every 100 characters, each piece then losing the spaces at its ends."""

import math
import re

from railreports.document.spelling import is_word
from railreports.patterns import pattern
from railreports.sources.fra.rows import Row, plain_code

_PIECE, _PIECES = 100, 15
_ABSENT = "None"  # what the portal, which joins the pieces, writes for each that is empty
_ABSENT_RUN = re.compile(f"(?:{_ABSENT}){{2,}}|{_ABSENT}$")
_STORED = re.compile(r"^Narrative by (.*):\n(.*)$", re.MULTILINE)
_LABELS = pattern(
    r"""
    ^(?:
        FRA Form 54, incident key
        |(?:Primary|Contributing) cause code
        |Not counted, from another report by .*?: code
        |Narrative by .*:$
    )
    |[ ]\[in railcause's words: .*\]$
    """,
    re.MULTILINE,
    matches=["Narrative by XYZ:", "Primary cause code T207", "T207 [in railcause's words: broken rail]"],
    rejects=["See the Narrative by XYZ:"],
)
_FIRST_WORD = re.compile(r"[A-Za-z]*")


def narratives_in(text: str) -> list[tuple[str, str]]:
    """Each railroad's code and narrative, from an accident's stored text."""
    return _STORED.findall(text)


def narrative_of(row: Row) -> str:
    text = _rejoined(row)
    return " ".join(_ABSENT_RUN.sub(_own_words, text).split()) if _ABSENT in text else text


def _own_words(run: re.Match[str]) -> str:
    """What is left of a run of "None". The word is the railroad's own where no empty piece accounts for it."""
    before, count = run.string[: run.start()], len(run[0]) // len(_ABSENT)
    pieces = count + math.ceil(len(before) / _PIECE)
    if count > 1:
        return f"{_ABSENT} " if pieces > _PIECES and before.endswith(" ") else " "
    fills_the_form = pieces in (_PIECES - 1, _PIECES)  # the pieces have lost spaces, so the text may seem one short
    return "" if not before.endswith(" ") and (fills_the_form or before.isupper()) else _ABSENT


def _rejoined(row: Row) -> str:
    """A piece's length says how many spaces it lost; the words on either side of its cuts say at which end."""
    pieces = row.narrative
    if len(pieces) < 2:
        return " ".join("".join(pieces).split())
    last = len(pieces) - 1
    spaced = [False] * (last + 1)  # before each piece
    spaced[1] = len(pieces[0]) < _PIECE
    for at in range(1, last):
        if (lost := _PIECE - len(pieces[at])) <= 0:
            continue
        before, after = _space_score(pieces[at - 1], pieces[at]), _space_score(pieces[at], pieces[at + 1])
        if spaced[at]:
            spaced[at + 1] = after >= 0
        else:
            spaced[at] = before >= after or (lost > 1 and before >= 0)
            spaced[at + 1] = before < after or (lost > 1 and after >= 0)
    length = plain_code(row.narrative_length)
    lost = int(length) - _PIECE * last - len(pieces[last]) if length.isdecimal() and len(length) < 6 else -1
    spaced[last] |= lost > 0 if lost >= 0 else _space_score(pieces[last - 1], pieces[last]) > 0
    return " ".join(
        "".join(f" {piece}" if space else piece for piece, space in zip(pieces, spaced, strict=True)).split()
    )


def _space_score(left: str, right: str) -> int:
    """Above 0 where a space is likely between the two, below 0 where it is not."""
    end, start = left[-1:], right[:1]
    if not end or not start:
        return 4
    if start in ".,;:)'/-" or end in "(#$'/-":
        return -3
    if end in ".,;:)":
        return 0 if start.isdigit() and left[-2:-1].isdigit() else 3
    if not (end.isalpha() and start.isalpha()):
        return -1 if end.isdigit() and start.isdigit() else 1
    tail, head = _leading_word(left[:-25:-1])[::-1], _leading_word(right)
    words = sum(is_word(part) and (len(part) > 1 or part in "AIai") for part in (tail, head))
    if is_word(tail + head):
        return -1 if words == 2 else -3
    return (-1, 0, 2)[words]


def _leading_word(text: str) -> str:
    match = _FIRST_WORD.match(text)
    return match[0] if match else ""


def without_labels(text: str) -> str:
    """An accident's stored text, less the words that railcause put around the railroads' own."""
    return _LABELS.sub("", text)
