"""Takes a question apart: the filters that it names, what it asks for, and the words that are left over."""

import re
from dataclasses import dataclass, field

from rapidfuzz import process
from rapidfuzz.distance import OSA

from railcause.research.questions import lexicon, names
from railcause.research.questions.joining import Named
from railcause.research.questions.lexicon import FEATURE, NEGATION, Meaning
from railcause.research.questions.periods import PERIODS
from railcause.research.questions.quantities import QUANTITIES, in_digits
from railreports.sources import declared_sources

_WORD = re.compile(r"(?:[A-Za-z]\.){2,}|[^\W_]+(?:&[^\W_]+)*")
_TAKEN = "·"
_LONGEST_PHRASE, _WIDEST_SCATTER = 8, 5  # words
_NEAR = 7  # words, within which another word may help to tell a cause


@dataclass
class Parts:
    words: list[str] = field(default_factory=list)  # in lower case
    named: list[Named] = field(default_factory=list)
    features: dict[str, list[int]] = field(default_factory=dict)  # each with the places of its words
    unknown: dict[int, str] = field(default_factory=dict)  # by their places
    negations: dict[int, str] = field(default_factory=dict)
    mended: dict[str, str] = field(default_factory=dict)  # slips of the hand
    wordings: dict[str, str] = field(default_factory=dict)  # the mode of each phrase that tells a cause

    def values(self, name: str) -> list[str]:
        return [value for one in self.named if one.name == name for value in one.values]

    def words_of(self, feature: str) -> str:
        return " ".join(self.words[place] for place in sorted(self.features.get(feature, ())))


def parts_of(question: str) -> Parts:
    return _Reading(question).parts


