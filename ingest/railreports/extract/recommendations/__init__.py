"""What a report recommends, and against which failures."""

import re

from railreports.extract.recommendations.numbered import numbered_recommendations
from railreports.extract.recommendations.worded import worded_recommendations
from railreports.extract.scene import Scene
from railreports.models.clauses import scan
from railreports.patterns import pattern
from railreports.records import Recommendation, Report

# With a capital: "see also the Tarnwick recommendation 2" is another report's.
_CITED = pattern(
    r"""
    (?:[(,;] ?|and |\d )(?:Recommendations?|(?<=[(,] )recommendations?)[ ]
    (\d+(?:(?:, | and | & )\d+)*)(?! of)
    """,
    matches=["(paragraph 44, Recommendations 1 and 3)"],
    rejects=["see the Tarnwick recommendation 2"],
)
_LIKELY = 0.15
# Nearly every recommendation sounds like these, since it asks a regulator to review or require something.
_GENERAL = frozenset({"inadequate-procedure", "regulatory-oversight", "risk-management", "equipment-design"})


def add_recommendations(scene: Scene) -> None:
    if scene.document.style.recommendations.lead_in:
        scene.report.recommendations, scene.report.reiterated = numbered_recommendations(scene.document)
    else:
        scene.report.recommendations = worded_recommendations(scene.document)


def add_addressed_modes(scene: Scene) -> None:
    """Those of the findings that cite a recommendation, and those that its own words set out to remove."""
    report = scene.report
    citing: dict[str | None, set[str]] = {}
    for finding in report.findings:
        for number in re.findall(r"\d+", " ".join(_CITED.findall(finding.text))):
            citing.setdefault(number, set()).add(finding.id)
    for recommendation in (*report.recommendations, *report.reiterated):
        findings = citing.get(recommendation.number, set())
        modes = {one.mode for one in report.factors if one.finding in findings and one.role != "ruled-out"}
        recommendation.modes = sorted((modes - {"unclassified"}) | _worded_modes(recommendation, report))
        if recommendation.number and not recommendation.modes:
            recommendation.modes = _likely_modes(scene, recommendation.text)


def _likely_modes(scene: Scene, text: str) -> list[str]:
    """The model learned from findings, not remedies, so it is believed only where the report finds the mode too."""
    found = {factor.mode for factor in scene.report.factors if factor.role != "ruled-out"}
    probabilities = scene.classifier.probabilities(text)
    likely = [mode for mode, probability in probabilities.items() if probability >= _LIKELY and mode in found]
    return sorted(set(likely) - _GENERAL) or likely[:1]


def _worded_modes(recommendation: Recommendation, report: Report) -> set[str]:
    if recommendation.number:  # a numbered one is long, and mentions much that it does not ask for
        may_ask = re.search(r"(?i)control|stop|cab|protection", recommendation.text)
        remedies = (
            match.mode
            for clause in scan([recommendation.text] if may_ask else [])
            for match in clause.of_kind("remedies")
        )
        return {mode for mode in remedies if mode == "missing-train-control"}
    clauses = scan([recommendation.text])
    modes = {match.mode for clause in clauses for match in clause.of_kind("remedies", "cues")}
    if modes or not any(clause.has("pointer") for clause in clauses):
        return modes
    # "Correct this condition" is aimed at the hazard told just before it.
    start = recommendation.evidence[0].start
    hazards = (factor for factor in report.factors if factor.role != "ruled-out")
    return {factor.mode for factor in hazards for quote in factor.evidence if 0 <= start - quote.end <= 4}
