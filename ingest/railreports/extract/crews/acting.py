"""Tells a person of this occurrence from a job in general, in reports that print no names."""

from railreports.extract.crews.mentions import PersonMention
from railreports.extract.scene import Line
from railreports.patterns import pattern

_PAST = pattern(
    r"""
    \b(?:was|were|had|did|saw|told|took|made|left|went|ran|rode|gave|said|slept|came|began
    |(?<!is )(?<!are )(?<!be )[a-z]{2,}[a-df-z]ed)\b
    """,
    matches=["the guard waved"],
    rejects=["the guard is expected to proceed"],
)
_GENERAL = pattern(
    r"""
    \b(?:must|shall|may(?! have)|can|will|(?:is|are) (?:required|to be|responsible)|requires|states|[Ff]or example
    |[Ii]n one example|normally|typically|usually)\b
    """,
    matches=["The guard must be told"],
    rejects=["The guard may have been told"],
)
_CAREER = pattern(
    r"\b(?:as|became|become|position of) (?:(?:an?|the|both) )?(?:[\w-]+ (?:and |or )?(?:an? )?){0,2}$",
    matches=["he began as a ", "she worked as a guard and "],
    rejects=["he spoke to the "],
)
_PRESENT = pattern(
    r"""
    \b(?:consist\w+ of|compris\w+|composed of|crew(?:ed)?|manned|staffed|operated (?:by|with)|accompanied|on board
    |injur\w+|killed|struck)\b
    """,
    matches=["The crew consisted of a guard"],
    rejects=["A guard checks tickets"],
)
_INTRODUCED = pattern(
    r"^(?:An?|(?:At|On|Shortly|Later)\b[^,]{0,60}, an?) $",
    matches=["At about noon, a "],
    rejects=["If it rained, a "],
)


def has_acted(mention: PersonMention, line: Line) -> bool:
    text = line.text
    if mention.determiner != "the" and _CAREER.search(text[max(0, mention.start - 50) : mention.start]):
        return False
    if line.sentence.section == "findings" and not mention.plural:
        return mention.determiner not in ("a", "an") or bool(_PAST.search(text))
    if _GENERAL.search(text) or not _PAST.search(text):
        return False
    if mention.plural:
        return mention.determiner in ("two", "three", "both") and bool(_PRESENT.search(text))
    if mention.determiner in ("a", "an", "one"):
        return bool(_INTRODUCED.search(text, 0, mention.start) or _PRESENT.search(text))
    return mention.determiner == "the" or bool(mention.train)
