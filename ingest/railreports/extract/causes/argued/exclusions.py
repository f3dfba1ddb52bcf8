"""What the argument rules out in other than the set phrases. As for a cause, the words must show it."""

from collections.abc import Iterator

from railreports.extract.causes.argued.argument import Step
from railreports.extract.causes.argued.subjects import telling_words
from railreports.extract.causes.mentions import Mention, Weight
from railreports.models.taxonomy import has_trait
from railreports.patterns import pattern

# Probability thresholds, tuned on the development batches of docs/accuracy.md.
_CLEARING = 0.5
_NAMED = 0.15  # that a sentence speaks of a mode
_UNNAMED = 0.6
_CLAIM = 0.4
_CLAIMED = 0.5
_LONGEST_CLAUSE = 20  # words
_REACH = 6  # sentences between a claim and its verdict
_CLEARS = ("exclusion", "no_part", "sound", "blameless", "rejection", "aftermath", "denial", "negation")
_A_CLAIM = pattern(
    r"""
    \b(?:
        theor(?:y|ies)|story|tale|rumors?|charges?|contentions?|claims?|explanations?|opinions?|excuses?|suggestions?
        |suppositions?|suspicions?|assertions?|accusations?|allegations?|idea|notion|view|belief
    )\b
    """,
    matches=["nothing bears out this theory"],
    rejects=["nothing was found on review"],
)


def learned_exclusions(steps: list[Step]) -> Iterator[Mention]:
    for at, step in enumerate(steps):
        if not step.argues or "excused" in step.reading.markers or step.reading.has_exception:
            continue
        is_rejection = _rejects(step) and (step.stance.cause < 0.5 or "opinion" in step.reading.markers)
        is_clearing = step.stance.cleared > _CLEARING and not step.sentence.speaker
        if is_clearing:
            yield from _cleared(step)
        if is_clearing or is_rejection:
            yield from _refuted(step, steps[max(0, at - _REACH) : at + 1])


def _rejects(step: Step) -> bool:
    """As in "This can not be accepted", or "They thought so, but the evidence does not support it"."""
    rebuttals = (clause for clause in step.reading.clauses[1:] if clause.words[0] == "but")
    is_rebutted = "opinion" in step.reading.markers and any(clause.has("exclusion") for clause in rebuttals)
    return is_rebutted or "rejection" in step.reading.markers


def _ruled_out(mode: str, weight: Weight, probability: float, verdict: Step, teller: Step) -> Mention:
    words = telling_words(teller.sentence.text, mode)
    return Mention(mode, "ruled-out", "found", weight, verdict.span, round(probability, 2), words, teller.span)


def _cleared(step: Step) -> Iterator[Mention]:
    """A subject that is named in a clause which denies or approves, or that the model is sure of."""
    clearing = [clause for clause in step.reading.clauses if clause.has(*_CLEARS) and clause.words[0] != "when"]
    clearing = [clause for clause in clearing if len(clause.words) <= _LONGEST_CLAUSE]
    named = {match.mode for clause in clearing for match in clause.of_kind("topics", "cues", "loose")}
    is_plain = len(step.sentence.text.split()) <= 2 * _LONGEST_CLAUSE
    for mode, probability in step.subjects.items() if clearing and is_plain else ():
        if mode != "undetermined" and probability > (_NAMED if mode in named else _UNNAMED):
            yield _ruled_out(mode, Weight.CLEARED, step.stance.cleared * max(probability, mode in named), step, step)


def _refuted(verdict: Step, run: list[Step]) -> Iterator[Mention]:
    """The claims since the last finding, if the verdict speaks of a claim, or of the same subject."""
    rejects = _rejects(verdict)
    is_on_a_claim = rejects or bool(_A_CLAIM.search(verdict.sentence.text))
    for step in reversed(run):
        if step is not verdict and (not step.argues or max(step.stance.cause, step.stance.other) > 0.6):
            return
        is_claim = step.stance.claim > _CLAIM or "opinion" in step.reading.markers
        for mode, probability in _claimed(step).items() if is_claim else ():
            if is_on_a_claim or (step is not verdict and verdict.subjects.get(mode, 0) > _NAMED):
                weight = Weight.DENIED if is_on_a_claim else Weight.CLEARED
                yield _ruled_out(mode, weight, probability * max(verdict.stance.cleared, rejects), verdict, step)


def _claimed(step: Step) -> dict[str, float]:
    """The failures that a claim asserts. One who says that all was in order claims none."""
    worded = {one.mode for one in step.reading.mentions if one.role == "contributing"}
    is_denial = not step.reading.markers.isdisjoint(("sound", "negation")) and "rejection" not in step.reading.markers
    return {
        mode: probability
        for mode, probability in step.subjects.items()
        if mode in worded or (probability > _CLAIMED and not is_denial)
        if mode != "undetermined" and not has_trait(mode, "admission")
    }
