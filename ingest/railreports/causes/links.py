"""Links causal factors into an acyclic graph: first by the report's words, then by domain rules."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from railreports.causes.clauses import Clause
from railreports.records import Factor, Link
from railreports.tables import load_table
from railreports.text.document import Document

Passage = tuple[tuple[int, int], list[Clause]]  # a span of the document's text, and its clauses
_REACH = 8  # most words between a connective and the cause or effect that it introduces


def find_links(document: Document, factors: list[Factor], passages: Iterable[Passage]) -> list[Link]:
    ids = {factor.mode: factor.id for factor in factors if factor.is_causal}
    worded = [
        Link(ids[cause], ids[effect], "text", [document.evidence(*span)])
        for span, clauses in passages
        for clause in clauses
        for cause, effect in _connected(clause, ids)
    ]
    links: list[Link] = []
    for link in (*worded, *_by_rule(ids)):
        if not _leads(links, link.effect, link.cause) and not _leads(links, link.cause, link.effect):
            links.append(link)
    return links


def _connected(clause: Clause, ids: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Neighbouring failures with "resulting in", "due to" or the like between them, as (cause, effect)."""
    if not clause.has("leads_to", "follows_from") or clause.has("exclusion", "no_part", "would_have", "opinion"):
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
        if "follows_from" in between:
            yield second.mode, first.mode
        elif between:
            yield first.mode, second.mode


def _by_rule(ids: dict[str, str]) -> Iterator[Link]:
    for rule in load_table("links")["rules"]:
        effect = next((mode for mode in rule["to"] if mode in ids), None)
        for cause in rule["from"]:
            if effect and cause in ids:
                yield Link(ids[cause], ids[effect], "rule", rule=rule["rule"])


def _leads(links: list[Link], start: str, goal: str) -> bool:
    reached = {start}
    while further := {link.effect for link in links if link.cause in reached} - reached:
        reached |= further
    return goal in reached
