"""Chooses the sentences that can carry a finding, and reads them in order."""

import re
from collections.abc import Iterator

from railreports.causes.assertion import SentenceReading, set_aside
from railreports.causes.mentions import TOLD, Mention
from railreports.sources.icc.causes.statements import Statement, names_cause
from railreports.sources.icc.document import Document
from railreports.text.sentences import Sentence

_ARGUMENT = ("discussion", "cause")
_NARRATIVE = ("description", "evidence", "inspection", "opening")
_GIVES_REASON = r"contribut|caus|due to|opinion|ould (?:\w+ ){0,2}have"
_RULES_OUT = r"no (?:evidence|indication|defect)|nothing|factor|no (?:bearing|connection|part)|unrelated"
_FINDS_SOUND = r"as intended|properly|(?:good|proper) (?:\w+ )?(?:condition|order)"
_EXPLAINS = re.compile(f"{_GIVES_REASON}|{_RULES_OUT}|{_FINDS_SOUND}")


def read_discussion(document: Document, statements: list[Statement]) -> tuple[list[Mention], list[SentenceReading]]:
    """The mentions outside the stated cause, and the readings in the report's own voice."""
    mentions: list[Mention] = []
    readings: list[SentenceReading] = []
    previous: list[Mention] = []
    last: SentenceReading | None = None
    announced = False
    for sentence, argues in _candidates(document, statements):
        reading = SentenceReading(sentence, by_witness=bool(sentence.speaker), names_cause=names_cause(sentence.text))
        mentions += reading.revise(previous, last) if last and sentence.start - last.span[1] <= 2 else previous
        last = reading
        found = set_aside(reading.mentions) if announced else reading.mentions
        announced = reading.sets_next_aside
        # Narrative tells what happened; only the discussion makes a cause of it by merely telling it.
        previous = [mention for mention in found if argues or mention.weight not in TOLD]
        if not sentence.speaker:
            readings.append(reading)
    return mentions + previous, readings


def _candidates(document: Document, statements: list[Statement]) -> Iterator[tuple[Sentence, bool]]:
    """Each sentence worth reading, and whether it is part of the report's argument."""
    stated = {statement.end for statement in statements}
    headed = any(section.name == "discussion" for section in document.sections)
    concluding = False  # an early report has no headings: its argument begins where it names the cause
    for sentence in document.sentences:
        if sentence.end in stated:
            concluding = not headed and sentence.section != "opening"
        elif sentence.section in _ARGUMENT or (concluding and sentence.section in _NARRATIVE):
            yield sentence, True
        elif sentence.section in (*_NARRATIVE, "recommendation") and _EXPLAINS.search(sentence.text):
            yield sentence, False
