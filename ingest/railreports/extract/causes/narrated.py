"""The causes that the narratives on an accident's form tell of."""

import re
from functools import cache

from railreports.document.sentences import Sentence
from railreports.document.style import HouseStyle
from railreports.extract.scene import Scene
from railreports.models.taxonomy import broader_than, has_trait, lay_to_sole_railroad
from railreports.patterns import pattern
from railreports.records import Factor, Report

_CLAUSE_END = re.compile(r",|\b(?:but|however|and)\b")
_GOES_WRONG = pattern(
    r"""
    \b(?:derail|str[iu][ck]|hit|colli[ds]|impact|contact|side ?swip|corner|rak[ei]|damag|broke  # a mishap
    |into (?:the )?(?:side|path|a cut)|in front of|roll|r[au]n|foul|stall|stuck|by.?pass|passed|crossed|lock
    |around|through|thru|off |shoved (?:over|out)
    |fail|improper|inadequate|insufficient|excess|too |mis|lost|over.?spe|slack|hard  # a fault
    |un(?:able|secured|protected)|without|absent|no |not|didn
    |caus|result|due to|account)
    """,
    matches=["the kicked car struck a tank", "he did not watch the shove"],
    rejects=["the foreman kicked two cars into track 4", "a van approached the crossing"],
)
_THRESHOLD = 0.45
_WITHOUT_CODE = 0.8  # that the quote alone tells of a mode which no code bears out


@cache
def _idiom(style: HouseStyle) -> tuple[re.Pattern[str], re.Pattern[str]]:
    return re.compile(rf"\b(?:{'|'.join(style.short_forms)})\b"), re.compile("|".join(style.no_cause))


def asserted_sentences(scene: Scene) -> list[tuple[Sentence, str]]:
    """Each with its words in lower case and spelt out, without what is denied or still under investigation."""
    style, asserted = scene.document.style, []
    short_form, no_cause = _idiom(style)
    for sentence in scene.document.sentences:
        words = short_form.sub(lambda short: style.short_forms[short[0]], sentence.text.lower())
        if no_cause.search(words):
            words = ",".join(clause for clause in _CLAUSE_END.split(words) if not no_cause.search(clause))
        if words.strip():
            asserted.append((sentence, words))
    return asserted


def code_signs(report: Report) -> frozenset[str]:
    """The railroad's codes help to tell what its words mean, though they cannot stand for words that are not there."""
    return frozenset(f"code:{factor.mode}" for factor in report.factors if factor.code)


def _may_tell(sentence: str, mode: str) -> bool:
    return not has_trait(mode, "routine") or bool(_GOES_WRONG.search(sentence))


def add_narrated_causes(scene: Scene) -> None:
    """A coded factor gains the sentence that tells of its mode. Any other mode becomes a `narrated` factor."""
    if not (asserted := scene.shared(asserted_sentences)):
        return
    report, sentences = scene.report, {words: sentence for sentence, words in reversed(asserted)}
    told = [words for _, words in asserted]
    for label in scene.classifier.sentence_labels(told, code_signs(report), _THRESHOLD, _may_tell):
        mode = label.mode
        if has_trait(mode, "vague") and not label.cue:
            continue
        quote = scene.document.quote(sentences[label.passages[0]])
        coded = [factor for factor in report.factors if factor.mode == mode]
        for factor in coded:
            factor.evidence.insert(0, quote)
        if not coded and label.probability >= _WITHOUT_CODE:
            factor_id = f"f{len(report.factors) + 1}"
            factor = Factor(factor_id, mode, broader_than(mode), "contributing", "narrated", [quote], cue=label.cue)
            factor.method = "cue" if label.cue else "model"
            factor.confidence, factor.words = label.probability, label.words
            lay_to_sole_railroad(factor, report)
            report.factors.append(factor)
