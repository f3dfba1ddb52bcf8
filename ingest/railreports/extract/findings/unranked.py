"""Tells the causes in a list of findings that does not say which they are."""

from railreports.extract.findings.levels import IN_ORDER, excludes
from railreports.extract.findings.lists import Listed, is_ranked
from railreports.models.classifier import Classifier
from railreports.models.segments import has_connective
from railreports.patterns import pattern

_ONLY_RISK = pattern(
    r"""
    (?i)\bunlikely to have|not (?:\w+ ){0,3}(?:contribut|a factor|affect)
    |(?:could|would) not (?:have|be (?:determined|established))
    |\b(?:was|were) (?:adequate|\w+ing correctly)|would have been (?:visible|audible)
    |\bno (?:[\w-]+ ){0,2}(?:issue|fault)s?\b
    |\b(?:is|are|remains?) (?:an? )?(?:\w+ )?(?:risk|safety issue)|\b(?:after|following) the (?:accident|incident)
    """,
    matches=["Ice is unlikely to have mattered", "It remains a safety issue"],
    rejects=["Ice is likely to have blocked the points"],
)
_GIVES_PART, _TELLS_FAILURE = 0.5, 0.8


def rank_by_wording(listed: list[Listed], classifier: Classifier) -> bool:
    """If no heading ranks any cause, an item that tells of a failure is taken for one.

    Returns whether any was so taken without words that give it a part.
    """
    if is_ranked(listed):
        return False
    has_items = any(one.is_item for one in listed)
    for one in listed:
        is_open = not one.ranked_by and one.is_item == has_items
        if is_open and not (excludes(one.text) or _ONLY_RISK.search(one.text)):
            says_so = has_connective(one.text) and classifier.gives_part(one.text) >= _GIVES_PART
            if says_so or (not IN_ORDER.search(one.text) and classifier.labels(one.text, _TELLS_FAILURE)):
                one.level, one.basis = "causal", one.basis if says_so else "inferred"
    return any(one.basis == "inferred" for one in listed)
