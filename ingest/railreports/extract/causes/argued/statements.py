"""Finds where a report states its cause: the Cause section, a sentence of the body, the caption, the summary."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from railreports.document import Document
from railreports.document.idioms import capitalised
from railreports.document.sentences import Sentence
from railreports.patterns import fragment, pattern
from railreports.records import Section

_EVENT = r"(?:accident|collision|derailment|wreck|disaster|explosion)s?"
_THE_EVENT = fragment(rf"""
    \b(?:this|the|these|both) (?:[\w-]+ ){{0,2}}?{_EVENT}
    (?: (?:here |now )?(?:under (?:consideration|investigation|discussion|review)|in question|before us))?
""")
_ASIDE = r"(?:,[^,.;]{1,60},)?"
_ADVERB = r"(?:,? (?:\w+ly|no doubt|therefore|also|in all probability|in part|doubtless),?){0,2}"
_WAS = fragment(r"""
    (?:was|were|is|must be|can be
    |(?:is|was) (?:believed|thought|found|considered) to (?:have been|be)
    |(?:appears?|seems?|must|may|might) (?:to )?have been)
""")
_CAUSED_BY = fragment(rf"""
    (?:(?:caused|occasioned|brought about|produced){_ADVERB} (?:[bho]y|through|when)  # "hy" and "oy" are a misread "by"
    |(?:due|attributable|attributed|chargeable|traceable|ascribed){_ADVERB} to
    |the (?:direct )?(?:result|outcome|consequence) of)
