"""Cuts a passage into segments: the clauses and phrases of which one may be said to lead to another."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from railreports.document.boundaries import sentence_ends
from railreports.document.pages import Span
from railreports.patterns import WordLed, fragment, pattern

# Words after which an effect is told, and words after which a cause is.
_EFFECT_FOLLOWS = fragment(r"""
    (?:led|leads?|leading) (?:directly )?to|result(?:s|ed|ing)? in
    |caus(?:ed|ing)(?! by| due| when| from| because)|g(?:ave|iving) rise to
    |contribut(?:ed|es|ing) (?:\w+ly )?to
    |(?<!the )(?<!maximum )(?:allow|permitt|enabl|prevent|preclud|trigger|prompt)(?:ed|ing)(?! by| speed| to\b)
    |mean(?:t|ing) that|so that|and so|thereby|thus|therefore|consequently
    |in consequence(?! of)|as a (?:result|consequence)(?! of)
""")
_CAUSE_FOLLOWS = fragment(r"""
    because|due to|owing to|as a (?:\w+ )?(?:result|consequence) of|(?:the|a) result of|attribut\w+ to
    |caused (?:due to|when|from|because)|(?:caused|triggered|induced|initiated|brought about) by
    |(?:result(?:ed|ing)|arose|arising|stemmed) from|(?<!into )(?<!take )(?<!to )(?<!took )(?:on )?account(?! for)
""")
_AFFECTING = (
    "exacerbat", "reduc", "increas", "creat", "impair", "affect", "influenc", "obscur", "limit", "delay", "degrad",
    "mask", "produc", "accelerat",
)  # fmt: skip
_MAY_AFFECT = f"(?:{'|'.join(_AFFECTING)})"
_AUXILIARIES = fragment(r"""
    (?:(?:and|which|that|this) ){0,2}(?:(?:was|were|had|have|has|may|might|likely|probably|possibly|in turn|not) ){0,3}
""")
_OPENER = pattern(
    rf"""
    (?i)(?<=[;:] )|(?<=, )(?=and |but |as |which |{_MAY_AFFECT}ing |making |leaving )
    |(?<= )(?=
        {_AUXILIARIES}
        (?:{_EFFECT_FOLLOWS}|{_CAUSE_FOLLOWS}
        |(?<!the )(?<!a )(?<!an )(?<!of ){_MAY_AFFECT}ed (?=the |his |her |their |an? ))\b
        |(?:(?:was|were) )?(?:influenced|affected|exacerbated|compounded) by[ ]
        |(?:when(?:ever)?|if|while|after|since|although|without|in the absence of
        |(?:combined|coupled|in combination) with)[ ]
        |and (?:the|that|an?|its|his|their|by|did|was|were|failed)[ ]
    )
    """,
    matches=["the rail broke because it was worn", "a worn wheel, which climbed the rail"],
    rejects=["a worn and broken rail"],
)
_SUBORDINATE = pattern(
    r"""
    (?i)(?:however, )?(?:because|due to|owing to|as|since|with|without|given|when|while|although|after|in the absence|by
    |having|had|if|despite)\b[^,]{8,}?,[ ]
    """,
    matches=["Because the rail was worn, it broke"],
    rejects=["The rail, being worn, broke"],
)
_JOINT = pattern(
    rf"(?i){_AUXILIARIES}(?:(?P<effect>{_EFFECT_FOLLOWS})|{_CAUSE_FOLLOWS})\b",
    matches=["which was probably due to ice", "and this led to a fire"],
    rejects=["when it rained"],
)
_CONNECTIVE = WordLed(
    pattern(
        rf"(?i)\b(?:{_EFFECT_FOLLOWS}|{_CAUSE_FOLLOWS}|{_MAY_AFFECT}(?:ed|ing) (?:the|his|her|their|by))\b",
        matches=["fog reduced the view", "it derailed account wide gauge"],
        rejects=["he did not take into account the grade"],
    ),
    openings=(
        "led ", "lead", "result", "caus", "gave r", "giving r", "contribut", "allow", "permitt", "enabl", "prevent",
        "preclud", "trigger", "prompt", "mean", "so that", "and so", "there[bf]", "thus", "consequen", "in conseq",
        "as a ", "because", "due ", "owing", "the result", "a result", "attribut", "induced", "initiated", "brought ab",
        "aros", "arising", "stemmed", "account", *_AFFECTING,
    ),
)  # fmt: skip
_DENIED = re.compile(r"\b(?:not|never) (?:\w+ ){0,2}\w+$")
_ASIDE = re.compile(r"(?:\w+,|Also|This|It) ")
_WORD = re.compile(r"\w+")
_FEWEST_WORDS = 3


def segments_of(text: str) -> list[Span]:
    """They cover the text. Each opens with the words that join it to the one before."""
    spans: list[Span] = []
    for start, end in pairwise([0, *sentence_ends(text, 0, len(text))]):
        start += len(text[start:end]) - len(text[start:end].lstrip())
        cuts = {opener.start() for opener in _OPENER.finditer(text, start, end)}
        if subordinate := _SUBORDINATE.match(text, start, end):
            cuts.add(subordinate.end())
        for cut in sorted(cuts):
            is_subject = not (spans and spans[-1][1] == start) and not _ASIDE.fullmatch(text, start, cut)
            if len(_WORD.findall(text, start, cut)) >= (1 if is_subject else _FEWEST_WORDS):
                spans.append((start, cut))
                start = cut
        if start < end:
            spans.append((start, end))
    return spans


def joined_segments(text: str, segments: Sequence[Span]) -> Iterator[tuple[int, int]]:
    """The segments of each cause and its effect, by the connective alone."""
    for at, (start, end) in enumerate(segments):
        joint = _JOINT.match(text, start, end)
        opens_sentence = start == 0 or text[:start].rstrip().endswith((".", ";"))
        if not joint or _DENIED.search(text, max(0, start - 30), joint.end()):
            continue
        if joint["effect"] and at:
            yield at - 1, at
        elif not joint["effect"] and not opens_sentence:
            yield at, at - 1
        elif not joint["effect"] and text[:end].endswith(", ") and at + 1 < len(segments):  # "Because A, B"
            yield at, at + 1


def has_connective(text: str) -> bool:
    return any(_CONNECTIVE.matches(text))
