"""A correction, and the file in which corrections are shared."""

from typing import Annotated, Literal, get_args

from msgspec import Meta, Struct

from railreports.records import Role

Action = Literal["confirm", "reject", "reclassify", "add", "set"]
ROLES = tuple(role for role in get_args(Role) if role != "rejected")  # that a user can give a factor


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

    @property
    def summary(self) -> str:
        from railcause.graph.vocabulary import failure_modes

        def label(mode: str | None) -> str:
            return f"“{failure_modes()[mode].label if mode in failure_modes() else mode}”"

        role = (self.role or "").replace("-", " ")
        becomes = role if self.new_mode == self.mode else f"{label(self.new_mode)} ({role})"
        return {
            "confirm": f"confirmed {label(self.mode)}",
            "reject": f"rejected {label(self.mode)}",
            "reclassify": f"reclassified {label(self.mode)} as {becomes}",
            "add": f"added {label(self.mode)} ({role})",
            "set": f"set {self.field} to {self.value or 'unknown'}",
        }[self.action]


class Standing(Struct, frozen=True):
    """A correction, and whether it has effect."""

    correction: Correction
    problem: str | None = None  # why it no longer applies

    @property
    def status(self) -> str:
        if self.correction.undone:
            return "undone"
        return f"no longer applies: {self.problem}" if self.problem else "applied"


class CorrectionsFile(Struct):
    railcause_corrections: Literal[1]  # the format's version
    corrections: list[Correction]
