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
from railreports.sources import GENERAL, boards, icc, published_at, source_named, unnumbered_id
from railreports.sources.boards.genre import lacks_report_parts, other_genre
from railreports.sources.fra.accident import open_accident
from railreports.sources.fra.rows import Row
from railreports.sources.icc.identity import is_iccs
from railreports.sources.issuers import Issuer, identify, unknown_issuer
from railreports.sources.profiles import layout_of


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


def read_text(
    text: str, file: str = "<text>", classifier: Classifier | None = None, *, with_profiles: bool = True
) -> Report:
    """Raises `Refused` if the text is no accident report. Training tries its own `classifier`."""
    return read_scene(text, file, classifier, with_profiles=with_profiles).report


def read_scene(text: str, file: str, classifier: Classifier | None = None, *, with_profiles: bool = True) -> Scene:
    issuer = identify(text, with_profiles=with_profiles)
    if issuer and issuer.source.form == "prose":
        scene = extract(*icc.open_report(issuer.source, text, file), classifier)
    elif not issuer and (unnamed := _as_unnamed_icc(text, file, classifier)):
        scene = unnamed
    else:
        scene = _as_boards(issuer or unknown_issuer(text), text, file, classifier)
    report = scene.report
    if report.number is None and (report.reference is None or not layout_of(source_named(report.source)).reference.id):
        report.id = unnumbered_id(report.source, report.date, report.place) or report.id
    report.url = published_at(report)
    return scene


def _as_unnamed_icc(text: str, file: str, classifier: Classifier | None) -> Scene | None:
    """Scans lose their mastheads, so a text that names nobody is tried as the ICC's, and must then show that it is."""
    if not text.strip():
        raise Refused(file, "the text is empty")
    try:
        scene = extract(*icc.open_report(source_named("icc"), text, file), classifier)
    except Refused:
        return None
    return scene if is_iccs(scene.document, scene.report) else None


def _as_boards(issuer: Issuer, text: str, file: str, classifier: Classifier | None) -> Scene:
    has_profile = issuer.source.id != GENERAL
    if reason := other_genre(text, has_profile=has_profile):
        raise Refused(file, reason)
    scene = extract(*boards.open_report(issuer, text, file), classifier)
    if not has_profile and (reason := lacks_report_parts(text, scene.report)):
        raise Refused(file, reason)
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
