"""The boards that list their findings. All that is peculiar to one of them is in its TOML profile."""

import hashlib
import re

from railreports.document import Document
from railreports.document.idioms import letters_of
from railreports.document.style import compiled
from railreports.errors import Refused
from railreports.patterns import pattern
from railreports.records import Report
from railreports.sources import Source
from railreports.sources.boards.body import add_body
from railreports.sources.boards.front import FRONT, find_front
from railreports.sources.profiles import Reference, layout_of, style_of

_RAILWAY = re.compile(r"(?i)\b(?:rail|trains?\b|tram|locomotive|derail|trolley|subway|freight|track)")
_OTHER_TRANSPORT = pattern(
    r"""
    (?i)\b(?:marine|air|aviation|aircraft|pipeline)\s+
    (?:transportation\s+safety\s+)?(?:investigation|accident|incident)
    """,
    matches=["Marine Investigation Report", "Air transportation safety investigation"],
    rejects=["Rail transportation safety investigation"],
)
_COVER = 400  # characters
_EMPTY_FIELD = re.compile(r"(?:-| [a-z]+ )\0")


def open_report(source: Source, text: str, file: str) -> tuple[Document, Report]:
    """The text in its parts, and a record that holds only which report it is."""
    if not _RAILWAY.search(text, 0, FRONT) or _OTHER_TRANSPORT.search(text, 0, _COVER):
        raise Refused(file, f"a text of the {source.issuer}, but not a report on a railroad accident")
    document, layout = Document(text, style_of(source)), layout_of(source)
    head = re.sub(r"[^\S\n\f]+", " ", text[:FRONT])
    document.front = find_front(document, head, layout.header)
    reference, key = _reference(layout.reference, head)
    add_body(document, layout, document.front.start, reference)
    key = key or hashlib.sha256(letters_of(text).encode()).hexdigest()[:12]
    return document, Report(id=f"{source.id}-{key}", file=file, source=source.id, reference=reference)


def _reference(reference: Reference, head: str) -> tuple[str | None, str | None]:
    """The report's number as the board prints it, and as it stands in an id. The first that is printed counts."""
    patterns = [compiled(written) for written in reference.patterns]
    matches = [match for one in patterns if (match := one.search(head))]
    if not matches:
        return None, None
    fields = {name: "\0" for one in patterns for name in one.groupindex}
    fields |= min(matches, key=re.Match.start).groupdict()
    printed, key = (_EMPTY_FIELD.sub("", form.format(**fields)) for form in (reference.printed, reference.id))
    return printed, key
