"""A finding is terse. Where it leaves a mode in doubt, the analysis that it sums up may settle it."""

import math

from railreports.document.idioms import word_stems
from railreports.document.lead_ins import without_references
from railreports.document.sentences import Sentence
from railreports.extract.findings.levels import excludes
from railreports.extract.scene import Scene
from railreports.records import Evidence

DOUBTFUL = 0.55  # the least probability, from the finding alone, that the analysis can make good

_SURE = 0.85
_MOST_SENTENCES = 3
_SMOOTHING = 5  # words: a very short sentence is not the more alike for being so


def support_for(scene: Scene, finding: str, mode: str) -> Evidence | None:
    """One of the analysis's sentences that are most like the finding, if it surely tells of the mode."""
    words = word_stems(finding)
    ranked = sorted(scene.shared(_analysis), key=lambda one: -len(words & one[1]) / math.sqrt(len(one[1]) + _SMOOTHING))
    for sentence, _ in ranked[:_MOST_SENTENCES]:
        text = without_references(sentence.text)
        if not excludes(text) and any(label.mode == mode for label in scene.classifier.labels(text, _SURE)):
            return scene.document.quote(sentence)
    return None


def _analysis(scene: Scene) -> list[tuple[Sentence, set[str]]]:
    return [(sentence, word_stems(sentence.text)) for sentence in scene.document.sentences_in("discussion")]
