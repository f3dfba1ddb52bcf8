"""What an ingest or a rebuild changed, in words."""

from collections.abc import Iterable, Iterator

import msgspec

from railcause.common.wording import one_line
from railcause.storage.database import Database, decode_report
from railcause.storage.outcomes import NO_FACT_CHANGED, Change
from railreports.records import Report

_TOLD_IN_FULL = ("date", "time", "place", "state", "kind", "killed", "injured")
_COUNTED = ("trains", "signals", "overruns", "rules", "safeguards", "recommendations", "findings", "links", "warnings")
_TOLD_APART = ("id", "file", "railroads")
_MOST_VALUES, _LONGEST_VALUE = 4, 40  # of the other fields; the rest are only named
# Where a fact stands in the text, and how it was found.
_NOT_FACTS = {
    "evidence", "statements", "experience_evidence", "on_duty_evidence", "awake_evidence", "method", "confidence",
    "words",
}  # fmt: skip


def watch(database: Database) -> None:
    """From here on, keep each accident's record as it was before its first change on this connection."""
    database.execute("CREATE TEMP TABLE earlier (id TEXT PRIMARY KEY, record)")
    database.execute("CREATE TEMP TABLE earlier_sources AS SELECT sequence, accident FROM sources")
    for event in ("UPDATE", "DELETE"):
        database.execute(
            f"""CREATE TEMP TRIGGER keep_before_{event} BEFORE {event} ON accidents
                WHEN old.id NOT IN (SELECT id FROM earlier)
                BEGIN INSERT INTO earlier VALUES (old.id, old.record); END"""
        )


def changes(database: Database) -> Iterator[Change]:
    moved = dict(
        database.execute(
            """SELECT was.accident, now.accident FROM earlier_sources was JOIN sources now USING (sequence)
               WHERE was.accident != now.accident"""
        )
    )
    for accident_id, record in database.execute("SELECT id, record FROM earlier ORDER BY id"):
        now = database.report(moved.get(accident_id, accident_id))
        if now and now != (was := decode_report(record)):
            yield change(was, now)


def change(was: Report, now: Report) -> Change:
    return Change(was.id, "; ".join(_differences(was, now)) or NO_FACT_CHANGED)


def _differences(was: Report, now: Report) -> Iterator[str]:
    pairs = zip(Report.__struct_fields__, msgspec.structs.astuple(was), msgspec.structs.astuple(now), strict=True)
    differing = {name: (old, new) for name, old, new in pairs if old != new and name not in _TOLD_APART}
    if was.id != now.id:
        yield f"is now {now.id}"
    if causes := list(_gains_and_losses("cause", _causes(was), _causes(now))):
        del differing["factors"]
        differing.pop("cause", None)
        yield from causes
    for name in _TOLD_IN_FULL:
        if name in differing:
            yield _both_values(name, *differing.pop(name))
    yield from _gains_and_losses("railroad", *((road.name for road in one.railroads) for one in (was, now)))
    named, values = [], 0
    for name, (old, new) in differing.items():
        if name in _COUNTED and (more := len(new) - len(old)):
            yield f"{abs(more)} {name if abs(more) > 1 else name[:-1]} {'more' if more > 0 else 'fewer'}"
        elif values < _MOST_VALUES and _is_short(old) and _is_short(new):
            values += 1
            yield _both_values(name, old, new)
        elif _facts(msgspec.to_builtins(old)) != _facts(msgspec.to_builtins(new)):
            named.append(name.replace("_", " "))
    if named:
        yield f"differs in {', '.join(named)}"


def _causes(report: Report) -> Iterator[str]:
    return (factor.mode for factor in report.factors if factor.is_counted)


def _gains_and_losses(noun: str, old: Iterable[str], new: Iterable[str]) -> Iterator[str]:
    before, after = set(old), set(new)
    for verb, names in (("gains", after - before), ("loses", before - after)):
        if names:
            yield f"{verb} the {noun}{'s' * (len(names) > 1)} {', '.join(sorted(names))}"


def _both_values(name: str, old: object, new: object) -> str:
    words = (
        "unknown" if one is None else "yes" if one is True else "no" if one is False else one for one in (old, new)
    )
    return "{}: {} → {}".format(name.replace("_", " "), *words)


def _is_short(value: object) -> bool:
    return not isinstance(value, list) and len(str(value)) <= _LONGEST_VALUE


def _facts(value: object) -> object:
    if isinstance(value, dict):
        return {name: _facts(part) for name, part in value.items() if name not in _NOT_FACTS}
    if isinstance(value, list):
        return list(map(_facts, value))
    return one_line(value) if isinstance(value, str) else value