""")
_RANK = r"(?:direct|primary|immediate|proximate|probable|principal|real|sole|main|chief|exact|definite|apparent)"
_FORMULA = pattern(
    rf"""
    {_THE_EVENT}{_ASIDE}{_ADVERB} (?:
        {_WAS}{_ADVERB} {_CAUSED_BY}
        |(?:resulted|arose|stemmed|sprang){_ADVERB} from
        |(?:occurred|happened|came about) (?:because(?: of)?|as (?:a|the) result of|through|owing to)
    )
    |\bcauses? of {_THE_EVENT}{_ASIDE}{_ADVERB} (?:{_WAS}|lies in|lay in|could|can ?not|has not|remains)\b
    |\bthe {_RANK} cause (?:was|is)\b
    |^(?:the cause|it) (?:was|is believed to have been) {_CAUSED_BY}
    |\b(?:determine|ascertain|establish|disclose|discover|reveal|fix|assign)\w*[ ]
        (?:\w+ ){{0,4}}?(?:cause of|what caused) {_THE_EVENT}
    |{_THE_EVENT} was not {_CAUSED_BY}[^.;]{{1,120}}? but (?:by|to)\b
    |\bwhat (?:caused|brought about|produced) {_THE_EVENT}
    |\bresponsibility for {_THE_EVENT}{_ADVERB} (?:rests|lies)
    |\b(?:was|were|is) the (?:{_RANK} )?cause of {_THE_EVENT}
    |\b(?<!have )(?<!not )caused {_THE_EVENT}\b(?! of)
    """,
    re.IGNORECASE,
    matches=[
        "The wreck under review appears to have been largely due to ice",
        "The cause of this collision lies in a forgotten order",
        "The chief cause was ice",
        "It was brought about by ice",
        "We could not ascertain the cause of the wreck",
        "The wreck was not due to speed but to ice",
        "Responsibility for this collision rests with the operator",
        "A loose tire caused the derailment",
    ],
    rejects=["The delay was caused by ice", "Ice could have caused the wreck", "It caused the derailment of two cars"],
)
_KEYWORDS = (
    "caus", "Caus", "CAUS", "due ", "result", "attribut", "brought", "occasioned", "able to", "ascribed", "arose",
    "stemmed", "produced", "sprang", "through", "owing", "outcome", "consequence", "esponsibility",
)  # fmt: skip
_EVENT_WORD = pattern(
    rf"{_EVENT}|cause|it (?:was|is believed)",  # every formula has one
    matches=["it was due to ice"],
    rejects=["the delay was due to ice"],
)
_NOT_A_STATEMENT = pattern(
    r"""
    \b(?:
        no (?:evidence|indication|reason|condition|defect)|nothing|not (?:believed|thought|appear)|whether|if  # doubted
        |(?:previous|prior|former|earlier) (?:report|investigation)  # of another case
        |theory|suggest\w+|contention|opinion that|stated|said  # someone's view
        |nature and  # an inquiry into "the nature and cause of the accident"
    )\b
    """,
    re.IGNORECASE,
    matches=["It is not thought that", "An earlier report found that", "The foreman suggested that"],
    rejects=["It is believed that"],
)
_DENIAL = re.compile(r"\b(?:not (?:caused by|due to)|(?:stated|said|claimed|testified) that)\b")
_SECONDARY = pattern(
    r"\b(?:contribut\w+|secondary|underlying|indirect|additional) (?:\w+ )?causes? of\b",
    re.IGNORECASE,
    matches=["A contributing cause of the wreck"],
    rejects=["The direct cause of the wreck"],
)
_CAPTION = pattern(
    r"""
    \bcaused [bho]y-? (?P<cause>.{3,500}?)
    (?=
        (?<![A-Z])(?<!No)\.(?: |$)  # a full stop, and not that of an initial or of "No. 2"
        | \d? ?RE[PT]ORT OF  # the next heading, perhaps after a footnote's mark
        |$
    )
    """,
    matches=["Derailment at Tarn, caused by a loose tire. Filed in May"],
    rejects=["Derailment at Tarn, cause unknown."],
)
_PLAIN_LEAD = pattern(
    rf"(?:it is (?:found|concluded) that )?(?:(?:this|the) )?{_EVENT} (?:was )?(?:caused [bho]y|due to)[-:]? ",
    re.IGNORECASE,
    matches=["It is concluded that the wreck was due to ice"],
    rejects=["The wreck was probably due to ice"],
)
_JOINT = re.compile(r", (?:but|and|yet) |; |^(?:Although|While) [^,]{1,200}, ")
_PAGE_NUMBER = re.compile(r"(?<=[a-z]{3})\. \d{1,2}$")  # after the full stop, and not that of "No. 2"
_BODY: tuple[Section, ...] = ("discussion", "opening", "description", "inspection", "evidence", "location", "closing")


@dataclass(frozen=True, slots=True)
class Statement:
    text: str
    start: int  # in the document's text
    end: int


def plain_wording(text: str) -> str:
    """A cause without its opening formula, unless the formula hedges it."""
    lead = _PLAIN_LEAD.match(text)
    return capitalised(_PAGE_NUMBER.sub("", text[lead.end() if lead else 0 :]).strip(" .-"))


def find_statements(document: Document) -> list[Statement]:
    """Every statement of the cause, the most authoritative first."""
    sentences = _in_cause_section(document) or _in_body(document)
    return [*map(_statement, sentences), *_in_front_matter(document)]


def names_cause(text: str) -> bool:
    """Whether a sentence has the form "The accident was caused by…", and does not deny or report it."""
    may_name = any(map(text.__contains__, _KEYWORDS)) and _EVENT_WORD.search(text.lower())
    formula = _FORMULA.search(text) if may_name else None
    if not formula:
        return False
    return not _NOT_A_STATEMENT.search(text, 0, formula.start()) and not _SECONDARY.search(text, 0, formula.end())


def without_preamble(text: str) -> str:
    """In "It is painful to say so, but the accident was due to…", the first clause is no part of the cause."""
    formula = _FORMULA.search(text)
    names_it_after = formula and not re.match(r"(?i)was|were|is|caused", formula[0])
    joints = list(_JOINT.finditer(text, 0, formula.start())) if formula and names_it_after else []
    return text[joints[-1].end() :] if joints else text


def _statement(sentence: Sentence) -> Statement:
    """A capital at the formula shows where a lost full stop joined two sentences."""
    formula = _FORMULA.search(sentence.text)
    skip = formula.start() if formula and formula[0].startswith(("The ", "This ")) else 0
    return Statement(sentence.text[skip:], sentence.start + skip, sentence.end)


def _in_cause_section(document: Document) -> list[Sentence]:
    sentences = [sentence for sentence in document.sentences_in("cause") if len(sentence.text) > 3]
    named = [sentence for sentence in sentences if names_cause(sentence.text)]
    # A bare phrase under the heading is the cause; a sentence that denies or reports one is not.
    return named or [s for s in sentences[:1] if not _NOT_A_STATEMENT.match(s.text) and not _DENIAL.search(s.text)]


def _in_body(document: Document) -> list[Sentence]:
    named = [s for s in document.sentences_in(*_BODY) if not s.speaker and names_cause(s.text)]
    best = min((sentence.section for sentence in named), key=_BODY.index, default=None)
    return [sentence for sentence in named if sentence.section == best]


def _in_front_matter(document: Document) -> Iterator[Statement]:
    for section in document.sections:
        if section.name == "title" and (caption := _CAPTION.search(document.text, section.start, section.end)):
            yield Statement(caption["cause"], *caption.span("cause"))
    if "cause" in document.front.field_spans:
        yield Statement(document.front.fields["cause"], *document.front.field_spans["cause"])
