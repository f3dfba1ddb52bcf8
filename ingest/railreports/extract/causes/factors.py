"""Weighs the mentions on each mode into one factor."""

from collections import defaultdict

from railreports.document import Document
from railreports.extract.causes.domain_rules import usual_effects
from railreports.extract.causes.mentions import Mention, Weight
from railreports.models.taxonomy import broader_than, has_trait
from railreports.records import Basis, Evidence, Factor, Method, Role, Suggestion

_MOST_QUOTES = 3
_ROLE_ORDER: tuple[Role, ...] = ("primary", "contributing", "aggravating", "noted", "ruled-out")


def new_factor(mode: str, role: Role, basis: Basis, evidence: list[Evidence]) -> Factor:
    method: Method | None = None if mode in ("unclassified", "disputed-aspect") else "cue"
    return Factor("", mode, broader_than(mode), role, basis, list(evidence), method=method)


def weigh_mentions(document: Document, mentions: list[Mention]) -> tuple[list[Factor], list[Suggestion]]:
    """A failure that is merely told of is a cause only if a domain rule joins it to one; else it is suggested."""
    weighed = {mode: sorted(found, key=_precedence) for mode, found in _by_mode(mentions).items()}
    factors = {mode: _factor(document, found) for mode, found in weighed.items()}
    doubtful = [mode for mode, found in weighed.items() if _lacks_evidence(found[0])]
    waiting = {mode: factors.pop(mode) for mode in doubtful}
    for mode in doubtful:
        effects = [factors[effect] for effect in usual_effects(mode) if effect in factors and factors[effect].is_causal]
        is_contested = not has_trait(mode, "design") and any(one.role == "ruled-out" for one in weighed[mode])
        if effects and weighed[mode][0].weight > Weight.SUGGESTED and not is_contested:
            factors[mode] = factor = waiting.pop(mode)
            if factor.basis == "found":
                factor.basis = effects[0].basis if effects[0].basis in ("probable", "possible") else "inferred"
    suggested = [Suggestion(one.mode, one.role, one.evidence, one.confidence) for one in waiting.values()]
    return list(factors.values()), suggested


def _by_mode(mentions: list[Mention]) -> dict[str, list[Mention]]:
    by_mode: dict[str, list[Mention]] = defaultdict(list)
    for mention in mentions:
        if mention.weight > Weight.DESCRIBED:
            by_mode[mention.mode].append(mention)
    # "Asleep" says all that "not alert" does.
    for mode, found in list(by_mode.items()):
        for wider in broader_than(mode)[:-1]:
            if wider in by_mode and _heaviest(by_mode[wider]).role == _heaviest(found).role:
                found += by_mode.pop(wider)
    return by_mode


def _lacks_evidence(best: Mention) -> bool:
    # What broke in the wreck is given reasons and effects too.
    is_bare = best.weight == Weight.MENTIONED or (best.weight == Weight.EXPLAINED and has_trait(best.mode, "damage"))
    is_told = is_bare and best.basis in ("found", "possible", "probable")
    return best.weight == Weight.SUGGESTED or is_told


def _factor(document: Document, found: list[Mention]) -> Factor:
    best = found[0]
    supporting = [one for one in found if one is best or (_supports(one, best) and one.weight > Weight.SUGGESTED)]
    spans = dict.fromkeys(span for one in supporting for span in _spans(one))
    # One statement of the cause is enough: its repetitions would crowd out the reasons.
    repeats = {mention.span for mention in found if mention.weight == Weight.STATED} - {best.span}
    quotes = [document.evidence(*span) for span in spans if span not in repeats][:_MOST_QUOTES]
    factor = new_factor(_narrowest(found), best.role, best.basis, quotes)
    factor.cue = best.cue
    if best.confidence is not None:
        factor.method, factor.confidence, factor.words = "model", best.confidence, best.words
    return factor


def _narrowest(found: list[Mention]) -> str:
    return max((mention.mode for mention in found), key=lambda mode: len(broader_than(mode)))


def _spans(mention: Mention) -> list[tuple[int, int]]:
    """A failure and the verdict on it are one quote where they adjoin."""
    first, second = sorted((mention.told_in or mention.span, mention.span))
    return [(first[0], second[1])] if second[0] - first[1] <= 2 else [first, second]


def _precedence(mention: Mention) -> tuple[int, int, bool]:
    return -mention.weight, _ROLE_ORDER.index(mention.role), mention.confidence is not None


def _heaviest(mentions: list[Mention]) -> Mention:
    return min(mentions, key=_precedence)


def _supports(mention: Mention, best: Mention) -> bool:
    if best.role == "primary":
        return mention.role in ("primary", "contributing") and mention.basis != "claimed"
    return mention.role == best.role and (mention.basis == "claimed") == (best.basis == "claimed")


def in_numbered_order(factors: list[Factor]) -> list[Factor]:
    ordered = sorted(factors, key=lambda factor: (not factor.is_causal, _ROLE_ORDER.index(factor.role)))
    for count, factor in enumerate(ordered, 1):
        factor.id = f"f{count}"
    return ordered
