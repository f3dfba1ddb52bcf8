"""One board's report to its record, step by step."""

from railreports.errors import Refused
from railreports.extract.causes.factors import in_numbered_order, new_factor
from railreports.extract.causes.listed import finding_factors, without_echoes
from railreports.extract.findings.lists import Listed, find_listed
from railreports.extract.findings.statement import find_stated
from railreports.extract.recommendations.numbered import add_addressed_modes, find_recommendations
from railreports.models.linear import ModeModel, shipped_model
from railreports.records import Finding, Report, Role
from railreports.sources.boards.header import read_header
from railreports.sources.boards.links import find_links
from railreports.sources.boards.participants import add_participants
from railreports.sources.boards.passages import Paper
from railreports.sources.boards.profile import profile_of

_ANNOUNCEMENT_REACH = 3000  # characters
_MOST_FINDINGS = 300  # real reports have a few dozen


def read_board(source_id: str, text: str, file: str, model: ModeModel | None = None) -> Report:
    """`model` stands in for the shipped one, so that training can score its own."""
    model = model or shipped_model()
    paper = Paper(text, profile_of(source_id))
    listed = [*find_stated(paper), *find_listed(paper)]
    if len(listed) > _MOST_FINDINGS:
        raise Refused(file, f"it seems to list over {_MOST_FINDINGS} findings; a file must hold one report")
    findings = _as_findings(listed)
    causal = sorted((one for one in findings if one.is_causal), key=lambda one: one.level != "immediate")
    report = read_header(paper, file, causal[0].text if causal else None)
    report.findings = findings
    if not causal:
        report.warnings.append(_why_no_cause(paper))
    for finding, item in zip(findings, listed, strict=True):
        report.factors += finding_factors(model, finding, item.basis, paper.profile.findings.least_confidence)
    if causal and not any(factor.is_causal for factor in report.factors):
        role: Role = "primary" if causal[0].level == "immediate" else "contributing"
        report.factors.append(new_factor("unclassified", role, "found", causal[0].evidence))
        report.factors[-1].finding = causal[0].id
    report.factors = in_numbered_order(without_echoes(findings, report.factors))
    report.links = find_links(model, findings, report.factors)
    add_participants(paper.profile, report)
    report.recommendations = find_recommendations(paper)
    add_addressed_modes(report)
    return report


def _why_no_cause(paper: Paper) -> str:
    if paper.profile.pattern(paper.profile.findings.announcement).search(paper.source, 0, _ANNOUNCEMENT_REACH):
        return "the page only announces a report, and prints no findings: ingest the report itself"
    return "no findings as to cause were found"


def _as_findings(listed: list[Listed]) -> list[Finding]:
    ids = {item: f"n{count}" for count, item in enumerate(listed, 1)}
    return [
        Finding(
            ids[item],
            item.level,
            item.text,
            item.passage.evidence("findings"),
            ids[item.parent] if item.parent else None,
        )
        for item in listed
    ]
