"""The columnar files of a generation: a base, and a patch for each small change since.

Writing a patch needs no DuckDB, which keeps small changes quick.
"""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from pyoxigraph import NamedNode, Store

from railcause.graph.terms import PREFIXES, RC, RDF
from railcause.resources import QUERIES

FOLDER = "columns"
MOST_PATCHES = 200
TOUCHED = "urn:railcause:touched"
_PREFIXED_NAME = re.compile(r"\b(rc|rdfs|owl):([a-z]\w*)(?![\w-])")


@cache
def predicates() -> frozenset[str]:
    """Only what the library and its filters ask about is copied."""
    text = "".join(path.read_text("utf-8") for path in QUERIES.glob("*.rq"))
    filtered = (f"{RC}{name}" for name in ("basis", "month", "trackType", "traffic"))
    return frozenset({f"{RDF}type", *filtered, *(PREFIXES[p] + name for p, name in _PREFIXED_NAME.findall(text))})


def patches(generation: Path) -> list[Path]:
    return sorted((generation / FOLDER).glob("patch-*.nt"))


def write_patch(generation: Path, store: Store, subjects: Iterable[NamedNode]) -> None:
    """All that is now said of each subject. It takes the place of what the base and earlier patches say."""
    path = generation / FOLDER / f"patch-{len(patches(generation)):04}.nt"
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for subject in subjects:
            file.write(f"{subject} <{TOUCHED}> {subject} .\n")
            file.writelines(f"{quad.triple} .\n" for quad in store.quads_for_pattern(subject, None, None))
