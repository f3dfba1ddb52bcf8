"""A report may print its findings in its summary, its analysis and its conclusions. Each is to be one finding."""

from collections.abc import Iterator
from functools import cache

from railreports.document import Document
from railreports.document.idioms import word_stems
from railreports.document.outline import SECTION_NUMBER
from railreports.document.style import HouseStyle
from railreports.extract.findings.lists import CAUSAL, Listed, Printing, is_ranked, read_list
from railreports.records import Level

_SUMMARY = 12_000  # characters
_SAME = 0.5  # the Dice coefficient of two findings' words
_OTHER_OCCURRENCES = (
    r"[\dIVX. \t]*(?:Previous|Similar|Related|Earlier) (?:\w+ )?(?:occurrence|accident|incident|event)s\b[^.\n]*$"
)
_BACK_MATTER = r"[\d. \t]*(?:(?:Appendix|Annex) \w{1,2}\b[^.\n]*|Appendices|Glossary[^.\n]*|Definitions) *$"
_SUMMARY_HEADING = r"(?:\w+ )?Summary|Abstract|Synopsis|What (?:the \w+|we) found"


def find_listed(document: Document) -> list[Listed]:
    """Of several lists of causes the last counts, and the summary's makes up what that one lacks."""
    printings = [one for one in _printings(document) if one.listed]
    if document.style.findings.opens:
        return max(reversed([one.listed for one in printings]), key=_weight, default=[])
    early = (one for one in printings if one.start < document.front.start + _SUMMARY and not one.is_concluding)
    summary = next((one for one in early if _has_causes(one.listed)), None)
    later = [one for one in printings if not summary or one.start > summary.start]
    concluding = [one for one in later if one.is_concluding and _may_have_causes(one.listed)]
    # Some reports go on from their conclusions to a section on the causes.
    candidates = [one for one in later if one.start >= concluding[0].start] if concluding else later
    ranked = [one for one in candidates if is_ranked(one.listed)] or concluding[-1:] or later
    final = max(reversed([one.listed for one in ranked]), key=_weight, default=[])
    if summary and not (concluding or _has_causes(final)):
        return summary.listed
    return _merged(final, summary.listed if summary else [])


def _printings(document: Document) -> Iterator[Printing]:
    """Less those of its appendices, and of the other accidents that it retells."""
    opens, position = document.style.findings.opens or _any_heading(document.style), 0
    is_retelling = has_concluded = False
    while opening := document.find_line(opens, position):
        if has_concluded and document.find_line(_BACK_MATTER, position - 1, opening.end()):
            return
        printing = read_list(document, opening.start(1))
        if not document.style.findings.opens:
            retelling = document.find_line(_OTHER_OCCURRENCES, max(position, document.front.start), printing.end)
            is_retelling = (
                is_retelling or bool(retelling and retelling.start() < printing.start)
            ) and not printing.is_concluding
            has_concluded |= printing.is_concluding and printing.start > len(document.source) // 3
        if not is_retelling:
            yield printing
        position = max(document.pages.source.rfind("\n", 0, printing.end), opening.end())


@cache
def _any_heading(style: HouseStyle) -> str:
    forms = [one for means, own in style.findings.headings.items() if means in ("list", *CAUSAL) for one in own]
    return rf"[#* \t]*(?:{SECTION_NUMBER}[ \t]+)?(?:{'|'.join([*forms, _SUMMARY_HEADING])})(?: \(\w+\))?[* \t]*(?::|$)"


def _has_causes(listed: list[Listed]) -> bool:
    return any(one.level in CAUSAL for one in listed)


def _may_have_causes(listed: list[Listed]) -> bool:
    return _has_causes(listed) or sum(one.is_item for one in listed) > 1


def _weight(listed: list[Listed]) -> tuple[bool, bool, int]:
    has_causes = _has_causes(listed)
    return any(one.level == "immediate" for one in listed), has_causes, 0 if has_causes else len(listed)


def _merged(final: list[Listed], summary: list[Listed]) -> list[Listed]:
    """The summary ranks what the conclusions only tell. It adds causes only where it has more of a level."""
    labelled = [one for one in summary if one.level in CAUSAL and one.ranked_by == "heading"]
    unmatched: list[tuple[float, Listed]] = []
    for one in labelled:
        twin = max(final, key=lambda other: (_likeness(one, other), other.level in CAUSAL), default=None)
        likeness = _likeness(one, twin) if twin else 0
        if twin and not twin.ranked_by and likeness >= _SAME:
            twin.level, twin.ranked_by = one.level, "heading"
        elif not twin or not twin.ranked_by or likeness < _SAME:
            unmatched.append((likeness, one))
    added: list[Listed] = []
    for _, one in sorted(unmatched, key=lambda pair: pair[0]):
        if _count(labelled, one.level) > _count([*final, *added], one.level):
            added.append(one)
    for one in added:
        one.parent = one.parent if one.parent in added else None
    return [*final, *(one for one in labelled if one in added)]


def _likeness(one: Listed, other: Listed) -> float:
    words, others = word_stems(one.text), word_stems(other.text)
    return 2 * len(words & others) / (len(words) + len(others) or 1)


def _count(listed: list[Listed], level: Level) -> int:
    """One printing's immediate cause is another's causal factor."""
    alike = ("immediate", "causal") if level in ("immediate", "causal") else (level,)
    return sum(one.level in alike for one in listed)
