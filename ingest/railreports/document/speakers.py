"""Tells a witness's account from the report's own voice."""

import re
from collections.abc import Iterable
from itertools import groupby

from railreports.document.sentences import Sentence
from railreports.names.jobs import NAME, TITLE
from railreports.patterns import Hinted, fragment, pattern

_ANYONE = fragment(r"""
    (?:(?:other |surviving )?members? of (?:the|both|each) (?:\w+ )?crews?|(?:train |engine )?crews?|employees
    |(?:eye-?)?witness(?:es)?|driver|passengers?|officials?|(?:car )?inspectors?|foreman|watchman|porter)\b
""")
_WITNESS = fragment(rf"""
    (?:
        (?:
            (?i:the|both|all|an?|two|three|several|other|another|one|each|his|this)[ ]
            (?:(?:[A-Z][\w.&'’]{{0,20}}|carrier['’]s|other|surviving|two|three|of the|the|\w+-trick) ){{0,3}}?
        )?
        (?:{TITLE}(?: {NAME}(?: and (?:{TITLE} )?{NAME})?)?|(?i:{_ANYONE}))
        |Mrs?\. {NAME}
    )
    # his train or station
    (?:,? (?:of|at) (?:the |train |engine |extra )?(?:(?:No\. |[A-Z\d][\w.&-]{{0,20}} ?){{1,5}}|\w+ engine|extra))?
""")
_SUBJECT = pattern(
    rf"(?P<witness>{_WITNESS})(?!['’]s)|(?P<pronoun>(?i:he|she|they)\b)",
    matches=["Conductor Ash, of train No. 4", "two surviving passengers", "Mrs. Ash", "They"],
    rejects=["a signal", "a fireman's lamp"],
)
_ACCORDING = Hinted(
    pattern(
        rf"""
        \b[Aa]ccording to (?:(?:the )?(?:statements?|testimony) (?:of|made by) )?(?P<witness>{_WITNESS})
            (?!['’]s (?!statement|testimony))
        |\b[Aa]ccording to (?:his|their) (?:own )?(?:statements?|testimony)
        """,
        matches=["According to the testimony of Fireman Ash", "according to his own statement"],
        rejects=["according to the conductor's watch"],
    ),
    hints=("ccording to",),
)
_STATEMENT_OF = Hinted(
    pattern(
        r"""
        ^(?:
            The (?:statements?|testimony) of
                (?=.{1,120}? (?:added|corroborated|agreed|brought out|to the effect|similar))
            |It was the opinion of
            |In the opinion of
        )[ ]
        """,
        matches=["The testimony of Fireman Ash added little", "In the opinion of the foreman"],
        rejects=["The testimony of Fireman Ash is hard to credit"],
    ),
    hints=("The statement", "The testimony", "the opinion of"),
)
_SAYS = pattern(
    r"""
    [ ](?:
        stated|states|said(?! nothing (?:to|about))|says|testified
        |claimed|asserted|insisted|contended|declared|admitted|denied
        |recalled|estimated|thought|believed
        |corroborated|(?:maintained|added|explained|agreed)(?:, however,)? that
        |(?:was|were) (?:positive|certain|sure|of the opinion)|expressed the (?:opinion|belief)
    )\b
    """,
    matches=["he added, however, that", "he was positive"],
    rejects=["he said nothing to the fireman", "he maintained his speed"],
)
# What may stand between a subject and its verb: nothing, or a phrase that describes the subject.
_APPOSITION = pattern(
    r"""
    \A(?:,? (?:who|whose|of|at|on|in|and|located|stationed|riding|assigned|involved)\b.*)?,?
    (?: (?:also|further|then|later|both|all|each|at first|afterwards?|however,|\w+ly))?\Z
    """,
    matches=[", who was in the caboose, later", " frankly"],
    rejects=[" stopped the train and"],
)
_RELATIVE = re.compile(r"\b(?:who|which|as|an|is|was|were|been|be|having|had|if|he|they)(?: \w+ly)?$")
_CLAUSE_START = re.compile(r"^|(?<=[,;] )|(?<= )(?=[Tt]he |he |they |[A-Z])")
_LEAD_IN = pattern(
    r"""
    ^(?:$  # nothing stands before the subject
    |(?:However|Then|Later|Also|When|While|After|Before|On|Upon|At|In|During|As|Under|Questioned|Asked)\b)
    """,
    matches=["When recalled, ", ""],
    rejects=["The signal that "],
)
_PERCEIVES = pattern(
    r" (?:heard|saw|noticed|observed|felt|found|examined|inspected|agreed|knew|remembered)\b",
    matches=[" noticed a glow"],
    rejects=[" applied the brakes"],
)
_NAMED = pattern(rf"{TITLE} {NAME}", matches=["Fireman J. Ash"], rejects=["The fireman jumped"])
_CONTINUES = pattern(
    rf"""
    (?:He|She|They)\b
    |In (?:his|their) (?:opinion|judgment)
    |(?:Before|After|Soon after|When|While|As|Then|Had|However,|At th(?:is|at))(?: (?!{TITLE})\S+){{0,8}}? he\b
    """,
    matches=["He saw no lamp", "After leaving Tarn he saw no lamp"],
    rejects=["When the conductor came he left"],
)
_FINDING = Hinted(
    pattern(
        r"""
        \b[Ii]t (?:is|(?:therefore |thus )?(?:appears|seems|would appear)) (?:\w+ )?
            (?:apparent|evident|believed|found|clear|probable|obvious|concluded|recommended|established)\b
        |\b[Ii]t (?:therefore )?(?:appears|would appear) that
        |\b(?:investigation|evidence) (?:disclose|develope|indicate|show)
        |\b(?:accident|collision|derailment) was (?:caused by|due to)
        |\bcan ?not be accepted|\b(?:is|was) mistaken
        """,
        matches=["It seems quite clear", "the evidence shows", "in this he is mistaken"],
        rejects=["it was clear when he passed"],
    ),
    hints=(
        "t is ", "appear", "seems", "investigation ", "evidence ", "was caused", "was due", "be accepted", "mistaken",
    ),
)  # fmt: skip
_INVESTIGATOR = Hinted(
    re.compile(r"Commission['’]s|\bof (?:this|the) (?:Bureau|Commission)\b|\bBureau of Standards"),
    hints=("Commission", "Bureau"),
)
_OWN_VOICE = pattern(
    r"""
    (?:(?:An?|The|Subsequent|Further|Careful) ){0,2}(?i:tests?|examinations?|inspections?|measurements|investigation)[ ]
        (?:of|made|conducted|taken|disclosed|showed|developed|indicated|(?:was|were) (?:made|conducted))\b
    |Rules? \d
    |According to the (?:evidence|train sheet|records?)
    |The (?:train sheet|records?) (?:show|indicate)
    """,
    matches=["Further tests were made next day", "Rule 99 applies", "The records show no delay"],
    rejects=["He tested the brakes"],
)
_BLAME = pattern(
    r"\b(?:should have|ought to have|erroneously|failed to|(?:is|are) (?:\w+ )?(?:responsible|at fault|open to))\b",
    matches=["He is equally at fault"],
    rejects=["He was responsible for the lamps"],
)
_NO_TESTIMONY = frozenset({"title", "summary", "cause", "recommendation", "closing"})
_LONGEST_SUBJECT = 220


