"""Finds where a text speaks of one of a report's railroads: in full, by initials, or by a telling part of its name."""

import re
from collections.abc import Iterator

from railreports.names.railroads import listed_railroad
from railreports.patterns import pattern
from railreports.records import Report

_COMPANY_WORDS = re.compile(r"^The | (?:Railroad|Railway|Company|System|Lines)\b")
_JOINT = r"[\s.,&-]{0,4}(?:and )?"
_AFTER_ARTICLE = pattern(
    r"""
    \b(?:[Tt]he|[Aa]n?|[Tt]wo)[ ]
    ((?:[A-Z][\w.-]*,? (?:& |and )?){0,4}[A-Z][\w-]+)  # up to five capitalised words
    """,
    matches=["the Nickel Plate", "a Tarn, Ash & Western train"],
    rejects=["the other railroad"],
)
_FROM_JOB_TITLE = pattern(
    r" (?:Engineman|Engineer|Conductor|Flagman|Brakeman|Dispatcher|Operator).*",
    matches=["Wabash Conductor Smith"],
    rejects=["Rock Island"],
)
_TRAIN = re.compile(r"\.? (?:[a-z-]+ )?(?:train|engine|freight|crew)")


def name_words(name: str) -> list[str]:
    return [word for word in re.findall(r"[^\W\d]+", _COMPANY_WORDS.sub("", name)) if word.lower() != "and"] or [name]


def full_name_pattern(name: str) -> re.Pattern[str]:
    """A railroad's name without "Railroad", or its initials."""
    words = name_words(name)
    forms = [_JOINT.join(map(re.escape, words))]
    if len(words) > 1:
        forms.append(_JOINT.join(re.escape(word[0]) + "t?" for word in words))
    return re.compile(rf"\b(?:{'|'.join(forms)})\b")


class RailroadNames:
    def __init__(self, report: Report) -> None:
        self._patterns = {road.name: full_name_pattern(road.name) for road in report.railroads}
        self._words = {name: set(name_words(name)) for name in self._patterns}
        self._place = set((report.place or "").split())

    def mentions(self, text: str) -> list[tuple[str, int, int]]:
        """Each railroad that is named, with where, in order."""
        found = [(name, *match.span()) for name, forms in self._patterns.items() for match in forms.finditer(text)]
        # "Pacific" inside "Union Pacific" is no mention of its own.
        found = [one for one in found if not any(o != one and o[1] <= one[1] and one[2] <= o[2] for o in found)]
        found += [one for one in self._short_names(text) if all(one[2] <= o[1] or o[2] <= one[1] for o in found)]
        return sorted(found, key=lambda one: one[1])

    def owners_of_trains(self, text: str) -> set[str]:
        return {name for name, _, end in self.mentions(text) if _TRAIN.match(text, end)}

    def _short_names(self, text: str) -> Iterator[tuple[str, int, int]]:
        """ "The Rock Island", "the Lackawanna", "the Nickel Plate"."""
        for match in _AFTER_ARTICLE.finditer(text):
            phrase = _FROM_JOB_TITLE.sub("", match[1])
            words = set(name_words(phrase))
            fitting = [name for name, own in self._words.items() if words <= own and not words <= self._place]
            fitting = fitting or [name for name in self._words if name == listed_railroad(phrase)]
            if len(fitting) == 1:
                yield fitting[0], match.start(1), match.start(1) + len(phrase)
