"""Mends words: broken at a hyphen, split by a space, letter-spaced or misread."""

import re
from collections.abc import Iterator
from itertools import accumulate, filterfalse

from railreports.data_files import load_table
from railreports.document.offsets import CleanText, Edit
from railreports.document.spelling import CAPITALISED, MISREADINGS, VOCABULARY, is_sound, is_split, is_word, repair
from railreports.patterns import last_word, pattern

SOFT_HYPHENS = "\xad\ufffe\x02"  # the last two are pdfium's marks for a hyphen at a line's end

_HARD_BREAKS = ("-\n", "\ufffe", "\ufffe\n", "\x02", "\x02\n")
_TOKEN = re.compile(r"([^\W_]+)")
_HYPHEN = re.compile(r"[-¬] ?(?=([^\W_]{1,24}))")
_LINE_END_HYPHEN = re.compile(rf"(?:-\n|[{SOFT_HYPHENS}]\n?)(?=([^\W_]{{1,24}}))")
_AFTER_LIGATURE = re.compile(r"\b([A-Za-z]{0,20}f[fil]) ([a-z]{1,20})\b")
_LETTER_SPACED = re.compile(r"[A-Z](?<!\w[A-Z])(?: [A-Z]\b){3,60}")
_TITLE_WORD = re.compile("|".join(sorted((word.upper() for word in CAPITALISED), key=lambda word: (-len(word), word))))
_HALVES = re.compile(rf" (?:{'|'.join(load_table('document/ocr')['halves'])})\b")
_STRAY_SPACE = pattern(
    r" (?:(?<=\w )(?=-\w|['’]s\b)|(?<=[\w)] )(?=[.,;:](?:\s|$))|(?<=[a-z] 20 )(?=\d\d\b))",
    matches=["wrong -routed", "it stopped .", "June 20 19"],
    rejects=["it stopped - and", "20 19 wagons"],
)
_NEIGHBOURS = re.compile(r"(?<![\w'’])([A-Za-z]+) (?=([a-z]+)\b)")
_SAMPLE, _MANY_STRAY_SPACES = 30_000, 15
_MOST_PIECES = 8


def rejoin_lines(cleaned: CleanText) -> None:
    """In typeset text, only a hyphen at a line's end can be a break."""
    cleaned.apply(_hyphen_edits(cleaned.text, _LINE_END_HYPHEN))


def rejoin_ligatures(cleaned: CleanText) -> None:
    """A PDF's text layer often has a space after a ligature: "identifi ed"."""
    gaps = (
        gap.end(1)
        for gap in _AFTER_LIGATURE.finditer(cleaned.text)
        if is_word(gap[1] + gap[2]) and not (is_word(gap[1]) and len(gap[1]) > 2 and is_word(gap[2]))
    )
    cleaned.apply((at, at + 1, "") for at in gaps)


def has_stray_spaces(text: str) -> bool:
    """Some programs that take the text from a PDF put spaces within words: "maintenance de pot ."."""
    return len(re.findall(r"[a-z] (?:-[a-z]|[.,]\s)", text[:_SAMPLE])) >= _MANY_STRAY_SPACES


def close_stray_spaces(cleaned: CleanText) -> None:
    cleaned.replace(_STRAY_SPACE, "")
    gaps: list[int] = []
    for pair in _NEIGHBOURS.finditer(cleaned.text):
        if is_split(pair[1], pair[2]) and gaps[-1:] != [pair.start() - 1]:
            gaps.append(pair.end(1))
    cleaned.apply((at, at + 1, "") for at in gaps)


def mend_words(cleaned: CleanText) -> None:
    """Of a scan."""
    cleaned.replace(_LETTER_SPACED, _close_up)
    cleaned.apply(_hyphen_edits(cleaned.text, _HYPHEN))
    cleaned.apply((at := match.start() + match[0].rindex(" "), at + 1, "") for match in _HALVES.finditer(cleaned.text))
    cleaned.apply(_token_edits(cleaned.text))


