"""What became of each file in an ingest, and of each accident that changed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

Status = Literal["added", "updated", "unchanged", "passed over", "refused"]
NO_FACT_CHANGED = "no fact changed"
_MOST_NAMED = 5  # files


@dataclass(frozen=True)
class Change:
    accident: str  # the id that it had
    summary: str

    def rank(self) -> tuple[bool, bool, str]:
        """For sorting, so that a list that is cut short keeps the changes that name new values."""
        return self.summary == NO_FACT_CHANGED, self.summary.startswith("differs in"), self.accident


@dataclass(frozen=True)
class Outcome:
    file: str
    status: Status
    reason: str = ""  # why it was refused, was passed over, or is not the copy that is shown
    accidents: tuple[str, ...] = ()  # the ids that it added, then those that it updated
    warnings: tuple[str, ...] = ()
    bad_rows: tuple[str, ...] = ()  # of a table whose other rows went in: "line 7: ..."
    changes: tuple[Change, ...] = ()  # one for each accident that it updated, by `Change.rank`


def more_changes(rest: Sequence[Change]) -> str:
    """The end of a list that is cut short: "30 more accidents; in 12 of them no fact changed"."""
    same = sum(change.summary == NO_FACT_CHANGED for change in rest)
    return f"{len(rest):,} more accident{'s' * (len(rest) > 1)}" + (
        f"; in {same:,} of them {NO_FACT_CHANGED}" if same else ""
    )


def tally(outcomes: Iterable[Outcome]) -> str:
    """How many had each status: "3 added, 1 refused"."""
    return ", ".join(f"{count:,} {status}" for status, count in Counter(item.status for item in outcomes).items())


def stored_so_far(outcomes: Sequence[Outcome], total: int) -> str:
    """Of an ingest of `total` files that stopped after these: "2 of 9 files went in and are kept (a.txt, b.txt)"."""
    stored = [outcome.file for outcome in outcomes if outcome.status not in ("refused", "passed over")]
    if not stored:
        return "No file went in"
    named = ", ".join(stored) if len(stored) <= _MOST_NAMED else f"from {stored[0]} to {stored[-1]}"
    told = f"{len(stored):,} of {total:,} file{'s' * (total > 1)} went in and {'are' if stored[1:] else 'is'} kept"
    return f"{told} ({named}){', but the index is not up to date' * (len(outcomes) == total)}"
