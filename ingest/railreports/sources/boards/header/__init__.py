"""The facts at the head of a board's report."""

import hashlib
import re

from railreports.document.idioms import is_retelling, letters_of
from railreports.names.states import country_of
from railreports.records import Report
from railreports.sources import unnumbered_id
from railreports.sources.boards.header.casualties import read_casualties
from railreports.sources.boards.header.front import Front
from railreports.sources.boards.header.kinds import read_kind
from railreports.sources.boards.header.operators import read_operators
from railreports.sources.boards.header.when_where import read_date, read_location, read_time
from railreports.sources.boards.passages import Paper
from railreports.sources.boards.profile import Profile

_EMPTY_FIELD = re.compile(r"(?:-| [a-z]+ )\0")


def read_header(paper: Paper, file: str, cause: str | None) -> Report:
    front, source = Front(paper), paper.profile.source
    warnings: list[str] = []
    reference, key = _reference(paper.profile, front.text)
    date = read_date(front, warnings)
    place, state = read_location(front)
    kind = read_kind(front, cause or "")
    killed, injured = read_casualties(front, kind, date)
    digest = hashlib.sha256(letters_of(paper.source).encode()).hexdigest()[:12] if not key else ""
    return Report(
        id=f"{source.id}-{key}" if key else unnumbered_id(source.id, date, place) or f"{source.id}-{digest}",
        file=file,
        source=source.id,
        retelling=is_retelling(paper.source),
        reference=reference,
        date=date,
        time=read_time(front),
        place=place,
        state=state,
        country=country_of(state) if state else source.country,
        kind=kind,
        killed=killed,
        injured=injured,
        cause=cause,
        railroads=read_operators(front),
        warnings=warnings,
    )


def _reference(profile: Profile, front: str) -> tuple[str | None, str | None]:
    """The report's number as the board prints it, and as it stands in an id. The first that is printed counts."""
    patterns = [profile.pattern(pattern) for pattern in profile.reference.patterns]
    matches = [match for pattern in patterns if (match := pattern.search(front))]
    if not matches:
        return None, None
    fields = {name: "\0" for pattern in patterns for name in pattern.groupindex}
    fields |= min(matches, key=re.Match.start).groupdict()
    printed, key = (
        _EMPTY_FIELD.sub("", form.format(**fields)) for form in (profile.reference.printed, profile.reference.id)
    )
    return printed, key
