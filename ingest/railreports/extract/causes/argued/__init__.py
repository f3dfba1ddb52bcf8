"""The stated cause and the factors of a report that argues in prose."""

from railreports.document import Document
from railreports.extract.causes.argued.argument import Argument, Step
from railreports.extract.causes.argued.discussion import worded_mentions
from railreports.extract.causes.argued.dispute import disputed_aspect
from railreports.extract.causes.argued.exclusions import learned_exclusions
from railreports.extract.causes.argued.indirect import indirect_cause, learned_parts
from railreports.extract.causes.argued.reasoned import reasoned_parts
from railreports.extract.causes.argued.stated import StatedCause, read_stated
from railreports.extract.causes.argued.statements import plain_wording
from railreports.extract.causes.factors import in_numbered_order, new_factor, weigh_mentions
from railreports.extract.causes.mentions import Mention, Weight
from railreports.extract.scene import Scene
from railreports.records import Report


def add_argued_causes(scene: Scene) -> None:
    """Fill in `cause`, `factors` and `suggestions`."""
    document, report, argument = scene.document, scene.report, scene.shared(Argument)
    statements, steps, others = argument.statements, argument.steps, argument.other_steps
    stated = [read_stated(statement) for statement in statements]
    ends = {statement.end for statement in statements}
    mentions = [mention for cause in stated for mention in cause.mentions]
    if not any(cause.modes for cause in stated):
        verdicts = [step for step in steps if step.sentence.end in ends or _may_conclude(step, ends)]
        mentions += filter(None, [indirect_cause(steps, verdicts)])
    mentions += [*worded_mentions(others), *learned_parts(others), *learned_exclusions(others)]
    decided = {one.mode for one in mentions if one.weight == Weight.STATED or one.role != "contributing"}
    factors, report.suggestions = weigh_mentions(document, [*mentions, *reasoned_parts(others, decided)])
    report.factors = factors
    _word_cause(document, report, stated, mentions)
    if dispute := disputed_aspect(report, {factor.mode for factor in factors if factor.is_causal}):
        factors.append(dispute)
    report.factors = in_numbered_order(factors)


def _may_conclude(step: Step, stated: set[int]) -> bool:
    return step.is_own and (step.sentence.section == "cause" if stated else step.argues)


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
