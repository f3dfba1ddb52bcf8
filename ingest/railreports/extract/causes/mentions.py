"""What one passage says about one failure mode, and how much that weighs against other passages."""

from dataclasses import dataclass, field
from enum import IntEnum

from railreports.models.clauses import Clause
from railreports.models.cue_index import Match
from railreports.records import Basis, Role


class Weight(IntEnum):
    """Where passages disagree about a mode, the heaviest decides its role."""

    DESCRIBED = 0  # broken parts with no effect given: no factor, unless the report goes on to judge them
    SUGGESTED = 1  # the model takes it for a cause, but is not sure
    CLAIMED = 2  # only a witness says so
    CLEARED = 3  # its subject was found in order
    MENTIONED = 4  # the report tells of the failure
    DENIED = 5
    EXPLAINED = 6  # the report gives it a reason or an effect
    NO_PART = 7
    ARGUED = 8  # the report gives it a part in the accident
    STATED = 9  # in the stated cause


TOLD = (Weight.DESCRIBED, Weight.MENTIONED, Weight.EXPLAINED)  # told of, with no word on its part in the accident


@dataclass(frozen=True, slots=True)
class Mention:
    mode: str
    role: Role
    basis: Basis
    weight: Weight
    span: tuple[int, int]  # in the document's text
    confidence: float | None = None  # where the learned models gave it
    words: list[str] = field(default_factory=list)  # those that weighed most with them
    told_in: tuple[int, int] | None = None  # the passage that tells what `span` only judges
    cue: str | None = None  # where a cue gave it


def hedge(clause: Clause, match: Match) -> Basis:
    """How sure the clause is of the match."""
    if clause.before(match, "possible") or clause.after(match, "possible", reach=2):
        return "possible"
    return "probable" if clause.before(match, "probable") or clause.after(match, "probable", reach=1) else "found"


def overall_hedge(*clauses: Clause) -> Basis:
    if any(clause.has("possible") for clause in clauses):
        return "possible"
    return "probable" if any(clause.has("probable") for clause in clauses) else "found"
