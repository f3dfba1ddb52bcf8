"""Finds every cue and marker in a run of words, in one pass and without backtracking.

A cue is a chain of parts with bounded gaps. Phrases are looked up with their words joined, so that
"motor truck", "motor-truck" and "motortruck" are alike.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from railreports.causes.phrases import Speller
from railreports.tables import load_table

CueKind = Literal["cues", "loose", "hints", "topics", "remedies", "unless"]
Span = tuple[int, int]  # in words

_KINDS: tuple[CueKind, ...] = ("cues", "loose", "hints", "topics", "remedies", "unless")
_GAPS = {"+": 2, "~": 6, "~~": 16, "&": 4, "&&": 12}
_OPERATOR = re.compile(r" (\+|~~?|&&?) ")


class Match(NamedTuple):
    mode: str
    kind: CueKind
    parts: tuple[Span, ...]

    @property
    def start(self) -> int:
        return self.parts[0][0]

    @property
    def end(self) -> int:
        return self.parts[-1][1]

    def uses(self, span: Span) -> bool:
        return any(start < span[1] and span[0] < end for start, end in self.parts)

    def shares_words(self, other: "Match") -> bool:
        return any(map(self.uses, other.parts))


@dataclass(frozen=True, slots=True)
class _Cue:
    mode: str
    kind: CueKind
    parts: tuple[int, ...]
    gaps: tuple[int, ...]
    needs: frozenset[int]


def family_of(mode: str) -> str:
    return str(load_table("cues")["modes"][mode]["family"])


def has_trait(mode: str, trait: str) -> bool:
    return trait in load_table("cues")["modes"][mode].get("traits", ())


def _orders(cue: str) -> Iterator[tuple[list[str], list[int]]]:
    """The cue's parts and gaps, once for each order that its `&` allows."""
    pieces = _OPERATOR.split(cue)
    parts, operators = pieces[::2], pieces[1::2]
    gaps = [_GAPS[operator] for operator in operators]
    yield parts, gaps
    for at, operator in enumerate(operators):
        if operator.startswith("&"):
            yield [*parts[:at], parts[at + 1], parts[at], *parts[at + 2 :]], gaps


class Lexicon:
    def __init__(self) -> None:
        # Joined words to the parts that they complete; the beginning of a longer phrase completes none.
        self._phrases: dict[str, list[int]] = {}
        self._part_ids: dict[str, int] = {}
        self._shortest: list[int] = []  # letters in each part's shortest phrase
        self._cues: dict[int, list[_Cue]] = defaultdict(list)
        cues, assertions = load_table("cues"), load_table("assertions")
        self._speller = Speller(cues["fragments"] | assertions["fragments"])
        self._markers = {self._add_part(part): name for name, part in assertions["markers"].items()}
        for mode, entry in cues["modes"].items():
            for kind in _KINDS:
                for cue in entry.get(kind, ()):
                    self._add_cue(mode, kind, cue)

    def _add_cue(self, mode: str, kind: CueKind, cue: str) -> None:
        for parts, gaps in _orders(cue):
            ids = tuple(map(self._add_part, parts))
            # Filed under the part whose shortest phrase is longest, which tends to be the rarest.
            self._cues[max(ids, key=self._shortest.__getitem__)].append(
                _Cue(mode, kind, ids, tuple(gaps), frozenset(ids))
            )

    def _add_part(self, part: str) -> int:
        if part not in self._part_ids:
            self._part_ids[part] = part_id = len(self._part_ids)
            phrases = self._speller.spell(part)
            self._shortest.append(min(map(len, map("".join, phrases))))
            for phrase in phrases:
                key = ""
                for word in phrase:
                    key += word
                    completed = self._phrases.setdefault(key, [])
                if key and part_id not in completed[-1:]:
                    completed.append(part_id)
        return self._part_ids[part]

    def scan(self, words: list[str]) -> tuple[list[Match], dict[str, list[Span]]]:
        """The cues that match, less their look-alikes, and where each marker stands."""
        found = self._find_parts(words)
        present = set(found)
        matches = [
            Match(cue.mode, cue.kind, parts)
            for part in found
            for cue in self._cues.get(part, ())
            if cue.needs <= present
            for parts in _chains(cue, found)
        ]
        vetoes = [match for match in matches if match.kind == "unless"]
        kept = [
            match
            for match in matches
            if not any(veto.mode == match.mode and veto.shares_words(match) for veto in vetoes)
        ]
        return kept, _without_idioms({self._markers[part]: found[part] for part in present & self._markers.keys()})

    def _find_parts(self, words: list[str]) -> dict[int, list[Span]]:
        found: dict[int, list[Span]] = defaultdict(list)
        for start, key in enumerate(words):
            end = start + 1
            while (completed := self._phrases.get(key)) is not None:
                for part in completed:
                    found[part].append((start, end))
                if end == len(words):
                    break
                key += words[end]
                end += 1
        return found


def _without_idioms(markers: dict[str, list[Span]]) -> dict[str, list[Span]]:
    """The markers, less each "no" or "can" that belongs to "no doubt" or the like."""
    for first, last in markers.get("affirmation", ()):
        for name in ("negation", "supposition"):
            if rest := [span for span in markers.pop(name, ()) if not first <= span[0] < last]:
                markers[name] = rest
    return markers


def _chains(cue: _Cue, found: dict[int, list[Span]]) -> list[tuple[Span, ...]]:
    """For each place where the cue can end, the tightest chain of its parts."""
    chains: list[tuple[Span, ...]] = [(span,) for span in found[cue.parts[0]]]
    for part, gap in zip(cue.parts[1:], cue.gaps, strict=True):
        longer = []
        for span in found[part]:
            for chain in reversed(chains):
                if 0 <= span[0] - chain[-1][1] <= gap:
                    longer.append((*chain, span))
                    break
        chains = longer
    return chains


@cache
def lexicon() -> Lexicon:
    return Lexicon()
