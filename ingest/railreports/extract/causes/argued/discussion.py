"""What the rules find in the argument, once it is known which accident each sentence tells of, and in whose voice."""

from dataclasses import replace

from railreports.extract.causes.argued.argument import Step
from railreports.extract.causes.argued.assertion import as_non_causal
from railreports.extract.causes.mentions import TOLD, Mention, Weight
from railreports.models.taxonomy import has_trait

_OWN_IF_ARGUED = 0.25  # thresholds on the probability that the report speaks of this accident itself
_OWN_IF_TOLD = 0.5
_OWN_IF_SUGGESTED = 0.15
_ELSEWHERE = 0.7
_GIVEN_PART = 0.5
_SEEN, _SEEN_AMONG_MANY = 0.1, 0.4


def worded_mentions(steps: list[Step]) -> list[Mention]:
    mentions: list[Mention] = []
    previous: list[Mention] = []
    last: Step | None = None
    for step in steps:
        follows = last is not None and step.span[0] - last.span[1] <= 2
        revised = step.reading.revise(previous, last.reading) if last and follows else previous
        mentions += _credited(revised, previous, last, step) if last else []
        found = as_non_causal(step.reading.mentions) if last and last.reading.dismisses_next else step.reading.mentions
        # Narrative tells what happened, and is no place to look for what might be a cause.
        previous = [kept for one in found if (step.argues or one.weight not in TOLD) and (kept := _placed(one, step))]
        last = step
    return mentions + previous


def _credited(revised: list[Mention], told: list[Mention], earlier: Step, later: Step) -> list[Mention]:
    """ "This contributed" makes a cause only where both sentences speak of this accident."""
    return told if max(earlier.stance.elsewhere, later.stance.elsewhere) > _ELSEWHERE else revised


def _placed(mention: Mention, step: Step) -> Mention | None:
    """The mention as its sentence's stance leaves it. The more plainly it is worded, the less the model must agree."""
    stance = step.stance
    # A fault of design is told in the present tense, and an exception in the midst of what is cleared.
    is_design = has_trait(mention.mode, "design")
    elsewhere = stance.other + stance.general * (not is_design)
    if mention.role != "contributing" or mention.basis in ("claimed", "inferred"):
        return mention if elsewhere < 1 - _OWN_IF_ARGUED else None
    own = 1 - elsewhere - stance.claim - stance.cleared * (not step.reading.has_exception)
    if own < (_OWN_IF_ARGUED if mention.weight >= Weight.ARGUED else _OWN_IF_TOLD):
        if stance.claim > max(elsewhere, stance.cleared, own):
            return replace(mention, basis="claimed", weight=Weight.CLAIMED)
        return replace(mention, weight=min(mention.weight, Weight.SUGGESTED)) if own > _OWN_IF_SUGGESTED else None
    # A loose cue that fits where the model sees nothing of its mode has most likely met a look-alike.
    plain = {match.mode for clause in step.reading.clauses for match in clause.of_kind("cues", "remedies")}
    seen = step.subjects.get(mention.mode, 0)
    if mention.mode not in plain and seen < _SEEN:
        return replace(mention, weight=min(mention.weight, Weight.SUGGESTED))
    if step.is_among_many and seen < _SEEN_AMONG_MANY:
        return replace(mention, weight=min(mention.weight, Weight.MENTIONED))
    is_given_part = stance.causal > _GIVEN_PART and seen > _GIVEN_PART
    return replace(mention, weight=Weight.ARGUED) if mention.weight in TOLD and is_given_part else mention
