"""The railroads that a report is about."""

import re
from collections.abc import Iterator

from rapidfuzz import fuzz

from railreports.document import Document
from railreports.document.spelling import is_word
from railreports.document.style import HouseStyle
from railreports.extract.railroads.printed import PrintedRailroad, has_suffix, railroads_in
from railreports.names.railroads import canonical_railroad, known_railroad, railroad_key, resolve_railroad
from railreports.names.states import has_states
from railreports.records import Railroad

_MILEAGE = re.compile(r"(?i)\bmile(?:age)? \d.*|.*\bsubdivision\b.*")  # a subdivision is named after its owner
_TOLL = re.compile(r" result(?:ed|ing) in the (?:death|injur)[^;]*")  # its "Pullman Company employee" names no railroad
_OPENING_SENTENCES = 2
_ALIKE = 80  # of 100


def read_railroads(document: Document) -> list[Railroad]:
    front, style = document.front, document.style
    labelled = [name for name in _in_columns(front.fields.get("railroad", "")) if _is_credible(name, document)]
    opening = " ; ".join(front.summary[: 1 if style.scanned else _OPENING_SENTENCES])
    told = sorted(railroads_in(_TOLL.sub("", opening), style), key=lambda one: style.scanned and not one.is_host)
    titled = _in_title(_MILEAGE.sub("", front.title), style)
    if style.scanned:
        # A title is set in capitals, which OCR reads badly: an unlisted name there is a last resort.
        catalogued = filter(known_railroad, [front.catalogue.get("railroad", "")])
        last = [*(one.name for one in titled if one.is_listed), *catalogued]
        names = [*labelled, *(one.name for one in told), *last] or [one.name for one in titled[:1]]
    elif titled and style.title_names_operators:
        names = [one.name for one in titled]
    else:
        parties = front.parties or ([] if has_states(style.country) else front.summary)
        others = (one for one in railroads_in(" ; ".join(parties), style) if one.is_listed)
        names = [*labelled, *(one.name for one in (*titled, *told, *others))]
    if not has_states(style.country):  # "KiwiRail Holdings Limited" is KiwiRail
        names = [next((one.name for one in railroads_in(name, style) if one.is_listed), name) for name in names]
    else:
        names = _without_copies([name for name in names if known_railroad(name) or _is_credible(name, document)])
    return [Railroad(name) for name in dict.fromkeys(names)]


def _in_title(title: str, style: HouseStyle) -> list[PrintedRailroad]:
    """Where each operator has a line of its own, only a listed name can be known to run on into the next."""
    joined = railroads_in(title.replace("\n", " "), style)
    if not style.title_names_operators:
        return joined
    listed = [one for one in joined if one.is_listed]
    by_line = railroads_in(re.sub(r"(?<! and)(?<!&)\n", ";", title).replace("\n", " "), style)
    others = [one for one in by_line if not any(railroad_key(one.name) in railroad_key(whole.name) for whole in listed)]
    return sorted([*listed, *others], key=lambda one: one.start)


def _is_credible(name: str, document: Document) -> bool:
    """Whether a name can be trusted. Where a label is lost, a date or a place runs into the value."""
    if known_railroad(name):
        return True
    if re.search(r"\d\d", name) or not railroad_key(name):
        return False
    words = re.findall(r"\w+", name)
    return not document.is_rough or (has_suffix(name) and all(is_word(word) and len(word) > 1 for word in words))


def _without_copies(printed: list[str]) -> list[str]:
    """Each road once: an unlisted name may be a damaged or shortened copy of another."""
    names = list(dict.fromkeys(map(canonical_railroad, printed)))
    kept = [name for name in names if known_railroad(name)]
    for name in sorted((name for name in names if name not in kept), key=lambda name: not has_suffix(name)):
        if not _is_among(name, kept):
            kept.append(name)
    return [name for name in names if name in kept]


def _is_among(name: str, roads: list[str]) -> bool:
    key, keys = railroad_key(name), [railroad_key(road) for road in roads]
    is_run = not has_suffix(name) and any(other in key for other in keys)
    return is_run or bool(resolve_railroad(name, roads)) or any(fuzz.ratio(key, other) >= _ALIKE for other in keys)


def _in_columns(value: str) -> Iterator[str]:
    """A summary's value has a column for each railroad, and may have lost what divides them."""
    for column in re.split(r"[:;]", re.sub(r" ?\([^)]*\)?", "", value[:200])):
        words = column.strip(" .").split()
        halves = ((" ".join(words[:at]), " ".join(words[at:]).removeprefix("and ")) for at in range(1, len(words)))
        if known_railroad(column):
            yield column
        elif len(words) < 10:
            pair = next((pair for pair in halves if all(map(_is_full_name, pair))), None)
            yield from pair or [" ".join(words)]


def _is_full_name(printed: str) -> bool:
    known = known_railroad(printed)
    is_joined = printed.startswith(("and ", "& ")) or printed.endswith((" and", "&", ","))
    return not is_joined and known is not None and railroad_key(known) == railroad_key(printed)
