"""The words of a list that only point elsewhere: its lead-in, and its cross-references."""

import re

from railreports.patterns import pattern

_CROSS_REFERENCE = pattern(
    r"""
    \s?\((?=[^()]{0,200}(?i:paragraph|\bpara\b|recommendation|learning point|appendix|figure))
    (?:[^()]|\([^()]{0,60}\)){1,260}\)  # brackets may stand within it
    """,
    matches=["at speed (paragraph 44(a), Recommendation 1)"],
    rejects=["at speed (about 40 mph)"],
)
# The words of which a mere lead-in is made: "In addition, the following factors were considered to be contributory:"
_LEAD_IN_WORDS = """
a above accident addition additional affected affecting also although an and april are areas arising as at august be
because been below break by causal causation cause caused causes circumstances collision combination consequences
considered context contributed contributing contributory course december derailment described down during each event
exacerbated explanations factor factors february five following follows found four from further had has have however
identified immediate in incident include included influenced into investigation is issues it its january july june
leading led likely linked list listed made main march may might mitigated more neither nor not noted november number
observation observations observed observes occurred occurrence october of on one or other paragraph paragraphs
plausible possible possibly present probable probably range related relating relevant result resulting september
several severity that the there these this three to two underlying various was were which while wide with
"""
_MERE_WORDS = frozenset(_LEAD_IN_WORDS.split())
_MOST_OTHER_WORDS = 1  # such as the board's name


def without_references(text: str) -> str:
    """Less "(paragraph 44, Recommendation 1)" and the like."""
    return _CROSS_REFERENCE.sub("", text)


def is_lead_in(text: str, *, opening: bool = False) -> bool:
    """Whether the text only announces findings. With `opening`, it must also begin a list of its own."""
    words = re.findall(r"[a-z]{2,}", without_references(text).lower())
    if opening and words[:1] in (["this"], ["these"]):
        return False
    announces = re.search(r"(?i)factor|cause|observ|following", text)
    points_on = text.endswith(":") or re.search(r"following|follows|below", text)  # unlike "Fog was a causal factor."
    return bool(announces) and sum(word not in _MERE_WORDS for word in words) <= (_MOST_OTHER_WORDS if points_on else 0)
