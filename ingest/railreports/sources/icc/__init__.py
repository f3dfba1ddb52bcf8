"""The reports of the Interstate Commerce Commission, and of the FRA in the same series."""

from railreports.document import Document
from railreports.document.passage import Passage
from railreports.errors import Refused
from railreports.records import Report
from railreports.sources import Source
from railreports.sources.icc.front import find_front
from railreports.sources.icc.identity import is_cut_short, read_number, refusal, report_key
from railreports.sources.icc.sections import find_sections
from railreports.sources.icc.summary_block import find_summary
from railreports.sources.icc.train_columns import read_trains
from railreports.sources.profiles import style_of


def open_report(source: Source, text: str, file: str) -> tuple[Document, Report]:
    """The text in its parts, and a record that holds only which report it is and its summary's trains."""
    document = open_document(source, text)
    if reason := refusal(document):
        raise Refused(file, reason)
    warnings = ["the text seems to be cut short: it ends before the findings"] if is_cut_short(document) else []
    number = read_number(document, warnings)
    report = Report(id=f"{source.id}-{report_key(document, number)}", file=file, number=number, warnings=warnings)
    report.trains = read_trains(document.front.fields)
    return document, report


def open_document(source: Source, text: str) -> Document:
    """Line breaks play no part, so that a PDF, a web page and one long line give the same facts."""
    document = Document(text, style_of(source))
    whole = Passage(document, [(0, len(text))])
    summary = find_summary(whole.text)
    document.add(whole, find_sections(whole.text, summary))
    document.front = find_front(document, summary)
    return document
