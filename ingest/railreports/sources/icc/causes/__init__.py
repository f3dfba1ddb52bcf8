"""An ICC report's stated cause, its factors and their links."""

from railreports.causes.clauses import scan
from railreports.causes.factors import in_numbered_order, name_participants, new_factor, weigh_mentions
from railreports.causes.links import find_links
from railreports.records import Evidence, Factor, Report
from railreports.sources.icc.causes.discussion import read_discussion
from railreports.sources.icc.causes.dispute import disputed_aspect
from railreports.sources.icc.causes.stated import StatedCause, learned_factors, read_stated
from railreports.sources.icc.causes.statements import find_statements, plain_wording
from railreports.sources.icc.document import Document


def add_causes(document: Document, report: Report) -> None:
    """Fill in `cause`, `factors`, `links` and each recommendation's `modes`. The entities must be there already."""
    statements = find_statements(document)
    stated = [read_stated(statement) for statement in statements]
    mentions, readings = read_discussion(document, statements)
    factors = weigh_mentions(document, [mention for cause in stated for mention in cause.mentions] + mentions)

    if fullest := max(stated, key=lambda cause: len(cause.modes), default=None):
        statement = fullest.statement
        report.cause = plain_wording(statement.text)
        _add_uncued(fullest, document.evidence(statement.start, statement.end), factors, report.warnings)
    else:
        report.warnings.append("no stated cause found")
    primary = {factor.mode for factor in factors if factor.role == "primary"}
    told = [mention for reading in readings if reading.tells_of(primary) for mention in reading.suggestions()]
    for factor in factors:
        about = [document.text[slice(*mention.span)] for mention in told if mention.mode == factor.mode]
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


def _add_uncued(cause: StatedCause, quote: Evidence, factors: list[Factor], warnings: list[str]) -> None:
    """The model tries each part of the stated cause that no cue fits. What it cannot place stays unclassified."""
    unplaced = []
    for part in cause.unclassified:
        learned = learned_factors(part, quote)
        if not learned or any(one.mode == learned[0].mode and one.role == "ruled-out" for one in factors):
            unplaced.append(part)
        elif not any(one.mode == learned[0].mode and one.role == "primary" for one in factors):
            factors[:] = [*(one for one in factors if one.mode != learned[0].mode), *learned]
    if unplaced:
        factors.append(new_factor("unclassified", "primary", "found", [quote]))
        warnings += [f"stated cause fits no failure mode: {part}" for part in unplaced]
