"""The sentences that can carry a finding, each with what the rules and the two learned models make of it."""

import re
from dataclasses import dataclass
from functools import cached_property

from railreports.document import Document
from railreports.document.sentences import Sentence
from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.extract.causes.argued.plain_stances import plain_stances
from railreports.extract.causes.argued.stance_features import features_of
from railreports.extract.causes.argued.statements import Statement, find_statements, names_cause
from railreports.extract.causes.argued.subjects import Subjects, subjects_of
from railreports.extract.scene import Scene
from railreports.models.stances import Stance, shipped_stances
from railreports.patterns import pattern
from railreports.records import Section

_ARGUMENT = ("discussion", "cause")
_NARRATIVE: tuple[Section, ...] = ("description", "evidence", "inspection", "opening")
_EXPLAINS = pattern(
    r"""
    contribut|caus|due to|opinion|ould (?:\w+ ){0,2}have  # gives a reason
    |no (?:evidence|indication|defect)|nothing|factor|no (?:bearing|connection|part)|unrelated  # rules out
    |as intended|properly|(?:good|proper) (?:\w+ )?(?:condition|order)  # finds sound
    """,
    matches=["he could easily have stopped", "speed had no bearing", "in good working order"],
    rejects=["the train left on time"],
)
_ENDED = re.compile(r"[.?!][\W\d]*$")  # a page number may follow
_ALWAYS_OWN = ("title", "summary", "opening", "cause")
_DISOWNED, _SURELY_DISOWNED = 0.6, 0.9  # the probability that a sentence is not the finding of this report
_LAST_SENTENCES, _LONG_ARGUMENT = 15, 20


@dataclass
class Step:
    sentence: Sentence
    reading: SentenceReading
    stance: Stance
    argues: bool  # it is part of the conclusions, and not of the narrative
    is_among_many: bool  # a long argument gives more false positives, so each hit needs more evidence

    @cached_property
    def subjects(self) -> Subjects:
        return subjects_of(self.sentence.text)

    @property
    def span(self) -> tuple[int, int]:
        return self.reading.span

    @property
    def is_own(self) -> bool:
        """Whether the report is speaking of this accident, in its own voice."""
        return not self.sentence.speaker and self.stance.elsewhere + self.stance.claim < 0.5


class Argument:
    def __init__(self, scene: Scene) -> None:
        statements, date = find_statements(scene.document), scene.report.date
        self.steps = _steps(scene.document, statements, date and date[:4])
        self.statements = _own_statements(statements, self.steps)
        ends = {statement.end for statement in self.statements}
        self.other_steps = [step for step in self.steps if step.sentence.end not in ends]


def _own_statements(statements: list[Statement], steps: list[Step]) -> list[Statement]:
    """Without those that quote a former report, or a party's opinion. The last one goes only beyond doubt."""
    doubts = {
        step.sentence.end: step.stance.elsewhere + step.stance.claim + step.stance.cleared
        for step in steps
        if step.sentence.section not in _ALWAYS_OWN
    }
    own = [statement for statement in statements if doubts.get(statement.end, 0) < _DISOWNED]
    return own or [statement for statement in statements if doubts[statement.end] < _SURELY_DISOWNED]


def _steps(document: Document, statements: list[Statement], year: str | None) -> list[Step]:
    stated = {statement.end for statement in statements}
    begins = _where_argument_begins(document, stated)
    chosen = []
    for sentence in document.sentences:
        argues = sentence.section in _ARGUMENT or (sentence.section in _NARRATIVE and sentence.start >= begins)
        explains = sentence.section in (*_NARRATIVE, "recommendation") and _EXPLAINS.search(sentence.text)
        if argues or explains or sentence.end in stated:
            chosen.append((sentence, argues))
    readings = [
        SentenceReading(sentence, by_witness=bool(sentence.speaker), names_cause=names_cause(sentence.text))
        for sentence, _ in chosen
    ]
    stances = shipped_stances().stances(
        list(features_of(readings)), plain_stances([one for one, _ in chosen], readings, year)
    )
    is_long = sum(argues for _, argues in chosen) > _LONG_ARGUMENT
    return [
        Step(sentence, reading, stance, argues, is_long)
        for (sentence, argues), reading, stance in zip(chosen, readings, stances, strict=True)
    ]


def _where_argument_begins(document: Document, stated: set[int]) -> int:
    """An early report has no headings: its argument begins where it names the cause, or else is its last part."""
    body = [sentence for sentence in document.sentences_in(*_NARRATIVE) if sentence.section != "opening"]
    if any(section.name == "discussion" for section in document.sections) or not body:
        return len(document.text)
    if named := [sentence for sentence in body if sentence.end in stated]:
        return named[0].start
    return len(document.text) if stated or _breaks_off(document) else body[-_LAST_SENTENCES:][0].start


def _breaks_off(document: Document) -> bool:
    """Whether the text stops in mid-sentence, so that its last part is only narrative. A signature has capitals."""
    last = document.sentences[-1]
    words = last.text.split()
    is_prose = sum(map(str.islower, words)) > sum(map(str.istitle, words))
    return last.section in _NARRATIVE and is_prose and not _ENDED.search(last.text)
