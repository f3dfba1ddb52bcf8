"""Links causal factors into an acyclic graph: first by the report's words, then by domain rules."""

from collections.abc import Iterator

from railreports.extract.causes.domain_rules import is_unusual, links_by_rule, may_lead
from railreports.extract.links.nested import nested_claims
from railreports.extract.links.worded import Claim, worded_claims
from railreports.extract.scene import Scene
from railreports.records import Factor, Link

_THRESHOLD, _IF_UNUSUAL = 0.35, 0.85


def add_links(scene: Scene) -> None:
    ids = {mode: factor.id for mode, factor in _firmest(scene.report.factors).items()}
    if len(ids) < 2:
        return
    links: list[Link] = []
    for claim in _surest([*worded_claims(scene, ids.keys()), *nested_claims(scene)]):
        if not _leads(links, ids[claim.effect], ids[claim.cause]):
            links.append(Link(ids[claim.cause], ids[claim.effect], "text", claim.evidence, hedge=claim.hedge))
    # A board's findings are too many for a rule to tell which led to which.
    for link in links_by_rule(ids) if scene.document.style.form == "prose" else ():
        if not _leads(links, link.effect, link.cause) and not _leads(links, link.cause, link.effect):
            links.append(link)
    scene.report.links = links


def _firmest(factors: list[Factor]) -> dict[str, Factor]:
    """Several findings may give one mode. All its links meet in one factor, so that they form paths."""
    causal = (factor for factor in factors if factor.is_causal)
    ranked = sorted(causal, key=lambda one: (one.role != "primary", one.basis in ("probable", "possible", "inferred")))
    return {factor.mode: factor for factor in reversed(ranked)}


def _surest(claims: list[Claim]) -> Iterator[Claim]:
    """One for each pair of modes, the likeliest first."""
    pairs = set()
    for claim in sorted(claims, key=lambda claim: -claim.probability):
        pair = claim.cause, claim.effect
        if (
            claim.probability >= (_IF_UNUSUAL if is_unusual(*pair) else _THRESHOLD)
            and pair not in pairs
            and may_lead(*pair)
        ):
            pairs.add(pair)
            yield claim


def _leads(links: list[Link], start: str, goal: str) -> bool:
    reached = {start}
    while further := {link.effect for link in links if link.cause in reached} - reached:
        reached |= further
    return goal in reached
