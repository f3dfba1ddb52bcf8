"""Links causal factors into an acyclic graph: first by the report's words, then by domain rules."""

from railreports.extract.causes.argued.argument import Argument
from railreports.extract.causes.domain_rules import links_by_rule
from railreports.extract.links.by_cues import argued_links
from railreports.extract.links.by_sides import listed_links, narrated_links
from railreports.extract.scene import Scene
from railreports.records import Link


def add_links(scene: Scene) -> None:
    factors = [factor for factor in scene.report.factors if factor.is_causal]
    if len(factors) < 2:
        return
    if scene.document.style.form == "prose":
        ids = {factor.mode: factor.id for factor in factors}
        candidates = [*argued_links(scene.document, scene.shared(Argument), ids), *links_by_rule(ids)]
    else:
        candidates = [*listed_links(scene, factors), *narrated_links(scene, factors)]
    scene.report.links = _without_loops(candidates)


def _without_loops(candidates: list[Link]) -> list[Link]:
    """In order, each link between two factors that no path joins yet."""
    links: list[Link] = []
    for link in candidates:
        if not _leads(links, link.effect, link.cause) and not _leads(links, link.cause, link.effect):
            links.append(link)
    return links


def _leads(links: list[Link], start: str, goal: str) -> bool:
    reached = {start}
    while further := {link.effect for link in links if link.cause in reached} - reached:
        reached |= further
    return goal in reached
