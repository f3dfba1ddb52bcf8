"""Links causal factors into an acyclic graph: first by the report's words, then by domain rules."""

from collections.abc import Iterator
from itertools import pairwise

from railreports.data_files import load_table
from railreports.document.quotable import Quotable
from railreports.models.clauses import Clause
from railreports.models.taxonomy import has_trait
from railreports.records import Factor, Link

Passage = tuple[tuple[int, int], list[Clause]]  # a span of the document's text, and its clauses
_UNASSERTED = ("exclusion", "no_part", "would_have", "opinion")
_REACH = 8  # most words between a connective and the cause or effect that it introduces


def find_links(document: Quotable, factors: list[Factor], passages: list[Passage]) -> list[Link]:
    ids = {factor.mode: factor.id for factor in factors if factor.is_causal}
    worded = [
        Link(ids[cause], ids[effect], "text", [document.evidence(*span)])
        for span, clauses in passages
        for clause in clauses
        for cause, effect in _connected(clause, ids)
    ]
    worded += [
        Link(ids[cause], ids[effect], "text", [document.evidence(*span)])
        for cause, effect, span in _carried(passages, ids)
    ]
    return without_loops([*worded, *_by_rule(ids)])


def without_loops(candidates: list[Link]) -> list[Link]:
    """In order, each link between two factors that no path joins yet."""
    links: list[Link] = []
    for link in candidates:
        if not _leads(links, link.effect, link.cause) and not _leads(links, link.cause, link.effect):
            links.append(link)
    return links


def _connected(clause: Clause, ids: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Neighbouring failures with "resulting in", "due to" or the like between them, as (cause, effect)."""
    if not clause.has("leads_to", "follows_from", "condition") or clause.has(*_UNASSERTED):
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
        # "The locking is ineffective if a train passes at stop", and the report finds that both were so.
        is_condition = has_trait(first.mode, "design") and "if" in clause.words[first.end : second.start]
        if "follows_from" in between or is_condition:
            yield second.mode, first.mode
        elif between:
            yield first.mode, second.mode


def _carried(passages: list[Passage], ids: dict[str, str]) -> Iterator[tuple[str, str, tuple[int, int]]]:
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


def usual_effects(mode: str) -> list[str]:
    """What the domain rules take the mode to lead to."""
    return [
        effect
        for rule in load_table("extract/links/domain_rules")["rules"]
        if mode in rule["from"]
        for effect in rule["to"]
    ]


def _by_rule(ids: dict[str, str]) -> Iterator[Link]:
    for rule in load_table("extract/links/domain_rules")["rules"]:
        effect = next((mode for mode in rule["to"] if mode in ids), None)
        for cause in rule["from"]:
            if effect and cause in ids:
                yield Link(ids[cause], ids[effect], "rule", rule=rule["rule"])


def _leads(links: list[Link], start: str, goal: str) -> bool:
    reached = {start}
    while further := {link.effect for link in links if link.cause in reached} - reached:
        reached |= further
    return goal in reached
