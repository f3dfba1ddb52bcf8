"""What a researcher should look at first."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from railcause.common.wording import one_line
from railcause.sparql.results import Cell, Result
from railcause.storage.corrections.model import Standing
from railreports.sources import declared_sources

SUGGESTED = "suggested cause"


@dataclass(frozen=True)
class ReviewItem:
    accident: str
    reason: str
    detail: str


def review_items(ask: Callable[[str], Result], standings: list[Standing]) -> Iterator[ReviewItem]:
    """`ask` runs a built-in query."""
    for row in _reports_first(ask("unclassified-causes")):
        yield ReviewItem(str(row["id"]), "unclassified cause", one_line(str(row["quote"])))
    for row in ask("suggested-causes").rows:
        yield ReviewItem(str(row["id"]), SUGGESTED, f"{row['mode']}: {one_line(str(row['quote']))}")
    warnings = ask("warnings")
    for row in _reports_first(warnings):
        yield ReviewItem(str(row["id"]), "warning", str(row["warning"]))
    warned = " ".join(str(row["warning"]) for row in warnings.rows)
    for standing in standings:
        correction = standing.correction
        if standing.problem and not correction.undone and correction.id not in warned:
            yield ReviewItem(correction.accident, "correction", f"{correction.summary}: {standing.status}")
    for row in ask("unfitted-findings").rows:
        yield ReviewItem(str(row["id"]), "finding without a mode", str(row["text"]))
    for row in _reports_first(ask("missing-fields")):
        yield ReviewItem(str(row["id"]), "missing fields", str(row["missing"]))


def _reports_first(result: Result) -> list[dict[str, Cell]]:
    """A report can be read again by eye, and would be lost among thousands of coded records."""
    coded = tuple(f"{source.id}-" for source in declared_sources().values() if source.form == "codes")
    return sorted(result.rows, key=lambda row: str(row["id"]).startswith(coded))
