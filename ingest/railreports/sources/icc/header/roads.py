"""The railroads that a report is about."""

import re
from collections.abc import Iterator

from rapidfuzz import fuzz

from railreports.document.spelling import is_word
from railreports.names.railroads import canonical_railroad, known_railroad, railroad_key, resolve_railroad
from railreports.records import Railroad
from railreports.sources.icc.header.witnesses import Witnesses

_WORD = r"[A-Z(][\w.'’-]{0,20},?"
_NAME = rf"{_WORD}(?: (?:(?:and|end|&|of) )?{_WORD}){{0,9}}"
_IN_PROSE = re.compile(rf"\b(?:the|an?|of|on|between|two|and) (?!(?:No|Extra)\b)({_NAME})")
_SUFFIX = re.compile(r" (?:Rail(?:road|way)s?|Rail Road|R\. ?R\.|Ry\.|System|Lines|Company|Corporation)\b")
_IN_TITLE = re.compile(r"\b(?:THE|NO\. \d{1,4}|AND(?= THE)) ((?:(?!THE )[A-Z&][A-Z.,-]{0,20} ){1,9}?RAIL(?:ROAD|WAY))")
_ALIKE = 80


def read_railroads(witnesses: Witnesses) -> list[Railroad]:
    printed = [
        *_in_summary(witnesses.summary.get("railroad", "")),
        *_in_opening(witnesses.opening),
    ]
    titled = [*_IN_TITLE.findall(witnesses.title), witnesses.file_header.get("railroad", "")]
    # A title is set in capitals, which OCR reads badly: an unlisted name there is a last resort.
    printed += [name for name in titled if known_railroad(name)] or ([] if printed else titled[:1])
    printed = [name for name in printed if known_railroad(name) or _is_legible(name, witnesses.is_rough)]
    names = list(dict.fromkeys(canonical_railroad(name) for name in printed if railroad_key(name)))
    listed = [name for name in names if known_railroad(name)]
    unlisted: list[str] = []
    for name in sorted((name for name in names if name not in listed), key=lambda name: not _SUFFIX.search(name)):
        if not _is_among(name, listed + unlisted):
            unlisted.append(name)
    return [Railroad(name) for name in names if name in listed or name in unlisted]


def _is_legible(name: str, is_rough: bool) -> bool:
    """Whether an unlisted name can be trusted. Where a label is lost, a date or a place runs into the value."""
    if re.search(r"\d\d", name):
        return False
    words = re.findall(r"\w+", name)
    return not is_rough or (bool(_SUFFIX.search(name)) and all(is_word(word) and len(word) > 1 for word in words))


def _is_among(name: str, roads: list[str]) -> bool:
    """Whether a name is a damaged or shortened copy of one of the roads, or a run of them."""
    key, keys = railroad_key(name), [railroad_key(road) for road in roads]
    is_run = not _SUFFIX.search(name) and any(other in key for other in keys)
    return is_run or bool(resolve_railroad(name, roads)) or any(fuzz.ratio(key, other) >= _ALIKE for other in keys)


def _in_summary(value: str) -> Iterator[str]:
    for column in re.split(r"[:;]", value[:200]):
        words = column.strip(" .").split()
        halves = ((" ".join(words[:at]), " ".join(words[at:])) for at in range(1, len(words)))
        if known_railroad(column):
            yield column
        elif len(words) < 10:
            pair = next((pair for pair in halves if all(map(_is_full_name, pair))), None)
            yield from pair or [" ".join(words)]


def _is_full_name(printed: str) -> bool:
    known = known_railroad(printed)
    is_joined = printed.startswith(("and ", "& ")) or printed.endswith((" and", "&", ","))
    return not is_joined and known is not None and railroad_key(known) == railroad_key(printed)


def _in_opening(sentence: str) -> list[str]:
    """The road on which it happened, then those whose trains were involved."""
    found: list[tuple[bool, str]] = []
    for match in _IN_PROSE.finditer(sentence):
        is_host = sentence[: match.start(1)].endswith(("on the ", "line of the ", "tracks of the "))
        for name in re.split(r"(?:(?<=Railroad)|(?<=Railway)) and ", match[1]):
            suffix = _SUFFIX.search(name)
            if suffix and not known_railroad(name):
                name = name[: suffix.end()]
            names_a_train = re.match(r" (?:[\w-]+ )?train", sentence[match.end() :])
            if (suffix and "Commission" not in match[1]) or (known_railroad(name) and (names_a_train or is_host)):
                found.append((not is_host, name))
    return [name for _, name in sorted(found, key=lambda item: item[0])]
