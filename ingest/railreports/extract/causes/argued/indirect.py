"""What no set phrase shows: a cause told indirectly, or a part given by censure or a counterfactual."""

from collections import defaultdict
from collections.abc import Iterator

from railreports.extract.causes.argued.argument import Step
from railreports.extract.causes.argued.clause_facts import gives_part
from railreports.extract.causes.argued.subjects import Subjects, subjects_of, telling_words
from railreports.extract.causes.mentions import Mention, Weight, overall_hedge
from railreports.models.clauses import split_clauses
from railreports.models.taxonomy import has_trait
from railreports.patterns import pattern

# Probability thresholds, tuned on the development batches of docs/accuracy.md.
_VERDICT = 0.25  # that a sentence states the cause
_UNHEADED_VERDICT = 0.7
_PRIMARY = 0.4  # of the main cause's mode
_WORDED_PART = 0.4
_UNWORDED_PART = 0.6
_AMONG_MANY = 0.7
_SUGGESTED = 0.22
_NAMED = 0.4  # that a sentence speaks of a mode
_HINTED = 0.15
_TOLD = 0.75  # how far a failure that is only told bears out a verdict
_FAR = 0.7  # and how far, if it does not stand just before it
_TOLD_IN_PART = 0.7
_OWN_WORDS = 0.5  # what the verdict's own words add in choosing a mode
_LONGEST_VERDICT = 40  # words
_REACH = 3  # sentences between a failure and the verdict on it
_JUDGES = pattern(
    r"\b(?:accident|collision|derailment|wreck|disaster|cause|blame|responsib|answerable|account)",
    matches=["he alone is responsible"],
    rejects=["he stopped because of the fog"],
)
EXCLUDES = ("no_part", "exclusion", "rejection", "blameless", "sound")


def indirect_cause(steps: list[Step], verdicts: list[Step]) -> Mention | None:
    """The main cause: what the likeliest of the `verdicts` speaks of, or else what the facts around it tell of."""
    verdicts = [step for step in verdicts if not _supposes_worse(step) and not _only_denies(step)]
    verdict = max(verdicts, key=_likeness_to_a_verdict, default=None)
    if verdict is None:
        return None
    own = _asserted(verdict, closely=True)
    against: dict[str, float] = defaultdict(lambda: 1.0)
    source: dict[str, tuple[float, Step]] = {}
    for step in steps:
        if step is verdict or not step.argues or step.sentence.speaker:
            continue
        nearness = 1 if 0 <= verdict.span[0] - step.span[1] < 300 else _FAR
        for mode, probability in step.subjects.items():
            asserted = step.stance.fact + step.stance.cause + step.stance.part * _TOLD_IN_PART
            support = _TOLD * nearness * probability * asserted
            against[mode] *= 1 - support
            source[mode] = max(source.get(mode, (0, step)), (support, step), key=lambda pair: pair[0])
    probabilities = {mode: 1 - (1 - own.get(mode, 0)) * against[mode] for mode in [*own, *against]}
    # What would have caught the error is not the error.
    probabilities = {mode: value for mode, value in probabilities.items() if not has_trait(mode, "safeguard")}
    mode = max(probabilities, key=lambda mode: probabilities[mode] + own.get(mode, 0) * _OWN_WORDS, default="")
    if not mode or probabilities[mode] < _SUGGESTED:
        return None
    teller = verdict if own.get(mode, 0) >= _NAMED or mode not in source else source[mode][1]
    # Without a heading, what looks like the conclusions may be only where the text breaks off.
    threshold = _VERDICT if verdict.sentence.section in ("discussion", "cause") else _UNHEADED_VERDICT
    if verdict.stance.cause < threshold / 2:
        return None
    is_sure = probabilities[mode] >= _PRIMARY and verdict.stance.cause >= threshold
    basis = "found" if mode == "undetermined" else overall_hedge(*verdict.reading.clauses)
    words = telling_words(teller.sentence.text, mode)
    weight = Weight.STATED if is_sure else Weight.SUGGESTED
    return Mention(mode, "primary", basis, weight, verdict.span, round(probabilities[mode], 2), words, teller.span)


