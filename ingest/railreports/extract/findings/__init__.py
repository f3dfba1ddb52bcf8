"""The findings that a report lists."""

from typing import NamedTuple

from railreports.document import Document
from railreports.document.pages import Span
from railreports.document.style import compiled
from railreports.errors import Refused
from railreports.extract.findings.lists import find_listed
from railreports.extract.findings.statement import find_stated
from railreports.extract.scene import Scene
from railreports.records import Basis, Finding

_ANNOUNCEMENT_REACH = 3000  # characters
_MOST_FINDINGS = 300  # real reports have a few dozen


class PlacedFinding(NamedTuple):
    finding: Finding
    hedge: Basis  # of the heading or lead-in over it
    span: Span  # in the document's text


def placed_findings(scene: Scene) -> list[PlacedFinding]:
    """Each is added to the document's text, where the other extractors read it."""
    document = scene.document
    listed = [*find_stated(document), *find_listed(document)]
    if len(listed) > _MOST_FINDINGS:
        raise Refused(
            scene.report.file, f"it seems to list over {_MOST_FINDINGS} findings; a file must hold one report"
        )
    ids = {item: f"n{count}" for count, item in enumerate(listed, 1)}
    return [
        PlacedFinding(
            Finding(
                ids[item],
                item.level,
                item.text,
                item.passage.evidence("findings"),
                ids[item.parent] if item.parent else None,
            ),
            item.basis,
            document.add(item.passage, "findings"),
        )
        for item in listed
    ]


def add_findings(scene: Scene) -> None:
    report = scene.report
    report.findings = [placed.finding for placed in scene.shared(placed_findings)]
    if leading := leading_finding(report.findings):
        report.cause = leading.text
    else:
        scene.warn(_why_no_cause(scene.document))


def leading_finding(findings: list[Finding]) -> Finding | None:
    """The first immediate cause, or else the first cause."""
    return min((one for one in findings if one.is_causal), key=lambda one: one.level != "immediate", default=None)


def _why_no_cause(document: Document) -> str:
    if compiled(document.style.findings.announcement).search(document.pages.source, 0, _ANNOUNCEMENT_REACH):
        return "the page only announces a report, and prints no findings: ingest the report itself"
    return "no findings as to cause were found"
