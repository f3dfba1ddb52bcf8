"""One board's report to its record, step by step."""

from railreports.records import Finding, Report
from railreports.sources.boards.findings import Listed, find_listed
from railreports.sources.boards.header import read_header
from railreports.sources.boards.passages import Paper
from railreports.sources.boards.profile import profile_of
from railreports.sources.boards.recommendations import find_recommendations
from railreports.sources.boards.statement import find_stated

_ANNOUNCEMENT_REACH = 3000  # characters


def read_board(source_id: str, text: str, file: str) -> Report:
    paper = Paper(text, profile_of(source_id))
    listed = [*find_stated(paper), *find_listed(paper)]
    findings = _as_findings(listed)
    causal = sorted((one for one in findings if one.is_causal), key=lambda one: one.level != "immediate")
    report = read_header(paper, file, causal[0].text if causal else None)
    report.findings = findings
    if not causal:
        report.warnings.append(_why_no_cause(paper))
    report.recommendations = find_recommendations(paper)
    return report


def _why_no_cause(paper: Paper) -> str:
    if paper.profile.pattern(paper.profile.findings.announcement).search(paper.source, 0, _ANNOUNCEMENT_REACH):
        return "the page only announces a report, and prints no findings: ingest the report itself"
    return "no findings as to cause were found"


def _as_findings(listed: list[Listed]) -> list[Finding]:
    ids = {item: f"n{count}" for count, item in enumerate(listed, 1)}
    return [
        Finding(ids[item], item.level, item.text, item.passage.evidence("findings"), item.parent and ids[item.parent])
        for item in listed
    ]
