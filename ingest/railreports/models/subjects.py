"""Which failure modes a sentence in the ICC's idiom speaks of, whether it asserts or denies them."""

from functools import lru_cache

import numpy as np

from railreports.models.linear import subject_model
from railreports.models.taxonomy import has_trait
from railreports.models.topics import weigh

Subjects = dict[str, float]  # each mode's chance, the likeliest first

_LEAST = 0.03
_LONGEST = 1500  # characters


@lru_cache(maxsize=512)
def subjects_of(text: str, *, with_vague: bool = False) -> Subjects:
    model = subject_model()
    chances = weigh(model, text[:_LONGEST])
    ranked = sorted(np.flatnonzero(chances >= _LEAST).tolist(), key=lambda column: -chances[column])
    return {
        model.modes[at]: float(chances[at]) for at in ranked if with_vague or not has_trait(model.modes[at], "vague")
    }


def telling_words(text: str, mode: str) -> list[str]:
    return subject_model().telling_words(text[:_LONGEST], mode)
