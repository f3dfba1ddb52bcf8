"""The factors that hang from a report's findings. Nothing else in the report gives one."""

import re
from collections.abc import Iterator

from railreports.document.boundaries import sentences_of
from railreports.document.sentences import Sentence
from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.extract.causes.factors import new_factor
from railreports.extract.findings.levels import excludes, named_hedge, weakest, without_references
from railreports.models.linear import ModeModel
from railreports.models.taxonomy import has_trait
from railreports.models.topics import Topic, find_topics
from railreports.records import Basis, Factor, Finding, Level, Role

# The least confidence for a factor. Other findings mostly tell of what was in order, which the model has not learned.
_LEAST: dict[Level, float] = {"severity": 0.75, "risk": 0.75, "other": 0.9}
_LEAST_UNLABELLED = 0.85
_ROLES: dict[Level, Role] = {"immediate": "primary", "severity": "aggravating", "risk": "noted", "other": "noted"}

_FORMULA = re.compile(
    r"^.{0,80}?\bthe probable causes? of (?:.{0,200}?)\b(?:was|were|is|are)\b(?: that)?|^The immediate causes? of "
    r"(?:the|this|both) \w+ (?:was|were)\b(?: that)?",
    re.IGNORECASE,
)
_HEDGE = re.compile(
    r"\b(?:(?P<possible>(?<!not )(?<!\bas )possibl[ey](?! to\b| for\b)|(?:may|might) (?:\w+ )?have|perhaps"
    r"|conceivabl[ey])"
    r"|(?<!less )(?<!more )(?<!\bas )(?:probabl[ey]|likely)(?! to (?!have))|apparently"
    r"|in all (?:probability|likelihood))\b"
    r"(?P<of_effect> (?:\w+ )?(?:led|caused|contributed|resulted|affected|influenced|played|a factor))?",
    re.IGNORECASE,
)
_IN_ORDER = re.compile(
    r"(?i)\bin (?:accordance|compliance) with|\b(?:met|complied with|conformed|within (?:\w+ )?(?:limits|tolerance))"
    r"|as (?:designed|intended|required)|\bno (?:evidence|indication|defects?)\b|good condition|appropriate|timely"
)
_SHORTCOMING = re.compile(
    r"(?i)\b(?:not|no|never|neither|without|lack\w*|absence|inadequate|insufficient|fail\w+|risk)\b"
)


def finding_factors(model: ModeModel, finding: Finding, introduced_as: Basis, least_for_a_cause: float) -> list[Factor]:
    """`introduced_as` is the hedge of the heading or lead-in over the finding."""
    sentences = sentences_of(plain_text(finding.text))
    asserted = [sentence for sentence in sentences if not excludes(sentence)]
    if finding.level == "other":
        asserted = [one for one in asserted if _SHORTCOMING.search(one) and not _IN_ORDER.search(one)]
    ruled_out = dict.fromkeys(mode for sentence in sentences for mode in _ruled_out(sentence))
    basis = weakest(introduced_as, *(named_hedge(one) for one in sentences if not one.endswith(":")))
    factors = []
    for topic in (
        find_topics(model, " ".join(asserted), _LEAST.get(finding.level, least_for_a_cause)) if asserted else ()
    ):
        if topic.mode not in ruled_out and _is_credible(topic, finding):
            role = _role(topic, finding, asserted)
            factor = new_factor(topic.mode, role, weakest(basis, _hedge(topic, asserted)), finding.evidence)
            factor.method, factor.confidence, factor.words = topic.method, topic.confidence, topic.words
            factors.append(factor)
    factors += [new_factor(mode, "ruled-out", "found", finding.evidence) for mode in ruled_out]
    for factor in factors:
        factor.finding = finding.id
    return factors


def _role(topic: Topic, finding: Finding, sentences: list[str]) -> Role:
    """A paragraph headed "Cause" may go on to say what only contributed."""
    about = [sentence for sentence in sentences if any(passage in sentence for passage in topic.passages)]
    only_contributed = about and all(sentence != sentences[0] and "contribut" in sentence.lower() for sentence in about)
    return (
        "contributing"
        if finding.level == "immediate" and only_contributed
        else _ROLES.get(finding.level, "contributing")
    )


def _is_credible(topic: Topic, finding: Finding) -> bool:
    if has_trait(topic.mode, "unlabelled"):
        return topic.method == "cue" and topic.confidence >= _LEAST_UNLABELLED
    return finding.is_causal or topic.mode != "undetermined"


def without_echoes(findings: list[Finding], factors: list[Factor]) -> list[Factor]:
    """Early reports list every fact first and name the cause last: a cause is not also a hazard that played no part."""
    causal = {factor.mode for factor in factors if factor.is_causal}
    plain = {finding.id for finding in findings if finding.level == "other"}
    return [one for one in factors if not (one.role == "noted" and one.finding in plain and one.mode in causal)]


def plain_text(finding: str) -> str:
    """Without cross-references, and without the formula in which "probable" is no hedge."""
    return _FORMULA.sub("", without_references(finding)).strip()


def _ruled_out(sentence: str) -> Iterator[str]:
    """Only a sentence that excludes in so many words: in a list of causes, "not" mostly tells what was left undone."""
    if excludes(sentence) and not re.search(r"(?i)\b(?:although|while|though|but)\b", sentence):
        reading = SentenceReading(Sentence(sentence, 0, len(sentence), "findings"), by_witness=False, names_cause=False)
        yield from (mention.mode for mention in reading.mentions if mention.role == "ruled-out")


def _hedge(topic: Topic, sentences: list[str]) -> Basis:
    """As sure as the surest passage about the mode. A hedge reaches forward, and back to what it makes a cause."""
    hedges: list[Basis] = []
    for sentence in sentences:
        for passage in (passage for passage in topic.passages if passage in sentence):
            end = sentence.index(passage) + len(passage)
            reaching = [found for found in _HEDGE.finditer(sentence) if found.start() < end or found["of_effect"]]
            hedges.append(weakest(*("possible" if found["possible"] else "probable" for found in reaching)))
    if not hedges:  # only the sentences together are about it
        return weakest(
            *("possible" if found["possible"] else "probable" for found in _HEDGE.finditer(" ".join(sentences)))
        )
    return "found" if "found" in hedges else "probable" if "probable" in hedges else "possible"
