"""Which failure modes a sentence of an argument speaks of, whether it asserts or denies them."""

from functools import lru_cache

from railreports.models.classifier import shipped_classifier
from railreports.models.taxonomy import has_trait

Subjects = dict[str, float]  # each mode's probability, the likeliest first

_LONGEST = 1500  # characters


@lru_cache(maxsize=512)
def subjects_of(text: str, *, with_vague: bool = False, closely: bool = False) -> Subjects:
    """`closely` asks the encoder too, which is too slow for every sentence of a report."""
    classifier = shipped_classifier("prose")
    probabilities = (classifier.subjects if closely else classifier.probabilities)(text[:_LONGEST])
    return {mode: value for mode, value in probabilities.items() if with_vague or not has_trait(mode, "vague")}


def telling_words(text: str, mode: str) -> list[str]:
    return shipped_classifier("prose").telling_words(text[:_LONGEST], mode)
