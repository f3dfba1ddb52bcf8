"""The counts of which shares are made."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from railcause.common.errors import UsageError
from railcause.sparql.filters import FACTOR_FILTERS, FILTERS
from railcause.sparql.hints import Ask
from railcause.sparql.library import Params
from railcause.sparql.results import Result

WITH_A_CAUSE = "accidents-with-a-cause"
Chosen = dict[str, list[str]]
Query = Callable[[str, Params], Result]  # runs a query of the library and, unlike an `Ask`, adds its notes


def checked(what: str, params: Params | None) -> Chosen:
    given = {name: value for name, value in (params or {}).items() if value not in (None, "", [], ())}
    if unknown := sorted(given.keys() - FILTERS.keys()):
        raise UsageError(f"{what} has no parameter {unknown[0]!r}; it takes {', '.join(FILTERS)}")
    return {name: FILTERS[name].texts(value) for name, value in given.items()}


def without(chosen: Mapping[str, list[str]], *names: str) -> Chosen:
    return {name: texts for name, texts in chosen.items() if name not in names}


def ids_under(ask: Ask, chosen: Chosen) -> set[str]:
    """Under a filter of causes, only the accidents that have such a cause."""
    query = "caused-accidents" if chosen.keys() & FACTOR_FILTERS else "accidents"
    return {str(row["id"]) for row in ask(query, chosen, None).rows}


def by_source_and_year(ask: Ask, chosen: Chosen) -> dict[tuple[str, int | None], int]:
    rows: list[Any] = ask(WITH_A_CAUSE, chosen, None).rows
    return {(row["source"], row["year"]): row["accidents"] for row in rows}


def by_source(ask: Ask, chosen: Chosen) -> Counter[str]:
    return summed_by_source(by_source_and_year(ask, chosen))


def summed_by_source(by_year: dict[tuple[str, int | None], int]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for (source, _), accidents in by_year.items():
        counts[source] += accidents
    return counts
