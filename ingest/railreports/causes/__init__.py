"""The stated cause, the factors and their links.

`data/cues.toml` says what a passage is about; `assertion.py` and `stated.py` decide how it is asserted.
"""

from railreports.causes.clauses import scan
from railreports.causes.discussion import read_discussion
from railreports.causes.dispute import disputed_aspect
from railreports.causes.factors import in_numbered_order, name_participants, new_factor, weigh_findings
from railreports.causes.links import find_links
from railreports.causes.stated import read_stated
from railreports.causes.statements import find_statements, plain_wording
from railreports.records import Report
from railreports.text.document import Document


def add_causes(document: Document, report: Report) -> None:
    """Fill in `cause`, `factors`, `links` and each recommendation's `modes`. The entities must be there already."""
    statements = find_statements(document)
    stated = [read_stated(statement) for statement in statements]
    findings, readings = read_discussion(document, statements)
    factors = weigh_findings(document, [finding for cause in stated for finding in cause.findings] + findings)

    if fullest := max(stated, key=lambda cause: len(cause.modes), default=None):
        statement = fullest.statement
        report.cause = plain_wording(statement.text)
        if fullest.unclassified:
            quote = document.evidence(statement.start, statement.end)
            factors.append(new_factor("unclassified", "primary", "found", [quote]))
            report.warnings += [f"stated cause fits no failure mode: {part}" for part in fullest.unclassified]
    else:
        report.warnings.append("no stated cause found")
    primary = {factor.mode for factor in factors if factor.role == "primary"}
    told = [finding for reading in readings if reading.mentions(primary) for finding in reading.suggestions()]
    for factor in factors:
        about = [document.text[slice(*finding.span)] for finding in told if finding.mode == factor.mode]
        name_participants(factor, report, about if factor.role == "primary" else [])
    if dispute := disputed_aspect(report, {factor.mode for factor in factors if factor.is_causal}):
        factors.append(dispute)

    report.factors = in_numbered_order(factors)
    passages = [((statement.start, statement.end), scan([statement.text])) for statement in statements]
    passages += [(reading.span, reading.clauses) for reading in readings]
    report.links = find_links(document, report.factors, passages)
    for recommendation in report.recommendations:
        matches = (match for clause in scan([recommendation.text]) for match in clause.of_kind("remedies", "cues"))
        recommendation.modes = sorted({match.mode for match in matches})
