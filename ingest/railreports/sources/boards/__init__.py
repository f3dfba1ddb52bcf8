"""The reports that list their findings. All that is peculiar to one issuer is in its TOML profile."""

import hashlib
import re

from railreports.document import Document
from railreports.document.idioms import letters_of
from railreports.document.style import compiled
from railreports.document.words import has_stray_spaces
from railreports.records import Report
from railreports.sources import GENERAL
from railreports.sources.boards.body import add_body
from railreports.sources.boards.front import FRONT, find_front
from railreports.sources.issuers import Issuer, country_in
from railreports.sources.profiles import Reference, layout_of, style_of

_EMPTY_FIELD = re.compile(r"(?:-| [a-z]+ )\0")


def open_report(issuer: Issuer, text: str, file: str) -> tuple[Document, Report]:
    """The text in its parts, and a record that holds only which report it is."""
    source = issuer.source
    style = style_of(source, issuer.country or country_in(text), stray_spaces=has_stray_spaces(text))
    document, layout = Document(text, style), layout_of(source)
    head = re.sub(r"[^\S\n\f]+", " ", text[:FRONT])
    head = re.sub(r"(?<=\d)\s+(st|nd|rd|th)\s+(?=[A-Z]|of )", r"\1 ", head)  # a superscript may get a line of its own
    head = re.sub(r"(?<=\w) -(?=\w)", "-", head) if style.stray_spaces else head
    document.front = find_front(document, head, layout.header, issuer.name or "")
    reference, key = _reference(layout.reference, head)
    add_body(document, layout, document.front.start, reference)
    key = key or hashlib.sha256(letters_of(text).encode()).hexdigest()[:12]
    report = Report(id=f"{source.id}-{key}", file=file, source=source.id, reference=reference, issuer=issuer.name)
    if source.id == GENERAL:
        report.warnings.append(
            "read without a profile for its issuer: check the header and the findings against the text"
        )
    return document, report


def _reference(reference: Reference, head: str) -> tuple[str | None, str | None]:
    """The report's number as the board prints it, and as it stands in an id. The first that is printed counts."""
    patterns = [compiled(written) for written in reference.patterns]
    matches = [match for one in patterns if (match := one.search(head))]
    if not matches:
        return None, None
    fields = {name: "\0" for one in patterns for name in one.groupindex}
    fields |= min(matches, key=re.Match.start).groupdict()
    printed, key = (_EMPTY_FIELD.sub("", form.format(**fields)) for form in (reference.printed, reference.id))
    return printed, re.sub(r"[^A-Za-z0-9]+", "-", key).strip("-")
