"""Reads a cause that a board states in a set formula: each of its sentences is a finding."""

import re
from collections.abc import Iterator

from railreports.records import Level
from railreports.sources.boards.findings import Listed
from railreports.sources.boards.levels import named_level
from railreports.sources.boards.outline import Title, outline
from railreports.sources.boards.passages import Paper, Passage

_LOOK_BACK = 300  # characters between a heading and the formula under it
_CARRIES_ON = re.compile(r"(?:Also |A |An |Other |Additional |The )?(?i:contribut|causes? of|probable cause)")
_NO_CAUSE = re.compile(
    r"(?i)\brecommend|as a result of (?:its|this|the) (?:\w+ )?investigation|safety issues|\bBoard (?:\w+ )?conclude"
    r"|^(?:this|the) report\b|\bdamages? (?:was|were) estimated"
)


def find_stated(paper: Paper) -> list[Listed]:
    """A whole report prints the statement twice, and may quote those of other accidents: one printing counts."""
    formulas = list(paper.profile.pattern(paper.profile.findings.statement.replace(" ", r"\s+")).finditer(paper.source))
    if not formulas:
        return []
    heading = paper.profile.pattern(paper.profile.findings.statement_heading, re.I | re.M)
    headed = (f for f in formulas if heading.search(paper.source, max(0, f.start() - _LOOK_BACK), f.start()))
    listed: list[Listed] = []
    level: Level = "immediate"
    for sentence in _sentences(paper, next(headed, formulas[0]).start()):
        if listed and _NO_CAUSE.search(sentence.text):
            break
        if listed:
            contributes = "contribut" in sentence.text.lower()
            level = named_level(sentence.text) or ("contributory" if contributes else level)
        listed.append(Listed(sentence, level))
    return listed


def _sentences(paper: Paper, start: int) -> Iterator[Passage]:
    """Those of the statement's paragraph, and of the paragraphs that plainly carry it on."""
    for count, part in enumerate(outline(paper, start)):
        if isinstance(part, Title) or (count and not _CARRIES_ON.match(part.passage(paper).text)):
            return
        is_list = part.passage(paper).text.endswith(":") and not _NO_CAUSE.search(part.passage(paper).text[-200:])
        yield from (part.whole(paper) if is_list else part.passage(paper)).sentences()
