"""Finds every cue and marker in a run of words, in one pass and without backtracking.

A cue is a chain of parts with bounded gaps. Phrases are looked up with their words joined, so that
"motor truck", "motor-truck" and "motortruck" are alike.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from itertools import accumulate
from operator import or_

from msgspec import Struct

from railreports.data_files import load_table
from railreports.models.phrases import Phrase, Speller
from railreports.models.taxonomy import Cue, all_cues
from railreports.models.taxonomy import CueKind as CueKind

Span = tuple[int, int]  # in words

_GAPS = {"+": 2, "~": 6, "~~": 16, "&": 4, "&&": 12}
_DENIALS = ("no_part", "denial", "negation", "exclusion", "blameless", "supposition")
_OPERATOR = re.compile(r" (\+|~~?|&&?) ")


class Match(Struct, frozen=True):
    mode: str
    kind: CueKind
    parts: tuple[Span, ...]
    cue: str  # the name of the cue's group, "<mode>/<group>"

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


class _Cue(Struct, frozen=True):
    mode: str
    kind: CueKind
    name: str
    parts: tuple[int, ...]
    gaps: tuple[int, ...]
    anchor: int  # the part whose shortest phrase is longest; matches are listed in the order of their anchors


class _Phrase(Struct, frozen=True):
    """What a phrase stands for."""

    parts: frozenset[int]
    places: int  # a bit for each place in a cue that it can fill
    markers: tuple[str, ...]


def _orders(cue: str) -> Iterator[tuple[list[str], list[int]]]:
    """The cue's parts and gaps, once for each order that its `&` allows."""
    pieces = _OPERATOR.split(cue)
    parts, operators = pieces[::2], pieces[1::2]
    gaps = [_GAPS[operator] for operator in operators]
    yield parts, gaps
    for at, operator in enumerate(operators):
        if operator.startswith("&"):
            yield [*parts[:at], parts[at + 1], parts[at], *parts[at + 2 :]], gaps


class CueIndex:
    """Sets of cues are bit masks. Place `p` of cue `c` is bit `p * len(cues) + c`."""

    def __init__(
        self, markers: Mapping[str, str], marker_fragments: Mapping[str, str], cues: Iterable[Cue] | None = None
    ) -> None:
        """Without `cues`, it indexes those of every mode."""
        # Joined words to the parts that they complete; the beginning of a longer phrase completes none.
        self._completed: dict[str, tuple[int, ...]] = {}
        self._phrases: dict[str, _Phrase] = {}  # filled as they are met
        self._beginnings: set[Phrase] = set()  # those already in `_completed`
        self._part_ids: dict[str, int] = {}
        self._shortest: list[int] = []  # letters in each part's shortest phrase
        self._speller = Speller({**load_table("models/fragments")["fragments"], **marker_fragments})
        self._markers = {self._add_part(part): name for name, part in markers.items()}
        self._cues = [
            self._cue(cue, parts, gaps)
            for cue in (all_cues() if cues is None else cues)
            for parts, gaps in _orders(cue.notation)
        ]
        self._most_parts = max(len(cue.parts) for cue in self._cues)
        self._places = [0] * len(self._part_ids)  # that each part fills
        self._spare_places = 0  # those beyond a cue's last part, which count as filled
        for number, cue in enumerate(self._cues):
            for place in range(self._most_parts):
                bit = 1 << (place * len(self._cues) + number)
                if place < len(cue.parts):
                    self._places[cue.parts[place]] |= bit
                else:
                    self._spare_places |= bit

    def _cue(self, cue: Cue, parts: list[str], gaps: list[int]) -> _Cue:
        ids = tuple(map(self._add_part, parts))
        return _Cue(cue.mode, cue.kind, cue.name, ids, tuple(gaps), max(ids, key=self._shortest.__getitem__))

    def _add_part(self, part: str) -> int:
        if part not in self._part_ids:
            self._part_ids[part] = part_id = len(self._part_ids)
            phrases, completed = self._speller.spell(part), self._completed
            keys = set(map("".join, phrases))
            self._shortest.append(min(map(len, keys)))
            for key in keys - {""}:
                completed[key] = (*completed.get(key, ()), part_id)
            beginnings = {phrase[:-1] for phrase in phrases} - self._beginnings
            self._beginnings |= beginnings
            for beginning in beginnings:
                for key in accumulate(beginning):
                    completed.setdefault(key, ())
        return self._part_ids[part]

    def _add_phrase(self, key: str) -> _Phrase:
        parts = self._completed[key]
        places = reduce(or_, (self._places[part] for part in parts))
        markers = tuple(self._markers[part] for part in parts if part in self._markers)
        self._phrases[key] = _Phrase(frozenset(parts), places, markers)
        return self._phrases[key]

    def scan(self, words: list[str]) -> tuple[list[Match], dict[str, list[Span]]]:
        """The cues that match, less their look-alikes, and where each marker stands."""
        phrases = self._find_phrases(words)
        filled = self._spare_places
        markers: dict[str, list[Span]] = {}
        for phrase, span in phrases:
            filled |= phrase.places
            for name in phrase.markers:
                markers.setdefault(name, []).append(span)
        cues = self._cues_with_all_parts(filled)
        needed = {part for cue in cues for part in cue.parts}
        found: dict[int, list[Span]] = defaultdict(list)
        for phrase, span in phrases if cues else ():
            for part in phrase.parts & needed:
                found[part].append(span)
        cues.sort(key=lambda cue: (found[cue.anchor][0], cue.anchor))
        matches = [Match(cue.mode, cue.kind, parts, cue.name) for cue in cues for parts in _chains(cue, found)]
        return _without_look_alikes(matches), _without_idioms(markers)

    def _find_phrases(self, words: list[str]) -> list[tuple[_Phrase, Span]]:
        found = []
        completed, count = self._completed, len(words)
        for start, key in enumerate(words):
            end = start + 1
            while key in completed:
                if completed[key]:
                    found.append((self._phrases.get(key) or self._add_phrase(key), (start, end)))
                if end == count:
                    break
                key += words[end]
                end += 1
        return found

    def _cues_with_all_parts(self, filled: int) -> list[_Cue]:
        complete = filled
        for place in range(1, self._most_parts):
            complete &= filled >> (place * len(self._cues))
        cues = []
        while complete:
            number = complete.bit_length() - 1
            cues.append(self._cues[number])
            complete ^= 1 << number
        return cues[::-1]


def _without_look_alikes(matches: list[Match]) -> list[Match]:
    for veto in [match for match in matches if match.kind == "unless"]:
        matches = [match for match in matches if match.mode != veto.mode or not veto.shares_words(match)]
    return matches


def _without_idioms(markers: dict[str, list[Span]]) -> dict[str, list[Span]]:
    """The markers, less each "no" or "can" that belongs to "no doubt" or the like, or to a double negative."""
    for first, last in markers.get("affirmation", ()):
        for name in ("negation", "supposition"):
            if rest := [span for span in markers.pop(name, ()) if not first <= span[0] < last]:
                markers[name] = rest
    undone = [span for name in ("no_part", "absolves") for span in markers.get(name, ())]
    doubts = [*markers.get("unsays", ()), *(markers.get("denial", ()) if "absolves" in markers else ())]
    if affirmed := [span for span in undone if any(end <= span[0] for _, end in doubts)]:
        markers = {name: spans for name, spans in markers.items() if name not in _DENIALS}
        markers |= {"contributes": affirmed, "twice_denied": affirmed}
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
