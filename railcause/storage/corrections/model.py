"""A correction, an item of the review list, and the file in which corrections are shared."""

import textwrap
from dataclasses import dataclass
from typing import Annotated, Literal, get_args

from msgspec import Meta, Struct

from railreports.records import Role

Action = Literal["confirm", "reject", "reclassify", "add", "set", "dismiss"]
ROLES = tuple(role for role in get_args(Role) if role != "rejected")  # that a user can give a factor

# Why an item is on the review list. Stores and shared files hold these words, so they cannot change.
UNCLASSIFIED, SUGGESTED, WARNING = "unclassified cause", "suggested cause", "warning"
UNFITTED, MISSING, STRAY = "finding without a mode", "missing fields", "correction"
ABSENT = "the accident is not in the store"


@dataclass(frozen=True)
class ReviewItem:
    accident: str
    reason: str
    detail: str
    mode: str | None = None  # of a suggested cause


class Correction(Struct, kw_only=True, omit_defaults=True, frozen=True):
    """It names its factor by mode and quote, since a newer reader may number the factors differently."""

    id: Annotated[str, Meta(pattern=r"\A[0-9a-f]{8}\Z")]
    accident: str
    action: Action
    time: str  # UTC, ISO 8601
    note: str = ""
    mode: str | None = None
    quote: str | None = None
    role: Role | None = None
    of_finding: bool = False  # its factor hung from a finding, and so may be one of several with its mode
    new_mode: str | None = None
    field: str | None = None
    value: str | None = None
    # As read when the correction was made. They keep it off a different accident that comes to bear the same id.
    date: str | None = None
    place: str | None = None
    undone: str | None = None  # when
    reason: str | None = None  # that of the review item which it dismisses; `quote` is the item's detail

    @property
    def subject(self) -> str:
        """Names the accident without its record, which the store may not hold."""
        known = ", ".join(filter(None, (self.place, self.date)))
        return f"{self.accident} ({known})" if known else self.accident

    @property
    def summary(self) -> str:
        from railcause.graph.vocabulary import failure_modes

        def label(mode: str | None) -> str:
            return f"“{failure_modes()[mode].label if mode in failure_modes() else mode}”"

        role = (self.role or "").replace("-", " ")
        becomes = role if self.new_mode == self.mode else f"{label(self.new_mode)} ({role})"
        item = label(self.mode) if self.mode else f"“{textwrap.shorten(self.quote or '', 120, placeholder='…')}”"
        return {
            "confirm": f"confirmed {label(self.mode)}",
            "reject": f"rejected {label(self.mode)}",
            "reclassify": f"reclassified {label(self.mode)} as {becomes}",
            "add": f"added {label(self.mode)} ({role})",
            "set": f"set {self.field} to {self.value or 'unknown'}",
            "dismiss": f"dismissed the {self.reason} {item}",
        }[self.action]

    def dismisses(self, item: ReviewItem) -> bool:
        if self.action != "dismiss" or (self.accident, self.reason) != (item.accident, item.reason):
            return False
        if item.reason == MISSING:  # filling in one of the fields does not bring the others back
            return set(item.detail.split(", ")) <= set((self.quote or "").split(", "))
        return self.mode == item.mode if item.mode else self.quote == item.detail


class Standing(Struct, frozen=True):
    """A correction, and whether it has effect."""

    correction: Correction
    problem: str | None = None  # why it no longer applies

    @property
    def is_stray(self) -> bool:
        """Whether it waits for an accident that the store does not hold."""
        return self.problem == ABSENT and not self.correction.undone

    @property
    def status(self) -> str:
        if self.correction.undone:
            return "undone"
        return f"no longer applies: {self.problem}" if self.problem else "applied"


class CorrectionsFile(Struct):
    railcause_corrections: Literal[1]  # the format's version
    corrections: list[Correction]
