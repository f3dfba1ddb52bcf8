"""Settles a fact that a report prints more than once."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


def weigh(
    fact: str, votes: Iterable[tuple[T | None, float]], warnings: list[str], key: Callable[[T], Hashable] | None = None
) -> T | None:
    """The value with the most weight behind it, or None between equals. A disagreement adds a warning."""
    weights: dict[Hashable, float] = {}
    printed: dict[Hashable, T] = {}
    for value, weight in votes:
        if value is not None:
            same = key(value) if key else value
            weights[same] = weights.get(same, 0) + weight
            printed.setdefault(same, value)
    ranked = [printed[same] for same in sorted(weights, key=lambda same: -weights[same])]
    is_tie = list(weights.values()).count(max(weights.values(), default=0)) > 1
    if len(ranked) > 1:
        warnings.append(f"{fact} printed as both {ranked[0]} and {ranked[1]}{', so left unknown' * is_tie}")
    return ranked[0] if ranked and not is_tie else None


def doubt(fact: str, warnings: list[str]) -> None:
    warnings.append(f"{fact} could not be read with certainty, so left unknown")