def _close_up(match: re.Match[str]) -> str:
    letters, words = match[0].replace(" ", ""), []
    while (word := _TITLE_WORD.match(letters)) and (word[0] == letters or not is_word(letters)):
        words.append(word[0])
        letters = letters[word.end() :]
    if not words and len(letters) < 6 and not is_word(letters):  # initials
        return match[0]
    return " ".join([*words, letters]).strip()


def _hyphen_edits(text: str, hyphens: re.Pattern[str]) -> Iterator[Edit]:
    for match in hyphens.finditer(text):
        before = last_word(text[max(0, match.start() - 16) : match.start()])
        if before and (new := _hyphen_between(before, match[0], match[1])) != match[0]:
            yield *match.span(), new


def _hyphen_between(left: str, hyphen: str, right: str) -> str:
    joined = left + right
    if left.isdigit() or right[0].isdigit() or (right[0].isupper() and not joined.isupper()):
        return "-"
    if joined.lower() in VOCABULARY:
        return ""
    if hyphen == "-":
        return hyphen
    if hyphen in _HARD_BREAKS and (
        left == "non" or not is_word(joined) or (is_word(left) and len(right) > 3 and is_word(right))
    ):
        return "-"  # type that is not justified is broken mostly at its compounds' own hyphens
    if is_word(joined):
        return ""
    if left in ("by", "the"):
        return " "
    if is_word(left) and is_word(right):
        return "-"
    if is_word(repair(joined)):
        return ""
    return "-" if is_word(repair(right)) and len(right) > 2 and is_word(repair(left)) else ""


def _token_edits(text: str) -> Iterator[Edit]:
    parts = _TOKEN.split(text)  # gaps at even places, tokens at odd ones
    tokens = parts[1::2]
    starts = [0, *accumulate(map(len, parts))]
    suspects = set(filterfalse(is_sound, set(tokens)))
    done = 0
    for at in [2 * count + 1 for count, token in enumerate(tokens) if token in suspects]:
        if at <= done or parts[at - 1] in ("'", "’"):
            continue
        if pieces := _split_word(parts, at, done):
            first, done = pieces
            yield starts[first], starts[done + 1], "".join(parts[first : done + 1 : 2])
        elif (word := repair(parts[at])) != parts[at] and not _is_abbreviation(parts, at):
            done = at
            yield starts[at], starts[at + 1], word


def _is_abbreviation(parts: list[str], at: int) -> bool:
    """The "m" of "a. m." and "m p h" is no misread "in", and what stands for it is no word."""
    if len(parts[at]) > 1:
        return parts[at] in ("ra", "ni") and parts[at - 2] in "ap"
    return parts[at - 1] != " " or parts[at + 1] != " " or parts[at + 2 : at + 3] == ["p"] or parts[at - 2] in "ap"


def _split_word(parts: list[str], at: int, done: int) -> tuple[int, int] | None:
    """The first and last of the tokens around a non-word that together make one word."""
    best = None
    for first in (at - 2, at):
        if first <= done or parts[first - 1] in ("'", "’"):
            continue
        joined = parts[first]
        for last in range(first + 2, min(len(parts), first + 2 * _MOST_PIECES), 2):
            joined += parts[last]
            if parts[last - 1] != " " or len(joined) > 16:
                break
            if last >= at and _is_whole(joined, parts[first : last + 1 : 2]) and (not best or len(joined) > best[0]):
                best = len(joined), first, last
    return best[1:] if best else None


def _is_whole(joined: str, pieces: list[str]) -> bool:
    if joined.islower() and len(pieces) == 2 and len(joined) > 3 and not MISREADINGS.keys() & pieces:
        return is_word(joined) and (len(joined) > 5 or joined in VOCABULARY or min(map(len, pieces)) == 1)
    if joined.islower():  # "a nd", "ac ci dent"
        return joined in VOCABULARY
    return (joined.istitle() or joined.isupper()) and len(joined) > 5 and joined.lower() in CAPITALISED
