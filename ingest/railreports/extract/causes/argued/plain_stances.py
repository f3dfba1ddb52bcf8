"""What a sentence's form shows of its stance. The CRF takes this as given, and judges the rest."""

import re
from collections.abc import Iterator

from railreports.document.sentences import Sentence
from railreports.extract.causes.argued.assertion import SentenceReading
from railreports.extract.causes.mentions import Weight
from railreports.patterns import pattern

_EVENTS = r"(?:accident|collision|derailment|wreck|disaster|runaway|case)"
_THIS_EVENT = pattern(
    rf"""
    (?i)\b(?:this|the (?:present|instant)) (?:[\w-]+ )?{_EVENTS}
    |{_EVENTS} (?:here |now )?(?:under|in question|before)
    """,
    matches=["this rear-end collision", "the wreck now under review"],
    rejects=["that collision"],
)
_AN_EVENT = pattern(
    rf"(?i)\b(?:{_EVENTS}s?|derailed|collided|report)\b", matches=["two wrecks"], rejects=["the wrecker"]
)
_YEAR = re.compile(r"\b(?:[Ii]n|of|since|dated|\d,) (1[89]\d\d)\b")
_THAT_EVENT = pattern(
    rf"""
    (?i)\b(?:(?<=^)that|the (?:former|latter|earlier)|an? (?:previous|earlier|former|prior|similar)) {_EVENTS}\b
    |^(?:an?|another|one) {_EVENTS} (?:in|at|on)[ ]
    |\b(?:found|said|recommended) at that time
    """,
    matches=["That wreck cost two lives", "Another collision at Tarn", "as we said at that time"],
    rejects=["he knew that collision was certain"],
)
_TALLY = pattern(
    r"""
    (?i)\b(?:\d+|two|three|four|five|six|seven|eight|nine|ten|many|several) (?:[a-z-]+ ){0,2}
    (?:accidents|collisions|derailments|wrecks)\b
    """,
    matches=["six other head-on collisions"],
    rejects=["six cars in the collision"],
)
_CITES = pattern(
    r"(?i)\b(?:report|finding|commission|jury|board|bureau|officers?|officials)\b.{0,60}(?:that|:|,) \W?$",
    matches=["The jury decided that "],
    rejects=["It is plain that "],
)
_SAME_EVENT = pattern(
    r"(?:It|That|The (?:first|second|third|other)) (?:also )?(?:was|resulted|occurred)\b",
    matches=["The second also occurred in fog"],
    rejects=["The second train was late"],
)
# "A tired man makes mistakes" is a maxim, unless something ties it to the case.
_INDEFINITE = re.compile(r"(?:An?|Any|Every|When(?:ever)?|Where|The \w+ who) ")
_OF_THIS_CASE = re.compile(r"\b(?:was|were|had|did|have|\w{3,}ed|broke|th(?:is|ese)|cause|factor)\b")
_QUOTE_MARK = re.compile(r"[\"“”]")
_MOST_QUOTED = 8  # sentences; a mark that OCR lost must not leave the rest of the report in quotes
_THIRD_PARTY = pattern(
    r"""
    (?i)\b(?:jury|state commission|board of inquiry|newspapers?|press|counsel)\b[^;]{0,40}?
        \b(?:found|concluded|held|said|say|reported|declared|returned)\b
    |^according to the (?:\S+ ){0,3}(?:offic|\w+master|superintendent|foreman|carrier|company)
    |\bit was (?:then |there )?(?:found|concluded) that the \w+ was caused
    """,
    matches=["A jury later held him to blame", "According to the roadmaster", "it was found that the wreck was caused"],
    rejects=["According to the evidence", "It is found that the wreck was caused by ice"],
)
_CLAIMANT = pattern(
    r"""
    [ ](?:  # the stems of words for
        # telling
        sa(?:y|id)|t(?:ell|old|alk|ale|heor)|sto?r(?:y|ies)|rumor|report|account
        # a view
        |charg|conten[dt]|claim|explan|opinion|excuse|suggest|suppos|suspe?[ci]|assert|accus|alleg
        |idea|notion|view of|belie|th(?:ink|ought)
        # putting it about
        |announc|declar|insist|maintain|attribut|blame|urge|argu|according|positive|convinced
        |given out|whisper|intimat|would have it|plea|offer
    )
    """,
    matches=["the men told us", "some suspect a broken rail", "the company insists"],
    rejects=["the rail was broken", "a discharged battery"],
)
_RETURNS = pattern(
    r"(?i)\b(?:present|instant|here|now|to-?day|this (?:case|instance|occasion|time|train))\b",
    matches=["On this occasion"],
    rejects=["On that occasion"],
)
_CLEARS = {"negation", "exclusion", "no_part", "sound", "blameless", "rejection", "excused", "denial", "aftermath"}
_CERTAIN = 30.0
_ELSEWHERE = dict.fromkeys(("other", "general", "claim"), _CERTAIN)
_NO_VERDICT = dict.fromkeys(("cause", "part"), -_CERTAIN)
_LEANING = 2.0  # log-odds
_OWN_VOICE = 4.0
_DIGRESSION = 3  # sentences


