"""What can go wrong in a download."""

from railcause.common.errors import ServerError


class Failure(ServerError):
    """One address gave nothing that can be used. Others may."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class Stop(ServerError):
    """Nothing more is to be asked of this server now."""


class Cancelled(Exception):
    """The user has stopped the fetch."""
