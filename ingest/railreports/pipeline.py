"""One report's text to its record: identify the source, open the Document, and run the extractors in order."""

from collections.abc import Callable
from typing import NamedTuple

from railreports.document import Document
from railreports.document.style import Form
from railreports.errors import Refused
from railreports.extract.causes.argued import add_argued_causes
from railreports.extract.causes.listed import add_listed_causes
from railreports.extract.causes.narrated import add_narrated_causes
from railreports.extract.crews import add_people
from railreports.extract.findings import add_findings
from railreports.extract.header import add_conditions, add_header
from railreports.extract.installations import add_installations
from railreports.extract.links import add_links
from railreports.extract.participants import name_participants
from railreports.extract.recommendations import add_addressed_modes, add_recommendations
from railreports.extract.rules.cited import add_rules
from railreports.extract.safeguards import add_safeguards
from railreports.extract.scene import Scene
from railreports.extract.signals.catalogue import add_signals
from railreports.extract.signals.observations import add_observations
from railreports.extract.signals.overruns import add_overruns
from railreports.extract.tolls import add_tolls
from railreports.extract.trains.involved import add_trains
from railreports.models.classifier import Classifier
from railreports.records import Report
from railreports.sources import boards, icc, unnumbered_id
from railreports.sources.fra.accident import open_accident
from railreports.sources.fra.rows import Row
from railreports.sources.icc.identity import foreign_reason
from railreports.sources.issuers import identify


class Extractor(NamedTuple):
    run: Callable[[Scene], None]
    forms: tuple[Form, ...] = ("prose", "findings")  # of the documents that it reads


# Each adds to the record, and may use what those above it have added.
EXTRACTORS = (
    Extractor(add_findings, ("findings",)),
    Extractor(add_header),
    Extractor(add_tolls),
    Extractor(add_conditions, ("prose",)),
    Extractor(add_trains),
    Extractor(add_rules),
    Extractor(add_people),
    Extractor(add_signals),
    Extractor(add_observations),
    Extractor(add_installations, ("prose",)),
    Extractor(add_recommendations),
    Extractor(add_safeguards),
    Extractor(add_argued_causes, ("prose",)),
    Extractor(add_listed_causes, ("findings",)),
    Extractor(add_narrated_causes, ("codes",)),
    Extractor(add_overruns),
    Extractor(name_participants),
    Extractor(add_links, ("prose", "findings", "codes")),
    Extractor(add_addressed_modes),
)


def read_text(text: str, file: str = "<text>", classifier: Classifier | None = None) -> Report:
    """Raises `Refused` if the text is no accident report of a known source. Training tries its own `classifier`."""
    return read_scene(text, file, classifier).report


def read_scene(text: str, file: str, classifier: Classifier | None = None) -> Scene:
    source, is_named = identify(text, file)
    open_report = boards.open_report if source.form == "findings" else icc.open_report
    document, report = open_report(source, text, file)
    scene = extract(document, report, classifier)
    if not is_named and (reason := foreign_reason(document, report)):
        raise Refused(file, reason)
    if report.number is None and report.reference is None:
        report.id = unnumbered_id(source.id, report.date, report.place) or report.id
    return scene


def read_accident(accident_id: str, file: str, rows: list[Row]) -> tuple[Report, str]:
    """An FRA accident's record, and the text into which its evidence points."""
    document, report = open_accident(accident_id, file, rows)
    extract(document, report)
    return report, document.source


def extract(document: Document, report: Report, classifier: Classifier | None = None) -> Scene:
    scene = Scene(document, report, classifier)
    for extractor in EXTRACTORS:
        if document.style.form in extractor.forms:
            extractor.run(scene)
    return scene
