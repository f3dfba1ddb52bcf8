"""Where a sentence's form leaves no doubt of what it is doing. The learned chain takes these as given."""

import re
from collections.abc import Iterator

from railreports.causes.assertion import SentenceReading
from railreports.text.sentences import Sentence

_EVENTS = r"(?:accident|collision|derailment|wreck|disaster|runaway|case)"
_THIS_EVENT = re.compile(
    rf"(?i)\b(?:this|the (?:present|instant)) (?:[\w-]+ )?{_EVENTS}|{_EVENTS} (?:here |now )?(?:under|in question|before)"
)
_AN_EVENT = re.compile(rf"(?i)\b(?:{_EVENTS}s?|derailed|collided|report)\b")
_YEAR = re.compile(r"\b(?:[Ii]n|of|since|dated|\d,) (1[89]\d\d)\b")
_THAT_EVENT = re.compile(
    rf"(?i)\b(?:(?<=^)that|the (?:former|latter|earlier)|an? (?:previous|earlier|former|prior|similar)) {_EVENTS}\b"
)
_TALLY = re.compile(
    r"(?i)\b(?:\d+|two|three|four|five|six|seven|eight|nine|ten|many|several) (?:[a-z-]+ ){0,2}"
    r"(?:accidents|collisions|derailments|wrecks)\b"
)
_CITES = re.compile(r"(?i)\b(?:report|finding|commission|jury|board|bureau|officers?|officials)\b.{0,60}(?:that|:|,) \W?$")
_QUOTE_MARK = re.compile(r"[\"“”]")
_MOST_QUOTED = 8  # sentences; a mark that OCR lost must not leave the rest of the report in quotes
_ELSEWHERE = ("other", "general", "claim")


def plain_stances(
    sentences: list[Sentence], readings: list[SentenceReading], year: str | None
) -> Iterator[tuple[str, ...]]:
    """For each sentence the stances that it can have, or none where it can have any."""
    for sentence, reading, is_quoted in zip(sentences, readings, _quoted(sentences), strict=True):
        text, this = sentence.text, _THIS_EVENT.search(sentence.text)
        is_dated = year and _AN_EVENT.search(text) and any(found < year for found in _YEAR.findall(text))
        if is_quoted:
            yield _ELSEWHERE
        elif reading.names_cause and this and not sentence.speaker and not _CITES.search(text, 0, this.start()):
            yield ("cause",)
        elif not this and sentence.section != "cause" and (is_dated or _THAT_EVENT.search(text) or _TALLY.search(text)):
            yield _ELSEWHERE
        else:
            yield ()


def _quoted(sentences: list[Sentence]) -> list[bool]:
    """Whether each sentence is a quotation, or ends in one that is most of it or a sentence of its own."""
    quoted = [False] * len(sentences)
    opened: tuple[int, int] | None = None
    for at, sentence in enumerate(sentences):
        for mark in _QUOTE_MARK.finditer(text := sentence.text):
            if mark[0] == "“" or (mark[0] == '"' and text[mark.start() - 1 : mark.start()] in ("", " ", "(")):
                opened = at, mark.end()
            elif opened and at - opened[0] <= _MOST_QUOTED:
                words = text[opened[1] : mark.start()]
                if at > opened[0] or len(words) > len(text) / 2 or "caused by" in words:
                    quoted[opened[0] : at + 1] = [True] * (at + 1 - opened[0])
                opened = None
    return quoted
