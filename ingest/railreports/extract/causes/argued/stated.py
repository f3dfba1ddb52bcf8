"""Reads a stated cause. Whatever it mentions is meant as a cause, so loose cues count."""

import re
from dataclasses import dataclass, field

from railreports.extract.causes.argued.statements import Statement, plain_wording, without_preamble
from railreports.extract.causes.argued.subjects import subjects_of, telling_words
from railreports.extract.causes.mentions import Mention, Weight, hedge, overall_hedge
from railreports.models.clauses import Clause, scan
from railreports.models.cue_index import Match
from railreports.models.taxonomy import has_trait
from railreports.patterns import pattern
from railreports.records import Basis, Role

_IN_PART = r"(?:also |in part |partly )?"
# Where one cause ends and the next begins.
_NEXT_CAUSE = pattern(
    rf"""
    (?P<sure>  # to begin another cause
        [,;]? (?:and|as well as|together with|combined with|coupled with) {_IN_PART}(?=by |(?:the |a )?failure\b)
        |,? (?:together|combined|coupled|in combination|in conjunction) with[ ]
        |,? and {_IN_PART}to (?=the |an? )
    )
    |;
    |,? (?=for which |but )
    |,? (?:and )?(?=(?:an? )?contribut(?:ing|ory) (?:cause|factor|to))
    """,
    matches=["by fog and in part by speed", "due to ice and to a worn wheel", "ice, a contributing cause being speed"],
    rejects=["a worn and cracked wheel", "failure to stop and to flag"],
)
_LEARNED_THRESHOLD = 0.45
_ALWAYS_CREDIBLE = 0.6
_EXCLUDED = 0.1
_UNLEARNED = ("impairment",)  # the model knows only its narrower modes
_MARGIN = 0.2
_BLAME = re.compile(r"for which [^;]{0,200} responsible\W*$")


@dataclass(slots=True)
class StatedCause:
    statement: Statement
    mentions: list[Mention] = field(default_factory=list)
    unclassified: list[str] = field(default_factory=list)  # parts that fit no mode

    @property
    def modes(self) -> set[str]:
        return {mention.mode for mention in self.mentions if mention.role != "ruled-out"}


def read_stated(statement: Statement) -> StatedCause:
    cause = StatedCause(statement)
    basis: Basis = "found"
    for part, is_cause in _parts(without_preamble(statement.text)):
        known = len(cause.mentions)
        for clause in scan([part]):
            needed = is_cause or not cause.mentions
            for match in _credible(clause.faults(generous=True) or (clause.implied_faults() if needed else []), part):
                if mention := _mention(cause, clause, match, basis, stands_alone=is_cause and known > 0):
                    cause.mentions.append(mention)
            # "It is believed that…" covers every part.
            if not known and cause.mentions:
                basis = cause.mentions[0].basis
        if is_cause and len(cause.mentions) == known and not _BLAME.match(part):
            if learned := _learned(cause, part):
                cause.mentions.append(learned)
            else:
                cause.unclassified.append(plain_wording(part.removeprefix("by ")))
    if not cause.modes:
        cause.unclassified = [plain_wording(statement.text)]
    return cause


def _credible(matches: list[Match], part: str) -> list[Match]:
    """A cue yields where the model finds another mode far likelier. A strict one must be all but excluded."""
    subjects = subjects_of(part) if matches else {}
    best = max(subjects.values(), default=0)
    threshold = min(_ALWAYS_CREDIBLE, best - _MARGIN) if best > _LEARNED_THRESHOLD else 0
    return [
        match
        for match in matches
        if has_trait(match.mode, "vague")
        or match.mode in _UNLEARNED
        or subjects.get(match.mode, 0) >= (min(threshold, _EXCLUDED) if match.kind == "cues" else threshold)
    ]


def _learned(cause: StatedCause, part: str) -> Mention | None:
    """What the model makes of a part that no cue fits."""
    mode, probability = next(iter(subjects_of(part).items()), ("", 0))
    if probability < _LEARNED_THRESHOLD:
        return None
    span, basis = (cause.statement.start, cause.statement.end), overall_hedge(*scan([part]))
    return Mention(mode, "primary", basis, Weight.STATED, span, round(probability, 2), telling_words(part, mode))


def _parts(text: str) -> list[tuple[str, bool]]:
    """The parts of a compound cause, each with whether it is surely a cause of its own."""
    parts: list[tuple[str, bool]] = []
    start, after_sure = 0, False
    for split in _NEXT_CAUSE.finditer(text):
        parts.append((text[start : split.start()], after_sure or (not parts and bool(split["sure"]))))
        start, after_sure = split.end(), bool(split["sure"])
    return [*parts, (text[start:], after_sure)]


def _mention(cause: StatedCause, clause: Clause, match: Match, basis: Basis, *, stands_alone: bool) -> Mention | None:
    span = (cause.statement.start, cause.statement.end)
    if match.mode == "undetermined":
        # After a named cause, what remains unknown is only that cause's origin.
        return None if cause.modes else Mention(match.mode, "primary", "found", Weight.STATED, span, cue=match.cue)
    denials = ("exclusion", "denial") if has_trait(match.mode, "damage") else ("exclusion",)
    if clause.before(match, *denials, reach=8) or clause.has("no_part"):
        return Mention(match.mode, "ruled-out", "found", Weight.DENIED, span, cue=match.cue)
    in_passing = has_trait(match.mode, "circumstance") and not stands_alone and cause.modes - {match.mode}
    role: Role = "contributing" if in_passing or clause.before(match, "secondary") else "primary"
    own = hedge(clause, match)
    return Mention(match.mode, role, basis if own == "found" else own, Weight.STATED, span, cue=match.cue)
