"""The modes that prose can give, each with its family, its traits and its cues."""

from functools import cache
from typing import Any

from railreports.data_files import load_table, table_names
from railreports.records import Factor, Report

_OUTSIDE = frozenset({"outside-influence", "unexplained", "regulatory-oversight", "disputed-aspect"})


@cache
def mode_entries() -> dict[str, dict[str, Any]]:
    """Each mode's table from `cues/`, with the name of its file as its `family`."""
    return {
        mode: {"family": name.rpartition("/")[2], **entry}
        for name in table_names("models/cues/*")
        for mode, entry in load_table(name).items()
    }


def broader_than(mode: str) -> list[str]:
    """All that the mode is a case of, ending with its family."""
    entry = mode_entries()[mode]
    return [*filter(None, [entry.get("broader")]), entry["family"]]


@cache
def has_trait(mode: str, trait: str) -> bool:
    return trait in mode_entries()[mode].get("traits", ())


def is_outside(factor: Factor) -> bool:
    """Whether the failure is nobody's, or that of someone other than a railroad."""
    return not _OUTSIDE.isdisjoint((factor.mode, *factor.broader))


def lay_to_sole_railroad(factor: Factor, report: Report) -> None:
    """Where an accident had one railroad, a failure of railroading is its own. A board's finding may be anyone's."""
    if is_outside(factor) or not factor.is_causal:
        factor.railroads = []
    elif len(report.railroads) == 1 and not factor.finding:
        factor.railroads = [report.railroads[0].name]
