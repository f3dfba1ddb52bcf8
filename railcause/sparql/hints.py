"""Why a query found nothing, where the reason lies in its filters and not in the record."""

from collections.abc import Callable

from railcause.sparql.library import Params

_MOST_SUGGESTED = 3


def why_empty(params: Params, railroads: Callable[[], list[str]]) -> list[str]:
    """`railroads` gives the names in the store."""
    given = {
        name: str(value[0] if isinstance(value, list | tuple) else value) for name, value in params.items() if value
    }
    hints = []
    if "from" in given and "to" in given and given["from"][: len(given["to"])] > given["to"]:
        hints.append(f"Nothing can match: from ({given['from']}) is later than to ({given['to']}).")
    if "railroad" in given:
        from rapidfuzz import fuzz, process, utils

        from railreports.names.railroads import canonical_railroad

        if (name := canonical_railroad(given["railroad"])) not in (known := railroads()):
            near = process.extract(
                name, known, scorer=fuzz.partial_ratio, processor=utils.default_process, limit=_MOST_SUGGESTED,
                score_cutoff=80,
            )  # fmt: skip
            offer = f" Did you mean {' or '.join(match for match, _, _ in near)}?" if near else ""
            hints.append(f"No accident here names a railroad {name!r}.{offer}")
    return hints