def plain_stances(
    sentences: list[Sentence], readings: list[SentenceReading], year: str | None
) -> Iterator[dict[str, float]]:
    """For each sentence, what to add to the log-odds of its stances."""
    digression = 0  # for how many more sentences another accident is likely to be the subject
    since_claimant = _DIGRESSION
    for sentence, reading, is_quoted in zip(sentences, readings, _quoted(sentences), strict=True):
        text, this = sentence.text, _THIS_EVENT.search(sentence.text)
        is_dated = year and any(found < year for found in _YEAR.findall(text)) and _AN_EVENT.search(text)
        is_another = (
            is_dated or _THAT_EVENT.search(text) or _TALLY.search(text) or (digression and _SAME_EVENT.match(text))
        )
        has_claimant = sentence.speaker or "opinion" in reading.markers or _CLAIMANT.search(f" {text.lower()}")
        returns = bool(_RETURNS.search(text))
        since_claimant = 0 if has_claimant else since_claimant + 1 + _DIGRESSION * returns
        is_of_failure = any(mention.role == "contributing" for mention in reading.mentions)
        is_heading = sentence.section == "cause"
        digression = 0 if this or is_heading or returns else digression
        if is_quoted or (not is_heading and (_THIRD_PARTY.search(text) or (is_another and not this))):
            yield _ELSEWHERE
            digression = _DIGRESSION + 1 if is_another else digression
        elif reading.names_cause and this and not sentence.speaker and not _CITES.search(text, 0, this.start()):
            yield {"cause": _CERTAIN}
        elif "concludes" in reading.markers and not (digression or sentence.speaker):
            yield dict.fromkeys(_ELSEWHERE, -2 * _OWN_VOICE) | {"cleared": -_OWN_VOICE * is_of_failure}
        elif "twice_denied" in reading.markers or (_regrets(reading) and not digression):
            yield {"part": _LEANING * (1 + ("twice_denied" in reading.markers))}
        elif _INDEFINITE.match(text) and not _OF_THIS_CASE.search(text):
            yield _NO_VERDICT
        else:
            # A claim needs someone who makes it, and the "not" of "did not flag" clears nobody.
            yield {
                "other": _LEANING * bool(digression),
                "claim": -_OWN_VOICE * (since_claimant > _DIGRESSION),
                "cleared": -_LEANING * (is_of_failure and reading.markers & _CLEARS == {"negation"}),
            }
        digression = max(0, digression - 1)


def _regrets(reading: SentenceReading) -> bool:
    """Whether the rules found a counterfactual that gives a failure a part."""
    return "would_have" in reading.markers and any(mention.weight == Weight.ARGUED for mention in reading.mentions)


def _quoted(sentences: list[Sentence]) -> list[bool]:
    """Whether each sentence is a quotation, or ends in one that is most of it or a sentence of its own."""
    quoted = [False] * len(sentences)
    opened: tuple[int, int] | None = None
    for at, sentence in enumerate(sentences):
        for mark in _QUOTE_MARK.finditer(text := sentence.text):
            if mark[0] == "“" or (mark[0] == '"' and text[mark.start() - 1 : mark.start()] in ("", " ", "(")):
                opened = at, mark.end()
            elif opened and at - opened[0] <= _MOST_QUOTED:
                words = text[opened[1] : mark.start()]
                if at > opened[0] or len(words) > len(text) / 2 or "caused by" in words:
                    quoted[opened[0] : at + 1] = [True] * (at + 1 - opened[0])
                opened = None
    return quoted
