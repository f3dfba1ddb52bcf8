"""The errors that railcause raises on purpose. Their messages are written for users."""


class RailcauseError(Exception):
    """Something could not be done; the message says what and why."""


class UsageError(RailcauseError):
    """The call itself was wrong: an unknown name, parameter or format."""


class StoreError(RailcauseError):
    """A store cannot be opened, read or written."""


class DiskFull(StoreError):
    """There was no room for a store or its index. `advice` says what was kept and what to do next."""

    def __init__(self, problem: str, advice: str = "Free some room, and try again") -> None:
        super().__init__(problem, advice)
        self.problem, self.advice = problem, advice

    def __str__(self) -> str:
        return f"{self.problem}. {self.advice}"


class QueryError(UsageError):
    """A query is malformed or is not allowed."""


class QueryTimeout(RailcauseError):
    """A query was stopped at its time limit."""


class NotFound(RailcauseError):
    """The store holds nothing with that id."""


class ServerError(RailcauseError):
    """An external server cannot be reached, or does not do what was asked."""


class NotUnderstood(RailcauseError):
    """A question in plain words has no faithful answer. `suggestions` are near questions that have one."""

    def __init__(self, message: str, suggestions: list[str] | None = None) -> None:
        super().__init__(message)
        self.suggestions = suggestions or []
