"""Links where an argument joins the cues of two modes by a connective."""

from collections.abc import Iterator
from itertools import pairwise

from railreports.document import Document
from railreports.extract.causes.argued.argument import Argument
from railreports.models.clauses import Clause, scan
from railreports.records import Link

_Scanned = tuple[tuple[int, int], list[Clause]]  # a span of the document's text, and its clauses
_UNASSERTED = ("exclusion", "no_part", "would_have", "opinion")
_CONDITIONS = frozenset({"if", "whenever"})
_REACH = 8  # most words between a connective and the cause or effect that it introduces


def argued_links(document: Document, argument: Argument, ids: dict[str, str]) -> Iterator[Link]:
    """`ids` has the causal factor of each mode."""
    passages = [((one.start, one.end), scan([one.text])) for one in argument.statements]
    passages += [
        (step.span, step.reading.clauses)
        for step in argument.other_steps
        if step.stance.other + step.stance.claim < 0.5 and not step.sentence.speaker
    ]
    within = ((*pair, span) for span, clauses in passages for clause in clauses for pair in _connected(clause, ids))
    for cause, effect, span in (*within, *_carried(passages, ids)):
        yield Link(ids[cause], ids[effect], "text", [document.evidence(*span)])


def _connected(clause: Clause, ids: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Neighbouring failures with "resulting in", "due to" or the like between them, as (cause, effect)."""
    if clause.has(*_UNASSERTED):
        return
    faults = [match for match in clause.faults(generous=True) if match.mode in ids]
    for first, second in pairwise(faults):
        if first.mode == second.mode:
            continue
        between = {
            marker
            for marker in ("follows_from", "leads_to")
            for start, end in clause.markers.get(marker, ())
            if first.end <= start and 0 <= second.start - end <= _REACH
        }
        # Where the report finds both to be so, "A if B" says that B led to A.
        is_condition = not _CONDITIONS.isdisjoint(clause.words[first.end : second.start])
        if "follows_from" in between or is_condition:
            yield second.mode, first.mode
        elif between:
            yield first.mode, second.mode


def _carried(passages: list[_Scanned], ids: dict[str, str]) -> Iterator[tuple[str, str, tuple[int, int]]]:
    """A clause that opens "In consequence" or "This led to" follows from the one failure told just before it."""
    clauses = [(span, clause) for span, clauses in passages for clause in clauses]
    for (earlier, before), (later, clause) in pairwise(clauses):
        opens = {name for name in ("consequence", "pointer") for start, _ in clause.markers.get(name, ()) if start <= 1}
        follows = "consequence" in opens or (opens and clause.has("leads_to") and not clause.has("follows_from"))
        if not follows or not (earlier == later or 0 <= later[0] - earlier[1] <= 2):
            continue
        if before.has(*_UNASSERTED) or clause.has(*_UNASSERTED):
            continue
        causes = {match.mode for match in before.faults(generous=True) if match.mode in ids}
        effects = [
            match.mode
            for match in clause.faults(generous=True)
            if match.mode in ids and match.mode not in causes and clause.before(match, "leads_to", "consequence")
        ]
        if len(causes) == 1 and effects:
            yield causes.pop(), effects[0], (earlier[0], later[1])
