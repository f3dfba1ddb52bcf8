"""The passages in which a report may say that one of its causes led to another."""

from collections.abc import Callable, Collection, Iterator
from functools import partial

from railreports.document.lead_ins import without_references
from railreports.document.sentences import Sentence
from railreports.extract.causes.argued.argument import Argument
from railreports.extract.causes.listed import asserted_text
from railreports.extract.causes.narrated import asserted_sentences
from railreports.extract.scene import Scene
from railreports.models.segments import has_connective
from railreports.patterns import pattern
from railreports.records import Evidence

Telling = tuple[str, Callable[[], list[Evidence]]]  # the words, and how to quote them

_POINTS_BACK = pattern(
    r"^(?:(?:This|These|That|Consequently|In consequence|Therefore|Thus|Hence)\b|As a (?:result|consequence),)",
    matches=["This led to a fire", "As a result, it broke"],
    rejects=["As a result of the frost, it broke"],
)
_SUPPOSES = pattern(
    r"""
    ^(?:If|Had|Unless)\b
    |\b(?:can|will|would|should|must|is|are)\b(?! (?:\w+ )?(?:likely|probable|possible|apparent|believed|evident|found))
    """,
    matches=["Frost can lead to broken rails", "If it froze, it broke"],
    rejects=["It is likely that frost led to the break"],
)
_HINTED = 0.15  # the linear model's probability for the second of two modes, without which the encoder is not asked
_SUMMARY = 15  # sentences, with which a board's account opens
_MOST_SENTENCES = 4  # of an analysis


def telling_passages(scene: Scene, modes: Collection[str]) -> Iterator[Telling]:
    form, document = scene.document.style.form, scene.document
    if form == "codes":
        for sentence, words in scene.shared(asserted_sentences):
            if has_connective(words):
                yield words, partial(_quotes, scene, sentence, sentence)
        return
    if form == "prose":
        argument = scene.shared(Argument)
        for one in argument.statements:
            yield one.text, [document.evidence(one.start, one.end)].copy
        own = (step for step in argument.other_steps if step.stance.other + step.stance.claim < 0.5)
        sentences = [step.sentence for step in own if not step.sentence.speaker]
    else:
        for finding in scene.report.findings:
            if finding.is_causal and (text := asserted_text(finding)):
                yield text, finding.evidence.copy
        sentences = [*document.sentences[:_SUMMARY], *document.sentences_in("discussion")]
    yield from _likeliest(scene, sentences, modes)


def _likeliest(scene: Scene, sentences: list[Sentence], modes: Collection[str]) -> list[Telling]:
    """Those with a connective and a sign of two of the modes. One that points back takes the one before with it."""
    ranked: dict[str, tuple[float, Sentence, Sentence]] = {}
    for before, sentence in zip([None, *sentences], sentences, strict=False):
        if has_connective(sentence.text) and not _SUPPOSES.search(sentence.text):
            is_joined = before and 0 <= sentence.start - before.end <= 2 and _POINTS_BACK.match(sentence.text)
            first = before if before and is_joined else sentence
            text = without_references(scene.document.text[first.start : sentence.end])
            signs = [value for mode, value in scene.classifier.probabilities(text).items() if mode in modes]
            if len(signs) > 1 and signs[1] >= _HINTED:
                ranked.setdefault(text, (signs[1], first, sentence))
    best = sorted(ranked, key=lambda text: -ranked[text][0])[:_MOST_SENTENCES]
    return [(text, partial(_quotes, scene, *ranked[text][1:])) for text in best]


def _quotes(scene: Scene, first: Sentence, last: Sentence) -> list[Evidence]:
    return scene.document.quotes(first, last)
