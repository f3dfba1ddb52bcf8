"""An ICC report's stated cause, its factors and their links."""

from railreports.extract.causes.argued.argument import Step, read_argument
from railreports.extract.causes.argued.discussion import worded_mentions
from railreports.extract.causes.argued.dispute import disputed_aspect
from railreports.extract.causes.argued.exclusions import learned_exclusions
from railreports.extract.causes.argued.indirect import indirect_cause, learned_parts
from railreports.extract.causes.argued.stated import StatedCause, read_stated
from railreports.extract.causes.argued.statements import Statement, find_statements, plain_wording
from railreports.extract.causes.factors import in_numbered_order, new_factor, weigh_mentions
from railreports.extract.causes.mentions import Mention, Weight
from railreports.extract.links import find_links
from railreports.extract.participants import name_participants
from railreports.models.clauses import scan
from railreports.records import Factor, Recommendation, Report
from railreports.sources.icc.document import Document

_ALWAYS_OWN = ("title", "summary", "opening", "cause")
_SURELY_DISOWNED = 0.9
_DISOWNED = 0.6  # the chance that a sentence is not the finding of this report


def add_causes(document: Document, report: Report) -> None:
    """Fill in `cause`, `factors`, `links`, `suggestions` and each recommendation's `modes`, after the entities."""
    statements = find_statements(document)
    steps = read_argument(document, statements, report.date and report.date[:4])
    statements = _own_statements(statements, steps)
    stated = [read_stated(statement) for statement in statements]
    ends = {statement.end for statement in statements}
    others = [step for step in steps if step.sentence.end not in ends]
    mentions = [mention for cause in stated for mention in cause.mentions]
    if not any(cause.modes for cause in stated):
        verdicts = [step for step in steps if step.sentence.end in ends or _may_conclude(step, ends)]
        mentions += filter(None, [indirect_cause(steps, verdicts)])
    factors, report.suggestions = weigh_mentions(
        document, [*mentions, *worded_mentions(others), *learned_parts(others), *learned_exclusions(others)]
    )
    report.factors = factors
    _word_cause(document, report, stated, mentions)
    if dispute := disputed_aspect(report, {factor.mode for factor in factors if factor.is_causal}):
        factors.append(dispute)
    report.factors = in_numbered_order(factors)
    name_participants(report, steps)
    passages = [((statement.start, statement.end), scan([statement.text])) for statement in statements]
    passages += [
        (step.span, step.reading.clauses)
        for step in others
        if step.stance.other + step.stance.claim < 0.5 and not step.sentence.speaker
    ]
    report.links = find_links(document, report.factors, passages)
    for recommendation in report.recommendations:
        recommendation.modes = _addressed(recommendation, report.factors)


def _addressed(recommendation: Recommendation, factors: list[Factor]) -> list[str]:
    """ "Correct this condition" is aimed at the hazard told just before it."""
    clauses = scan([recommendation.text])
    modes = {match.mode for clause in clauses for match in clause.of_kind("remedies", "cues")}
    if not modes and any(clause.has("pointer") for clause in clauses):
        start = recommendation.evidence[0].start
        hazards = (factor for factor in factors if factor.role != "ruled-out")
        modes = {factor.mode for factor in hazards for quote in factor.evidence if 0 <= start - quote.end <= 4}
    return sorted(modes)


def _may_conclude(step: Step, stated: set[int]) -> bool:
    return step.is_own and (step.sentence.section == "cause" if stated else step.argues)


def _own_statements(statements: list[Statement], steps: list[Step]) -> list[Statement]:
    """Without those that quote a former report, or a party's opinion. The last one goes only beyond doubt."""
    doubts = {
        step.sentence.end: step.stance.elsewhere + step.stance.claim + step.stance.cleared
        for step in steps
        if step.sentence.section not in _ALWAYS_OWN
    }
    own = [statement for statement in statements if doubts.get(statement.end, 0) < _DISOWNED]
    return own or [statement for statement in statements if doubts[statement.end] < _SURELY_DISOWNED]


def _word_cause(document: Document, report: Report, stated: list[StatedCause], mentions: list[Mention]) -> None:
    """Give the cause in the report's words. A part of it that fits no mode is an `unclassified` factor."""
    learned = [one for one in mentions if one.weight == Weight.STATED and one.confidence]
    if fullest := max(stated, key=lambda cause: len(cause.modes), default=None):
        statement = fullest.statement
        report.cause = plain_wording(statement.text)
        if fullest.unclassified and (fullest.modes or not learned):
            quote = document.evidence(statement.start, statement.end)
            report.factors.append(new_factor("unclassified", "primary", "found", [quote]))
            report.warnings += [f"stated cause fits no failure mode: {part}" for part in fullest.unclassified]
    elif learned:
        report.cause = document.text[slice(*learned[0].span)]
    else:
        report.warnings.append("no stated cause found")
