"""One ICC report's text to its record, step by step."""

from railreports.extract import add_entities
from railreports.extract.causes.argued import add_causes
from railreports.records import Report
from railreports.sources.icc.document import Document
from railreports.sources.icc.header import read_header


def read_icc(text: str, file: str, *, has_masthead: bool) -> Report:
    """Read one report. Raises `Refused` if the text is no accident report."""
    document = Document(text)
    report = read_header(document, file, has_masthead=has_masthead)
    add_entities(document, report)
    add_causes(document, report)
    return report
