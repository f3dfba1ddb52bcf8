"""Reads a cause that a report states in a set formula: each of its sentences is a finding."""

from collections.abc import Iterator

from railreports.document import Document
from railreports.document.outline import Item, Title, outline
from railreports.document.passage import Passage
from railreports.document.style import across_lines
from railreports.extract.findings.levels import named_level
from railreports.extract.findings.lists import Listed
from railreports.patterns import pattern
from railreports.records import Level

_TELLS_CAUSE = pattern(
    r"\b(?:causes? of|caused|result(?:ed)? (?:from|of)|because|due to|determine[sd]?)\b.{10}",
    matches=["The wreck resulted from a loose tire"],
    rejects=["What caused it"],
)
_CARRIES_ON = pattern(
    r"""
    (?:Also |A |An |Other |Additional |The )?(?i:contribut|causes? of|probable cause)
    |(?:In addition, i|I)t is (?:\w+ )?(?:probable|likely) that
    """,
    matches=["Also contributing was the fog"],
    rejects=["The line reopened next day"],
)
_NO_CAUSE = pattern(
    r"""
    (?i)\brecommend
    |as a result of (?:its|this|the) (?:\w+ )?investigation
    |safety issues
    |\bBoard (?:\w+ )?conclude
    |^(?:this|the) report\b
    |\bdamages? (?:was|were) estimated
    """,
    matches=["This report looks at three safety issues", "Damage was estimated at $2 million"],
    rejects=["As a result of the fog, he missed the signal"],
)


def find_stated(document: Document) -> list[Listed]:
    """A whole report prints the statement twice, and may quote those of other accidents: one printing counts."""
    start, is_headed = _start(document)
    listed: list[Listed] = []
    level: Level = "immediate"
    for sentence in _sentences(document, start, is_headed=is_headed) if start is not None else ():
        if listed and _NO_CAUSE.search(sentence.text):
            break
        if listed:
            contributes = "contribut" in sentence.text.lower()
            level = named_level(sentence.text) or ("contributory" if contributes else level)
        listed.append(Listed(sentence, level))
    return listed


def _start(document: Document) -> tuple[int | None, bool]:
    """Under the first heading that has prose under it, whatever its wording; else at the first formula."""
    findings, position = document.style.findings, 0
    while heading := document.find_line(findings.statement_heading, position):
        position = heading.end()
        first = next(outline(document, position), None)
        if isinstance(first, Item) and first.spans and _TELLS_CAUSE.search(first.passage(document).text):
            return first.spans[0][0], True
    formula = across_lines(findings.statement).search(document.pages.source)
    return formula.start() if formula else None, False


def _sentences(document: Document, start: int, *, is_headed: bool) -> Iterator[Passage]:
    """Those of the statement's paragraph, and of the paragraphs that plainly carry it on."""
    for count, part in enumerate(outline(document, start)):
        if isinstance(part, Title):
            return
        text = part.passage(document).text
        if count and not (_CARRIES_ON.match(text) or (is_headed and _TELLS_CAUSE.search(text.partition(". ")[0]))):
            return
        is_list = text.endswith(":") and not _NO_CAUSE.search(text[-200:])
        yield from (part.whole(document) if is_list else part.passage(document)).sentences()
