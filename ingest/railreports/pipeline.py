"""One report's text to its record."""

from railreports.records import Report
from railreports.sources.icc.reader import read_icc


def read_text(text: str, file: str = "<text>") -> Report:
    """Read one report. Raises `Refused` if the text is no accident report."""
    return read_icc(text, file)
