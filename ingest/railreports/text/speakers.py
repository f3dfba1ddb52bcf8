"""Tells a witness's account from the report's own voice."""

import re

from railreports.text.sentences import Sentence

_SAID = re.compile(r"^(?P<speaker>[A-Z].{0,90}?),? (?:stated|said|testified)\b")


def attribute_speakers(sentences: list[Sentence]) -> None:
    speaker = None
    for sentence in sentences:
        continues = sentence.text.startswith("He ")
        if not continues and (said := _SAID.match(sentence.text)):
            speaker = said["speaker"]
        elif not continues and sentence.section != "evidence":
            speaker = None
        sentence.speaker = speaker
