"""The factors that hang from a report's findings. Nothing else in the report gives one."""

import re
from collections.abc import Iterator
from typing import Literal

from railreports.document.boundaries import sentences_of
from railreports.document.lead_ins import without_references
from railreports.document.sentences import Sentence
from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.extract.causes.factors import in_numbered_order, new_factor
from railreports.extract.causes.mentions import Mention
from railreports.extract.causes.support import DOUBTFUL, support_for
from railreports.extract.findings import leading_finding, placed_findings
from railreports.extract.findings.levels import HEDGE, IN_ORDER, excludes, named_hedge, weakest, worded_hedge
from railreports.extract.scene import Scene
from railreports.models.classifier import Classifier, Label
from railreports.models.taxonomy import has_trait
from railreports.patterns import pattern
from railreports.records import Basis, Factor, Finding, Level, Role

# On a factor's probability. Other findings mostly tell of what was in order, which the model has not learned.
_THRESHOLDS: dict[Level, float] = {"severity": 0.85, "risk": 0.75, "other": 0.9}
_THRESHOLD_UNLABELLED = 0.85
_ROLES: dict[Level, Role] = {"immediate": "primary", "severity": "aggravating", "risk": "noted", "other": "noted"}

_FORMULA = pattern(
    r"""
    ^.{0,80}?\bthe probable causes? of (?:.{0,200}?)\b(?:was|were|is|are)\b(?: that)?
    |^The immediate causes? of (?:the|this|both) \w+ (?:was|were)\b(?: that)?
    """,
    re.IGNORECASE,
    matches=["We find that the probable cause of the wreck was ice", "The immediate cause of this fire was a spark"],
    rejects=["Ice was the probable cause."],
)
_SHORTCOMING = pattern(
    r"(?i)\b(?:not|no|never|neither|without|lack\w*|absence|inadequate|insufficient|fail\w+|risk)\b",
    matches=["the yard lacked lighting"],
    rejects=["a notice was posted"],
)
_WORSENS = pattern(
    r"""
    (?i)exacerbat|increas|wors|aggravat|contribut|injur|death|fatal|delay|fail|lack|absence
    |serious|\b(?:was|were|had|did) not (?!encounter|foul|derail|overturn)
    """,
    matches=["Loose seats made the injuries worse"],
    rejects=["The low speed limited the damage"],
)


def add_listed_causes(scene: Scene) -> None:
    report, threshold = scene.report, scene.document.style.findings.threshold
    found = [
        factor
        for finding, hedge, _ in scene.shared(placed_findings)
        for factor in _finding_factors(scene.classifier, finding, hedge)
    ]
    factors = _sure_or_supported(scene, found, threshold)
    if (leading := leading_finding(report.findings)) and not any(factor.is_causal for factor in factors):
        role: Role = "primary" if leading.level == "immediate" else "contributing"
        factors.append(new_factor("unclassified", role, "found", leading.evidence))
        factors[-1].finding = leading.id
    levels = {finding.level for finding in report.findings}
    if "immediate" not in levels and "contributory" in levels:  # the EU's "causal factor" is its highest rank
        highest = {finding.id for finding in report.findings if finding.level == "causal"}
        for factor in factors:
            factor.role = "primary" if factor.finding in highest and factor.role == "contributing" else factor.role
    report.factors = in_numbered_order(_without_echoes(report.findings, factors))
    telling, parents = {factor.finding for factor in factors}, {finding.parent for finding in report.findings}
    for finding in report.findings:
        if finding.id not in telling and finding is not leading and _is_no_cause(finding, finding.id in parents):
            finding.level = "other"


def _sure_or_supported(scene: Scene, factors: list[Factor], threshold: float) -> list[Factor]:
    """A cause under the threshold stays if no other finding gives its mode, and the analysis supports it."""
    doubtful = [one for one in factors if one.is_causal and (one.confidence or 1) < threshold]
    kept = [one for one in factors if one not in doubtful]
    texts = {finding.id: finding.text for finding in scene.report.findings}
    for factor in sorted(doubtful, key=lambda one: -(one.confidence or 0)):
        is_new = not any(one.is_causal and one.mode == factor.mode for one in kept)
        if is_new and (support := support_for(scene, plain_text(texts[factor.finding or ""]), factor.mode)):
            factor.evidence.append(support)
            kept.append(factor)
    return [one for one in factors if one in kept]


