"""What a rebuild changed, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from railcause.common.wording import railroad_names
from railcause.storage.database import Database, decode_report
from railreports.records import Report

_TOLD_IN_FULL = ("date", "time", "place", "state", "kind", "killed", "injured")
_TOLD_APART = ("id", "railroads", "factors", *_TOLD_IN_FULL)


@dataclass(frozen=True)
class Change:
    accident: str  # the id that it had
    summary: str


def watch(database: Database) -> None:
    """From here on, keep each accident's record as it was before its first change on this connection."""
    database.execute("CREATE TEMP TABLE earlier (id TEXT PRIMARY KEY, record TEXT)")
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
        if now and (summary := "; ".join(_differences(decode_report(record), now))):
            yield Change(accident_id, summary)


def _differences(was: Report, now: Report) -> Iterator[str]:
    if was.id != now.id:
        yield f"is now {now.id}"
    before, after = ({factor.mode for factor in report.factors if factor.is_counted} for report in (was, now))
    for verb, modes in (("gains", after - before), ("loses", before - after)):
        if modes:
            yield f"{verb} the cause{'s' * (len(modes) > 1)} {', '.join(sorted(modes))}"
    fields = {name: (getattr(was, name), getattr(now, name)) for name in _TOLD_IN_FULL}
    for name, pair in (fields | {"railroads": (railroad_names(was) or None, railroad_names(now) or None)}).items():
        if pair[0] != pair[1]:
            yield "{}: {} → {}".format(name, *("unknown" if value is None else value for value in pair))
    others = [name for name in now.__struct_fields__ if name not in _TOLD_APART or (name, before) == ("factors", after)]
    if differing := [name.replace("_", " ") for name in others if getattr(was, name) != getattr(now, name)]:
        yield f"differs in {', '.join(differing)}"
