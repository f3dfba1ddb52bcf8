"""What no set phrase shows: a cause told indirectly, or a part given by censure or a counterfactual."""

from collections import defaultdict
from collections.abc import Iterator

from railreports.causes.clauses import split_clauses
from railreports.causes.mentions import Mention, Weight, overall_hedge
from railreports.causes.subjects import Subjects, subjects_of, telling_words
from railreports.sources.icc.causes.argument import Step

P = dict(cause=0.3, primary=0.45, part=0.5, suggest=0.22, unheaded=0.7, far=0.7, told=0.75, own=0.4)
_EXCLUDES = ("no_part", "exclusion", "rejection", "blameless", "sound")


def indirect_cause(steps: list[Step], verdicts: list[Step]) -> Mention | None:
    """The main cause: what the likeliest of the `verdicts` speaks of, or else what the facts around it tell of."""
    verdict = max(verdicts, key=lambda step: step.stance.cause, default=None)
    if verdict is None:
        return None
    own = _asserted(verdict)
    against: dict[str, float] = defaultdict(lambda: 1.0)
    source: dict[str, tuple[float, Step]] = {}
    for step in steps:
        if step is verdict or not step.argues or step.sentence.speaker:
            continue
        nearness = 1 if 0 <= verdict.span[0] - step.span[1] < 300 else P["far"]
        for mode, chance in step.subjects.items():
            support = P["told"] * nearness * chance * (step.stance.fact + step.stance.cause + step.stance.part / 2)
            against[mode] *= 1 - support
            source[mode] = max(source.get(mode, (0, step)), (support, step), key=lambda pair: pair[0])
    chances = {mode: 1 - (1 - own.get(mode, 0)) * against[mode] for mode in [*own, *against]}
    mode = max(chances, key=lambda mode: chances[mode] + own.get(mode, 0) / 2, default=None)
    if mode is None or chances[mode] < P["suggest"]:
        return None
    teller = verdict if own.get(mode, 0) >= P["own"] or mode not in source else source[mode][1]
    # Without a heading, what looks like the conclusions may be only where the text breaks off.
    least = P["cause"] if verdict.sentence.section in ("discussion", "cause") else P["unheaded"]
    if verdict.stance.cause < least / 2:
        return None
    is_sure = chances[mode] >= P["primary"] and verdict.stance.cause >= least
    basis = "found" if mode == "undetermined" else overall_hedge(*verdict.reading.clauses)
    words = telling_words(teller.sentence.text, mode)
    weight = Weight.STATED if is_sure else Weight.SUGGESTED
    return Mention(mode, "primary", basis, weight, verdict.span, round(chances[mode], 2), words, teller.span)


def learned_parts(steps: list[Step]) -> Iterator[Mention]:
    for at, step in enumerate(steps):
        if step.argues and step.stance.causal > P["suggest"] and not step.sentence.speaker:
            yield from _parts(step, steps[at - 1] if at else None)


def _asserted(step: Step) -> Subjects:
    """The subjects of the sentence, without the clauses that clear something."""
    pieces = list(split_clauses(step.sentence.text))
    clauses = step.reading.clauses
    if len(pieces) == len(clauses) > 1:
        kept = [piece for piece, clause in zip(pieces, clauses, strict=True) if not clause.has(*_EXCLUDES)]
        return subjects_of(", ".join(kept)) if kept else step.subjects
    return step.subjects


def _parts(step: Step, earlier: Step | None) -> Iterator[Mention]:
    excluded = {mention.mode for mention in step.reading.mentions if mention.role != "contributing"}
    subjects, teller = _asserted(step), step
    if "contribut" in step.sentence.text.lower() and max(subjects.values(), default=0) < P["own"]:
        subjects = subjects_of(step.sentence.text, with_vague=True)
    if max(subjects.values(), default=0) < P["own"] and earlier and earlier.is_own and earlier.stance.cleared < 0.3:
        subjects, teller = {mode: P["told"] * chance for mode, chance in earlier.subjects.items()}, earlier
    for mode, chance in subjects.items():
        if mode not in excluded and mode != "undetermined" and (both := chance * step.stance.causal) > P["suggest"]:
            weight = Weight.ARGUED if both > P["part"] else Weight.SUGGESTED
            words, basis = telling_words(teller.sentence.text, mode), overall_hedge(*step.reading.clauses)
            yield Mention(mode, "contributing", basis, weight, step.span, round(both, 2), words, teller.span)
