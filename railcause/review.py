"""What a researcher should look at first."""

from collections.abc import Iterator
from dataclasses import dataclass

from railcause.corrections.model import Standing
from railcause.sparql.results import Cell, Result
from railcause.wording import one_line


@dataclass(frozen=True)
class ReviewItem:
    accident: str
    reason: str
    detail: str


def review_items(
    unclassified: Result, warnings: Result, standings: list[Standing], gaps: Result
) -> Iterator[ReviewItem]:
    for row in _reports_first(unclassified):
        yield ReviewItem(str(row["id"]), "unclassified cause", one_line(str(row["quote"])))
    for row in _reports_first(warnings):
        yield ReviewItem(str(row["id"]), "warning", str(row["warning"]))
    warned = " ".join(str(row["warning"]) for row in warnings.rows)
    for standing in standings:
        correction = standing.correction
        if standing.problem and not correction.undone and correction.id not in warned:
            yield ReviewItem(correction.accident, "correction", f"{correction.summary}: {standing.status}")
    for row in _reports_first(gaps):
        yield ReviewItem(str(row["id"]), "missing fields", str(row["missing"]))


def _reports_first(result: Result) -> list[dict[str, Cell]]:
    """A report can be read again by eye, and would be lost among thousands of coded records."""
    return sorted(result.rows, key=lambda row: str(row["id"]).startswith("fra-"))
