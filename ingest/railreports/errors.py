"""Why a file gave no report."""

from dataclasses import dataclass


class Refused(Exception):
    """A file that cannot be read, with the reason in words that a user can act on."""

    def __init__(self, file: str, reason: str) -> None:
        super().__init__(file, reason)
        self.file = file
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.file}: {self.reason}"


@dataclass(frozen=True)
class PassedOver:
    """A file in a folder that is of no type that holds reports."""

    file: str
    reason: str
