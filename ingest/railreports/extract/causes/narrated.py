"""The causes that an accident's narratives tell of, by the cues and a model trained on their idiom."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from railreports.data_files import load_table
from railreports.extract.links import without_loops
from railreports.models.linear import ModeModel, Scores, load_model
from railreports.models.taxonomy import broader_than, has_trait, lay_to_sole_railroad
from railreports.models.topics import cues_in, weigh
from railreports.records import Evidence, Factor, Link, Report

WEIGHTS = Path(__file__).parents[2] / "models/narratives.npz"

_IDIOM = load_table("sources/fra/idiom")
_SHORT_FORM = re.compile(rf"\b(?:{'|'.join(_IDIOM['words'])})\b")
_NO_CAUSE = re.compile("|".join(_IDIOM["no_cause"]))
_SENTENCE_END = re.compile(r"(?<!\b[Nn][Oo])(?<!\b[Mm][Pp])(?<!\b[A-Za-z])(?<!\bS[Tt])[.;](?: |(?=[A-Z]{2})|$)")
_CLAUSE_END = re.compile(r",|\b(?:but|however|and)\b")
_FORWARD = r"(?:led|leading) to|result(?:ed|ing) in|caus(?:ed|ing)(?! by)|allow(?:ed|ing)"
_BACKWARD = r"because(?: of)?|due to|account|as a result of|caused by|result(?:ed|ing) from"
_CONNECTIVE = re.compile(rf"\b(?:(?P<forward>{_FORWARD})|{_BACKWARD})\b")
_LEAST = 0.45
_LONGEST = 4000  # characters of one narrative
_PRESENT, _ABSENT = 0.3, 0.15


class _Sentence(NamedTuple):
    words: str  # as the model reads them
    start: int
    end: int

    def quote(self, text: str) -> Evidence:
        return Evidence(text[self.start : self.end], self.start, self.end, "narrative")


@cache
def narrative_model() -> ModeModel:
    return load_model(WEIGHTS)


def asserted_sentences(text: str, start: int, end: int) -> list[_Sentence]:
    """In lower case and spelt out, without what is denied or still under investigation."""
    end = min(end, start + _LONGEST)
    sentences = []
    for stop in (*(mark.start() + 1 for mark in _SENTENCE_END.finditer(text, start, end)), end):
        start += text[start:stop].startswith(" ")
        words = _SHORT_FORM.sub(lambda short: _IDIOM["words"][short[0]], text[start:stop].lower())
        if _NO_CAUSE.search(words):
            words = ",".join(clause for clause in _CLAUSE_END.split(words) if not _NO_CAUSE.search(clause))
        if words.strip():
            sentences.append(_Sentence(words, start, stop))
        start = stop
    return sentences


def code_signs(report: Report) -> set[str]:
    """The railroad's codes help to tell what its words mean, though they cannot stand for words that are not there."""
    return {f"code:{factor.mode}" for factor in report.factors if factor.code}


def add_narrated(report: Report, text: str, spans: list[tuple[int, int]]) -> None:
    """A coded factor gains the sentence that tells of its mode. Any other mode becomes a `narrated` factor."""
    if not (sentences := [sentence for span in spans for sentence in asserted_sentences(text, *span)]):
        return
    model = narrative_model()
    whole = " ".join(sentence.words for sentence in sentences)
    cues = cues_in(whole)
    chances = model.confidences(whole, cues | code_signs(report))
    told: dict[int, Factor] = {}
    for column in sorted(np.flatnonzero(chances >= _LEAST).tolist(), key=lambda column: -chances[column]):
        mode = model.modes[column]
        if has_trait(mode, "vague") and f"any:{mode}" not in cues:
            continue
        best = sentences[0]
        if len(sentences) > 1:
            best = max(sentences, key=lambda sentence: model.evidence_for(sentence.words, column))
        quote = best.quote(text)
        if coded := [factor for factor in report.factors if factor.mode == mode]:
            for factor in coded:
                factor.evidence.insert(0, quote)
        else:
            factor = Factor(
                f"f{len(report.factors) + 1}", mode, broader_than(mode), "contributing", "narrated", [quote]
            )
            factor.method = "cue" if f"any:{mode}" in cues else "model"
            factor.confidence, factor.words = round(float(chances[column]), 2), model.telling_words(best.words, mode)
            lay_to_sole_railroad(factor, report)
            report.factors.append(factor)
        told[column] = coded[0] if coded else factor
    if len(told) > 1:
        report.links = without_loops([link for one in sentences for link in _links(model, text, one, told)])


def _links(model: ModeModel, text: str, sentence: _Sentence, told: dict[int, Factor]) -> list[Link]:
    """Where "due to", "causing" or the like stands between the words for one mode and those for another."""

    def only_in(here: Scores, there: Scores) -> Factor | None:
        apart = [column for column in told if here[column] >= _PRESENT and there[column] < _ABSENT]
        return told[max(apart, key=lambda column: here[column])] if apart else None

    links = []
    for joint in _CONNECTIVE.finditer(sentence.words):
        sides = sentence.words[: joint.start()], sentence.words[joint.end() :]
        before, after = (weigh(model, side) for side in sides)
        if (first := only_in(before, after)) and (second := only_in(after, before)):
            cause, effect = (first, second) if joint["forward"] else (second, first)
            links.append(Link(cause.id, effect.id, "text", [sentence.quote(text)]))
    return links
