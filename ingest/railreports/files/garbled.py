"""Tells a text layer whose font maps its glyphs to the wrong characters."""

import re

from railreports.patterns import pattern

# After each letter, those that often follow it in English or another European language: 359 of the 676 pairs.
_FOLLOWERS = """
    a:abcdfghijklmnprstuvwyz b:abeiloruy c:acehijkorstuyz d:aeiklnoprstuz e:abcdefghijklmnpqrstuvwxyz f:aeilort
    g:aeghijnorstuy h:adeilortuy i:abcdefgijklmnopqrstuvwz j:adeiklnosu k:aceiklnorstuy l:adehijklmnorstuvwyz
    m:abeimnoptu n:acdefgijknostuvyz o:abcdefghijklmnoprstuvwyz p:acehilnoprtu q:u r:acdeghijklmnoprstuvwyz
    s:abcefhiklopstuxyz t:abehiklnorstuvwyz u:abcdefgijklmnoprstuw v:aeinory w:aehinoy x:et y:abceflmopstw
    z:adeimnoptuwyz
"""
_USUAL_PAIRS = frozenset(entry[0] + follower for entry in _FOLLOWERS.split() for follower in entry[2:])
_WORD = re.compile(r"[a-z]{5,}")  # shorter ones may be reporting marks and other codes
_ODD = pattern(
    r"""
    [
        \x00-\x08\x0e-\x1f  # control characters
        !-&*+;-@\[-`{-\x9f  # symbols
        \xa1-\xff  # the upper half of Latin-1
        \ue000-\uf8ff\ufffd  # private use, and the replacement character
    ]
    |[a-z][A-Z]
    """,
    matches=["7#%", "tRain"],
    rejects=["Train 5 (east-bound), at 4:10."],
)
_UNNAMED = re.compile(r"[\x00\ufffd]")
_RULE = re.compile(r"(\S)\1{3,}")
_CAPTION = re.compile(r"^(?:Figure|Fig\.|Photo) \d", re.M)
_CHARACTERS_PER_THE = 400  # English prose has "the" four times as often
_MIN_PAIRS, _RARE_PAIR_SHARE = 80, 0.2
_MIN_ODD, _MIN_ODD_KINDS, _ODD_SHARE = 60, 10, 0.25


def is_garbled(text: str) -> bool:
    """Whether a page spells like no language. A few words are too little to tell."""
    if text.count(" the ") * _CHARACTERS_PER_THE > len(text):
        return False
    if _CAPTION.search(text):
        return False  # a chart brings its own fonts, and its labels are not worth an OCR or a refusal
    return _is_mostly_symbols(text) or _has_wrong_letters(text)


def _is_mostly_symbols(text: str) -> bool:
    """The rules of a table and the blanks of a form are symbols too, but of few kinds."""
    odd = _ODD.findall(_RULE.sub("", text))
    threshold = max(_MIN_ODD, _ODD_SHARE * len("".join(text.split())))
    return (len(odd) > threshold and len(set(odd)) >= _MIN_ODD_KINDS) or len(_UNNAMED.findall(text)) > threshold


def _has_wrong_letters(text: str) -> bool:
    pairs = [word[at : at + 2] for word in set(_WORD.findall(text.lower())) for at in range(len(word) - 1)]
    rare = sum(pair not in _USUAL_PAIRS for pair in pairs)
    return len(pairs) >= _MIN_PAIRS and rare > _RARE_PAIR_SHARE * len(pairs)