def attribute_speakers(sentences: list[Sentence]) -> None:
    """Set each sentence's `speaker`. An account runs on through a Summary of evidence; elsewhere only "He..." does."""
    for section, run in groupby(sentences, key=lambda sentence: sentence.section):
        if section not in _NO_TESTIMONY:
            _attribute_section(run, is_evidence=section == "evidence")


def _attribute_section(sentences: Iterable[Sentence], *, is_evidence: bool) -> None:
    speaker = last_speaker = None
    since_speaker: list[str] = []  # the sentences in which a "He said" may find its antecedent
    for sentence in sentences:
        text = sentence.text
        if source := _source(text):
            speaker = _printed(source) or speaker or _last_subject(since_speaker) or last_speaker
            since_speaker.clear()
        elif is_evidence:
            speaker = None if _is_own_voice(text) else _account_opened(text) or speaker
        elif speaker and (not _CONTINUES.match(text) or _BLAME.search(text) or _is_own_voice(text)):
            speaker = None
        sentence.speaker = speaker
        if speaker:
            last_speaker = speaker
            since_speaker.clear()
        else:
            since_speaker.append(text)


def _last_subject(texts: list[str]) -> str | None:
    subjects = filter(None, map(_SUBJECT.match, reversed(texts)))
    return next(filter(None, map(_printed, subjects)), None)


def _printed(subject: re.Match[str]) -> str | None:
    return subject["witness"].rstrip(" ,") if subject["witness"] else None


def _source(text: str) -> re.Match[str] | None:
    """The witness, or the pronoun for one, to whom the sentence itself ascribes what it says."""
    if according := _ACCORDING.search(text):
        return None if _is_finding(text[: according.end()]) else according
    if (statement := _STATEMENT_OF.search(text)) and (subject := _SUBJECT.match(text, statement.end())):
        return None if _is_finding(text) else subject
    verb = _SAYS.search(text, 0, _LONGEST_SUBJECT)
    if not verb:
        return None
    before = text[: verb.start()]
    if _is_finding(before):
        return None
    for clause in _CLAUSE_START.finditer(before):
        subject = _SUBJECT.match(before, clause.start())
        if not subject or not _LEAD_IN.match(before[: clause.start()]):
            continue
        between = before[subject.end() :]
        if _APPOSITION.match(between) and not _RELATIVE.search(between):
            return subject
    return None


def _is_finding(text: str) -> bool:
    return bool(_FINDING.search(text) or _INVESTIGATOR.search(text))


def _is_own_voice(text: str) -> bool:
    return bool(_OWN_VOICE.match(text)) or _is_finding(text)


def _account_opened(text: str) -> str | None:
    """The named employee who is introduced, or reports a perception, with no verb of saying."""
    subject = _SUBJECT.match(text) if _NAMED.match(text) else None
    if not subject:
        return None
    opens = text.startswith(", ", subject.end()) or ", of " in subject[0] or _PERCEIVES.match(text, subject.end())
    return _printed(subject) if opens else None
