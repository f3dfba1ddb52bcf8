"""How long work tells of its progress."""

from collections.abc import Callable

Meter = Callable[[str, int, int], None]  # takes what is being done, how many are done, and of about how many


def no_meter(doing: str, done: int, total: int) -> None:
    """For a caller that does not watch."""
