"""What became of each file in an ingest."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Status = Literal["added", "updated", "unchanged", "passed over", "refused"]


@dataclass(frozen=True)
class Outcome:
    file: str
    status: Status
    reason: str = ""  # why it was refused, was passed over or changed nothing
    accidents: tuple[str, ...] = ()  # the ids that it added or updated
    warnings: tuple[str, ...] = ()
    bad_rows: tuple[str, ...] = ()  # of a table whose other rows went in: "line 7: ..."


def tally(outcomes: Iterable[Outcome]) -> str:
    """How many had each status: "3 added, 1 refused"."""
    return ", ".join(f"{count:,} {status}" for status, count in Counter(item.status for item in outcomes).items())
