"""How a question joins what it names: both, either, not, and one against another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from railcause.graph.vocabulary import failure_modes
from railcause.research.questions import lexicon

_CONTRAST = re.compile(r"\b(?:than|versus|vs|against|(?:compared?|relative|differs?|different) (?:with|to|from))\b")
_JOINER = re.compile(rf"\b(?:and|or|nor|between)\b|{_CONTRAST.pattern}")
_OR = r"(?:(?:accidents|trains|ones) )?(?:or|versus|vs)(?: \w+){0,2}"
_HAVING = re.compile(r"\b(?:caused by|due to|involv\w+|with|had|have|blamed on|where|from)$")
_BRIDGE = r"(?: (?:caused?|by|due|to|involv\w+|have|having|any|an?|the|those|ones|related|from|of|because|been|for))*"
_NOT_BEFORE = re.compile(rf"\b(?:(not|no|non|without|neither|nor)|(excluding|except|other than)){_BRIDGE}$")
_NOT_AFTER = re.compile(r"(?:was|were|is) not (?:an? |the )?(?:factor|cause|involved)\b")
_VERB = re.compile(r"was|were|are|is|had|have|has|involve[ds]?|happen\w*|occur\w*|caused|due|took|c[oa]mes?|kill\w*")
COLLISIONS = frozenset({"head-on collision", "rear-end collision", "side collision", "other collision"})
_ALIKE = {"to": "from", "family": "mode", "code": "mode", "issuer": "source"}


class Unanswerable(Exception):
    """Its message completes "The question was not answered:"."""


class Named(NamedTuple):
    """A filter's values, and the places of their first and last words."""

    first: int
    last: int
    name: str
    values: tuple[str, ...]


@dataclass
class Joined:
    filters: dict[str, list[str]] = field(default_factory=dict)
    several: set[str] = field(default_factory=set)  # filters that were named twice, with different values
    contrasted: set[str] = field(default_factory=set)  # those with a value on each side of "than" or the like
    used: set[int] = field(default_factory=set)  # the places of negations that became a filter


def joined(words: list[str], named: list[Named], *, lists_causes: bool) -> Joined:
    """`words` are in lower case. In a list of causes, "except speeding" would drop a row, and no accident."""
    found = Joined()
    named = sorted(_without_echoes(words, named))
    _check_alternatives(words, named)
    causes = [one for one in named if one.name == "mode"]
    denied = _denied(words, causes, found.used, lists_causes)
    for name in dict.fromkeys(one.name for one in named):
        own = [one for one in named if one.name == name and one not in denied]
        values = list(dict.fromkeys(value for one in own for value in one.values))
        gaps = [_between(words, one, other) for one, other in pairwise(own) if one.values != other.values]
        if "compare" in words:
            gaps = [re.sub(r"\b(?:with|to)\b", "against", gap) for gap in gaps]
        if any(map(_CONTRAST.search, gaps)):
            found.contrasted.add(name)
        if name == "mode":
            found.filters |= _causes(words, own, values, gaps)
        elif any(gap and not _JOINER.search(gap) for gap in gaps) or _is_one_kind(name, gaps, own):
            found.filters[name] = _narrowed(words, own)
        else:
            found.filters[name] = values
            found.several |= {name} if gaps else set()
    if denied:
        found.filters["without"] = [value for one in denied for value in one.values]
    return found


def part_of_share(words: list[str], named: list[Named], start: int) -> list[str]:
    """The filters that follow the verb in "what share of derailments were fatal"."""
    verb = next((place for place in range(start, len(words)) if _VERB.fullmatch(words[place])), len(words))
    after = sorted(one for one in named if one.last >= verb)
    part = after[:1]
    for one in after[1:]:
        if _between(words, part[-1], one) in ("", "and", "or", "but not", "and were", "and had"):
            part.append(one)
    names = {one.name for one in part}
    if any(one.name in names for one in named if one not in part):
        raise Unanswerable("the share and its whole are narrowed by the same filter")
    return sorted(names)


def _between(words: list[str], one: Named, other: Named) -> str:
    return " ".join(words[one.last + 1 : other.first])


def _said(words: list[str], one: Named, other: Named) -> str:
    return f"“{' '.join(words[one.first : other.last + 1])}”"


def _without_echoes(words: list[str], named: list[Named]) -> Iterator[Named]:
    """ "Track" names a family of causes, unless it only helps to tell another cause."""
    causes = [one for one in named if one.name == "mode"]
    for one in named:
        if one.name == "mode" and any(own.first <= one.last < own.last for own in causes):
            continue  # a longer wording tells the cause more exactly
        if one.name != "family":
            yield one
        elif all(_JOINER.search(_between(words, *sorted((one, cause)))) for cause in causes):
            yield one._replace(name="mode")


def _check_alternatives(words: list[str], named: list[Named]) -> None:
    for one, other in pairwise(named):
        is_alike = _ALIKE.get(one.name, one.name) == _ALIKE.get(other.name, other.name)
        if not is_alike and re.fullmatch(_OR, _between(words, one, other)):
            raise Unanswerable(f"different filters must all hold, so none gives {_said(words, one, other)}")


def _denied(words: list[str], causes: list[Named], used: set[int], lists_causes: bool) -> list[Named]:
    denied: list[Named] = []
    for previous, one in zip([None, *causes], causes, strict=False):
        start = previous.last + 1 if previous else 0
        before, after = " ".join(words[start : one.first]), " ".join(words[one.last + 1 :])
        if (match := _NOT_BEFORE.search(before)) and not (match[2] and lists_causes):
            used.update(range(start + before[: match.start()].count(" "), one.first))
        elif match := _NOT_AFTER.match(after):
            used.update(range(one.last + 1, one.last + 2 + match[0].count(" ")))
        elif previous is None or previous not in denied or before not in ("or", "and", ""):
            continue
        elif before == "and":
            raise Unanswerable(f"{_said(words, previous, one)} may deny each cause, or only the two together")
        denied.append(one)
    return denied


def _causes(words: list[str], own: list[Named], modes: list[str], gaps: list[str]) -> dict[str, list[str]]:
    """As `causes` where an accident must have them all. A family beside one of its modes says no more."""
    if not any(map(_JOINER.search, gaps)):
        modes = [mode for mode in modes if not any(failure_modes()[other].family == mode != other for other in modes)]
    if len(modes) < 2:
        return {"mode": modes} if modes else {}
    is_either = [bool(re.search(r"\bor\b", gap) or _CONTRAST.search(gap)) for gap in gaps if gap]
    if any(is_either) and not all(is_either):
        raise Unanswerable(f"{_said(words, own[0], own[-1])} joins causes in two ways")
    lead = " ".join(word for word in words[: own[0].first] if word not in lexicon.ARTICLES)
    is_listed = "and" in gaps and not (_HAVING.search(lead) or {"both", "together", "all"} & set(words))
    return {"mode" if any(is_either) or is_listed else "causes": modes}


def _is_one_kind(name: str, gaps: list[str], own: list[Named]) -> bool:
    return name == "kind" and gaps == [""] and any(set(one.values) == COLLISIONS for one in own)


def _narrowed(words: list[str], own: list[Named]) -> list[str]:
    """As in "which collisions were head-on". A collision at a crossing is no collision of trains."""
    if {frozenset(one.values) for one in own} == {COLLISIONS, frozenset({"highway crossing"})}:
        return ["highway crossing"]
    if common := [value for value in own[0].values if all(value in one.values for one in own)]:
        return common
    raise Unanswerable(f"no filter gives {_said(words, own[0], own[-1])}")
