"""The modes that prose can give, each with its family, its traits and its cues."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, NamedTuple, get_args

from railreports.data_files import PACKAGE, table_names
from railreports.records import Factor, Report

CueKind = Literal["cues", "loose", "modern", "hints", "topics", "remedies", "unless"]

CUE_KINDS: tuple[CueKind, ...] = get_args(CueKind)
_OUTSIDE = frozenset({"outside-influence", "unexplained", "regulatory-oversight", "disputed-aspect"})
_EXAMPLES = re.compile(r'\n(?:matches|rejects) = \[(?:[\s,]*"[^"]*")*[\s,]*\]')


class Cue(NamedTuple):
    mode: str
    kind: CueKind
    name: str  # "<mode>/<group>"
    notation: str


@cache
def mode_entries(*, examples: bool = False) -> dict[str, dict[str, Any]]:
    """Each mode's table from `cues/`, with the name of its file as its `family`."""
    entries = {}
    for name in table_names("models/cues/*"):
        text = (PACKAGE / f"{name}.toml").read_text("utf-8")
        # Only the tests need the examples, and parsing them would slow every start.
        for mode, entry in tomllib.loads(text if examples else _EXAMPLES.sub("", text)).items():
            entries[mode] = {"family": name.rpartition("/")[2], **entry}
    return entries


def cue_groups(mode: str, *, examples: bool = False) -> dict[str, dict[str, list[str]]]:
    """The mode's groups of cues, each under the name "<mode>/<group>"."""
    entry = (mode_entries(examples=True) if examples else mode_entries())[mode]
    return {f"{mode}/{name}": group for name, group in entry.items() if isinstance(group, dict)}


def all_cues() -> Iterator[Cue]:
    """By mode, then kind, then group. Of two cues that match at the same place, the earlier is listed first."""
    for mode in mode_entries():
        groups = cue_groups(mode)
        for kind in CUE_KINDS:
            for name, group in groups.items():
                for notation in group.get(kind, ()):
                    yield Cue(mode, kind, name, " ".join(notation.split()))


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