def learned_parts(steps: list[Step]) -> Iterator[Mention]:
    for at, step in enumerate(steps):
        if step.argues and step.stance.causal > _SUGGESTED and not step.sentence.speaker:
            yield from _parts(
                step, [one for one in steps[max(0, at - _REACH) : at] if one.argues and not one.sentence.speaker]
            )


def part_threshold(step: Step) -> float:
    """Lower where the words give a part or show a counterfactual. A long piece of reasoning is never enough alone."""
    # "No one could have averted it", "It could not have been thrown": nothing is supposed to have been otherwise.
    is_futile = any(clause.has("denial", "negation") and clause.has("would_have") for clause in step.reading.clauses)
    if _supposes_worse(step) or (is_futile and step.reading.markers.isdisjoint(("condition", "but_for"))):
        return 1
    if not step.reading.markers.isdisjoint(("futile", "excused", "no_part")):
        return 1
    is_worded = "would_have" in step.reading.markers or any(map(gives_part, step.reading.clauses))
    if step.is_among_many:
        return _AMONG_MANY if is_worded and "exclusion" not in step.reading.markers else 1
    if is_worded:
        return _WORDED_PART if "exclusion" not in step.reading.markers else _UNWORDED_PART
    return _UNWORDED_PART if len(step.sentence.text.split()) <= _LONGEST_VERDICT else 1


def _likeness_to_a_verdict(step: Step) -> float:
    return step.stance.cause * (1 + bool(_JUDGES.search(step.sentence.text)))


def _only_denies(step: Step) -> bool:
    last = step.reading.clauses[-1:]
    return any(clause.has("no_part") or "unlikely" in clause.words for clause in last) and not step.reading.names_cause


def _supposes_worse(step: Step) -> bool:
    """ "Had he loitered, a second collision would have followed" tells of no failure."""
    return "would_have" in step.reading.markers and "averted" not in step.reading.markers


def _asserted(step: Step, *, closely: bool = False) -> Subjects:
    """The subjects of the sentence, without the clauses that clear something."""
    pieces = list(split_clauses(step.sentence.text))
    clauses = step.reading.clauses
    if len(pieces) == len(clauses) > 1:
        kept = [piece for piece, clause in zip(pieces, clauses, strict=True) if not clause.has(*EXCLUDES)]
        if kept and max((subjects := subjects_of(", ".join(kept), closely=closely)).values(), default=0) > _SUGGESTED:
            return subjects
    return subjects_of(step.sentence.text, closely=closely)


def _parts(step: Step, earlier: list[Step]) -> Iterator[Mention]:
    """The verdict may only hint at a failure that the sentences before it told, or point back to the last."""
    excluded = {"undetermined", *(one.mode for one in step.reading.mentions if one.role != "contributing")}
    own = _asserted(step)
    is_bare = max(own.values(), default=0) < _NAMED
    if is_bare and "contribut" in step.sentence.text.lower():
        own = subjects_of(step.sentence.text, with_vague=True)
    for mode in dict.fromkeys([*own, *(earlier[-1].subjects if is_bare and earlier else ())]):
        tellers = earlier if own.get(mode, 0) > _HINTED else earlier[-1:] if is_bare else []
        told = [(one.subjects.get(mode, 0) * (one.stance.fact + one.stance.causal), one) for one in tellers]
        support, teller = max(told, key=lambda pair: pair[0], default=(0, step))
        probability = step.stance.causal * (1 - (1 - own.get(mode, 0)) * (1 - _TOLD * support))
        if mode not in excluded and probability > _SUGGESTED:
            teller = teller if support > own.get(mode, 0) else step
            weight = Weight.ARGUED if probability > part_threshold(step) else Weight.SUGGESTED
            words, basis = telling_words(teller.sentence.text, mode), overall_hedge(*step.reading.clauses)
            yield Mention(mode, "contributing", basis, weight, step.span, round(probability, 2), words, teller.span)
