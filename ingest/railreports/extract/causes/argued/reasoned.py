"""A part that is given over several sentences: some tell what was done, and the last only passes judgement on it."""

from collections.abc import Collection, Iterator

from railreports.extract.causes.argued.argument import Step
from railreports.extract.causes.argued.indirect import EXCLUDES, part_threshold
from railreports.extract.causes.argued.subjects import subjects_of, telling_words
from railreports.extract.causes.mentions import Mention, Weight, overall_hedge
from railreports.models.classifier import shipped_classifier
from railreports.models.taxonomy import has_trait

# Probability thresholds, tuned on the development batches of docs/accuracy.md.
_MAY_JUDGE = 0.03  # by the stance CRF alone, below which the encoder is not asked
_JUDGES = 0.3
_ARGUED, _ARGUED_AMONG_MANY, _SUGGESTED = 0.3, 0.7, 0.22
_SAYS_ITSELF = 0.7  # that the sentence names a failure, and needs no others
_BREAKS_RUN = 0.6  # that a sentence is about something else
_LONGEST_RUN = 3  # sentences before the judgement


def reasoned_parts(steps: list[Step], decided: Collection[str]) -> Iterator[Mention]:
    """`decided` are the modes that the report states as its cause, or rules out."""
    for at, step in enumerate(steps):
        if (judges := _judgement(step)) < _JUDGES:
            continue
        run = _run_up_to(step, steps[max(0, at - _LONGEST_RUN) : at])
        text = " ".join(one.sentence.text for one in run)
        subjects = subjects_of(text, with_vague=True, closely=True)
        mode = next((mode for mode in subjects if mode not in decided), None)
        if len(run) > 1 and mode and _may_be_reasoned(mode) and (probability := judges * subjects[mode]) > _SUGGESTED:
            is_sure = probability > (_ARGUED_AMONG_MANY if step.is_among_many else _ARGUED)
            weight, basis = Weight.ARGUED if is_sure else Weight.SUGGESTED, overall_hedge(*step.reading.clauses)
            span = run[0].span[0], step.span[1]
            yield Mention(mode, "contributing", basis, weight, span, round(probability, 2), telling_words(text, mode))


def _judgement(step: Step) -> float:
    """The probability that the sentence gives a part to something besides the main cause."""
    stance = step.stance
    if not step.argues or not step.is_own or stance.part < max(_MAY_JUDGE, stance.cause):
        return 0
    if step.reading.mentions or max(step.subjects.values(), default=0) > _SAYS_ITSELF:
        return 0
    if part_threshold(step) == 1 or not step.reading.markers.isdisjoint(EXCLUDES):
        return 0
    return (stance.causal + shipped_classifier("prose").gives_part(step.sentence.text)) / 2


def _run_up_to(step: Step, earlier: list[Step]) -> list[Step]:
    run = [step]
    for one in reversed(earlier):
        if run[0].span[0] - one.span[1] > 2 or one.stance.elsewhere + one.stance.cleared > _BREAKS_RUN:
            break
        run.insert(0, one)
    return run


def _may_be_reasoned(mode: str) -> bool:
    return mode != "undetermined" and not has_trait(mode, "damage") and not has_trait(mode, "unlabelled")