class _Reading:
    def __init__(self, question: str) -> None:
        self.parts = Parts()
        question = self._without_ids(question.lower() if question.isupper() and len(question) > 12 else question)
        question = in_digits(question)
        question = re.sub(r"(?i)\bcan['’]?t\b|\bcannot\b", "can not", question)
        question = re.sub(r"(?i)n['’]t\b", " not", re.sub(r"(?i)['’](?:m|d|ve|re|ll)\b", "", question))
        question = re.sub(
            r"(?i)\b(what|that|there|it)['’]s\b",
            r"\1 is",
            re.sub(r"\bU\.?S\b\.?(?!\.?A)|\bthe us\b", " USA ", question),
        )
        self._typed = [self._mended(word.replace(".", "")) for word in _WORD.findall(question)]
        self._words = [word.lower() for word in self._typed]
        self.parts.words = list(self._words)
        self._take_names()
        for pattern, read in (*QUANTITIES, *PERIODS):
            for match in re.finditer(rf"\b(?:{pattern})\b", self._text()):
                if filters := read(match):
                    self._take_match(match, *(Meaning(name, value) for name, value in filters.items()))
        for match in re.finditer(r"\b(?:(?:fra )?(?:cause )?codes? )?([hmst]\d{3}|e\d\d[cl])\b", self._text()):
            self._take_match(match, Meaning("code", match[1].upper()))
        self._take_patterns()
        self._take_phrases()
        self._take_the_rest()

    def _without_ids(self, question: str) -> str:
        def take(match: re.Match[str]) -> str:
            self.parts.named.append(Named(-1, -1, "id", (f"{match[1].lower()}-{match[2]}",)))
            return " "

        sources = "|".join(declared_sources())
        question = re.sub(rf"(?i)\b({sources})-(\w*\d[\w-]*|[A-Z]{{2,3}}-\d[\w-]*)", take, question)
        return re.sub(r"(?i)\b(icc) (?:(?:report|investigation|no\.?|number) )+#?(\d+)\b", take, question)

    def _mended(self, word: str) -> str:
        """A word that is no English, as the one known word that is a slip away."""
        plain, known = word.lower(), lexicon.known_words() | names.name_words()
        if len(plain) < 4 or not plain.isalpha() or word.isupper() or plain in known or _is_english(plain):
            return word
        if (
            lexicon.meaning_of(stems := (lexicon.stem(plain),))
            or stems[0] in lexicon.harmless_stems()
            or names.name_in([word], 0, 1)
        ):
            return word
        forms = [*known, *(f"{form}s" for form in known)]
        near = process.extract(plain, forms, scorer=OSA.distance, score_cutoff=1 + (len(plain) > 7), limit=5)
        best = {lexicon.stem(form): form for form, distance, _ in reversed(near) if distance == near[0][1]}
        best = {stem: form for stem, form in best.items() if sorted(form) == sorted(plain)} or best  # letters swapped
        if len(best) != 1:
            return word
        self.parts.mended[word] = mended = best.popitem()[1]
        return mended.title() if word.istitle() else mended

    def _text(self) -> str:
        return " ".join(self._words)

    def _place(self, offset: int) -> int:
        return self._text()[:offset].count(" ")

    def _take(self, places: range | list[int], *meanings: Meaning) -> None:
        for place in places:
            self._words[place] = _TAKEN * len(self._words[place])
        for name, value in meanings:
            if name == FEATURE:
                for feature in value.split("+"):
                    self.parts.features.setdefault(feature, []).extend(places)
            else:
                values = (value,) if name == "railroad" else tuple(value.split(","))
                self.parts.named.append(Named(min(places), max(places), name, values))

    def _take_match(self, match: re.Match[str], *meanings: Meaning) -> None:
        start = match.end() - len(match[0].lstrip())
        self._take(range(self._place(start), self._place(start + len(match[0].strip())) + 1), *meanings)

    def _take_names(self) -> None:
        for length in range(_LONGEST_PHRASE, 0, -1):
            for start in range(len(self._words) - length + 1):
                places = range(start, start + length)
                is_free = not any(self._words[place].startswith(_TAKEN) for place in places)
                meaning = names.name_in(self._typed, start, start + length) if is_free else None
                if meaning and (length > 1 or not lexicon.meaning_of(lexicon.stems_of(self._words[start]))):
                    self._take(places, meaning)

    def _take_patterns(self) -> None:
        """A word that a pattern only passes over is left to be read."""
        for name, source in lexicon.table()["patterns"].items():
            meaning = Meaning(*name.split("=")) if "=" in name else Meaning(FEATURE, name)
            if meaning.name == "job" and not self.parts.features.keys() & {"on_duty", "awake"}:
                continue
            pattern = re.compile(rf"\b(?:{source})\b")
            for match in pattern.finditer(text := self._text()):
                named = []
                for word in re.compile(r"\S+").finditer(text, *match.span()):
                    other = pattern.match(text[: word.start()] + "x" * len(word[0]) + text[word.end() :], match.start())
                    if not other or other.end() != match.end():
                        named.append(self._place(word.start()))
                self._take(named, meaning)

    def _take_phrases(self) -> None:
        """The longest first. A phrase may skip small words, but nothing that was taken."""
        places = [place for place, word in enumerate(self._words) if word not in lexicon.small_words()]
        for length in range(_LONGEST_PHRASE, 0, -1):
            if length == 1:
                self._take_scattered(places)
            for start in range(len(places) - length + 1):
                run = places[start : start + length]
                if meaning := lexicon.meaning_of(tuple(lexicon.stem(self._words[place]) for place in run)):
                    self._take(run, meaning)

    def _take_scattered(self, places: list[int]) -> None:
        """As in "rails tend to break", where one of the words would mean nothing alone."""
        for start in range(len(places)):
            near = {lexicon.stem(self._words[place]): place for place in places[start : start + _WIDEST_SCATTER]}
            for stems, meaning in lexicon.scattered_phrases():
                if stems <= near.keys() and not all(map(lexicon.is_known_alone, stems)):
                    self._take(sorted(near[stem] for stem in stems), meaning)
                    break

    def _take_the_rest(self) -> None:
        def left() -> dict[int, str]:
            stems = {place: lexicon.stem(word) for place, word in enumerate(self._words) if not word.startswith(_TAKEN)}
            return {
                place: stem
                for place, stem in stems.items()
                if self._words[place] not in lexicon.small_words() and stem not in lexicon.harmless_stems()
            }

        if untold := {place for place, stem in left().items() if not self._cause_told_by(place, stem)}:
            self._take_cues(untold)
        wordings = {one: [one.first, one.last] for one in self.parts.named if one.name == "mode"}
        for place, stem in left().items():
            if stem == NEGATION or self._words[place] in lexicon.table()["exclusions"].split():
                self.parts.negations[place] = self._typed[place]
            elif cause := self._cause_told_by(place, stem):
                wordings[cause].append(place)
            else:
                self.parts.unknown[place] = self._typed[place]
        for one, places in wordings.items():
            self.parts.wordings[" ".join(self._typed[min(places) : max(places) + 1])] = one.values[0]

    def _cause_told_by(self, place: int, stem: str) -> Named | None:
        is_a_place = re.search(r"\b(?:on|in|at|near)(?: an?| the)?$", " ".join(self._words[:place]))
        if is_a_place and stem not in lexicon.stems_of(lexicon.table()["posts"]):
            return None  # "on curves" narrows the accidents
        near = (
            one for one in self.parts.named if one.name == "mode" and one.first - _NEAR <= place <= one.last + _NEAR
        )
        return next((one for one in near if stem in lexicon.stems_that_tell_of(one.values[0])), None)

    def _take_cues(self, unknown: set[int]) -> None:
        """A cause told in a report's manner, by the cues with which reports are read."""
        from railreports.models.clauses import scan
        from railreports.models.phrases import words_of

        kept = [(place, word) for place, typed in enumerate(self._typed) for word in words_of(typed)]
        for clause in scan([" ".join(word for _, word in kept)])[:1]:
            for match in sorted(clause.matches, key=lambda match: match.start - match.end):
                places = [kept[at][0] for start, end in match.parts for at in range(start, min(end, len(kept)))]
                if match.kind == "cues" and unknown.intersection(places):
                    unknown.difference_update(places)
                    self._take(places, Meaning("mode", match.mode))


def _is_english(word: str) -> bool:
    from railreports.document.spelling import is_word

    return is_word(word)
