"""Cuts a sentence into clauses, the reach of a negation or a hedge, and scans each for cues."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from railreports.data_files import load_table
from railreports.models.cue_index import CueIndex, CueKind, Match, Span
from railreports.models.phrases import words_of
from railreports.models.taxonomy import has_trait
from railreports.patterns import pattern

_MOST_WORDS = 120  # text that lost its full stops is read in runs, which keeps the work linear
# Each branch opens with a plain character, which lets `re` skip ahead; an empty group names the branch.
_BOUNDARY = pattern(
    r"""
    ;
    | (?=but (?!for\b)|(?:al)?though |whereas |except (?!for\b)|save (?:only|for|that) )
    |,(?= (?:while|yet|so that|since|(?:as|for) (?:he|they|it|the|on|in|with|had)) )
    |,(?= (?:and|nor) )(?P<comma_and>)
    | (?=and (?:that|it|there|he|they|this) )(?P<and>)
    |,(?P<comma>)
    """,
    matches=["he braked but it slid", "he braked and it slid", "if he braked, it slid"],
    rejects=["safe but for the ice", "ice and snow"],
)
_SUBORDINATE = re.compile(r"\W*(?:and |but )?(?:although|though|while|if|had|even|since|because|but for)\b", re.I)
_VERB = re.compile(r"\b(?:was|were|is|are|ha[ds]|have|did|[cw]ould|must|\w{2,20}ed)\b")
_LIST_ITEM = re.compile(r", (?:\S+ ){0,2}\S+$")


@dataclass(slots=True)
class Clause:
    words: list[str]
    matches: list[Match]
    markers: dict[str, list[Span]]

    def has(self, *markers: str) -> bool:
        return not self.markers.keys().isdisjoint(markers)

    @property
    def is_exception(self) -> bool:
        return self.words[0] in ("except", "save")

    def of_kind(self, *kinds: CueKind) -> list[Match]:
        return [match for match in self.matches if match.kind in kinds]

    def before(self, match: Match, *markers: str, reach: int = _MOST_WORDS) -> bool:
        """Whether a marker stands ahead of the match, or in one of its gaps."""
        return any(
            span[0] < match.end and match.start - span[1] <= reach and not match.uses(span)
            for marker in markers
            for span in self.markers.get(marker, ())
        )

    def after(self, match: Match, *markers: str, reach: int) -> bool:
        return any(0 <= start - match.end <= reach for marker in markers for start, _ in self.markers.get(marker, ()))

    def faults(self, *, generous: bool) -> list[Match]:
        """The failures that the clause mentions, in order. A loose cue yields to another mode's strict one."""
        if not self.matches:
            return []
        strict = self.of_kind("cues")
        loose = [
            match
            for match in (self.of_kind("loose") if generous else ())
            if not any(other.mode != match.mode and _overlaps(match, other) for other in strict)
        ]
        # A part that is merely named beside another's failure is where it happened, or what it hit.
        loose = [match for match in loose if not (_is_bare_part(match) and _has_rival(match, strict))]
        return sorted(strict + loose, key=lambda match: match.start)

    def implied_faults(self) -> list[Match]:
        """For a clause that surely tells of a failure but fits no cue: a remedy that was wanting, or a hint.

        Wanting remedies must agree on one mode; among hints, one mode must account for more words than any other.
        """
        wanting = [match for match in self.of_kind("remedies") if self.before(match, "shortfall", reach=4)]
        if len({match.mode for match in wanting}) == 1:
            return wanting[:1]
        hints = self.of_kind("hints")
        covered = {(hint.mode, start) for hint in hints for start, _ in hint.parts}
        ranked = Counter(mode for mode, _ in covered).most_common(2)
        if not ranked or (len(ranked) == 2 and ranked[0][1] == ranked[1][1]):
            return []
        return [next(hint for hint in hints if hint.mode == ranked[0][0])]


def _overlaps(loose: Match, strict: Match) -> bool:
    """One "failure" can govern two causes, so sharing only that opening word is no overlap."""
    return any(map(strict.uses, loose.parts[1:] or loose.parts))


def _is_bare_part(match: Match) -> bool:
    return len(match.parts) == 1 and has_trait(match.mode, "damage")


def _has_rival(match: Match, strict: list[Match]) -> bool:
    return any(
        other.mode != match.mode and other.start < match.start and has_trait(other.mode, "damage") for other in strict
    )


@cache
def _cue_index() -> CueIndex:
    assertions = load_table("models/assertions")
    return CueIndex(assertions["markers"], assertions["fragments"])


def scan(pieces: Iterable[str]) -> list[Clause]:
    clauses = []
    for piece in pieces:
        words = words_of(piece)
        for start in range(0, len(words), _MOST_WORDS):
            run = words[start : start + _MOST_WORDS]
            clauses.append(Clause(run, *_cue_index().scan(run)))
    return clauses


@lru_cache(maxsize=512)
def clauses_of(text: str) -> list[Clause]:
    """Kept, because the rules and then the model read the same sentence. No caller may change them."""
    return scan(split_clauses(text))


def split_clauses(text: str) -> Iterator[str]:
    start = 0
    for boundary in _BOUNDARY.finditer(text):
        at = boundary.start()
        if boundary.lastgroup == "comma" and not _SUBORDINATE.match(text, start, start + 20):
            continue
        if boundary.lastgroup in ("and", "comma_and") and not _joins_clauses(text, start, at):
            continue
        yield text[start:at]
        start = boundary.end()
    yield text[start:]


def _joins_clauses(text: str, start: int, at: int) -> bool:
    """Whether this "and" stands between two clauses, and not before the last item of a list."""
    ends_list = _LIST_ITEM.search(text, max(start, at - 30), at) and not text.startswith(", and th", at)
    return bool(not ends_list and _VERB.search(text, max(start, at - 300), at) and _VERB.search(text, at, at + 200))
