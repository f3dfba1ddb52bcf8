"""The trains of a report that has no table of them: those that its title and summary name, or its account dwells on."""

from collections import Counter

from railreports.extract.scene import Scene
from railreports.extract.trains.mentions import is_same_train, train_mentions

_MIN_MENTIONS, _OPENING_LINES = 5, 40
_SHARE_OF_MOST = 0.3  # a train that only passed by is named far less than one that was involved


def named_trains(scene: Scene) -> list[str]:
    """Each in its fullest printed form."""
    front = scene.document.front
    printed = [train.number for line in scene.lines for train in line.trains if train.is_certain]
    texts = (*front.title.split("\n"), *front.summary)
    numbers = [train.number for text in texts for train in train_mentions(text) if train.is_certain]
    if not numbers and printed:
        counts = Counter(next(first for first in printed if is_same_train(first, number)) for number in printed)
        (most, top), *others = counts.most_common()
        # A train that is named once is the accident's only if the account opens with it.
        early = (train.number for line in scene.lines[:_OPENING_LINES] for train in line.trains)
        numbers = [
            *([most] if top > 1 or most in early else []),
            *(number for number, count in others if count >= max(_MIN_MENTIONS, _SHARE_OF_MOST * top)),
        ]
    trains: list[str] = []
    for number in numbers:
        if not any(is_same_train(number, known) for known in trains):
            forms = (form for form in (*numbers, *printed[: 2 * _MIN_MENTIONS]) if is_same_train(form, number))
            trains.append(max(forms, key=len))
    return trains
