"""One ICC report's text to its record, step by step."""

from railreports.causes import add_causes
from railreports.entities import add_entities
from railreports.header import read_header
from railreports.records import Report
from railreports.text.document import Document


def read_text(text: str, file: str = "<text>") -> Report:
    """Read one report. Raises `Refused` if the text is no accident report."""
    document = Document(text)
    report = read_header(document, file)
    add_entities(document, report)
    add_causes(document, report)
    return report
