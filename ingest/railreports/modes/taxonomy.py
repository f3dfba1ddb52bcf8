"""The modes that prose can give, each with its family, its traits and its cues."""

from functools import cache
from typing import Any

from railreports.tables import load_table, table_names


@cache
def mode_entries() -> dict[str, dict[str, Any]]:
    """Each mode's table from `cues/`, with the name of its file as its `family`."""
    return {
        mode: {"family": name.rpartition("/")[2], **entry}
        for name in table_names("modes/cues/*")
        for mode, entry in load_table(name).items()
    }


def family_of(mode: str) -> str:
    return str(mode_entries()[mode]["family"])


def broader_than(mode: str) -> list[str]:
    """All that the mode is a case of, ending with its family."""
    entry = mode_entries()[mode]
    return [*filter(None, [entry.get("broader")]), entry["family"]]


@cache
def has_trait(mode: str, trait: str) -> bool:
    return trait in mode_entries()[mode].get("traits", ())


def is_outside(mode: str) -> bool:
    """Whether the failure is nobody's, or that of someone other than a railroad."""
    return family_of(mode) in ("outside-influence", "unexplained") or mode == "regulatory-oversight"
