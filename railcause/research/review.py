"""What a researcher should look at first."""

from collections.abc import Callable, Iterator

from railcause.common.wording import one_line
from railcause.sparql.results import Cell, Result
from railcause.storage.corrections.model import (
    MISSING,
    STRAY,
    SUGGESTED,
    UNCLASSIFIED,
    UNFITTED,
    WARNING,
    Correction,
    ReviewItem,
    Standing,
)
from railreports.sources import declared_sources


def review_items(ask: Callable[[str], Result], standings: list[Standing]) -> list[ReviewItem]:
    """Those that no user has dismissed. `ask` runs a built-in query."""
    in_force: dict[str, list[Correction]] = {}
    for one in standings:
        if not one.correction.undone and (one.is_stray or not one.problem):
            in_force.setdefault(one.correction.accident, []).append(one.correction)
    return [
        item
        for item in dict.fromkeys(_all_items(ask, standings))
        if not any(correction.dismisses(item) for correction in in_force.get(item.accident, ()))
    ]


def _all_items(ask: Callable[[str], Result], standings: list[Standing]) -> Iterator[ReviewItem]:
    for row in _reports_first(ask("unclassified-causes")):
        yield ReviewItem(str(row["id"]), UNCLASSIFIED, one_line(str(row["quote"])))
    for row in ask("suggested-causes").rows:
        yield ReviewItem(str(row["id"]), SUGGESTED, f"{row['mode']}: {one_line(str(row['quote']))}", str(row["mode"]))
    for row in _reports_first(ask("warnings")):
        yield ReviewItem(str(row["id"]), WARNING, str(row["warning"]))
    # One that no longer applies to an accident that is held is among that accident's warnings.
    for standing in standings:
        if standing.is_stray and (correction := standing.correction).action != "dismiss":
            detail = f"{correction.summary}: {correction.subject} is not in the store"
            yield ReviewItem(correction.accident, STRAY, detail)
    for row in ask("unfitted-findings").rows:
        yield ReviewItem(str(row["id"]), UNFITTED, str(row["text"]))
    for row in _reports_first(ask("missing-fields")):
        yield ReviewItem(str(row["id"]), MISSING, str(row["missing"]))


def _reports_first(result: Result) -> list[dict[str, Cell]]:
    """A report can be read again by eye, and would be lost among thousands of coded records."""
    coded = tuple(f"{source.id}-" for source in declared_sources().values() if source.form == "codes")
    return sorted(result.rows, key=lambda row: str(row["id"]).startswith(coded))
