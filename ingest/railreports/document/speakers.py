"""Tells a witness's account from the report's own voice."""

import re
from collections.abc import Iterable
from itertools import groupby

from railreports.document.sentences import Sentence
from railreports.names.jobs import NAME, TITLE
from railreports.patterns import Hinted

_ANYONE = (
    r"(?:(?:other |surviving )?members? of (?:the|both|each) (?:\w+ )?crews?|(?:train |engine )?crews?|employees"
    r"|(?:eye-?)?witness(?:es)?|driver|passengers?|officials?|(?:car )?inspectors?|foreman|watchman|porter)\b"
)
_DETERMINER = r"(?i:the|both|all|an?|two|three|several|other|another|one|each|his|this) "
_MODIFIER = r"(?:(?:[A-Z][\w.&'’]{0,20}|carrier['’]s|other|surviving|two|three|of the|the|\w+-trick) )"
_POST = r"(?:,? (?:of|at) (?:the |train |engine |extra )?(?:(?:No\. |[A-Z\d][\w.&-]{0,20} ?){1,5}|\w+ engine|extra))"
_WITNESS = (
    rf"(?:(?:{_DETERMINER}{_MODIFIER}{{0,3}}?)?(?:{TITLE}(?: {NAME}(?: and (?:{TITLE} )?{NAME})?)?|(?i:{_ANYONE}))"
    rf"|Mrs?\. {NAME}){_POST}?"
)
_SUBJECT = re.compile(rf"(?P<witness>{_WITNESS})(?!['’]s)|(?P<pronoun>(?i:he|she|they)\b)")
_ACCORDING = Hinted(
    re.compile(
        rf"\b[Aa]ccording to (?:(?:the )?(?:statements?|testimony) (?:of|made by) )?(?P<witness>{_WITNESS})"
        r"(?!['’]s (?!statement|testimony))"
        r"|\b[Aa]ccording to (?:his|their) (?:own )?(?:statements?|testimony)"
    ),
    hints=("ccording to",),
)
_STATEMENT_OF = Hinted(
    re.compile(
        r"^(?:The (?:statements?|testimony) of(?=.{1,120}? (?:added|corroborated|agreed|brought out|to the effect|similar))"
        rf"|It was the opinion of|In the opinion of) (?P<witness>{_WITNESS})"
    ),
    hints=("The statement", "The testimony", "the opinion of"),
)
_STATES = r"stated|states|said(?! nothing (?:to|about))|says|testified"
_CONTENDS = r"claimed|asserted|insisted|contended|declared|admitted|denied"
_THINKS = r"recalled|estimated|thought|believed"
_CONFIRMS = r"corroborated|(?:maintained|added|explained|agreed)(?:, however,)? that"
_IS_SURE = r"(?:was|were) (?:positive|certain|sure|of the opinion)|expressed the (?:opinion|belief)"
_SAYS = re.compile(rf" (?:{_STATES}|{_CONTENDS}|{_THINKS}|{_CONFIRMS}|{_IS_SURE})\b")
# What may stand between a subject and its verb: nothing, or a phrase that describes the subject.
_APPOSITION = re.compile(
    r"(?:,? (?:who|whose|of|at|on|in|and|located|stationed|riding|assigned|involved)\b.*)?,?"
    r"(?: (?:also|further|then|later|both|all|each|at first|afterwards?|however,|\w+ly))?"
)
_RELATIVE = re.compile(r"\b(?:who|which|as|an|is|was|were|been|be|having|had|if|he|they)(?: \w+ly)?$")
_CLAUSE_START = re.compile(r"^|(?<=[,;] )|(?<= )(?=[Tt]he |he |they |[A-Z])")
_LEAD_IN = re.compile(
    r"$|(?:However|Then|Later|Also|When|While|After|Before|On|Upon|At|In|During|As|Under|Questioned|Asked)\b"
)
_PERCEIVES = re.compile(r" (?:heard|saw|noticed|observed|felt|found|examined|inspected|agreed|knew|remembered)\b")
_NAMED = re.compile(rf"{TITLE} {NAME}")
_CONTINUES = re.compile(
    r"(?:He|She|They)\b|In (?:his|their) (?:opinion|judgment)"
    rf"|(?:Before|After|Soon after|When|While|As|Then|Had|However,|At th(?:is|at))(?: (?!{TITLE})\S+){{0,8}}? he\b"
)
_ESTABLISHED = r"(?:apparent|evident|believed|found|clear|probable|obvious|concluded|recommended|established)"
_FINDINGS = (
    rf"\b[Ii]t (?:is|(?:therefore |thus )?(?:appears|seems|would appear)) (?:\w+ )?{_ESTABLISHED}\b",
    r"\b[Ii]t (?:therefore )?(?:appears|would appear) that",
    r"\b(?:investigation|evidence) (?:disclose|develope|indicate|show)",
    r"\b(?:accident|collision|derailment) was (?:caused by|due to)",
    r"\bcan ?not be accepted|\b(?:is|was) mistaken",
)
_FINDING = Hinted(
    re.compile("|".join(_FINDINGS)),
    hints=(
        "t is ", "appear", "seems", "investigation ", "evidence ", "was caused", "was due", "be accepted", "mistaken",
    ),
)  # fmt: skip
_INVESTIGATOR = Hinted(
    re.compile(r"Commission['’]s|\bof (?:this|the) (?:Bureau|Commission)\b|\bBureau of Standards"),
    hints=("Commission", "Bureau"),
)
_INQUIRY = r"(?i:tests?|examinations?|inspections?|measurements|investigation)"
_WAS_MADE = r"(?:of|made|conducted|taken|disclosed|showed|developed|indicated|(?:was|were) (?:made|conducted))"
_RECORDS = r"According to the (?:evidence|train sheet|records?)|The (?:train sheet|records?) (?:show|indicate)"
_OWN_VOICE = re.compile(
    rf"(?:(?:An?|The|Subsequent|Further|Careful) ){{0,2}}{_INQUIRY} {_WAS_MADE}\b|Rules? \d|{_RECORDS}"
)
_BLAME = re.compile(
    r"\b(?:should have|ought to have|erroneously|failed to|(?:is|are) (?:\w+ )?(?:responsible|at fault|open to))\b"
)
_NO_TESTIMONY = frozenset({"title", "summary", "cause", "recommendation", "closing", "findings", "narrative"})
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
    if statement := _STATEMENT_OF.search(text):
        return None if _is_finding(text) else statement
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
        if _APPOSITION.fullmatch(between) and not _RELATIVE.search(between):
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
