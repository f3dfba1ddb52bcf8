"""The kind of accident."""

import re
from typing import cast

from railreports.data_files import load_table
from railreports.records import Kind
from railreports.sources.icc.document import Document
from railreports.sources.icc.header.summary import read_summary
from railreports.sources.icc.header.witnesses import Witnesses, weigh

_TABLE = load_table("sources/icc/header/header")
_KINDS = {cast(Kind, kind): re.compile(pattern, re.IGNORECASE) for kind, pattern in _TABLE["kinds"].items()}
_ROAD_VEHICLE = re.compile(_TABLE["road_vehicle"], re.IGNORECASE)
_CONSEQUENCES = re.compile(r"\b(?:result(?:ed|ing) in the|caused by)\b")
_BARE_COLLISION = re.compile(r"^Collision| a collision")
_CAPTION = re.compile(r"(?i:investigation of|report on) .{0,40}")


def read_kind(document: Document, witnesses: Witnesses, warnings: list[str]) -> Kind | None:
    printed = witnesses.summary.get("kind", "")
    caption = _CAPTION.search(witnesses.title)
    votes: list[tuple[Kind | None, float]] = [
        (_kind_in(printed), 3),
        (_kind_in(_CONSEQUENCES.split(witnesses.opening)[0]), 2.5),
        (_kind_in(caption[0]) if caption else None, 1),
        (_TABLE["type_codes"].get(witnesses.file_header.get("kind", "").replace(".", "")), 1),
    ]
    # A bare "collision" agrees with any particular one.
    if any(kind not in (None, "other collision", "derailment", "other") for kind, _ in votes):
        votes = [vote for vote in votes if vote[0] != "other collision"]
    if witnesses.is_rough and not _BARE_COLLISION.search(f"{printed}; {witnesses.opening}"):
        votes = [vote for vote in votes if vote[0] != "other collision"]  # the word that tells which is lost
    if entry := read_summary(document).get("kind"):
        source = " ".join(document.evidence(entry.start, entry.end).quote.split())
        if re.sub(r"[\W_]", "", source) != re.sub(r"[\W_]", "", printed):
            warnings.append(f'kind of accident printed as "{source}", read as "{printed}"')
    is_named = len(printed.split()) > 1 and not witnesses.is_rough and not any(kind for kind, _ in votes)
    return weigh("kind of accident", votes, warnings) or ("other" if is_named else None)


def _kind_in(text: str) -> Kind | None:
    found = {kind: match.start() for kind, pattern in _KINDS.items() if (match := pattern.search(text))}
    if not found:
        return None
    first = min(found, key=lambda kind: found[kind])
    if "other collision" in found and first in ("other collision", "side collision") and _ROAD_VEHICLE.search(text):
        return "highway crossing"
    if first == "other collision":  # "collided head-on"
        return next((kind for kind in found if kind.endswith("collision")), first)
    return first