def _is_no_cause(finding: Finding, has_items: bool) -> bool:
    """Of a finding that tells of no failure: it only leads into its items, or tells what kept the outcome mild."""
    if finding.level == "severity":
        return not _WORSENS.search(finding.text)
    return finding.is_causal and has_items and finding.text.endswith(":")


def _finding_factors(classifier: Classifier, finding: Finding, introduced_as: Basis) -> list[Factor]:
    """`introduced_as` is the hedge of the heading or lead-in over the finding."""
    sentences = sentences_of(plain_text(finding.text))
    asserted = _asserted(finding)
    ruled_out = {mention.mode: mention.cue for sentence in sentences for mention in _ruled_out(sentence)}
    basis = weakest(introduced_as, *(named_hedge(one) for one in sentences if not one.endswith(":")))
    factors = []
    kind: Literal["cause", "hazard"] = "hazard" if finding.level in ("risk", "other") else "cause"
    for label in (
        classifier.labels(" ".join(asserted), _THRESHOLDS.get(finding.level, DOUBTFUL), kind) if asserted else ()
    ):
        if label.mode not in ruled_out and _is_credible(label, finding):
            role = _role(label, finding, asserted)
            factor = new_factor(label.mode, role, weakest(basis, _hedge(label, asserted)), finding.evidence)
            factor.method, factor.cue = "cue" if label.cue else "model", label.cue
            factor.confidence, factor.words = label.probability, label.words
            factors.append(factor)
    for mode, cue in ruled_out.items():
        factors.append(new_factor(mode, "ruled-out", "found", finding.evidence))
        factors[-1].cue = cue
    for factor in factors:
        factor.finding = finding.id
    return factors


def _asserted(finding: Finding) -> list[str]:
    asserted = [sentence for sentence in sentences_of(plain_text(finding.text)) if not excludes(sentence)]
    if finding.level == "other":
        return [one for one in asserted if _SHORTCOMING.search(one) and not IN_ORDER.search(one)]
    return asserted


def asserted_text(finding: Finding) -> str:
    return " ".join(_asserted(finding))


def _role(label: Label, finding: Finding, sentences: list[str]) -> Role:
    """A paragraph headed "Cause" may go on to say what only contributed."""
    about = [sentence for sentence in sentences if any(passage in sentence for passage in label.passages)]
    only_contributed = about and all(sentence != sentences[0] and "contribut" in sentence.lower() for sentence in about)
    return (
        "contributing"
        if finding.level == "immediate" and only_contributed
        else _ROLES.get(finding.level, "contributing")
    )


def _is_credible(label: Label, finding: Finding) -> bool:
    if has_trait(label.mode, "unlabelled"):
        return bool(label.cue) and label.probability >= _THRESHOLD_UNLABELLED
    return finding.is_causal or label.mode != "undetermined"


def _without_echoes(findings: list[Finding], factors: list[Factor]) -> list[Factor]:
    """Early reports list every fact first and name the cause last: a cause is not also a hazard that played no part."""
    causal = {factor.mode for factor in factors if factor.is_causal}
    plain = {finding.id for finding in findings if finding.level == "other"}
    return [one for one in factors if not (one.role == "noted" and one.finding in plain and one.mode in causal)]


def plain_text(finding: str) -> str:
    """Without cross-references, and without the formula in which "probable" is no hedge."""
    return _FORMULA.sub("", without_references(finding)).strip()


def _ruled_out(sentence: str) -> Iterator[Mention]:
    """Only a sentence that excludes in so many words: in a list of causes, "not" mostly tells what was left undone."""
    if excludes(sentence) and not re.search(r"(?i)\b(?:although|while|though|but)\b", sentence):
        reading = SentenceReading(Sentence(sentence, 0, len(sentence), "findings"), by_witness=False, names_cause=False)
        yield from (mention for mention in reading.mentions if mention.role == "ruled-out")


def _hedge(label: Label, sentences: list[str]) -> Basis:
    """As sure as the surest passage about the mode. A hedge reaches forward, and back to what it makes a cause."""
    hedges: list[Basis] = []
    for sentence in sentences:
        for passage in (passage for passage in label.passages if passage in sentence):
            end = sentence.index(passage) + len(passage)
            reaching = [found for found in HEDGE.finditer(sentence) if found.start() < end or found["of_effect"]]
            hedges.append(weakest(*("possible" if found["possible"] else "probable" for found in reaching)))
    if not hedges:  # only the sentences together are about it
        return worded_hedge(" ".join(sentences)) or "found"
    return "found" if "found" in hedges else "probable" if "probable" in hedges else "possible"
