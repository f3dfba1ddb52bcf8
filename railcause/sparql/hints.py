"""The notes on a library query's result: why it found nothing, or which sources it pools."""

from collections.abc import Callable, Collection

from railcause.sparql.filters import FACTOR_FILTERS, FILTERS
from railcause.sparql.library import LibraryQuery, Params
from railcause.sparql.results import Result
from railreports.sources import declared_sources

_MOST_SUGGESTED = 3
_COUNTS = {2: "two", 3: "three", 4: "four", 5: "five"}


def notes_on(
    result: Result,
    entry: LibraryQuery,
    params: Params,
    ask: Callable[[str, Params], Result],
    held: Collection[str] | None,
) -> list[str]:
    """`ask` runs a built-in query. `held` are the sources that the store has, where that is known."""
    if not result.bindings:
        return _why_empty(params, lambda: ask("accidents-by-railroad", {}))
    if not entry.may_pool_sources(params, result.columns) or (held is not None and len(held) < 2):
        return []
    shared = {parameter.name for parameter in entry.parameters if parameter is FILTERS.get(parameter.name)}
    narrowing = {name: value for name, value in params.items() if value and name in shared.difference(FACTOR_FILTERS)}
    if held is None or narrowing:
        held = [str(row["source"]) for row in ask("totals", narrowing).rows]
    return [pooled_notice(held)] if len(held) > 1 else []


def pooled_notice(pooled: Collection[str]) -> str:
    ways = [f"the {source.short} {source.selects}" for source in declared_sources().values() if source.id in pooled]
    count = _COUNTS.get(len(pooled), len(pooled))
    return f"These results pool {count} sources: {'; '.join(ways)}. Choose a source to keep them apart."


def _why_empty(params: Params, railroads: Callable[[], Result]) -> list[str]:
    given = {
        name: str(value[0] if isinstance(value, list | tuple) else value) for name, value in params.items() if value
    }
    hints = []
    if "from" in given and "to" in given and given["from"][: len(given["to"])] > given["to"]:
        hints.append(f"Nothing can match: from ({given['from']}) is later than to ({given['to']}).")
    if "railroad" in given:
        from rapidfuzz import fuzz, process

        from railreports.names.railroads import canonical_railroad, railroad_key

        name, known = canonical_railroad(given["railroad"]), [str(row["railroad"]) for row in railroads().rows]
        if name not in known:
            near = process.extract(
                name, known, scorer=fuzz.partial_ratio, processor=railroad_key, limit=_MOST_SUGGESTED,
                score_cutoff=80,
            )  # fmt: skip
            offer = f" Did you mean {' or '.join(match for match, _, _ in near)}?" if near else ""
            hints.append(f"No accident here names a railroad {name!r}.{offer}")
    return hints
