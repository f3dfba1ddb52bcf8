"""The links that a list of findings states by its shape."""

import re
from collections.abc import Iterator

from railreports.extract.causes.listed import plain_text
from railreports.extract.links.worded import Claim
from railreports.extract.scene import Scene
from railreports.patterns import pattern
from railreports.records import Finding

_REASONS_FOLLOW = pattern(
    r"""
    (?i)\b(?:because|due to|arose|traced to|reasons?|result of|caused by|led to this|factors?|influenced|contributed)
    \b.*:$
    """,
    matches=["The driver did not stop because:"],
    rejects=["He did not stop because he slept."],
)
_EFFECTS_FOLLOW = re.compile(r"(?i)\b(?:resulted in|as a (?:consequence|result)|led to|consequently):$")
_NESTED, _FOR_IMMEDIATE = 0.55, 0.48  # beside 1 for a link in plain words


def nested_claims(scene: Scene) -> Iterator[Claim]:
    """A finding that is listed under another, or given as a causal factor of the immediate cause."""
    ranked = sorted(scene.report.factors, key=lambda factor: factor.confidence or 0)
    surest = {factor.finding: factor for factor in ranked if factor.is_causal}  # a finding's lesser modes mislead
    for first, second, weight in _nested_pairs(scene.report.findings):
        if (cause := surest.get(first.id)) and (effect := surest.get(second.id)):
            printed = sorted((first, second), key=scene.report.findings.index)
            probability = weight * (cause.confidence or 0) * (effect.confidence or 0)
            hedge = cause.basis if cause.basis in ("probable", "possible") else None
            yield Claim(cause.mode, effect.mode, probability, [*printed[0].evidence, *printed[1].evidence], hedge)


def _nested_pairs(findings: list[Finding]) -> Iterator[tuple[Finding, Finding, float]]:
    """Each cause with its effect."""
    by_id = {finding.id: finding for finding in findings}
    immediate = [one for one in findings if one.level == "immediate" and not one.parent]
    for finding in findings:
        if parent := by_id.get(finding.parent or ""):
            lead_in = plain_text(parent.text)
            if _EFFECTS_FOLLOW.search(lead_in):
                yield parent, finding, _NESTED
            elif _REASONS_FOLLOW.search(lead_in):
                yield finding, parent, _NESTED
        elif finding.level == "causal" and len(immediate) == 1:
            yield finding, immediate[0], _FOR_IMMEDIATE
