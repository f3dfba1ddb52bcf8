"""The findings that a report lists."""

from typing import NamedTuple

from railreports.document import Document
from railreports.document.idioms import letters_of
from railreports.document.pages import Span
from railreports.document.style import compiled
from railreports.errors import Refused
from railreports.extract.findings.lists import CAUSAL, Listed
from railreports.extract.findings.printings import find_listed
from railreports.extract.findings.statement import find_stated
from railreports.extract.findings.unranked import rank_by_wording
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
    listed = _all_listed(scene)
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
                ids.get(item.parent) if item.parent else None,
            ),
            item.basis,
            document.add(item.passage, "findings"),
        )
        for item in listed
    ]


def _all_listed(scene: Scene) -> list[Listed]:
    """Beside a set statement of the cause, only a heading makes a listed finding a cause too."""
    document = scene.document
    stated, listed = find_stated(document), find_listed(document)
    if stated and any(one.level in CAUSAL and one.ranked_by == "heading" for one in listed):
        stated = stated if document.style.findings.nested == "joined" else []
    for one in listed if stated else ():
        one.level = "other" if one.ranked_by == "words" else one.level
    said = {letters_of(one.text) for one in stated}
    listed = [one for one in listed if letters_of(one.text) not in said]
    if not stated and document.style.findings.nested == "apart" and rank_by_wording(listed, scene.classifier):
        scene.warn(
            "the report does not say which of its findings are causes: those marked inferred are railcause's choice"
        )
    return [*stated, *(one for one in listed if one.is_item or one.level != "other" or one.ranked_by)]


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
