"""What the rules find in the argument, once it is known which accident each sentence tells of, and in whose voice."""

from dataclasses import replace

from railreports.causes.assertion import set_aside
from railreports.causes.mentions import TOLD, Mention, Weight
from railreports.modes.taxonomy import has_trait
from railreports.sources.icc.causes.argument import Step

P = dict(argued=0.25, told=0.4, back=0.7, part=0.5)


def worded_mentions(steps: list[Step]) -> list[Mention]:
    mentions: list[Mention] = []
    previous: list[Mention] = []
    last: Step | None = None
    for step in steps:
        follows = last is not None and step.span[0] - last.span[1] <= 2
        revised = step.reading.revise(previous, last.reading) if last and follows else previous
        mentions += _credited(revised, previous, last, step) if last else []
        found = set_aside(step.reading.mentions) if last and last.reading.sets_next_aside else step.reading.mentions
        # Narrative tells what happened, and is no place to look for what might be a cause.
        previous = [kept for one in found if (step.argues or one.weight not in TOLD) and (kept := _placed(one, step))]
        last = step
    return mentions + previous


def _credited(revised: list[Mention], told: list[Mention], earlier: Step, later: Step) -> list[Mention]:
    """ "This contributed" makes a cause only where both sentences speak of this accident."""
    return told if max(earlier.stance.elsewhere, later.stance.elsewhere) > P["back"] else revised


def _placed(mention: Mention, step: Step) -> Mention | None:
    """The mention as its sentence's stance leaves it. The more plainly it is worded, the less the model must agree."""
    stance = step.stance
    # A fault of design is told in the present tense, and an exception in the midst of what is cleared.
    is_design = has_trait(mention.mode, "design")
    is_excepted = any(clause.is_exception for clause in step.reading.clauses)
    elsewhere = stance.other + stance.general * (not is_design)
    if mention.role != "contributing" or mention.basis in ("claimed", "inferred"):
        return mention if elsewhere < 1 - P["argued"] else None
    own = 1 - elsewhere - stance.claim - stance.cleared * (not is_excepted)
    if own < (P["argued"] if mention.weight >= Weight.ARGUED else P["told"]):
        is_claim = stance.claim > max(elsewhere, stance.cleared)
        return replace(mention, basis="claimed", weight=Weight.CLAIMED) if is_claim else None
    is_given_part = stance.causal > P["part"] and step.subjects.get(mention.mode, 0) > P["part"]
    return replace(mention, weight=Weight.ARGUED) if mention.weight in TOLD and is_given_part else mention
