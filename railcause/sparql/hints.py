"""Why a query found nothing, where the reason lies in its filters and not in the record."""

from collections.abc import Callable

from railcause.sparql.library import Params
from railcause.sparql.results import Result

_MOST_SUGGESTED = 3


def why_empty(params: Params, railroads: Callable[[], Result]) -> list[str]:
    """`railroads` runs the query accidents-by-railroad."""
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
