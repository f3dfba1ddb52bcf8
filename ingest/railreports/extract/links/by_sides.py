"""Links where "due to", "causing" or the like stands between the words for one mode and those for another."""

import re
from collections.abc import Iterator

from railreports.document.boundaries import sentences_of
from railreports.extract.causes.listed import plain_text
from railreports.extract.causes.narrated import asserted_sentences
from railreports.extract.scene import Scene
from railreports.patterns import pattern
from railreports.records import Factor, Finding, Link

_CONNECTIVE = pattern(
    r"""
    (?i)\b(?:
        (?P<forward>(?:led|leading) to|result(?:ed|ing) in|caus(?:ed|ing)(?! by)|gave rise to|allow(?:ed|ing))
        |because(?: of)?|due to|owing to|(?<!into )(?<!take )(?<!to )account(?: of)?|as a result of|caused by
        |result(?:ed|ing) from|attribut\w+ to
    )\b
    """,
    matches=["a worn wheel led to", "derailed account wide gage"],
    rejects=["did not take into account", "the cause"],
)
_DENIED = re.compile(r"\b(?:not|never) (?:\w+ )?$")
_REASONS_FOLLOW = pattern(
    r"(?i)\b(?:because|due to|arose|traced to|reasons?|result of|caused by|led to this)\b.*:$",
    matches=["The driver did not stop because:"],
    rejects=["He did not stop because he slept."],
)
_EFFECTS_FOLLOW = re.compile(r"(?i)\b(?:resulted in|as a (?:consequence|result)|led to|consequently):$")
# Thresholds: a mode belongs to one side of a connective if it reaches the first there, and not the second on the other.
_PRESENT_AND_ABSENT = {"findings": (0.7, 0.3), "codes": (0.3, 0.15)}
_SURE = 0.9


def listed_links(scene: Scene, factors: list[Factor]) -> Iterator[Link]:
    by_id = {finding.id: finding for finding in scene.report.findings}
    causal: dict[str | None, list[Factor]] = {}
    for factor in factors:
        causal.setdefault(factor.finding, []).append(factor)
    for finding in scene.report.findings:
        own = causal.get(finding.id, [])
        for sentence in sentences_of(plain_text(finding.text)) if len(own) > 1 else ():
            yield from (Link(*pair, "text", finding.evidence) for pair in _connected(scene, sentence, own))
        if finding.parent and own and (above := causal.get(finding.parent)):
            yield from _listed_under(by_id[finding.parent], above, finding, own)


def narrated_links(scene: Scene, factors: list[Factor]) -> Iterator[Link]:
    told = [factor for factor in factors if factor.evidence[0].section == "narrative"]
    for sentence, words in scene.shared(asserted_sentences) if len(told) > 1 else ():
        yield from (Link(*pair, "text", [scene.document.quote(sentence)]) for pair in _connected(scene, words, told))


def _connected(scene: Scene, sentence: str, factors: list[Factor]) -> Iterator[tuple[str, str]]:
    """The ids of each cause and its effect."""
    present, absent = _PRESENT_AND_ABSENT[scene.document.style.form]

    def only_in(here: dict[str, float], there: dict[str, float]) -> Factor | None:
        apart = [one for one in factors if here.get(one.mode, 0) >= present and there.get(one.mode, 0) < absent]
        return max(apart, key=lambda factor: here[factor.mode], default=None)

    joints = list(_CONNECTIVE.finditer(sentence))
    edges = [0, *(edge for joint in joints for edge in joint.span()), len(sentence)]
    sides = [sentence[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    for joint, before, after in zip(joints, sides, sides[1:], strict=False):
        if not before.strip():  # "Because A, B"
            after, _, before = after.partition(", ")
        if _DENIED.search(before):
            continue
        ahead, behind = scene.classifier.probabilities(before), scene.classifier.probabilities(after)
        if (first := only_in(ahead, behind)) and (second := only_in(behind, ahead)):
            yield (first.id, second.id) if joint["forward"] else (second.id, first.id)


def _listed_under(parent: Finding, above: list[Factor], child: Finding, own: list[Factor]) -> Iterator[Link]:
    """Where a parent with one factor leads into its reasons or its effects: between that and the item's surest."""
    lead_in, pair = sentences_of(plain_text(parent.text))[-1], (own[0].id, above[0].id)
    if len(above) > 1 or own[0].mode == above[0].mode or min(own[0].confidence or 0, above[0].confidence or 0) < _SURE:
        return
    if _EFFECTS_FOLLOW.search(lead_in):
        yield Link(pair[1], pair[0], "text", [*parent.evidence, *child.evidence])
    elif _REASONS_FOLLOW.search(lead_in):
        yield Link(pair[0], pair[1], "text", [*parent.evidence, *child.evidence])
