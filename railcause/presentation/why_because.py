"""An accident's causes as boxes, and its links as the arrows between them."""

from collections.abc import Iterator

from railcause.graph.joins import causal_links
from railreports.records import Factor, Link, Report

UNSURE = ("probable", "possible", "inferred")


class WhyBecause:
    """The causes of one mode share a box, which has the id of the firmest. In each list the firmest comes first."""

    def __init__(self, report: Report) -> None:
        by_mode: dict[str, list[Factor]] = {factor.mode: [] for factor in report.factors if factor.is_causal}
        for factor in sorted(report.factors, key=lambda factor: (factor.role != "primary", factor.basis in UNSURE)):
            if factor.is_causal:
                by_mode[factor.mode].append(factor)
        self.causes = {factors[0].id: factors for factors in by_mode.values()}
        self.aside = {one.id: [one] for one in report.factors if not (one.is_causal or one.finding)}
        self.arrows: dict[tuple[str, str], list[Link]] = {}
        for link, cause, effect in causal_links(report):
            if cause.mode != effect.mode:
                self.arrows.setdefault((by_mode[cause.mode][0].id, by_mode[effect.mode][0].id), []).append(link)
        for links in self.arrows.values():
            links.sort(key=lambda link: (link.support == "rule", link.hedge is not None))
        # Two modes can lead to each other through different factors, so a chain may also end or start in a loop.
        reach = {box: self._reach(box) for box in self.causes}
        self.last = [box for box in self.causes if all(box in reach[other] for other in reach[box])]
        self.first = [box for box in self.causes if all(one in reach[box] for one in reach if box in reach[one])]

    def mode(self, box: str) -> str:
        return self.causes[box][0].mode

    def paths(self) -> Iterator[list[str]]:
        """The boxes on each way from a first cause to the accident."""

        def onward(path: list[str]) -> Iterator[list[str]]:
            following = [end for start, end in self.arrows if start == path[-1] and end not in path]
            if not following and path[-1] in self.last:
                yield path
            for box in following:
                yield from onward([*path, box])

        for box in self.first:
            yield from onward([box])

    def _reach(self, box: str) -> set[str]:
        reached = {box}
        while further := {end for start, end in self.arrows if start in reached} - reached:
            reached |= further
        return reached
