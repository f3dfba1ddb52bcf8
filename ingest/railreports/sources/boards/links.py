"""Links between causal factors, where the words of a finding say that one led to the other."""

import re
from collections.abc import Iterator

from railreports.document.boundaries import sentences_of
from railreports.extract.causes.listed import plain_text
from railreports.extract.links import without_loops
from railreports.models.linear import ModeModel, Scores
from railreports.models.topics import weigh
from railreports.records import Factor, Finding, Link

_FORWARD = r"(?:led|leading) to|result(?:ed|ing) in|caus(?:ed|ing)(?! by)|gave rise to"
_BACKWARD = r"because(?: of)?|due to|owing to|as a result of|caused by|result(?:ed|ing) from|attribut\w+ to"
_CONNECTIVE = re.compile(rf"\b(?:(?P<forward>{_FORWARD})|{_BACKWARD})\b", re.IGNORECASE)
_REASONS_FOLLOW = re.compile(r"(?i)\b(?:because|due to|arose|traced to|reasons?|result of|caused by|led to this)\b.*:$")
_EFFECTS_FOLLOW = re.compile(r"(?i)\b(?:resulted in|as a (?:consequence|result)|led to|consequently):$")
# A mode belongs to one side of a connective if the model finds it there, and hardly at all on the other.
_PRESENT, _ABSENT = 0.7, 0.3
_SURE = 0.9


def find_links(model: ModeModel, findings: list[Finding], factors: list[Factor]) -> list[Link]:
    by_id = {finding.id: finding for finding in findings}
    causal: dict[str | None, list[Factor]] = {}
    for factor in factors:
        if factor.is_causal:
            causal.setdefault(factor.finding, []).append(factor)
    links = []
    for finding in findings:
        own = causal.get(finding.id, [])
        links += [Link(cause.id, effect.id, "text", finding.evidence) for cause, effect in _within(model, finding, own)]
        if finding.parent and own and (above := causal.get(finding.parent)):
            links += _listed_under(by_id[finding.parent], above, finding, own)
    return without_loops(links)


def _within(model: ModeModel, finding: Finding, factors: list[Factor]) -> Iterator[tuple[Factor, Factor]]:
    for sentence in sentences_of(plain_text(finding.text)) if len(factors) > 1 else ():
        joints = list(_CONNECTIVE.finditer(sentence))
        edges = [0, *(edge for joint in joints for edge in joint.span()), len(sentence)]
        sides = [sentence[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
        for joint, before, after in zip(joints, sides, sides[1:], strict=False):
            if not before.strip():  # "Because A, B"
                after, _, before = after.partition(", ")
            if re.search(r"\b(?:not|never) (?:\w+ )?$", before):
                continue
            ahead, behind = weigh(model, before), weigh(model, after)
            first, second = _only_in(model, factors, ahead, behind), _only_in(model, factors, behind, ahead)
            if first and second:
                yield (first, second) if joint["forward"] else (second, first)


def _only_in(model: ModeModel, factors: list[Factor], here: Scores, there: Scores) -> Factor | None:
    columns = {factor.id: model.modes.index(factor.mode) for factor in factors}
    apart = [one for one in factors if here[columns[one.id]] >= _PRESENT and there[columns[one.id]] < _ABSENT]
    return max(apart, key=lambda factor: here[columns[factor.id]], default=None)


def _listed_under(parent: Finding, above: list[Factor], child: Finding, own: list[Factor]) -> Iterator[Link]:
    """Where a parent with one factor leads into its reasons or its effects: between that and the item's surest."""
    lead_in, pair = sentences_of(plain_text(parent.text))[-1], (own[0].id, above[0].id)
    if len(above) > 1 or own[0].mode == above[0].mode or min(own[0].confidence or 0, above[0].confidence or 0) < _SURE:
        return
    if _EFFECTS_FOLLOW.search(lead_in):
        yield Link(pair[1], pair[0], "text", [*parent.evidence, *child.evidence])
    elif _REASONS_FOLLOW.search(lead_in):
        yield Link(pair[0], pair[1], "text", [*parent.evidence, *child.evidence])
