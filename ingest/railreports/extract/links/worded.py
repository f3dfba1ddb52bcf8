"""The links that a passage states: each segment gets its modes, and each pair of segments its relation."""

from collections.abc import Collection, Iterator
from itertools import product
from typing import Literal, NamedTuple

from railreports.extract.findings.levels import worded_hedge
from railreports.extract.links.passages import telling_passages
from railreports.extract.scene import Scene
from railreports.models.classifier import Classifier, Segmented
from railreports.records import Evidence

# Probabilities that a segment tells of a mode.
_LEAST, _IN_NARRATIVE = 0.05, 0.8
_PRESENT = 0.4  # enough, in a passage of a report that is known to find the mode
_SURE = 0.6
_RUNNER_UP = 0.2  # of the segment's likeliest mode


class Claim(NamedTuple):
    cause: str  # a mode
    effect: str
    probability: float
    evidence: list[Evidence]
    hedge: Literal["probable", "possible"] | None


def worded_claims(scene: Scene, modes: Collection[str]) -> Iterator[Claim]:
    for text, quotes in telling_passages(scene, modes):
        passage = scene.classifier.segmented(text, modes)
        if scene.document.style.form == "codes":
            told, paths = _plainly_told(scene.classifier, text, passage), passage.links
        else:
            told, paths = [_told(segment, passage.modes) for segment in passage.modes], _paths(passage)
        for (first, second), probability in paths.items():
            hedge = worded_hedge(text[passage.spans[min(first, second)][0] : passage.spans[max(first, second)][1]])
            for (cause, as_cause), (effect, as_effect) in product(told[first].items(), told[second].items()):
                yield Claim(cause, effect, probability * as_cause * as_effect, quotes(), hedge)


def _told(segment: dict[str, float], segments: list[dict[str, float]]) -> dict[str, float]:
    """For each mode, how surely the passage tells of it, and does so in this segment rather than in another."""
    told = {}
    for mode, probability in segment.items():
        if probability >= max(_LEAST, _RUNNER_UP * max(segment.values())):
            best = max(other[mode] for other in segments)
            told[mode] = min(1, best / _PRESENT) * probability / best * min(1, probability / _SURE) ** 0.4
    return told


def _plainly_told(classifier: Classifier, text: str, passage: Segmented) -> list[dict[str, float]]:
    """Without the encoder, a mode needs a cue, and belongs only to the segment that tells of it best."""
    return [
        {
            mode: probability
            for mode, probability in segment.items()
            if probability >= max(_IN_NARRATIVE, *(other[mode] for other in passage.modes))
            and classifier.cue(text[start:end], mode)
        }
        for (start, end), segment in zip(passage.spans, passage.modes, strict=False)
    ]


def _paths(passage: Segmented) -> dict[tuple[int, int], float]:
    """The links between segments, and those that run through segments with no mode of their own."""
    paths = dict(passage.links)
    for middle in (at for at, own in enumerate(passage.modes) if max(own.values(), default=0) < _SURE):
        arriving = [(first, value) for (first, second), value in paths.items() if second == middle]
        leaving = [(second, value) for (first, second), value in paths.items() if first == middle]
        for first, before in arriving:
            for second, after in leaving:
                paths[first, second] = max(paths.get((first, second), 0), before * after)
    return {pair: value for pair, value in paths.items() if pair[0] != pair[1]}
